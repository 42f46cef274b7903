import { equalityOfKeys } from "../../core/equality.js";
import { checkCount } from "../../core/errors.js";
import { ENTRIES, type IteratorOf, KEYS, VALUES, type Yields } from "../../core/iteration.js";
import { DOWNWARDS, type SortedIterator, type SortedLoop, UPWARDS } from "./iteration.js";
import type { Key } from "./key-order.js";
import { sortedToBytes } from "./loading.js";
import { SortedEntries } from "./sorted-entries.js";
import { createTree } from "./tree.js";
import type { KeyBound } from "./types.js";

/** What sorted maps and sets have in common. A set's keys stand in for its values. */
export abstract class SortedKeyed<K, V = K> extends SortedEntries {
  /** @hot @reads */
  get size(): number {
    return this.$count();
  }

  /** @hot @reads */
  get isEmpty(): boolean {
    return this.$count() === 0;
  }

  /** The bytes of its arrays. A reference counts as 8. */
  get byteLength(): number {
    return this.$countBytes();
  }

  /** @hot @spread @keyed @reads */
  has(key: K): boolean {
    return this.$find(key) >= 0;
  }

  /** @hot @spread @keyed @removes */
  delete(key: K): boolean {
    const place = this.$find(key);
    if (place >= 0) this.$remove(place, 1);
    return place >= 0;
  }

  /** The lowest key, or `undefined` if there is none. @hot @reads */
  first(): K | undefined {
    const tree = this.$tree;
    const store = this.$storeIn(tree);
    return store.size === 0 ? undefined : (store.columns.keyAt(store.firstGap()) as K);
  }

  /** The highest key, or `undefined` if there is none. @hot @reads */
  last(): K | undefined {
    const tree = this.$tree;
    const store = this.$storeIn(tree);
    return store.size === 0 ? undefined : (store.columns.keyAt(store.lastGap() - 1) as K);
  }

  /** The highest key that is at most `bound`, or `undefined`. @hot @spread @keyed @reads */
  floor(bound: KeyBound<K>): K | undefined {
    return this.$keyBefore(this.$gapOf(this.$bound(bound, "floor"), true));
  }

  /** The lowest key that is at least `bound`, or `undefined`. @hot @spread @keyed @reads */
  ceiling(bound: KeyBound<K>): K | undefined {
    return this.$keyAfter(this.$gapOf(this.$bound(bound, "ceiling"), false));
  }

  /** The highest key below `bound`, or `undefined`. @hot @spread @keyed @reads */
  lower(bound: KeyBound<K>): K | undefined {
    return this.$keyBefore(this.$gapOf(this.$bound(bound, "lower"), false));
  }

  /** The lowest key above `bound`, or `undefined`. @hot @spread @keyed @reads */
  higher(bound: KeyBound<K>): K | undefined {
    return this.$keyAfter(this.$gapOf(this.$bound(bound, "higher"), true));
  }

  /** How many keys are below `bound`. @hot @spread @keyed @reads */
  rank(bound: KeyBound<K>): number {
    const gap = this.$gapOf(this.$bound(bound, "rank"), false);
    return this.$tree === undefined ? gap : this.$tree.rankOf(gap);
  }

  /** The key of a rank, counted from the end if negative, or `undefined` if there is none. @hot @reads */
  at(index: number): K | undefined {
    if (typeof index !== "number") this.$shape.refuse("at", index, "a number");
    const size = this.$count();
    const whole = Math.trunc(index) || 0;
    const rank = whole < 0 ? whole + size : whole;
    if (!(rank >= 0 && rank < size)) return undefined;
    return this.$keyAfter(this.$tree === undefined ? rank | 0 : this.$tree.placeOfRank(rank | 0));
  }

  /** Removes the keys from `from` up to but not including `to`. Returns how many went. @hot @removes */
  deleteRange(from?: KeyBound<K>, to?: KeyBound<K>): number {
    const chunk = this.$loopOver(this.$limit(from, "deleteRange"), this.$limit(to, "deleteRange"), UPWARDS);
    const size = this.$count();
    while (!chunk.next().done) this.$remove(chunk.first - 1, chunk.stop - chunk.first);
    return size - this.$count();
  }

  /** Removes every entry and keeps the capacity. @hot @removes */
  clear(): void {
    this.$noteChange();
    const tree = this.$tree;
    this.$storeIn(tree).clear();
  }

  /** @hot @callsBack @passesThis */
  forEach(callback: (value: V, key: K, container: this) => void, thisArg?: unknown): void {
    this.$shape.checkCallback(callback, "forEach");
    const visit = thisArg === undefined ? callback : callback.bind(thisArg);
    for (const chunk = this.$loop(); !chunk.next().done; ) {
      for (let at = chunk.first; at !== 0; at = chunk.after(at)) visit(chunk.item(at) as V, chunk.key() as K, this);
    }
  }

  /** @hot @iterates keys */
  keys(): IteratorOf<K> {
    return this.$iterate(KEYS);
  }

  /** @hot @iterates values */
  values(): IteratorOf<V> {
    return this.$iterate(VALUES);
  }

