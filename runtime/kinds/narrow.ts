// The kinds whose keys fit one word.
import { floatFromJSON, floatToJSON } from "./float-json.js";
import { PrimitiveKind } from "./primitive-kind.js";
import { scratch } from "./scratch.js";
import type { ArrayClass, Column, Indexed } from "./value-kind.js";

export class IntKind extends PrimitiveKind {
  override readonly isBoxed: boolean;
  override readonly least: number;
  override readonly greatest: number;

  constructor(
    name: string,
    ArrayType: ArrayClass,
    bits: number,
    readonly signed: boolean,
  ) {
    const min = signed ? -(2 ** (bits - 1)) : 0;
    const wider = bits < 32 ? "int32" : "int53";
    super(name, 0, bits, ArrayType, ` (${min} to ${min + 2 ** bits - 1})`, wider);
    this.isBoxed = bits === 32 && !signed;
    this.least = min;
    this.greatest = min + 2 ** bits - 1;
  }

  /** The low `bits` bits of a number, read as this kind. */
  wrap(value: number): number {
    if (this.bits === 32) return this.signed ? value | 0 : value >>> 0;
    return this.signed ? (value << (32 - this.bits)) >> (32 - this.bits) : value & (2 ** this.bits - 1);
  }

  accepts(value: unknown): boolean {
    return typeof value === "number" && this.wrap(value) === value;
  }

  override normalize(value: number): number {
    return this.signed ? value | 0 : value >>> 0;
  }

  override canAdd(_value: unknown, delta: unknown): boolean {
    return Number.isInteger(delta);
  }

  override wordsAt(keys: Indexed<number>, slot: number): number {
    return this.bits === 32 && !this.signed ? keys[slot] | 0 : keys[slot];
  }
}

export class BooleanKind extends PrimitiveKind {
  accepts(value: unknown): boolean {
    return typeof value === "boolean";
  }

  override read(column: Indexed<number>, index: number): boolean {
    return column[index] !== 0;
  }

  override write(column: Indexed<number>, index: number, value: boolean): void {
    column[index] = +value;
  }

  override fromArray(array: ArrayLike<unknown>, index: number): unknown {
    return array instanceof Uint8Array && array[index] <= 1 ? this.read(array, index) : array[index];
  }
}

/** Keys are kept as their bits, with every `NaN` as all ones and `-0` as `0`. */
export class Float32Kind extends PrimitiveKind {
  override readonly isInteger = false;
  override readonly isIndexable = false;
  override readonly isBoxed = true;
  override readonly isBounded = false;
  override readonly hasOddKeys = true;
  override readonly least = -Infinity;
  override readonly greatest = Infinity;
  override toJSON = floatToJSON;
  override fromJSON = floatFromJSON;

  accepts(value: unknown): boolean {
    return typeof value === "number";
  }

  override normalize(value: number): number {
    return Math.fround(value);
  }

  override canAdd(_value: unknown, delta: unknown): boolean {
    return typeof delta === "number";
  }

  override viewKeys(buffer: ArrayBufferLike, offset: number, length: number): Column {
    return new Int32Array(buffer, offset, length);
  }

  override split(key: number): void {
    scratch.float32[0] = Math.fround(key) + 0;
  }

  override wordsOf(key: number): number {
    return Number.isNaN(key) ? -1 : scratch.words[0];
  }

  override readKey(keys: Int32Array, slot: number): number {
    scratch.words[0] = keys[slot];
    return scratch.float32[0];
  }
}
