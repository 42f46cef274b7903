import type { BaseSettings, Composition, Shape } from "../../core/shape.js";
import { catalog } from "../../kinds/catalog.js";
import type { ValueKind } from "../../kinds/value-kind.js";
import { PlainColumn } from "./columns.js";
import { HeapIterator, HeapLoop } from "./iteration.js";

export class HeapSettings implements BaseSettings {
  readonly shapeId: number;

  /** @param {Shape} shape */
  constructor(
    shape: Shape,
    readonly descending: boolean,
  ) {
    this.shapeId = shape.id;
  }
}

/** The column for a kind, in the small store or in the large one. */
export type ColumnOf = (kind: ValueKind) => ValueKind;

/**
 * A heap has one of two stores of the same class: a small one over plain arrays, which is quick to make, and then a
 * large one. Each is emitted by itself, so that its code sees one sort of array. `storeOf` gives all but its priorities.
 */
export function composeHeap(
  name: string,
  keyKind: ValueKind,
  priority: string,
  storeOf: (columnOf: ColumnOf) => Composition,
  others?: Composition["stores"],
): Composition {
  const valueKind = catalog.get(priority);
  if (valueKind?.greatest === undefined) {
    throw new TypeError(`${name}: priority must be a kind of numbers or bigints, such as float64, not ${priority}`);
  }
  const [small, large] = [
    (kind: ValueKind) => (kind.isReference || kind.isRecord ? kind : new PlainColumn(kind)),
    (kind: ValueKind) => kind,
  ].map((columnOf): Composition => ({ ...storeOf(columnOf), valueKind: columnOf(valueKind) }));
  return {
    keyKind,
    valueKind,
    classes: { Iterator: HeapIterator, Loop: HeapLoop },
    stores: { small, large, ...others },
    defaults: (shape) => new HeapSettings(shape, false),
  };
}
