import { type BaseSettings, type Shape, shapeIn } from "./shape.js";

/**
 * A table or a vector.
 *
 * @property {Settings} settings
 */
export abstract class Store {
  declare settings: BaseSettings;

  /** @shape */
  get shape(): Shape {
    return shapeIn(this.settings);
  }

  /** Runs `allocate` for `count` entries or items, and words the error if they cannot be had. */
  tryAllocate<T>(count: number, most: number, operation: string, allocate: () => T): T {
    let cause = `the most is ${most}`;
    try {
      if (count <= most) return allocate();
    } catch (error) {
      cause = `out of memory (${(error as Error).message})`;
    }
    const { shape } = this;
    const unit = shape.keyKind.bits === 0 ? "items" : "entries";
    throw new RangeError(`${shape.where(operation)} cannot hold ${count} ${unit}: ${cause}`);
  }
}
