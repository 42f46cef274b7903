// What the maps share of adding to a value.
import { show } from "../kinds/show.js";
import type { ValueKind } from "../kinds/value-kind.js";
import type { Shape } from "./shape.js";
import { DELTA_FIRST, MINUS, OR_FALSY, OR_NULLISH } from "./update-modes.js";

/** What `$addTo` stores for a key that has a value. */
export function sumOf(V: ValueKind, old: number, fallback: number, delta: number, mode: number): number {
  const isMissing = (V.nullable || V.isReference) && (mode & OR_NULLISH) !== 0 && (old ?? null) === null;
  const start = isMissing || ((mode & OR_FALSY) !== 0 && !old) ? fallback : old;
  if (V.isReference && (mode & DELTA_FIRST) !== 0) return delta + start;
  return V.isReference && (mode & MINUS) !== 0 ? start - -delta : start + delta;
}

/** The error for a `delta` that `addValue` cannot add. */
export function sumRefusal(shape: Shape, value: unknown, delta: unknown): Error {
  const { name, plain } = shape.valueKind;
  const isFraction = typeof delta === "number" && typeof plain.zero === "number";
  const message = `${shape.where("addValue")} cannot add ${show(delta)} to the ${name} ${show(value)}`;
  return isFraction ? new RangeError(message) : new TypeError(message);
}
