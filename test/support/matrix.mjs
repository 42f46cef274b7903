// `npm test` runs a sample of each large matrix of cases. Every other way of running a test file runs all of it.
import { SEED } from "./random.mjs";

const isSample = Boolean(process.env.PRIMMAP_SAMPLE);

/** All of `cases`, or in a sample one in `oneIn` and at least one. PRIMMAP_SEED and `shift` choose which. */
export function sampled(cases, oneIn, shift = 0) {
  const stride = isSample ? Math.min(oneIn, cases.length) : 1;
  return cases.filter((_, at) => (at + shift + SEED - 1) % stride === 0);
}

/** `full`, or in a sample `quick`: a count of runs, or the sizes to try. */
export function scaled(full, quick) {
  return isSample ? quick : full;
}
