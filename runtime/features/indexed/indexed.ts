import { Container, printItems } from "../../core/container.js";
import type { ContainerClass } from "../../core/descriptor.js";
import { checkCount, isOptions } from "../../core/errors.js";
import { ENTRIES, type IteratorOf, KEYS, VALUES, type Yields } from "../../core/iteration.js";
import type { JsonOf, SomeFields } from "../../kinds/types.js";
import { columnBytes } from "../../storage/vector/columns.js";
import { IndexedStore, type IndexedStoreClass } from "../../storage/vector/indexed-store.js";
import type { RecordColumn } from "../records/record-column.js";
import { appendAll, appendItems, containerOver, createStore } from "./creators.js";
import type { IndexIterationClass, IndexLoop } from "./iteration.js";
import { indexedToBytes } from "./snapshot.js";

/** A position as `Array`'s methods read one: cut to an integer, and counted from the end if negative. */
export function relative(store: IndexedStore, index: number, operation: string): number {
  if (typeof index !== "number") store.refuseIndex(operation, index);
  const whole = Math.trunc(index) || 0;
  return whole < 0 ? whole + store.length : whole;
}

/**
 * What the containers whose items have indices share. `Copy` is what `clone` gives, and `Items` what `toArray` does.
 *
 * @property {Store} $store
 */
export abstract class Indexed<T, Copy, Items> extends Container {
  /** @internal */
  declare readonly $store: IndexedStore;

  constructor(source?: unknown, options?: unknown) {
    super();
    const isPlain = options === undefined && this.$settings !== undefined && !isOptions(source);
    this.$store = isPlain
      ? new (this.$shape.classes.Store as IndexedStoreClass)(this.$settings)
      : this.$configure(new.target as unknown as ContainerClass, source, options);
    if (isPlain && source !== undefined && source !== null) this.$fill(source);
  }

  /** @internal The store of a container that is made with options. The library's own creators pass one in their place. */
  $configure(target: ContainerClass, source: unknown, options: unknown): IndexedStore {
    const optionsFirst = options === undefined && isOptions(source);
    const given = optionsFirst ? source : options;
    if (given instanceof IndexedStore) {
      if (this.$settings !== given.settings) this.$settings = given.settings;
      return given;
    }
    const store = createStore(this.$shapeFor(target, given), given, "constructor");
    if (this.$settings !== store.settings) this.$settings = store.settings;
    if (!optionsFirst && source !== undefined && source !== null) appendAll(store, source, "constructor");
    return store;
  }

  /** @internal */
  override $fill(source: unknown): void {
    appendAll(this.$store, source, "constructor");
  }

  /** @internal */
  $addFrom(items: Iterable<unknown>): void {
    appendItems(this.$store, items, "constructor");
  }

  /** @internal */
  $reserve(count: number, operation: string): void {
    this.$store.reallocate(count, operation);
  }

  /** The number of items. @hot @reads */
  get length(): number {
    return this.$store.length;
  }

  /** @reads */
  get isEmpty(): boolean {
    return this.$store.length === 0;
  }

  /** The bytes of its arrays. */
  get byteLength(): number {
    return columnBytes(this.$store.shape.valueKind, this.$store.items);
  }

  /** The item at an index. Throws a `RangeError` if there is none. @hot @reads @gives value */
  get(index: number): T {
    const store = this.$store;
    store.checkIndex(index, store.length, "get");
    return store.read(index) as T;
  }

  /** The item at an index, counted from the end if negative, or `undefined` if there is none. @hot @reads @gives value */
  at(index: number): T | undefined {
    const store = this.$store;
    const position = relative(store, index, "at");
    return position >= 0 && position < store.length ? (store.read(position) as T) : undefined;
  }

  /** Overwrites an item. Throws a `RangeError` if there is none. @hot @writes @returnsThis @value 1 */
  set(index: number, value: T): this {
    value = this.$shape.captureValue(value);
    const store = this.$store;
    store.checkIndex(index, store.length, "set");
    store.shape.checkValue(value, "set");
    store.write(index, value);
    return this;
  }

