import type { Scratch } from "./scratch.js";
import { type Column, type Indexed, ValueKind } from "./value-kind.js";

/** The second word of a key; `undefined` for kinds of one word, so that emitted code can leave it out. */
export type High = number | undefined;

/**
 * A kind that can also be a hashed key. A key is one or two 32-bit words, which are equal exactly when the keys are
 * equal by SameValueZero, and are all zero only for the kind's zero. These defaults are for one word.
 */
export abstract class PrimitiveKind extends ValueKind {
  /** Whether neighbouring keys have neighbouring low words, so that a range of them can be indexed directly. */
  readonly isInteger: boolean = true;

  viewKeys(buffer: ArrayBufferLike, offset: number, length: number): Column {
    return this.view(buffer, offset, length);
  }

  /** Runs before `low` and `high` for the same key. */
  split(_scratch: Scratch, _key: unknown): void {}

  low(_scratch: Scratch, key: unknown): number {
    return (key as number) | 0;
  }

  high(_scratch: Scratch, _key: unknown): High {
    return undefined;
  }

  lowAt(keys: Column, slot: number): number {
    return (keys as Indexed<number>)[slot];
  }

  highAt(_keys: Column, _slot: number): High {
    return undefined;
  }

  writeWords(keys: Column, slot: number, low: number, _high: High): void {
    (keys as Indexed<number>)[slot] = low;
  }

  readKey(_scratch: Scratch, keys: Column, slot: number): unknown {
    return this.read(keys, slot);
  }

  /** One word that is zero only if all of the key's are. */
  fold(low: number, _high: High): number {
    return low;
  }

  holds(keys: Column, slot: number, low: number, _high: High): boolean {
    return this.lowAt(keys, slot) === low;
  }

  /** Multiply-shift hashing: the table takes the top bits. */
  hash(low: number, _high: High, seed: number): number {
    return Math.imul(low, seed);
  }
}
