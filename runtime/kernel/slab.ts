// A typed array costs about 200 bytes before it holds anything, so the smallest tables share theirs.
import type { Column } from "../kinds/value-kind.js";

export interface Columns {
  readonly keys: Column;
  readonly values: Column;
  readonly used: Int32Array;
}

/** The slots of one table in a slab. */
export const PLACE = 16;

/** One live table keeps its whole slab from the collector: 6 KB for int32 keys and float64 values. */
export const SLAB_SLOTS = 32 * PLACE;

export interface Slab {
  /** Never written. Empty tables look keys up in it, so they need no arrays and lookups need no check. */
  readonly blank: Columns;
  columns: Columns;
  /** The first slot of `columns` that no table has had. */
  next: number;
}
