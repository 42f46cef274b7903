import type { Equivalence } from "../../core/equality.js";
import type { IteratorOf } from "../../core/iteration.js";
import type {
  ReadonlyKeyed,
  ReadonlyMapView,
  TableOptions,
  UpdatableKeyed,
  UpdatableMapView,
} from "../../features/keyed/types.js";
import type { ArrayOf, JsonOf, KeyInput, Kind, Marks, OrDefault, SomeFields } from "../../kinds/types.js";
import type { PrimMap } from "./prim-map.js";

/** The options of a map. They are checked at construction. */
export interface PrimMapOptions<K, V> extends TableOptions<NoInfer<K>> {
  /** The kind of the keys, in the explicit form. Give `value` with it. */
  readonly key?: Kind<K> | undefined;
  /** The kind of the values, in the explicit form. Give `key` with it. */
  readonly value?: Kind<V> | undefined;
  /** What stands for an absent value: `0`, `0n`, `false`, `null` or `undefined` unless given. */
  readonly defaultValue?: NoInfer<V> | undefined;
  /** Custom equality of values, wherever a method compares them. */
  readonly valueEquivalence?: Equivalence<NonNullable<NoInfer<V>>> | undefined;
}

/** Entries never decide a map's kinds: `[[1, 2]]` does not say whether 1 is an int32. */
export type Entries<K, V> = Iterable<readonly [NoInfer<KeyInput<K>>, NoInfer<V>]>;

/** What `addValue` adds. It is `never` unless the values are numeric. */
export type Addend<V> = V & (number | bigint);

export interface ReadonlyMapCursor<K, V> {
  /** Moves to the next entry, or the first. Returns false after the last. */
  moveNext(): boolean;
  key(): K;
  value(): V;
  /** Calls `callback` on each entry after the current one. */
  forEachForward(callback: (value: V, key: K) => void): void;
}

export interface UpdatableMapCursor<K, V> extends ReadonlyMapCursor<K, V> {
  setValue(value: V): void;
}

export interface MapCursor<K, V> extends UpdatableMapCursor<K, V> {
  /** Removes the current entry. The cursor is then on none until `moveNext`. */
  remove(): void;
}

/** The reads of a `PrimMap`. */
export interface ReadonlyPrimMap<K, V> extends ReadonlyKeyed<K> {
  /** Exists only in types. */
  readonly __primmap: Marks<"PrimMap", K, V>;
  /** What stands for an absent value. */
  readonly defaultValue: OrDefault<V>;
  /** The option of that name. */
  readonly valueEquivalence: Equivalence<NonNullable<V>> | undefined;
  get(key: KeyInput<K>): V | undefined;
  /** The key's value, else `fallback`, else `defaultValue`. */
  getOrDefault(key: KeyInput<K>, fallback: V): V;
  getOrDefault(key: KeyInput<K>, fallback?: V): OrDefault<V>;
  containsValue(value: V): boolean;
  /** Whether another map of any class has the same entries. */
  equals(other: ReadonlyMap<unknown, unknown>): boolean;
  forEach(callback: (value: V, key: K, map: this) => void, thisArg?: unknown): void;
  /** Calls `test` on entries until it returns false. Returns whether it reached the end. */
  forEachWhile(test: (value: V, key: K) => boolean): boolean;
  keys(): IteratorOf<K>;
  values(): IteratorOf<V>;
  entries(): IteratorOf<[K, V]>;
  [Symbol.iterator](): IteratorOf<[K, V]>;
  /** A live view of the keys. */
  keyView(): ReadonlyMapView<K>;
  /** A live view of the values. */
  valueView(): ReadonlyMapView<V>;
  /** A live view of the `[key, value]` pairs. */
  entryView(): ReadonlyMapView<[K, V]>;
  /** A cursor that starts before the first entry. */
  cursor(): ReadonlyMapCursor<K, V>;
  /** The key of a token's entry. */
  keyAt(token: number): K;
  /** The value of a token's entry. */
  valueAt(token: number): V;
  /** Aligned copies of the keys and the values, in iteration order. */
  toArrays(): { keys: ArrayOf<K>; values: ArrayOf<V> };
  /** The `[key, value]` pairs, in a form that `JSON.stringify` keeps whole and `PrimMap.fromJSON` reads. */
  toJSON(): [JsonOf<K>, JsonOf<V>][];
  /**
   * Copies the map into shared memory, and returns a handle for `postMessage` or `workerData`. Needs primitive kinds.
   */
  share(): PrimMapHandle<K, V>;
  /** A mutable copy with the same options. */
  clone(): PrimMap<K, V>;
}

