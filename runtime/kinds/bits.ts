// Bit sets in 32-bit words. A shift count is taken modulo 32, so `index` serves as its own position in the word.

export function createBits(length: number): Int32Array {
  return new Int32Array(Math.ceil(length / 32));
}

export function hasBit(words: ArrayLike<number>, index: number): boolean {
  return (words[index >> 5] & (1 << index)) !== 0;
}

export function setBit(words: Int32Array, index: number): void {
  words[index >> 5] |= 1 << index;
}

export function clearBit(words: Int32Array, index: number): void {
  words[index >> 5] &= ~(1 << index);
}

/** A minus sign would overflow on the highest bit, and Firefox would use floats from then on, at half the speed. */
export function negate(word: number): number {
  return Math.imul(word, -1);
}

/** The position of the lowest set bit of a word that is not zero. */
export function lowestBit(word: number): number {
  return 31 ^ Math.clz32(word & negate(word));
}

export function withoutLowestBit(word: number): number {
  return word & ~negate(word);
}

/** The set bits of each four of a word's bits, as eight counts from 0 to 4. */
export function nibbleCounts(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  return ((pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333)) | 0;
}

/** Adds up eight counts from 0 to 15. */
export function sumNibbles(counts: number): number {
  return Math.imul((counts & 0x0f0f0f0f) + ((counts >>> 4) & 0x0f0f0f0f), 0x01010101) >>> 24;
}

export function bitsIn(word: number): number {
  return sumNibbles(nibbleCounts(word));
}
