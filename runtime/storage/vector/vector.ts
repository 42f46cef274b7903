import type { PrimitiveKind } from "../../kinds/primitive-kind.js";
import { VectorStorage } from "./vector-storage.js";

/** A growable column of one kind. The kind decides whether an item takes an element or a few bits. */
export class Vector extends VectorStorage {
  /** @hot */
  constructor(settings: VectorStorage["settings"]) {
    super();
    this.settings = settings;
    this.items = this.shape.valueKind.create(0);
    this.length = 0;
    this.capacity = 0;
  }

  /** @hot @inline */
  read(index: number): unknown {
    return this.shape.valueKind.read(this.items, index);
  }

  /** @hot @inline */
  write(index: number, value: unknown): void {
    this.shape.valueKind.write(this.items, index, value);
  }

  /** @hot @inline */
  append(value: unknown, operation: string): void {
    this.shape.checkValue(value, operation);
    const index = this.length;
    if (index === this.capacity) this.grow(index + 1, operation);
    this.write(index, value);
    this.length = index + 1;
  }

  /** @hot */
  appendArray(array: ArrayLike<unknown>, operation: string): void {
    const V = this.shape.valueKind.plain;
    this.grow(this.length + array.length, operation);
    for (let index = 0; index < array.length; index++) this.append(V.fromArray(array, index), operation);
  }

  /** @hot */
  appendEach(items: Iterable<unknown>, operation: string): void {
    for (const item of items) this.append(item, operation);
  }

  /** @hot */
  search(value: unknown, from: number, step: number): number {
    const V = this.shape.valueKind;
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
    const V = this.shape.valueKind;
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
    const V = this.shape.valueKind;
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
