// The containers that the transformer knows.

import { BitList } from "../runtime/containers/list/bit-list.js";
import { BitsList } from "../runtime/containers/list/bits-list.js";
import { PrimList } from "../runtime/containers/list/prim-list.js";
import { OrderedPrimMap } from "../runtime/containers/map/ordered-prim-map.js";
import { PrimMap } from "../runtime/containers/map/prim-map.js";
import { OrderedPrimSet } from "../runtime/containers/set/ordered-prim-set.js";
import { PrimSet } from "../runtime/containers/set/prim-set.js";
import { type Family, plainShape } from "../runtime/core/descriptor.js";
import type { Shape } from "../runtime/core/shape.js";
import { sequence } from "../runtime/features/keyed/pooled-kinds.js";
import { catalog } from "../runtime/kinds/catalog.js";
import { isPart } from "../runtime/kinds/tuple.js";

// A sequence is known by its name once it has been made.
for (const kind of catalog.values()) if (isPart(kind)) sequence(kind as never);

/** What a type argument stands for, which decides what it may be. */
export type Role = "key" | "value" | "element" | "width";

export interface Registration {
  readonly family: Family;
  /** One for each type argument. */
  readonly roles: readonly Role[];
}

const registrations: readonly Registration[] = [
  { family: PrimMap.$family, roles: ["key", "value"] },
  { family: OrderedPrimMap.$family, roles: ["key", "value"] },
  { family: PrimSet.$family, roles: ["key"] },
  { family: OrderedPrimSet.$family, roles: ["key"] },
  { family: PrimList.$family, roles: ["element"] },
  { family: BitList.$family, roles: [] },
  { family: BitsList.$family, roles: ["width"] },
];

export function registrationOf(name: string): Registration | undefined {
  return registrations.find(({ family }) => family.name === name);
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
