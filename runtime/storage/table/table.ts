import { Store } from "../../core/store.js";
import { lowestBit, withoutLowestBit } from "../../kinds/bits.js";
import type { PrimitiveKind } from "../../kinds/primitive-kind.js";
import type { Column } from "../../kinds/value-kind.js";
import type { Columns, MemoryClass } from "./allocation.js";
import { flipAbove, nextInLeaves, nextInTree } from "./bit-tree.js";
import type { Epoch } from "./epoch.js";
import type { Rows } from "./rows.js";
import type { Settings } from "./settings.js";
import { CHANGE, REMOVAL, versionAfter } from "./version.js";

export const NO_SLOT = -1;

/** Everything about a table but its settings, as plain data. */
export interface Image extends Columns {
  readonly size: number;
}

/** Makes an empty table with room for `count` entries. Those that are `coming` to it are in a small form. */
export type TableClass = new (settings: Settings, count: number, operation: string, coming?: Rows) => Table;

/**
 * What holds a map or set that has outgrown its small form. An entry lives in a numbered slot.
 *
 * Iteration runs from low slots to high. Removing an entry may move entries from lower slots up to its own but no
 * higher, so an iteration that removes its current entry still meets every other entry once.
 *
 * A change writes a field before it writes an array, so a table that has been frozen throws while it is still whole.
 */
export abstract class Table extends Store implements Columns, Rows {
  declare settings: Settings;
  declare keys: Column;
  declare values: Column;
  declare used: Int32Array;
  declare leaves: number;
  declare size: number;
  /** The entries that it holds before growing, whatever their keys. */
  declare limit: number;
  declare $version: number;
  /** The slot of the latest removal. */
  declare removed: number;
  /** Only an ordered table has one. */
  declare epoch: Epoch | undefined;

  /** The key's slot. For an absent key, a negative hint for `insert`: `NO_SLOT` if it has no place yet. */
  abstract find(key: unknown): number;
  /** Adds a key that `find` has just missed, or throws and changes nothing. The caller then stores its value. */
  abstract insert(miss: number, key: unknown, operation: string): number;
  abstract removeAt(slot: number): void;
  abstract $keyOf(slot: number): unknown;
  /** Grows to hold `count` entries, which is more than `limit`. */
  abstract reserve(count: number, operation: string): void;
  /** Grows as `insert` would, or further if `count` entries need it. */
  abstract makeRoomFor(count: number, operation: string): void;
  abstract shrink(): void;
  /** A copy in new memory. */
  abstract image(Memory: MemoryClass): Image;
  /** Takes the arrays of an image as they are. */
  abstract restore(image: Image): void;

  /** Not a getter: Babel and swc in loose mode would read it through `super` with the wrong `this`. */
  countBytes(): number {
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
    this.$version = 0;
    if (this.shape.removes) this.removed = NO_SLOT;
  }

  /** @inline */
  noteChange(step: number): void {
    if (this.shape.isWatched) this.$version = versionAfter(this.$version, step);
  }

  /** @inline */
  take(columns: Columns): void {
    this.noteChange(CHANGE);
    this.keys = columns.keys;
    this.values = columns.values;
    this.used = columns.used;
    this.leaves = columns.leaves;
  }

  /** @inline The first slot in use at or after `from`, or `NO_SLOT`. */
  seek(from: number): number {
    return this.shape.canBeSparse
      ? nextInTree(this.used, 0, this.leaves, from)
      : nextInLeaves(this.used, this.leaves, from);
  }

  /** @hot */
  $firstFrom(from: number): number {
    return this.seek(from);
  }

  /** @hot */
  $chunkFrom(from: number): number {
    return from >> 5 < this.leaves ? this.used[from >> 5] & (-1 << from) : 0;
  }

  /** @hot */
  $itemOf(slot: number): unknown {
    const V = this.shape.valueKind;
    return V.bits === 0 ? this.$keyOf(slot) : V.read(this.values, slot);
  }

  /**
   * @hot How many whole numbers the low words of some keys span, but for zero and `null`. Past `most` it stops and gives
   * `Infinity`, which for keys that are not dense is after one chunk of slots.
   */
  span(rows: Rows, most: number): number {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    if (this.shape.keyKind.isReference || !K.isIndexable) return Infinity;
    let origin = 0;
    let low = 0;
    let high = -1;
    for (let first = rows.$firstFrom(0); first >= 0 && high - low < most; first = rows.$firstFrom((first | 31) + 1)) {
      for (let bits = rows.$chunkFrom(first); bits !== 0; bits = withoutLowestBit(bits)) {
        const key = rows.$keyOf((first & -32) | lowestBit(bits));
        if (this.shape.keyKind.nullable && key === null) continue;
        K.split(key);
        const words = K.wordsOf(key);
        if (K.isZero(words)) continue;
        if (high < 0) origin = K.lowWord(words);
        low = Math.min(low, (K.lowWord(words) - origin) | 0);
        high = Math.max(high, (K.lowWord(words) - origin) | 0);
      }
    }
    return high - low < most ? high - low + 1 : Infinity;
  }

  /** @inline */
  occupy(slot: number): void {
    this.size++;
    this.noteChange(CHANGE);
    const before = this.used[slot >> 5];
    this.used[slot >> 5] = before | (1 << slot);
    if (this.shape.canBeSparse && before === 0) flipAbove(this.used, this.leaves, slot >> 5);
  }

  /** @inline Comes first in a removal. */
  countRemoval(slot: number): void {
    this.size--;
    this.noteChange(REMOVAL);
    if (this.shape.isWatched) this.removed = slot;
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
    this.noteChange(CHANGE);
    for (let first = this.seek(0); first !== NO_SLOT; first = this.seek(first)) {
      for (let bits = this.used[first >> 5]; bits !== 0; bits = withoutLowestBit(bits)) {
        const slot = (first & -32) | lowestBit(bits);
        this.wipe(slot);
      }
      this.used[first >> 5] = 0;
      flipAbove(this.used, this.leaves, first >> 5);
    }
  }
}
