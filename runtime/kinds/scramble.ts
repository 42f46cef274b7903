/** 2 ** 32 divided by the golden ratio: the multiplier that spreads consecutive keys best. */
export const FIRST_SEED = -1640531535;

/**
 * Permutes the 32-bit words, in a way that the odd `seed` chooses, so that any bit can change any other. A product
 * carries bits only upwards, and the shifts bring them back down.
 */
export function scramble(word: number, seed: number): number {
  const once = Math.imul(word ^ (word >>> 16), seed);
  return Math.imul(once ^ (once >>> 15), 0x735a2d97);
}
