import { same } from "../core/equality.js";
import { NO_SLOT, type Table } from "../kernel/table.js";
import { Walk } from "../kernel/walk.js";
import type { Keyed } from "../keyed/keyed.js";
import type { MapView } from "../keyed/types.js";
import { TableView } from "../keyed/view.js";
import { holdsValue } from "./entry-operations.js";

/** The first slot that has this value, or `NO_SLOT`. */
export function findValue(table: Table, value: unknown): number {
  for (const walk = new Walk(table); walk.step(); ) {
    if (holdsValue(table, walk.position, value)) return walk.position;
  }
  return NO_SLOT;
}

/** Unlike a key, one value can match many entries. */
class ValueView<V> extends TableView<V> {
  override removeAll(items: Iterable<V>): boolean {
    return this.owner.$removeWhere("removeAll", this.matcher([...this.owner.$items(items, "removeAll")]));
  }

  protected override matcher(items: unknown[]): (slot: number) => boolean {
    const { valueKind, settings } = this.owner.$store;
    const { valueEquivalence } = settings;
    const values = items.filter((item) => valueKind.accepts(item)).map((item) => valueKind.normalize(item));
    if (valueEquivalence !== undefined) {
      return (slot) => values.some((value) => same(this.read(slot), value, valueEquivalence));
    }
    const distinct = new Set(values);
    return (slot) => distinct.has(this.read(slot));
  }
}

export function valueView<V>(owner: Keyed<unknown>): MapView<V> {
  const table = owner.$store;
  return new ValueView(
    owner,
    (slot) => table.valueAt(slot),
    (value) => findValue(table, value),
  );
}

export function entryView<K, V>(owner: Keyed<unknown>): MapView<[K, V]> {
  const table = owner.$store;
  return new TableView(
    owner,
    (slot) => [table.keyAt(slot), table.valueAt(slot)],
    (entry) => {
      if (!Array.isArray(entry)) return NO_SLOT;
      const slot = table.find(entry[0]);
      return slot >= 0 && holdsValue(table, slot, entry[1]) ? slot : NO_SLOT;
    },
  );
}
