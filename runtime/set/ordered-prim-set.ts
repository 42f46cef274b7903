import type { Family } from "../core/family.js";
import { WordIndexedTable } from "../kernel/ordered/word-indexed-table.js";
import { keyedFamily } from "../keyed/family.js";
import type { Marks } from "../kinds/types.js";
import { PrimSet } from "./prim-set.js";
import { setLinks } from "./set-like.js";
import type { PrimSetFactory, PrimSetOptions, SetLike } from "./types.js";

/** A `PrimSet` whose order and iteration are exactly those of `Set`. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the interface only narrows inherited methods
export class OrderedPrimSet<T> extends PrimSet<T> {
  /** @internal */
  static override readonly $family: Family = keyedFamily(
    { name: "OrderedPrimSet", sort: "set", ordered: true },
    OrderedPrimSet,
    WordIndexedTable,
    setLinks,
  );

  declare readonly __primmap: Marks<"PrimSet", T> & { readonly ordered: true };

  /** Reads what `toJSON` of either class returned, or its JSON text. */
  declare static fromJSON: <T>(json: unknown, options?: PrimSetOptions<T>) => OrderedPrimSet<T>;

  /** Reads what `toBytes` of either class returned. */
  declare static fromBytes: <T>(bytes: Uint8Array, options?: PrimSetOptions<T>) => OrderedPrimSet<T>;

  /** An immutable, specialized recipe for ordered sets, to hand to generic code. */
  declare static factory: <T>(options?: PrimSetOptions<T>) => PrimSetFactory<T, OrderedPrimSet<T>>;
}

export interface OrderedPrimSet<T> {
  clone(): OrderedPrimSet<T>;
  union<U extends T>(other: SetLike<U>): OrderedPrimSet<T>;
  union<U>(other: SetLike<U>): Set<T | U>;
  intersection<U extends T>(other: SetLike<U>): OrderedPrimSet<T>;
  intersection<U>(other: SetLike<U>): Set<T & U>;
  difference(other: SetLike<unknown>): OrderedPrimSet<T>;
  symmetricDifference<U extends T>(other: SetLike<U>): OrderedPrimSet<T>;
  symmetricDifference<U>(other: SetLike<U>): Set<T | U>;
}
