// Set algebra beside the language's algorithms, which are written out here since Node 20 lacks them.
import assert from "node:assert/strict";
import { formsOf, SETS } from "../support/forms.mjs";
import { repeat } from "../support/random.mjs";
import { sampleOf } from "../support/samples.mjs";
import { test } from "../support/test.mjs";

function recordOf(other) {
  const size = Math.trunc(+other.size);
  const { has, keys } = other;
  return { size, has: (item) => has.call(other, item), keys: () => ({ [Symbol.iterator]: () => keys.call(other) }) };
}

function every(items, test) {
  for (const item of items) if (!test(item)) return false;
  return true;
}

const WRITTEN_OUT = {
  union(set, other) {
    const keys = other.keys()[Symbol.iterator]();
    const result = new Set(set);
    for (const item of { [Symbol.iterator]: () => keys }) result.add(item);
    return result;
  },
  intersection(set, other) {
    const result = new Set();
    const [items, asked] = set.size <= other.size ? [set, other] : [other.keys(), set];
    for (const item of items) if (asked.has(item)) result.add(item);
    return result;
  },
  difference(set, other) {
    const result = new Set(set);
    if (set.size > other.size) for (const item of other.keys()) result.delete(item);
    else for (const item of result) if (other.has(item)) result.delete(item);
    return result;
  },
  symmetricDifference(set, other) {
    const keys = other.keys()[Symbol.iterator]();
    const result = new Set(set);
    for (const item of { [Symbol.iterator]: () => keys }) result[set.has(item) ? "delete" : "add"](item);
    return result;
  },
  isSubsetOf: (set, other) => set.size <= other.size && every(set, other.has),
  isSupersetOf: (set, other) => set.size >= other.size && every(other.keys(), (item) => set.has(item)),
  isDisjointFrom: (set, other) =>
    set.size <= other.size ? every(set, (item) => !other.has(item)) : every(other.keys(), (item) => !set.has(item)),
};

const METHODS = Object.keys(WRITTEN_OUT);
const ORACLES = [(method, set, other) => WRITTEN_OUT[method](set, recordOf(other))];
if ("union" in Set.prototype) ORACLES.push((method, set, other) => set[method](other));

const plain = (result) => (typeof result === "boolean" ? result : [...result]);

for (const form of formsOf("OrderedPrimSet", [
  ["int32"],
  ["uint8 | null"],
  ["int64"],
  ["float32"],
  ["float64"],
  ["reference"],
])) {
  const T = sampleOf(form.kinds[0]);
  const draw = (random, span) =>
    Array.from({ length: random(span) }, () => T.key(random(9) === 0 ? random.pick(...T.edges) : T.near(random(span))));

  test(`${form.name}: set algebra gives its elements in the language's order`, () => {
    repeat(form.name, 60, (random, run) => {
      const span = run === 0 ? 20_000 : random.pick(4, 12, 200);
      const [own, others] = [draw(random, span), draw(random, span)];
      const set = form.make(own, random.pick({}, { maxLoad: 0.9 }));
      const model = new Set(own);
      for (const item of draw(random, span >> 1)) set.delete(item) && model.delete(item);
      const other = random.pick(new Set(others), form.make(others), new Map(others.map((item) => [item, 1])), set);
      for (const method of METHODS) {
        for (const oracle of ORACLES)
          assert.deepEqual(plain(set[method](other)), plain(oracle(method, model, other)), method);
      }
    });
  });

  // A float32 set asks first whether rounding could matter.
  if (form.kinds[0] === "float32") continue;

  test(`${form.name}: set algebra makes the language's calls, on a set-like that lies and changes the receiver`, () => {
    repeat(form.name, 300, (random) => {
      const [own, others, method] = [draw(random, 12), draw(random, 12), random.pick(...METHODS)];
      const size = random.pick(others.length, 0, 3.7, "5", Infinity);
      const changes = draw(random, 6).map((item) => [random.pick("add", "delete", "delete", "clear"), item]);
      const run = (set, apply) => {
        const calls = [];
        const note = (...call) => {
          const [change, item] = changes[calls.push(call) - 1] ?? ["has"];
          set[change](item);
        };
        const items = others.values();
        const like = {
          size,
          has: (item) => [note("has", item)] && others.includes(item),
          keys: () => [note("keys")] && { next: () => [note("next")] && items.next(), return: () => [note("return")] },
        };
        return [plain(apply(method, set, like)), calls, [...set]];
      };
      const actual = run(form.make(own), (name, set, like) => set[name](like));
      // V8 departs from the language where the receiver changes.
      assert.deepEqual(actual, run(new Set(own), ORACLES[0]), method);
    });
  });
}

for (const form of formsOf(SETS, [["int32"]])) {
  const like = (size) => ({ size, has: (item) => item === 1, keys: () => [1].values() });

  test(`${form.name}: a set-like's size is converted and refused as Set does it`, () => {
    const set = form.make([1, 2]);
    for (const method of METHODS) {
      for (const size of [Number.NaN, undefined, "many", 1n]) assert.throws(() => set[method](like(size)), TypeError);
      assert.throws(() => set[method](like(-1)), RangeError);
      for (const size of ["1", 1.9, true, { valueOf: () => 1 }]) {
        assert.deepEqual(plain(set[method](like(size))), plain(set[method](new Set([1]))));
      }
    }
  });
}
