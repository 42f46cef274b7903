import { ConcurrentModificationError } from "../../core/errors.js";
import type { BaseSettings } from "../../core/shape.js";
import type { PrimitiveKind } from "../../kinds/primitive-kind.js";
import { copyItems, isTypedKind, type Typed } from "./columns.js";
import { IndexedStore } from "./indexed-store.js";

/**
 * A growable column of one kind. The kind decides whether an item takes an element or a few bits.
 *
 * Items from `length` on hold anything at all, since a view can write there. Whatever makes one visible writes it first.
 */
export class Vector extends IndexedStore {
  /** @param {Settings} settings */
  constructor(settings: BaseSettings) {
    super();
    this.settings = settings;
    this.items = this.shape.valueKind.create(0);
    this.length = 0;
    this.capacity = 0;
  }

  /** @inline */
  get noun(): string {
    return "list";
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

  /** @hot The first index that holds `value`, going from `from` by `step`, or -1. */
  search(value: unknown, from: number, step: number): number {
    const V = this.shape.valueKind;
    if (!V.accepts(value)) return -1;
    const target = V.normalize(value);
    const wantsNaN = !(V.plain as PrimitiveKind).isInteger && Number.isNaN(target);
    const items = this.items;
    for (let index = from; index >= 0 && index < this.length; index += step) {
      const item = V.read(items, index);
      if (V.isRecord ? V.equivalence!.equals(item, target) : item === target || (wantsNaN && Number.isNaN(item)))
        return index;
    }
    return -1;
  }

  /** @hot The sum of the items, or `NaN` if integers left the range in which a number is exact. */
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

  /** @hot The index of the least or the greatest item, or -1. As in `Math.min` and `Math.max`, any `NaN` wins and -0 is less than 0. */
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

  /** For an operation that calls the user's code before it writes anything. */
  checkUnchanged(length: number, operation: string): void {
    if (this.length === length) return;
    throw new ConcurrentModificationError(
      `${this.shape.where(operation)} the callback changed the length from ${length} to ${this.length}`,
    );
  }

  resize(length: number, operation: string): void {
    if (length > this.capacity) this.grow(length, operation);
    else this.fill(this.shape.captureValue(this.shape.valueKind.zero), this.length, length);
    // The `| 0` drops the sign of -0, and keeps the engine from ever storing the field as a float.
    this.length = length | 0;
  }

  move(start: number, at: number, count: number): void {
    copyItems(this.shape.valueKind, this.items, start, this.items, at, count);
  }

  remove(index: number): void {
    this.length--;
    this.move(index + 1, index, this.length - index);
  }

  /** Writes one item and keeps doubling it, which goes a word at a time or better in every kind of column. */
  fill(value: unknown, start: number, end: number): void {
    if (start >= end) return;
    this.write(start, value);
    for (let done = 1; done < end - start; done *= 2)
      this.move(start, start + done, Math.min(done, end - start - done));
  }

  /** The items themselves. Only for a kind that passes `isTypedKind`. */
  view(): Typed {
    return (this.items as Typed).subarray(0, this.length);
  }

  /** Overwrites the first items with those of an array such as `toArray` gives. */
  assign(array: Typed): void {
    const kind = this.shape.valueKind;
    if (isTypedKind(kind)) (this.items as Typed).set(array);
    else for (let index = 0; index < array.length; index++) this.write(index, kind.plain.fromArray(array, index));
  }
}
