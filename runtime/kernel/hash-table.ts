import { clearBit, hasBit, lowestBit, setBit } from "../kinds/bits.js";
import type { High, PrimitiveKind } from "../kinds/primitive-kind.js";
import { FIRST_SEED, HashBase, type Layout, type MemoryClass } from "./hash-base.js";
import type { Settings } from "./settings.js";
import { MIN_BITS, SIDE_SLOTS } from "./sizing.js";
import type { Columns } from "./slab.js";
import { NO_SLOT } from "./table.js";

/**
 * Open addressing with linear probing, for primitive keys.
 *
 * From `start`, the slots are: one for the key zero, one for null, the home slots, and a tail. A free slot holds a
 * zero key. Every key is within `reach` of its home with no free slot between, so every scan is bounded. A miss is
 * `-2 - slot` when `slot` is free and within reach, else `NO_SLOT`. A `| 0` on a slot spares an overflow check.
 */
export class HashTable extends HashBase {
  /** @hot */
  constructor(settings: Settings) {
    super();
    this.settings = settings;
    const blank = this.slab().blank;
    this.keys = blank.keys;
    this.values = blank.values;
    this.used = blank.used;
    this.seed = FIRST_SEED;
    this.shift = 32 - MIN_BITS;
    this.start = 0;
    this.end = 0;
    this.window = 0;
    this.reach = 1;
    this.size = 0;
    this.limit = 0;
    this.freely = 0;
    this.version = 0;
    this.removed = NO_SLOT;
    this.reseeds = 0;
  }

  /** @hot One buffer holds all the arrays: three small ones took twice as long to make. The widest items come first. */
  allocate(slots: number, Memory: MemoryClass): Columns {
    const K = this.keyKind.plain as PrimitiveKind;
    const V = this.valueKind;
    const length = (slots + 31) & -32;
    const keysAt = length * (V.isReference ? 0 : V.bits / 8);
    const usedAt = keysAt + length * (K.bits / 8);
    const buffer = new Memory(usedAt + length / 8);
    return {
      keys: K.viewKeys(buffer, keysAt, length),
      values: V.view(buffer, 0, length),
      used: new Int32Array(buffer, usedAt, length / 32),
    };
  }

  /** @hot */
  adopt(layout: Layout): void {
    const plan = layout.plan;
    this.keys = layout.columns.keys;
    this.values = layout.columns.values;
    this.used = layout.columns.used;
    this.seed = layout.seed;
    this.shift = 32 - plan.bits;
    this.start = layout.start;
    this.end = layout.start + SIDE_SLOTS + (1 << plan.bits) + plan.reach + 1;
    this.window = plan.bits === MIN_BITS ? 0xffff << layout.start : -1;
    this.reach = plan.reach;
    this.limit = plan.limit;
    this.freely = (this.settings.domain ?? this.settings.complement) === undefined ? plan.limit : 0;
    this.touch(2);
  }

  /** @inline */
  home(low: number, high: High): number {
    const K = this.keyKind.plain as PrimitiveKind;
    return ((K.hash(low, high, this.seed) >>> this.shift) + this.start + SIDE_SLOTS) | 0;
  }

  /** @inline */
  side(slot: number): number {
    return hasBit(this.used, slot) ? slot : -2 - slot;
  }

  /** @inline */
  isFree(keys: unknown, slot: number): boolean {
    const K = this.keyKind.plain as PrimitiveKind;
    return K.fold(K.lowAt(keys, slot), K.highAt(keys, slot)) === 0;
  }

  /** @hot @site */
  find(key: unknown): number {
    const K = this.keyKind.plain as PrimitiveKind;
    if (this.keyKind.nullable && key === null) return this.side(this.start + 1);
    if (!K.accepts(key)) return NO_SLOT;
    K.split(this.scratch, key);
    const low = K.low(this.scratch, key);
    const high = K.high(this.scratch, key);
    if (K.fold(low, high) === 0) return this.side(this.start);
    const home = this.home(low, high);
    return K.holds(this.keys, home, low, high) ? home : this.probe(home, low, high);
  }

