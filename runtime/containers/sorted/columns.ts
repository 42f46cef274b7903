import type { BaseSettings } from "../../core/shape.js";
import { Store } from "../../core/store.js";
import type { Column } from "../../kinds/value-kind.js";
import type { Key, KeyOrder } from "./key-order.js";

/** What a store gives where there is no entry. */
export const NO_PLACE = -1;

/**
 * What the two stores of a sorted container have in common. A place is an index into its columns, which holds until
 * the next change. A gap is the place before which a key would go; it need not have an entry. A run is a range of
 * places whose entries follow one another in order.
 */
export interface SortedStore {
  readonly size: number;
  readonly columns: SortedColumns;
  /** The place of the key that equals a bound, or else the complement of its gap. */
  locate(bound: Key): number;
  /** The gap before all entries, which is the place of the first. */
  firstGap(): number;
  /** The gap after all entries, which follows the place of the last. */
  lastGap(): number;
  /** The place of the first entry after a gap, or `NO_PLACE`. */
  placeAfter(gap: number): number;
  /** The place of the last entry before a gap, or `NO_PLACE`. */
  placeBefore(gap: number): number;
  runStart(place: number): number;
  runEnd(place: number): number;
  /** The gap of a bound that is above the first key of this place's run, and not above its last. */
  searchRun(place: number, bound: Key): number;
  /** How many entries come before a gap. */
  rankOf(gap: number): number;
  placeOfRank(rank: number): number;
  /** Removes entries that are all in one run. */
  remove(place: number, count: number): void;
  clear(): void;
  countBytes(): number;
}

/** A column of keys beside one of values. The key kind of its shape is a `KeyOrder`. */
export abstract class SortedColumns extends Store {
  declare keys: Column;
  declare values: Column;

  /** @param {Settings} settings */
  constructor(settings: BaseSettings, length: number) {
    super();
    this.settings = settings;
    this.keys = this.order.create(length);
    this.values = this.shape.valueKind.create(length);
  }

  /** @inline */
  get order(): KeyOrder {
    return this.shape.keyKind as KeyOrder;
  }

  /** @inline */
  keyAt(place: number): Key {
    return this.order.read(this.keys, place);
  }

  /** @inline */
  valueAt(place: number): unknown {
    return this.shape.valueKind.read(this.values, place);
  }

  /** @inline */
  setValue(place: number, value: unknown): void {
    this.shape.valueKind.write(this.values, place, value);
  }

  /** @inline */
  put(place: number, key: Key, value: unknown): void {
    this.order.write(this.keys, place, key);
    this.setValue(place, value);
  }

  /** @hot Moves `count` entries. The two ranges may overlap. A loop is quicker than `copyWithin` for so few. */
  move(from: number, to: number, count: number): void {
    const { keys, values, order } = this;
    const V = this.shape.valueKind;
    const distance = (to - from) | 0;
    const step = (distance >> 31) * -2 - 1;
    const end = (distance < 0 ? from + count : from - 1) | 0;
    for (let place = (end - step * count) | 0; place !== end; place = (place + step) | 0) {
      order.copy(keys, place, keys, (place + distance) | 0);
      V.write(values, (place + distance) | 0, V.read(values, place));
    }
  }

  /** @hot Lets the collector have the values of a range of places. */
  release(start: number, end: number): void {
    const V = this.shape.valueKind;
    if (V.isReference) for (let place = start; place < end; place++) V.release(this.values, place);
  }
}
