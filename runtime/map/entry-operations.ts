import { same } from "../core/equality.js";
import { MUTABLE, permit } from "../keyed/access.js";
import { Keyed } from "../keyed/keyed.js";
import { type Carrier, carrier } from "../kinds/scratch.js";
import { show } from "../kinds/show.js";
import type { OrDefault } from "../kinds/types.js";
import type { Addend } from "./types.js";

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

  /** @hot */
  get(key: K): V | undefined {
    const slot = this.$find(key);
    return slot < 0 ? undefined : (this.$valueAt(slot) as V);
  }

  getOrDefault(key: K, fallback: V): V;
  getOrDefault(key: K, fallback?: V): OrDefault<V>;
  /** @hot */
  getOrDefault(key: K, fallback?: V): unknown {
    const slot = this.$find(key);
    if (slot >= 0) return this.$valueAt(slot);
    return fallback === undefined ? this.$default() : fallback;
  }

  /** @hot */
  set(key: K, value: V): this {
    return this.$set(key, this.$shape.valueKind.isBoxed ? this.$carry(value) : value);
  }

  /** @hot */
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

  /** @hot */
  getOrInsert(key: K, value: V): V {
    const slot = this.$find(key);
    const filled = slot < 0 ? this.$write(slot, key, value, "getOrInsert") : slot;
    return this.$valueAt(filled) as V;
  }

  /** @hot */
  getOrInsertComputed(key: K, callback: (key: K) => V): V {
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

  /** @hot */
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
  compute(key: K, callback: (value: OrDefault<V>, key: K) => V | undefined): OrDefault<V> {
    const slot = this.$find(key);
    const version = this.$currentVersion();
    const value = callback(this.$valueOrDefault(slot), this.$callbackKey(slot, key, "compute"));
    return this.$commit(slot, version, key, value, "compute");
  }

  computeIfAbsent(key: K, callback: (key: K) => V): V;
  computeIfAbsent(key: K, callback: (key: K) => V | undefined): OrDefault<V>;
  computeIfAbsent(key: K, callback: (key: K) => V | undefined): unknown {
    const slot = this.$find(key);
    if (slot >= 0) return this.$valueAt(slot);
    const version = this.$currentVersion();
    const value = callback(this.$callbackKey(slot, key, "computeIfAbsent"));
    return this.$commit(slot, version, key, value, "computeIfAbsent");
  }

  computeIfPresent(key: K, callback: (value: V, key: K) => V | undefined): OrDefault<V> {
    const slot = this.$find(key);
    if (slot < 0) return this.$default();
    const version = this.$currentVersion();
    const value = callback(this.$valueAt(slot) as V, this.$keyAt(slot) as K);
    return this.$commit(slot, version, key, value, "computeIfPresent");
  }

  /** @hot */
  merge(key: K, value: V, callback: (old: V, given: V) => V | undefined): OrDefault<V> {
    const slot = this.$find(key);
    if (slot < 0) this.$shape.checkValue(value, "merge");
    const version = this.$currentVersion();
    const merged = slot < 0 ? value : callback(this.$valueAt(slot) as V, value);
    return this.$commit(slot, version, key, merged, "merge");
  }

  // V8 inlines a function of up to 27 bytes of bytecode even where it has no room left for others. `set` and the next
  // three are that small, and a number goes between them and the rest in a carrier, so it is never boxed.

  /** @internal @hot */
  $carry(value: unknown): unknown {
    if (typeof value !== "number") return value;
    carrier.carried = value;
    return carrier;
  }

  /** @internal @hot Whether the next three can stand in for `get`. */
  get $holdsNumbers(): boolean {
    return typeof this.$shape.valueKind.zero === "number";
  }

  /** @internal @hot For a rewritten `get(key) ?? constant`. */
  $getOr(key: K, fallback: number): number {
    return this.$load(key, carrier) ? carrier.carried : fallback;
  }

  /** @internal @hot For a rewritten `get(key)!`. A call that never runs, unlike `undefined`, leaves the result a number. */
  $getPresent(key: K): number | undefined {
    return this.$load(key, carrier) ? carrier.carried : this.$nothing();
  }

  /** @internal */
  $nothing(): undefined {
    return undefined;
  }

  /** @internal @hot Whether the key is present. If so its value, which must be a number, is in `out`. */
  $load(key: K, out: Carrier): boolean {
    const slot = this.$find(key);
    if (slot < 0) return false;
    out.carried = this.$valueAt(slot) as number;
    return true;
  }

  /** @internal @hot */
  $set(key: K, given: unknown): this {
    const value = this.$shape.valueKind.isBoxed ? this.$unload(given) : given;
    this.$write(this.$find(key), key, value, "set");
    return this;
  }

  /** @internal @inline */
  $unload(given: unknown): number {
    if (given !== carrier) this.$shape.refuseValue("set", given);
    return carrier.carried;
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

  /** @internal @inline The key as the map has or would have it. One that it cannot hold never reaches a callback. */
  $callbackKey(slot: number, key: K, operation: string): K {
    if (slot >= 0) return this.$keyAt(slot) as K;
    if (this.$settings.isBounded || !this.$shape.keyKind.accepts(key)) this.$settings.admit(key, operation);
    return this.$shape.keyKind.canonical(key) as K;
  }

  /** @internal @inline Stores the result of a callback that was called when `find` had given `found` at `version`. */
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
