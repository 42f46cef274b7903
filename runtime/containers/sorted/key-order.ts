// How the keys of a sorted container are checked, compared and laid out in a column.
import type { TupleKind } from "../../kinds/tuple.js";
import { type ArrayClass, type Column, type Indexed, ValueKind } from "../../kinds/value-kind.js";

/** A key or a bound, as `take` gives it: a number, a bigint, or a tuple's parts. Only its order looks inside. */
export type Key = unknown;

type Numbers = Indexed<number>;

/** Keys that are numbers or bigints, in a typed array or a plain one. */
export class KeyOrder extends ValueKind {
  /** What a plain array starts with, so that the engine lays it out once. */
  readonly filler: unknown;

  constructor(
    readonly kind: ValueKind,
    ArrayType: ArrayClass,
    filler = kind.placeholder(),
  ) {
    super(kind.name, kind.zero, kind.bits, ArrayType);
    this.filler = ArrayType === Array ? filler : 0;
  }

  /** What the user gave, in a form that cannot change between its check and its use. */
  take(given: unknown): Key {
    return given;
  }

  accepts(key: Key): boolean {
    return this.kind.accepts(key) && !(this.kind.hasOddKeys && Number.isNaN(key));
  }

  /** A bound need not fit the kind. Any number can bound bigints, so that `Infinity` can. */
  isBound(bound: Key): boolean {
    return typeof bound === "number"
      ? !Number.isNaN(bound)
      : typeof this.zero === "bigint" && typeof bound === "bigint";
  }

  override canonical(key: Key): Key {
    return this.kind.canonical(key);
  }

  /** A bound with the same keys below it, given one that lies between two keys. Searches then see only integers. */
  roundUp(bound: Key): Key {
    return typeof this.zero === "number" && !this.kind.isBoxed ? Math.ceil(bound as number) | 0 : bound;
  }

  override create(length: number): Column {
    const column = new this.ArrayType(this.startOf(length));
    if (this.filler !== 0) column[0] = this.filler;
    return column;
  }

  /** Where the key of a place starts in its column. */
  startOf(place: number): number {
    return place;
  }

  copy(from: Column, start: number, to: Column, at: number): void {
    (to as Numbers)[at] = (from as Numbers)[start];
  }

  /** Writes the least key there can be in the first place, and the greatest in the second. */
  writeExtremes(column: Column): void {
    this.write(column, 0, this.kind.least);
    this.write(column, 1, this.kind.greatest);
  }

  isBelow(column: Column, place: number, key: Key): boolean {
    return (column as Numbers)[place] < (key as number);
  }

  isAbove(column: Column, place: number, key: Key): boolean {
    return (column as Numbers)[place] > (key as number);
  }

  /** What `keep` is first given. */
  override placeholder(): unknown {
    return this.kind.placeholder();
  }

  /** A copy of the key of a place, which may be made in the one that was kept before. */
  keep(_before: unknown, column: Column, place: number): unknown {
    return this.read(column, place);
  }
}

/** Tuples, as their parts end to end in one array whose type holds them all. */
export class TupleOrder extends KeyOrder {
  override readonly width: number;
  readonly orders: readonly KeyOrder[];

  constructor(kind: TupleKind, ArrayType: ArrayClass) {
    const { parts } = kind;
    super(kind, ArrayType, parts.some(({ isBoxed }) => isBoxed) ? 0.5 : 0);
    this.width = parts.length;
    this.orders = parts.map((part) => new KeyOrder(part, ArrayType));
  }

  /** @split Each part is read once. Anything but an array of the right length gives parts that no check accepts. */
  override take(given: number[]): Key {
    const isTuple = Array.isArray(given) && given.length === this.width;
    const parts = new Array(this.width);
    for (let index = 0; index < this.width; index++) parts[index] = isTuple ? given[index] : undefined;
    return parts;
  }

  /** @inline */
  override accepts(key: Numbers): boolean {
    for (let index = 0; index < this.width; index++) if (!this.orders[index].accepts(key[index])) return false;
    return true;
  }

  /** @inline */
  override isBound(bound: Numbers): boolean {
    for (let index = 0; index < this.width; index++) if (!this.orders[index].isBound(bound[index])) return false;
    return true;
  }

  override roundUp(bound: Key): Key {
    return bound;
  }

  override startOf(place: number): number {
    return place * this.width;
  }

  /** @split */
  override read(column: Numbers, place: number): Key {
    const at = this.startOf(place);
    const parts = new Array(this.width);
    for (let index = 0; index < this.width; index++) {
      parts[index] = this.orders[index].kind.normalize(column[at + index]);
    }
    return parts;
  }

  /** @inline */
  override write(column: Numbers, place: number, key: Numbers): void {
    const at = this.startOf(place);
    for (let index = 0; index < this.width; index++) column[at + index] = key[index];
  }

  /** @inline */
  override copy(from: Numbers, start: number, to: Numbers, at: number): void {
    const source = this.startOf(start);
    const target = this.startOf(at);
    for (let index = 0; index < this.width; index++) to[target + index] = from[source + index];
  }

  /** @inline */
  override writeExtremes(column: Indexed): void {
    for (let index = 0; index < this.width; index++) {
      column[index] = this.orders[index].kind.least;
      column[this.width + index] = this.orders[index].kind.greatest;
    }
  }

  override isBelow(column: Numbers, place: number, key: Numbers): boolean {
    return this.signAt(column, place, key) < 0;
  }

  override isAbove(column: Numbers, place: number, key: Numbers): boolean {
    return this.signAt(column, place, key) > 0;
  }

  /** @inline Compares with no branch: the sign of each part outweighs those of all the later ones. */
  signAt(column: Numbers, place: number, key: Numbers): number {
    const at = this.startOf(place);
    let sign = 0;
    for (let index = 0; index < this.width; index++) {
      const part = column[at + index];
      sign = (sign << 1) + +(part > key[index]) - +(part < key[index]);
    }
    return sign;
  }

  override placeholder(): unknown {
    return new Array(this.width);
  }

  override keep(before: Numbers, column: Numbers, place: number): unknown {
    this.write(before, 0, this.read(column, place) as Numbers);
    return before;
  }
}

/** The order of a kind's keys in a plain array or else a typed one, or `undefined` if they have none. */
export function orderOf(kind: ValueKind, isPlain: boolean): KeyOrder | undefined {
  if (kind.greatest !== undefined) return new KeyOrder(kind, isPlain ? Array : kind.ArrayType);
  const { parts } = kind;
  if (parts === undefined || !kind.isArray) return undefined;
  const [{ ArrayType }] = parts;
  const widest = parts.some(({ isBoxed }) => isBoxed) ? Float64Array : Int32Array;
  const typed = parts.every((part) => part.ArrayType === ArrayType) ? ArrayType : widest;
  return new TupleOrder(kind as TupleKind, isPlain ? Array : typed);
}
