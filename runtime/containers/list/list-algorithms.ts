import { checkNumber } from "../../core/errors.js";
import type { Column } from "../../kinds/value-kind.js";
import { isTypedKind, type Typed } from "../../storage/vector/columns.js";
import { sortNumbers } from "../../storage/vector/number-sort.js";
import type { Vector } from "../../storage/vector/vector.js";
import { ListCore } from "./list-core.js";
import type { Compare, NoRecords, Sum } from "./types.js";

function lateness(value: unknown): number {
  return value === null ? 2 : Number.isNaN(value) ? 1 : 0;
}

/** Numeric order, then `NaN`, then `null`. */
function defaultOrder(a: unknown, b: unknown): number {
  if (a === null || b === null) return lateness(a) - lateness(b);
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : lateness(a) - lateness(b);
}

/** @inline Records have no order and no sum. */
function requireScalars({ shape }: Vector, operation: string, remedy: string): void {
  if (shape.capturesValues) refuseRecords(shape.where(operation), remedy);
}

function refuseRecords(where: string, remedy: string): never {
  throw new TypeError(`${where} records have no order or sum; ${remedy}`);
}

/** A copy of the items to sort or shuffle. Records stay in a column, and their indices stand for them. */
interface Reordered {
  readonly array: Typed;
  readonly column: Column;
}

function copyOf(vector: Vector): Reordered {
  if (!vector.shape.capturesValues) return { array: vector.toArray(), column: undefined };
  const column = vector.shape.valueKind.create(vector.length);
  vector.copyTo(column);
  return { array: countUpTo(vector.length) as never, column };
}

function countUpTo(length: number): Uint32Array {
  const indices = new Uint32Array(length);
  for (let index = 0; index < length; index++) indices[index] = index;
  return indices;
}

/** `compare` for the array of a copy, in which booleans are 0 and 1. */
function arrayOrder(vector: Vector, { column }: Reordered, compare: Compare<never>): Compare<number> {
  const V = vector.shape.valueKind;
  const order = compare as Compare<unknown>;
  if (V.isRecord) return (a, b) => order(V.read(column, a), V.read(column, b));
  return V.zero === false ? (a, b) => order(a === 1, b === 1) : order;
}

/** Lets `change` reorder a copy, so that a callback that throws leaves the list as it was. */
function rearrange(vector: Vector, operation: string, change: (copy: Reordered) => void): void {
  const V = vector.shape.valueKind;
  const copy = copyOf(vector);
  const { array, column } = copy;
  change(copy);
  vector.checkUnchanged(array.length, operation);
  if (!V.isRecord) vector.assign(array);
  else for (let index = 0; index < array.length; index++) vector.write(index, V.read(column, array[index]));
}

/** The default sort of a column that is not a typed array: by way of one that holds all but the nulls. */
function sortUnpacked(vector: Vector): void {
  const array = new vector.shape.valueKind.plain.ArrayType(vector.length) as Typed;
  let count = 0;
  for (let index = 0; index < vector.length; index++) {
    const item = vector.read(index);
    if (item !== null) array[count++] = item as number;
  }
  const present = array.subarray(0, count);
  sortNumbers(present);
  vector.assign(present);
  vector.fill(null, count, vector.length);
}

/** The sum of integers, some of whose partial sums are too large for a number. */
function exactSum(vector: Vector): number {
  let sum = BigInt(0);
  for (let index = 0; index < vector.length; index++) sum += BigInt((vector.read(index) as number | null) ?? 0);
  if (Number.isSafeInteger(Number(sum))) return Number(sum);
  throw new RangeError(`${vector.shape.where("sum")} the sum ${sum} is not a safe integer; use a list of int64`);
}

/** Ordering, searching and totals, for all three lists. */
export abstract class ListAlgorithms<T, Copy, Items> extends ListCore<T, Copy, Items> {
  /** Sorts in place, stably: by `compare`, which sees every item, or else numerically with `NaN` then `null` last. */
  sort(compare: Compare<T>): this;
  sort(this: NoRecords<T>, compare?: Compare<T>): this;
  /** @writes @callsBack @returnsThis */
  sort(compare?: Compare<T>): this {
    const vector = this.$store;
    if (compare !== undefined) {
      vector.shape.checkCallback(compare, "sort");
      rearrange(vector, "sort", (copy) => copy.array.sort(arrayOrder(vector, copy, compare)));
    } else if (vector.shape.capturesValues) {
      requireScalars(vector, "sort", "pass a comparator");
    } else if (isTypedKind(vector.shape.valueKind)) {
      sortNumbers(vector.view());
    } else {
      sortUnpacked(vector);
    }
    return this;
  }

