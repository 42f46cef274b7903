import { same } from "../core/equality.js";
import type { Table } from "../kernel/table.js";
import { MUTABLE, permit } from "../keyed/access.js";
import { Keyed } from "../keyed/keyed.js";
import type { OrDefault } from "../kinds/types.js";
import type { Addend } from "./types.js";

/** Whether the entry in `slot` has this value, as the map would store it. */
export function holdsValue(table: Table, slot: number, value: unknown): boolean {
  const { valueKind, settings } = table;
  return valueKind.accepts(value) && same(table.valueAt(slot), valueKind.normalize(value), settings.valueEquivalence);
}

/** The operations of a map on one entry. Each probes once, and again only if its callback added or removed a key. */
export abstract class EntryOperations<K, V> extends Keyed<K, V> {
  get defaultValue(): OrDefault<V> {
    return this.$store.settings.defaultValue as OrDefault<V>;
  }

  /** @hot */
  get(key: K): V | undefined {
    const table = this.$store;
    const slot = table.find(key);
    return slot < 0 ? undefined : (table.valueAt(slot) as V);
  }

  getOrDefault(key: K, fallback: V): V;
  getOrDefault(key: K, fallback?: V): OrDefault<V>;
  /** @hot */
  getOrDefault(key: K, fallback?: V): unknown {
    const table = this.$store;
    const slot = table.find(key);
    if (slot >= 0) return table.valueAt(slot);
    return fallback === undefined ? this.$default(table) : fallback;
  }

  /** @hot */
  set(key: K, value: V): this {
    const table = this.$store;
    table.write(table.find(key), key, value, "set");
    return this;
  }

  /** @hot */
  put(key: K, value: V): OrDefault<V> {
    const table = this.$store;
    const slot = table.find(key);
    const previous = this.$valueOrDefault(table, slot);
    table.write(slot, key, value, "put");
    return previous;
  }

  putIfAbsent(key: K, value: V): OrDefault<V> {
    const table = this.$store;
    const slot = table.find(key);
    if (slot < 0) table.write(slot, key, value, "putIfAbsent");
    return this.$valueOrDefault(table, slot);
  }

  /** @hot */
  getOrInsert(key: K, value: V): V {
    const table = this.$store;
    const slot = table.find(key);
    const filled = slot < 0 ? table.write(slot, key, value, "getOrInsert") : slot;
    return table.valueAt(filled) as V;
  }

  getOrInsertComputed(key: K, callback: (key: K) => V): V {
    const table = this.$store;
    table.checkCallback(callback, "getOrInsertComputed");
    let slot = table.find(key);
    if (slot < 0) {
      const version = table.version;
      const value = callback(this.$callbackKey(table, slot, key, "getOrInsertComputed"));
      slot = table.write(table.version === version ? slot : table.find(key), key, value, "getOrInsertComputed");
    }
    return table.valueAt(slot) as V;
  }

  replace(key: K, value: V): OrDefault<V>;
  replace(key: K, expected: V, value: V): boolean;
  replace(key: K, ...values: V[]): unknown {
    const table = this.$store;
    const slot = table.find(key);
    const previous = this.$valueOrDefault(table, slot);
    const compares = values.length > 1;
    const matches = slot >= 0 && (!compares || holdsValue(table, slot, values[0]));
    if (matches) table.write(slot, key, values[compares ? 1 : 0], "replace");
    return compares ? matches : previous;
  }

  /** Removes a key. Returns its value, else `defaultValue`. */
  remove(key: K): OrDefault<V>;
  /** Removes a key only if it has `expected`. Returns whether it did. */
  remove(key: K, expected: V): boolean;
  remove(key: K, ...expected: V[]): unknown {
    const table = this.$store;
    const slot = table.find(key);
    const previous = this.$valueOrDefault(table, slot);
    const compares = expected.length > 0;
    const matches = slot >= 0 && (!compares || holdsValue(table, slot, expected[0]));
    if (matches) table.removeAt(slot);
    return compares ? matches : previous;
  }

