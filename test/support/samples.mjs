// What each kind holds and refuses, stated apart from the runtime's own definitions.
import fc from "fast-check";
import { SEED } from "./random.mjs";

const integer = (min, max) => ({
  zero: 0,
  holds: (x) => Number.isInteger(x) && x >= min && x <= max,
  store: (x) => x + 0,
  edges: [0, -0, 1, min, max, min + 1, max - 1],
  any: fc.integer({ min, max }),
  near: (n) => Math.min(max, n),
  refused: [min - 1, max + 1, 1.5, Number.NaN, Infinity, "1", 1n, true],
});

const big = (min, max) => ({
  zero: 0n,
  holds: (x) => typeof x === "bigint" && x >= min && x <= max,
  store: (x) => x,
  edges: [0n, 1n, min, max, 2n ** 32n, 2n ** 32n + 1n, 2n ** 53n + 1n],
  any: fc.bigInt({ min, max }),
  near: BigInt,
  refused: [min - 1n, max + 1n, 2n ** 64n + 1n, 1, "1"],
});

/** A NaN whose bits are not the usual ones. */
const [oddNaN] = new Float64Array(BigUint64Array.of(0xfff8000000000123n).buffer);

const float = (store) => ({
  zero: 0,
  holds: (x) => typeof x === "number",
  store,
  edges: [0, -0, Number.NaN, oddNaN, Infinity, -Infinity, 0.1, Math.fround(0.1), 5e-324, -1e-60, 1e300, 2 ** 32],
  any: fc.double(),
  near: (n) => n,
  refused: ["1", 1n, true],
});

const PLAIN = {
  int8: integer(-128, 127),
  uint8: integer(0, 255),
  int16: integer(-32768, 32767),
  uint16: integer(0, 65535),
  char: integer(0, 65535),
  int32: integer(-(2 ** 31), 2 ** 31 - 1),
  uint32: integer(0, 2 ** 32 - 1),
  int53: integer(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  int64: big(-(2n ** 63n), 2n ** 63n - 1n),
  uint64: big(0n, 2n ** 64n - 1n),
  float32: float(Math.fround),
  float64: float((x) => x),
  boolean: {
    zero: false,
    holds: (x) => typeof x === "boolean",
    store: (x) => x,
    edges: [false, true],
    any: fc.boolean(),
    near: (n) => n % 2 === 1,
    refused: [0, 1, "true"],
  },
};

export const PRIMITIVES = Object.keys(PLAIN);

const REFERENCE = {
  zero: undefined,
  holds: () => true,
  store: (x) => x,
  edges: ["", "0", 0, -0, Number.NaN, null, {}, [], 1n],
  any: fc.string({ maxLength: 2 }),
  near: (n) => `k${n}`,
  refused: [],
};

/**
 * `holds(x)` and `store(x)` are the kind's range and rounding, `key(x)` the key that `x` becomes, `near(n)` a value
 * for a small count, `valid` an arbitrary of what it holds, and `refused` some values that it does not. A kind that
 * only keys can have has only `near`.
 */
export function sampleOf(name) {
  if (name.startsWith("tuple"))
    return { near: (n) => name.split(",").map((_, at) => (at === 0 ? n % 100 : (n / 100) | 0)) };
  if (name.startsWith("sequence")) return { near: (n) => Array.from(String(n), Number) };
  if (name === "text") return { near: (n) => (n % 5 === 0 ? "ключ " : "k") + n };
  const nullable = name.endsWith(" | null");
  const plain = name === "reference" ? REFERENCE : PLAIN[name.replace(" | null", "")];
  const store = (x) => (x === null ? null : plain.store(x));
  const edges = nullable ? [null, ...plain.edges] : plain.edges;
  const objects = name === "reference" ? [] : [undefined, {}, Symbol("s"), ...(nullable ? [] : [null])];
  return {
    ...plain,
    plainZero: plain.zero,
    zero: nullable ? null : plain.zero,
    holds: (x) => (nullable && x === null) || plain.holds(x),
    store,
    key: (x) => (store(x) === 0 ? 0 : store(x)),
    edges,
    valid: fc.oneof(fc.constantFrom(...edges), plain.any, fc.nat(40).map(plain.near)),
    refused: [...plain.refused, ...objects],
    errorFor: (x) => (typeof x === typeof plain.zero ? RangeError : TypeError),
  };
}

/** Kind pairs in which every kind, plain and nullable, is a key once and a value once. */
export function everyKindPair() {
  const kinds = [...PRIMITIVES, ...PRIMITIVES.map((kind) => `${kind} | null`), "reference"];
  return [...kinds.map((key, index) => [key, kinds[(index + 6) % kinds.length]]), ["reference", "reference"]];
}

const tableSizing = fc
  .record(
    {
      expectedSize: fc.nat(300),
      loads: fc.array(fc.oneof(fc.constantFrom(0.95, 0.5, 0.01), fc.double({ min: 0.05, max: 0.95, noNaN: true })), {
        minLength: 3,
        maxLength: 3,
      }),
      given: fc.subarray(["minLoad", "targetLoad", "maxLoad"]),
      growthFactor: fc.constantFrom(1.0001, 1.5, 2, 3, 10),
    },
    { requiredKeys: ["loads", "given"] },
  )
  .map(({ loads, given, ...rest }) => {
    const [minLoad, targetLoad, maxLoad] = loads.toSorted((a, b) => a - b);
    return { ...rest, ...Object.fromEntries(given.map((name) => [name, { minLoad, targetLoad, maxLoad }[name]])) };
  });

/** Valid sizing options. Any but `expectedSize` ask for a table, so half of these leave the small form in use. */
export const sizing = fc.oneof(tableSizing, fc.record({ expectedSize: fc.nat(300) }, { requiredKeys: [] }));

/** Checks a property with a fixed seed, or PRIMMAP_SEED. fast-check prints the seed on failure. */
export function check(numRuns, ...parts) {
  fc.assert(fc.property(...parts), { seed: SEED, numRuns });
}

/** Distinct int32s in no order. */
export function scattered(count, seed = 1) {
  let state = seed;
  return Array.from({ length: count }, () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return state;
  });
}
