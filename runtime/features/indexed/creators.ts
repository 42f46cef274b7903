// From a constructor's arguments to a store.

import { isInParts, readerOf } from "../../core/arrays.js";
import { type ContainerClass, checkOptions, shapeOf } from "../../core/descriptor.js";
import { isIterable } from "../../core/errors.js";
import { jsonItems } from "../../core/json.js";
import type { Shape } from "../../core/shape.js";
import type { ValueKind } from "../../kinds/value-kind.js";
import { isTypedKind } from "../../storage/vector/columns.js";
import { IndexedStore, type IndexedStoreClass } from "../../storage/vector/indexed-store.js";

/** An empty store, once the options are checked. @returns {Store} */
export function createStore(shape: Shape, options: unknown, operation: string): IndexedStore {
  const store = new (shape.classes.Store as IndexedStoreClass)(shape.defaults);
  const capacity = checkOptions(shape, options);
  if (capacity > 0) store.reallocate(capacity, operation);
  return store;
}

/** An empty store, for a static method of `target` to fill. */
export function emptyStore(target: unknown, options: unknown, operation: string): IndexedStore {
  return createStore(shapeOf(target as ContainerClass, options), options, operation);
}

/** Whether all that a kind's column can hold is a value of the kind. A `Float64Array` holds more than integers. */
export function acceptsAnyBits(kind: ValueKind): boolean {
  return kind.plain.name !== "int53" && !kind.parts?.some(({ name }) => name === "int53");
}

/** The container over a store: the library's own class, never a user's subclass of it. */
export function containerOver(store: IndexedStore): never {
  const { classes, takesOptions } = store.shape;
  if (takesOptions) return new classes.Container(store) as never;
  // The constructor of such a class takes no store.
  return Object.assign(new classes.Container(), { $store: store }) as never;
}

/** Adds every item, or none if one is refused. */
export function appendAll(store: IndexedStore, items: unknown, operation: string): void {
  const kind = store.shape.valueKind;
  const source = (items as { $store?: unknown } | undefined)?.$store;
  if (source instanceof IndexedStore && (store.shape.standsAlone || source.shape.valueKind === kind)) {
    store.appendColumn(source.column(), 0, source.length, operation);
  } else if (isInParts(kind, items)) {
    const { count, at } = readerOf(`${store.shape.where(operation)} items`, kind, items as never);
    const staged = store.spawn();
    staged.grow(count, operation);
    for (let index = 0; index < count; index++) staged.append(at(index), operation);
    store.appendColumn(staged.items, 0, count, operation);
  } else {
    appendItems(store, items, operation);
  }
}

/** The same for items that are not in a store of the same kind. */
export function appendItems(store: IndexedStore, items: unknown, operation: string): void {
  const kind = store.shape.valueKind;
  if (isTypedKind(kind) && acceptsAnyBits(kind) && items instanceof kind.ArrayType) {
    store.appendColumn(items, 0, items.length, operation);
  } else {
    // Reading the items can run the user's code, which must not see the container half changed.
    const staged = store.spawn();
    if (!isIterable(items)) store.shape.refuse(operation, items, "iterable");
    if (Array.isArray(items) || items instanceof Uint8Array) staged.appendArray(items, operation);
    else staged.appendEach(items as Iterable<unknown>, operation);
    if (store.capacity === 0) store.adopt(staged);
    else store.appendColumn(staged.items, 0, staged.length, operation);
  }
}

export function indexedFromJSON(target: unknown, json: unknown, options: unknown): never {
  const store = emptyStore(target, options, "fromJSON");
  const items = jsonItems(store.shape.where("fromJSON"), json);
  store.grow(items.length, "fromJSON");
  for (const item of items) store.append(store.shape.valueKind.fromJSON(item), "fromJSON");
  return containerOver(store);
}
