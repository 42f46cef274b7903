/**
 * Entries in numbered slots, as an iteration reads them: a table, or a container in its small form. An iteration holds one or the
 * other, so that its steps do not ask which. The names start with `$`, as a container's own must.
 */
export interface Rows {
  readonly $version: number;
  /** The first slot in use at or after `from`, or `NO_SLOT`. */
  $firstFrom(from: number): number;
  /** A bit for each entry from the slot `from`, which may be past the last, to the next multiple of 32. */
  $chunkFrom(from: number): number;
  $keyOf(slot: number): unknown;
  /** A set's keys stand in for its values. */
  $itemOf(slot: number): unknown;
}
