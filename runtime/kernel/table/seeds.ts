import { mix } from "../../core/equality.js";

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

/** The odd seed that follows `seed`, for a table's `nth` reseed at its present size. */
export function nextSeed(seed: number, nth: number, entries: number): number {
  return mix(seed ^ (nth > PREDICTABLE_RESEEDS ? Math.random() * 2 ** 32 : entries)) | 1;
}
