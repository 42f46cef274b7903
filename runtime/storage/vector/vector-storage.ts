import { ConcurrentModificationError } from "../../core/errors.js";
import type { BaseSettings } from "../../core/shape.js";
import { Store } from "../../core/store.js";
import { show } from "../../kinds/show.js";
import type { Column } from "../../kinds/value-kind.js";
import { copyItems, isTypedKind, type Typed } from "./columns.js";

/** Indices are int32s. */
const MAX_LENGTH = 2 ** 31 - 1;

const FIRST_CAPACITY = 8;

export type VectorClass = new (settings: BaseSettings) => VectorStorage;

/**
 * The part of the vector that is never emitted: growth, bulk copies and errors.
 *
 * Items from `length` on hold anything at all, since a view can write there. Whatever makes one visible writes it
 * first.
 */
export abstract class VectorStorage extends Store {
  declare items: Column;
  declare length: number;
  declare capacity: number;

  abstract read(index: number): unknown;
  /** Stores a value that the kind accepts. */
  abstract write(index: number, value: unknown): void;
  /** Checks a value and adds it at the end. */
  abstract append(value: unknown, operation: string): void;
  abstract appendArray(array: ArrayLike<unknown>, operation: string): void;
  abstract appendEach(items: Iterable<unknown>, operation: string): void;
  /** The first index that holds `value`, going from `from` by `step`, or -1. */
  abstract search(value: unknown, from: number, step: number): number;
  /** The sum of the items, or `NaN` if integers left the range in which a number is exact. */
  abstract total(): number | bigint;
  /** The index of the least or the greatest item, or -1. */
  abstract extreme(greatest: boolean): number;

  /** @inline Throws unless `index` is an integer from 0 up to, not including, `end`. */
  checkIndex(index: number, end: number, operation: string): void {
    if (!(typeof index === "number" && (index | 0) === index && index >= 0 && index < end)) {
      this.refuseIndex(operation, index);
    }
  }

  /** For an operation that calls the user's code before it writes anything. */
  checkUnchanged(length: number, operation: string): void {
    if (this.length === length) return;
    throw new ConcurrentModificationError(
      `${this.shape.where(operation)} the callback changed the length from ${length} to ${this.length}`,
    );
  }

  refuseIndex(operation: string, index: unknown): never {
    const subject = `${this.shape.where(operation)} index ${show(index)}`;
    if (typeof index !== "number") throw new TypeError(`${subject} is not a number`);
    const fault = Number.isInteger(index) ? `outside the list, whose length is ${this.length}` : "not an integer";
    throw new RangeError(`${subject} is ${fault}`);
  }

  /** Makes room for `count` items. It at least doubles, so that any way of adding items takes linear time in all. */
  grow(count: number, operation: string): void {
    if (count <= this.capacity) return;
    this.reallocate(Math.max(count, FIRST_CAPACITY, Math.min(this.capacity * 2, MAX_LENGTH)), operation);
  }

  /** Moves the items to a new column, which is all zeros or nulls beyond them. A failure changes nothing. */
  reallocate(capacity: number, operation: string): void {
    const items = this.tryAllocate(capacity, MAX_LENGTH, operation, () => this.shape.valueKind.create(capacity));
    copyItems(this.shape.valueKind, this.items, 0, items, 0, this.length);
    this.items = items;
    this.capacity = capacity | 0;
  }

  resize(length: number, operation: string): void {
    if (length > this.capacity) this.grow(length, operation);
    else this.fill(this.shape.valueKind.zero, this.length, length);
    // The `| 0` drops the sign of -0, and keeps the engine from ever storing the field as a float.
    this.length = length | 0;
  }

  move(start: number, at: number, count: number): void {
    copyItems(this.shape.valueKind, this.items, start, this.items, at, count);
  }

  remove(index: number): void {
    this.length--;
    this.move(index + 1, index, this.length - index);
  }

  /** Writes one item and keeps doubling it, which goes a word at a time or better in every kind of column. */
  fill(value: unknown, start: number, end: number): void {
    if (start >= end) return;
    this.write(start, value);
    for (let done = 1; done < end - start; done *= 2)
      this.move(start, start + done, Math.min(done, end - start - done));
  }

  /** Adds items of a column of this vector's kind, which may be its own. */
  appendColumn(column: Column, start: number, count: number, operation: string): void {
    this.grow(this.length + count, operation);
    copyItems(this.shape.valueKind, column, start, this.items, this.length, count);
    this.length += count;
  }

  /** Takes over the items of another vector of the same shape. */
  adopt({ items, length, capacity }: VectorStorage): void {
    this.items = items;
    this.length = length;
    this.capacity = capacity;
  }

  /** An empty vector of the same shape. */
  spawn(): VectorStorage {
    return new (this.shape.Store as VectorClass)(this.settings);
  }

  /** The items themselves. Only for a kind that passes `isTypedKind`. */
  view(): Typed {
    return (this.items as Typed).subarray(0, this.length);
  }

  /** A copy in the kind's `ArrayType`, which for a nullable kind is a plain array. */
  toArray(): Typed {
    if (isTypedKind(this.shape.valueKind)) return (this.items as Typed).slice(0, this.length);
    const array = new this.shape.valueKind.ArrayType(this.length);
    for (let index = 0; index < this.length; index++) array[index] = this.read(index);
    return array as Typed;
  }

  /** Overwrites the first items with those of an array such as `toArray` gives. */
  assign(array: Typed): void {
    const kind = this.shape.valueKind;
    if (isTypedKind(kind)) (this.items as Typed).set(array);
    else for (let index = 0; index < array.length; index++) this.write(index, kind.plain.fromArray(array, index));
  }
}
