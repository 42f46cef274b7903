// A table's own arrays cost about 400 bytes and 1.5 µs before they hold anything, so small tables share theirs.
import type { Column } from "../kinds/value-kind.js";

export interface Columns {
  readonly keys: Column;
  readonly values: Column;
  readonly used: Int32Array;
}

/** The slots of the smallest table. */
export const PLACE = 16;

/** Enough for 32 entries at the default loads. A place that a table outgrows is not used again. */
export const LARGEST_PLACE = 128;

/** One live table keeps its whole slab from the collector: 6 KB for int32 keys and float64 values. */
export const SLAB_SLOTS = 512;

export interface Slab {
  /** Never written. Empty tables look keys up in it, so they need no arrays and lookups need no check. */
  readonly blank: Columns;
  columns: Columns;
  /** The first slot of `columns` that no table has had. */
  next: number;
}
