const buffer = new ArrayBuffer(8);

/** Eight bytes seen as each wide type, to take a number apart into words with no allocation. */
export const scratch = {
  words: new Int32Array(buffer),
  float32: new Float32Array(buffer),
  float64: new Float64Array(buffer),
  int64: new BigInt64Array(buffer),
  uint64: new BigUint64Array(buffer),
};

/** Takes a number into or out of a call. An argument or a result would be boxed unless the engine inlines the call. */
export interface Carrier {
  carried: number;
}

export const carrier: Carrier = { carried: 0.5 };
