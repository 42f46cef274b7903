// Snapshots of items in order: one column, with zeros wherever there is no item, so that equal writes give equal bytes.

import type { IndexedStore } from "../../storage/vector/indexed-store.js";
import { decode, encode } from "../snapshot/format.js";
import { acceptsAnyBits, containerOver, emptyStore } from "./creators.js";

export function indexedToBytes(store: IndexedStore): Uint8Array {
  const { length } = store;
  const kind = store.shape.valueKind;
  return encode(store.shape, [kind], length, ([column]) => {
    // The place of a null may still hold the value that it overwrote.
    if (kind.nullable) for (let index = 0; index < length; index++) kind.write(column, index, store.read(index));
    else store.copyTo(column);
  });
}

export function indexedFromBytes(target: unknown, bytes: unknown, options: unknown): never {
  const store = emptyStore(target, options, "fromBytes");
  const kind = store.shape.valueKind;
  const { count, kinds, columns } = decode(store.shape, [kind], bytes);
  if (kinds[0] === kind && acceptsAnyBits(kind)) {
    store.appendColumn(columns[0], 0, count, "fromBytes");
  } else {
    store.grow(count, "fromBytes");
    for (let index = 0; index < count; index++) store.append(kinds[0].read(columns[0], index), "fromBytes");
  }
  return containerOver(store);
}
