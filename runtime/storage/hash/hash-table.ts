import { hasBit, lowestBit, setBit, withoutLowestBit } from "../../kinds/bits.js";
import type { PrimitiveKind, Words } from "../../kinds/primitive-kind.js";
import { FIRST_SEED } from "../../kinds/scramble.js";
import type { Column } from "../../kinds/value-kind.js";
import type { Rows } from "../table/rows.js";
import type { Settings } from "../table/settings.js";
import { NO_SLOT } from "../table/table.js";
import { firstHomeOf, type Layout, Rehashing, reachOf, SIDE_SLOTS } from "./rehashing.js";

const ZERO_SLOT = 0;
const NULL_SLOT = 1;

/**
 * Open addressing with linear probing, for primitive keys.
 *
 * The slots are: one for the key zero, one for null, a tail, and the home slots. Probing runs downwards, against the
 * direction of an iteration. A free slot holds a zero key. Every key is within `reach` of its home with no free slot between,
 * so every scan is bounded. A miss is `-2 - slot` when `slot` is free and within reach, else `NO_SLOT`. A `| 0` on a
 * slot spares an overflow check. A direct table is the same, with a reach of zero.
 *
 * Keys and values have an array each: interleaved, a hit at a million entries took 28 ns for 23, and a miss 27 for 18.
 */
export class HashTable extends Rehashing {
  /** @param {Settings} settings */
  constructor(settings: Settings, count: number, operation: string, coming?: Rows) {
    super();
    this.begin(settings);
    this.seed = FIRST_SEED;
    this.shift = 0;
    this.reach = 0;
    this.firstHome = 0;
    this.slowPathAt = 0;
    this.reseeds = 0;
    this.start(count, operation, coming);
  }

  /** @inline */
  home(words: Words): number {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    return ((K.hash(words, this.seed) >>> this.shift) + this.firstHome) | 0;
  }

  /** @inline */
  isFree(keys: Column, slot: number): boolean {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    const words = K.wordsAt(keys, slot);
    return K.isZero(words);
  }

  /** @inline */
  side(slot: number): number {
    return hasBit(this.used, slot) ? slot : -2 - slot;
  }

  /** @hot @pieces .hasShortKeys */
  find(key: unknown): number {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    if (this.shape.keyKind.nullable && key === null) return this.side(NULL_SLOT);
    if (!K.accepts(key)) return NO_SLOT;
    K.split(key);
    const words = K.wordsOf(key);
    if (K.isZero(words)) return this.side(ZERO_SLOT);
    // Firefox inlines only calls that are mostly made, so even a hit at the home goes through the loop.
    if (this.shape.hasShortKeys) return this.probeByBits(this.home(words), words);
    const home = this.home(words);
    const keys = this.keys;
    if (K.holds(keys, home, words)) return home;
    // A direct seed is even.
    const run = this.runFrom(home);
    return run <= (this.seed & 1) ? (run - 2 - home) | 0 : this.probe(home, words);
  }

  /**
   * @inline How many slots from this one down are used, or 32 if its word of bits has no more free ones. Most misses end
   * at the home or just below, which this shows with one branch.
   */
  runFrom(slot: number): number {
    return Math.clz32(~this.used[slot >> 5] << ~slot);
  }

  /**
   * @hot .hasLongKeys
   * Goes through the rest of the run from `home`, which another key has. It takes words, not the key, so that nothing is
   * boxed where the engine declines to inline it.
   */
  probe(home: number, words: Words): number {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    const keys = this.keys;
    const last = (home - this.reach) | 0;
    for (let slot = (home - 1) | 0; slot >= last; slot = (slot - 1) | 0) {
      if (K.holds(keys, slot, words)) return slot;
      if (this.isFree(keys, slot)) return (-2 - slot) | 0;
    }
    return NO_SLOT;
  }

  /**
   * @hot .hasShortKeys @pieces
   * The whole search, in a loop that is small enough for every engine to inline. For a key of several words none does,
   * and this would be a tenth slower than `probe` on V8.
   */
  probeByBits(home: number, words: Words): number {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    let slot = home;
    // A direct table never takes the step, so V8 compiles no loop for it.
    for (; !K.holds(this.keys, slot, words); slot--) {
      const miss = this.missAt(slot, home);
      if (miss !== 0) return miss;
    }
    return slot;
  }

  /**
   * @hot .hasShortKeys @pieces
   * The miss, if the search from `home` ends at this slot, which lacks the key, or at the next. Otherwise 0.
   */
  missAt(slot: number, home: number): number {
    const run = this.runFrom(slot);
    // This is -1 while the next slot is within reach. At the last it is 0, whose complement is `NO_SLOT`.
    const goesOn = (home - slot - this.reach) >> 31;
    return run + goesOn <= 0 ? (run - 2 - slot) | 0 : ~goesOn;
  }

  /**
   * @hot The first free slot from `home` down, or some slot below `last`. The bits of `used` give it with no
   * mispredicted branch, and are in the cache when the keys are not.
   */
  freeSlot(used: Int32Array, home: number, last: number): number {
    let slot = home;
    let free = ~used[home >> 5] << ~home;
    for (; free === 0 && slot > last; free = ~used[slot >> 5]) slot = ((slot & -32) - 1) | 0;
    return (slot - Math.clz32(free)) | 0;
  }

  /** @hot */
  insert(miss: number, key: unknown, operation: string): number {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    const slot = miss === NO_SLOT || this.size >= this.slowPathAt ? this.makeRoom(key, operation) : -2 - miss;
    this.occupy(slot);
    if (!this.shape.keyKind.nullable || key !== null) {
      K.split(key);
      K.writeWords(this.keys, slot, K.wordsOf(key));
    }
    return slot;
  }

  /** @hot */
  $keyOf(slot: number): unknown {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    return this.shape.keyKind.nullable && slot === NULL_SLOT ? null : K.readKey(this.keys, slot);
  }

  /** @hot Closes the gap with further keys of the same run, so there are no tombstones to pile up. */
  removeAt(slot: number): void {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    const V = this.shape.valueKind;
    const keys = this.keys;
    const values = this.values;
    this.countRemoval(slot);
    let gap = slot;
    for (let next = slot - 1; next > SIDE_SLOTS && gap - next <= this.reach; next--) {
      const words = K.wordsAt(keys, next);
      if (K.isZero(words)) break;
      if (this.home(words) >= gap) {
        K.writeWords(keys, gap, words);
        V.write(values, gap, V.read(values, next));
        gap = next;
      }
    }
    this.vacate(gap);
  }

  /** @hot */
  copyInto(to: Layout, budget: number): boolean {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    const V = this.shape.valueKind;
    const oldKeys = this.keys;
    const keys = to.keys;
    const values = to.values;
    const used = to.used;
    const seed = to.seed;
    const shift = 32 - to.sizing.bits;
    const reach = reachOf(to);
    const firstHome = firstHomeOf(to.sizing);
    let left = budget;
    for (let leaf = 0; leaf < this.leaves; leaf++) {
      for (let bits = this.used[leaf]; bits !== 0; bits = withoutLowestBit(bits)) {
        const slot = (leaf << 5) | lowestBit(bits);
        const words = K.wordsAt(oldKeys, slot);
        const home = slot < SIDE_SLOTS ? slot : ((K.hash(words, seed) >>> shift) + firstHome) | 0;
        const target = this.freeSlot(used, home, (home - reach) | 0);
        left -= home - target;
        if (home - target > reach || left < 0) return false;
        K.writeWords(keys, target, words);
        V.write(values, target, V.read(this.values, slot));
        setBit(used, target);
      }
    }
    return true;
  }
}
