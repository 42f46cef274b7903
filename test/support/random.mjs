// Seeded draws, for property tests whose cases are too long or too entangled for fast-check to be quick.

export const SEED = Number(process.env.PRIMMAP_SEED ?? 1);

/** `random(n)` gives an integer below n. `random.pick(...)` gives one of its arguments. */
export function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) || 1;
  const random = (limit) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * limit);
  };
  // Neighbouring seeds start alike.
  for (let warm = 0; warm < 4; warm++) random(1);
  return Object.assign(random, { pick: (...choices) => choices[random(choices.length)] });
}

/** Calls `body(random, run)` so many times, and adds the seed to a failure. `name` gives a test draws of its own. */
export function repeat(name, runs, body) {
  const salt = [...name].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) | 0, SEED);
  for (let run = 0; run < runs; run++) {
    try {
      body(randomFrom(salt + run), run);
    } catch (error) {
      error.message = `PRIMMAP_SEED=${SEED}, run ${run}: ${error.message}`;
      throw error;
    }
  }
}
