import { Container } from "../core/container.js";
import { type Equivalence, hashOf, mix } from "../core/equality.js";
import { checkCount, isIterable, isOptions, show } from "../core/errors.js";
import type { ContainerClass } from "../core/shape.js";
import { type IteratorOf, iterate } from "../core/steps.js";
import { settingsOf } from "../kernel/settings.js";
import { NO_SLOT, Table } from "../kernel/table.js";
import { copyEntries, createTable } from "../kernel/tables.js";
import { Walk } from "../kernel/walk.js";
import { highestBit } from "../kinds/bits.js";
import type { ValueKind } from "../kinds/value-kind.js";
import { tableToBytes } from "../snapshot/table.js";
import { type Access, MUTABLE, permit } from "./access.js";
import type { ReadonlyKeyed, UpdatableKeyed } from "./types.js";

/** What the token methods return for no entry. */
export const NO_TOKEN = -1;

/** What maps and sets have in common. A set is a table with no values, whose keys stand in for them. */
export abstract class Keyed<K, V = K> extends Container implements ReadonlyKeyed<K>, UpdatableKeyed {
  /** @internal */
  declare readonly $store: Table;

  constructor(source?: unknown, options?: unknown) {
    super();
    if (source instanceof Table) {
      this.$store = source;
      return;
    }
    const optionsFirst = options === undefined && isOptions(source);
    const given = optionsFirst ? source : options;
    const settings = settingsOf(this.$shapeFor(new.target as unknown as ContainerClass, given), given);
    this.$store = createTable(settings, settings.expectedSize, "constructor");
    if (!optionsFirst && source !== undefined && source !== null) this.$fill(this.$items(source, "constructor"));
  }

  /** @internal Adds a constructor's items through `set` or `add`, as the built-in collections do. */
  abstract $fill(items: Iterable<unknown>): void;

  /** @internal */
  get $access(): Access {
    return MUTABLE;
  }

  /** @hot */
  get size(): number {
    return this.$store.size;
  }

  get isEmpty(): boolean {
    return this.$store.size === 0;
  }

  get capacity(): number {
    return this.$store.limit;
  }

  get byteLength(): number {
    const { keyKind, valueKind, slots } = this.$store;
    return Math.ceil((slots * (keyKind.plain.bits + valueKind.bits + 1)) / 8);
  }

  get keyEquivalence(): Equivalence<NonNullable<K>> | undefined {
    return this.$store.settings.keyEquivalence;
  }

  /** @hot */
  has(key: K): boolean {
    return this.$store.find(key) >= 0;
  }

  /** @hot */
  delete(key: K): boolean {
    const table = this.$store;
    const slot = table.find(key);
    if (slot >= 0) table.removeAt(slot);
    return slot >= 0;
  }

  /** @hot */
  forEach(callback: (value: V, key: K, container: this) => void, thisArg?: unknown): void {
    const table = this.$store;
    table.checkCallback(callback, "forEach");
    // One flat loop that ends with the call, so that a rewritten loop's `break` and `continue` mean what they did.
    for (
      let block = (table.end + 31) & -32, entries = 0, slot = NO_SLOT, version = table.version;
      entries !== 0 || block > table.start;
      version = table.version === version ? version : table.resume(version, slot)
    ) {
      if (entries === 0) {
        block = (block - 32) | 0;
        entries = table.entriesIn(block);
        continue;
      }
      slot = block | highestBit(entries);
      entries ^= 1 << slot;
      callback.call(thisArg, this.$valueAt(table, slot), table.keyAt(slot) as K, this);
    }
  }

  /** Calls `test` on entries until it returns false. Returns whether it reached the end. */
  forEachWhile(test: (value: V, key: K) => boolean): boolean {
    const table = this.$store;
    table.checkCallback(test, "forEachWhile");
    for (const walk = new Walk(table); walk.step(); ) {
      if (!test(this.$valueAt(table, walk.position), table.keyAt(walk.position) as K)) return false;
    }
    return true;
  }

  /** Removes the entries that pass `test`, which sees each entry once. Returns whether any went. */
  removeIf(test: (value: V, key: K) => boolean): boolean {
    const table = this.$store;
    table.checkCallback(test, "removeIf");
    return this.$removeWhere("removeIf", (slot) => test(this.$valueAt(table, slot), table.keyAt(slot) as K));
  }

