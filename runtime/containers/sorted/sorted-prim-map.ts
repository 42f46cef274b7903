import { pairReaders } from "../../core/arrays.js";
import { printItems } from "../../core/container.js";
import type { Descriptor } from "../../core/descriptor.js";
import { ENTRIES, type IteratorOf } from "../../core/iteration.js";
import { jsonItems } from "../../core/json.js";
import { sumOf, sumRefusal } from "../../core/sums.js";
import type { RecordColumn } from "../../features/records/record-column.js";
import type { ArrayInput, ArrayOf, JsonOf, Marks, OrDefault, SomeFields } from "../../kinds/types.js";
import type { Addend } from "../map/types.js";
import { describeSorted } from "./descriptor.js";
import { createSorted, putOnce, sortedFromBytes } from "./loading.js";
import { SortedKeyed } from "./sorted-keyed.js";
import type { KeyBound, SortedPrimMapOptions } from "./types.js";

/** A `Map` that keeps its keys in rising order, with floor, ranges and rank. It is a B+ tree over typed arrays. */
export class SortedPrimMap<K, V> extends SortedKeyed<K, V> {
  /** @internal */
  static override readonly $descriptor: Descriptor = describeSorted(SortedPrimMap, {
    name: "SortedPrimMap",
    storedAs: "PrimMap",
    parameters: [
      { option: "key", role: "sortable" },
      { option: "value", role: "value" },
    ],
    rewrites: ["forOf", "forEach", "collect", "read", "update", "tupleKey", "record"],
    links: {},
  });

  declare readonly __primmap: Marks<"SortedPrimMap", K, V>;

  constructor(source: SortedPrimMap<K, V>, options?: SortedPrimMapOptions<K, V>);
  constructor(
    entries: Iterable<readonly [NoInfer<K>, NoInfer<V>]> | null | undefined,
    options?: SortedPrimMapOptions<K, V>,
  );
  constructor(options?: SortedPrimMapOptions<K, V>);
  constructor(source?: unknown, options?: unknown) {
    super(source, options);
  }

  /** A map of `keys[i]` to `values[i]`, in linear time if the keys are sorted. Where a key repeats, its last value wins. */
  static fromArrays<K, V>(
    keys: ArrayInput<NoInfer<K>>,
    values: ArrayInput<NoInfer<V>>,
    options?: SortedPrimMapOptions<K, V>,
  ): SortedPrimMap<K, V> {
    const map = createSorted(this, options, "fromArrays");
    const [key, { count, at }] = pairReaders(map.$shape, keys, values);
    map.$reserveFull(count, "fromArrays");
    for (let index = 0; index < count; index++) map.$put(key.at(index), at(index), "fromArrays");
    if (map.$count() * 2 < count && !options?.expectedSize) map.$shrink();
    return map as SortedPrimMap<K, V>;
  }

  /** Reads what `toJSON` of this class or of `PrimMap` returned, or its JSON text. */
  static fromJSON<K, V>(json: unknown, options?: SortedPrimMapOptions<K, V>): SortedPrimMap<K, V> {
    const map = createSorted(this, options, "fromJSON");
    const { keyKind, valueKind } = map.$shape;
    const where = map.$shape.where("fromJSON");
    for (const [index, pair] of jsonItems(where, json).entries()) {
      if (!Array.isArray(pair) || pair.length !== 2) {
        throw new TypeError(`${where} item ${index} is not a [key, value] pair`);
      }
      putOnce(map, keyKind.fromJSON(pair[0]), valueKind.fromJSON(pair[1]), "fromJSON");
    }
    return map as SortedPrimMap<K, V>;
  }

  /** Reads what `toBytes` of this class or of `PrimMap` returned. */
  static fromBytes<K, V>(bytes: Uint8Array, options?: SortedPrimMapOptions<K, V>): SortedPrimMap<K, V> {
    return sortedFromBytes(this, bytes, options);
  }

