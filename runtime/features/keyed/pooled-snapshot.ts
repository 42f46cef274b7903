// Snapshots of maps and sets with pooled keys: a column of their lengths, one of all their items, and one of values.

import { KEYS } from "../../core/iteration.js";
import type { Shape } from "../../core/shape.js";
import { catalog } from "../../kinds/catalog.js";
import type { PooledKind } from "../../kinds/pooled.js";
import type { ValueKind } from "../../kinds/value-kind.js";
import type { PooledTable } from "../../storage/ordered/pooled-table.js";
import { UNITS_A_CALL } from "../../storage/ordered/text-table.js";
import { decode, encode } from "../snapshot/format.js";
import type { Keyed } from "./keyed.js";

/** The columns of lengths and items. Whichever typed array the second is, it is used as this one. */
type KeyColumns = [Uint32Array, Uint16Array];

function kindsOf({ keyKind, valueKind }: Shape): ValueKind[] {
  return [catalog.get("uint32")!, (keyKind as PooledKind).item, ...(valueKind.bits === 0 ? [] : [valueKind])];
}

export function pooledToBytes(container: Keyed<unknown>): Uint8Array {
  const { $shape: shape } = container;
  const table = container.$table as PooledTable;
  let total = 0;
  for (const iterator = container.$iterate(KEYS); iterator.advance(); ) total += table.lengthAt(iterator.slot);
  const fill = (columns: unknown[]): void => {
    const [lengths, items] = columns as KeyColumns;
    for (let index = 0, end = 0, iterator = container.$iterate(KEYS); iterator.advance(); index++) {
      const key = table.keyToCopy(iterator.slot) as string | ArrayLike<number>;
      lengths[index] = key.length;
      for (let at = 0; at < key.length; at++) items[end++] = typeof key === "string" ? key.charCodeAt(at) : key[at];
      if (columns.length > 2) shape.valueKind.write(columns[2], index, container.$valueAt(iterator.slot));
    }
  };
  return encode(shape, kindsOf(shape), container.$count(), fill, total);
}

/** The sum of the lengths at `start`, as far as the bytes go. */
function totalAt(view: DataView, start: number, count: number): number {
  const end = Math.min(start + count * 4, view.byteLength - 3);
  let total = 0;
  for (let at = start; at < end; at += 4) total += view.getUint32(at, true);
  return total;
}

function textOf(units: Uint16Array): string {
  let text = "";
  for (let at = 0; at < units.length; at += UNITS_A_CALL) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + UNITS_A_CALL));
  }
  return text;
}

/** Fills an empty container. */
export function pooledFromBytes(container: Keyed<unknown>, bytes: unknown): never {
  const { $shape: shape } = container;
  const { count, kinds, columns } = decode(shape, kindsOf(shape), bytes, totalAt);
  const [lengths, items] = columns as KeyColumns;
  if (count > container.$capacity()) container.$reserve(count, "fromBytes");
  for (let index = 0, start = 0; index < count; start += lengths[index++]) {
    const key = items.subarray(start, start + lengths[index]);
    container.$insertOnce(shape.keyKind.isArray ? key : textOf(key), kinds[2]?.read(columns[2], index), "fromBytes");
  }
  return container as never;
}
