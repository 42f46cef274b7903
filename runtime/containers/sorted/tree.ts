import type { BaseSettings, Shape } from "../../core/shape.js";
import { Store } from "../../core/store.js";
import type { ValueKind } from "../../kinds/value-kind.js";
import { NO_PLACE, type SortedColumns, type SortedStore } from "./columns.js";
import type { Key } from "./key-order.js";
import { MOST_IN_NODE, NODE_BITS, NODE_WIDTH, type NodePool } from "./node-pool.js";

/** What each half of a node has once it has split. */
const HALF = 32;

/** A node with fewer entries joins a neighbour or takes some of its entries. */
const FEWEST_IN_NODE = 16;

/** A split makes a node on the left, and a merge frees the one on the left, so the last leaf is always the same. */
const LAST_LEAF = 0;

/** Even with every leaf at its emptiest, a place must be an int32, and references must fit in one plain array. */
const MOST_ENTRIES = 500_000_000;
const MOST_REFERENCES = 2 ** 24;

/** A pool doubles up to this many nodes. Then it grows by half, which keeps an entry within 2.3 times its own bytes. */
const MOST_DOUBLED = 32;

export function mostEntries(valueKind: ValueKind): number {
  return valueKind.isReference ? MOST_REFERENCES : MOST_ENTRIES;
}

/** The leaves that hold so many entries, if they are added in rising order. */
export function fullLeaves(count: number): number {
  return Math.ceil(count / MOST_IN_NODE);
}

/** The leaves that hold so many entries, whatever the order in which they are added. */
export function halfLeaves(count: number): number {
  return Math.ceil(count / HALF) + 1;
}

/** The branches that so many leaves can come to need, while none is removed. */
export function branchesFor(leaves: number): number {
  let branches = 1;
  for (let nodes = leaves; nodes > MOST_IN_NODE; nodes = Math.floor(nodes / HALF)) branches += Math.floor(nodes / HALF);
  return branches;
}

function grown(capacity: number, needed: number, most: number): number {
  return Math.max(needed, Math.min(capacity < MOST_DOUBLED ? capacity * 2 : Math.ceil(capacity * 1.5), most));
}

/** A tree with room for so many nodes, which has none yet. */
export function createTree(shape: Shape, leaves: number, branches: number): BPlusTree {
  return new (shape.classes.Store as typeof BPlusTree)(shape.defaults, leaves, branches);
}

function createPool(shape: Shape, capacity: number): NodePool {
  return new (shape.classes.Store as typeof NodePool)(shape.defaults, capacity);
}

/**
 * The store of a large container: a B+ tree. An entry of a branch has a child as its value, and as its key a bound that
 * no key under that child is above, and that every later key is. A branch's own bound is that of its last child.
 *
 * The root is a branch. Every other node has at least `FEWEST_IN_NODE` entries, except that the first and the last leaf
 * need only one. So keys that come or go in order fill or empty one leaf at a time.
 *
 * @property {leaves.Store} leaves
 * @property {branches.Store} branches
 */
export class BPlusTree extends Store implements SortedStore {
  declare leaves: NodePool;
  declare branches: NodePool;
  /** For each place of a branch, how many keys are under its child. */
  declare counts: Int32Array;
  declare root: number;
  /** The levels of branches. Leaves are at level 0. */
  declare height: number;
  declare size: number;

  /** @param {Settings} settings */
  constructor(settings: BaseSettings, leaves: number, branches: number) {
    super();
    this.settings = settings;
    this.leaves = createPool(this.shape.stores.leaves, leaves);
    this.branches = createPool(this.shape.stores.branches, branches);
    this.counts = new Int32Array(branches * NODE_WIDTH);
    this.root = 0;
    this.height = 0;
    this.size = 0;
  }

  /** @inline */
  get columns(): SortedColumns {
    return this.leaves;
  }

  /** @inline */
  childAt(place: number): number {
    return this.branches.valueAt(place) as number;
  }

  /** @hot A bound at either end takes no search. Any other lies between the extremes with which nodes are padded. */
  locate(bound: Key): number {
    const { leaves, branches } = this;
    const { keys, order } = leaves;
    const end = this.lastGap();
    if (this.size === 0 || order.isBelow(keys, (end - 1) | 0, bound)) return ~end;
    let place = this.firstGap();
    if (order.isBelow(keys, place, bound)) {
      const key = order.roundUp(bound);
      let node = this.root;
      for (let level = this.height; level > 0; level--) node = this.childAt(branches.search(node, key));
      place = leaves.search(node, key);
    }
    return order.isAbove(keys, place, bound) ? ~place : place;
  }

  /** @inline */
  firstGap(): number {
    return this.leaves.startOf(this.leaves.nextOf(LAST_LEAF));
  }

  /** @inline */
  lastGap(): number {
    return this.leaves.endOf(LAST_LEAF);
  }

  /** @hot */
  placeAfter(gap: number): number {
    const leaves = this.leaves;
    const leaf = gap >> NODE_BITS;
    if (gap < leaves.endOf(leaf)) return gap;
    return leaf === LAST_LEAF ? NO_PLACE : leaves.startOf(leaves.nextOf(leaf));
  }

