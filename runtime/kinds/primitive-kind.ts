import { FIRST_SEED } from "./scramble.js";
import { type Column, type Indexed, ValueKind } from "./value-kind.js";

/**
 * A key as 32-bit words: one number, or an array of them. Only its kind looks inside. The methods that make such an
 * array are tagged, so that emitted code has a variable for each word and makes no array.
 */
export type Words = unknown;

/**
 * A kind that can also be a hashed key. The words of two keys are equal exactly when the keys are equal by
 * SameValueZero, and are all zero only for the kind's zero. These defaults are for one word.
 */
export abstract class PrimitiveKind extends ValueKind {
  /** Whether its keys are whole, so that a range of them has a known count. */
  readonly isInteger: boolean = true;
  /** Whether whole keys that are neighbours have neighbouring low words, so that they can be indexed directly. */
  readonly isIndexable: boolean = true;
  readonly wordCount: number = 1;

  /** Runs before `wordsOf` for the same key. */
  split(_key: unknown): void {}

  wordsOf(key: unknown): Words {
    return (key as number) | 0;
  }

  /** As `wordsOf`, for a number that is a part of a key. */
  firstWordOf(part: number): number {
    return this.wordsOf(part) as number;
  }

  wordsAt(keys: Column, slot: number): Words {
    return (keys as Indexed<number>)[slot];
  }

  writeWords(keys: Column, slot: number, words: Words): void {
    (keys as Indexed)[slot] = words;
  }

  /** Writes the zero key. */
  erase(keys: Column, slot: number): void {
    (keys as Indexed)[slot] = 0;
  }

  readKey(keys: Column, slot: number): unknown {
    return this.read(keys, slot);
  }

  /** As `readKey`, for a number whose words start at `at`. */
  readWords(array: Column, at: number): unknown {
    return this.readKey(array, at);
  }

  isZero(words: Words): boolean {
    return words === 0;
  }

  holds(keys: Column, slot: number, words: Words): boolean {
    return this.wordsAt(keys, slot) === words;
  }

  lowWord(words: Words): number {
    return words as number;
  }

  /**
   * The hash, of which the top bits choose the home. For one word, a multiplication loses
   * nothing, and spreads runs of keys better than chance. An even seed keeps the low bits, for a direct table.
   */
  hash(words: Words, seed: number): number {
    return Math.imul(words as number, seed);
  }

  override hashItems(key: unknown): number {
    this.split(key);
    const words = this.wordsOf(key);
    return this.hash(words, FIRST_SEED);
  }
}
