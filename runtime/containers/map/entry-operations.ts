import { sumOf, sumRefusal } from "../../core/sums.js";
import { MUTABLE, permit } from "../../features/keyed/access.js";
import { Keyed } from "../../features/keyed/keyed.js";
import type { OptionalTable } from "../../features/keyed/slots.js";
import type { RecordColumn } from "../../features/records/record-column.js";
import type { KeyInput, OrDefault, SomeFields } from "../../kinds/types.js";
import type { Addend } from "./types.js";

/** Whether the entry in `slot` has this value, as the map would store it. */
export function holdsValue(map: Keyed<unknown>, slot: number, value: unknown): boolean {
  const { valueKind } = map.$shape;
  if (!valueKind.accepts(value)) return false;
  const version = map.$currentVersion();
  const isSame = map.$isSameValue(map.$valueAt(slot), valueKind.normalize(value));
  if (map.$currentVersion() !== version) map.$shape.refuseChange("valueEquivalence");
  return isSame;
}

/** The operations of a map on one entry. Each probes once, and again only if its callback added or removed a key. */
export abstract class EntryOperations<K, V> extends Keyed<K, V> {
  get defaultValue(): OrDefault<V> {
    return this.$default();
  }

  /** @hot @pieces .hasShortValues @spread @keyed @reads @gives value */
  get(key: KeyInput<K>): V | undefined {
    key = this.$shape.captureKey(key);
    const slot = this.$findIn(this.$table, key);
    return slot < 0 ? undefined : (this.$valueIn(this.$table, slot) as V);
  }

  getOrDefault(key: KeyInput<K>, fallback: V): V;
  getOrDefault(key: KeyInput<K>, fallback?: V): OrDefault<V>;
  /** @hot @pieces .hasShortValues @spread @keyed @reads @gives value */
  getOrDefault(key: KeyInput<K>, fallback?: V): unknown {
    key = this.$shape.captureKey(key);
    const slot = this.$findIn(this.$table, key);
    if (slot >= 0) return this.$valueIn(this.$table, slot);
    return fallback === undefined ? this.$default() : fallback;
  }

  /** @hot @spread @keyed @writes @returnsThis @requires updatable @value 1 */
  set(key: KeyInput<K>, value: V): this {
    key = this.$shape.captureKey(key);
    value = this.$shape.captureValue(value);
    const table = this.$table;
    const found = this.$findIn(table, key);
    this.$writeIn(table, found, key, value, "set");
    return this;
  }

  /** @hot @spread @keyed @writes @requires updatable @value 1 @gives value */
  put(key: KeyInput<K>, value: V): OrDefault<V> {
    key = this.$shape.captureKey(key);
    value = this.$shape.captureValue(value);
    const table = this.$table;
    const found = this.$findIn(table, key);
    const previous = this.$valueOrDefaultIn(table, found);
    this.$writeIn(table, found, key, value, "put");
    return previous;
  }

  /** @keyed @writes @requires updatable @value 1 */
  putIfAbsent(key: KeyInput<K>, value: V): OrDefault<V> {
    key = this.$shape.captureKey(key);
    value = this.$shape.captureValue(value);
    const slot = this.$find(key);
    if (slot < 0) this.$write(slot, key, value, "putIfAbsent");
    return this.$valueOrDefaultIn(this.$table, slot);
  }

  /** @hot @spread @keyed @writes @requires updatable @value 1 @gives value */
  getOrInsert(key: KeyInput<K>, value: V): V {
    key = this.$shape.captureKey(key);
    value = this.$shape.captureValue(value);
    const table = this.$table;
    const found = this.$findIn(table, key);
    if (found >= 0) return this.$valueIn(table, found) as V;
    this.$writeIn(table, found, key, value, "getOrInsert");
    return this.$shape.valueKind.normalize(value) as V;
  }

  /** @hot @keyed @writes @callsBack @requires updatable */
  getOrInsertComputed(sought: KeyInput<K>, callback: (key: K) => V): V {
    const key = this.$shape.keyKind.detach(sought) as K;
    this.$shape.checkCallback(callback, "getOrInsertComputed");
    const slot = this.$find(key);
    if (slot >= 0) return this.$valueAt(slot) as V;
    const version = this.$currentVersion();
    const value = this.$shape.captureValue(callback(this.$callbackKey(slot, key, "getOrInsertComputed")));
    this.$write(this.$isStillRight(slot, version) ? slot : this.$find(key), key, value, "getOrInsertComputed");
    return this.$shape.valueKind.normalize(value) as V;
  }

