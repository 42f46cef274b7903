import type { Pass } from "../core/steps.js";
import type { VectorBase } from "../kernel/vector-base.js";
import type { ListCursor } from "./types.js";

/** A pass as an array's iterator makes it: by index, against the length of the moment, and over once it ends. */
export class IndexPass implements Pass {
  position = -1;
  private ended = false;

  constructor(protected readonly vector: VectorBase) {}

  step(): boolean {
    if (this.ended) return false;
    this.ended = this.position + 1 >= this.vector.length;
    if (!this.ended) this.position++;
    return !this.ended;
  }
}

export class IndexCursor<T> extends IndexPass implements ListCursor<T> {
  private onItem = false;

  moveNext(): boolean {
    this.onItem = this.step();
    return this.onItem;
  }

  index(): number {
    return this.current("index");
  }

  value(): T {
    return this.vector.read(this.current("value")) as T;
  }

  setValue(value: T): void {
    const index = this.current("setValue");
    this.vector.checkValue(value, "setValue");
    this.vector.write(index, value);
  }

  remove(): void {
    this.vector.remove(this.current("remove"));
    this.position--;
    this.onItem = false;
  }

  forEachForward(callback: (value: T, index: number) => void): void {
    this.vector.checkCallback(callback, "forEachForward");
    while (this.moveNext()) callback(this.value(), this.position);
  }

  private current(operation: string): number {
    const { vector, position } = this;
    if (!this.onItem) {
      throw new RangeError(`${vector.where(operation)} the cursor is not on an item; call moveNext() first`);
    }
    vector.checkIndex(position, vector.length, operation);
    return position;
  }
}
