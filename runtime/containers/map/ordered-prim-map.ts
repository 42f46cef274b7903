import type { Descriptor } from "../../core/descriptor.js";
import { describeKeyed } from "../../features/keyed/descriptor.js";
import type { ArrayInput, Marks } from "../../kinds/types.js";
import { WordIndexedTable } from "../../storage/ordered/word-indexed-table.js";
import { PrimMap } from "./prim-map.js";
import type { PrimMapFactory, PrimMapOptions } from "./types.js";

/** A `PrimMap` whose order and iteration are exactly those of `Map`. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the interface only narrows inherited methods
export class OrderedPrimMap<K, V> extends PrimMap<K, V> {
  /** @internal */
  static override readonly $descriptor: Descriptor = describeKeyed(OrderedPrimMap, WordIndexedTable, {
    ...PrimMap.$descriptor,
    name: "OrderedPrimMap",
    ordered: true,
  });

  declare readonly __primmap: Marks<"PrimMap", K, V> & { readonly subclass: "OrderedPrimMap" };

  /** A map of `keys[i]` to `values[i]`. Where a key repeats, its last value wins. */
  declare static fromArrays: <K, V>(
    keys: ArrayInput<NoInfer<K>>,
    values: ArrayInput<NoInfer<V>>,
    options?: PrimMapOptions<K, V>,
  ) => OrderedPrimMap<K, V>;

  /** Reads what `toJSON` of either class returned, or its JSON text. */
  declare static fromJSON: <K, V>(json: unknown, options?: PrimMapOptions<K, V>) => OrderedPrimMap<K, V>;

  /** Reads what `toBytes` of either class returned. */
  declare static fromBytes: <K, V>(bytes: Uint8Array, options?: PrimMapOptions<K, V>) => OrderedPrimMap<K, V>;

  /** The items in an array for each key that `keyOf` gives, as `Map.groupBy` makes them. */
  declare static groupBy: <K, T>(
    items: Iterable<T>,
    keyOf: (item: T, index: number) => K,
    options?: PrimMapOptions<K, NoInfer<T>[]>,
  ) => OrderedPrimMap<K, T[]>;

  /** An immutable, specialized recipe for ordered maps, to hand to generic code. */
  declare static factory: <K, V>(options?: PrimMapOptions<K, V>) => PrimMapFactory<K, V, OrderedPrimMap<K, V>>;
}

export interface OrderedPrimMap<K, V> {
  clone(): OrderedPrimMap<K, V>;
}
