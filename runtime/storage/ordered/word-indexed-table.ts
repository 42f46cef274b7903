import { hasBit } from "../../kinds/bits.js";
import type { PrimitiveKind, Words } from "../../kinds/primitive-kind.js";
import { FIRST_SEED } from "../../kinds/scramble.js";
import type { Column, ValueKind } from "../../kinds/value-kind.js";
import type { MemoryClass } from "../table/allocation.js";
import { budgetFor, isDirect, MOST_SEEDS, nextSeed, seedFor } from "../table/seeds.js";
import type { Settings } from "../table/settings.js";
import { mostEntries, type Sizing, sizingFor } from "../table/sizing.js";
import { NO_SLOT } from "../table/table.js";
import { type OrderedImage, OrderedTable } from "./ordered-table.js";

/** Up to this many rows, the index is a quarter full at most, where a lookup takes two thirds as long as at a half. */
const MOST_ROOMY = 8192;

/** From this many cells on, an index is made of pages that the system has yet to map. */
const UNMAPPED = 2 ** 15;

/** The miss for the key that continues a sequence. */
const NEXT = -2;

interface Index {
  readonly index: Int32Array;
  readonly sizing: Sizing;
  readonly shift: number;
  readonly reach: number;
  readonly seed: number;
  readonly slowPathAt: number;
  readonly nullSlot: number;
  readonly isInSequence: boolean;
  readonly origin: number;
}

export type WordIndexedImage = OrderedImage & Index;

/**
 * The ordered table for primitive keys. Its index is probed linearly, and has more cells than the table has rows, so
 * every probe meets an empty one if it does not first go out of reach.
 *
 * A cell holds a slot plus one in its low bits, and in the rest a tag of the key, so that a miss seldom reads a key. A
 * deleted entry keeps its cell until the next packing, or until its key comes back. A miss is `-2 - cell`, for the cell
 * that the key would take, or `NO_SLOT` if none is within reach. The key `null` has no cell.
 *
 * While the keys have counted up one by one from `origin`, a key gives its own slot, and the index stays blank. When
 * that ends, and whenever the rows are moved, the index can turn direct, which pays for its turning back if two keys
 * collide. None of those changes allocates.
 */
export class WordIndexedTable extends OrderedTable implements Index {
  declare index: Int32Array;
  declare sizing: Sizing;
  /** 32 minus the bits of the sizing. */
  declare shift: number;
  declare reach: number;
  declare seed: number;
  /** `insert` calls `makeRoom` from this slot on: `limit`, or 0 when each new key must be checked against a domain. */
  declare slowPathAt: number;
  declare reseeds: number;
  declare isInSequence: boolean;
  declare origin: number;
  declare nullSlot: number;

  /** @param {Settings} settings */
  constructor(settings: Settings, count: number, operation: string) {
    super();
    this.beginOrdered(settings);
    this.shift = 0;
    this.reach = 0;
    this.seed = FIRST_SEED;
    this.slowPathAt = 0;
    this.reseeds = 0;
    this.isInSequence = (this.shape.keyKind.plain as PrimitiveKind).isIndexable;
    this.origin = 0;
    this.nullSlot = NO_SLOT;
    this.beginKeys();
    this.reserve(count, operation);
  }

  /** @inline For a subclass that keeps more of its keys than a column. */
  beginKeys(): void {}

  /** @inline */
  get keyStorage(): ValueKind {
    return this.shape.keyKind.plain;
  }

  /** @inline */
  get mostRows(): number {
    return mostEntries(this.settings);
  }

  override countBytes(): number {
    return super.countBytes() + this.index.byteLength;
  }

