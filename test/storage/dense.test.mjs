// Keys that are ids: found with no hashing, and never at the price of time or memory that other keys would not take.
import "../support/work.mjs";
import assert from "node:assert/strict";
import { formsOf, SETS } from "../support/forms.mjs";
import { cellsProbed, isDirect } from "../support/internals.mjs";
import { randomFrom, repeat } from "../support/random.mjs";
import { scattered } from "../support/samples.mjs";
import { test } from "../support/test.mjs";
import { workOf } from "../support/work.mjs";

const range = (count) => Array.from({ length: count }, (_, n) => n);

/** For each kind, the ids that start at some awkward places. */
const STARTS = {
  int16: [-1000],
  int32: [0, -1500, 2 ** 31 - 4000],
  "uint32 | null": [1, 2 ** 31 - 1500],
  int53: [0, 2 ** 32 - 1500, -(2 ** 52)],
  int64: [0n, 2n ** 62n - 1500n],
  float64: [0, -1500, 1.7e12],
};

const FORMS = formsOf(
  SETS,
  Object.keys(STARTS).map((kind) => [kind]),
);

for (const form of FORMS) {
  test(`${form.name}: ids in any order are indexed directly, whether or not room was made first`, () => {
    for (const start of STARTS[form.kinds[0]]) {
      const ids = range(3000).map((n) => start + (typeof start === "bigint" ? BigInt(n) : n));
      const shuffled = ids.map((_, n) => ids[(n * 7) % ids.length]);
      for (const [keys, options] of [
        [ids],
        [shuffled],
        [ids, { expectedSize: 3000 }],
        [shuffled, { expectedSize: 3000 }],
      ]) {
        const set = form.make(keys, options);
        assert.ok(isDirect(set), `from ${start}`);
        assert.ok(cellsProbed(set, ids).every((cells) => cells.length <= 1));
        assert.deepEqual(form.isOrdered ? [...set] : new Set(set), form.isOrdered ? keys : new Set(keys));
      }
    }
  });
}

for (const form of FORMS.filter(({ name, kinds }) => kinds[0] === "int32" && name.startsWith("specialized"))) {
  const costOf = (steps, body) => workOf(() => range(steps).forEach(body)) / steps;
  const usual = () => {
    const [set, keys] = [form.make(), scattered(20_000)];
    return [costOf(keys.length, (n) => set.add(keys[n])), set.byteLength / set.size];
  };

  test(`${form.name}: a window of ids that slides for ever stays direct, and does not grow`, () => {
    const set = form.make(range(3000));
    const slide = (from) => range(30_000).map((n) => set.delete(from + n) && set.add(from + n + 3000));
    slide(0);
    const { byteLength } = set;
    slide(30_000);
    assert.deepEqual([isDirect(set), set.byteLength, set.size], [true, byteLength, 3000]);
  });

  test(`${form.name}: a key that collides and goes again, at each size, does not make it change back and forth`, () => {
    const [mostCost] = usual();
    const set = form.make();
    const cost = costOf(20_000, (n) => {
      set.add(n);
      // This has the low bits of the id before, which is there.
      for (let again = 0; again < 3; again++) assert.ok(set.add(n - 1 + 2 ** 24).delete(n - 1 + 2 ** 24));
    });
    // A step is seven operations, and an ordered table also closes their holes. A change each time would cost thousands.
    assert.ok(cost < mostCost * 20, `${cost} against ${mostCost}`);
    assert.deepEqual(new Set(set), new Set(range(20_000)));
  });

  test(`${form.name}: keys that spread at any rate take at most a few times the work and memory of random ones`, () => {
    const [mostCost, mostBytes] = usual();
    for (const keyOf of [(n) => n * 2, (n) => n * 5, (n) => n * 13, (n) => n * n, (n) => (n % 2 ? n : -n)]) {
      const set = form.make();
      const cost = costOf(20_000, (n) => set.add(keyOf(n)));
      assert.ok(cost < mostCost * 3 && set.byteLength / set.size <= mostBytes * 2.1, `${keyOf}: ${cost}`);
    }
  });

  test(`${form.name}: room from expectedSize holds keys that are dense only at first`, () => {
    const set = form.make(range(1000), { expectedSize: 2000 });
    const before = [set.capacity, set.byteLength];
    for (const key of scattered(1000)) set.add(key);
    assert.deepEqual([set.capacity, set.byteLength, set.size, isDirect(set)], [...before, 2000, false]);
  });

  test(`${form.name}: runs of ids, gaps and strays in any mix stay as in a Set`, () => {
    repeat(form.name, 30, (random) => {
      const [set, model] = [form.make(undefined, random.pick({}, { expectedSize: 700 })), new Set()];
      for (let next = random(9) - 4, burst = 0; burst < 14; burst++) {
        const [count, action] = [random.pick(1, 30, 600), random(8)];
        const oldest = [...model].slice(0, count);
        for (const either of [set, model]) {
          if (action < 4) for (let n = 0; n < count; n++) either.add(next + n);
          else if (action < 6) for (const key of oldest) either.delete(key);
          else if (action === 6) either.add(next - count * 4096);
          else if (count === 1) either.clear();
          else either.shrink?.();
        }
        if (action < 4) next += count + random.pick(0, 0, 0, 1, -3);
        assert.ok(
          set.size === model.size && [...model, next, next + 1, 0].every((key) => set.has(key) === model.has(key)),
        );
        if (form.isOrdered) assert.equal(String([...set]), String([...model]));
      }
    });
  });
}

for (const form of FORMS.filter(({ kinds }) => kinds[0] === "float64")) {
  test(`${form.name}: a table tells whole numbers from the floats that have their bits`, () => {
    const view = new DataView(new ArrayBuffer(8));
    const random = randomFrom(1);
    const highs = [0, 1, 0x7ffff, 0x80000, 0xfffff, 0x100000, 0x431fffff, 0x43200000, 0x7fefffff, 0x7ff00000];
    const keys = [...highs, ...highs.map((high) => high | (1 << 31))].flatMap((high) =>
      [0, 1, -1, random(2 ** 31)].flatMap((low) => {
        view.setInt32(0, high);
        view.setInt32(4, low);
        return [view.getFloat64(0), (high | 0) * 2 ** 32 + (low >>> 0), -high * 2 ** 32 - low];
      }),
    );
    assert.deepEqual(new Set(form.make(keys, { maxLoad: 0.9 })), new Set(keys));
    assert.equal(form.make(keys, { maxLoad: 0.9 }).size, new Set(keys).size);
  });
}
