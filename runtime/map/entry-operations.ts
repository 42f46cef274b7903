import { same } from "../core/equality.js";
import { MUTABLE, permit } from "../keyed/access.js";
import { Keyed } from "../keyed/keyed.js";
import { lastFound } from "../keyed/slots.js";
import { show } from "../kinds/show.js";
import type { OrDefault } from "../kinds/types.js";
import type { Addend } from "./types.js";

/** Takes a number into or out of a call. An argument or a result would be boxed unless the engine inlines the call. */
interface Carrier {
  carried: number;
  /** What `get` gave, if not a number. */
  missing: undefined;
}

/** Whether the entry in `slot` has this value, as the map would store it. */
export function holdsValue(map: Keyed<unknown>, slot: number, value: unknown): boolean {
  const { valueKind } = map.$shape;
  return (
    valueKind.accepts(value) && same(map.$valueAt(slot), valueKind.normalize(value), map.$settings.valueEquivalence)
  );
}

/** The operations of a map on one entry. Each probes once, and again only if its callback added or removed a key. */
export abstract class EntryOperations<K, V> extends Keyed<K, V> {
  get defaultValue(): OrDefault<V> {
    return this.$settings.defaultValue as OrDefault<V>;
  }

  /** @hot @spread key */
  get(key: K): V | undefined {
    const table = this.$table;
    const slot = this.$findIn(table, key);
    if (slot < 0) return undefined;
    this.$noteFound(slot);
    return this.$valueIn(table, slot) as V;
  }

  getOrDefault(key: K, fallback: V): V;
  getOrDefault(key: K, fallback?: V): OrDefault<V>;
  /** @hot @spread key */
  getOrDefault(key: K, fallback?: V): unknown {
    const table = this.$table;
    const slot = this.$findIn(table, key);
    if (slot >= 0) return this.$valueIn(table, slot);
    return fallback === undefined ? this.$default() : fallback;
  }

  /** @hot @spread key */
  set(key: K, value: V): this {
    let found = lastFound.slot;
    if (!this.$isAt(found, key)) found = this.$findNew(key);
    this.$write(found, key, value, "set");
    return this;
  }

  /** @hot @spread key */
  put(key: K, value: V): OrDefault<V> {
    const slot = this.$find(key);
    const previous = this.$valueOrDefault(slot);
    this.$write(slot, key, value, "put");
    return previous;
  }

  putIfAbsent(key: K, value: V): OrDefault<V> {
    const slot = this.$find(key);
    if (slot < 0) this.$write(slot, key, value, "putIfAbsent");
    return this.$valueOrDefault(slot);
  }

  /** @hot @spread key */
  getOrInsert(key: K, value: V): V {
    const slot = this.$find(key);
    const filled = slot < 0 ? this.$write(slot, key, value, "getOrInsert") : slot;
    return this.$valueAt(filled) as V;
  }

  /** @hot */
  getOrInsertComputed(sought: K, callback: (key: K) => V): V {
    const key = this.$shape.keyKind.detach(sought) as K;
    this.$shape.checkCallback(callback, "getOrInsertComputed");
    let slot = this.$find(key);
    if (slot < 0) {
      const version = this.$currentVersion();
      const value = callback(this.$callbackKey(slot, key, "getOrInsertComputed"));
      slot = this.$write(
        this.$currentVersion() === version ? slot : this.$find(key),
        key,
        value,
        "getOrInsertComputed",
      );
    }
    return this.$valueAt(slot) as V;
  }

  replace(key: K, value: V): OrDefault<V>;
  replace(key: K, expected: V, value: V): boolean;
  replace(key: K, ...values: V[]): unknown {
    const slot = this.$find(key);
    const previous = this.$valueOrDefault(slot);
    const compares = values.length > 1;
    const matches = slot >= 0 && (!compares || holdsValue(this, slot, values[0]));
    if (matches) this.$write(slot, key, values[compares ? 1 : 0], "replace");
    return compares ? matches : previous;
  }

  /** Removes a key. Returns its value, else `defaultValue`. */
  remove(key: K): OrDefault<V>;
  /** Removes a key only if it has `expected`. Returns whether it did. */
  remove(key: K, expected: V): boolean;
  remove(key: K, ...expected: V[]): unknown {
    const slot = this.$find(key);
    const previous = this.$valueOrDefault(slot);
    const compares = expected.length > 0;
    const matches = slot >= 0 && (!compares || holdsValue(this, slot, expected[0]));
    if (matches) this.$removeAt(slot);
    return compares ? matches : previous;
  }

  /** @hot @spread key */
  addValue(key: K, delta: Addend<V>, initial?: Addend<V>): NonNullable<V> {
    const V = this.$shape.valueKind;
    const slot = this.$find(key);
    const value = slot < 0 && initial !== undefined ? this.$initial(initial) : this.$valueOrDefault(slot);
    if (!V.canAdd(value, delta)) this.$refuseSum(value, delta);
    const sum = V.add(value, delta);
    this.$write(slot, key, sum, "addValue");
    return V.normalize(sum) as NonNullable<V>;
  }

