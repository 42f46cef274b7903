import { show } from "./show.js";

/** Whatever a kind's `create` returns. Only that kind looks inside. */
export type Column = unknown;

/** An integer that every engine holds unboxed, and that few programs have for a key. */
const INTEGER_HOLE = -0x3a7f19c5;

export interface Indexed<T = unknown> {
  [index: number]: T;
}

/** Custom equality. Values that are equal must have the same hash. It is never given `null` or `undefined`. */
export interface Equivalence<T> {
  hash(value: T): number;
  equals(a: T, b: T): boolean;
}

export type ArrayClass = new (length: number) => Indexed & { readonly length: number };

/**
 * How the values of one kind are checked and stored. The transformer inlines these methods and folds these fields,
 * so methods that kernel code calls keep to the kernel subset (docs/architecture.md).
 */
export abstract class ValueKind {
  readonly nullable: boolean = false;
  readonly isReference: boolean = false;
  /** Whether some of its numbers are too large or too fine for the engine to pass without allocating. */
  readonly isBoxed: boolean = false;
  /** Whether it refuses some numbers. */
  readonly isBounded: boolean = true;
  /** Whether `-0` and `NaN` can be among its keys. */
  readonly hasOddKeys: boolean = false;
  /** Whether its keys are arrays that are compared by value. */
  readonly isArray: boolean = false;
  /** Whether its keys can have any length. */
  readonly isPooled: boolean = false;
  /** Whether several of its values share a word. */
  readonly isPacked: boolean = false;
  /** Whether it is a struct, or a tuple that is a value. An operation then starts with `detach`. */
  readonly isRecord: boolean = false;
  /** Those of a tuple or a struct, and for each its index or its name. */
  readonly parts: readonly ValueKind[] | undefined = undefined;
  readonly names: readonly (string | number)[] = [];
  /** How its values are compared, if not by SameValueZero. */
  readonly equivalence: Equivalence<unknown> | undefined = undefined;
  /** The items of a plain array that a key or a value takes. */
  readonly width: number = 1;
  /** The ends of its range, if its values are numbers or bigints, and so have an order. */
  readonly least: unknown = undefined;
  readonly greatest: unknown = undefined;
  /** This kind without `null`. */
  readonly plain: ValueKind = this;

  constructor(
    readonly name: string,
    /** The default value. */
    readonly zero: unknown,
    /** Storage for one value. */
    readonly bits: number,
    /** Holds copies handed to the user and, unless `create` is overridden, the stored values. */
    readonly ArrayType: ArrayClass,
    /** Follows the kind's name in a range error. */
    readonly range: string = "",
    /** The kind to suggest for an integer outside the range. */
    readonly wider: string = "",
  ) {}

  abstract accepts(value: unknown): boolean;

  /** An accepted value as it reads back once stored. */
  normalize(value: unknown): unknown {
    return value;
  }

  create(length: number): Column {
    return new this.ArrayType(length);
  }

  /** A column on part of a buffer. `offset` suits any item, and `length` is a multiple of 32. */
  view(buffer: ArrayBufferLike, offset: number, length: number): Column {
    return new (this.ArrayType as Int32ArrayConstructor)(buffer, offset, length);
  }

  /** As `view`, for keys. */
  viewKeys(buffer: ArrayBufferLike, offset: number, length: number): Column {
    return this.view(buffer, offset, length);
  }

  read(column: Column, index: number): unknown {
    return (column as Indexed)[index];
  }

  write(column: Column, index: number, value: unknown): void {
    (column as Indexed)[index] = value;
  }

  /** Lets the collector have a value that is no longer in use. */
  release(_column: Column, _index: number): void {}

  /** What a field or an array starts with, so that the engine lays it out once for all the values to come. */
  placeholder(): unknown {
    return typeof this.zero !== "number" ? undefined : this.isBoxed ? 0.5 : 0;
  }

  /** An accepted key as it reads back once stored: never `-0`. */
  canonical(key: unknown): unknown {
    return this.hasOddKeys ? (this.normalize(key) as number) + 0 : this.normalize(key);
  }

  /** A key or a value that stays as it is while the user's code runs. */
  detach(key: unknown): unknown {
    return key;
  }

  /** An accepted key as a plain array holds it: in one item, or for a tuple in one for each word. */
  itemsOf(key: unknown): unknown {
    return this.canonical(key);
  }

  itemsAt(array: unknown[], at: number): unknown {
    return this.normalize(array[at]);
  }

  writeItems(array: unknown[], at: number, items: unknown): void {
    array[at] = items;
  }

  keyIn(array: unknown[], at: number): unknown {
    return this.itemsAt(array, at);
  }

  /**
   * What a plain array holds in a key's first item once it is deleted: a number, so that the array keeps its layout.
   */
  hole(): number {
    return this.plain.hasOddKeys ? -0 : INTEGER_HOLE;
  }

  isHole(stored: unknown): boolean {
    return this.plain.hasOddKeys ? Object.is(stored, -0) : stored === INTEGER_HOLE;
  }

  /** Whether a plain array cannot hold this accepted key, since it would pass for a hole. */
  isLikeHole(key: unknown): boolean {
    return !this.plain.hasOddKeys && this.plain.bits >= 32 && key === INTEGER_HOLE;
  }

  /** Whether a first item is that of this key, which is not like a hole. */
  isFirst(stored: unknown, items: unknown): boolean {
    if (!this.plain.hasOddKeys) return stored === items;
    return stored === items ? items !== 0 || !this.isHole(stored) : Number.isNaN(items) && Number.isNaN(stored);
  }

  /** Whether the items after the first are those of this key. */
  hasRest(_array: unknown[], _at: number, _items: unknown): boolean {
    return true;
  }

  /** The hash of a key's items under the first seed. References have none. */
  hashItems(_items: unknown): number {
    return 0;
  }

  canAdd(_value: unknown, _delta: unknown): boolean {
    return false;
  }

  add(value: unknown, delta: unknown): unknown {
    return (value as number) + (delta as number);
  }

  /** An item of a user's array, which may be an `ArrayType` that this kind filled. */
  fromArray(array: ArrayLike<unknown>, index: number): unknown {
    return array[index];
  }

  toJSON(value: unknown): unknown {
    return value;
  }

  /** Undoes `toJSON`. Anything else comes back as it is, for `accepts` to judge. */
  fromJSON(json: unknown): unknown {
    return json;
  }

  /** The error for a value that `accepts` refused. `subject` says where it was going. */
  refusal(subject: string, value: unknown): Error {
    const { zero, range, wider, isBounded } = this.plain;
    const text = `${subject} ${show(value)} is not ${this.name[0] === "i" ? "an" : "a"} ${this.name}`;
    if (!isBounded || typeof value !== typeof zero) {
      return new TypeError(`${text}; pass a ${typeof zero}${this.nullable ? " or null" : ""}`);
    }
    if (wider === "") return new RangeError(text + range);
    if (!Number.isInteger(value)) return new RangeError(`${text}${range}; use float64 for other numbers`);
    return new RangeError(`${text}${range}; use ${wider} for ${(value as number) < 0 ? "smaller" : "larger"} integers`);
  }
}
