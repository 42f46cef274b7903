// The containers that the transformer knows.
import { type Family, plainShape, type Shape } from "../runtime/core/shape.js";
import { BitList } from "../runtime/list/bit-list.js";
import { BitsList } from "../runtime/list/bits-list.js";
import { PrimList } from "../runtime/list/prim-list.js";
import { PrimMap } from "../runtime/map/prim-map.js";
import { PrimSet } from "../runtime/set/prim-set.js";

/** What a type argument stands for, which decides what it may be. */
export type Role = "key" | "value" | "element" | "width";

/** What a loop over a container yields: `forEach`'s first argument, its second, or both as `[key, value]`. */
export type Yield = "value" | "key" | "entry";

export interface Registration {
  readonly family: Family;
  /** One for each type argument. */
  readonly roles: readonly Role[];
  /** Folders under runtime/ that hold its classes, besides core, kinds and kernel. */
  readonly folders: readonly string[];
  /** What `for…of` yields over the container itself. */
  readonly yields: Yield;
  /** Hot methods that are worth inlining in a loop, with the most arguments that each takes. */
  readonly inlined: Readonly<Record<string, number>>;
}

const LIST = { folders: ["list"], yields: "value", inlined: { get: 1, set: 2, push: 1, swap: 2 } } as const;

const registrations: readonly Registration[] = [
  {
    family: PrimMap.$family,
    roles: ["key", "value"],
    folders: ["keyed", "map"],
    yields: "entry",
    inlined: { has: 1, delete: 1, set: 2, put: 2, getOrInsert: 2, addValue: 3 },
  },
  {
    family: PrimSet.$family,
    roles: ["key"],
    folders: ["keyed", "set"],
    yields: "value",
    inlined: { has: 1, delete: 1, add: 1, tryAdd: 1 },
  },
  { family: PrimList.$family, roles: ["element"], ...LIST },
  { family: BitList.$family, roles: [], ...LIST },
  { family: BitsList.$family, roles: ["width"], ...LIST },
];

export function registrationOf(name: string): Registration | undefined {
  return registrations.find(({ family }) => family.name === name);
}

export function isInlined(method: string): boolean {
  return registrations.some(({ inlined }) => Object.hasOwn(inlined, method));
}

/** A container at one choice of kinds. */
export interface Specialization {
  readonly registration: Registration;
  /** Kind names or widths, one for each role. */
  readonly kinds: readonly string[];
}

export function shapeFor({ registration, kinds }: Specialization): Shape {
  return plainShape(registration.family, kinds);
}
