const buffer = new ArrayBuffer(8);

/** Eight bytes seen as each wide type, to take a number apart into words with no allocation. */
export const scratch = {
  words: new Int32Array(buffer),
  float32: new Float32Array(buffer),
  float64: new Float64Array(buffer),
  int64: new BigInt64Array(buffer),
  uint64: new BigUint64Array(buffer),
};
