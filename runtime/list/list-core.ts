import { Container, printItems } from "../core/container.js";
import { same } from "../core/equality.js";
import { checkCount, isIterable, isOptions } from "../core/errors.js";
import type { ContainerClass } from "../core/shape.js";
import { type IteratorOf, iterate } from "../core/steps.js";
import { columnBytes } from "../kernel/columns.js";
import { VectorBase } from "../kernel/vector-base.js";
import { createBits, hasBit, setBit } from "../kinds/bits.js";
import type { JsonOf } from "../kinds/types.js";
import { appendAll, createVector, listOver } from "./build.js";
import { IndexCursor, IndexPass } from "./cursor.js";
import { listToBytes } from "./snapshot.js";
import type { ListCursor } from "./types.js";

/** A position as `Array`'s methods read one: cut to an integer, and counted from the end if negative. */
function relative(vector: VectorBase, index: number, operation: string): number {
  if (typeof index !== "number") vector.refuseIndex(operation, index);
  const whole = Math.trunc(index) || 0;
  return whole < 0 ? whole + vector.length : whole;
}

function clamped(vector: VectorBase, index: number, operation: string): number {
  return Math.min(Math.max(relative(vector, index, operation), 0), vector.length);
}

/** Reading, writing and iterating, for all three lists. `Copy` is what `slice` gives, and `Items` what `toArray` does. */
export abstract class ListCore<T, Copy, Items> extends Container {
  /** @internal */
  declare readonly $store: VectorBase;

  constructor(source?: unknown, options?: unknown) {
    super();
    if (source instanceof VectorBase) {
      this.$store = source;
      return;
    }
    const optionsFirst = options === undefined && isOptions(source);
    const given = optionsFirst ? source : options;
    this.$store = createVector(this.$shapeFor(new.target as unknown as ContainerClass, given), given, "constructor");
    if (!optionsFirst && source !== undefined && source !== null) appendAll(this.$store, source, "constructor");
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
    return columnBytes(this.$store.valueKind, this.$store.items);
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
    vector.checkValue(value, "set");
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
    vector.checkCallback(test, "removeIf");
    const { length } = vector;
    const doomed = createBits(length);
    for (let index = 0; index < length; index++) {
      if (test(vector.read(index) as T, index)) setBit(doomed, index);
      vector.checkUnchanged(length, "removeIf");
    }
    let kept = 0;
    for (let index = 0; index < length; index++) if (!hasBit(doomed, index)) vector.write(kept++, vector.read(index));
    vector.length = kept;
    return kept < length;
  }

  /** Sets the length. New items are zero, or `null` in a nullable list. */
  resize(length: number): this {
    const vector = this.$store;
    vector.resize(checkCount(`${vector.where("resize")} the length`, length), "resize");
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
    vector.checkValue(value, "fill");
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
    vector.checkCallback(callback, "forEach");
    for (let index = 0, end = vector.length; index < end && index < vector.length; index++) {
      callback.call(thisArg, vector.read(index) as T, index, this);
    }
  }

  /** @internal What the transformer makes of `for…of`. Like the iterators, and unlike `forEach`, it reaches new items. */
  $forOf(callback: (value: unknown, index: number) => void): void {
    const vector = this.$store;
    for (let index = 0; index < vector.length; index++) callback.call(undefined, vector.read(index), index);
  }

  /** Calls `test` on items, as `forEach` does, until it returns false. Returns whether it reached the end. */
  forEachWhile(test: (value: T, index: number) => boolean): boolean {
    const vector = this.$store;
    vector.checkCallback(test, "forEachWhile");
    for (let index = 0, end = vector.length; index < end && index < vector.length; index++) {
      if (!test(vector.read(index) as T, index)) return false;
    }
    return true;
  }

  [Symbol.iterator](): IteratorOf<T> {
    return this.$values();
  }

  values(): IteratorOf<T> {
    return this.$values();
  }

  keys(): IteratorOf<number> {
    return iterate(new IndexPass(this.$store), (index) => index);
  }

  entries(): IteratorOf<[number, T]> {
    const vector = this.$store;
    return iterate(new IndexPass(vector), (index) => [index, vector.read(index)]);
  }

  /** A cursor that starts before the first item. */
  cursor(): ListCursor<T> {
    return new IndexCursor(this.$store);
  }

  /** Makes room for `count` items in all. Returns whether it grew. */
  ensureCapacity(count: number): boolean {
    const vector = this.$store;
    if (checkCount(`${vector.where("ensureCapacity")} the count`, count) <= vector.capacity) return false;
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
    const kind = this.$store.valueKind;
    return Array.from(this.$values(), (value) => kind.toJSON(value) as JsonOf<T>);
  }

  /** A snapshot of the items, which `fromBytes` reads in this and every later release. */
  toBytes(): Uint8Array {
    return listToBytes(this.$store);
  }

  /** @internal */
  $values(): IteratorOf<T> {
    const vector = this.$store;
    return iterate(new IndexPass(vector), (index) => vector.read(index));
  }

  /** @internal */
  $pushEach(items: ArrayLike<unknown>): number {
    const vector = this.$store;
    for (let index = 0; index < items.length; index++) vector.checkValue(items[index], "push");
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
    return `(${length}) [${printItems(this.$values(), length, format)}]`;
  }
}
