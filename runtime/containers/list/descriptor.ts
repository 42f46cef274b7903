import type { ContainerClass, Family } from "../../core/descriptor.js";
import { markMethods } from "../../core/guards.js";
import { IndexIterator, IndexLoop } from "../../features/indexed/iteration.js";
import { none } from "../../kinds/catalog.js";
import type { ValueKind } from "../../kinds/value-kind.js";
import { Vector } from "../../storage/vector/vector.js";

/** A family of lists. `kindOf` takes the name of the type argument, if there is one. */
export function listFamily(
  name: string,
  Container: unknown,
  roles: readonly string[],
  kindOf: (name: string) => ValueKind,
): Family {
  markMethods("list", (Container as ContainerClass).prototype);
  return {
    name,
    sort: "list",
    ordered: true,
    Container: Container as ContainerClass,
    roles,
    links: {},
    plan: ([kind]) => ({
      keyKind: none,
      valueKind: kindOf(kind),
      Store: Vector,
      Steps: IndexIterator,
      Loop: IndexLoop,
    }),
    defaults: (shape) => ({ shapeId: shape.id }),
  };
}
