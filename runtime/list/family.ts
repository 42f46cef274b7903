import type { ContainerClass, Family } from "../core/family.js";
import { prove } from "../core/proof.js";
import { Vector } from "../kernel/vector/vector.js";
import { none } from "../kinds/catalog.js";
import type { ValueKind } from "../kinds/value-kind.js";
import { ListLoop, ListSteps } from "./pass.js";

/** A family of lists. `kindOf` takes the name of the type argument, if there is one. */
export function listFamily(
  name: string,
  Container: unknown,
  roles: readonly string[],
  kindOf: (name: string) => ValueKind,
): Family {
  prove("list", (Container as ContainerClass).prototype);
  return {
    name,
    sort: "list",
    ordered: true,
    Container: Container as ContainerClass,
    roles,
    links: {},
    plan: ([kind]) => ({ keyKind: none, valueKind: kindOf(kind), Store: Vector, Steps: ListSteps, Loop: ListLoop }),
    defaults: (shape) => ({ shapeId: shape.id }),
  };
}
