// The hash of every key kind, in each of the three places that use one. Cost is counted in cells read.
import "../support/work.mjs";
import assert from "node:assert/strict";
import { formsOf, SETS, smallLimitOf } from "../support/forms.mjs";
import { cellsProbed, hasTable } from "../support/internals.mjs";
import { sampled } from "../support/matrix.mjs";
import { randomFrom, repeat } from "../support/random.mjs";
import { test } from "../support/test.mjs";
import { workOf } from "../support/work.mjs";

const view = new DataView(new ArrayBuffer(8));
const viaBytes = (read) => (bits) => {
  view.setBigUint64(0, BigInt.asUintN(64, bits), true);
  return view[read](0, true);
};

/** For each kind, its width and the key that has some bits. */
const KINDS = {
  int8: [8, viaBytes("getInt8")],
  uint8: [8, viaBytes("getUint8")],
  int16: [16, viaBytes("getInt16")],
  uint16: [16, viaBytes("getUint16")],
  char: [16, viaBytes("getUint16")],
  int32: [32, viaBytes("getInt32")],
  uint32: [32, viaBytes("getUint32")],
  float32: [32, viaBytes("getFloat32")],
  int53: [53, (bits) => Number(BigInt.asIntN(53, bits))],
  int64: [64, viaBytes("getBigInt64")],
  "uint64 | null": [64, viaBytes("getBigUint64")],
  float64: [64, viaBytes("getFloat64")],
};

for (const parts of [
  ["int32", "int32"],
  ["uint8", "int16", "float32"],
  ["int32", "uint32", "int32", "int32"],
]) {
  const widths = parts.map((part) => KINDS[part][0]);
  const widthOf = (count) => widths.slice(0, count).reduce((sum, width) => sum + width, 0);
  const keyOf = (bits) => parts.map((part, at) => KINDS[part][1](bits >> BigInt(widthOf(at))));
  KINDS[`tuple<${parts.join(", ")}>`] = [widthOf(parts.length), keyOf];
}

const range = (count) => Array.from({ length: count }, (_, n) => n);
const anyBits = (random) => (BigInt(random(2 ** 32)) << 32n) | BigInt(random(2 ** 32));

/** `parts` counters that share the bits of a number below 2 ** size, each at an offset of its own. */
function counters(parts, width, size, random) {
  const each = Math.ceil(size / parts);
  const offsets = range(parts).map(() =>
    BigInt(random.pick(random(width - each + 1), width - each, (width >> 1) - each)),
  );
  return (n) => offsets.reduce((bits, at, part) => bits ^ (BigInt((n >> (part * each)) % 2 ** each) << at), 0n);
}

/** Each gives a function from a number below 2 ** size to the bits of a key. */
const FAMILIES = {
  "two counters": (...args) => counters(2, ...args),
  "three counters": (...args) => counters(3, ...args),
  grid(width, size, random) {
    const [side, pitch] = [2 ** (size >> 1), BigInt(random.pick(100, 1000, 1024, 65_536, 1e6, 2 ** (width >> 1), 1e9))];
    return (n) => BigInt(Math.floor(n / side)) * pitch + BigInt(n % side);
  },
  stride(width, _, random) {
    const stride =
      BigInt(random.pick(1, 3, 10, 987, 46_368, 2 ** 32 + 1, 1 + random(1e6))) << BigInt(random(width >> 1));
    return (n) => BigInt(n) * stride;
  },
  "sums of powers of two": (width, _, random) => () =>
    range(3).reduce((bits) => bits | (1n << BigInt(random(width))), 0n),
  "top bits alone, as in a short mantissa": (width, size) => (n) => BigInt(n) << BigInt(Math.max(width - size, 0)),
};

const specialized = formsOf(
  SETS,
  Object.keys(KINDS).map((kind) => [kind]),
).filter(({ name }) => name.startsWith("specialized"));

const PLACES = specialized.flatMap((form) => {
  const table = { form, place: form.isOrdered ? "ordered index" : "hash table", options: { growthFactor: 2 } };
  return form.isOrdered ? [table] : [table, { form, place: "small form's index", options: undefined }];
});

