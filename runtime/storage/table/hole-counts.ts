// Counts of the holes among ordered entries, which turn a slot into a position and back in logarithmic time.
//
// A count of level 0 covers a group of 1,024 slots, and one of each higher level covers 128 of the level below. Each
// group has a word for every level, which holds the count that starts with that group, if one does. So a deletion finds
// its counts by shifts alone. The words follow the bit tree in its array, and run backwards from the end of it.

export const GROUP_SLOTS = 1024;

/** Each count that a deletion changes costs it about a nanosecond, so the levels are wide and few. */
const LEVEL_BITS = 7;

/** Enough for 128 counts of the top level to cover the largest table. */
const HOLE_LEVELS = 3;

export function holeCountWords(leaves: number): number {
  return ((leaves + 31) >> 5) * HOLE_LEVELS;
}

/** Where the count of a level is that covers a slot. */
function holeCountAt(tree: Int32Array, slot: number, level: number): number {
  return (tree.length - (level + 1) - ((slot >> 10) & (-1 << (level * LEVEL_BITS))) * HOLE_LEVELS) | 0;
}

export function countHole(tree: Int32Array, leaves: number, slot: number): void {
  tree[holeCountAt(tree, slot, 0)]++;
  // No search steps over a count that covers the whole table, so that one can stay zero.
  if (leaves > 32 << LEVEL_BITS) {
    tree[holeCountAt(tree, slot, 1)]++;
    if (leaves > 32 << (2 * LEVEL_BITS)) tree[holeCountAt(tree, slot, 2)]++;
  }
}

/** How many entries come before the group that starts at the slot `first`. */
export function entriesBefore(tree: Int32Array, first: number): number {
  let entries = first;
  for (let level = HOLE_LEVELS - 1, slot = 0; level >= 0; level--) {
    const slots = GROUP_SLOTS << (level * LEVEL_BITS);
    for (; slot + slots <= first; slot += slots) entries -= tree[holeCountAt(tree, slot, level)];
  }
  return entries;
}

/** The first slot of the group that has the entry at `position`. There must be such an entry. */
export function groupWith(tree: Int32Array, position: number): number {
  let slot = 0;
  for (let level = HOLE_LEVELS - 1, left = position; level >= 0; level--) {
    const slots = GROUP_SLOTS << (level * LEVEL_BITS);
    for (; slots - tree[holeCountAt(tree, slot, level)] <= left; slot += slots) {
      left -= slots - tree[holeCountAt(tree, slot, level)];
    }
  }
  return slot;
}
