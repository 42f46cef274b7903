import { pairReaders } from "../../core/arrays.js";
import { printItems } from "../../core/container.js";
import type { Descriptor } from "../../core/descriptor.js";
import type { Equivalence } from "../../core/equality.js";
import { isOriginal } from "../../core/guards.js";
import { ENTRIES, type IteratorOf, KEYS } from "../../core/iteration.js";
import { jsonItems } from "../../core/json.js";
import {
  createAttached,
  createEmpty,
  createFactory,
  createImmutable,
  createUpdatable,
} from "../../features/keyed/creators.js";
import { Cursor } from "../../features/keyed/cursor.js";
import { describeKeyed } from "../../features/keyed/descriptor.js";
import { share } from "../../features/keyed/sharing.js";
import { keyedFromBytes } from "../../features/keyed/snapshot.js";
import type { MapView } from "../../features/keyed/types.js";
import { keyView } from "../../features/keyed/view.js";
import type { ArrayInput, ArrayOf, JsonOf, KeyInput, Marks } from "../../kinds/types.js";
import { HashTable } from "../../storage/hash/hash-table.js";
import { NO_SLOT } from "../../storage/table/table.js";
import { EntryOperations } from "./entry-operations.js";
import type {
  Entries,
  MapCursor,
  PrimMapFactory,
  PrimMapHandle,
  PrimMapOptions,
  ReadonlyPrimMap,
  UpdatablePrimMap,
} from "./types.js";
import { entryView, findValue, valueView } from "./views.js";

/** A hash map over typed arrays, with the behaviour of `Map` except for order and for changes during iteration. */
export class PrimMap<K, V> extends EntryOperations<K, V> implements UpdatablePrimMap<K, V> {
  /** @internal */
  static override readonly $descriptor: Descriptor = describeKeyed(PrimMap, HashTable, {
    name: "PrimMap",
    parameters: [
      { option: "key", role: "key" },
      { option: "value", role: "value" },
    ],
    ordered: false,
    rewrites: ["forOf", "forEach", "collect", "read", "update", "tupleKey", "record"],
    links: {},
  });

  declare readonly __primmap: Marks<"PrimMap", K, V>;

  constructor(source: ReadonlyPrimMap<K, V>, options?: PrimMapOptions<K, V>);
  constructor(entries: Entries<K, V> | null | undefined, options?: PrimMapOptions<K, V>);
  constructor(options?: PrimMapOptions<K, V>);
  constructor(source?: unknown, options?: unknown) {
    super(source, options);
  }

  /** A map of `keys[i]` to `values[i]`. Where a key repeats, its last value wins. */
  static fromArrays<K, V>(
    keys: ArrayInput<NoInfer<K>>,
    values: ArrayInput<NoInfer<V>>,
    options?: PrimMapOptions<K, V>,
  ): PrimMap<K, V> {
    const map = createEmpty(this, options, "fromArrays");
    const [keyReader, valueReader] = pairReaders(map.$shape, keys, values);
    for (let index = 0; index < valueReader.count; index++) {
      const key = keyReader.at(index);
      const value = valueReader.at(index);
      map.$write(map.$find(key), key, value, "fromArrays");
    }
    return map as PrimMap<K, V>;
  }

  /** Reads what `toJSON` returned, or its JSON text. */
  static fromJSON<K, V>(json: unknown, options?: PrimMapOptions<K, V>): PrimMap<K, V> {
    const map = createEmpty(this, options, "fromJSON");
    const { keyKind, valueKind } = map.$shape;
    const where = map.$shape.where("fromJSON");
    for (const [index, pair] of jsonItems(where, json).entries()) {
      if (!Array.isArray(pair) || pair.length !== 2) {
        throw new TypeError(`${where} item ${index} is not a [key, value] pair`);
      }
      map.$insertOnce(keyKind.fromJSON(pair[0]), valueKind.fromJSON(pair[1]), "fromJSON");
    }
    return map as PrimMap<K, V>;
  }

  /** Reads what `toBytes` returned. */
  static fromBytes<K, V>(bytes: Uint8Array, options?: PrimMapOptions<K, V>): PrimMap<K, V> {
    return keyedFromBytes(createEmpty(this, options, "fromBytes"), bytes);
  }

