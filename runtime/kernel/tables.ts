// Which table serves which keys.
import { show } from "../core/errors.js";
import type { Shape } from "../core/shape.js";
import type { ValueKind } from "../kinds/value-kind.js";
import { EquivalenceIndex } from "./equivalence-index.js";
import { HashTable } from "./hash-table.js";
import { IndexedTable } from "./indexed-table.js";
import type { Settings } from "./settings.js";
import type { Table } from "./table.js";

export function planTable(keyKind: ValueKind, valueKind: ValueKind): Pick<Shape, "keyKind" | "valueKind" | "Store"> {
  return { keyKind, valueKind, Store: keyKind.isReference ? IndexedTable : HashTable };
}

/** An empty table with room for `count` entries. */
export function createTable(settings: Settings, count: number, operation: string): Table {
  const { keyEquivalence, shape } = settings;
  const table =
    keyEquivalence === undefined
      ? (new shape.Store(settings as never) as Table)
      : new IndexedTable(settings, new EquivalenceIndex(keyEquivalence));
  if (count > 0) table.reserve(count, operation);
  return table;
}

/** Writes every entry of `from` into `to`, which must accept them. */
export function copyEntries(from: Table, to: Table, operation: string): Table {
  for (let slot = from.before(from.end); slot >= 0; slot = from.before(slot)) {
    const key = from.keyAt(slot);
    to.write(to.find(key), key, from.valueAt(slot), operation);
  }
  return to;
}

/** Adds an entry of stored data, where a repeated key means that the data is damaged. */
export function insertOnce(table: Table, key: unknown, value: unknown, operation: string): void {
  const found = table.find(key);
  if (found >= 0) throw new RangeError(`${table.where(operation)} duplicate key ${show(key)}`);
  table.write(found, key, value, operation);
}
