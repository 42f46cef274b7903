// The members that sorted containers share with `Map`, `Set` and their hashed twins, and what they refuse.
import assert from "node:assert/strict";
import { inspect } from "node:util";
import { bool, float32, int32, nullable, PrimSet, reference, SortedPrimMap, SortedPrimSet, text } from "primmap";
import { repeat } from "../support/random.mjs";
import { test } from "../support/test.mjs";
import { checkTree, FORMS, subjectOf } from "./subjects.mjs";

const upTo = (count) => Array.from({ length: count }, (_, n) => n);

/** In a sorted array, and in a tree. */
const SIZES = [5, 300];

for (const form of FORMS) {
  const numbers = subjectOf(form, "int32", "float64");
  const filled = (size) => numbers.make(upTo(size).map((n) => [n * 2, n + 0.5]));

  test(`${form}: a map reads, inserts and adds to a value in one call`, () => {
    for (const size of SIZES) {
      const map = filled(size);
      assert.deepEqual([map.getOrDefault(2), map.getOrDefault(1), map.getOrDefault(1, 7)], [1.5, 0, 7]);
      assert.deepEqual([map.getOrInsert(2, 9), map.getOrInsert(1, 9), map.get(1)], [1.5, 9, 9]);
      assert.deepEqual([map.addValue(2, 1), map.addValue(3, 1), map.addValue(5, 1, 10)], [2.5, 1, 11]);
      assert.deepEqual([map.getOrInsertComputed(2, assert.fail), map.getOrInsertComputed(-1, (k) => k * 2)], [2.5, -2]);
      const refill = (key) => {
        map.clear();
        for (const n of upTo(200)) map.set(n, 0);
        return key;
      };
      assert.deepEqual([map.getOrInsertComputed(7, refill), map.get(7), map.size], [7, 7, 200]);
      checkTree(map);
    }
  });

  test(`${form}: the views, forEach and the copies are in rising order`, () => {
    for (const size of SIZES) {
      const [keys, values] = [upTo(size).map((n) => n * 2), upTo(size).map((n) => n + 0.5)];
      const map = numbers.Class().fromArrays(keys.toReversed(), values.toReversed(), numbers.options());
      assert.deepEqual([[...map.keys()], [...map.values()]], [keys, values]);
      assert.deepEqual(map.toArrays(), { keys: Int32Array.from(keys), values: Float64Array.from(values) });
      const seen = [];
      map.forEach(function (value, key, own) {
        this.push([key, value]);
        assert.equal(own, map);
      }, seen);
      assert.deepEqual(seen, [...numbers.make(map)]);
      assert.equal(seen.length, size);
    }
  });

  test(`${form}: fromArrays keeps a key's last value and little room, and reads tuples as toArrays gives them`, () => {
    const keys = upTo(5000).map((n) => n % 3);
    const repeats = numbers.Class().fromArrays(keys, upTo(5000), numbers.options());
    assert.deepEqual([[...repeats.values()], repeats.byteLength], [[4998, 4999, 4997], numbers.make().byteLength]);
    assert.throws(() => numbers.Class().fromArrays([1], [], numbers.options()), /there are 1 keys but 0 values/);
    const { Class, options, make } = subjectOf(form, "tuple<int16, float32>", "boolean");
    const cells = make([[[2, 0.5], true]]).set([-1, 4], false);
    const arrays = cells.toArrays();
    assert.deepEqual(arrays, { keys: [Int16Array.of(-1, 2), Float32Array.of(4, 0.5)], values: Uint8Array.of(0, 1) });
    assert.deepEqual([...Class().fromArrays(arrays.keys, arrays.values, options())], [...cells]);
  });

  test(`${form}: groupBy gives the groups in the order of their keys`, () => {
    const { Class, options } = subjectOf(form, "int32", "reference");
    const groups = Class().groupBy(["ccc", "a", "b"], (word) => word.length, options());
    assert.deepEqual(JSON.stringify(groups), '[[1,["a","b"]],[3,["ccc"]]]');
    assert.throws(() => numbers.Class().groupBy([], Number, numbers.options()), /groupBy: value .* is not a float64/);
  });

  test(`${form}: what a kind cannot hold is refused by a write, and absent from a read`, () => {
    for (const size of SIZES) {
      const map = subjectOf(form, "int32", "uint8").make(upTo(size).map((n) => [n, 200]));
      const before = [...map];
      const refusals = [
        [() => map.set(0.5, 1), /RangeError: SortedPrimMap<int32, uint8>\.set: key 0\.5 is not an int32/],
        [() => map.set("1", 1), /TypeError: .*set: key "1" is not an int32/],
        [() => map.set(-1, 256), /RangeError: .*set: value 256 is not a uint8/],
        [() => map.getOrInsert(-1, -1), /getOrInsert: value -1/],
        [() => map.getOrInsertComputed(-1, () => 0.5), /getOrInsertComputed: value 0\.5/],
        [() => map.getOrInsertComputed(0.5, assert.fail), /getOrInsertComputed: key 0\.5/],
        [() => map.getOrInsertComputed(1, 1), /TypeError: .* 1 is not a function/],
        [() => map.addValue(1, 100), /RangeError: .*addValue: value 300/],
        [() => map.addValue(-1, 0.5), /RangeError: .*cannot add 0\.5 to the uint8 0/],
        [() => map.addValue(-1, 1, -1), /addValue: value -1/],
        [() => map.at("1"), /TypeError: .*at: "1" is not a number/],
        [() => map.ensureCapacity(-1), /RangeError: .*ensureCapacity: the count must be/],
      ];
      for (const [act, error] of refusals) assert.throws(act, error);
      for (const key of [0.5, "1", 1n, 2 ** 32, Number.NaN, undefined, null, [1]]) {
        assert.deepEqual([map.has(key), map.get(key), map.delete(key)], [false, undefined, false]);
      }
      assert.deepEqual([...map], before);
    }
  });

  test(`${form}: NaN is refused as a key and as a bound, and so is a bound of another type`, () => {
    const cases = [
      ["float64", 1, Number.NaN, ["1", 1n, null, [1]], /is not a number/],
      ["int64", 1n, Number.NaN, ["1", null], /is not a bigint or a number/],
      ["tuple<int32, float32>", [1, 1], [1, Number.NaN], [1, [1], [1, 2, 3], [1, "2"]], /not an array of 2 numbers/],
    ];
    for (const [kind, key, notANumber, others, message] of cases) {
      const set = subjectOf(form, kind).make([key]);
      assert.throws(() => set.add(notANumber), /RangeError: .*add: NaN has no place in the order/);
      assert.equal(set.has(notANumber), false);
      for (const method of ["floor", "ceiling", "lower", "higher", "rank", "range", "reverseRange", "deleteRange"]) {
        for (const before of /range/i.test(method) ? [[], [undefined]] : [[]]) {
          assert.throws(() => set[method](...before, notANumber), new RegExp(`RangeError: .*\\.${method}: NaN`));
          for (const other of others)
            assert.throws(() => set[method](...before, other), { name: "TypeError", message });
        }
      }
      assert.equal(set.size, 1);
    }
  });

  test(`${form}: at takes an index as an array does`, () => {
    for (const size of SIZES) {
      for (const index of [-0, 1.9, -1.9, Number.NaN, Infinity, -Infinity, size, -size, -size - 1, 2 ** 32]) {
        assert.equal(filled(size).at(index), [...filled(size).keys()].at(index));
      }
    }
  });

  test(`${form}: a tuple is read once, and no array that is given or returned is kept`, () => {
    const set = subjectOf(form, "tuple<float64, float64>").make(upTo(100).map((n) => [n, n]));
    let reads = 0;
    set.add(Object.defineProperty([50, 0], 1, { get: () => (reads++ === 0 ? 0.5 : Number.NaN) }));
    assert.deepEqual([reads, set.has([50, 0.5])], [1, true]);
    const [from, to] = [set.first(), set.at(3)];
    const iterator = set.range(from, to);
    from[0] = to[0] = 90;
    iterator.next().value[0] = 90;
    set.delete([99, 99]);
    assert.equal(String([...iterator]), "1,1,2,2");
    checkTree(set);
  });

  test(`${form}: the set algebra gives sorted sets, with any set-like of any size`, () => {
    const { make } = subjectOf(form, "int32");
    repeat(form, 30, (random) => {
      const [mine, theirs] = [0, 1].map(() => upTo(random.pick(0, 4, 150)).filter(() => random(8) > 0));
      const set = make(mine);
      const other = random.pick(new Set(theirs.toReversed()), make(theirs), new PrimSet(theirs, { element: int32 }));
      const where = (test) => upTo(150).filter((n) => test(mine.includes(n), theirs.includes(n)));
      const results = ["union", "intersection", "difference", "symmetricDifference"].map((name) => set[name](other));
      assert.ok(results.every((result) => result.constructor === set.constructor));
      assert.deepEqual(
        results.map((result) => [...result]),
        [(a, b) => a || b, (a, b) => a && b, (a, b) => a && !b, (a, b) => a !== b].map(where),
      );
      assert.deepEqual(
        [set.isSubsetOf(other), set.isSupersetOf(other), set.isDisjointFrom(other)],
        [(a, b) => a && !b, (a, b) => b && !a, (a, b) => a && b].map((test) => where(test).length === 0),
      );
      assert.deepEqual(set.toArray(), Int32Array.from(mine));
    });
    assert.throws(() => make().union(new Set([0.5])), /union: key 0\.5 is not an int32/);
    assert.throws(() => make().union([1]), /is not set-like/);
  });

  test(`${form}: it prints its kinds and its first entries`, () => {
    assert.equal(String(filled(2)), "SortedPrimMap<int32, float64>(2) { 0 => 0.5, 2 => 1.5 }");
    const cells = subjectOf(form, "tuple<int32, int32>").make([[1, 2]]);
    assert.equal(inspect(cells), "SortedPrimSet<tuple<int32, int32>>(1) { [1, 2] }");
    assert.match(String(filled(300)), /198 => 99\.5, \.\.\. 200 more }$/);
  });

  test(`${form}: a subclass's set sees the constructor's entries, and bad arguments are refused`, () => {
    class Doubling extends numbers.Class() {
      set(key, value) {
        return super.set(key, value * 2);
      }
    }
    assert.equal(new Doubling([[1, 2]], numbers.options()).get(1), 4);
    assert.throws(() => numbers.make([1]), /constructor: 1 is not a \[key, value\] pair/);
    assert.throws(() => numbers.make(1), /constructor: 1 is not iterable/);
    assert.throws(() => numbers.make([], { maxLoad: 0.5 }), /unknown option "maxLoad"/);
  });

  test(`${form}: a write to a frozen map throws and changes nothing`, () => {
    for (const size of SIZES) {
      const map = Object.freeze(filled(size));
      for (const act of [() => map.set(1, 1), () => map.delete(2), () => map.deleteRange(), () => map.clear()]) {
        assert.throws(act, TypeError);
      }
      assert.deepEqual([...map], [...filled(size)]);
    }
  });
}

test("the set algebra finds tuples by value, and float32 elements as the receiver rounds them", () => {
  const cells = subjectOf("explicit", "tuple<int32, int32>").make([[1, 2]]);
  assert.ok(
    cells.isSubsetOf(
      new Set([
        [1, 2],
        [3, 4],
      ]),
    ),
  );
  const [rounded, exact] = ["float32", "float64"].map((kind) => subjectOf("explicit", kind).make([0.1, 0.5]));
  assert.deepEqual([rounded.intersection(exact).size, exact.intersection(rounded).size], [2, 1]);
});

test("the explicit form refuses keys that have no order", () => {
  for (const kind of [bool, nullable(float32), reference(), text]) {
    assert.throws(() => new SortedPrimSet({ element: kind }), /element must be a kind of numbers or bigints/);
    assert.throws(() => new SortedPrimMap({ key: kind, value: int32 }), /key must be a kind of numbers or bigints/);
  }
  assert.throws(() => new SortedPrimMap({ key: int32, value: text }), /can only be a key/);
  assert.throws(() => new SortedPrimMap(), /has no kinds/);
});
