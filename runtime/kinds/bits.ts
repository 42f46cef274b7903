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

/** The position of the lowest set bit of a word that is not zero. */
export function lowestBit(word: number): number {
  return 31 ^ Math.clz32(word & -word);
}
