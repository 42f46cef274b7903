import { BaseIterator, KEYS, VALUES, type Yields } from "../../core/iteration.js";
import type { Shape } from "../../core/shape.js";
import type { VectorStorage } from "../../storage/vector/vector-storage.js";

export type IndexIterationClass = new (vector: VectorStorage, yields: Yields) => IndexIteration;

/** What a list's iterator and its loop have in common. */
abstract class IndexIteration extends BaseIterator {
  declare vector: VectorStorage;
  declare done: boolean;

  get shape(): Shape {
    return this.vector.shape;
  }
}

/** The iterator of lists. As an array's, it goes by index, against the length of the moment, and is over once it ends. */
export class IndexIterator extends IndexIteration {
  /** The current item's index. */
  declare key: number;
  declare yields: Yields;

  /** @hot */
  constructor(vector: VectorStorage, yields: Yields) {
    super();
    this.vector = vector;
    this.key = -1;
    this.done = false;
    this.yields = yields;
  }

  /** @hot The result is made in one place, so that an engine which inlines this can do without it. */
  next(): IteratorResult<unknown, undefined> {
    const vector = this.vector;
    const done = this.done || ++this.key >= vector.length;
    this.done = done;
    let value: unknown;
    if (!done) {
      const index = this.key;
      value = this.yields === VALUES ? vector.read(index) : this.yields === KEYS ? index : [index, vector.read(index)];
    }
    return { value: value, done: done } as IteratorResult<unknown, undefined>;
  }
}

/** What a rewritten `for…of` steps through, as for maps and sets. The list is one chunk, and a place is an index plus one. */
export class IndexLoop extends IndexIteration {
  declare first: number;

  /** @hot */
  constructor(vector: VectorStorage) {
    super();
    this.vector = vector;
    this.first = 0;
    this.done = false;
  }

  /** @hot */
  get value(): this {
    return this;
  }

  /** @hot */
  next(): this {
    this.done = this.first === 1 || this.vector.length === 0;
    this.first = 1;
    return this;
  }

  /** @hot */
  after(place: number): number {
    return place < this.vector.length ? (place + 1) | 0 : 0;
  }

  /** @hot */
  key(place: number): number {
    return (place - 1) | 0;
  }

  /** @hot */
  item(place: number): unknown {
    return this.vector.read((place - 1) | 0);
  }
}
