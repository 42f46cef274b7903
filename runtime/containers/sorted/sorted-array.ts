import type { BaseSettings } from "../../core/shape.js";
import { NO_PLACE, SortedColumns, type SortedStore } from "./columns.js";
import type { Key } from "./key-order.js";
import { MOST_IN_NODE } from "./node-pool.js";

const FIRST_CAPACITY = 16;

/** A tree's typed arrays take about as long to make as a leaf does to fill. */
export const MOST_IN_ARRAY = MOST_IN_NODE;

/** The store of a small container: one run, in plain arrays, which are quick to make. */
export class SortedArray extends SortedColumns implements SortedStore {
  declare size: number;
  declare capacity: number;

  /** @param {Settings} settings */
  constructor(settings: BaseSettings) {
    super(settings, FIRST_CAPACITY);
    this.size = 0;
    this.capacity = FIRST_CAPACITY;
  }

  /** @inline */
  get columns(): SortedColumns {
    return this;
  }

  /** @hot */
  locate(bound: Key): number {
    const { keys, order, size } = this;
    let gap = 0;
    for (let left = size; left > 0; left >>= 1) {
      gap = (gap + Math.imul((left + 1) >> 1, +order.isBelow(keys, gap + (left >> 1), bound))) | 0;
    }
    return gap === size || order.isAbove(keys, gap, bound) ? ~gap : gap;
  }

  /** @inline */
  firstGap(): number {
    return 0;
  }

  /** @inline */
  lastGap(): number {
    return this.size;
  }

  /** @inline */
  placeAfter(gap: number): number {
    return gap < this.size ? gap : NO_PLACE;
  }

  /** @inline */
  placeBefore(gap: number): number {
    return (gap - 1) | 0;
  }

  /** @inline */
  runStart(): number {
    return 0;
  }

  /** @inline */
  runEnd(): number {
    return this.size;
  }

  /** @inline */
  searchRun(_place: number, bound: Key): number {
    const found = this.locate(bound);
    return found < 0 ? ~found : found;
  }

  /** @inline */
  rankOf(gap: number): number {
    return gap;
  }

  /** @inline */
  placeOfRank(rank: number): number {
    return rank;
  }

  /** @hot There must be fewer than `MOST_IN_ARRAY`. */
  insert(gap: number, key: Key, value: unknown): void {
    const size = this.size;
    if (size === this.capacity) this.grow();
    this.move(gap, gap + 1, size - gap);
    this.put(gap, key, value);
    this.size = size + 1;
  }

  /** @hot */
  remove(place: number, count: number): void {
    const size = this.size - count;
    this.move(place + count, place, size - place);
    this.release(size, this.size);
    this.size = size;
  }

  /** @inline */
  clear(): void {
    this.remove(0, this.size);
  }

  /** @hot */
  grow(): void {
    const V = this.shape.valueKind;
    const keys = this.order.create(MOST_IN_ARRAY);
    const values = V.create(MOST_IN_ARRAY);
    for (let place = 0; place < this.size; place++) {
      this.order.copy(this.keys, place, keys, place);
      V.write(values, place, this.valueAt(place));
    }
    this.keys = keys;
    this.values = values;
    this.capacity = MOST_IN_ARRAY;
  }

  countBytes(): number {
    const V = this.shape.valueKind;
    return this.capacity * (this.order.width * 8 + (V.isRecord ? V.bits / 8 : V.bits === 0 ? 0 : 8));
  }
}
