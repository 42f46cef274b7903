import { Container, printItems } from "../../core/container.js";
import { type ContainerClass, checkOptions } from "../../core/descriptor.js";
import { checkCount, isOptions } from "../../core/errors.js";
import type { IteratorOf } from "../../core/iteration.js";
import type { Shape } from "../../core/shape.js";
import { show } from "../../kinds/show.js";
import type { JsonOf } from "../../kinds/types.js";
import { CHANGE, versionAfter } from "../../storage/table/version.js";
import { HeapSettings } from "./descriptor.js";
import type { Heap } from "./heap.js";
import type { HeapIterator, HeapLoop } from "./iteration.js";

const SMALL_CAPACITY = 16;

/** A large store costs as much to make as several entries do to add, so the first skips a size. */
const FIRST_LARGE_CAPACITY = 64;

/** The place of a child must be an int32, and V8 cannot make a plain array of 2 ** 27 references. */
const MOST_ENTRIES = 2 ** 29;
const MOST_REFERENCES = 2 ** 26;

export function settingsFor(shape: Shape, options: unknown): HeapSettings {
  const { descending = false } = (options ?? {}) as { descending?: unknown };
  if (typeof descending !== "boolean") {
    throw new TypeError(`${shape.label}: descending must be true or false, not ${show(descending)}`);
  }
  return descending ? new HeapSettings(shape, true) : (shape.defaults as HeapSettings);
}

function createStore(shape: Shape, capacity: number): Heap {
  return new (shape.classes.Store as typeof Heap)(shape.defaults, capacity);
}

/**
 * What both heaps share. The shape's key kind is that of the items, and its value kind that of the priorities. A store
 * always has its lowest priority first, so a heap that is descending stores each priority's mirror image.
 */
export abstract class PriorityQueue<T, P> extends Container {
  /** @internal */
  declare $settings: HeapSettings;
  /** @internal It is unset while there is a large one. */
  declare $small: Heap;
  /** @internal */
  declare $large: Heap | undefined;
  /** @internal */
  declare $size: number;
  /** @internal */
  declare $capacity: number;
  /** @internal */
  declare $version: number;

  constructor(source?: unknown, options?: unknown);
  /**
   * @property {small.Store} $small
   * @property {large.Store | undefined} $large
   */
  constructor(source?: unknown, options?: unknown) {
    super();
    const optionsFirst = options === undefined && isOptions(source);
    const given = optionsFirst ? source : options;
    const isPlain = given === undefined && this.$settings !== undefined;
    const expectedSize = isPlain ? 0 : this.$configure(new.target as unknown as ContainerClass, given);
    this.$small = createStore(this.$shape.stores.small, SMALL_CAPACITY);
    this.$large = undefined;
    this.$size = 0;
    this.$capacity = SMALL_CAPACITY;
    this.$version = 0;
    this.$begin();
    if (expectedSize > 0) this.$reserve(expectedSize, "constructor");
    if (!optionsFirst && source !== undefined && source !== null) this.$addFrom(this.$items(source, "constructor"));
  }

  /** The number of entries. @hot @reads */
  get size(): number {
    return this.$size;
  }

  /** @hot @reads */
  get isEmpty(): boolean {
    return this.$size === 0;
  }

  /** The bytes of its arrays. */
  get byteLength(): number {
    return this.$countBytes();
  }

  /** What `pop` would return, or `undefined` if there is nothing. @hot @reads @gives key */
  peek(): T | undefined {
    return this.$size === 0 ? undefined : (this.$itemAt(0) as T);
  }

  /** The priority of what `pop` would return, or `undefined` if there is nothing. @hot @reads */
  peekPriority(): P | undefined {
    return this.$size === 0 ? undefined : (this.$priorityAt(0) as P);
  }

  /** Removes every entry and keeps the capacity. @hot @removes */
  clear(): void {
    const size = this.$size;
    if (size === 0) return;
    this.$resize(0);
    this.$forgetAll();
    const large = this.$large;
    this.$heapIn(large).clear(size);
  }

  /** Makes room for `count` entries in all. Returns whether it grew. @reserves */
  ensureCapacity(count: number): boolean {
    if (checkCount(`${this.$shape.where("ensureCapacity")} the count`, count) <= this.$capacity) return false;
    this.$reserve(Math.max(count, Math.min(this.$capacity * 2, this.$mostEntries)), "ensureCapacity");
    return true;
  }

  /** Gives back unused capacity. Returns whether there was any to give. */
  shrink(): boolean {
    const before = this.$countBytes();
    this.$shrink();
    return this.$countBytes() < before;
  }

  /** The entries as `[item, priority]`, in no order. Any change makes the next step throw. @hot @iterates entries */
  [Symbol.iterator](): IteratorOf<[T, P]> {
    return this.$contents() as never;
  }

  /** The entries, in a form that `JSON.stringify` keeps whole and `fromJSON` reads. */
  toJSON(): [JsonOf<T>, JsonOf<P>][] {
    const { keyKind, valueKind } = this.$shape;
    return Array.from(this.$contents(), ([item, priority]) => [
      keyKind.toJSON(item),
      valueKind.toJSON(priority),
    ]) as never;
  }

  /** @internal Adds or changes an entry, which may leave it out of order until `$heapify`. */
  abstract $load(item: unknown, priority: unknown, operation: string): void;

  /** @internal @inline For a subclass that has more fields. */
  $begin(): void {}

  /** @internal @inline For a subclass that knows its items in another way too. */
  $forgetAll(): void {}

