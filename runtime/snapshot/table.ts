// Snapshots of maps and sets: a column of keys and, for a map, one of values.
import type { Table } from "../kernel/table.js";
import { insertOnce } from "../kernel/tables.js";
import { none } from "../kinds/catalog.js";
import type { ValueKind } from "../kinds/value-kind.js";
import { decode, encode } from "./format.js";

function kindsOf({ keyKind, valueKind }: Table): ValueKind[] {
  return valueKind === none ? [keyKind] : [keyKind, valueKind];
}

export function tableToBytes(table: Table): Uint8Array {
  const { keyKind, valueKind } = table;
  return encode(table, kindsOf(table), table.size, ([keys, values]) => {
    for (let index = 0, slot = table.before(table.end); slot >= 0; index++, slot = table.before(slot)) {
      keyKind.write(keys, index, table.keyAt(slot));
      valueKind.write(values, index, table.valueAt(slot));
    }
  });
}

/** Fills an empty table. */
export function tableFromBytes(table: Table, bytes: unknown): void {
  const { keyKind, valueKind } = table;
  const { count, columns } = decode(table, kindsOf(table), bytes);
  const [keys, values] = columns;
  if (count > table.limit) table.reserve(count, "fromBytes");
  for (let index = 0; index < count; index++) {
    insertOnce(table, keyKind.read(keys, index), valueKind.read(values, index), "fromBytes");
  }
}
