// Snapshots of maps and sets, in the order of iteration: a column of keys, or one for each part of a tuple, and for a
// map one of values.

import { KEYS } from "../../core/iteration.js";
import type { Shape } from "../../core/shape.js";
import type { PooledKind } from "../../kinds/pooled.js";
import type { ValueKind } from "../../kinds/value-kind.js";
import { decode, encode } from "../snapshot/format.js";
import type { Keyed } from "./keyed.js";

function kindsOf({ keyKind, valueKind }: Shape): ValueKind[] {
  return [...(keyKind.parts ?? [keyKind]), ...(valueKind.bits === 0 ? [] : [valueKind])];
}

export function keyedToBytes(container: Keyed<unknown>): Uint8Array {
  const { $shape: shape } = container;
  const { keyKind, valueKind } = shape;
  if (keyKind.isPooled) return (keyKind as PooledKind).pooling.toBytes(container);
  const { parts } = keyKind;
  return encode(shape, kindsOf(shape), container.$count(), (columns) => {
    for (let index = 0, iterator = container.$iterate(KEYS); iterator.advance(); index++) {
      const key = container.$keyAt(iterator.slot);
      if (parts === undefined) keyKind.write(columns[0], index, key);
      else for (const [at, part] of parts.entries()) part.write(columns[at], index, (key as number[])[at]);
      valueKind.write(columns[parts?.length ?? 1], index, container.$valueAt(iterator.slot));
    }
  });
}

/** Fills an empty container. */
export function keyedFromBytes(container: Keyed<unknown>, bytes: unknown): never {
  const { $shape: shape } = container;
  const { parts, isPooled } = shape.keyKind;
  if (isPooled) return (shape.keyKind as PooledKind).pooling.fromBytes(container, bytes);
  const { count, kinds, columns } = decode(shape, kindsOf(shape), bytes);
  const read = (column: number, index: number): unknown => kinds[column]?.read(columns[column], index);
  if (count > container.$capacity()) container.$reserve(count, "fromBytes");
  for (let index = 0; index < count; index++) {
    const key = parts === undefined ? read(0, index) : parts.map((_, at) => read(at, index));
    container.$insertOnce(key, read(parts?.length ?? 1, index), "fromBytes");
  }
  return container as never;
}
