import type { Shape } from "../core/shape.js";
import { BaseSteps, KEYS, VALUES, type Yields } from "../core/steps.js";
import type { VectorStorage } from "../kernel/vector/vector-storage.js";

export type IndexPassClass = new (vector: VectorStorage, yields: Yields) => IndexPass;

/** A pass as an array's iterator makes it: by index, against the length of the moment, and over once it ends. */
abstract class IndexPass extends BaseSteps {
  declare vector: VectorStorage;
  /** The current item's index. */
  declare key: number;
  declare done: boolean;

  get shape(): Shape {
    return this.vector.shape;
  }

  /** @inline */
  begin(vector: VectorStorage): void {
    this.vector = vector;
    this.key = -1;
    this.done = false;
  }
}

/** The iterator of lists. */
export class ListSteps extends IndexPass {
  declare yields: Yields;

  /** @hot */
  constructor(vector: VectorStorage, yields: Yields) {
    super();
    this.begin(vector);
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

/** What a rewritten `for…of` steps through. As for maps and sets, it is its own result and its own entry. */
export class ListLoop extends IndexPass {
  declare item: unknown;

  /** @hot */
  constructor(vector: VectorStorage) {
    super();
    this.begin(vector);
    this.item = this.shape.valueKind.placeholder();
  }

  /** @hot */
  get value(): this {
    return this;
  }

  /** @hot */
  next(): this {
    const vector = this.vector;
    const index = ++this.key;
    if (index < vector.length) this.item = vector.read(index);
    else this.done = true;
    return this;
  }
}
