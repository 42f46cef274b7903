import { type Descriptor, describe } from "../../core/descriptor.js";
import { valueKindNamed } from "../../kinds/catalog.js";
import { NullableKind } from "../../kinds/nullable.js";
import { bitKind } from "../../kinds/packed.js";
import type { ValueKind } from "../../kinds/value-kind.js";
import type { IndexedStoreClass } from "../../storage/vector/indexed-store.js";
import { IndexIterator, IndexLoop } from "./iteration.js";

const nullableBitKind = new NullableKind(bitKind);

/** How the container `name` holds items of a kind. A boolean takes one bit. */
export function itemKind(name: string, kindName: string): ValueKind {
  const kind = valueKindNamed(kindName);
  if (kind === undefined) {
    throw new TypeError(`${name}: a ${kindName} can only be a key; use an Array`);
  }
  return kind.plain.name !== bitKind.name ? kind : kind.nullable ? nullableBitKind : bitKind;
}

/** The descriptor of a container over one `Store`. `kindOf` takes the name of the type argument, if there is one. */
export function describeIndexed(
  Container: unknown,
  Store: IndexedStoreClass,
  own: Pick<Descriptor, "name" | "parameters">,
  kindOf: (name: string) => ValueKind,
): Descriptor {
  return describe(Container, {
    ...own,
    ordered: true,
    rewrites: ["forOf", "forEach", "collect", "record"],
    links: {},
    compose: ([kind]) => ({ valueKind: kindOf(kind), classes: { Store, Iterator: IndexIterator, Loop: IndexLoop } }),
  });
}
