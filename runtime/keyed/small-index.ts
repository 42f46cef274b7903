// The index of a small form that is too long to scan. A cell holds a slot plus one, or zero, and at most half of them
// are in use, so every probe ends. Cell 0 is not probed: it holds the first slot that is not a hole.

export type SmallIndex = Uint8Array | Uint16Array;

/** Up to this many rows are scanned, which takes no longer than a `Map` does to hash. */
export const MOST_SCANNED = 16;

/**
 * The smallest index is the largest that V8 keeps on its heap, where it takes 80 ns to make and not 600. The next two
 * each serve two sizes, for the same reason. Later ones are a quarter full at most, where a hit costs half as much.
 */
export function cellsFor(rows: number): number {
  return rows <= 32 ? 64 : rows <= 128 ? 256 : rows <= 512 ? 1024 : rows * 4;
}

export function createIndex(cells: number): SmallIndex {
  return cells <= 256 ? new Uint8Array(cells) : new Uint16Array(cells);
}

export function homeCell(index: SmallIndex, hash: number): number {
  return (Math.imul(hash >>> 16, index.length - 1) >>> 16) + 1;
}

export function nextCell(index: SmallIndex, cell: number): number {
  return cell === 1 ? index.length - 1 : cell - 1;
}
