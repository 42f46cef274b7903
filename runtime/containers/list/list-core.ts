import { Container, printItems } from "../../core/container.js";
import type { ContainerClass } from "../../core/descriptor.js";
import { same } from "../../core/equality.js";
import { checkCount, isIterable, isOptions } from "../../core/errors.js";
import { ENTRIES, type IteratorOf, KEYS, VALUES, type Yields } from "../../core/iteration.js";
import type { IndexIterationClass, IndexLoop } from "../../features/indexed/iteration.js";
import { createBits, hasBit, setBit } from "../../kinds/bits.js";
import type { JsonOf } from "../../kinds/types.js";
import { columnBytes } from "../../storage/vector/columns.js";
import { type VectorClass, VectorStorage } from "../../storage/vector/vector-storage.js";
import { appendAll, createVector, listOver } from "./creators.js";
import { IndexCursor } from "./cursor.js";
import { listToBytes } from "./snapshot.js";
import type { ListCursor } from "./types.js";

/** A position as `Array`'s methods read one: cut to an integer, and counted from the end if negative. */
function relative(vector: VectorStorage, index: number, operation: string): number {
  if (typeof index !== "number") vector.refuseIndex(operation, index);
  const whole = Math.trunc(index) || 0;
  return whole < 0 ? whole + vector.length : whole;
}

function clamped(vector: VectorStorage, index: number, operation: string): number {
  return Math.min(Math.max(relative(vector, index, operation), 0), vector.length);
}

/**
 * Reading, writing and iterating, for all three lists. `Copy` is what `slice` gives, and `Items` what `toArray` does.
 */
export abstract class ListCore<T, Copy, Items> extends Container {
  /** @internal */
  declare readonly $store: VectorStorage;

  /** @hot */
  constructor(source?: unknown, options?: unknown) {
    super();
    const isPlain = options === undefined && this.$settings !== undefined && !isOptions(source);
    this.$store = isPlain
      ? new (this.$shape.Store as VectorClass)(this.$settings)
      : this.$configure(new.target as unknown as ContainerClass, source, options);
    if (isPlain && source !== undefined && source !== null) this.$fill(source);
  }

  /** @internal The vector of a list that is made with options. The library's own creators pass one in their place. */
  $configure(target: ContainerClass, source: unknown, options: unknown): VectorStorage {
    const optionsFirst = options === undefined && isOptions(source);
    const given = optionsFirst ? source : options;
    const vector =
      given instanceof VectorStorage ? given : createVector(this.$shapeFor(target, given), given, "constructor");
    if (this.$settings !== vector.settings) this.$settings = vector.settings;
    if (!optionsFirst && source !== undefined && source !== null) appendAll(vector, source, "constructor");
    return vector;
  }

  /** @internal */
  $fill(source: unknown): void {
    appendAll(this.$store, source, "constructor");
  }

  /** The number of items. @hot */
  get length(): number {
    return this.$store.length;
  }

  get isEmpty(): boolean {
    return this.$store.length === 0;
  }

  /** The items that it holds before growing. */
  get capacity(): number {
    return this.$store.capacity;
  }

  /** The bytes of its arrays. */
  get byteLength(): number {
    return columnBytes(this.$store.shape.valueKind, this.$store.items);
  }

  /** The item at an index. Throws a `RangeError` outside the list. @hot */
  get(index: number): T {
    const vector = this.$store;
    vector.checkIndex(index, vector.length, "get");
    return vector.read(index) as T;
  }

  /** The item at an index, counted from the end if negative, or `undefined` outside the list. */
  at(index: number): T | undefined {
    const vector = this.$store;
    const position = relative(vector, index, "at");
    return position >= 0 && position < vector.length ? (vector.read(position) as T) : undefined;
  }

  /** Overwrites an item. Throws a `RangeError` outside the list. @hot */
  set(index: number, value: T): this {
    const vector = this.$store;
    vector.checkIndex(index, vector.length, "set");
    vector.shape.checkValue(value, "set");
    vector.write(index, value);
    return this;
  }

