// `sequence` and `text` as users name them. Each brings its table and its snapshots with it.

import { catalog } from "../../kinds/catalog.js";
import { partName } from "../../kinds/names.js";
import { type Pooling, SequenceKind, TextKind } from "../../kinds/pooled.js";
import type { PrimitiveKind } from "../../kinds/primitive-kind.js";
import { keyKinds } from "../../kinds/tuple.js";
import type { Kind } from "../../kinds/types.js";
import type { ValueKind } from "../../kinds/value-kind.js";
import { SequenceTable } from "../../storage/ordered/sequence-table.js";
import { TextTable } from "../../storage/ordered/text-table.js";
import { pooledColumns } from "./pooled-snapshot.js";

function poolingIn(Store: Pooling["Store"]): Pooling {
  return { Store, columns: pooledColumns };
}

function register(kind: ValueKind): never {
  keyKinds.set(kind.name, kind);
  return kind as never;
}

function createText(): Kind<text> {
  return register(new TextKind(catalog.get("char")!, poolingIn(TextTable)));
}

/** A string as a key or a set's element, copied into the container's own typed arrays. */
export type text = string & { readonly __text?: true };
export const text: Kind<text> = /* @__PURE__ */ createText();

/** By the kinds of their items. */
const sequences = new Map<unknown, unknown>();

/** A key or set element of any count of numbers, compared by value. It is given as an array or a typed array. */
export type sequence<T extends number> = readonly T[] & { readonly __sequence?: readonly [T] };
export function sequence<T extends number>(item: Kind<T>): Kind<sequence<T>> {
  if (!sequences.has(item)) {
    const kind = catalog.get(partName("sequence", item)) as PrimitiveKind;
    sequences.set(item, register(new SequenceKind(kind, poolingIn(SequenceTable))));
  }
  return sequences.get(item) as Kind<sequence<T>>;
}
