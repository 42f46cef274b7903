// The 64-bit kinds. Their keys are hashed and compared as two words, with no bigint or float arithmetic.
import { floatFromJSON, floatToJSON } from "./float-json.js";
import { PrimitiveKind } from "./primitive-kind.js";
import type { Scratch } from "./scratch.js";
import type { Column } from "./value-kind.js";

const WORD = 4294967296;

abstract class WideKind extends PrimitiveKind {
  override viewKeys(buffer: ArrayBufferLike, offset: number, length: number): Column {
    return new Int32Array(buffer, offset, length * 2);
  }

  override lowAt(keys: Int32Array, slot: number): number {
    return keys[slot * 2];
  }

  override highAt(keys: Int32Array, slot: number): number {
    return keys[slot * 2 + 1];
  }

  override writeWords(keys: Int32Array, slot: number, low: number, high: number): void {
    keys[slot * 2] = low;
    keys[slot * 2 + 1] = high;
  }

  override fold(low: number, high: number): number {
    return low | high;
  }

  override holds(keys: Int32Array, slot: number, low: number, high: number): boolean {
    return ((this.lowAt(keys, slot) ^ low) | (this.highAt(keys, slot) ^ high)) === 0;
  }

  /** The seed also decides how the words combine, so keys that collide under one seed part under the next. */
  override hash(low: number, high: number, seed: number): number {
    return Math.imul(low + Math.imul(high, seed), seed);
  }

  /** Puts a stored key's words into the scratch bytes. */
  join(scratch: Scratch, keys: Int32Array, slot: number): void {
    scratch.words[0] = this.lowAt(keys, slot);
    scratch.words[1] = this.highAt(keys, slot);
  }
}

export class Int53Kind extends WideKind {
  accepts(value: unknown): boolean {
    return Number.isSafeInteger(value);
  }

  override normalize(value: number): number {
    return value + 0;
  }

  override write(column: Float64Array, index: number, value: number): void {
    column[index] = this.normalize(value);
  }

  override canAdd(_value: unknown, delta: unknown): boolean {
    return Number.isInteger(delta);
  }

  override high(_scratch: Scratch, key: number): number {
    return Math.floor(key / WORD) | 0;
  }

  override readKey(_scratch: Scratch, keys: Int32Array, slot: number): number {
    return this.highAt(keys, slot) * WORD + (this.lowAt(keys, slot) >>> 0);
  }
}

/** Keys are kept as their bits, with every `NaN` as all ones and `-0` as `0`. */
export class Float64Kind extends WideKind {
  override readonly isInteger = false;
  override toJSON = floatToJSON;
  override fromJSON = floatFromJSON;

  accepts(value: unknown): boolean {
    return typeof value === "number";
  }

  /** The `+` tells the engine that the result is a number, so it can stay unboxed. */
  override normalize(value: number): number {
    return +value;
  }

  override canAdd(_value: unknown, delta: unknown): boolean {
    return typeof delta === "number";
  }

  override split(scratch: Scratch, key: number): void {
    scratch.float64[0] = key + 0;
  }

  override low(scratch: Scratch, key: number): number {
    return Number.isNaN(key) ? -1 : scratch.words[0];
  }

  override high(scratch: Scratch, key: number): number {
    return Number.isNaN(key) ? -1 : scratch.words[1];
  }

  override readKey(scratch: Scratch, keys: Int32Array, slot: number): number {
    this.join(scratch, keys, slot);
    return scratch.float64[0];
  }
}

export class BigIntKind extends WideKind {
  constructor(
    name: string,
    readonly signed: boolean,
  ) {
    const range = signed ? " (-(2n ** 63n) to 2n ** 63n - 1n)" : " (0n to 2n ** 64n - 1n)";
    super(name, BigInt(0), 64, signed ? BigInt64Array : BigUint64Array, range);
  }

  accepts(value: unknown): boolean {
    return typeof value === "bigint" && (this.signed ? BigInt.asIntN(64, value) : BigInt.asUintN(64, value)) === value;
  }

  override canAdd(_value: unknown, delta: unknown): boolean {
    return typeof delta === "bigint";
  }

  override toJSON(value: bigint): string {
    return String(value);
  }

  override fromJSON(json: unknown): unknown {
    return typeof json === "string" && /^-?\d{1,24}$/.test(json) ? BigInt(json) : json;
  }

  override split(scratch: Scratch, key: bigint): void {
    scratch.int64[0] = key;
  }

  override low(scratch: Scratch): number {
    return scratch.words[0];
  }

  override high(scratch: Scratch): number {
    return scratch.words[1];
  }

  override readKey(scratch: Scratch, keys: Int32Array, slot: number): bigint {
    this.join(scratch, keys, slot);
    return this.signed ? scratch.int64[0] : scratch.uint64[0];
  }
}
