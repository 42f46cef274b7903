import type { BaseSettings } from "../../core/shape.js";
import type { Column } from "../../kinds/value-kind.js";
import { columnBytes, copyItems, type Typed } from "../../storage/vector/columns.js";
import { NO_PLACE, SortedColumns } from "./columns.js";
import type { Key } from "./key-order.js";

/** A node has 2 ** `NODE_BITS` places. */
export const NODE_BITS = 6;
export const NODE_WIDTH = 64;

/** A node's last place is free, except just before it splits, so that the gap after its entries is in the node too. */
export const MOST_IN_NODE = 63;

// What `links` has for each node. Its entries are at the places from `START` up to `END`.
const START = 0;
const END = 1;
/** The place of its entry in its parent, or `NO_PLACE` for the root. */
const PARENT = 2;
/** The nodes of one level form a ring. A free node's `NEXT` is the next free one. */
const PREVIOUS = 3;
const NEXT = 4;
const LINKS = 5;

// The places in `extremes`.
const LEAST = 0;
const GREATEST = 1;

/**
 * The leaves of a tree, or its branches, end to end in two columns.
 *
 * A node's entries lie together, with room on both sides, so a change moves only those on its shorter side. The places
 * before them hold the least key there can be, and those after them the greatest. So a search takes the same steps in
 * every node, with no branch, and need not know how many entries there are.
 */
export class NodePool extends SortedColumns {
  declare links: Int32Array;
  declare extremes: Column;
  declare capacity: number;
  /** The nodes from this one on have never been taken. */
  declare end: number;
  /** How many nodes are in the tree. Any others before `end` are in the list that starts at `firstFree`. */
  declare count: number;
  declare firstFree: number;

  /** @param {Settings} settings */
  constructor(settings: BaseSettings, capacity: number) {
    super(settings, capacity * NODE_WIDTH);
    this.links = new Int32Array(capacity * LINKS);
    this.extremes = this.order.create(2);
    this.order.writeExtremes(this.extremes);
    this.capacity = capacity | 0;
    this.end = 0;
    this.count = 0;
    this.firstFree = 0;
  }

  /** @inline */
  link(node: number, which: number): number {
    return this.links[(Math.imul(node, LINKS) + which) | 0];
  }

  /** @inline */
  setLink(node: number, which: number, value: number): void {
    this.links[(Math.imul(node, LINKS) + which) | 0] = value;
  }

  /** @inline */
  startOf(node: number): number {
    return this.link(node, START);
  }

  /** @inline */
  endOf(node: number): number {
    return this.link(node, END);
  }

  /** @inline */
  countOf(node: number): number {
    return (this.endOf(node) - this.startOf(node)) | 0;
  }

  /** @inline */
  parentOf(node: number): number {
    return this.link(node, PARENT);
  }

  /** @inline */
  setParent(node: number, place: number): void {
    this.setLink(node, PARENT, place);
  }

  /** @inline */
  previousOf(node: number): number {
    return this.link(node, PREVIOUS);
  }

  /** @inline */
  nextOf(node: number): number {
    return this.link(node, NEXT);
  }

  /**
   * @inline The first of a node's places whose key is not below a bound, which is above the least key there can be. Each
   * step picks a quarter by three loads that do not wait for one another, which is a fifth quicker than halving.
   */
  search(node: number, bound: Key): number {
    const { keys, order } = this;
    let place = node << NODE_BITS;
    for (let bit = NODE_BITS - 2; bit >= 0; bit -= 2) {
      let quarter = +order.isBelow(keys, place | ((1 << bit) - 1), bound);
      quarter += +order.isBelow(keys, place | ((2 << bit) - 1), bound);
      quarter += +order.isBelow(keys, place | ((3 << bit) - 1), bound);
      place |= quarter << bit;
    }
    return place;
  }

  /** @hot Makes room for an entry at a gap, and gives its place. */
  open(gap: number): number {
    const node = gap >> NODE_BITS;
    const start = this.startOf(node);
    const end = this.endOf(node);
    if ((start & MOST_IN_NODE) !== 0 && (gap - start < end - gap || (end & MOST_IN_NODE) === MOST_IN_NODE)) {
      this.move(start, start - 1, gap - start);
      this.setLink(node, START, start - 1);
      return gap - 1;
    }
    this.move(gap, gap + 1, end - gap);
    this.setLink(node, END, end + 1);
    return gap;
  }