  prepareIndex(rows: number): () => void {
    const { settings, size } = this;
    const K = this.shape.keyKind.plain as PrimitiveKind;
    const first = Math.max(this.seek(0), 0);
    const staysInSequence = K.isIndexable && (size === 0 || (this.isInSequence && this.seek(first + size) === NO_SLOT));
    const count = rows <= MOST_ROOMY && !settings.isSized ? rows * 2 : rows;
    const sizing = sizingFor(settings, count, staysInSequence ? size : this.span(this, count * 16), 0);
    const fresh = 32 - sizing.bits === this.shift ? undefined : new Int32Array(2 ** sizing.bits);
    // A page that is read before it is written faults twice, and listing so many entries reads every page.
    if (fresh !== undefined && fresh.length >= UNMAPPED && !staysInSequence && size * 64 > fresh.length) fresh.fill(0);
    const isBlank = fresh !== undefined || this.isInSequence;
    const isStillRight = !isBlank && size === this.end && !staysInSequence;
    return () => {
      this.slowPathAt = settings.isBounded ? 0 : this.limit;
      if (isStillRight) return;
      this.index = fresh ?? (isBlank ? this.index : this.index.fill(0));
      this.sizing = sizing;
      this.shift = 32 - sizing.bits;
      this.reseeds = 0;
      this.seed = seedFor(sizing, this.seed);
      this.isInSequence = staysInSequence;
      this.origin = (this.origin + first) | 0;
      if (!staysInSequence) this.reindex(0);
    };
  }

  /** Lists every entry, after so many seeds that this operation has already found wanting. With none, in zeros. */
  reindex(failedBefore: number): void {
    for (let failed = failedBefore; ; failed++) {
      if (failed > 0) {
        this.seed = nextSeed(this.seed, ++this.reseeds, this.size);
        this.index.fill(0);
      }
      this.reach = isDirect(this.seed) ? 0 : failed < MOST_SEEDS ? this.sizing.reach : this.index.length;
      if (this.list(budgetFor(this.size, this.sizing.bits, failed))) return;
    }
  }

  /** The miss for an absent key, after whatever `insert` could not do. */
  makeRoom(key: unknown, operation: string): number {
    this.settings.admit(key, operation);
    if (this.end === this.limit) this.makeRoomFor(this.size + 1, operation);
    if (this.isInSequence) this.admitToSequence(key);
    return this.missFor(key);
  }

  /** Changes the seed until an absent key has a cell within reach. */
  missFor(key: unknown): number {
    // From `MOST_SEEDS` on, every cell is within reach, so this loop ends.
    for (let failed = 1; ; failed++) {
      const miss = this.findAgain(key);
      if (miss !== NO_SLOT || key === null) return miss;
      this.reindex(failed);
    }
  }

  /** Looks up the key of the latest `find` once more. */
  findAgain(key: unknown): number {
    return this.find(key);
  }

  /** Starts the sequence with a first key, or ends it for one that does not come next. */
  admitToSequence(key: unknown): void {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    if (this.end === 0 && key !== null) {
      K.split(key);
      this.origin = K.lowWord(K.wordsOf(key));
    }
    if (this.find(key) === NEXT) return;
    const homes = 2 ** this.sizing.bits;
    this.isInSequence = false;
    this.seed = seedFor({ ...this.sizing, direct: this.span(this, homes) <= homes }, this.seed);
    this.reindex(0);
  }

  override clear(): void {
    this.nullSlot = NO_SLOT;
    super.clear();
  }

  override image(Memory: MemoryClass): WordIndexedImage {
    const { sizing, shift, reach, seed, slowPathAt, nullSlot, isInSequence, origin } = this;
    const index = new Int32Array(new Memory(this.index.byteLength));
    index.set(this.index);
    return { ...super.image(Memory), index, sizing, shift, reach, seed, slowPathAt, nullSlot, isInSequence, origin };
  }

  override restore(image: WordIndexedImage): void {
    super.restore(image);
    const { index, sizing, shift, reach, seed, slowPathAt, nullSlot, isInSequence, origin } = image;
    Object.assign(this, { index, sizing, shift, reach, seed, slowPathAt, nullSlot, isInSequence, origin });
  }

  /** @inline */
  isNullAt(slot: number): boolean {
    return this.shape.keyKind.nullable && slot === this.nullSlot;
  }

  /** @inline The bits of the hash that did not choose the home. A direct index has none, so the key's own join them. */
  tagOf(words: Words, hash: number): number {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    return (hash ^ (K.lowWord(words) >> -this.shift)) << -this.shift;
  }