  /** @internal Takes its settings from the options, and returns the size that they expect. Creators pass settings. */
  $configure(target: ContainerClass, given: unknown): number {
    if (given instanceof HeapSettings) {
      if (this.$settings !== given) this.$settings = given;
      return 0;
    }
    const shape = this.$shapeFor(target, given);
    const settings = settingsFor(shape, given);
    if (this.$settings !== settings) this.$settings = settings;
    return checkOptions(shape, given, "descending");
  }

  /** @internal @inline The store in use, given the large one. An operation reads that once, and is emitted for both. */
  $heapIn(large: Heap | undefined): Heap {
    return large === undefined ? this.$small : large;
  }

  /** @internal @inline A priority as it is stored, or a stored one as the user sees it. */
  $mirrored(priority: number): number {
    const { least, greatest } = this.$shape.valueKind as { least: number; greatest: number };
    return this.$settings.descending ? (least === -greatest ? 0 : least + greatest) - priority : priority;
  }

  /** @internal @inline Throws unless the kind has the priority. */
  $checkPriority(priority: unknown, operation: string): void {
    const P = this.$shape.valueKind;
    if (!P.accepts(priority) || (P.hasOddKeys && Number.isNaN(priority))) this.$refusePriority(priority, operation);
  }

  /** @internal */
  $refusePriority(priority: unknown, operation: string): never {
    const subject = `${this.$shape.where(operation)} priority`;
    if (Number.isNaN(priority)) throw new RangeError(`${subject} NaN has no place in the order`);
    throw this.$shape.valueKind.refusal(subject, priority);
  }

  /** @internal @inline */
  $stored(priority: unknown): number {
    return this.$mirrored(this.$shape.valueKind.canonical(priority) as number);
  }

  /** @internal @hot @inline */
  $itemAt(place: number): unknown {
    const item = this.$large === undefined ? this.$small.itemAt(place) : this.$large.itemAt(place);
    return this.$shape.keyKind.isPooled ? this.$shape.keyKind.detach(item) : item;
  }

  /** @internal @hot @inline */
  $priorityAt(place: number): unknown {
    return this.$mirrored(this.$large === undefined ? this.$small.priorities[place] : this.$large.priorities[place]);
  }

  /** @internal @inline Comes first in a change, so that a frozen heap throws while it is whole. */
  $resize(size: number): void {
    this.$size = size;
    if (this.$shape.isWatched) this.$version = versionAfter(this.$version, CHANGE);
  }

  /** @internal @inline */
  get $mostEntries(): number {
    const { isReference, isPooled } = this.$shape.keyKind;
    return isReference || isPooled ? MOST_REFERENCES : MOST_ENTRIES;
  }

  /** @internal Makes room for one more entry, in a heap that is full. */
  $grow(operation: string): void {
    const doubled = Math.min(Math.max(this.$capacity * 2, FIRST_LARGE_CAPACITY), this.$mostEntries);
    this.$moveTo(Math.max(doubled, this.$size + 1), operation);
  }

  /** @internal */
  $reserve(count: number, operation: string): void {
    if (count > this.$capacity) this.$moveTo(count, operation);
  }

  /** @internal */
  $shrink(): void {
    if (this.$large !== undefined && this.$capacity > this.$size) this.$moveTo(this.$size, "shrink");
  }

  /** @internal Moves the entries to a new large store. A failure changes nothing. */
  $moveTo(capacity: number, operation: string): void {
    const large = this.$large;
    const from = this.$heapIn(large);
    this.$large = from.tryAllocate(capacity, this.$mostEntries, operation, () => {
      const to = createStore(this.$shape.stores.large, capacity);
      to.copy(from, this.$size);
      return to;
    });
    this.$small = undefined as never;
    this.$capacity = capacity | 0;
  }

  /** @internal @hot Puts entries that were loaded in order, in linear time. */
  $heapify(): void {
    const size = this.$size;
    const large = this.$large;
    for (let place = (size - 2) >> 2; place >= 0; place--) this.$heapIn(large).lower(place, size);
  }

  /** @internal @hot */
  $addFrom(entries: Iterable<unknown>): void {
    for (const entry of entries as Iterable<unknown[]>) {
      if (Object(entry) !== entry) this.$shape.refuse("constructor", entry, "an [item, priority] pair");
      this.$load(entry[0], entry[1], "constructor");
    }
    this.$heapify();
  }

  /** @internal The entries of a heap are in order already, so each stays in its place. */
  $clone(): this {
    const copy = new this.$shape.classes.Container(undefined, this.$settings) as this;
    copy.$reserve(this.$size, "clone");
    for (let place = 0; place < this.$size; place++) copy.$load(this.$itemAt(place), this.$priorityAt(place), "clone");
    return copy;
  }

  /** @internal */
  $countBytes(): number {
    return this.$heapIn(this.$large).countBytes();
  }

  /** @internal @hot @inline */
  $contents(): Iterable<[T, P]> {
    return new (this.$shape.classes.Iterator as typeof HeapIterator)(this) as never;
  }

  /** @internal @hot @callsBack @returns {Loop} */
  $loop(): HeapLoop {
    return new (this.$shape.classes.Loop as typeof HeapLoop)(this);
  }

  /** @internal @hot */
  $entryArray(): unknown[] {
    const array = new Array(this.$size);
    for (let place = 0; place < array.length; place++) array[place] = [this.$itemAt(place), this.$priorityAt(place)];
    return array;
  }

  /** @internal */
  $print(format: (value: unknown) => string): string {
    const entry = ([item, priority]: [T, P]): string => `${this.$printKey(item, format)} => ${format(priority)}`;
    return `(${this.$size}) {${printItems(this.$contents(), this.$size, entry)}}`;
  }
}
