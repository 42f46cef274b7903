import { Container } from "../../core/container.js";
import { type ContainerClass, checkOptions } from "../../core/descriptor.js";
import { isOptions } from "../../core/errors.js";
import type { BaseSettings, Shape } from "../../core/shape.js";
import { CHANGE, versionAfter } from "../../storage/table/version.js";
import { NO_PLACE, type SortedStore } from "./columns.js";
import { type SortedLoop, UPWARDS } from "./iteration.js";
import type { Key, KeyOrder } from "./key-order.js";
import { MOST_IN_ARRAY, type SortedArray } from "./sorted-array.js";
import { type BPlusTree, branchesFor, createTree, fullLeaves, halfLeaves, mostEntries } from "./tree.js";

/** So many leaves take any order of twice the entries that a small store has. */
const FIRST_LEAVES = 4;

/** A sorted container has nothing to set. The library's own creators pass these in place of options. */
export class SortedSettings implements BaseSettings {
  readonly shapeId: number;

  /** @param {Shape} shape */
  constructor(shape: Shape) {
    this.shapeId = shape.id;
  }
}

/** Keeps entries in a sorted array while they are few, and then in a tree. A set is a map with no values. */
export abstract class SortedEntries extends Container {
  /** @internal It is unset while there is a tree. */
  declare $small: SortedArray;
  /** @internal */
  declare $tree: BPlusTree | undefined;
  /** @internal It changes whenever a place may have. */
  declare $version: number;

  constructor(source?: unknown, options?: unknown);
  /**
   * @property {small.Store} $small
   * @property {tree.Store | undefined} $tree
   */
  constructor(source?: unknown, options?: unknown) {
    super();
    const optionsFirst = options === undefined && isOptions(source);
    const given = optionsFirst ? source : options;
    const isPlain = given === undefined && this.$settings !== undefined;
    const expectedSize = isPlain ? 0 : this.$configure(new.target as unknown as ContainerClass, given);
    const { small } = this.$shape.stores;
    this.$small = new (small.classes.Store as typeof SortedArray)(small.defaults);
    this.$tree = undefined;
    this.$version = 0;
    if (expectedSize > 0) this.$reserve(expectedSize, "constructor");
    if (!optionsFirst && source !== undefined) this.$filled(source);
  }

  /** @internal Takes its kinds from the options, and returns the size that they expect. */
  $configure(target: ContainerClass, given: unknown): number {
    if (given instanceof SortedSettings) {
      this.$settings = given;
      return 0;
    }
    const shape = this.$shapeFor(target, given);
    if (this.$settings !== shape.defaults) this.$settings = shape.defaults;
    return checkOptions(shape, given);
  }

  /** @internal @inline */
  get $order(): KeyOrder {
    return this.$shape.stores.small.keyKind as KeyOrder;
  }

  /** @internal @inline The store in use, given the tree. An operation reads that once, and is emitted for both. */
  $storeIn(tree: BPlusTree | undefined): SortedStore {
    return tree === undefined ? this.$small : tree;
  }

  /** @internal @hot */
  $count(): number {
    return this.$tree === undefined ? this.$small.size : this.$tree.size;
  }

  /** @internal @inline The key as it is stored. Throws if it cannot be. */
  $admit(given: unknown, operation: string): Key {
    const key = this.$order.take(given);
    if (!this.$order.accepts(key)) this.$refuseKey(given, operation);
    return this.$order.canonical(key);
  }

  /** @internal @inline A copy of a bound. Throws if it has no place in the order. */
  $bound(given: unknown, operation: string): Key {
    const bound = this.$order.take(given);
    if (!this.$order.isBound(bound)) this.$refuseBound(given, operation);
    return bound;
  }

  /** @internal */
  $refuseKey(key: unknown, operation: string): never {
    this.$refuseNaN(key, "key", operation);
    return this.$shape.refuseKey(operation, key);
  }

  /** @internal */
  $refuseBound(bound: unknown, operation: string): never {
    this.$refuseNaN(bound, "bound", operation);
    const { width, zero } = this.$order;
    const scalar = typeof zero === "bigint" ? "a bigint or a number" : "a number";
    return this.$shape.refuse(operation, bound, width > 1 ? `an array of ${width} numbers` : scalar);
  }

  /** @internal */
  $refuseNaN(given: unknown, noun: string, operation: string): void {
    if (this.$order.width > 1 ? Array.isArray(given) && given.includes(NaN) : Number.isNaN(given)) {
      throw new RangeError(
        `${this.$shape.where(operation)} NaN has no place in the order, so it cannot be in a ${noun}`,
      );
    }
  }

  /** @internal @hot The place of a key or a bound, or else the complement of its gap. */
  $locate(key: Key): number {
    return this.$tree === undefined ? this.$small.locate(key) : this.$tree.locate(key);
  }

  /** @internal @hot The place of whatever the user gave as a key, or a negative number. */
  $find(given: unknown): number {
    const key = this.$order.take(given);
    return this.$order.accepts(key) ? this.$locate(this.$order.canonical(key)) : NO_PLACE;
  }

  /** @internal @hot The gap before the keys that are not below a bound, or with `isPast` before those above it. */
  $gapOf(bound: Key, isPast: boolean): number {
    const found = this.$locate(bound);
    return found < 0 ? ~found : isPast ? found + 1 : found;
  }