  /**
   * @hot Reads two slots to a branch, which took a miss from 12.4 ns to 8.9 at 100,000 keys. It takes words, not the
   * key, so that nothing is boxed where the engine declines to inline it.
   */
  probe(home: number, low: number, high: High): number {
    const K = this.keyKind.plain as PrimitiveKind;
    const keys = this.keys;
    const last = (home + this.reach) | 0;
    for (let slot = home; slot < last; slot = (slot + 2) | 0) {
      const next = (slot + 1) | 0;
      const second = +K.holds(keys, next, low, high);
      if ((+K.holds(keys, slot, low, high) | second) !== 0) return (slot + second) | 0;
      const free = +this.isFree(keys, slot);
      if ((free | +this.isFree(keys, next)) !== 0) return (-2 - next + free) | 0;
    }
    return NO_SLOT;
  }

  /** @hot */
  insert(miss: number, key: unknown, operation: string): number {
    const K = this.keyKind.plain as PrimitiveKind;
    const slot = miss === NO_SLOT || this.size >= this.freely ? this.makeRoom(key, operation) : -2 - miss;
    if (!this.keyKind.nullable || key !== null) {
      K.split(this.scratch, key);
      K.writeWords(this.keys, slot, K.low(this.scratch, key), K.high(this.scratch, key));
    }
    setBit(this.used, slot);
    this.size++;
    this.touch(2);
    return slot;
  }

  /** @hot @site */
  keyAt(slot: number): unknown {
    const K = this.keyKind.plain as PrimitiveKind;
    return this.keyKind.nullable && slot === this.start + 1 ? null : K.readKey(this.scratch, this.keys, slot);
  }

  /** @hot @inline */
  wipe(slot: number): void {
    const K = this.keyKind.plain as PrimitiveKind;
    K.writeWords(this.keys, slot, 0, 0);
    this.valueKind.release(this.values, slot);
  }

  /** @hot Closes the gap with later keys of the same run, so there are no tombstones to pile up. */
  removeAt(slot: number): void {
    const K = this.keyKind.plain as PrimitiveKind;
    const V = this.valueKind;
    const keys = this.keys;
    const values = this.values;
    let gap = slot;
    // The last slot is always free, so this loop ends within the table. No key has its home in a side slot.
    for (let next = slot + 1; next - gap <= this.reach && !this.isFree(keys, next); next++) {
      const low = K.lowAt(keys, next);
      const high = K.highAt(keys, next);
      if (this.home(low, high) <= gap) {
        K.writeWords(keys, gap, low, high);
        V.write(values, gap, V.read(values, next));
        gap = next;
      }
    }
    this.wipe(gap);
    clearBit(this.used, gap);
    this.size--;
    this.removed = slot;
    this.touch(1);
  }

  /** @hot Finds free slots in the bits of `used`, where a run of any length costs no mispredicted branch. */
  copyInto(to: Layout, budget: number): boolean {
    const K = this.keyKind.plain as PrimitiveKind;
    const V = this.valueKind;
    const keys = to.columns.keys;
    const values = to.columns.values;
    const used = to.columns.used;
    const seed = to.seed;
    const shift = 32 - to.plan.bits;
    const reach = to.plan.reach;
    const firstHome = to.start + SIDE_SLOTS;
    const oldFirstHome = this.start + SIDE_SLOTS;
    let left = budget;
    for (let block = this.start & -32; block < this.end; block += 32) {
      for (let entries = this.entriesIn(block); entries !== 0; entries &= (entries - 1) | 0) {
        const slot = block | lowestBit(entries);
        const low = K.lowAt(this.keys, slot);
        const high = K.highAt(this.keys, slot);
        const home = ((slot < oldFirstHome ? slot - oldFirstHome : K.hash(low, high, seed) >>> shift) + firstHome) | 0;
        let target = home;
        let free = ~used[home >> 5] >> home;
        for (; free === 0; free = ~used[target >> 5]) target = (target | 31) + 1;
        target = (target + lowestBit(free)) | 0;
        left -= target - home;
        if (target - home > reach || left < 0) return false;
        K.writeWords(keys, target, low, high);
        V.write(values, target, V.read(this.values, slot));
        setBit(used, target);
      }
    }
    return true;
  }
}
