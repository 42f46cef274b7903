// From a constructor's arguments to a vector.
import { checkCount, isIterable, show } from "../core/errors.js";
import { jsonItems } from "../core/json.js";
import { type ContainerClass, type Shape, shapeOf } from "../core/shape.js";
import { isTypedKind } from "../kernel/columns.js";
import { VectorBase } from "../kernel/vector-base.js";
import type { ValueKind } from "../kinds/value-kind.js";

/** An empty vector, once the options are checked. */
export function createVector(shape: Shape, options: unknown, operation: string): VectorBase {
  shape.defaults ??= { shape };
  const vector = new shape.Store(shape.defaults as never) as VectorBase;
  if (options === undefined) return vector;
  const known = [...shape.Container.$family.roles, "expectedSize"];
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
export function emptyVector(target: unknown, options: unknown, operation: string): VectorBase {
  return createVector(shapeOf(target as ContainerClass, options), options, operation);
}

/** Whether all that a kind's column can hold is a value of the kind. A `Float64Array` holds more than integers. */
export function acceptsAnyBits(kind: ValueKind): boolean {
  return kind.plain.name !== "int53";
}

/** The list over a vector: the library's own class, never a user's subclass of it. */
export function listOver(vector: VectorBase): never {
  return new vector.settings.shape.Container(vector) as never;
}

/** Adds every item, or none if one is refused. */
export function appendAll(vector: VectorBase, items: unknown, operation: string): void {
  const kind = vector.valueKind;
  const source = (items as { $store?: unknown } | undefined)?.$store;
  if (source instanceof VectorBase && source.valueKind === kind) {
    vector.appendColumn(source.items, 0, source.length, operation);
  } else if (isTypedKind(kind) && acceptsAnyBits(kind) && items instanceof kind.ArrayType) {
    vector.appendColumn(items, 0, items.length, operation);
  } else {
    // Reading the items can run the user's code, which must not see the list half changed.
    const staged = vector.spawn();
    appendEach(staged, items, operation);
    vector.appendColumn(staged.items, 0, staged.length, operation);
  }
}

function appendEach(vector: VectorBase, items: unknown, operation: string): void {
  if (!isIterable(items)) throw new TypeError(`${vector.where(operation)} ${show(items)} is not iterable`);
  if (Array.isArray(items) || items instanceof Uint8Array) {
    const kind = vector.valueKind.plain;
    vector.grow(items.length, operation);
    for (let index = 0; index < items.length; index++) vector.append(kind.fromArray(items, index), operation);
  } else {
    for (const item of items) vector.append(item, operation);
  }
}

export function listFromJSON(target: unknown, json: unknown, options: unknown): never {
  const vector = emptyVector(target, options, "fromJSON");
  const items = jsonItems(vector.where("fromJSON"), json);
  vector.grow(items.length, "fromJSON");
  for (const item of items) vector.append(vector.valueKind.fromJSON(item), "fromJSON");
  return listOver(vector);
}
