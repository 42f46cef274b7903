// Entries that are kept in order leave a hole when they are deleted. These say when the holes are closed.

/**
 * Whether full storage of `rows` is packed where it is, and not grown: when that frees a quarter, to pay for itself.
 */
export function isWorthPacking(size: number, rows: number): boolean {
  return size < rows && size * 4 <= rows * 3;
}

/** The rows in which `count` entries can come and go for ever with no growth. A packing finds one fewer at most. */
export function rowsFor(count: number): number {
  return Math.max(Math.ceil(((count - 1) * 4) / 3), count);
}
