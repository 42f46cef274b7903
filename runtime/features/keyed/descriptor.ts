import { type Descriptor, describe } from "../../core/descriptor.js";
import { valueKindNamed } from "../../kinds/catalog.js";
import type { PooledKind } from "../../kinds/pooled.js";
import { scratch } from "../../kinds/scratch.js";
import { staged } from "../../kinds/staged.js";
import { isPart, kindNamed } from "../../kinds/tuple.js";
import { KeyIndexedTable } from "../../storage/ordered/key-indexed-table.js";
import { flipAbove, nextInTree } from "../../storage/table/bit-tree.js";
import { epochAfter, relocate } from "../../storage/table/epoch.js";
import { Settings } from "../../storage/table/settings.js";
import type { TableClass } from "../../storage/table/table.js";
import type { RecordColumn } from "../records/record-column.js";
import { EntryIterator } from "./iteration.js";
import { KeyedLoop, TupleLoop } from "./loop.js";
import { NO_ENTRIES } from "./small-form.js";

const links = { epochAfter, flipAbove, NO_ENTRIES, nextInTree, relocate, scratch };

/** The descriptor of a map or a set whose primitive keys go in a `Table`. */
export function describeKeyed(
  Container: unknown,
  Table: TableClass,
  own: Omit<Descriptor, "baseName" | "Container" | "compose">,
): Descriptor {
  return describe(Container, {
    ...own,
    links: { ...links, ...own.links, staged },
    compose([key, value]) {
      const keyKind = kindNamed(key)!;
      const valueKind = valueKindNamed(value);
      if (value !== undefined && valueKind === undefined) {
        throw new TypeError(
          `${own.name}: a ${value} can only be a key; for arrays and strings as values, use reference()`,
        );
      }
      const wrong = keyKind.parts?.findIndex((part) => !isPart(part)) ?? -1;
      if (wrong >= 0) {
        throw new TypeError(
          `${own.name}: field "${keyKind.names[wrong]}" of a key must be of plain numbers, such as int32`,
        );
      }
      const Hashed = (keyKind as PooledKind).pooling?.Store ?? (valueKind as RecordColumn | undefined)?.Table ?? Table;
      const Store = keyKind.isReference ? KeyIndexedTable : Hashed;
      return {
        keyKind,
        valueKind,
        classes: { Store, Iterator: EntryIterator, Loop: keyKind.parts === undefined ? KeyedLoop : TupleLoop },
        hasPositions: own.ordered && value === undefined,
        defaults: (shape) => new Settings(shape, {}),
      };
    },
  });
}
