import { hasBit } from "../../kinds/bits.js";
import type { PrimitiveKind, Words } from "../../kinds/primitive-kind.js";
import { FIRST_SEED } from "../../kinds/scramble.js";
import type { Column, ValueKind } from "../../kinds/value-kind.js";
import type { MemoryClass } from "../table/allocation.js";
import { MOST_SEEDS, nextSeed } from "../table/seeds.js";
import type { Settings } from "../table/settings.js";
import { hashPlan, mostEntries } from "../table/sizing.js";
import { NO_SLOT } from "../table/table.js";
import { type OrderedImage, OrderedTable } from "./ordered-table.js";

interface Index {
  readonly index: Int32Array;
  readonly shift: number;
  readonly reach: number;
  readonly seed: number;
  readonly nullSlot: number;
}

/**
 * The ordered table for primitive keys. Its index is probed linearly, and has more cells than the table has rows, so
 * every probe meets an empty one.
 *
 * A cell holds a slot plus one in its low bits, and in the rest the bits of the hash that did not choose its home, so
 * that a miss seldom reads a key. A deleted entry keeps its cell until the next packing, or until its key comes back.
 * A miss is `-2 - cell`, for the cell that the key would take. The key `null` has no cell.
 */
export class WordIndexedTable extends OrderedTable implements Index {
  declare index: Int32Array;
  /** 32 minus the bits that number a cell. */
  declare shift: number;
  /** A key that lands further than this from its home was chosen against the seed. */
  declare reach: number;
  declare seed: number;
  declare reseeds: number;
  declare nullSlot: number;

  /** @hot */
  constructor(settings: Settings, count: number, operation: string) {
    super();
    this.beginOrdered(settings);
    this.shift = 0;
    this.reach = 0;
    this.seed = FIRST_SEED;
    this.reseeds = 0;
    this.nullSlot = NO_SLOT;
    this.reserve(count, operation);
  }

  get keyStorage(): ValueKind {
    return this.shape.keyKind.plain;
  }

  get mostRows(): number {
    return mostEntries(this.settings);
  }

  override get byteLength(): number {
    return super.byteLength + this.index.byteLength;
  }

  prepareIndex(rows: number): (moved: boolean) => void {
    const { bits, reach } = hashPlan(this.settings, rows);
    const index = 32 - bits === this.shift ? undefined : new Int32Array(2 ** bits);
    return (moved) => {
      this.shift = 32 - bits;
      this.reach = reach;
      this.reseeds = 0;
      if (index !== undefined || moved) this.reindex(index ?? this.index.fill(0));
    };
  }

  /** The index is right under any seed, and only slower under a bad one. */
  reseed(): void {
    this.seed = nextSeed(this.seed, ++this.reseeds, this.size);
    if (this.reseeds === MOST_SEEDS) this.reach = this.index.length;
    this.reindex(this.index.fill(0));
  }

  override clear(): void {
    this.nullSlot = NO_SLOT;
    super.clear();
  }

  override image(Memory: MemoryClass): OrderedImage & Index {
    const { shift, reach, seed, nullSlot } = this;
    const index = new Int32Array(new Memory(this.index.byteLength));
    index.set(this.index);
    return { ...super.image(Memory), index, shift, reach, seed, nullSlot };
  }

  override restore(image: OrderedImage & Index): void {
    super.restore(image);
    const { index, shift, reach, seed, nullSlot } = image;
    Object.assign(this, { index, shift, reach, seed, nullSlot });
  }

  /** @inline */
  isNullAt(slot: number): boolean {
    return this.shape.keyKind.nullable && slot === this.nullSlot;
  }

  /** @inline What a cell holds for this hash and slot. */
  markOf(hash: number, slot: number): number {
    return (hash << (32 - this.shift)) | (slot + 1);
  }

  /** @hot @spread key */
  find(key: unknown): number {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    if (this.shape.keyKind.nullable && key === null) return this.nullSlot;
    if (!K.accepts(key)) return NO_SLOT;
    K.split(key);
    const words = K.wordsOf(key);
    return this.probe(words);
  }

  /** @hot */
  probe(words: Words): number {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    const index = this.index;
    const keys = this.keys;
    const last = (-1 >>> this.shift) | 0;
    const hash = K.scatter(words, this.seed);
    const tag = hash << (32 - this.shift);
    let spare = -1;
    for (let cell = (hash >>> this.shift) | 0; ; cell = (cell + 1) & last) {
      const mark = index[cell];
      if (mark === 0) return -2 - (spare < 0 ? cell : spare);
      if ((mark & ~last) !== tag) continue;
      const slot = (mark & last) - 1;
      // A hole's key is zero.
      if (K.holds(keys, slot, words) && (!K.isZero(words) || hasBit(this.used, slot))) return slot;
      if (!hasBit(this.used, slot)) spare = cell;
    }
  }

  /** @hot @spread key */
  insert(miss: number, key: unknown, operation: string): number {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    if (miss === NO_SLOT || this.settings.isBounded) this.settings.admit(key, operation);
    let cell = -2 - miss;
    if (this.end === this.limit) {
      this.makeRoomFor(this.size + 1, operation);
      cell = -2 - this.find(key);
    }
    const slot = this.end++;
    this.occupy(slot);
    if (this.shape.keyKind.nullable && key === null) {
      this.nullSlot = slot;
      return slot;
    }
    K.split(key);
    const words = K.wordsOf(key);
    const hash = K.scatter(words, this.seed);
    K.writeWords(this.keys, slot, words);
    this.index[cell] = this.markOf(hash, slot);
    if (((cell - (hash >>> this.shift)) & (-1 >>> this.shift)) > this.reach) this.reseed();
    return slot;
  }

  /** @hot Lists every entry in an index that is all zeros. */
  reindex(index: Int32Array): void {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    const keys = this.keys;
    const last = (-1 >>> this.shift) | 0;
    this.index = index;
    for (let slot = 0; slot < this.end; slot++) {
      if (!hasBit(this.used, slot) || this.isNullAt(slot)) continue;
      const words = K.wordsAt(keys, slot);
      const hash = K.scatter(words, this.seed);
      let cell = (hash >>> this.shift) | 0;
      while (index[cell] !== 0) cell = (cell + 1) & last;
      index[cell] = this.markOf(hash, slot);
    }
  }

  /** @hot */
  keyAt(slot: number): unknown {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    return this.isNullAt(slot) ? null : K.readKey(this.keys, slot);
  }

  /** @hot */
  removeAt(slot: number): void {
    this.countRemoval(slot);
    if (this.isNullAt(slot)) this.nullSlot = NO_SLOT;
    this.vacate(slot);
  }

  /** @inline */
  moveKey(keys: Column, from: number, to: number): void {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    const source = this.keys;
    K.writeWords(keys, to, K.wordsAt(source, from));
    if (this.isNullAt(from)) this.nullSlot = to;
  }
}