  /** @internal @hot @inline .capturesValues */
  $valueAt(place: number): unknown {
    return this.$tree === undefined ? this.$small.valueAt(place) : this.$tree.leaves.valueAt(place);
  }

  /** @internal @inline Comes first in a change, so that a frozen container throws while it is whole. */
  $noteChange(): void {
    this.$version = versionAfter(this.$version, CHANGE);
  }

  /** @internal @inline Writes a checked entry, given what `$locate` found for its key. */
  $write(found: number, key: Key, value: unknown, operation: string): void {
    if (found < 0) this.$insert(~found, key, value, operation);
    else if (this.$tree === undefined) this.$small.setValue(found, value);
    else this.$tree.leaves.setValue(found, value);
  }

  /** @internal @inline Checks an entry and writes it. */
  $store(given: unknown, value: unknown, operation: string): void {
    const key = this.$admit(given, operation);
    this.$shape.checkValue(value, operation);
    this.$write(this.$locate(key), key, value, operation);
  }

  /** @internal @hot As `$store`, for operations on many entries. */
  $put(key: unknown, value: unknown, operation: string): void {
    value = this.$shape.captureValue(value);
    this.$store(key, value, operation);
  }

  /** @internal @hot */
  $insert(gap: number, key: Key, value: unknown, operation: string): void {
    this.$noteChange();
    const tree = this.$tree;
    if (tree !== undefined) {
      tree.insert(gap, key, value, operation);
    } else if (this.$small.size < MOST_IN_ARRAY) {
      this.$small.insert(gap, key, value);
    } else {
      this.$makeRoom(MOST_IN_ARRAY + 1, FIRST_LEAVES, operation);
      this.$insert(~this.$locate(key), key, value, operation);
    }
  }

  /** @internal @hot Removes entries that are all in one run. */
  $remove(place: number, count: number): void {
    this.$noteChange();
    const tree = this.$tree;
    this.$storeIn(tree).remove(place, count);
  }

  /** @internal @hot @callsBack @returns {Loop} */
  $loop(): SortedLoop {
    return this.$loopOver(undefined, undefined, UPWARDS);
  }

  /** @internal @inline */
  $loopOver(from: Key, to: Key, step: number): SortedLoop {
    return new (this.$shape.classes.Loop as typeof SortedLoop)(this, from, to, step);
  }

  /** @internal Makes room for `count` entries that may come in any order. Returns whether it grew. */
  $reserve(count: number, operation: string): boolean {
    return this.$makeRoom(count, halfLeaves(count), operation);
  }

  /** @internal Makes room for `count` entries that come in rising order. */
  $reserveFull(count: number, operation: string): void {
    this.$makeRoom(count, fullLeaves(count), operation);
  }

  /** @internal Makes room for `count` entries in so many leaves. Returns whether it grew. A failure changes nothing. */
  $makeRoom(count: number, leaves: number, operation: string): boolean {
    if (count <= MOST_IN_ARRAY) return false;
    this.$noteChange();
    const tree = this.$tree;
    if (tree !== undefined) return tree.reserve(count, leaves, branchesFor(leaves), operation);
    const most = mostEntries(this.$shape.valueKind);
    const create = (): BPlusTree => createTree(this.$shape.stores.tree, leaves, branchesFor(leaves));
    this.$moveTo(this.$small.tryAllocate(count, most, operation, create));
    return true;
  }

  /** @internal @hot Moves the entries of the small store to an empty tree. @param {tree.Store} tree */
  $moveTo(tree: BPlusTree): void {
    const small = this.$small;
    const leaves = tree.leaves;
    const start = tree.beginWith(small.size);
    for (let place = 0; place < small.size; place++)
      leaves.put(start + place, small.keyAt(place), small.valueAt(place));
    this.$tree = tree;
    this.$small = undefined as never;
  }

  /** @internal @hot @returns {Container} */
  $spawn(): this {
    return this.$shape.createContainer() as this;
  }

  /** @internal @hot @param {Container} target */
  $copyEntriesTo(target: SortedEntries, operation: string): void {
    for (const chunk = this.$loop(); !chunk.next().done; ) {
      for (let at = chunk.first; at !== 0; at = chunk.after(at)) target.$put(chunk.key(), chunk.item(at), operation);
    }
  }

  /** @internal @returns {Container} */
  $clone(): this {
    const copy = this.$spawn();
    const tree = this.$tree;
    if (tree === undefined) {
      this.$copyEntriesTo(copy, "clone");
    } else {
      copy.$tree = tree.clone();
      copy.$small = undefined as never;
    }
    return copy;
  }

  /** @internal Moves the entries to full leaves, or to a small store, if that takes less room. Returns whether it did. */
  $shrink(): boolean {
    const copy = this.$spawn();
    copy.$reserveFull(this.$count(), "shrink");
    this.$copyEntriesTo(copy, "shrink");
    if (copy.$countBytes() >= this.$countBytes()) return false;
    this.$noteChange();
    this.$small = copy.$small;
    this.$tree = copy.$tree;
    return true;
  }

  /** @internal */
  $countBytes(): number {
    return this.$tree === undefined ? this.$small.countBytes() : this.$tree.countBytes();
  }
}
