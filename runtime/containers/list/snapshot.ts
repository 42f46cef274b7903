// Snapshots of lists: one column, with zeros wherever there is no item, so that equal writes give equal bytes.

import { decode, encode } from "../../features/snapshot/format.js";
import { copyItems } from "../../storage/vector/columns.js";
import type { VectorStorage } from "../../storage/vector/vector-storage.js";
import { acceptsAnyBits, emptyVector, listOver } from "./creators.js";

export function listToBytes(vector: VectorStorage): Uint8Array {
  const { length } = vector;
  const kind = vector.shape.valueKind;
  return encode(vector.shape, [kind], length, ([column]) => {
    // The place of a null may still hold the value that it overwrote.
    if (kind.nullable) for (let index = 0; index < length; index++) kind.write(column, index, vector.read(index));
    else copyItems(kind, vector.items, 0, column, 0, length);
  });
}

export function listFromBytes(target: unknown, bytes: unknown, options: unknown): never {
  const vector = emptyVector(target, options, "fromBytes");
  const kind = vector.shape.valueKind;
  const { count, kinds, columns } = decode(vector.shape, [kind], bytes);
  if (kinds[0] === kind && acceptsAnyBits(kind)) {
    vector.appendColumn(columns[0], 0, count, "fromBytes");
  } else {
    vector.grow(count, "fromBytes");
    for (let index = 0; index < count; index++) vector.append(kinds[0].read(columns[0], index), "fromBytes");
  }
  return listOver(vector);
}