  /** Adds items at the end, or none if one is refused. Returns the new length. */
  push(...items: T[]): number;
  /** @hot */
  push(value?: T): number {
    const vector = this.$store;
    // biome-ignore lint/complexity/noArguments: the count folds at a call site, where a rest parameter would be an array
    if (arguments.length !== 1) return this.$pushEach(arguments);
    vector.append(value, "push");
    return vector.length;
  }

  /** Adds every item at the end, or none if one is refused. Returns the new length. */
  pushAll(items: Iterable<T> | Items): number {
    appendAll(this.$store, items, "pushAll");
    return this.$store.length;
  }

  /** Removes the last item and returns it, or `undefined` if there is none. @hot */
  pop(): T | undefined {
    const vector = this.$store;
    if (vector.length === 0) return undefined;
    vector.length--;
    return vector.read(vector.length) as T;
  }

  /** Adds an item before `index`, which may be `length`. Throws a `RangeError` outside the list. */
  insert(index: number, value: T): this {
    const vector = this.$store;
    vector.checkIndex(index, vector.length + 1, "insert");
    vector.append(value, "insert");
    vector.move(index, index + 1, vector.length - 1 - index);
    vector.write(index, value);
    return this;
  }

  /** Removes an item and returns it. Throws a `RangeError` outside the list. */
  removeAt(index: number): T {
    const vector = this.$store;
    vector.checkIndex(index, vector.length, "removeAt");
    const value = vector.read(index) as T;
    vector.remove(index);
    return value;
  }

  /** Removes the items that pass `test`, once it has seen them all. Returns whether any went. */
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

  /** Sets the length. New items are zero, or `null` in a nullable list. */
  resize(length: number): this {
    const vector = this.$store;
    vector.resize(checkCount(`${vector.shape.where("resize")} the length`, length), "resize");
    return this;
  }

  /** Removes every item and keeps the capacity. */
  clear(): void {
    this.$store.length = 0;
  }

  /** The first index of a value, by SameValueZero, or -1. */
  indexOf(value: T, from = 0): number {
    return this.$store.search(value, clamped(this.$store, from, "indexOf"), 1);
  }

  /** The last index of a value, by SameValueZero, or -1. */
  lastIndexOf(value: T, from = -1): number {
    const vector = this.$store;
    return vector.search(value, Math.min(relative(vector, from, "lastIndexOf"), vector.length - 1), -1);
  }

  includes(value: T, from = 0): boolean {
    return this.$store.search(value, clamped(this.$store, from, "includes"), 1) >= 0;
  }

  /** A new list of the items from `start` up to `end`, which are read as `Array` reads them. */
  slice(start = 0, end = Infinity): Copy {
    const vector = this.$store;
    const first = clamped(vector, start, "slice");
    return this.$copy(first, Math.max(clamped(vector, end, "slice") - first, 0), "slice");
  }

  /** Overwrites the items from `start` up to `end`, which are read as `Array` reads them. */
  fill(value: T, start = 0, end = Infinity): this {
    const vector = this.$store;
    vector.shape.checkValue(value, "fill");
    vector.fill(value, clamped(vector, start, "fill"), clamped(vector, end, "fill"));
    return this;
  }

  /** Exchanges two items. Throws a `RangeError` outside the list. @hot */
  swap(first: number, second: number): this {
    const vector = this.$store;
    vector.checkIndex(first, vector.length, "swap");
    vector.checkIndex(second, vector.length, "swap");
    const value = vector.read(first);
    vector.write(first, vector.read(second));
    vector.write(second, value);
    return this;
  }

  /** Calls `callback` on each item. As in `Array`, it stops at the length that it began with. @hot */
  forEach(callback: (value: T, index: number, list: this) => void, thisArg?: unknown): void {
    const vector = this.$store;
    vector.shape.checkCallback(callback, "forEach");
    for (let index = 0, end = vector.length; index < end && index < vector.length; index++) {
      callback.call(thisArg, vector.read(index) as T, index, this);
    }
  }

  /** Calls `test` on items, as `forEach` does, until it returns false. Returns whether it reached the end. */
  forEachWhile(test: (value: T, index: number) => boolean): boolean {
    const vector = this.$store;
    vector.shape.checkCallback(test, "forEachWhile");
    for (let index = 0, end = vector.length; index < end && index < vector.length; index++) {
      if (!test(vector.read(index) as T, index)) return false;
    }
    return true;
  }