  /** The items in an array for each key that `keyOf` gives, as `Map.groupBy` makes them. */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: PrimMapOptions<K, NoInfer<T>[]>,
  ): PrimMap<K, T[]> {
    const map = createEmpty(this, options, "groupBy") as PrimMap<K, T[]>;
    map.$group(map.$items(items, "groupBy") as Iterable<T>, keyOf);
    return map;
  }

  /** An immutable map on the memory of a handle from `share`, in constant time. */
  static attach<K, V>(handle: PrimMapHandle<K, V>, options?: PrimMapOptions<K, V>): ReadonlyPrimMap<K, V> {
    return createAttached(this, handle, options);
  }

  /** A map that refuses to remove single entries. */
  static updatable<K, V>(source: ReadonlyPrimMap<K, V>, options?: PrimMapOptions<K, V>): UpdatablePrimMap<K, V>;
  static updatable<K, V>(entries?: Entries<K, V> | null, options?: PrimMapOptions<K, V>): UpdatablePrimMap<K, V>;
  static updatable<K, V>(options: PrimMapOptions<K, V>): UpdatablePrimMap<K, V>;
  static updatable(source?: unknown, options?: unknown): unknown {
    return createUpdatable(this, source, options);
  }

  /** A map that refuses every change. */
  static immutable<K, V>(source: ReadonlyPrimMap<K, V>, options?: PrimMapOptions<K, V>): ReadonlyPrimMap<K, V>;
  static immutable<K, V>(entries: Entries<K, V>, options?: PrimMapOptions<K, V>): ReadonlyPrimMap<K, V>;
  static immutable(entries: unknown, options?: unknown): unknown {
    return createImmutable(this, entries, options);
  }

  /** An immutable, specialized recipe for maps, to hand to generic code. */
  static factory<K, V>(options?: PrimMapOptions<K, V>): PrimMapFactory<K, V> {
    return createFactory(this, options);
  }

  get valueEquivalence(): Equivalence<NonNullable<V>> | undefined {
    return this.$settings.valueEquivalence;
  }

  /** @hot @iterates entries */
  [Symbol.iterator](): IteratorOf<[K, V]> {
    return this.$iterate(ENTRIES) as never;
  }

  containsValue(value: V): boolean {
    return findValue(this, value) >= 0;
  }

  equals(other: ReadonlyMap<unknown, unknown>): boolean {
    if (other === this) return true;
    if (typeof other?.get !== "function" || other.size !== this.size) return false;
    // Each side is asked for the other's keys, since they may round or compare keys differently.
    for (const key of other.keys()) if (this.$find(key) < 0) return false;
    return this.$matchesAll((value, key) => other.has(key) && this.$isSameValue(value, other.get(key)));
  }

  /** @requires updatable */
  setAll(entries: Iterable<readonly [KeyInput<K>, V]>): this {
    this.$addAtomically("setAll", (staged) => {
      for (const item of this.$items(entries, "setAll")) {
        const pair = this.$pair(item, "setAll");
        const key = this.$shape.captureKey(pair[0]);
        const value = this.$shape.captureValue(pair[1]);
        staged.$write(staged.$find(key), key, value, "setAll");
      }
    });
    return this;
  }

  /** @requires updatable */
  replaceAll(callback: (value: V, key: K) => V): void {
    this.$shape.checkCallback(callback, "replaceAll");
    for (const iterator = this.$iterate(KEYS); iterator.advance(); ) {
      const given = callback(this.$valueAt(iterator.slot) as V, this.$keyAt(iterator.slot) as K);
      const value = this.$shape.captureValue(given);
      const slot = iterator.current();
      if (slot !== NO_SLOT) this.$write(slot, undefined, value, "replaceAll");
    }
  }

  keyView(): MapView<K> {
    return keyView(this);
  }

  valueView(): MapView<V> {
    return valueView(this);
  }

  entryView(): MapView<[K, V]> {
    return entryView(this);
  }

  cursor(): MapCursor<K, V> {
    return new Cursor(this);
  }

  keyAt(token: number): K {
    return this.$keyAt(this.$slot(token, "keyAt")) as K;
  }

  /** @requires updatable */
  setValueAt(token: number, value: V): void {
    value = this.$shape.captureValue(value);
    this.$write(this.$slot(token, "setValueAt"), undefined, value, "setValueAt");
  }

  toArrays(): { keys: ArrayOf<K>; values: ArrayOf<V> } {
    const { keyKind, valueKind } = this.$shape;
    return {
      keys: this.$column(keyKind, (slot) => this.$keyAt(slot)) as ArrayOf<K>,
      values: this.$column(valueKind, (slot) => this.$valueAt(slot)) as ArrayOf<V>,
    };
  }

  toJSON(): [JsonOf<K>, JsonOf<V>][] {
    const { keyKind, valueKind } = this.$shape;
    return Array.from(this.$contents(), ([key, value]) => [keyKind.toJSON(key), valueKind.toJSON(value)]) as never;
  }

  share(): PrimMapHandle<K, V> {
    return share(this) as never;
  }

  clone(): PrimMap<K, V> {
    return this.$clone();
  }

  /** @internal @inline */
  $pair(item: unknown, operation: string): readonly unknown[] {
    const isObject = typeof item === "object" ? item !== null : typeof item === "function";
    if (!isObject) this.$shape.refuse(operation, item, "a [key, value] pair");
    return item as unknown[];
  }

  /** @internal @hot */
  $addEach(entries: Iterable<unknown>): void {
    for (const item of entries) {
      const entry = this.$pair(item, "constructor");
      this.set(entry[0] as K, entry[1] as V);
    }
  }

  /** @internal @inline */
  $addsPlainly(): boolean {
    return isOriginal(this.set, this.$shape.adderGuard);
  }

  /** @internal @hot */
  $group<T>(items: Iterable<T>, keyOf: (item: T, index: number) => K): void {
    if (!this.$shape.valueKind.isReference) {
      this.$shape.refuseValue("groupBy", []);
      return;
    }
    this.$shape.checkCallback(keyOf, "groupBy");
    let index = 0;
    for (const item of items) {
      const key = this.$shape.captureKey(keyOf(item, index++));
      const slot = this.$find(key);
      if (slot < 0) this.$write(slot, key, [item], "groupBy");
      else (this.$valueAt(slot) as T[]).push(item);
    }
  }

  /** @internal */
  $contents(): Iterable<[K, V]> {
    return super.entries();
  }

  /** @internal */
  $print(format: (value: unknown) => string): string {
    return `(${this.size}) {${printItems(this.$contents(), this.size, ([key, value]) => `${this.$printKey(key, format)} => ${this.$printValue(value, format)}`)}}`;
  }
}
