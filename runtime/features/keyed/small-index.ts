// The index of a small form that is too long to scan. Its cells are a power of two, and each holds a slot plus one, or
// zero. At most half of them are in use, so every probe ends. After the cells of all but the smallest index come marks:
// a bit for each row, set for a hole, so that going through the rows costs what they hold and not what they once held.

export type SmallIndex = Uint8Array | Uint16Array;

/** Up to this many rows are scanned, which takes no longer than a `Map` does to hash. */
export const MOST_SCANNED = 16;

/** The cells of the smallest index, the largest that V8 keeps on its heap, where it takes 80 ns to make and not 600. */
const FEWEST_CELLS = 64;

/**
 * A key that would sit further than this from its home goes to a table, which can change its seed. Random keys do that
 * to about one in a thousand forms whose index is half full.
 */
export const SMALL_REACH = 32;

/** Since they are slow to make, the second and third size of index each serve two sizes of form. */
export function lengthFor(rows: number): number {
  if (rows * 2 <= FEWEST_CELLS) return FEWEST_CELLS;
  const cells = rows <= 128 ? 256 : 1024;
  return cells + (cells >> 5);
}

export function createIndex(length: number): SmallIndex {
  return length === FEWEST_CELLS ? new Uint8Array(length) : new Uint16Array(length);
}

/** What leaves of a hash the number of a cell. */
export function shiftIn(index: SmallIndex): number {
  return Math.clz32(index.length) + 1;
}

export function hasMarks(index: SmallIndex | undefined): index is SmallIndex {
  return index !== undefined && index.length > FEWEST_CELLS;
}

/** Where the sixteen marks are that include a slot's. */
export function marksAt(index: SmallIndex, slot: number): number {
  return (1 << -shiftIn(index)) + (slot >> 4);
}
