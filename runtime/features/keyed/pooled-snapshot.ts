// Pooled keys in a snapshot: a column of their lengths, and one of all their items.

import { KEYS } from "../../core/iteration.js";
import type { PooledKind } from "../../kinds/pooled.js";
import type { PooledTable } from "../../storage/ordered/pooled-table.js";
import { UNITS_A_CALL } from "../../storage/ordered/text-table.js";
import { lengthKind } from "../snapshot/format.js";
import type { KeyColumns } from "./snapshot.js";

/** The columns of lengths and items. Whichever typed array the second is, it is used as this one. */
type Pair = [Uint32Array, Uint16Array];

function textOf(units: Uint16Array): string {
  let text = "";
  for (let at = 0; at < units.length; at += UNITS_A_CALL) {
    text += Reflect.apply(String.fromCharCode, undefined, units.subarray(at, at + UNITS_A_CALL));
  }
  return text;
}

export const pooledColumns: KeyColumns = {
  kindsOf: (keyKind) => [lengthKind, (keyKind as PooledKind).item],

  totalsOf(container) {
    const table = container.$table as PooledTable;
    let total = 0;
    for (const iterator = container.$iterate(KEYS); iterator.advance(); ) total += table.lengthAt(iterator.slot);
    return [total];
  },

  writer(container, columns) {
    const table = container.$table as PooledTable;
    const [lengths, items] = columns as Pair;
    let end = 0;
    return (index, slot) => {
      const key = table.keyToCopy(slot) as string | ArrayLike<number>;
      let next = end;
      lengths[index] = key.length;
      for (let at = 0; at < key.length; at++) items[next++] = typeof key === "string" ? key.charCodeAt(at) : key[at];
      end = next;
    };
  },

  reader(keyKind, _kinds, columns) {
    const [lengths, items] = columns as Pair;
    let end = 0;
    return (index) => {
      end += lengths[index];
      const key = items.subarray(end - lengths[index], end);
      return keyKind.isArray ? key : textOf(key);
    };
  },
};
