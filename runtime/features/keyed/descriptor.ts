import type { ContainerClass, Family } from "../../core/descriptor.js";
import { markMethods } from "../../core/guards.js";
import { catalog, none } from "../../kinds/catalog.js";
import type { PooledKind } from "../../kinds/pooled.js";
import { scratch } from "../../kinds/scratch.js";
import { staged } from "../../kinds/staged.js";
import { kindNamed } from "../../kinds/tuple.js";
import { KeyIndexedTable } from "../../storage/ordered/key-indexed-table.js";
import { flipAbove, nextInTree } from "../../storage/table/bit-tree.js";
import { epochAfter, relocate } from "../../storage/table/epoch.js";
import { Settings } from "../../storage/table/settings.js";
import type { TableClass } from "../../storage/table/table.js";
import { EntryIterator } from "./iteration.js";
import { KeyedLoop, TupleLoop } from "./loop.js";
import { NO_ENTRIES } from "./small-form.js";

const links = { epochAfter, flipAbove, NO_ENTRIES, nextInTree, relocate, scratch };

/** A family of maps or sets whose primitive keys go in a `Table`. */
export function keyedFamily(
  traits: Pick<Family, "name" | "sort" | "ordered">,
  Container: unknown,
  Table: TableClass,
  moreLinks?: object,
): Family {
  markMethods(traits.sort, (Container as ContainerClass).prototype);
  return {
    ...traits,
    Container: Container as ContainerClass,
    roles: traits.sort === "map" ? ["key", "value"] : ["element"],
    links: { ...links, ...moreLinks, staged },
    plan([key, value]) {
      const keyKind = kindNamed(key)!;
      if (value !== undefined && !catalog.has(value)) {
        throw new TypeError(
          `${traits.name}: a ${value} can only be a key; for arrays and strings as values, use reference()`,
        );
      }
      const Store = keyKind.isReference ? KeyIndexedTable : ((keyKind as PooledKind).pooling?.Store ?? Table);
      const Loop = keyKind.parts === undefined ? KeyedLoop : TupleLoop;
      return { keyKind, valueKind: catalog.get(value) ?? none, Store, Steps: EntryIterator, Loop };
    },
    defaults: (shape) => new Settings(shape, {}),
  };
}
