import type { Kind } from "../../kinds/types.js";

/** The options of a `PrimHeap` or an `IndexedPrimHeap`. They are checked at construction. */
export interface PrimHeapOptions<T, P> {
  /** The kind of the items or the keys, in the explicit form. */
  readonly element?: Kind<T> | undefined;
  /** The kind of the priorities, in the explicit form. It is `float64` if only `element` is given. */
  readonly priority?: Kind<P> | undefined;
  /** Whether the highest priority comes first. JSON and snapshots do not hold this. */
  readonly descending?: boolean | undefined;
  /** Holds this many entries without growing. */
  readonly expectedSize?: number | undefined;
}
