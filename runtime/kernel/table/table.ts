import { Store } from "../../core/store.js";
import { lowestBit } from "../../kinds/bits.js";
import type { PrimitiveKind } from "../../kinds/primitive-kind.js";
import type { Column } from "../../kinds/value-kind.js";
import type { Epoch } from "../ordered/epoch.js";
import type { Columns, MemoryClass } from "./allocation.js";
import { flipAbove, nextInTree } from "./bit-tree.js";
import type { Settings } from "./settings.js";
import { CHANGE, REMOVAL, versionAfter } from "./version.js";

export const NO_SLOT = -1;

export const LIKELY_NEW = 0;
export const LIKELY_THERE = 1;

/** What a caller expects of a key. It changes the order in which `find` reads memory, and never its answer. */
export type Guess = typeof LIKELY_NEW | typeof LIKELY_THERE;

/** Everything about a table but its settings, as plain data. */
export interface Image extends Columns {
  readonly size: number;
}

/** Makes an empty table with room for `count` entries. */
export type TableClass = new (settings: Settings, count: number, operation: string) => Table;

/**
 * What holds a map or set that has outgrown its small form. An entry lives in a numbered slot.
 *
 * Iteration runs from low slots to high. Removing an entry may move entries from lower slots up to its own but no
 * higher, so a pass that removes its current entry still meets every other entry once.
 *
 * A change writes a field before it writes an array, so a table that has been frozen throws while it is still whole.
 */
export abstract class Table extends Store implements Columns {
  declare settings: Settings;
  declare keys: Column;
  declare values: Column;
  declare used: Int32Array;
  declare leaves: number;
  declare size: number;
  /** The entries that it holds before growing. */
  declare limit: number;
  declare version: number;
  /** The slot of the latest removal. */
  declare removed: number;
  /** Only an ordered table has one. */
  declare epoch: Epoch | undefined;

  /** The key's slot. For an absent key, a negative hint for `insert`: `NO_SLOT` if its kind cannot hold it. */
  abstract find(key: unknown, guess: Guess): number;
  /** Adds a key that `find` has just missed, or throws and changes nothing. The caller then stores its value. */
  abstract insert(miss: number, key: unknown, operation: string): number;
  abstract removeAt(slot: number): void;
  abstract keyAt(slot: number): unknown;
  /** Grows to hold `count` entries, which is more than `limit`. */
  abstract reserve(count: number, operation: string): void;
  /** Grows as `insert` would, or further if `count` entries need it. */
  abstract makeRoomFor(count: number, operation: string): void;
  abstract shrink(): void;
  /** A copy in new memory. */
  abstract image(Memory: MemoryClass): Image;
  /** Takes the arrays of an image as they are. */
  abstract restore(image: Image): void;

  /** How much of `limit` is taken. */
  get filled(): number {
    return this.size;
  }

  get byteLength(): number {
    const { keyKind, valueKind } = this.shape;
    return this.leaves * 4 * (keyKind.plain.bits + valueKind.bits) + this.used.byteLength;
  }

  /** Drops every entry and keeps the capacity. */
  clear(): void {
    this.wipeAll();
  }

  /** @inline */
  begin(settings: Settings): void {
    this.settings = settings;
    this.size = 0;
    this.limit = 0;
    this.leaves = 0;
    this.version = 0;
    this.removed = NO_SLOT;
  }

  /** @inline */
  take(columns: Columns): void {
    this.version = versionAfter(this.version, CHANGE);
    this.keys = columns.keys;
    this.values = columns.values;
    this.used = columns.used;
    this.leaves = columns.leaves;
  }

  /**
   * @hot @spread key
   * Whether a key is in this slot, which may be any. It may say no for one that is not compared by its words.
   */
  isAt(slot: number, key: unknown): boolean {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    if (slot >> 5 >= this.leaves || !K.accepts(key)) return false;
    K.split(key);
    const words = K.wordsOf(key);
    const keys = this.keys;
    return K.holds(keys, slot, words) && !K.isZero(words);
  }

  /** @inline The first slot in use at or after `from`, or `NO_SLOT`. */
  seek(from: number): number {
    return nextInTree(this.used, 0, this.leaves, from);
  }

  /** @inline */
  occupy(slot: number): void {
    this.size++;
    this.version = versionAfter(this.version, CHANGE);
    const before = this.used[slot >> 5];
    this.used[slot >> 5] = before | (1 << slot);
    if (before === 0) flipAbove(this.used, this.leaves, slot >> 5);
  }

  /** @inline Comes first in a removal. */
  countRemoval(slot: number): void {
    this.size--;
    this.version = versionAfter(this.version, REMOVAL);
    this.removed = slot;
  }

  /** @inline Blanks a slot's key and releases its value. */
  wipe(slot: number): void {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    K.erase(this.keys, slot);
    this.shape.valueKind.release(this.values, slot);
  }

  /** @inline */
  vacate(slot: number): void {
    this.wipe(slot);
    const after = this.used[slot >> 5] & ~(1 << slot);
    this.used[slot >> 5] = after;
    if (after === 0) flipAbove(this.used, this.leaves, slot >> 5);
  }

  /** @hot */
  wipeAll(): void {
    this.size = 0;
    this.version = versionAfter(this.version, CHANGE);
    for (let first = this.seek(0); first !== NO_SLOT; first = this.seek(first)) {
      for (let bits = this.used[first >> 5]; bits !== 0; bits &= (bits - 1) | 0) {
        const slot = (first & -32) | lowestBit(bits);
        this.wipe(slot);
      }
      this.used[first >> 5] = 0;
      flipAbove(this.used, this.leaves, first >> 5);
    }
  }
}