  /** @hot */
  [Symbol.iterator](): IteratorOf<T> {
    return this.$iterate(VALUES);
  }

  /** @hot */
  values(): IteratorOf<T> {
    return this.$iterate(VALUES);
  }

  /** @hot */
  keys(): IteratorOf<number> {
    return this.$iterate(KEYS);
  }

  /** @hot */
  entries(): IteratorOf<[number, T]> {
    return this.$iterate(ENTRIES);
  }

  /** A cursor that starts before the first item. */
  cursor(): ListCursor<T> {
    return new IndexCursor(this.$store);
  }

  /** Makes room for `count` items in all. Returns whether it grew. */
  ensureCapacity(count: number): boolean {
    const vector = this.$store;
    if (checkCount(`${vector.shape.where("ensureCapacity")} the count`, count) <= vector.capacity) return false;
    vector.grow(count, "ensureCapacity");
    return true;
  }

  /** Gives back unused capacity. Returns whether there was any to give. */
  shrink(): boolean {
    const vector = this.$store;
    if (vector.capacity === vector.length) return false;
    vector.reallocate(vector.length, "shrink");
    return true;
  }

  clone(): Copy {
    return this.$copy(0, this.$store.length, "clone");
  }

  /** Whether another list, an array or a typed array has the same items in the same order, by SameValueZero. */
  equals(other: Iterable<unknown> & { readonly length: number }): boolean {
    const vector = this.$store;
    if (!isIterable(other) || other.length !== vector.length) return false;
    let index = 0;
    for (const item of other) if (index === vector.length || !same(item, vector.read(index++))) return false;
    return index === vector.length;
  }

  /** A copy of the items. */
  toArray(): Items {
    return this.$store.toArray() as Items;
  }

  /** The items, in a form that `JSON.stringify` keeps whole and `fromJSON` reads. */
  toJSON(): JsonOf<T>[] {
    const kind = this.$store.shape.valueKind;
    return Array.from(this.$contents(), (value) => kind.toJSON(value) as JsonOf<T>);
  }

  /** A snapshot of the items, which `fromBytes` reads in this and every later release. */
  toBytes(): Uint8Array {
    return listToBytes(this.$store);
  }

  /** @internal @inline */
  $iterate(yields: Yields): never {
    return new (this.$shape.Steps as IndexIterationClass)(this.$store, yields) as never;
  }

  /** @internal @hot */
  $loop(): object {
    return new (this.$shape.Loop as typeof IndexLoop)(this.$store);
  }

  // For rewritten spreads. Each has a loop and an array of its own, so that the engine learns one layout for each.

  /** @internal */
  $keyArray(): number[] {
    const array = new Array(this.$store.length);
    for (let index = 0; index < array.length; index++) array[index] = index;
    return array;
  }

  /** @internal @hot */
  $valueArray(): unknown[] {
    const vector = this.$store;
    const items = vector.items;
    const length = vector.length;
    const array = new Array(length);
    for (let index = 0; index < length; index++) array[index] = this.$shape.valueKind.read(items, index);
    return array;
  }

  /** @internal @hot */
  $entryArray(): unknown[] {
    const vector = this.$store;
    const array = new Array(vector.length);
    for (let index = 0; index < array.length; index++) array[index] = [index, vector.read(index)];
    return array;
  }

  /** @internal */
  $contents(): Iterable<T> {
    return this.$iterate(VALUES);
  }

  /** @internal */
  $pushEach(items: ArrayLike<unknown>): number {
    const vector = this.$store;
    for (let index = 0; index < items.length; index++) vector.shape.checkValue(items[index], "push");
    vector.grow(vector.length + items.length, "push");
    for (let index = 0; index < items.length; index++) vector.append(items[index], "push");
    return vector.length;
  }

  /** @internal */
  $copy(start: number, count: number, operation: string): Copy {
    const copy = this.$store.spawn();
    copy.appendColumn(this.$store.items, start, count, operation);
    return listOver(copy);
  }

  /** @internal */
  $print(format: (value: unknown) => string): string {
    const { length } = this.$store;
    return `(${length}) [${printItems(this.$contents(), length, format)}]`;
  }
}
