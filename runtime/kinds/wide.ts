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

  /** @split */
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

  override lowWord(words: Pair): number {
    return words[0];
  }

  /**
   * Folding two words into one must lose bits, so the high word is scrambled first. Any cheaper fold lets whole
   * families of keys cancel out under every seed, such as those whose words both end in zeros.
   */
  override hash(words: Pair, seed: number): number {
    return (seed & 1) === 0 ? Math.imul(words[0], seed) : scramble(words[0] ^ scramble(words[1], seed), seed);
  }
}

/** Those that can also be a part of a key. */
export abstract class WideNumberKind extends WideKind {
  override readonly isBoxed = true;

  /** Runs right after `firstWordOf` for `parts[index]`. */
  abstract secondWordOf(parts: ArrayLike<number>, index: number): number;

  override readKey(keys: Int32Array, slot: number): unknown {
    return this.readWords(keys, slot * 2);
  }
}

export class Int53Kind extends WideNumberKind {
  override readonly least = Number.MIN_SAFE_INTEGER;
  override readonly greatest = Number.MAX_SAFE_INTEGER;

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

  /** @split */
  override wordsOf(key: number): Pair {
    return [key | 0, Math.floor(key / WORD) | 0];
  }

  override firstWordOf(part: number): number {
    return part | 0;
  }

  secondWordOf(parts: ArrayLike<number>, index: number): number {
    return Math.floor(parts[index] / WORD) | 0;
  }

  override readWords(array: Int32Array, at: number): number {
    return array[at + 1] * WORD + (array[at] >>> 0);
  }
}

/** Whole numbers below this size have a high word from -(2 ** 19) to 2 ** 19 - 1. */
const WHOLE = 2 ** 51;

/** The bits of the exponent in the high word. */
const EXPONENT = 0x7ff00000;

/**
 * A whole key is kept as an `int53` is, so that ids can be indexed directly, and any other as its bits. The high words
 * of whole keys are those of some `NaN`s and of the smallest positive fractions. So every `NaN` is kept as one that is
 * not among them, and those fractions take the words of the `NaN`s with no sign.
 */
export class Float64Kind extends WideNumberKind {
  override readonly isInteger = false;
  override readonly isBounded = false;
  override readonly hasOddKeys = true;
  override readonly least = -Infinity;
  override readonly greatest = Infinity;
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
    if (Math.floor(key) === key && Math.abs(key) < WHOLE) this.setWords(key | 0, Math.floor(key / WORD));
    else if (Number.isNaN(key)) this.setWords(1, -1 << 20);
    else this.setBits(key);
  }

  setWords(low: number, high: number): void {
    scratch.view.setInt32(0, low, true);
    scratch.view.setInt32(4, high, true);
  }

  setBits(key: number): void {
    scratch.view.setFloat64(0, key, true);
    const high = scratch.view.getInt32(4, true);
    if (high >> 20 === 0) scratch.view.setInt32(4, high | EXPONENT, true);
  }

  /** @split */
  override wordsOf(): Pair {
    return [this.firstWordOf(), this.secondWordOf()];
  }

  override firstWordOf(): number {
    return scratch.view.getInt32(0, true);
  }

  secondWordOf(): number {
    return scratch.view.getInt32(4, true);
  }

  override readWords(array: Int32Array, at: number): number {
    const low = array[at];
    const high = array[at + 1];
    if (high >> 19 === high >> 31) return high * WORD + (low >>> 0);
    this.setWords(low, high >= EXPONENT && (high !== EXPONENT || low !== 0) ? high ^ EXPONENT : high);
    return scratch.view.getFloat64(0, true);
  }
}

export class BigIntKind extends WideKind {
  override readonly least: bigint;
  override readonly greatest: bigint;

  constructor(
    name: string,
    readonly signed: boolean,
  ) {
    const range = signed ? " (-(2n ** 63n) to 2n ** 63n - 1n)" : " (0n to 2n ** 64n - 1n)";
    super(name, BigInt(0), 64, signed ? BigInt64Array : BigUint64Array, range);
    this.least = BigInt(signed ? -(2 ** 63) : 0);
    this.greatest = this.least + BigInt.asUintN(64, BigInt(-1));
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

  /** @split */
  override wordsOf(): Pair {
    return [scratch.words[0], scratch.words[1]];
  }

  override readKey(keys: Int32Array, slot: number): bigint {
    scratch.words[0] = keys[slot * 2];
    scratch.words[1] = keys[slot * 2 + 1];
    return this.signed ? scratch.int64[0] : scratch.uint64[0];
  }
}