  /**
   * Overwrites some fields of a struct, or none if one is refused. Throws a `RangeError` if there is no such item.
   * @hot .hasStructs @writes @returnsThis @fields 1
   */
  assign(index: number, fields: SomeFields<T>): this {
    const store = this.$store;
    const { shape } = store;
    const V = shape.valueKind as RecordColumn;
    if (!shape.hasStructs || typeof fields !== "object" || fields === null) return shape.refuseAssign(fields);
    const mask = V.maskOf(fields);
    const changes = V.merge(V.zero, fields, mask);
    store.checkIndex(index, store.length, "assign");
    shape.checkValue(changes, "assign");
    store.write(index, V.merge(store.read(index), changes, mask));
    return this;
  }

  /** Adds items at the end, or none if one is refused. Returns the new length. */
  push(...items: T[]): number;
  /** @hot @writes @value 0 */
  push(value?: T): number {
    const store = this.$store;
    // biome-ignore lint/complexity/noArguments: the count folds at a call site, where a rest parameter would be an array
    if (arguments.length !== 1) return this.$pushEach(arguments);
    const item = store.shape.captureValue(value);
    store.append(item, "push");
    return store.length;
  }

  /** @hot @iterates values */
  [Symbol.iterator](): IteratorOf<T> {
    return this.$iterate(VALUES);
  }

  /** @hot @iterates values */
  values(): IteratorOf<T> {
    return this.$iterate(VALUES);
  }

  /** @hot @iterates keys */
  keys(): IteratorOf<number> {
    return this.$iterate(KEYS);
  }

  /** @hot @iterates entries */
  entries(): IteratorOf<[number, T]> {
    return this.$iterate(ENTRIES);
  }

  /** Makes room for `count` items in all. Returns whether it grew. @reserves */
  ensureCapacity(count: number): boolean {
    const store = this.$store;
    if (checkCount(`${store.shape.where("ensureCapacity")} the count`, count) <= store.capacity) return false;
    store.grow(count, "ensureCapacity");
    return true;
  }

  /** Gives back unused capacity. Returns whether there was any to give. @writes */
  shrink(): boolean {
    const store = this.$store;
    if (store.capacity === store.length) return false;
    store.reallocate(store.length, "shrink");
    return true;
  }

  clone(): Copy {
    return this.$copy(0, this.$store.length, "clone");
  }

  /** A copy of the items. @reads */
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
    return indexedToBytes(this.$store);
  }

  /** @internal @inline */
  $iterate(yields: Yields): never {
    return new (this.$shape.classes.Iterator as IndexIterationClass)(this.$store, yields) as never;
  }

  /** @internal @hot @callsBack @returns {Loop} */
  $loop(): object {
    return new (this.$shape.classes.Loop as typeof IndexLoop)(this.$store);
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
    const store = this.$store;
    const items = store.column();
    const length = store.length;
    const array = new Array(length);
    for (let index = 0; index < length; index++) array[index] = this.$shape.valueKind.read(items, index);
    return array;
  }

  /** @internal @hot */
  $entryArray(): unknown[] {
    const store = this.$store;
    const array = new Array(store.length);
    for (let index = 0; index < array.length; index++) array[index] = [index, store.read(index)];
    return array;
  }

  /** @internal */
  $contents(): Iterable<T> {
    return this.$iterate(VALUES);
  }

  /** @internal */
  $captureEach(items: ArrayLike<unknown>): unknown[] {
    return Array.from(items, (item) => this.$shape.captureValue(item));
  }

  /** @internal */
  $pushEach(items: ArrayLike<unknown>): number {
    items = this.$shape.capturesValues ? this.$captureEach(items) : items;
    const store = this.$store;
    for (let index = 0; index < items.length; index++) store.shape.checkValue(items[index], "push");
    store.grow(store.length + items.length, "push");
    for (let index = 0; index < items.length; index++) store.append(items[index], "push");
    return store.length;
  }

  /** @internal */
  $copy(start: number, count: number, operation: string): Copy {
    const copy = this.$store.spawn();
    copy.appendColumn(this.$store.column(), start, count, operation);
    return containerOver(copy);
  }

  /** @internal */
  $print(format: (value: unknown) => string): string {
    const { length } = this.$store;
    return `(${length}) [${printItems(this.$contents(), length, (item) => this.$printValue(item, format))}]`;
  }
}