  keys(): IteratorOf<K> {
    const table = this.$store;
    return iterate(new Walk(table), (slot) => table.keyAt(slot));
  }

  values(): IteratorOf<V> {
    const table = this.$store;
    return iterate(new Walk(table), (slot) => this.$valueAt(table, slot));
  }

  entries(): IteratorOf<[K, V]> {
    const table = this.$store;
    return iterate(new Walk(table), (slot) => [table.keyAt(slot), this.$valueAt(table, slot)]);
  }

  clear(): void {
    this.$store.clear();
  }

  ensureCapacity(count: number): boolean {
    const table = this.$store;
    if (checkCount(`${table.where("ensureCapacity")} the count`, count) <= table.limit) return false;
    table.reserve(count, "ensureCapacity");
    return true;
  }

  shrink(): boolean {
    return this.$store.shrink();
  }

  hashCode(): number {
    const table = this.$store;
    const { keyEquivalence, valueEquivalence } = table.settings;
    let sum = 0;
    for (const walk = new Walk(table); walk.step(); ) {
      const key = mix(hashOf(table.keyAt(walk.position), keyEquivalence) + 1);
      sum = (sum + mix(key + hashOf(table.valueAt(walk.position), valueEquivalence))) | 0;
    }
    return sum;
  }

  firstToken(): number {
    return this.$token(this.$store.before(this.$store.end));
  }

  nextToken(token: number): number {
    return this.$token(this.$store.before(this.$slot(token, "nextToken")));
  }

  tokenOf(key: K): number {
    return this.$token(this.$store.find(key));
  }

  /** The value of a token's entry. */
  valueAt(token: number): V {
    return this.$valueAt(this.$store, this.$slot(token, "valueAt"));
  }

  toBytes(): Uint8Array {
    return tableToBytes(this.$store);
  }

  /** @internal @inline */
  $valueAt(table: Table, slot: number): V {
    return (table.valueKind.bits === 0 ? table.keyAt(slot) : table.valueAt(slot)) as V;
  }

  /** @internal */
  $token(slot: number): number {
    return slot < 0 ? NO_TOKEN : slot - this.$store.start;
  }

  /** @internal */
  $slot(token: number, operation: string): number {
    const table = this.$store;
    if (Number.isInteger(token) && table.isUsed(token + table.start)) return token + table.start;
    throw new RangeError(`${table.where(operation)} token ${show(token)} points at no entry`);
  }

  /** @internal */
  $items(items: unknown, operation: string): Iterable<unknown> {
    if (isIterable(items)) return items;
    throw new TypeError(`${this.$store.where(operation)} ${show(items)} is not iterable`);
  }

  /** @internal */
  $removeWhere(operation: string, test: (slot: number) => boolean): boolean {
    permit(this, operation, MUTABLE);
    const table = this.$store;
    const before = table.size;
    for (const walk = new Walk(table); walk.step(); ) {
      if (test(walk.position) && walk.check()) table.removeAt(walk.position);
    }
    return table.size < before;
  }

  /** @internal A new, mutable container with the same options, and room for `count` entries. */
  $spawn(count: number, operation: string): this {
    const { settings } = this.$store;
    return new settings.shape.Container(createTable(settings, count, operation)) as this;
  }

  /** @internal */
  $clone(): this {
    const copy = this.$spawn(this.$store.size, "clone");
    copyEntries(this.$store, copy.$store, "clone");
    return copy;
  }

  /** @internal Adds all that `gather` writes to a table, or nothing if it throws. Returns whether any key was new. */
  $addAtomically(operation: string, gather: (table: Table) => void): boolean {
    const table = this.$store;
    const staged = createTable(table.settings, 0, operation);
    gather(staged);
    const before = table.size;
    if (staged.size > table.limit) table.reserve(staged.size, operation);
    return copyEntries(staged, table, operation).size > before;
  }

  /** @internal A copy of the keys or the values, in iteration order. */
  $column(kind: ValueKind, read: (slot: number) => unknown): unknown {
    const array = new kind.ArrayType(this.$store.size);
    let index = 0;
    for (const walk = new Walk(this.$store); walk.step(); ) array[index++] = read(walk.position);
    return array;
  }
}
