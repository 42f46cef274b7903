import type { BaseSettings } from "../../core/shape.js";
import { Store } from "../../core/store.js";
import { show } from "../../kinds/show.js";
import type { Column } from "../../kinds/value-kind.js";
import { copyItems, isTypedKind, type RecordStorage, type Typed } from "./columns.js";

/** Indices are int32s. */
const MAX_LENGTH = 2 ** 31 - 1;

/** V8 cannot make a plain array of twice as many. */
const MOST_REFERENCES = 2 ** 26;

const FIRST_CAPACITY = 8;

export type IndexedStoreClass = new (settings: BaseSettings) => IndexedStore;

/** Items of one kind in a column that grows, each with an index. A subclass says where in the column an index is. */
export abstract class IndexedStore extends Store {
  declare items: Column;
  declare length: number;
  declare capacity: number;

  /** What an error calls its container. */
  abstract get noun(): string;
  abstract read(index: number): unknown;
  /** Stores a value that the kind accepts. */
  abstract write(index: number, value: unknown): void;
  /** Checks a value and adds it at the end. */
  abstract append(value: unknown, operation: string): void;

  /** @inline Throws unless `index` is an integer from 0 up to, not including, `end`. */
  checkIndex(index: number, end: number, operation: string): void {
    if (!(typeof index === "number" && (index | 0) === index && index >= 0 && index < end)) {
      this.refuseIndex(operation, index);
    }
  }

  refuseIndex(operation: string, index: unknown): never {
    const subject = `${this.shape.where(operation)} index ${show(index)}`;
    if (typeof index !== "number") throw new TypeError(`${subject} is not a number`);
    const fault = Number.isInteger(index)
      ? `outside the ${this.noun}, whose length is ${this.length}`
      : "not an integer";
    throw new RangeError(`${subject} is ${fault}`);
  }

  /** @inline */
  get mostItems(): number {
    return this.shape.valueKind.isReference ? MOST_REFERENCES : MAX_LENGTH;
  }

  /** @inline A column that starts with the items, in order. It may be the store's own. */
  column(): Column {
    return this.items;
  }

  /** Copies the items to the start of another column. */
  copyTo(column: Column): void {
    copyItems(this.shape.valueKind, this.items, 0, column, 0, this.length);
  }

  /** Makes room for `count` items. It at least doubles, so that any way of adding items takes linear time in all. */
  grow(count: number, operation: string): void {
    if (count <= this.capacity) return;
    this.reallocate(Math.max(count, FIRST_CAPACITY, Math.min(this.capacity * 2, this.mostItems)), operation);
  }

  /** Moves the items to a new column, which is all zeros or nulls beyond them. A failure changes nothing. */
  reallocate(capacity: number, operation: string): void {
    const create = (): Column => this.shape.valueKind.create(capacity);
    this.moveTo(this.tryAllocate(capacity, this.mostItems, operation, create), capacity);
  }

  moveTo(items: Column, capacity: number): void {
    this.copyTo(items);
    this.items = items;
    this.capacity = capacity | 0;
  }

  /** @hot */
  appendArray(array: ArrayLike<unknown>, operation: string): void {
    const V = this.shape.valueKind.plain;
    this.grow(this.length + array.length, operation);
    for (let index = 0; index < array.length; index++) {
      const item = this.shape.captureValue(V.fromArray(array, index));
      this.append(item, operation);
    }
  }

  /** @hot */
  appendEach(items: Iterable<unknown>, operation: string): void {
    for (const given of items) {
      const item = this.shape.captureValue(given);
      this.append(item, operation);
    }
  }

  /** Adds items of a column of its kind, which may be its own. Its items must start at the start of its column. */
  appendColumn(column: Column, start: number, count: number, operation: string): void {
    this.grow(this.length + count, operation);
    copyItems(this.shape.valueKind, column, start, this.items, this.length, count);
    this.length += count;
  }

  /** Takes over the items of a store of the same shape, to which items have only been appended. */
  adopt({ items, length, capacity }: IndexedStore): void {
    this.items = items;
    this.length = length;
    this.capacity = capacity;
  }

  /** An empty store of the same shape. @returns {Store} */
  spawn(): IndexedStore {
    return new (this.shape.classes.Store as IndexedStoreClass)(this.settings);
  }

  /** A copy in the kind's `ArrayType`, which for references and nullable kinds is a plain array. Records have one for each field. */
  toArray(): Typed {
    const V = this.shape.valueKind;
    if (V.isRecord) return (V as RecordStorage).toArrays(this.column(), this.length) as never;
    if (isTypedKind(V)) return (this.column() as Typed).slice(0, this.length);
    const array = new V.ArrayType(this.length);
    for (let index = 0; index < this.length; index++) array[index] = this.read(index);
    return array as Typed;
  }
}