  /** @hot */
  placeBefore(gap: number): number {
    const leaves = this.leaves;
    const leaf = gap >> NODE_BITS;
    if (gap > leaves.startOf(leaf)) return gap - 1;
    const previous = leaves.previousOf(leaf);
    return previous === LAST_LEAF ? NO_PLACE : leaves.endOf(previous) - 1;
  }

  /** @inline */
  runStart(place: number): number {
    return this.leaves.startOf(place >> NODE_BITS);
  }

  /** @inline */
  runEnd(place: number): number {
    return this.leaves.endOf(place >> NODE_BITS);
  }

  /** @hot */
  searchRun(place: number, bound: Key): number {
    return this.leaves.search(place >> NODE_BITS, this.leaves.order.roundUp(bound));
  }

  /** @hot */
  rankOf(gap: number): number {
    const branches = this.branches;
    let rank = gap - this.runStart(gap);
    for (
      let place = this.leaves.parentOf(gap >> NODE_BITS);
      place >= 0;
      place = branches.parentOf(place >> NODE_BITS)
    ) {
      rank += this.countBetween(branches.startOf(place >> NODE_BITS), place);
    }
    return rank;
  }

  /** @hot */
  placeOfRank(rank: number): number {
    const counts = this.counts;
    let node = this.root;
    let left = rank;
    for (let level = this.height; level > 0; level--) {
      let place = this.branches.startOf(node);
      for (; left >= counts[place]; place++) left -= counts[place];
      node = this.childAt(place);
    }
    return this.leaves.startOf(node) + left;
  }

  /** @hot The keys under a range of a branch's places. */
  countBetween(start: number, end: number): number {
    const counts = this.counts;
    let count = 0;
    for (let place = start; place < end; place++) count = (count + counts[place]) | 0;
    return count;
  }

  /** @hot All that a split needs is allocated first, so a failure changes nothing. */
  insert(gap: number, key: Key, value: unknown, operation: string): void {
    const leaf = gap >> NODE_BITS;
    const isFull = this.leaves.countOf(leaf) === MOST_IN_NODE;
    if (isFull || this.size === mostEntries(this.shape.valueKind)) this.prepareSplit(leaf, operation);
    const leaves = this.leaves;
    const place = leaves.open(gap);
    leaves.put(place, key, value);
    this.addToCounts(leaf, 1);
    if (isFull) this.split(place);
  }

  /** @hot */
  remove(place: number, count: number): void {
    const leaf = place >> NODE_BITS;
    this.leaves.close(place, count);
    this.addToCounts(leaf, -count | 0);
    if (this.leaves.countOf(leaf) < FEWEST_IN_NODE) this.rebalance(leaf);
  }

  /** @hot */
  addToCounts(leaf: number, delta: number): void {
    const { branches, counts } = this;
    this.size = (this.size + delta) | 0;
    for (let place = this.leaves.parentOf(leaf); place >= 0; place = branches.parentOf(place >> NODE_BITS)) {
      counts[place] += delta;
    }
  }

  /** @hot Splits the leaf that has just overflowed at a place, and each branch that then does. */
  split(place: number): void {
    const { leaves, branches } = this;
    const leaf = place >> NODE_BITS;
    const kept = place === this.firstGap() ? 1 : place + 1 === this.lastGap() ? MOST_IN_NODE : HALF;
    let branch = this.splitNode(leaves, leaf, kept, 0);
    let level = 1;
    for (; branches.countOf(branch) === NODE_WIDTH; level++) {
      if (branch === this.root) branches.setParent(branch, this.addRoot(branch));
      branch = this.splitNode(branches, branch, HALF, level);
    }
    this.adopt(branch, level);
  }

  /** @inline Moves a node's first `kept` entries to a new neighbour. Gives their parent, which has yet to adopt them. */
  splitNode(pool: NodePool, node: number, kept: number, level: number): number {
    const left = pool.take();
    pool.join(pool.previousOf(node), left);
    pool.join(left, node);
    this.divide(pool, left, node, kept, level);
    const place = this.branches.open(pool.parentOf(node));
    this.branches.setValue(place, left);
    this.setBound(place, pool, left);
    return place >> NODE_BITS;
  }

  /** @hot Mends a leaf that may have too few entries, and each branch that then has. */
  rebalance(leaf: number): void {
    const { leaves, branches } = this;
    const isAtEnd = leaf === LAST_LEAF || leaves.previousOf(leaf) === LAST_LEAF;
    if (isAtEnd && (leaves.countOf(leaf) > 0 || this.size === 0)) return;
    let branch = this.combine(leaves, leaves.parentOf(leaf), 0);
    let level = 1;
    for (; branch !== this.root && branches.countOf(branch) < FEWEST_IN_NODE; level++) {
      branch = this.combine(branches, branches.parentOf(branch), level);
    }
    if (level === 1 || branches.countOf(branch) > 1) {
      this.adopt(branch, level);
    } else {
      this.root = this.childAt(branches.startOf(branch));
      this.height--;
      branches.setParent(this.root, NO_PLACE);
      branches.free(branch);
    }
  }

