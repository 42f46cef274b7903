import { ConcurrentModificationError } from "../../core/errors.js";
import { BaseIterator } from "../../core/iteration.js";
import type { Shape } from "../../core/shape.js";
import type { PriorityQueue } from "./priority-queue.js";

type Owner = Pick<PriorityQueue<unknown, unknown>, "$shape" | "$size" | "$version" | "$itemAt" | "$priorityAt">;

/**
 * An iteration over a heap's entries, by place. Any change moves entries, so it ends the iteration.
 *
 * @property {Container} owner
 */
abstract class HeapIteration extends BaseIterator {
  declare owner: Owner;
  declare version: number;
  declare done: boolean;

  /** @param {Container} owner */
  constructor(owner: Owner) {
    super();
    this.owner = owner;
    this.version = owner.$version;
    this.done = false;
  }

  /** @shape */
  get shape(): Shape {
    return this.owner.$shape;
  }

  /** @inline */
  checkUnchanged(): void {
    if (this.owner.$version !== this.version) this.refuse();
  }

  refuse(): never {
    throw new ConcurrentModificationError(
      `${this.shape.label} changed during iteration; iterate over a copy, such as [...heap]`,
    );
  }
}

export class HeapIterator extends HeapIteration {
  declare place: number;

  /** @param {Container} owner */
  constructor(owner: Owner) {
    super(owner);
    this.place = -1;
  }

  /** @hot The result is made in one place, so that an engine which inlines this can do without it. */
  next(): IteratorResult<unknown, undefined> {
    const owner = this.owner;
    if (!this.done) this.checkUnchanged();
    const done = this.done || ++this.place >= owner.$size;
    this.done = done;
    const value = done ? undefined : [owner.$itemAt(this.place), owner.$priorityAt(this.place)];
    return { value: value, done: done } as IteratorResult<unknown, undefined>;
  }
}

/** What a rewritten `for…of` steps through, as for maps. The heap is one chunk, and its places count from one. */
export class HeapLoop extends HeapIteration {
  declare first: number;

  /** @param {Container} owner */
  constructor(owner: Owner) {
    super(owner);
    this.first = 0;
  }

  /** @hot */
  get value(): this {
    return this;
  }

  /** @hot */
  next(): this {
    this.checkUnchanged();
    this.done = this.first === 1 || this.owner.$size === 0;
    this.first = 1;
    return this;
  }

  /** @hot A change ends the chunk, and `next` then throws. */
  after(place: number): number {
    return place < this.owner.$size && this.owner.$version === this.version ? (place + 1) | 0 : 0;
  }

  /** @hot @gives key */
  key(place: number): unknown {
    return this.owner.$itemAt((place - 1) | 0);
  }

  /** @hot */
  part(place: number, index: number): unknown {
    return (this.key(place) as unknown[])[index];
  }

  /** @hot */
  item(place: number): unknown {
    return this.owner.$priorityAt((place - 1) | 0);
  }
}