  /** The indices of the items in the order that `sort` would put them. The list is unchanged. */
  sortedIndices(compare: Compare<T>): Uint32Array;
  sortedIndices(this: NoRecords<T>, compare?: Compare<T>): Uint32Array;
  /** @callsBack */
  sortedIndices(compare: Compare<T> = defaultOrder): Uint32Array {
    const vector = this.$store;
    vector.shape.checkCallback(compare, "sortedIndices");
    if (vector.shape.capturesValues && compare === defaultOrder)
      requireScalars(vector, "sortedIndices", "pass a comparator");
    const copy = copyOf(vector);
    const { array } = copy;
    const order = arrayOrder(vector, copy, compare);
    return countUpTo(array.length).sort((a, b) => order(array[a], array[b]));
  }

  /** In a list sorted by the same `compare`: the first index of `value`, else `-(insertion point) - 1`. */
  binarySearch(value: T, compare: Compare<T>): number;
  binarySearch(this: NoRecords<T>, value: T, compare?: Compare<T>): number;
  /** @callsBack */
  binarySearch(value: T, compare: Compare<T> = defaultOrder): number {
    value = this.$shape.captureValue(value);
    const vector = this.$store;
    const { length } = vector;
    const kind = vector.shape.valueKind;
    vector.shape.checkCallback(compare, "binarySearch");
    if (kind.isRecord && compare === defaultOrder) requireScalars(vector, "binarySearch", "pass a comparator");
    // A number that the kind cannot hold still has a place in the order.
    if (kind.isRecord || typeof value !== typeof kind.plain.zero) vector.shape.checkValue(value, "binarySearch");
    const target = (kind.accepts(value) ? kind.normalize(value) : value) as T;
    let found = false;
    let low = 0;
    for (let high = length; low < high; ) {
      const middle = (low + high) >>> 1;
      const order = compare(vector.read(middle) as T, target);
      vector.checkUnchanged(length, "binarySearch");
      if (order < 0) {
        low = middle + 1;
      } else {
        high = middle;
        found = !(order > 0);
      }
    }
    return found ? low : -low - 1;
  }

  /** Reverses in place. @writes @returnsThis */
  reverse(): this {
    const vector = this.$store;
    if (isTypedKind(vector.shape.valueKind)) vector.view().reverse();
    else for (let low = 0, high = vector.length - 1; low < high; low++, high--) super.swap(low, high);
    return this;
  }

  /**
   * Puts the items in a uniformly random order. `random` gives numbers from 0 up to 1, as `Math.random` does.
   * @writes @callsBack @returnsThis
   */
  shuffle(random: () => number = Math.random): this {
    const vector = this.$store;
    vector.shape.checkCallback(random, "shuffle");
    const subject = `${vector.shape.where("shuffle")} the result of random`;
    const isFraction = (x: number): boolean => x >= 0 && x < 1;
    rearrange(vector, "shuffle", ({ array }) => {
      for (let last = array.length - 1; last > 0; last--) {
        const other = Math.floor(checkNumber(subject, random(), "at least 0 and below 1", isFraction) * (last + 1));
        const item = array[other];
        array[other] = array[last];
        array[last] = item;
      }
    });
    return this;
  }

  /** The sum of the items, with nulls skipped and `true` as 1. A sum of integers is exact, or throws a `RangeError`. */
  sum(this: NoRecords<T>): Sum<T>;
  /** @reads */
  sum(): Sum<T> {
    const vector = this.$store;
    requireScalars(vector, "sum", "add up a field in a loop");
    const total = vector.total();
    const overflowed = Number.isNaN(total) && !vector.shape.valueKind.plain.accepts(total);
    return (overflowed ? exactSum(vector) : total) as Sum<T>;
  }

  /** The least item that is not null, `NaN` if any is, or `undefined` if there is none. */
  min(this: NoRecords<T>): NonNullable<T> | undefined;
  /** @reads */
  min(): NonNullable<T> | undefined {
    requireScalars(this.$store, "min", "compare a field in a loop");
    return this.$extreme(false);
  }

  /** The greatest item that is not null, `NaN` if any is, or `undefined` if there is none. */
  max(this: NoRecords<T>): NonNullable<T> | undefined;
  /** @reads */
  max(): NonNullable<T> | undefined {
    requireScalars(this.$store, "max", "compare a field in a loop");
    return this.$extreme(true);
  }

  /** @internal */
  $extreme(greatest: boolean): NonNullable<T> | undefined {
    const index = this.$store.extreme(greatest);
    return index < 0 ? undefined : (this.$store.read(index) as NonNullable<T>);
  }
}
