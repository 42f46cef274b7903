// Which seed a hash table or an index takes. An odd one hashes. An even one keeps a key's low bits, so that keys which
// span no more than the table has homes never collide: the table is then direct.
import { mix } from "../../core/equality.js";
import { FIRST_SEED } from "../../kinds/scramble.js";
import type { Sizing } from "./sizing.js";

/**
 * Reseeds at one size that still give the same table on every run. Ordinary keys need one, rarely two; more means
 * that they were chosen against the seeds, so later ones are random.
 */
const PREDICTABLE_RESEEDS = 4;

/**
 * The seeds that are tried in a row before a table gives up on short probes. It then lets a key sit any distance from
 * its home, which always succeeds: the table is slower until it next grows, and loses nothing.
 */
export const MOST_SEEDS = 8;

export function isDirect(seed: number): boolean {
  return (seed & 1) === 0;
}

/** The first seed to try for a sizing, in a table that has `seed` now. */
export function seedFor(sizing: Sizing, seed: number): number {
  return sizing.direct ? 1 << (32 - sizing.bits) : isDirect(seed) ? FIRST_SEED : seed;
}

/** The odd seed that follows one that failed, for a table's `nth` reseed at its present size. */
export function nextSeed(seed: number, nth: number, entries: number): number {
  if (isDirect(seed)) return FIRST_SEED;
  return mix(seed ^ (nth > PREDICTABLE_RESEEDS ? Math.random() * 2 ** 32 : entries)) | 1;
}

/**
 * The steps from their homes that placing so many entries may take, after `failed` seeds. It starts at four times what
 * random keys need. Evenly spaced keys can fall in step with a seed and need far more.
 */
export function budgetFor(entries: number, bits: number, failed: number): number {
  const load = entries / 2 ** bits;
  return Math.ceil(32 + entries * (0.25 + (2 * load) / (1 - load))) * (failed < MOST_SEEDS ? 2 ** failed : 2 ** 30);
}
