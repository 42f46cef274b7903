// Snapshots of maps and sets: a column of keys and, for a map, one of values, in the order of iteration.
import type { Shape } from "../core/shape.js";
import { KEYS } from "../core/steps.js";
import type { Keyed } from "../keyed/keyed.js";
import type { ValueKind } from "../kinds/value-kind.js";
import { decode, encode } from "./format.js";

function kindsOf({ family, keyKind, valueKind }: Shape): ValueKind[] {
  return family.sort === "set" ? [keyKind] : [keyKind, valueKind];
}

export function keyedToBytes(container: Keyed<unknown>): Uint8Array {
  const { $shape: shape } = container;
  const { keyKind, valueKind } = shape;
  return encode(shape, kindsOf(shape), container.$count(), ([keys, values]) => {
    for (let index = 0, pass = container.$pass(KEYS); pass.advance(); index++) {
      keyKind.write(keys, index, container.$keyAt(pass.slot));
      valueKind.write(values, index, container.$valueAt(pass.slot));
    }
  });
}

/** Fills an empty container. */
export function keyedFromBytes(container: Keyed<unknown>, bytes: unknown): never {
  const { $shape: shape } = container;
  const { keyKind, valueKind } = shape;
  const { count, columns } = decode(shape, kindsOf(shape), bytes);
  const [keys, values] = columns;
  if (count > container.$capacity()) container.$reserve(count, "fromBytes");
  for (let index = 0; index < count; index++) {
    container.$insertOnce(keyKind.read(keys, index), valueKind.read(values, index), "fromBytes");
  }
  return container as never;
}
