// One bit for each slot in `leaves` words, then levels with one bit for each word below that is not zero, down to a
// single word. Finding the next entry takes a few steps however sparse the table is, so that going through a table
// that was once large, clearing it, or taking its first entry costs only what it holds now.
import { lowestBit } from "../../kinds/bits.js";

function wordsAbove(count: number): number {
  return (count + 31) >> 5;
}

export function treeWords(leaves: number): number {
  return leaves > 1 ? leaves + treeWords(wordsAbove(leaves)) : leaves;
}

/** Tells the levels above that a leaf has become zero, or has stopped being zero. */
export function flipAbove(tree: Int32Array, leaves: number, leaf: number): void {
  for (let start = 0, count = leaves, word = leaf; count > 1; count = wordsAbove(count), word >>= 5) {
    start += count;
    const before = tree[start + (word >> 5)];
    tree[start + (word >> 5)] = before ^ (1 << word);
    if ((before & ~(1 << word)) !== 0) return;
  }
}

/** Rebuilds the levels above leaves that were written directly. */
export function summarize(tree: Int32Array, leaves: number): void {
  tree.fill(0, leaves);
  for (let leaf = 0; leaf < leaves; leaf++) if (tree[leaf] !== 0) flipAbove(tree, leaves, leaf);
}

/** The first set bit at or after `from`, or -1, in the level of `count` words at `start`. */
export function nextInTree(tree: Int32Array, start: number, count: number, from: number): number {
  if (from >> 5 >= count) return -1;
  const bits = tree[start + (from >> 5)] & (-1 << from);
  if (bits !== 0) return (from & -32) | lowestBit(bits);
  const word = count === 1 ? -1 : nextInTree(tree, start + count, wordsAbove(count), (from >> 5) + 1);
  return word < 0 ? -1 : (word << 5) | lowestBit(tree[start + word]);
}

/** The same where there are only leaves, of which few in a row are zero. */
export function nextInLeaves(tree: Int32Array, leaves: number, from: number): number {
  for (let at = from; at >> 5 < leaves; at = (at | 31) + 1) {
    const bits = tree[at >> 5] & (-1 << at);
    if (bits !== 0) return (at & -32) | lowestBit(bits);
  }
  return -1;
}
