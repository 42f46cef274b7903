const buffer = new ArrayBuffer(8);

/** Eight bytes seen as each wide type, to take a number apart into words with no allocation. */
export const scratch = {
  /** For where it matters which word is the high one. */
  view: new DataView(buffer),
  words: new Int32Array(buffer),
  float32: new Float32Array(buffer),
  int64: new BigInt64Array(buffer),
  uint64: new BigUint64Array(buffer),
};
