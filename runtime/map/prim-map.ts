import { printItems } from "../core/container.js";
import { type Equivalence, same } from "../core/equality.js";
import { checkCount, show } from "../core/errors.js";
import { jsonItems } from "../core/json.js";
import type { ContainerClass, Family } from "../core/shape.js";
import type { IteratorOf } from "../core/steps.js";
import type { Table } from "../kernel/table.js";
import { insertOnce, planTable } from "../kernel/tables.js";
import { Walk } from "../kernel/walk.js";
import { createAttached, createEmpty, createFactory, createImmutable, createUpdatable } from "../keyed/build.js";
import { Cursor } from "../keyed/cursor.js";
import type { MapView } from "../keyed/types.js";
import { keyView } from "../keyed/view.js";
import { catalog } from "../kinds/catalog.js";
import type { ArrayInput, ArrayOf, JsonOf, Marks } from "../kinds/types.js";
import { shareTable } from "../snapshot/sharing.js";
import { tableFromBytes } from "../snapshot/table.js";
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

function checkEntry(table: Table, entry: unknown, operation: string): readonly unknown[] {
  if (Object(entry) === entry) return entry as unknown[];
  throw new TypeError(`${table.where(operation)} ${show(entry)} is not a [key, value] pair`);
}

/** A hash map over typed arrays, with the behaviour of `Map` except for order and for changes during iteration. */
export class PrimMap<K, V> extends EntryOperations<K, V> implements UpdatablePrimMap<K, V> {
  /** @internal */
  static override readonly $family: Family = {
    name: "PrimMap",
    Container: PrimMap as unknown as ContainerClass,
    roles: ["key", "value"],
    plan: ([key, value]) => planTable(catalog.get(key)!, catalog.get(value)!),
  };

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
    const table = map.$store;
    const where = table.where("fromArrays");
    if (checkCount(`${where} keys.length`, keys?.length) !== checkCount(`${where} values.length`, values?.length)) {
      throw new RangeError(`${where} there are ${keys.length} keys but ${values.length} values`);
    }
    const { keyKind, valueKind } = table;
    for (let index = 0; index < keys.length; index++) {
      const key = keyKind.fromArray(keys, index);
      table.write(table.find(key), key, valueKind.fromArray(values, index), "fromArrays");
    }
    return map as PrimMap<K, V>;
  }

  /** Reads what `toJSON` returned, or its JSON text. */
  static fromJSON<K, V>(json: unknown, options?: PrimMapOptions<K, V>): PrimMap<K, V> {
    const map = createEmpty(this, options, "fromJSON");
    const table = map.$store;
    const where = table.where("fromJSON");
    for (const [index, pair] of jsonItems(where, json).entries()) {
      if (!Array.isArray(pair) || pair.length !== 2) {
        throw new TypeError(`${where} item ${index} is not a [key, value] pair`);
      }
      insertOnce(table, table.keyKind.fromJSON(pair[0]), table.valueKind.fromJSON(pair[1]), "fromJSON");
    }
    return map as PrimMap<K, V>;
  }

  /** Reads what `toBytes` returned. */
  static fromBytes<K, V>(bytes: Uint8Array, options?: PrimMapOptions<K, V>): PrimMap<K, V> {
    const map = createEmpty(this, options, "fromBytes");
    tableFromBytes(map.$store, bytes);
    return map as PrimMap<K, V>;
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
    return this.$store.settings.valueEquivalence;
  }

  [Symbol.iterator](): IteratorOf<[K, V]> {
    return super.entries();
  }

  containsValue(value: V): boolean {
    return findValue(this.$store, value) >= 0;
  }

  equals(other: ReadonlyMap<unknown, unknown>): boolean {
    if (typeof other?.get !== "function" || other.size !== this.size) return false;
    const table = this.$store;
    // Each side is asked for the other's keys, since they may round or compare keys differently.
    for (const key of other.keys()) if (table.find(key) < 0) return false;
    return this.forEachWhile((value, key) => other.has(key) && same(value, other.get(key), this.valueEquivalence));
  }

  setAll(entries: Iterable<readonly [K, V]>): this {
    this.$addAtomically("setAll", (table) => {
      for (const item of this.$items(entries, "setAll")) {
        const { 0: key, 1: value } = checkEntry(table, item, "setAll");
        table.write(table.find(key), key, value, "setAll");
      }
    });
    return this;
  }

  replaceAll(callback: (value: V, key: K) => V): void {
    const table = this.$store;
    table.checkCallback(callback, "replaceAll");
    for (const walk = new Walk(table); walk.step(); ) {
      const value = callback(table.valueAt(walk.position) as V, table.keyAt(walk.position) as K);
      if (walk.check()) table.write(walk.position, undefined, value, "replaceAll");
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
    return this.$store.keyAt(this.$slot(token, "keyAt")) as K;
  }

  setValueAt(token: number, value: V): void {
    this.$store.write(this.$slot(token, "setValueAt"), undefined, value, "setValueAt");
  }

  toArrays(): { keys: ArrayOf<K>; values: ArrayOf<V> } {
    const table = this.$store;
    return {
      keys: this.$column(table.keyKind, (slot) => table.keyAt(slot)) as ArrayOf<K>,
      values: this.$column(table.valueKind, (slot) => table.valueAt(slot)) as ArrayOf<V>,
    };
  }

  toJSON(): [JsonOf<K>, JsonOf<V>][] {
    const { keyKind, valueKind } = this.$store;
    return Array.from(super.entries(), ([key, value]) => [keyKind.toJSON(key), valueKind.toJSON(value)]) as never;
  }

  share(): PrimMapHandle<K, V> {
    return shareTable(this.$store) as never;
  }

  clone(): PrimMap<K, V> {
    return this.$clone();
  }

  /** @internal */
  $fill(entries: Iterable<unknown>): void {
    for (const item of entries) {
      const entry = checkEntry(this.$store, item, "constructor");
      this.set(entry[0] as K, entry[1] as V);
    }
  }

  /** @internal */
  $print(format: (value: unknown) => string): string {
    return `(${this.size}) {${printItems(super.entries(), this.size, (entry) => entry.map((part) => format(part)).join(" => "))}}`;
  }
}
