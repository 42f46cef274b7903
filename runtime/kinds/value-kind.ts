import { show } from "../core/errors.js";

/** Whatever a kind's `create` returns. Only that kind looks inside. */
export type Column = unknown;

export interface Indexed<T = unknown> {
  [index: number]: T;
}

export type ArrayClass = new (length: number) => Indexed & { readonly length: number };

/**
 * How the values of one kind are checked and stored. The transformer inlines these methods and folds these fields,
 * so methods that kernel code calls keep to the kernel subset (docs/architecture.md) and read each argument before
 * they write anything.
 */
export abstract class ValueKind {
  readonly nullable: boolean = false;
  readonly isReference: boolean = false;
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

  read(column: Column, index: number): unknown {
    return (column as Indexed)[index];
  }

  write(column: Column, index: number, value: unknown): void {
    (column as Indexed)[index] = value;
  }

  /** Lets the collector have a value that is no longer in use. */
  release(_column: Column, _index: number): void {}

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
    const { zero, range, wider } = this.plain;
    const need = Number.isInteger(value)
      ? `${wider} for ${(value as number) < 0 ? "smaller" : "larger"} integers`
      : "float64 for other numbers";
    const text = `${subject} ${show(value)} is not ${this.name[0] === "i" ? "an" : "a"} ${this.name}`;
    return typeof value === typeof zero
      ? new RangeError(text + range + (wider && `; use ${need}`))
      : new TypeError(`${text}; pass a ${typeof zero}${this.nullable ? " or null" : ""}`);
  }
}