  /** The items in an array for each key that `keyOf` gives, as `Map.groupBy` makes them. */
  static groupBy<K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: SortedPrimMapOptions<K, NoInfer<T>[]>,
  ): SortedPrimMap<K, T[]> {
    const map = createSorted(this, options, "groupBy");
    if (!map.$shape.valueKind.isReference) map.$shape.refuseValue("groupBy", []);
    map.$shape.checkCallback(keyOf, "groupBy");
    let index = 0;
    for (const item of map.$items(items, "groupBy")) {
      const key = keyOf(item as T, index++);
      const place = map.$find(key);
      if (place < 0) map.$put(key, [item], "groupBy");
      else (map.$valueAt(place) as unknown[]).push(item);
    }
    return map as SortedPrimMap<K, T[]>;
  }

  /** @hot @spread @keyed @reads @gives value */
  get(key: K): V | undefined {
    const place = this.$find(key);
    return place < 0 ? undefined : (this.$valueAt(place) as V);
  }

  /** The key's value, else `fallback`, else the default of the values' kind, such as `0` or `null`. */
  getOrDefault(key: K, fallback: V): V;
  getOrDefault(key: K, fallback?: V): OrDefault<V>;
  /** @hot @spread @keyed @reads @gives value */
  getOrDefault(key: K, fallback?: V): unknown {
    const place = this.$find(key);
    if (place >= 0) return this.$valueAt(place);
    return fallback === undefined ? this.$shape.valueKind.normalize(this.$shape.valueKind.zero) : fallback;
  }

  /** @hot @spread @keyed @writes @returnsThis @value 1 */
  set(key: K, value: V): this {
    value = this.$shape.captureValue(value);
    this.$store(key, value, "set");
    return this;
  }

  /**
   * Overwrites some fields of a struct, or none if one is refused. Throws a `RangeError` if the key is absent.
   * @hot .hasStructs @keyed @writes @returnsThis @fields 1
   */
  assign(key: K, fields: SomeFields<V>): this {
    const shape = this.$shape;
    const V = shape.valueKind as RecordColumn;
    if (!shape.hasStructs || typeof fields !== "object" || fields === null) return shape.refuseAssign(fields);
    const mask = V.maskOf(fields);
    const changes = V.merge(V.zero, fields, mask);
    shape.checkValue(changes, "assign");
    const place = this.$find(key);
    if (place < 0) return this.$refuseAbsent(key);
    const value = V.merge(this.$valueAt(place), changes, mask);
    if (this.$tree === undefined) this.$small.setValue(place, value);
    else this.$tree.leaves.setValue(place, value);
    return this;
  }

  /** The key's value, after setting it to `value` if it was absent. @hot @spread @keyed @writes @value 1 @gives value */
  getOrInsert(key: K, value: V): V {
    value = this.$shape.captureValue(value);
    const V = this.$shape.valueKind;
    const stored = this.$admit(key, "getOrInsert");
    const found = this.$locate(stored);
    if (found >= 0) return this.$valueAt(found) as V;
    this.$shape.checkValue(value, "getOrInsert");
    this.$insert(~found, stored, value, "getOrInsert");
    return V.normalize(value) as V;
  }

  /** The key's value, after setting it to what `callback` returns if it was absent. @hot @keyed @writes @callsBack */
  getOrInsertComputed(key: K, callback: (key: K) => V): V {
    const V = this.$shape.valueKind;
    const stored = this.$admit(key, "getOrInsertComputed");
    this.$shape.checkCallback(callback, "getOrInsertComputed");
    const found = this.$locate(stored);
    if (found >= 0) return this.$valueAt(found) as V;
    const version = this.$version;
    const value = this.$shape.captureValue(callback(this.$order.take(stored) as K));
    this.$shape.checkValue(value, "getOrInsertComputed");
    this.$write(this.$version === version ? found : this.$locate(stored), stored, value, "getOrInsertComputed");
    return V.normalize(value) as V;
  }

  /** Adds `delta` to the key's value, which starts at `initial`, else at zero. Returns the sum. @hot @spread @keyed @writes */
  addValue(key: K, delta: Addend<V>, initial?: Addend<V>): NonNullable<V> {
    const V = this.$shape.valueKind;
    const stored = this.$admit(key, "addValue");
    const found = this.$locate(stored);
    if (found < 0 && initial !== undefined) this.$shape.checkValue(initial, "addValue");
    const zero = V.normalize(V.zero);
    const value = found >= 0 ? this.$valueAt(found) : initial === undefined ? zero : V.normalize(initial);
    if (!V.canAdd(value, delta)) this.$refuseSum(value, delta);
    const sum = V.add(value, delta);
    this.$shape.checkValue(sum, "addValue");
    this.$write(found, stored, sum, "addValue");
    return V.normalize(sum) as NonNullable<V>;
  }

  /** @hot @iterates entries */
  [Symbol.iterator](): IteratorOf<[K, V]> {
    return this.$iterate(ENTRIES);
  }

  /** The entries with `from <= key < to`, upwards. `undefined` is no bound. @hot @iterates entries @loop $rangeLoop */
  range(from?: KeyBound<K>, to?: KeyBound<K>): IteratorOf<[K, V]> {
    return this.$range(from, to, ENTRIES);
  }

  /** The entries with `from <= key < to`, downwards. `undefined` is no bound. @hot @iterates entries @loop $reverseLoop */
  reverseRange(from?: KeyBound<K>, to?: KeyBound<K>): IteratorOf<[K, V]> {
    return this.$reverseRange(from, to, ENTRIES);
  }

  /** Aligned copies of the keys and the values, in rising order of the keys. */
  toArrays(): { keys: ArrayOf<K>; values: ArrayOf<V> } {
    const V = this.$shape.valueKind;
    const column = V.isRecord ? V.create(this.$count()) : new V.ArrayType(this.$count());
    for (let index = 0, chunk = this.$loop(); !chunk.next().done; ) {
      for (let at = chunk.first; at !== 0; at = chunk.after(at)) {
        if (V.isRecord) V.write(column, index++, chunk.item(at));
        else (column as unknown[])[index++] = chunk.item(at);
      }
    }
    const values = V.isRecord ? (V as RecordColumn).toArrays(column, this.$count()) : column;
    return { keys: this.$keyColumn() as ArrayOf<K>, values: values as ArrayOf<V> };
  }

  /** The `[key, value]` pairs, in a form that `JSON.stringify` keeps whole and `fromJSON` reads. */
  toJSON(): [JsonOf<K>, JsonOf<V>][] {
    const { keyKind, valueKind } = this.$shape;
    return Array.from(this.$contents(), ([key, value]) => [keyKind.toJSON(key), valueKind.toJSON(value)]) as never;
  }

  clone(): SortedPrimMap<K, V> {
    return this.$clone();
  }

  // For rewritten calls. A fraction is boxed where it shares a variable with `undefined`, so these keep the two apart.

  /** @internal @hot @spread `get(key) ?? fallback` */
  $getOr(key: K, fallback: unknown): unknown {
    const V = this.$shape.valueKind;
    const place = this.$find(key);
    if (place < 0) return fallback;
    return V.nullable || V.isReference ? (this.$valueAt(place) ?? fallback) : this.$valueAt(place);
  }

  /** @internal @hot @spread `get(key)!`. Until a key is absent, the engine compiles nothing for that. */
  $getPresent(key: K): unknown {
    const place = this.$find(key);
    return place < 0 ? this.$absent() : this.$valueAt(place);
  }

  /** @internal */
  $absent(): undefined {
    return undefined;
  }

  /** @internal @hot @spread `set(key, (get(key) ?? fallback) + delta)` and its like, for two numbers or bigints. */
  $addTo(key: K, fallback: number, delta: number, mode: number): this {
    const V = this.$shape.valueKind;
    const stored = this.$admit(key, "set");
    const found = this.$locate(stored);
    const version = this.$version;
    const sum = found < 0 ? fallback + delta : sumOf(V, this.$valueAt(found) as number, fallback, delta, mode);
    this.$shape.checkValue(sum, "set");
    // Adding to an object runs the user's code, which can change the map.
    this.$write(V.isReference && this.$version !== version ? this.$locate(stored) : found, stored, sum, "set");
    return this;
  }

  /** @internal */
  $refuseSum(value: unknown, delta: unknown): never {
    throw sumRefusal(this.$shape, value, delta);
  }

  /** @internal @hot Adds through `set`, as the built-in collections do. */
  $addFrom(entries: Iterable<unknown>): void {
    for (const entry of entries as Iterable<[K, V]>) {
      if (Object(entry) !== entry) this.$shape.refuse("constructor", entry, "a [key, value] pair");
      const key = entry[0];
      const value = entry[1];
      this.set(key, value);
    }
  }

  /** @internal @hot @inline */
  $contents(): Iterable<[K, V]> {
    return this.$iterate(ENTRIES);
  }

  /** @internal */
  $print(format: (value: unknown) => string): string {
    const entry = ([key, value]: [K, V]): string =>
      `${this.$printKey(key, format)} => ${this.$printValue(value, format)}`;
    return `(${this.$count()}) {${printItems(this.$contents(), this.$count(), entry)}}`;
  }
}
