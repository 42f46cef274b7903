import { same } from "../../core/equality.js";
import { ENTRIES, KEYS, VALUES } from "../../core/iteration.js";
import type { Keyed } from "../../features/keyed/keyed.js";
import type { MapView } from "../../features/keyed/types.js";
import { KeyedView } from "../../features/keyed/view.js";
import { NO_SLOT } from "../../storage/table/table.js";
import { holdsValue } from "./entry-operations.js";

/** The first slot that has this value, or `NO_SLOT`. */
export function findValue(map: Keyed<unknown>, given: unknown): number {
  const value = map.$shape.captureValue(given);
  for (const iterator = map.$iterate(KEYS); iterator.advance(); )
    if (holdsValue(map, iterator.slot, value)) return iterator.slot;
  return NO_SLOT;
}

/** Unlike a key, one value can match many entries. */
class ValueView<V> extends KeyedView<V> {
  override removeAll(items: Iterable<V>): boolean {
    return this.owner.$removeWhere("removeAll", this.matcher(Array.from(this.owner.$items(items, "removeAll"))));
  }

  protected override matcher(items: unknown[]): (slot: number) => boolean {
    const { owner } = this;
    const { valueKind } = owner.$shape;
    const { valueEquivalence } = owner.$settings;
    const values = items
      .map((item) => owner.$shape.captureValue(item))
      .filter((item) => valueKind.accepts(item))
      .map((item) => valueKind.normalize(item));
    if (valueEquivalence !== undefined) {
      return (slot) => values.some((value) => same(owner.$valueAt(slot), value, valueEquivalence));
    }
    const identify = (value: unknown): unknown => (valueKind.isRecord ? String(Object.values(value!)) : value);
    const distinct = new Set(values.map(identify));
    return (slot) => distinct.has(identify(owner.$valueAt(slot)));
  }
}

export function valueView<V>(owner: Keyed<unknown>): MapView<V> {
  return new ValueView(owner, VALUES, (value) => findValue(owner, value));
}

export function entryView<K, V>(owner: Keyed<unknown>): MapView<[K, V]> {
  return new KeyedView(owner, ENTRIES, (entry) => {
    if (!Array.isArray(entry)) return NO_SLOT;
    const key = owner.$shape.captureKey(entry[0]);
    const value = owner.$shape.captureValue(entry[1]);
    const slot = owner.$find(key);
    return slot >= 0 && holdsValue(owner, slot, value) ? slot : NO_SLOT;
  });
}
