/**
 * The pooled key that is being looked up or added, as words. A table fills it once it has read the whole key, and is
 * done with it before any of the user's code can run again, so nothing is ever carried from one operation to the next.
 */
export const staged = {
  run: new Int32Array(0) as Int32Array,
  /** How many words the key has, or -1 if its kind refuses it. */
  count: 0,
  hash: 0,
  /** Whether a key is being read into `run`. A getter of that key which looks up another must use other memory. */
  isBusy: false,
};
