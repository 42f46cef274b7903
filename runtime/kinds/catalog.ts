// Every kind by name. Each kind exists once, so kinds compare by identity.
import { BooleanKind, Float32Kind, IntKind } from "./narrow.js";
import { NullableKind } from "./nullable.js";
import { NoKind, ReferenceKind } from "./reference.js";
import type { ValueKind } from "./value-kind.js";
import { BigIntKind, Float64Kind, Int53Kind } from "./wide.js";

const primitives: ValueKind[] = [
  new IntKind("int8", Int8Array, 8, true),
  new IntKind("uint8", Uint8Array, 8, false),
  new IntKind("int16", Int16Array, 16, true),
  new IntKind("uint16", Uint16Array, 16, false),
  new IntKind("char", Uint16Array, 16, false),
  new IntKind("int32", Int32Array, 32, true),
  new IntKind("uint32", Uint32Array, 32, false),
  new Int53Kind("int53", 0, 64, Float64Array, " (a safe integer)", "int64"),
  new BigIntKind("int64", true),
  new BigIntKind("uint64", false),
  new Float32Kind("float32", 0, 32, Float32Array),
  new Float64Kind("float64", 0, 64, Float64Array),
  new BooleanKind("boolean", false, 8, Uint8Array),
];

/** An enum with a computed member. It is a float64 in all but this: the first release stored it as an int32. */
export const computedEnum: ValueKind = new Float64Kind("float64", 0, 64, Float64Array);

export const catalog: ReadonlyMap<string, ValueKind> = new Map(
  [
    ...primitives,
    ...primitives.map((kind) => new NullableKind(kind)),
    new ReferenceKind("reference", undefined, 64, Array),
  ].map((kind) => [kind.name, kind]),
)
  .set("computedEnum", computedEnum)
  .set("computedEnum | null", new NullableKind(computedEnum));

/** Structs and tuples as values, once they have been made. */
export const recordKinds: Map<string, ValueKind> = new Map();

/** The kind in which values of this name are stored, unless only keys can have it. */
export function valueKindNamed(name: string): ValueKind | undefined {
  return catalog.get(name) ?? recordKinds.get(name);
}

export const none: ValueKind = new NoKind("none", undefined, 0, Array);