  /** @hot */
  compute(sought: K, callback: (value: OrDefault<V>, key: K) => V | undefined): OrDefault<V> {
    const key = this.$shape.keyKind.detach(sought) as K;
    const slot = this.$find(key);
    const version = this.$currentVersion();
    const value = callback(this.$valueOrDefault(slot), this.$callbackKey(slot, key, "compute"));
    return this.$commit(slot, version, key, value, "compute");
  }

  computeIfAbsent(key: K, callback: (key: K) => V): V;
  computeIfAbsent(key: K, callback: (key: K) => V | undefined): OrDefault<V>;
  computeIfAbsent(sought: K, callback: (key: K) => V | undefined): unknown {
    const key = this.$shape.keyKind.detach(sought) as K;
    const slot = this.$find(key);
    if (slot >= 0) return this.$valueAt(slot);
    const version = this.$currentVersion();
    const value = callback(this.$callbackKey(slot, key, "computeIfAbsent"));
    return this.$commit(slot, version, key, value, "computeIfAbsent");
  }

  computeIfPresent(sought: K, callback: (value: V, key: K) => V | undefined): OrDefault<V> {
    const key = this.$shape.keyKind.detach(sought) as K;
    const slot = this.$find(key);
    if (slot < 0) return this.$default();
    const version = this.$currentVersion();
    const value = callback(this.$valueAt(slot) as V, this.$keyAt(slot) as K);
    return this.$commit(slot, version, key, value, "computeIfPresent");
  }

  /** @hot */
  merge(sought: K, value: V, callback: (old: V, given: V) => V | undefined): OrDefault<V> {
    const key = this.$shape.keyKind.detach(sought) as K;
    const slot = this.$find(key);
    if (slot < 0) this.$shape.checkValue(value, "merge");
    const version = this.$currentVersion();
    const merged = slot < 0 ? value : callback(this.$valueAt(slot) as V, value);
    return this.$commit(slot, version, key, merged, "merge");
  }

  /** @internal @hot Whether the next three can stand in for `get` and `set`. */
  get $holdsNumbers(): boolean {
    return this.$shape.valueKind.isBoxed;
  }

  /**
   * @internal @hot @spread key
   * For a rewritten `get`: whether the key is present. If so its value is carried.
   */
  $load(key: K, carrier: Carrier): boolean {
    const table = this.$table;
    const slot = this.$findIn(table, key);
    if (slot < 0) {
      carrier.missing = undefined;
      return false;
    }
    this.$noteFound(slot);
    carrier.carried = this.$valueIn(table, slot) as number;
    return true;
  }

  /**
   * @internal @hot @spread key
   * For a rewritten `set`. `given` is the carrier if that has the value, which is then a number.
   */
  $assign(key: K, given: unknown, carrier: Carrier): this {
    const value = carrier.carried;
    const found = this.$findNew(key);
    if (given !== carrier) this.$shape.refuseValue("set", given);
    this.$write(found, key, value, "set");
    return this;
  }

  /**
   * @internal @hot @spread key
   * As `$assign`, after a `get` of the same key. Until one misses, the engine compiles no probe here.
   */
  $reassign(key: K, given: unknown, carrier: Carrier): this {
    const slot = lastFound.slot;
    if (given !== carrier || !this.$isAt(slot, key)) return this.$assign(key, given, carrier);
    const value = carrier.carried;
    this.$shape.checkValue(value, "set");
    this.$setValue(slot, value);
    return this;
  }

  /** @internal */
  $refuseSum(value: unknown, delta: unknown): never {
    const { name, plain } = this.$shape.valueKind;
    const isFraction = typeof delta === "number" && typeof plain.zero === "number";
    const message = `${this.$shape.where("addValue")} cannot add ${show(delta)} to the ${name} ${show(value)}`;
    throw isFraction ? new RangeError(message) : new TypeError(message);
  }

  /** @internal @inline */
  $default(): OrDefault<V> {
    return this.$shape.valueKind.normalize(this.$settings.defaultValue) as OrDefault<V>;
  }

  /** @internal @inline */
  $valueOrDefault(slot: number): OrDefault<V> {
    return slot < 0 ? this.$default() : (this.$valueAt(slot) as OrDefault<V>);
  }

  /** @internal @inline */
  $initial(initial: unknown): unknown {
    this.$shape.checkValue(initial, "addValue");
    return this.$shape.valueKind.normalize(initial);
  }

  /** @internal @hot The key as the map has or would have it. One that it cannot hold never reaches a callback. */
  $callbackKey(slot: number, key: K, operation: string): K {
    if (slot >= 0) return this.$keyAt(slot) as K;
    if (this.$settings.isBounded || !this.$shape.keyKind.accepts(key)) this.$settings.admit(key, operation);
    return this.$shape.keyKind.canonical(key) as K;
  }

  /** @internal @hot Stores the result of a callback that was called when `find` had given `found` at `version`. */
  $commit(found: number, version: number, key: K, value: unknown, operation: string): OrDefault<V> {
    const slot = this.$currentVersion() === version ? found : this.$find(key);
    if (value === undefined) {
      this.$drop(slot, operation);
      return this.$default();
    }
    this.$write(slot, key, value, operation);
    return this.$shape.valueKind.normalize(value) as OrDefault<V>;
  }

  /** @internal */
  $drop(slot: number, operation: string): void {
    if (slot < 0) return;
    permit(this, operation, MUTABLE);
    this.$removeAt(slot);
  }
}
