import type { Shape } from "../core/shape.js";
import { none } from "../kinds/catalog.js";
import type { PrimitiveKind } from "../kinds/primitive-kind.js";
import type { ValueKind } from "../kinds/value-kind.js";
import { VectorBase } from "./vector-base.js";

/** A growable column of one kind. The kind decides whether an item takes an element or a few bits. */
export class Vector extends VectorBase {
  /** @hot */
  constructor(settings: VectorBase["settings"]) {
    super();
    this.settings = settings;
    this.items = this.valueKind.create(0);
    this.length = 0;
    this.capacity = 0;
  }

  /** @hot @inline */
  read(index: number): unknown {
    return this.valueKind.read(this.items, index);
  }

  /** @hot @inline */
  write(index: number, value: unknown): void {
    this.valueKind.write(this.items, index, value);
  }

  /** @hot @inline */
  append(value: unknown, operation: string): void {
    this.checkValue(value, operation);
    const index = this.length;
    if (index === this.capacity) this.grow(index + 1, operation);
    this.write(index, value);
    this.length = index + 1;
  }

  /** @hot */
  search(value: unknown, from: number, step: number): number {
    const V = this.valueKind;
    if (!V.accepts(value)) return -1;
    const target = V.normalize(value);
    const wantsNaN = !(V.plain as PrimitiveKind).isInteger && Number.isNaN(target);
    const items = this.items;
    for (let index = from; index >= 0 && index < this.length; index += step) {
      const item = V.read(items, index);
      if (item === target || (wantsNaN && Number.isNaN(item))) return index;
    }
    return -1;
  }

  /** @hot */
  total(): number | bigint {
    const V = this.valueKind;
    const isBig = typeof V.plain.zero === "bigint";
    const mustBeExact = (V.plain as PrimitiveKind).isInteger && !isBig;
    const items = this.items;
    let sum = (isBig ? BigInt(0) : 0) as number;
    for (let index = 0; index < this.length; index++) {
      const item = V.read(items, index);
      if (V.nullable && item === null) continue;
      sum += item as number;
      if (mustBeExact && Math.abs(sum) >= 2 ** 53) return Number.NaN;
    }
    return sum;
  }

  /** @hot As in `Math.min` and `Math.max`, any `NaN` wins and -0 is less than 0. */
  extreme(greatest: boolean): number {
    const V = this.valueKind;
    const isFloat = !(V.plain as PrimitiveKind).isInteger;
    const items = this.items;
    let best = -1;
    for (let index = 0; index < this.length; index++) {
      const item = V.read(items, index) as number;
      if (V.nullable && item === null) continue;
      if (isFloat && Number.isNaN(item)) return index;
      if (best < 0) best = index;
      const rival = V.read(items, best) as number;
      if (greatest ? item > rival : item < rival) best = index;
      if (isFloat && item === 0 && rival === 0 && 1 / item > 0 === greatest) best = index;
    }
    return best;
  }
}

export function planVector(valueKind: ValueKind): Pick<Shape, "keyKind" | "valueKind" | "Store"> {
  return { keyKind: none, valueKind, Store: Vector };
}