  /** @hot Removes `count` entries of one node. */
  close(place: number, count: number): void {
    const node = place >> NODE_BITS;
    const start = this.startOf(node);
    const end = this.endOf(node);
    if (place - start < end - place - count) {
      this.move(start, start + count, place - start);
      this.pad(start, start + count, LEAST);
      this.setLink(node, START, start + count);
    } else {
      this.move(place + count, place, end - place - count);
      this.pad(end - count, end, GREATEST);
      this.setLink(node, END, end - count);
    }
  }

  /** @hot */
  pad(start: number, end: number, extreme: number): void {
    const { keys, extremes } = this;
    for (let place = start; place < end; place++) {
      this.order.copy(extremes, extreme, keys, place);
      this.shape.valueKind.release(this.values, place);
    }
  }

  /** @hot Says which of a node's places have entries, and pads the others. */
  setRange(node: number, start: number, count: number): void {
    this.pad(node << NODE_BITS, start, LEAST);
    this.pad(start + count, (node + 1) << NODE_BITS, GREATEST);
    this.setLink(node, START, start);
    this.setLink(node, END, start + count);
  }

  /**
   * @hot Divides the entries of two neighbours so that the left one has `kept`. Each gets equal room on both sides, but
   * a lone entry is at an end of the tree, and gets it all on that side.
   */
  divide(left: number, right: number, kept: number): void {
    const leftFrom = this.startOf(left);
    const rightFrom = this.startOf(right);
    const leftCount = this.countOf(left);
    const rightCount = this.countOf(right);
    const rest = leftCount + rightCount - kept;
    const leftTo = (left << NODE_BITS) + (kept === 1 ? MOST_IN_NODE - 1 : (MOST_IN_NODE - kept) >> 1);
    const rightTo = (right << NODE_BITS) + (rest === 1 ? 0 : (MOST_IN_NODE - rest) >> 1);
    if (kept > leftCount) {
      this.move(leftFrom, leftTo, leftCount);
      this.move(rightFrom, leftTo + leftCount, kept - leftCount);
      this.move(rightFrom + kept - leftCount, rightTo, rest);
    } else {
      this.move(rightFrom, rightTo + leftCount - kept, rightCount);
      this.move(leftFrom + kept, rightTo, leftCount - kept);
      this.move(leftFrom, leftTo, kept);
    }
    this.setRange(left, leftTo, kept);
    this.setRange(right, rightTo, rest);
  }

  /** @hot A node with no entries, parent or neighbours, which has yet to be padded. There must be one to spare. */
  take(): number {
    const isNew = this.count === this.end;
    const node = isNew ? this.end : this.firstFree;
    if (isNew) this.end++;
    else this.firstFree = this.nextOf(node);
    this.count++;
    this.setLink(node, START, node << NODE_BITS);
    this.setLink(node, END, node << NODE_BITS);
    this.setParent(node, NO_PLACE);
    this.join(node, node);
    return node;
  }

  /** @inline Pads a new node, leaving equal room on both sides of the `count` entries that it is to be given. */
  center(node: number, count: number): void {
    this.setRange(node, (node << NODE_BITS) + ((MOST_IN_NODE - count) >> 1), count);
  }

  /** @hot Takes a node with no entries out of its ring, to be used again. */
  free(node: number): void {
    this.join(this.previousOf(node), this.nextOf(node));
    this.setLink(node, NEXT, this.firstFree);
    this.firstFree = node;
    this.count--;
  }

  /** @inline */
  join(left: number, right: number): void {
    this.setLink(left, NEXT, right);
    this.setLink(right, PREVIOUS, left);
  }

  /** Frees every node. */
  clear(): void {
    this.release(0, this.end * NODE_WIDTH);
    this.end = 0;
    this.count = 0;
  }

  /** Takes on the nodes of a pool, for which it must have room. @param {Store} source */
  copy(source: NodePool): void {
    const V = this.shape.valueKind;
    const places = source.end * NODE_WIDTH;
    (this.keys as Typed).set((source.keys as Typed).subarray(0, this.order.startOf(places)));
    if (V.bits > 0) copyItems(V, source.values, 0, this.values, 0, places);
    this.links.set(source.links.subarray(0, source.end * LINKS));
    this.end = source.end;
    this.count = source.count;
    this.firstFree = source.firstFree;
  }

  countBytes(): number {
    const V = this.shape.valueKind;
    return (this.keys as Typed).byteLength + (V.bits > 0 ? columnBytes(V, this.values) : 0) + this.links.byteLength;
  }
}
