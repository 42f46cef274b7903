// Counting, scanning and combining bits a word at a time. Bits past a list's length hold anything, and never count.
import { lowestBit, nibbleCounts, sumNibbles } from "../../kinds/bits.js";

/** The set bits below position `end`. */
export function countBits(words: Int32Array, end: number): number {
  const whole = end >> 5;
  let count = 0;
  let word = 0;
  for (; word + 2 < whole; word += 3) {
    count += sumNibbles(nibbleCounts(words[word]) + nibbleCounts(words[word + 1]) + nibbleCounts(words[word + 2]));
  }
  for (; word < whole; word++) count += sumNibbles(nibbleCounts(words[word]));
  return (end & 31) === 0 ? count : count + sumNibbles(nibbleCounts(words[whole] & ~(-1 << end)));
}

/** The first set bit from `from` up to `end`, or -1. With a `flip` of -1, the first clear bit. */
export function nextBit(words: Int32Array, from: number, end: number, flip: number): number {
  if (from >= end) return -1;
  const last = (end - 1) >> 5;
  let word = from >> 5;
  let bits = (words[word] ^ flip) & (-1 << from);
  while (bits === 0 && word < last) bits = words[++word] ^ flip;
  const found = word * 32 + lowestBit(bits);
  return bits !== 0 && found < end ? found : -1;
}

export type Combine = (into: Int32Array, other: Int32Array, count: number) => void;

// A loop for each operator, since a shared one would branch or call for every word. The engine checks both arrays anew
// on each turn, so a turn takes eight words.

export const andWords: Combine = (into, other, count) => {
  let word = 0;
  for (; word + 7 < count; word += 8) {
    into[word] &= other[word];
    into[word + 1] &= other[word + 1];
    into[word + 2] &= other[word + 2];
    into[word + 3] &= other[word + 3];
    into[word + 4] &= other[word + 4];
    into[word + 5] &= other[word + 5];
    into[word + 6] &= other[word + 6];
    into[word + 7] &= other[word + 7];
  }
  for (; word < count; word++) into[word] &= other[word];
};

export const orWords: Combine = (into, other, count) => {
  let word = 0;
  for (; word + 7 < count; word += 8) {
    into[word] |= other[word];
    into[word + 1] |= other[word + 1];
    into[word + 2] |= other[word + 2];
    into[word + 3] |= other[word + 3];
    into[word + 4] |= other[word + 4];
    into[word + 5] |= other[word + 5];
    into[word + 6] |= other[word + 6];
    into[word + 7] |= other[word + 7];
  }
  for (; word < count; word++) into[word] |= other[word];
};

export const xorWords: Combine = (into, other, count) => {
  let word = 0;
  for (; word + 7 < count; word += 8) {
    into[word] ^= other[word];
    into[word + 1] ^= other[word + 1];
    into[word + 2] ^= other[word + 2];
    into[word + 3] ^= other[word + 3];
    into[word + 4] ^= other[word + 4];
    into[word + 5] ^= other[word + 5];
    into[word + 6] ^= other[word + 6];
    into[word + 7] ^= other[word + 7];
  }
  for (; word < count; word++) into[word] ^= other[word];
};

export const andNotWords: Combine = (into, other, count) => {
  let word = 0;
  for (; word + 7 < count; word += 8) {
    into[word] &= ~other[word];
    into[word + 1] &= ~other[word + 1];
    into[word + 2] &= ~other[word + 2];
    into[word + 3] &= ~other[word + 3];
    into[word + 4] &= ~other[word + 4];
    into[word + 5] &= ~other[word + 5];
    into[word + 6] &= ~other[word + 6];
    into[word + 7] &= ~other[word + 7];
  }
  for (; word < count; word++) into[word] &= ~other[word];
};
