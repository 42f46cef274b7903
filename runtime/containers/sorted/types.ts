import type { Kind } from "../../kinds/types.js";

/** What keys are compared with. It need not fit their kind, and among bigints it can be a number, such as `Infinity`. */
export type KeyBound<K> = K | (K extends number | bigint ? number : never);

/** The options of a `SortedPrimMap`. They are checked at construction. */
export interface SortedPrimMapOptions<K, V> {
  /** The kind of the keys, in the explicit form. Give `value` with it. */
  readonly key?: Kind<K> | undefined;
  /** The kind of the values, in the explicit form. Give `key` with it. */
  readonly value?: Kind<V> | undefined;
  /** Holds this many entries without growing, whatever their order. */
  readonly expectedSize?: number | undefined;
}

/** The options of a `SortedPrimSet`. They are checked at construction. */
export interface SortedPrimSetOptions<K> {
  /** The kind of the elements, in the explicit form. */
  readonly element?: Kind<K> | undefined;
  /** Holds this many elements without growing, whatever their order. */
  readonly expectedSize?: number | undefined;
}