  /** @hot .hasStructs @keyed @writes @returnsThis @fields 1 @requires updatable */
  assign(key: KeyInput<K>, fields: SomeFields<V>): this {
    key = this.$shape.captureKey(key);
    const shape = this.$shape;
    const V = shape.valueKind as RecordColumn;
    if (!shape.hasStructs || typeof fields !== "object" || fields === null) return shape.refuseAssign(fields);
    const mask = V.maskOf(fields);
    const changes = V.merge(V.zero, fields, mask);
    shape.checkValue(changes, "assign");
    const table = this.$table;
    const slot = this.$findIn(table, key);
    if (slot < 0) return this.$refuseAbsent(key);
    this.$replaceIn(table, slot, V.merge(this.$valueIn(table, slot), changes, mask));
    return this;
  }

  replace(key: KeyInput<K>, value: V): OrDefault<V>;
  replace(key: KeyInput<K>, expected: V, value: V): boolean;
  /** @keyed @requires updatable */
  replace(key: KeyInput<K>, ...values: V[]): unknown {
    key = this.$shape.captureKey(key);
    const compares = values.length > 1;
    const first = this.$shape.captureValue(values[0]);
    const value = compares ? this.$shape.captureValue(values[1]) : first;
    const slot = this.$find(key);
    const previous = this.$valueOrDefaultIn(this.$table, slot);
    const matches = slot >= 0 && (!compares || holdsValue(this, slot, first));
    if (matches) this.$write(slot, key, value, "replace");
    return compares ? matches : previous;
  }

  /** Removes a key. Returns its value, else `defaultValue`. */
  remove(key: KeyInput<K>): OrDefault<V>;
  /** Removes a key only if it has `expected`. Returns whether it did. */
  remove(key: KeyInput<K>, expected: V): boolean;
  /** @keyed @requires mutable */
  remove(key: KeyInput<K>, ...expected: V[]): unknown {
    key = this.$shape.captureKey(key);
    const value = this.$shape.captureValue(expected[0]);
    const slot = this.$find(key);
    const previous = this.$valueOrDefaultIn(this.$table, slot);
    const compares = expected.length > 0;
    const matches = slot >= 0 && (!compares || holdsValue(this, slot, value));
    if (matches) this.$removeAt(slot);
    return compares ? matches : previous;
  }

  /** @hot @spread @keyed @writes @requires updatable */
  addValue(key: KeyInput<K>, delta: Addend<V>, initial?: Addend<V>): NonNullable<V> {
    key = this.$shape.captureKey(key);
    const V = this.$shape.valueKind;
    const table = this.$table;
    const found = this.$findIn(table, key);
    const value = found < 0 ? this.$initial(initial) : this.$valueIn(table, found);
    if (!V.canAdd(value, delta)) this.$refuseSum(value, delta);
    const sum = V.add(value, delta);
    this.$writeIn(table, found, key, sum, "addValue");
    return V.normalize(sum) as NonNullable<V>;
  }

  /** @hot @keyed @writes @removes @callsBack @requires updatable */
  compute(sought: KeyInput<K>, callback: (value: OrDefault<V>, key: K) => V | undefined): OrDefault<V> {
    const key = this.$shape.keyKind.detach(sought) as K;
    const slot = this.$find(key);
    const version = this.$currentVersion();
    const value = callback(this.$valueOrDefaultIn(this.$table, slot), this.$callbackKey(slot, key, "compute"));
    return this.$commit(slot, version, key, value, "compute");
  }

  computeIfAbsent(key: KeyInput<K>, callback: (key: K) => V): V;
  computeIfAbsent(key: KeyInput<K>, callback: (key: K) => V | undefined): OrDefault<V>;
  /** @keyed @writes @removes @callsBack @requires updatable */
  computeIfAbsent(sought: KeyInput<K>, callback: (key: K) => V | undefined): unknown {
    const key = this.$shape.keyKind.detach(sought) as K;
    const slot = this.$find(key);
    if (slot >= 0) return this.$valueAt(slot);
    const version = this.$currentVersion();
    const value = callback(this.$callbackKey(slot, key, "computeIfAbsent"));
    return this.$commit(slot, version, key, value, "computeIfAbsent");
  }

  /** @keyed @writes @removes @callsBack @requires updatable */
  computeIfPresent(sought: KeyInput<K>, callback: (value: V, key: K) => V | undefined): OrDefault<V> {
    const key = this.$shape.keyKind.detach(sought) as K;
    const slot = this.$find(key);
    if (slot < 0) return this.$default();
    const version = this.$currentVersion();
    const value = callback(this.$valueAt(slot) as V, this.$keyAt(slot) as K);
    return this.$commit(slot, version, key, value, "computeIfPresent");
  }

