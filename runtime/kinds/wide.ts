// The 64-bit kinds. Their keys are hashed and compared as two words, with no bigint or float arithmetic.
import { floatFromJSON, floatToJSON } from "./float-json.js";
import { PrimitiveKind } from "./primitive-kind.js";
import { scramble } from "./scramble.js";
import { scratch } from "./scratch.js";
import type { Column } from "./value-kind.js";

const WORD = 4294967296;

type Pair = readonly [low: number, high: number];

/** A slot is doubled by a product, since a shift would overflow in the largest table. */
abstract class WideKind extends PrimitiveKind {
  override readonly wordCount = 2;

  override viewKeys(buffer: ArrayBufferLike, offset: number, length: number): Column {
    return new Int32Array(buffer, offset, length * 2);
  }

  override wordsAt(keys: Int32Array, slot: number): Pair {
    return [keys[slot * 2], keys[slot * 2 + 1]];
  }

  override writeWords(keys: Int32Array, slot: number, words: Pair): void {
    keys[slot * 2] = words[0];
    keys[slot * 2 + 1] = words[1];
  }

  override erase(keys: Int32Array, slot: number): void {
    keys[slot * 2] = 0;
    keys[slot * 2 + 1] = 0;
  }

  override isZero(words: Pair): boolean {
    return (words[0] | words[1]) === 0;
  }

  override holds(keys: Int32Array, slot: number, words: Pair): boolean {
    return ((keys[slot * 2] ^ words[0]) | (keys[slot * 2 + 1] ^ words[1])) === 0;
  }

  /**
   * Folding two words into one must lose bits, so the high word is scrambled first. Any cheaper fold lets whole
   * families of keys cancel out under every seed, such as those whose words both end in zeros.
   */
  override scatter(words: Pair, seed: number): number {
    return scramble(words[0] ^ scramble(words[1], seed), seed);
  }

  override hash(words: Pair, seed: number): number {
    return this.isInteger && (seed & 1) === 0 ? Math.imul(words[0], seed) : this.scatter(words, seed);
  }

  /** Puts a stored key's words into the scratch bytes. */
  join(keys: Int32Array, slot: number): void {
    scratch.words[0] = keys[slot * 2];
    scratch.words[1] = keys[slot * 2 + 1];
  }
}

export class Int53Kind extends WideKind {
  override readonly isBoxed = true;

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

  override wordsOf(key: number): Pair {
    return [key | 0, Math.floor(key / WORD) | 0];
  }

  override readKey(keys: Int32Array, slot: number): number {
    return keys[slot * 2 + 1] * WORD + (keys[slot * 2] >>> 0);
  }
}

/** Keys are kept as their bits, with every `NaN` as all ones and `-0` as `0`. */
export class Float64Kind extends WideKind {
  override readonly isInteger = false;
  override readonly isBoxed = true;
  override readonly hasOddKeys = true;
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

  override split(key: number): void {
    scratch.float64[0] = key + 0;
  }

  override wordsOf(key: number): Pair {
    return [Number.isNaN(key) ? -1 : scratch.words[0], Number.isNaN(key) ? -1 : scratch.words[1]];
  }

  override readKey(keys: Int32Array, slot: number): number {
    this.join(keys, slot);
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

  override split(key: bigint): void {
    scratch.int64[0] = key;
  }

  override wordsOf(): Pair {
    return [scratch.words[0], scratch.words[1]];
  }

  override readKey(keys: Int32Array, slot: number): bigint {
    this.join(keys, slot);
    return this.signed ? scratch.int64[0] : scratch.uint64[0];
  }
}