  /** @inline Merges the child at a place with a neighbour, or evens them out. Gives their parent, as `splitNode` does. */
  combine(pool: NodePool, parent: number, level: number): number {
    const place = parent + 1 === this.branches.endOf(parent >> NODE_BITS) ? parent - 1 : parent;
    const left = this.childAt(place);
    const right = this.childAt(place + 1);
    const count = pool.countOf(left) + pool.countOf(right);
    this.divide(pool, left, right, count > MOST_IN_NODE ? count >> 1 : 0, level);
    if (count > MOST_IN_NODE) {
      this.setBound(place, pool, left);
    } else {
      pool.free(left);
      this.branches.close(place, 1);
    }
    return place >> NODE_BITS;
  }

  /** @inline */
  divide(pool: NodePool, left: number, right: number, kept: number, level: number): void {
    pool.divide(left, right, kept);
    if (level > 0) {
      this.adopt(left, level);
      this.adopt(right, level);
    }
  }

  /** @inline Gives a branch's place the last key of a node. */
  setBound(place: number, pool: NodePool, node: number): void {
    pool.order.copy(pool.keys, pool.endOf(node) - 1, this.branches.keys, place);
  }

  /** @hot Tells the children of a branch at some level where they now are, and counts their keys again. */
  adopt(branch: number, level: number): void {
    const { leaves, branches, counts } = this;
    for (let place = branches.startOf(branch), end = branches.endOf(branch); place < end; place++) {
      const child = this.childAt(place);
      if (level === 1) leaves.setParent(child, place);
      else branches.setParent(child, place);
      counts[place] =
        level === 1 ? leaves.countOf(child) : this.countBetween(branches.startOf(child), branches.endOf(child));
    }
  }

  /** @hot Puts a new root above all the keys, and gives the place of its one child. */
  addRoot(child: number): number {
    const branches = this.branches;
    this.root = branches.take();
    this.height++;
    branches.center(this.root, 0);
    // The place keeps its padding, which is the greatest key.
    const place = branches.open(branches.startOf(this.root));
    branches.setValue(place, child);
    this.counts[place] = this.size;
    return place;
  }

  /** @hot Gives a tree with no nodes its one leaf, and returns where the caller must put `count` entries in it. */
  beginWith(count: number): number {
    const leaves = this.leaves;
    this.height = 0;
    this.size = count;
    leaves.center(leaves.take(), count);
    leaves.setParent(LAST_LEAF, this.addRoot(LAST_LEAF));
    return leaves.startOf(LAST_LEAF);
  }

  clear(): void {
    this.leaves.clear();
    this.branches.clear();
    this.beginWith(0);
  }

  /** @hot Makes sure of the nodes that the split of a leaf will take. */
  prepareSplit(leaf: number, operation: string): void {
    const branches = this.branches;
    let needed = branches.count;
    let place = this.leaves.parentOf(leaf);
    for (; place >= 0 && branches.countOf(place >> NODE_BITS) === MOST_IN_NODE; needed++) {
      place = branches.parentOf(place >> NODE_BITS);
    }
    this.reserve(this.size + 1, this.leaves.count + 1, place < 0 ? needed + 1 : needed, operation);
  }

  /** @hot Makes room for so many nodes in all, which are for `count` entries. Returns whether it grew. */
  reserve(count: number, leaves: number, branches: number, operation: string): boolean {
    const most = mostEntries(this.shape.valueKind);
    if (count <= most && leaves <= this.leaves.capacity && branches <= this.branches.capacity) return false;
    this.grow(count, leaves, branches, operation);
    return true;
  }

  grow(count: number, leaves: number, branches: number, operation: string): void {
    const { stores, valueKind } = this.shape;
    const mostNodes = mostEntries(valueKind) / FEWEST_IN_NODE;
    this.tryAllocate(count, mostEntries(valueKind), operation, () => {
      if (branches > this.branches.capacity) {
        const pool = createPool(stores.branches, grown(this.branches.capacity, branches, mostNodes));
        const counts = new Int32Array(pool.capacity * NODE_WIDTH);
        pool.copy(this.branches);
        counts.set(this.counts);
        this.branches = pool;
        this.counts = counts;
      }
      if (leaves > this.leaves.capacity) {
        const pool = createPool(stores.leaves, grown(this.leaves.capacity, leaves, mostNodes));
        pool.copy(this.leaves);
        this.leaves = pool;
      }
    });
  }

  clone(): BPlusTree {
    const { leaves, branches } = this;
    const copy = this.tryAllocate(this.size, this.size, "clone", () =>
      createTree(this.shape, leaves.end, branches.end),
    );
    copy.leaves.copy(leaves);
    copy.branches.copy(branches);
    copy.counts.set(this.counts.subarray(0, branches.end * NODE_WIDTH));
    copy.root = this.root;
    copy.height = this.height;
    copy.size = this.size;
    return copy;
  }

  countBytes(): number {
    return this.leaves.countBytes() + this.branches.countBytes() + this.counts.byteLength;
  }
}
