import { BaseIterator, ENTRIES, KEYS, type Yields } from "../../core/iteration.js";
import type { Shape } from "../../core/shape.js";
import type { Indexed } from "../../kinds/value-kind.js";
import type { SortedStore } from "./columns.js";
import type { Key } from "./key-order.js";
import type { NodePool } from "./node-pool.js";
import type { SortedArray } from "./sorted-array.js";
import type { SortedEntries } from "./sorted-entries.js";

export const UPWARDS = 1;
export const DOWNWARDS = -1;

// No container has these versions.
const NOT_BEGUN = -1;
const FINISHED = -2;

/**
 * One iteration over the keys from `from` up to `to`, in either direction. It goes a chunk at a time, which is the part
 * of a run that is in range. A change ends the chunk, and the next starts from the last key that was given.
 *
 * A position is a place plus one, so that 0 can end a chunk.
 *
 * @property {Container} owner
 * @property {small.Store} small
 * @property {tree.leaves.Store | undefined} leaves
 */
abstract class SortedIteration extends BaseIterator {
  declare owner: SortedEntries;
  /** The chunk is in one of these. */
  declare small: SortedArray;
  declare leaves: NodePool | undefined;
  /** The bound at which it starts and the one at which it ends, each `undefined` if there is none. */
  declare origin: Key;
  declare limit: Key;
  declare step: number;
  declare version: number;
  /** The chunk's first position, or in an iterator the latest. */
  declare first: number;
  /** The position after the chunk's last. */
  declare stop: number;
  /** Whether it is known that no chunk follows, unless there is a change. */
  declare isLast: boolean;
  declare lastKey: unknown;

  /** @shape */
  get shape(): Shape {
    return this.owner.$shape;
  }

  /** @inline */
  begin(owner: SortedEntries, from: Key, to: Key, step: number): void {
    this.owner = owner;
    this.small = undefined as never;
    this.leaves = undefined;
    this.origin = step === UPWARDS ? from : to;
    this.limit = step === UPWARDS ? to : from;
    this.step = step;
    this.version = NOT_BEGUN;
    this.first = 0;
    this.stop = 0;
    this.isLast = false;
    this.lastKey = owner.$order.placeholder();
  }

  /** @inline Moves to the next chunk, and gives its first position, or 0 at the end. */
  nextChunk(): number {
    if (this.isLast && this.version === this.owner.$version) this.version = FINISHED;
    return this.version === FINISHED ? 0 : this.findChunk();
  }

  /** @inline The gap at which to start, or to go on after a change. */
  findGap(store: SortedStore, isUpwards: boolean): number {
    const isBegun = this.version !== NOT_BEGUN;
    if (!isBegun && this.origin === undefined) return isUpwards ? store.firstGap() : store.lastGap();
    const found = store.locate(this.owner.$order.take(isBegun ? this.lastKey : this.origin));
    return found < 0 ? ~found : isBegun && isUpwards ? found + 1 : found;
  }

  /** @hot */
  findChunk(): number {
    const { owner, limit } = this;
    const isUpwards = this.step === UPWARDS;
    const tree = owner.$tree;
    const store = owner.$storeIn(tree);
    const { keys, order } = store.columns;
    const gap =
      this.version !== owner.$version ? this.findGap(store, isUpwards) : isUpwards ? this.stop - 1 : this.stop;
    this.version = FINISHED;
    this.isLast = tree === undefined;
    const place = isUpwards ? store.placeAfter(gap) : store.placeBefore(gap);
    if (place < 0) return 0;
    let far = isUpwards ? store.runEnd(place) : store.runStart(place);
    if (limit !== undefined) {
      const bound = order.take(limit);
      if (order.isBelow(keys, place, bound) !== isUpwards) return 0;
      if (order.isBelow(keys, isUpwards ? far - 1 : far, bound) !== isUpwards) {
        far = store.searchRun(place, bound);
        this.isLast = true;
      }
    }
    this.version = owner.$version;
    this.small = owner.$small;
    this.leaves = tree === undefined ? undefined : tree.leaves;
    this.stop = isUpwards ? far + 1 : far;
    this.lastKey = order.keep(this.lastKey, keys, place);
    return place + 1;
  }

  /** @hot */
  after(position: number): number {
    const next = (position + this.step) | 0;
    if (next === this.stop || this.version !== this.owner.$version) return 0;
    const order = this.owner.$order;
    if (this.leaves === undefined) this.lastKey = order.keep(this.lastKey, this.small.keys, (next - 1) | 0);
    else this.lastKey = order.keep(this.lastKey, this.leaves.keys, (next - 1) | 0);
    return next;
  }

  /** @hot */
  key(): unknown {
    return this.owner.$order.take(this.lastKey);
  }

  /** @hot For a loop that takes tuples apart. */
  part(_position: number, index: number): unknown {
    return (this.lastKey as Indexed)[index];
  }

  /** @hot @gives value */
  item(position: number): unknown {
    if (this.shape.valueKind.bits === 0) return this.key();
    const place = (position - 1) | 0;
    return this.leaves === undefined ? this.small.valueAt(place) : this.leaves.valueAt(place);
  }
}

/** What a rewritten `for…of` steps through. */
export class SortedLoop extends SortedIteration {
  declare done: boolean;

  /** @param {Container} owner */
  constructor(owner: SortedEntries, from: Key, to: Key, step: number) {
    super();
    this.begin(owner, from, to, step);
    this.done = false;
  }

  /** @hot */
  get value(): this {
    return this;
  }

  /** @hot */
  next(): this {
    const first = this.nextChunk();
    this.first = first;
    this.done = first === 0;
    return this;
  }
}

export class SortedIterator extends SortedIteration {
  declare yields: Yields;

  /** @param {Container} owner */
  constructor(owner: SortedEntries, from: Key, to: Key, step: number, yields: Yields) {
    super();
    this.begin(owner, from, to, step);
    this.yields = yields;
  }

  /** @hot The result is made in one place, so that an engine which inlines this can do without it. */
  next(): IteratorResult<unknown, undefined> {
    const position = this.after(this.first) || this.nextChunk();
    this.first = position;
    let value: unknown;
    if (position !== 0) {
      if (this.yields === ENTRIES) value = [this.key(), this.item(position)];
      else value = this.yields === KEYS ? this.key() : this.item(position);
    }
    return { value: value, done: position === 0 } as IteratorResult<unknown, undefined>;
  }
}