  /** @hot @pieces .hasShortKeys */
  find(key: unknown): number {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    if (this.shape.keyKind.nullable && key === null) return this.nullSlot;
    if (!K.accepts(key)) return NO_SLOT;
    K.split(key);
    const words = K.wordsOf(key);
    return K.isIndexable && this.isInSequence ? this.findInSequence(words) : this.probe(words);
  }

  /** @hot @pieces Only the key that comes next has a miss that is not `NO_SLOT`. */
  findInSequence(words: Words): number {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    const keys = this.keys;
    const slot = (K.lowWord(words) - this.origin) | 0;
    if (slot >>> 0 >= this.end) return slot === this.end ? NEXT : NO_SLOT;
    return this.holds(keys, slot, words) ? slot : NO_SLOT;
  }

  /** @inline A hole's key is zero. */
  holds(keys: Column, slot: number, words: Words): boolean {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    return K.holds(keys, slot, words) && (!K.isZero(words) || hasBit(this.used, slot));
  }

  /** @hot */
  probe(words: Words): number {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    const keys = this.keys;
    const last = (-1 >>> this.shift) | 0;
    const hash = K.hash(words, this.seed);
    const tag = this.tagOf(words, hash);
    const home = (hash >>> this.shift) | 0;
    for (let cell = home, miss = NO_SLOT; ; cell = (cell + 1) & last) {
      const mark = this.index[cell];
      if (mark === 0) return miss === NO_SLOT ? (-2 - cell) | 0 : miss;
      if ((mark & ~last) === tag) {
        const slot = ((mark & last) - 1) | 0;
        if (this.holds(keys, slot, words)) return slot;
        if (!hasBit(this.used, slot)) miss = (-2 - cell) | 0;
      }
      if (((cell - home) & last) === this.reach) return miss;
    }
  }

  /** @hot */
  insert(miss: number, key: unknown, operation: string): number {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    const place = miss === NO_SLOT || this.end >= this.slowPathAt ? this.makeRoom(key, operation) : miss;
    const slot = this.end++;
    this.occupy(slot);
    if (this.shape.keyKind.nullable && key === null) {
      this.nullSlot = slot;
      return slot;
    }
    K.split(key);
    const words = K.wordsOf(key);
    K.writeWords(this.keys, slot, words);
    if (!K.isIndexable || !this.isInSequence) this.enter(place, slot, words);
    return slot;
  }

  /** @inline Gives a new entry the cell of its miss. */
  enter(miss: number, slot: number, words: Words): void {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    this.index[-2 - miss] = this.tagOf(words, K.hash(words, this.seed)) | (slot + 1);
  }

  /** @inline */
  wordsAt(keys: Column, slot: number): Words {
    return (this.shape.keyKind.plain as PrimitiveKind).wordsAt(keys, slot);
  }

  /** @hot Lists every entry in an index of zeros, unless that takes more than `budget` probes or one is out of reach. */
  list(budget: number): boolean {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    const index = this.index;
    const keys = this.keys;
    const last = (-1 >>> this.shift) | 0;
    let left = budget;
    for (let slot = 0; slot < this.end; slot++) {
      if (!hasBit(this.used, slot) || this.isNullAt(slot)) continue;
      const words = this.wordsAt(keys, slot);
      const hash = K.hash(words, this.seed);
      const home = (hash >>> this.shift) | 0;
      let cell = home;
      while (index[cell] !== 0) cell = (cell + 1) & last;
      left -= (cell - home) & last;
      if (((cell - home) & last) > this.reach || left < 0) return false;
      index[cell] = this.tagOf(words, hash) | (slot + 1);
    }
    return true;
  }

  /** @hot */
  $keyOf(slot: number): unknown {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    return this.isNullAt(slot) ? null : K.readKey(this.keys, slot);
  }

  /** @hot */
  removeAt(slot: number): void {
    this.countRemoval(slot);
    if (this.isNullAt(slot)) this.nullSlot = NO_SLOT;
    this.leaveHole(slot);
  }

  /** @inline */
  moveKey(keys: Column, from: number, to: number): void {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    const source = this.keys;
    K.writeWords(keys, to, K.wordsAt(source, from));
    if (this.isNullAt(from)) this.nullSlot = to;
  }
}
