import { BaseIterator, KEYS, VALUES, type Yields } from "../../core/iteration.js";
import type { Shape } from "../../core/shape.js";
import type { IndexedStore } from "../../storage/vector/indexed-store.js";

export type IndexIterationClass = new (store: IndexedStore, yields: Yields) => IndexIteration;

/**
 * What the iterator and the loop have in common.
 *
 * @property {Store} store
 */
abstract class IndexIteration extends BaseIterator {
  declare store: IndexedStore;
  declare done: boolean;

  /** @shape */
  get shape(): Shape {
    return this.store.shape;
  }
}

/** As an array's iterator does, it goes by index, against the length of the moment, and is over once it ends. */
export class IndexIterator extends IndexIteration {
  /** The current item's index. */
  declare key: number;
  declare yields: Yields;

  /** @param {Store} store */
  constructor(store: IndexedStore, yields: Yields) {
    super();
    this.store = store;
    this.key = -1;
    this.done = false;
    this.yields = yields;
  }

  /** @hot The result is made in one place, so that an engine which inlines this can do without it. */
  next(): IteratorResult<unknown, undefined> {
    const store = this.store;
    const done = this.done || ++this.key >= store.length;
    this.done = done;
    let value: unknown;
    if (!done) {
      const index = this.key;
      value = this.yields === VALUES ? store.read(index) : this.yields === KEYS ? index : [index, store.read(index)];
    }
    return { value: value, done: done } as IteratorResult<unknown, undefined>;
  }
}

/** What a rewritten `for…of` steps through, as for maps and sets. The store is one chunk, and a place is an index plus one. */
export class IndexLoop extends IndexIteration {
  declare first: number;

  /** @param {Store} store */
  constructor(store: IndexedStore) {
    super();
    this.store = store;
    this.first = 0;
    this.done = false;
  }

  /** @hot */
  get value(): this {
    return this;
  }

  /** @hot */
  next(): this {
    this.done = this.first === 1 || this.store.length === 0;
    this.first = 1;
    return this;
  }

  /** @hot */
  after(place: number): number {
    return place < this.store.length ? (place + 1) | 0 : 0;
  }

  /** @hot The place of the last item. */
  end(): number {
    return this.store.length;
  }

  /** @hot */
  key(place: number): number {
    return (place - 1) | 0;
  }

  /** @hot @gives value */
  item(place: number): unknown {
    return this.store.read((place - 1) | 0);
  }
}
