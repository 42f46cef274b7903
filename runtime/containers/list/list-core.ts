import { same } from "../../core/equality.js";
import { checkCount, isIterable } from "../../core/errors.js";
import { appendAll } from "../../features/indexed/creators.js";
import { Indexed, relative } from "../../features/indexed/indexed.js";
import { createBits, hasBit, setBit } from "../../kinds/bits.js";
import type { Vector } from "../../storage/vector/vector.js";
import { IndexCursor } from "./cursor.js";
import type { ListCursor } from "./types.js";

function clamped(vector: Vector, index: number, operation: string): number {
  return Math.min(Math.max(relative(vector, index, operation), 0), vector.length);
}

/**
 * Reading, writing and iterating, for all three lists. `Copy` is what `slice` gives, and `Items` what `toArray` does.
 */
export abstract class ListCore<T, Copy, Items> extends Indexed<T, Copy, Items> {
  /** @internal */
  declare readonly $store: Vector;

  /** The items that it holds before growing. */
  get capacity(): number {
    return this.$store.capacity;
  }

  /** @internal @exposed The words of a list of booleans, for the operations of another on all its bits. */
  get $bitWords(): Int32Array | undefined {
    const { isPacked, zero } = this.$shape.valueKind;
    return isPacked && zero === false ? (this.$store.items as Int32Array) : undefined;
  }

  /** Adds every item at the end, or none if one is refused. Returns the new length. */
  pushAll(items: Iterable<T> | Items): number {
    appendAll(this.$store, items, "pushAll");
    return this.$store.length;
  }

  /** Removes the last item and returns it, or `undefined` if there is none. @hot @removes @gives value */
  pop(): T | undefined {
    const vector = this.$store;
    if (vector.length === 0) return undefined;
    vector.length--;
    return vector.read(vector.length) as T;
  }

  /**
   * Adds an item before `index`, which may be `length`. Throws a `RangeError` outside the list.
   * @writes @returnsThis
   */
  insert(index: number, value: T): this {
    value = this.$shape.captureValue(value);
    const vector = this.$store;
    vector.checkIndex(index, vector.length + 1, "insert");
    vector.append(value, "insert");
    vector.move(index, index + 1, vector.length - 1 - index);
    vector.write(index, value);
    return this;
  }

  /** Removes an item and returns it. Throws a `RangeError` outside the list. @removes */
  removeAt(index: number): T {
    const vector = this.$store;
    vector.checkIndex(index, vector.length, "removeAt");
    const value = vector.read(index) as T;
    vector.remove(index);
    return value;
  }

  /** Removes the items that pass `test`, once it has seen them all. Returns whether any went. @removes @callsBack */
  removeIf(test: (value: T, index: number) => boolean): boolean {
    const vector = this.$store;
    vector.shape.checkCallback(test, "removeIf");
    const { length } = vector;
    const doomed = createBits(length);
    for (let index = 0; index < length; index++) {
      if (test(vector.read(index) as T, index)) setBit(doomed, index);
      vector.checkUnchanged(length, "removeIf");
    }
    // The length is written first, so that a frozen list throws before any item has moved.
    vector.length = 0;
    for (let index = 0; index < length; index++) {
      if (!hasBit(doomed, index)) vector.write(vector.length++, vector.read(index));
    }
    return vector.length < length;
  }

  /** Sets the length. New items are zero, or `null` in a nullable list. @writes @removes @returnsThis */
  resize(length: number): this {
    const vector = this.$store;
    vector.resize(checkCount(`${vector.shape.where("resize")} the length`, length), "resize");
    return this;
  }

  /** Removes every item and keeps the capacity. @removes */
  clear(): void {
    this.$store.length = 0;
  }

  /** The first index of a value, by SameValueZero, or -1. @reads */
  indexOf(value: T, from = 0): number {
    value = this.$shape.captureValue(value);
    return this.$store.search(value, clamped(this.$store, from, "indexOf"), 1);
  }

  /** The last index of a value, by SameValueZero, or -1. @reads */
  lastIndexOf(value: T, from = -1): number {
    value = this.$shape.captureValue(value);
    const vector = this.$store;
    return vector.search(value, Math.min(relative(vector, from, "lastIndexOf"), vector.length - 1), -1);
  }

  /** @reads */
  includes(value: T, from = 0): boolean {
    value = this.$shape.captureValue(value);
    return this.$store.search(value, clamped(this.$store, from, "includes"), 1) >= 0;
  }

  /** A new list of the items from `start` up to `end`, which are read as `Array` reads them. */
  slice(start = 0, end = Infinity): Copy {
    const vector = this.$store;
    const first = clamped(vector, start, "slice");
    return this.$copy(first, Math.max(clamped(vector, end, "slice") - first, 0), "slice");
  }

  /** Overwrites the items from `start` up to `end`, which are read as `Array` reads them. @writes @returnsThis */
  fill(value: T, start = 0, end = Infinity): this {
    value = this.$shape.captureValue(value);
    const vector = this.$store;
    vector.shape.checkValue(value, "fill");
    vector.fill(value, clamped(vector, start, "fill"), clamped(vector, end, "fill"));
    return this;
  }

  /** Exchanges two items. Throws a `RangeError` outside the list. @hot @writes @returnsThis */
  swap(first: number, second: number): this {
    const vector = this.$store;
    vector.checkIndex(first, vector.length, "swap");
    vector.checkIndex(second, vector.length, "swap");
    const value = vector.read(first);
    vector.write(first, vector.read(second));
    vector.write(second, value);
    return this;
  }

  /**
   * Calls `callback` on each item. As in `Array`, it stops at the length that it began with. @hot
   * @callsBack @passesThis @bounded
   */
  forEach(callback: (value: T, index: number, list: this) => void, thisArg?: unknown): void {
    const vector = this.$store;
    vector.shape.checkCallback(callback, "forEach");
    for (let index = 0, end = vector.length; index < end && index < vector.length; index++) {
      callback.call(thisArg, vector.read(index) as T, index, this);
    }
  }

  /**
   * Calls `test` on items, as `forEach` does, until it returns false. Returns whether it reached the end.
   * @callsBack
   */
  forEachWhile(test: (value: T, index: number) => boolean): boolean {
    const vector = this.$store;
    vector.shape.checkCallback(test, "forEachWhile");
    for (let index = 0, end = vector.length; index < end && index < vector.length; index++) {
      if (!test(vector.read(index) as T, index)) return false;
    }
    return true;
  }

  /** A cursor that starts before the first item. */
  cursor(): ListCursor<T> {
    return new IndexCursor(this.$store);
  }

  /** Whether another list, an array or a typed array has the same items in the same order, by SameValueZero. */
  equals(other: Iterable<unknown> & { readonly length: number }): boolean {
    const vector = this.$store;
    if (!isIterable(other) || other.length !== vector.length) return false;
    let index = 0;
    for (const item of other)
      if (index === vector.length || !same(item, vector.read(index++), vector.shape.valueKind.equivalence))
        return false;
    return index === vector.length;
  }
}
