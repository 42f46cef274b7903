// Snapshots of lists: one column, with zeros wherever there is no item, so that equal writes give equal bytes.
import { copyItems } from "../kernel/columns.js";
import type { VectorBase } from "../kernel/vector-base.js";
import { decode, encode } from "../snapshot/format.js";
import { acceptsAnyBits, emptyVector, listOver } from "./build.js";

export function listToBytes(vector: VectorBase): Uint8Array {
  const { valueKind: kind, length } = vector;
  return encode(vector, [kind], length, ([column]) => {
    // The place of a null may still hold the value that it overwrote.
    if (kind.nullable) for (let index = 0; index < length; index++) kind.write(column, index, vector.read(index));
    else copyItems(kind, vector.items, 0, column, 0, length);
  });
}

export function listFromBytes(target: unknown, bytes: unknown, options: unknown): never {
  const vector = emptyVector(target, options, "fromBytes");
  const kind = vector.valueKind;
  const { count, columns } = decode(vector, [kind], bytes);
  if (acceptsAnyBits(kind)) {
    vector.appendColumn(columns[0], 0, count, "fromBytes");
  } else {
    vector.grow(count, "fromBytes");
    for (let index = 0; index < count; index++) vector.append(kind.read(columns[0], index), "fromBytes");
  }
  return listOver(vector);
}