/** A `PrimMap` that cannot remove single entries. */
export interface UpdatablePrimMap<K, V> extends ReadonlyPrimMap<K, V>, UpdatableKeyed {
  set(key: KeyInput<K>, value: V): this;
  /** Overwrites some fields of a struct, or none if one is refused. Throws a `RangeError` if the key is absent. */
  assign(key: KeyInput<K>, fields: SomeFields<V>): this;
  /** The key's value, after setting it to `value` if it was absent. */
  getOrInsert(key: KeyInput<K>, value: V): V;
  /** The key's value, after setting it to what `callback` returns if it was absent. */
  getOrInsertComputed(key: KeyInput<K>, callback: (key: K) => V): V;
  /** Sets a value. Returns the previous one, else `defaultValue`. */
  put(key: KeyInput<K>, value: V): OrDefault<V>;
  /** Sets a value only if the key is absent. Returns the previous one, else `defaultValue`. */
  putIfAbsent(key: KeyInput<K>, value: V): OrDefault<V>;
  /** Sets a value only if the key is present. Returns the previous one, else `defaultValue`. */
  replace(key: KeyInput<K>, value: V): OrDefault<V>;
  /** Sets a value only if the key has `expected`. Returns whether it did. */
  replace(key: KeyInput<K>, expected: V, value: V): boolean;
  /** Adds `delta` to the key's value, which starts at `initial`, else `defaultValue`. Returns the sum. */
  addValue(key: KeyInput<K>, delta: Addend<V>, initial?: Addend<V>): NonNullable<V>;
  /**
   * Stores what `callback` makes of the value, or of `defaultValue`; `undefined` removes the key. Returns the new
   * value.
   */
  compute(key: KeyInput<K>, callback: (value: OrDefault<V>, key: K) => V | undefined): OrDefault<V>;
  /** If the key is absent, stores what `callback` returns, unless that is `undefined`. Returns the key's value. */
  computeIfAbsent(key: KeyInput<K>, callback: (key: K) => V): V;
  computeIfAbsent(key: KeyInput<K>, callback: (key: K) => V | undefined): OrDefault<V>;
  /** As `compute`, but only if the key is present. */
  computeIfPresent(key: KeyInput<K>, callback: (value: V, key: K) => V | undefined): OrDefault<V>;
  /** Stores `value` if the key is absent, else what `callback` makes of both; `undefined` removes the key. */
  merge(key: KeyInput<K>, value: V, callback: (old: V, given: V) => V | undefined): OrDefault<V>;
  /** Sets every entry, or none if one is refused. */
  setAll(entries: Iterable<readonly [KeyInput<K>, V]>): this;
  /** Replaces each value with what `callback` returns. */
  replaceAll(callback: (value: V, key: K) => V): void;
  /** Sets the value of a token's entry. */
  setValueAt(token: number, value: V): void;
  keyView(): UpdatableMapView<K>;
  valueView(): UpdatableMapView<V>;
  entryView(): UpdatableMapView<[K, V]>;
  cursor(): UpdatableMapCursor<K, V>;
}

/** An immutable recipe for maps of given kinds and options, to hand to generic code. */
export interface PrimMapFactory<K, V, Made = PrimMap<K, V>> {
  /** Exists only in types. */
  readonly __primmap: Marks<"PrimMap", K, V>;
  readonly options: PrimMapOptions<K, V>;
  /** A factory with these options changed. */
  with(options: PrimMapOptions<K, V>): PrimMapFactory<K, V, Made>;
  create(entries?: Iterable<readonly [KeyInput<K>, V]>): Made;
  updatable(entries?: Iterable<readonly [KeyInput<K>, V]>): UpdatablePrimMap<K, V>;
  immutable(entries: Iterable<readonly [KeyInput<K>, V]>): ReadonlyPrimMap<K, V>;
}

/** What `share` returns and `PrimMap.attach` takes. It survives structured cloning, and is otherwise opaque. */
export interface PrimMapHandle<K, V> {
  /** Exists only in types. */
  readonly __primmap: Marks<"PrimMap", K, V>;
}
