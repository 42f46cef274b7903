import type { Vector } from "../../storage/vector/vector.js";
import type { ListCursor } from "./types.js";

/**
 * It goes by index, against the length of the moment, and is over once it ends, as an array's iterator is.
 *
 * @property {Store} vector
 */
export class IndexCursor<T> implements ListCursor<T> {
  private position = -1;
  private onItem = false;
  private ended = false;

  constructor(private readonly vector: Vector) {}

  moveNext(): boolean {
    this.ended ||= this.position + 1 >= this.vector.length;
    this.onItem = !this.ended;
    if (this.onItem) this.position++;
    return this.onItem;
  }

  index(): number {
    return this.current("index");
  }

  value(): T {
    return this.vector.read(this.current("value")) as T;
  }

  setValue(value: T): void {
    value = this.vector.shape.captureValue(value);
    const index = this.current("setValue");
    this.vector.shape.checkValue(value, "setValue");
    this.vector.write(index, value);
  }

  remove(): void {
    this.vector.remove(this.current("remove"));
    this.position--;
    this.onItem = false;
  }

  forEachForward(callback: (value: T, index: number) => void): void {
    this.vector.shape.checkCallback(callback, "forEachForward");
    while (this.moveNext()) callback(this.value(), this.position);
  }

  private current(operation: string): number {
    const { vector, position } = this;
    if (!this.onItem) {
      throw new RangeError(`${vector.shape.where(operation)} the cursor is not on an item; call moveNext() first`);
    }
    vector.checkIndex(position, vector.length, operation);
    return position;
  }
}