  /** @hot @keyed @writes @removes @callsBack @requires updatable */
  merge(sought: KeyInput<K>, value: V, callback: (old: V, given: V) => V | undefined): OrDefault<V> {
    value = this.$shape.captureValue(value);
    const key = this.$shape.keyKind.detach(sought) as K;
    const slot = this.$find(key);
    if (slot < 0) this.$shape.checkValue(value, "merge");
    const version = this.$currentVersion();
    const merged = slot < 0 ? value : callback(this.$valueAt(slot) as V, value);
    return this.$commit(slot, version, key, merged, "merge");
  }

  // For rewritten calls. A fraction is boxed where it shares a variable with `undefined`, so these keep the two apart.

  /** @internal @hot @pieces @spread `get(key) ?? fallback` */
  $getOr(key: K, fallback: unknown): unknown {
    key = this.$shape.captureKey(key);
    const V = this.$shape.valueKind;
    const slot = this.$findIn(this.$table, key);
    if (slot < 0) return fallback;
    if (V.nullable || V.isReference) return this.$valueIn(this.$table, slot) ?? fallback;
    return this.$valueIn(this.$table, slot);
  }

  /** @internal @hot @pieces @spread `get(key)!`. Until a key is absent, the engine compiles nothing for that. */
  $getPresent(key: K): unknown {
    key = this.$shape.captureKey(key);
    const slot = this.$findIn(this.$table, key);
    return slot < 0 ? this.$absent() : this.$valueIn(this.$table, slot);
  }

  /** @internal */
  $absent(): undefined {
    return undefined;
  }

  /**
   * @internal @hot @pieces .hasShortKeys @spread
   * `set(key, (get(key) ?? fallback) + delta)` and its like, for two numbers or bigints.
   */
  $addTo(key: K, fallback: number, delta: number, mode: number): this {
    key = this.$shape.captureKey(key);
    const V = this.$shape.valueKind;
    const table = this.$table;
    const found = this.$findIn(table, key);
    // A present key has a path of its own, which took a fifth off counting in a table of a million.
    if (found >= 0) {
      const old = this.$valueIn(table, found) as number;
      const sum = sumOf(V, old, fallback, delta, mode);
      if (V.plain.isBounded) this.$shape.checkValue(sum, "set");
      // Adding to an object runs the user's code, which can change the map.
      if (V.isReference && Object(old) === old) this.$write(this.$find(key), key, sum, "set");
      else this.$replaceIn(table, found, sum);
    } else {
      this.$write(found, key, fallback + delta, "set");
    }
    return this;
  }

  /** @internal */
  $refuseSum(value: unknown, delta: unknown): never {
    throw sumRefusal(this.$shape, value, delta);
  }

  /** @internal @inline */
  $default(): OrDefault<V> {
    return this.$shape.valueKind.normalize(this.$settings.defaultValue) as OrDefault<V>;
  }

  /** @internal @inline */
  $valueOrDefaultIn(table: OptionalTable, slot: number): OrDefault<V> {
    return slot < 0 ? this.$default() : (this.$valueIn(table, slot) as OrDefault<V>);
  }

  /** @internal @hot What `addValue` adds to for an absent key. */
  $initial(initial: unknown): unknown {
    if (initial === undefined) return this.$default();
    this.$shape.checkValue(initial, "addValue");
    return this.$shape.valueKind.normalize(initial);
  }

  /** @internal @hot The key as the map has or would have it. One that it cannot hold never reaches a callback. */
  $callbackKey(slot: number, key: K, operation: string): K {
    if (slot >= 0) return this.$keyAt(slot) as K;
    if (this.$shape.keyKind.isPooled) return this.$settings.admit(key, operation) as K;
    if (this.$settings.isBounded || !this.$shape.keyKind.accepts(key)) this.$settings.admit(key, operation);
    return this.$shape.keyKind.canonical(key) as K;
  }

  /**
   * @internal @inline Whether what `$find` gave at `version` holds after a callback. The miss for a pooled key does not,
   * since the callback may have staged another.
   */
  $isStillRight(found: number, version: number): boolean {
    return this.$currentVersion() === version && (!this.$shape.keyKind.isPooled || found >= 0);
  }

  /** @internal @hot Stores the result of a callback that was called when `find` had given `found` at `version`. */
  $commit(found: number, version: number, key: K, value: unknown, operation: string): OrDefault<V> {
    const stored = this.$shape.captureValue(value);
    const slot = this.$isStillRight(found, version) ? found : this.$find(key);
    if (value === undefined) {
      this.$drop(slot, operation);
      return this.$default();
    }
    this.$write(slot, key, stored, operation);
    return this.$shape.valueKind.normalize(stored) as OrDefault<V>;
  }

  /** @internal */
  $drop(slot: number, operation: string): void {
    if (slot < 0) return;
    permit(this, operation, MUTABLE);
    this.$removeAt(slot);
  }
}
