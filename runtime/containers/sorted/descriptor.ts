import { type Descriptor, describe } from "../../core/descriptor.js";
import { catalog, none, valueKindNamed } from "../../kinds/catalog.js";
import { kindNamed } from "../../kinds/tuple.js";
import { PlainColumn } from "../heap/columns.js";
import { SortedIterator, SortedLoop } from "./iteration.js";
import { orderOf } from "./key-order.js";
import { NodePool } from "./node-pool.js";
import { SortedArray } from "./sorted-array.js";
import { SortedSettings } from "./sorted-entries.js";
import { BPlusTree } from "./tree.js";

/** The descriptor of a sorted map or set. Each store is emitted by itself, so that its code sees one sort of array. */
export function describeSorted(
  Container: unknown,
  own: Pick<Descriptor, "name" | "storedAs" | "parameters" | "rewrites" | "links">,
): Descriptor {
  return describe(Container, {
    ...own,
    ordered: true,
    compose([key, value]) {
      const keyKind = kindNamed(key)!;
      const [plain, typed] = [true, false].map((isPlain) => orderOf(keyKind, isPlain));
      if (typed === undefined) {
        const wanted = "a kind of numbers or bigints, such as float64, or a tuple";
        throw new TypeError(`${own.name}: ${own.parameters[0].option} must be ${wanted}, not ${key}`);
      }
      const valueKind = value === undefined ? none : valueKindNamed(value);
      if (valueKind === undefined) {
        throw new TypeError(
          `${own.name}: a ${value} can only be a key; for arrays and strings as values, use reference()`,
        );
      }
      const inPlainArray =
        valueKind === none || valueKind.isReference || valueKind.isRecord ? valueKind : new PlainColumn(valueKind);
      const leaves = { keyKind: typed, valueKind, classes: { Store: NodePool } };
      const branches = { ...leaves, valueKind: catalog.get("int32") };
      return {
        keyKind,
        valueKind,
        classes: { Iterator: SortedIterator, Loop: SortedLoop },
        stores: {
          small: { keyKind: plain, valueKind: inPlainArray, classes: { Store: SortedArray } },
          tree: { ...leaves, classes: { Store: BPlusTree }, stores: { leaves, branches } },
        },
        defaults: (shape) => new SortedSettings(shape),
      };
    },
  });
}