  /** @hot @iterates entries */
  entries(): IteratorOf<[K, V]> {
    return this.$iterate(ENTRIES);
  }

  /** Makes room for `count` entries in all, whatever their order. Returns whether it grew. @reserves */
  ensureCapacity(count: number): boolean {
    checkCount(`${this.$shape.where("ensureCapacity")} the count`, count);
    return count > this.$count() && this.$reserve(count, "ensureCapacity");
  }

  /** Gives back unused capacity. Returns whether there was any to give. */
  shrink(): boolean {
    return this.$shrink();
  }

  /** A snapshot of the entries, which `fromBytes` of this class and of its hashed twin reads. Needs primitive kinds. */
  toBytes(): Uint8Array {
    return sortedToBytes(this);
  }

  /** @internal @hot */
  $keyAfter(gap: number): K | undefined {
    const tree = this.$tree;
    const place = this.$storeIn(tree).placeAfter(gap);
    return place < 0 ? undefined : (this.$storeIn(tree).columns.keyAt(place) as K);
  }

  /** @internal @hot */
  $keyBefore(gap: number): K | undefined {
    const tree = this.$tree;
    const place = this.$storeIn(tree).placeBefore(gap);
    return place < 0 ? undefined : (this.$storeIn(tree).columns.keyAt(place) as K);
  }

  /** @internal @hot A bound of a range, which may have none. */
  $limit(given: unknown, operation: string): Key {
    return given === undefined ? undefined : this.$bound(given, operation);
  }

  /** @internal @inline */
  $iterate(yields: Yields): never {
    return this.$iterateOver(undefined, undefined, UPWARDS, yields);
  }

  /** @internal @inline */
  $iterateOver(from: Key, to: Key, step: number, yields: Yields): never {
    return new (this.$shape.classes.Iterator as typeof SortedIterator)(this, from, to, step, yields) as never;
  }

  /** @internal @inline */
  $range(from: unknown, to: unknown, yields: Yields): never {
    return this.$iterateOver(this.$limit(from, "range"), this.$limit(to, "range"), UPWARDS, yields);
  }

  /** @internal @inline */
  $reverseRange(from: unknown, to: unknown, yields: Yields): never {
    return this.$iterateOver(this.$limit(from, "reverseRange"), this.$limit(to, "reverseRange"), DOWNWARDS, yields);
  }

  /** @internal @hot @callsBack @returns {Loop} */
  $rangeLoop(from?: unknown, to?: unknown): SortedLoop {
    return this.$loopOver(this.$limit(from, "range"), this.$limit(to, "range"), UPWARDS);
  }

  /** @internal @hot @callsBack @returns {Loop} */
  $reverseLoop(from?: unknown, to?: unknown): SortedLoop {
    return this.$loopOver(this.$limit(from, "reverseRange"), this.$limit(to, "reverseRange"), DOWNWARDS);
  }

  /** @internal @exposed How it tells keys apart, for the set algebra. */
  get $equality(): string {
    return equalityOfKeys(this.$shape.keyKind);
  }

  /** @internal @hot How many parts a key has, if it is a tuple. */
  get $keyParts(): number {
    return this.$order.width > 1 ? this.$order.width : 0;
  }

  /** @internal @hot */
  $keyArray(): unknown[] {
    const array = new Array(this.$count());
    for (let index = 0, chunk = this.$loop(); !chunk.next().done; ) {
      for (let at = chunk.first; at !== 0; at = chunk.after(at)) array[index++] = chunk.key();
    }
    return array;
  }

  /** @internal @hot */
  $valueArray(): unknown[] {
    const array = new Array(this.$count());
    for (let index = 0, chunk = this.$loop(); !chunk.next().done; ) {
      for (let at = chunk.first; at !== 0; at = chunk.after(at)) array[index++] = chunk.item(at);
    }
    return array;
  }

  /** @internal @hot */
  $entryArray(): unknown[] {
    const array = new Array(this.$count());
    for (let index = 0, chunk = this.$loop(); !chunk.next().done; ) {
      for (let at = chunk.first; at !== 0; at = chunk.after(at)) array[index++] = [chunk.key(), chunk.item(at)];
    }
    return array;
  }

  /** @internal A copy of the keys, in a typed array or in one for each part. */
  $keyColumn(): unknown {
    const K = this.$shape.keyKind;
    const columns: Record<number, unknown>[] = [];
    if (K.parts === undefined) columns.push(new K.ArrayType(this.$count()));
    else for (const part of K.parts) columns.push(new part.ArrayType(this.$count()));
    for (let index = 0, chunk = this.$loop(); !chunk.next().done; ) {
      for (let at = chunk.first; at !== 0; at = chunk.after(at), index++) {
        if (K.parts === undefined) columns[0][index] = chunk.key();
        else for (let part = 0; part < K.parts.length; part++) columns[part][index] = chunk.part(at, part);
      }
    }
    return K.parts === undefined ? columns[0] : columns;
  }

  /** @internal A tree is among them, since a program may have none alive for a while. */
  override $iterations(): object[] {
    const tree = createTree(this.$shape.stores.tree, 1, 1);
    return [...super.$iterations(), tree.leaves, tree.branches, tree];
  }
}
