// Snapshots of maps and sets, in the order of iteration: the columns of the keys, and for a map one of values.

import { KEYS } from "../../core/iteration.js";
import type { Shape } from "../../core/shape.js";
import type { PooledKind } from "../../kinds/pooled.js";
import type { Column, ValueKind } from "../../kinds/value-kind.js";
import { decode, encode } from "../snapshot/format.js";
import type { Keyed } from "./keyed.js";

/** How keys lie in the first columns of a snapshot. A writer or a reader is called for each index in turn. */
export interface KeyColumns {
  kindsOf(keyKind: ValueKind): readonly ValueKind[];
  /** The sum of each column of lengths. */
  totalsOf(container: Keyed<unknown>): number[];
  writer(container: Keyed<unknown>, columns: readonly Column[]): (index: number, slot: number) => void;
  reader(keyKind: ValueKind, kinds: readonly ValueKind[], columns: readonly Column[]): (index: number) => unknown;
}

/** One column, or one for each part of a tuple. */
const fixedColumns: KeyColumns = {
  kindsOf: (keyKind) => keyKind.parts ?? [keyKind],

  totalsOf: () => [],

  writer(container, columns) {
    const { keyKind } = container.$shape;
    const { parts } = keyKind;
    return (index, slot) => {
      const key = container.$keyAt(slot);
      if (parts === undefined) keyKind.write(columns[0], index, key);
      else for (const [at, part] of parts.entries()) part.write(columns[at], index, (key as number[])[at]);
    };
  },

  reader({ parts }, kinds, columns) {
    return (index) =>
      parts === undefined ? kinds[0].read(columns[0], index) : parts.map((_, at) => kinds[at].read(columns[at], index));
  },
};

export function keyColumnsOf({ keyKind }: Shape): KeyColumns {
  return keyKind.isPooled ? ((keyKind as PooledKind).pooling.columns as KeyColumns) : fixedColumns;
}

function kindsOf(shape: Shape): ValueKind[] {
  const { keyKind, valueKind } = shape;
  return [...keyColumnsOf(shape).kindsOf(keyKind), ...(valueKind.bits === 0 ? [] : [valueKind])];
}

export function keyedToBytes(container: Keyed<unknown>): Uint8Array {
  const { $shape: shape } = container;
  const { valueKind } = shape;
  const keys = keyColumnsOf(shape);
  const fill = (columns: Column[]): void => {
    const writeKey = keys.writer(container, columns);
    const values = columns[columns.length - 1];
    for (let index = 0, iterator = container.$iterate(KEYS); iterator.advance(); index++) {
      writeKey(index, iterator.slot);
      if (valueKind.bits > 0) valueKind.write(values, index, container.$valueAt(iterator.slot));
    }
  };
  return encode(shape, kindsOf(shape), container.$count(), fill, keys.totalsOf(container));
}

/** Fills an empty container. */
export function keyedFromBytes(container: Keyed<unknown>, bytes: unknown): never {
  const { $shape: shape } = container;
  const { count, kinds, columns } = decode(shape, kindsOf(shape), bytes);
  const readKey = keyColumnsOf(shape).reader(shape.keyKind, kinds, columns);
  const last = kinds.length - 1;
  const valueKind = shape.valueKind.bits === 0 ? undefined : kinds[last];
  if (count > container.$capacity()) container.$reserve(count, "fromBytes");
  for (let index = 0; index < count; index++) {
    container.$insertOnce(readKey(index), valueKind?.read(columns[last], index), "fromBytes");
  }
  return container as never;
}