for (const { form, place, options } of sampled(PLACES, 4)) {
  const [width, keyOf] = KINDS[form.kinds[0]];
  const size = Math.min(options === undefined ? Math.log2(smallLimitOf(form)) : 12, width - 1);

  test(`${form.kinds[0]} keys of any structure need few probes in the ${place}`, () => {
    const names = Object.keys(FAMILIES);
    const fractions = (random) => {
      const [unit, offset] = [random.pick(1, 0.5, 1 / 1024, 0.1, 2 ** 40), random.pick(0, 0.5, 1e6)];
      return (n) => n * unit + offset;
    };
    repeat(form.name + place, names.length * 2, (random, run) => {
      const name = names[run % names.length];
      const bitsOf = FAMILIES[name](width, size, random);
      const nth = /^float/.test(form.kinds[0]) && random(4) === 0 ? fractions(random) : (n) => keyOf(bitsOf(n));
      const set = form.make(undefined, options);
      for (let n = 0; n < 2 ** size; n++) set.add(nth(n));
      // Keys that fall in step with the small form's one seed move to a table, and ones in sequence need no index.
      if (options === undefined && width > 32) assert.ok(!hasTable(set));
      if (set.size <= 16 || set.$table?.isInSequence) return;
      const probes = cellsProbed(set, [...set]).map((cells) => cells.length);
      const [mean, most] = [probes.reduce((sum, each) => sum + each) / probes.length, Math.max(...probes)];
      assert.ok(mean > 0.9 && mean < 5 && most < 80, `${name}: ${mean} probes on average, and ${most} at most`);
    });
  });

  if (width <= 32) continue;

  test(`every bit of a ${form.kinds[0]} key can change every bit of its home in the ${place}`, () => {
    const set = form.make(undefined, { ...options, expectedSize: options === undefined ? 190 : 100_000 });
    // A table that has seen no keys, or only dense ones, may be direct.
    const others = randomFrom(0);
    for (let n = 0; n < (options === undefined ? 0 : 3000); n++) set.add(keyOf(anyBits(others) & ~(1n << 55n)));
    const homeOf = (bits) => cellsProbed(set, [keyOf(bits)])[0][0];
    const random = randomFrom(width);
    const bases = range(40).map(() => anyBits(random) & ~(1n << 55n));
    const all = 2 ** Math.ceil(Math.log2(Math.max(...bases.map(homeOf)))) - 1;
    assert.ok(all >= 255);
    for (let bit = 0n; bit < width; bit++) {
      const changed = bases.reduce((bits, base) => bits | (homeOf(base) ^ homeOf(base ^ (1n << bit))), 0);
      assert.equal(changed, all, `bit ${bit}`);
    }
  });
}

for (const form of specialized.filter(({ kinds }) => kinds[0].startsWith("uint64"))) {
  test(`${form.name}: all pairs of /8 networks cost what random keys do`, () => {
    const random = randomFrom(1);
    const pairs = range(65_536).map((n) => (BigInt(n >> 8) << 56n) | (BigInt(n & 255) << 24n));
    const [structured, usual] = [pairs, pairs.map(() => anyBits(random))].map((keys) =>
      workOf(() => assert.equal(form.make(keys).size, 65_536)),
    );
    assert.ok(structured < usual * 1.5, `${structured} against ${usual}`);
  });
}

/** Every hash ends in a multiplication, so while `body` runs all keys have one home under any seed. */
function withCollidingHashes(body) {
  const { imul } = Math;
  // A product with -1 is no hash, but a negation.
  Math.imul = (word, factor) => (factor === -1 ? imul(word, -1) : 0);
  try {
    return body();
  } finally {
    Math.imul = imul;
  }
}

for (const form of sampled(formsOf(SETS, [["int32"], ["int64"]]), 5)) {
  const keyOf = (n) => KINDS[form.kinds[0]][1](BigInt(n * 3));

  test(`${form.name}: keys that collide under every seed are all kept, at no more than quadratic cost`, () => {
    for (const options of [{}, { growthFactor: 2 }, { expectedSize: 5000 }, { expectedSize: 200_000 }]) {
      const count = 600;
      withCollidingHashes(() => {
        const keys = range(count).map(keyOf);
        const set = form.make(undefined, options);
        const cost = workOf(() => keys.map((key) => set.add(key)));
        assert.ok(
          cellsProbed(set, keys).some((cells) => cells.length > count / 2),
          "the keys did not collide",
        );
        for (const key of keys.filter((_, at) => at % 3 === 0)) assert.ok(set.delete(key));
        assert.deepEqual(new Set(set), new Set(keys.filter((_, at) => at % 3 > 0)));
        assert.ok(keys.every((key, at) => set.has(key) === at % 3 > 0));
        // A reseed for each key would make this about 100.
        assert.ok(cost / count ** 2 < 25, `${cost / count ** 2} for each pair of keys`);
      });
    }
  });
}
