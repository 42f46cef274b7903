// Snapshots of maps and sets, in the order of iteration: the columns of the keys, and for a map one of values.

import { KEYS } from "../../core/iteration.js";
import type { Shape } from "../../core/shape.js";
import type { PooledKind } from "../../kinds/pooled.js";
import type { Fields } from "../../kinds/tuple.js";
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

/** One column, or one for each part of a tuple or a struct. */
const fixedColumns: KeyColumns = {
  kindsOf: (keyKind) => keyKind.parts ?? [keyKind],

  totalsOf: () => [],

  writer(container, columns) {
    const { keyKind } = container.$shape;
    const { parts, names } = keyKind;
    return (index, slot) => {
      const key = container.$keyAt(slot);
      if (parts === undefined) keyKind.write(columns[0], index, key);
      else for (const [at, part] of parts.entries()) part.write(columns[at], index, (key as Fields)[names[at]]);
    };
  },

  reader({ parts, names, isArray }, kinds, columns) {
    return (index) => {
      if (parts === undefined) return kinds[0].read(columns[0], index);
      const key = (isArray ? [] : {}) as Record<string, unknown>;
      for (let at = 0; at < parts.length; at++) key[names[at]] = kinds[at].read(columns[at], index);
      return key;
    };
  },
};

export function keyColumnsOf({ keyKind }: Shape): KeyColumns {
  return keyKind.isPooled ? ((keyKind as PooledKind).pooling.columns as KeyColumns) : fixedColumns;
}

function kindsOf(shape: Shape): ValueKind[] {
  const { keyKind, valueKind } = shape;
  return [...keyColumnsOf(shape).kindsOf(keyKind), ...(valueKind.bits === 0 ? [] : [valueKind])];
}

/** The snapshot of `count` entries. `each` calls `write` with the slot of each in turn. */
export function encodeEntries(
  source: Pick<Keyed<unknown>, "$shape" | "$keyAt" | "$valueAt">,
  count: number,
  each: (write: (slot: number) => void) => void,
): Uint8Array {
  // Only the columns of pooled keys need more of their container, and only a hashed one has such keys.
  const container = source as Keyed<unknown>;
  const { $shape: shape } = container;
  const { valueKind } = shape;
  const keys = keyColumnsOf(shape);
  const fill = (columns: Column[]): void => {
    const writeKey = keys.writer(container, columns);
    const values = columns[columns.length - 1];
    let index = 0;
    each((slot) => {
      writeKey(index, slot);
      if (valueKind.bits > 0) valueKind.write(values, index, container.$valueAt(slot));
      index++;
    });
  };
  return encode(shape, kindsOf(shape), count, fill, keys.totalsOf(container));
}

export function keyedToBytes(container: Keyed<unknown>): Uint8Array {
  return encodeEntries(container, container.$count(), (write) => {
    for (const iterator = container.$iterate(KEYS); iterator.advance(); ) write(iterator.slot);
  });
}

/** The entries of a snapshot. `keyAt` must be called for each index in turn. */
export function decodeEntries(
  shape: Shape,
  bytes: unknown,
): { count: number; keyAt(index: number): unknown; valueAt(index: number): unknown } {
  const { count, kinds, columns } = decode(shape, kindsOf(shape), bytes);
  const keyAt = keyColumnsOf(shape).reader(shape.keyKind, kinds, columns);
  const last = kinds.length - 1;
  const valueKind = shape.valueKind.bits === 0 ? undefined : kinds[last];
  return { count, keyAt, valueAt: (index) => valueKind?.read(columns[last], index) };
}

/** Fills an empty container. */
export function keyedFromBytes(container: Keyed<unknown>, bytes: unknown): never {
  const { count, keyAt, valueAt } = decodeEntries(container.$shape, bytes);
  if (count > container.$capacity()) container.$reserve(count, "fromBytes");
  for (let index = 0; index < count; index++) container.$insertOnce(keyAt(index), valueAt(index), "fromBytes");
  return container as never;
}
