// From a constructor's arguments to a vector.

import { type ContainerClass, shapeOf } from "../../core/descriptor.js";
import { checkCount, isIterable } from "../../core/errors.js";
import { jsonItems } from "../../core/json.js";
import type { Shape } from "../../core/shape.js";
import { show } from "../../kinds/show.js";
import type { ValueKind } from "../../kinds/value-kind.js";
import { isTypedKind } from "../../storage/vector/columns.js";
import { type VectorClass, VectorStorage } from "../../storage/vector/vector-storage.js";

/** An empty vector, once the options are checked. */
export function createVector(shape: Shape, options: unknown, operation: string): VectorStorage {
  const vector = new (shape.Store as VectorClass)(shape.defaults);
  if (options === undefined) return vector;
  const known = [...shape.family.roles, "expectedSize"];
  const unknown = Object.keys(options as object).find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new TypeError(`${shape.label}: unknown option ${show(unknown)}; the options are ${known.join(", ")}`);
  }
  const { expectedSize = 0 } = options as { expectedSize?: unknown };
  const capacity = checkCount(`${shape.label}: expectedSize`, expectedSize);
  if (capacity > 0) vector.reallocate(capacity, operation);
  return vector;
}

/** An empty vector, for a static method of `target` to fill. */
export function emptyVector(target: unknown, options: unknown, operation: string): VectorStorage {
  return createVector(shapeOf(target as ContainerClass, options), options, operation);
}

/** Whether all that a kind's column can hold is a value of the kind. A `Float64Array` holds more than integers. */
export function acceptsAnyBits(kind: ValueKind): boolean {
  return kind.plain.name !== "int53";
}

/** The list over a vector: the library's own class, never a user's subclass of it. */
export function listOver(vector: VectorStorage): never {
  return new vector.shape.Container(vector) as never;
}

/** Adds every item, or none if one is refused. */
export function appendAll(vector: VectorStorage, items: unknown, operation: string): void {
  const kind = vector.shape.valueKind;
  const source = (items as { $store?: unknown } | undefined)?.$store;
  if (source instanceof VectorStorage && source.shape.valueKind === kind) {
    vector.appendColumn(source.items, 0, source.length, operation);
  } else if (isTypedKind(kind) && acceptsAnyBits(kind) && items instanceof kind.ArrayType) {
    vector.appendColumn(items, 0, items.length, operation);
  } else {
    // Reading the items can run the user's code, which must not see the list half changed.
    const staged = vector.spawn();
    if (!isIterable(items)) vector.shape.refuse(operation, items, "iterable");
    if (Array.isArray(items) || items instanceof Uint8Array) staged.appendArray(items, operation);
    else staged.appendEach(items as Iterable<unknown>, operation);
    if (vector.capacity === 0) vector.adopt(staged);
    else vector.appendColumn(staged.items, 0, staged.length, operation);
  }
}

export function listFromJSON(target: unknown, json: unknown, options: unknown): never {
  const vector = emptyVector(target, options, "fromJSON");
  const items = jsonItems(vector.shape.where("fromJSON"), json);
  vector.grow(items.length, "fromJSON");
  for (const item of items) vector.append(vector.shape.valueKind.fromJSON(item), "fromJSON");
  return listOver(vector);
}