  /** @hot */
  addValue(key: K, delta: Addend<V>, initial?: Addend<V>): NonNullable<V> {
    const table = this.$store;
    const V = table.valueKind;
    const slot = table.find(key);
    const value = slot < 0 && initial !== undefined ? this.$initial(table, initial) : this.$valueOrDefault(table, slot);
    if (!V.canAdd(value, delta)) table.refuseSum(value, delta);
    const sum = V.add(value, delta);
    table.write(slot, key, sum, "addValue");
    return V.normalize(sum) as NonNullable<V>;
  }

  /** @hot */
  compute(key: K, callback: (value: OrDefault<V>, key: K) => V | undefined): OrDefault<V> {
    const table = this.$store;
    const slot = table.find(key);
    const version = table.version;
    const value = callback(this.$valueOrDefault(table, slot), this.$callbackKey(table, slot, key, "compute"));
    return this.$commit(table, slot, version, key, value, "compute");
  }

  computeIfAbsent(key: K, callback: (key: K) => V): V;
  computeIfAbsent(key: K, callback: (key: K) => V | undefined): OrDefault<V>;
  computeIfAbsent(key: K, callback: (key: K) => V | undefined): unknown {
    const table = this.$store;
    const slot = table.find(key);
    if (slot >= 0) return table.valueAt(slot);
    const version = table.version;
    const value = callback(this.$callbackKey(table, slot, key, "computeIfAbsent"));
    return this.$commit(table, slot, version, key, value, "computeIfAbsent");
  }

  computeIfPresent(key: K, callback: (value: V, key: K) => V | undefined): OrDefault<V> {
    const table = this.$store;
    const slot = table.find(key);
    if (slot < 0) return this.$default(table);
    const version = table.version;
    const value = callback(table.valueAt(slot) as V, table.keyAt(slot) as K);
    return this.$commit(table, slot, version, key, value, "computeIfPresent");
  }

  /** @hot */
  merge(key: K, value: V, callback: (old: V, given: V) => V | undefined): OrDefault<V> {
    const table = this.$store;
    const slot = table.find(key);
    if (slot < 0) table.checkValue(value, "merge");
    const version = table.version;
    const merged = slot < 0 ? value : callback(table.valueAt(slot) as V, value);
    return this.$commit(table, slot, version, key, merged, "merge");
  }

  /** @internal @inline */
  $default(table: Table): OrDefault<V> {
    return table.valueKind.normalize(table.settings.defaultValue) as OrDefault<V>;
  }

  /** @internal @inline */
  $valueOrDefault(table: Table, slot: number): OrDefault<V> {
    return slot < 0 ? this.$default(table) : (table.valueAt(slot) as OrDefault<V>);
  }

  /** @internal @inline */
  $initial(table: Table, initial: unknown): unknown {
    table.checkValue(initial, "addValue");
    return table.valueKind.normalize(initial);
  }

  /** @internal @inline The key as the map has or would have it. One that it cannot hold never reaches a callback. */
  $callbackKey(table: Table, slot: number, key: K, operation: string): K {
    return (slot < 0 ? table.admit(key, operation) : table.keyAt(slot)) as K;
  }

  /** @internal @inline Stores the result of a callback that was called when `find` had given `found` at `version`. */
  $commit(table: Table, found: number, version: number, key: K, value: unknown, operation: string): OrDefault<V> {
    const slot = table.version === version ? found : table.find(key);
    if (value === undefined) {
      this.$drop(slot, operation);
      return this.$default(table);
    }
    table.write(slot, key, value, operation);
    return table.valueKind.normalize(value) as OrDefault<V>;
  }

  /** @internal */
  $drop(slot: number, operation: string): void {
    if (slot < 0) return;
    permit(this, operation, MUTABLE);
    this.$store.removeAt(slot);
  }
}
