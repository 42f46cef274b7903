// The kinds that only lists have. They stay out of the catalog, which every map bundles.
import { createBits, hasBit } from "./bits.js";
import { ValueKind } from "./value-kind.js";

/** An item of up to 31 bits is never negative as an int32, and lies in at most two words. */
export function isWidth(bits: number): boolean {
  return Number.isInteger(bits) && bits >= 1 && bits <= 31;
}

/** Unsigned integers of `bits` bits, end to end in 32-bit words, from the lowest bit up. */
export class PackedKind extends ValueKind {
  override readonly isPacked = true;
  readonly isInteger = true;
  readonly mask: number;
  /** Whether an item can begin in one word and end in the next. */
  readonly straddles: boolean;
  /** Where none does, a word holds 2 ** this many. */
  readonly wordShift: number;

  constructor(bits: number, name = `${bits}-bit value`, zero: unknown = 0) {
    const mask = -1 >>> (32 - bits);
    super(name, zero, bits, bits <= 8 ? Uint8Array : bits <= 16 ? Uint16Array : Uint32Array, ` (0 to ${mask})`);
    this.mask = mask;
    this.straddles = 32 % bits !== 0;
    this.wordShift = Math.clz32(bits) - 26;
  }

  accepts(value: unknown): boolean {
    return typeof value === "number" && (value & this.mask) === value;
  }

  /** A spare last word lets `read` and `write` touch two words with no branch. */
  override create(length: number): Int32Array {
    return createBits(this.straddles ? length * this.bits + 32 : length * this.bits);
  }

  /** Every 32 items fill `bits` words. Counting those groups keeps the arithmetic within an int32 at any length. */
  wordOf(index: number): number {
    return this.straddles ? (index >> 5) * this.bits + (((index & 31) * this.bits) >> 5) : index >> this.wordShift;
  }

  // Shift counts are taken modulo 32. Shifting by 1 and then by `~shift` is a shift by `32 - shift` that can be 32.

  override read(words: Int32Array, index: number): unknown {
    const word = this.wordOf(index);
    const shift = (index & 31) * this.bits;
    if (!this.straddles) return (words[word] >>> shift) & this.mask;
    return ((words[word] >>> shift) | ((words[word + 1] << 1) << ~shift)) & this.mask;
  }

  override write(words: Int32Array, index: number, value: number): void {
    const word = this.wordOf(index);
    const shift = (index & 31) * this.bits;
    words[word] = (words[word] & ~(this.mask << shift)) | (value << shift);
    if (this.straddles) words[word + 1] = (words[word + 1] & ~((this.mask >> 1) >> ~shift)) | ((value >> 1) >> ~shift);
  }
}

/** Booleans at one bit each. */
class BitKind extends PackedKind {
  override accepts(value: unknown): boolean {
    return typeof value === "boolean";
  }

  override read(words: Int32Array, index: number): boolean {
    return hasBit(words, index);
  }

  override write(words: Int32Array, index: number, value: unknown): void {
    words[index >> 5] = (words[index >> 5] & ~(1 << index)) | (+(value as boolean) << index);
  }

  override fromArray(array: ArrayLike<unknown>, index: number): unknown {
    return array instanceof Uint8Array && array[index] <= 1 ? array[index] === 1 : array[index];
  }
}

export const bitKind: PackedKind = new BitKind(1, "boolean", false);
