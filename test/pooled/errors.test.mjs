// What `text` and `sequence` refuse, and what the user's code can do while a key is being read.
import assert from "node:assert/strict";
import { int32, int64, nullable, PrimList, PrimMap, PrimSet, sequence, text } from "primmap";
import { withFailingAllocation } from "../support/allocations.mjs";
import { formsOf, MAPS } from "../support/forms.mjs";
import { test } from "../support/test.mjs";
import { keysOf } from "./keys.mjs";

const FORMS = formsOf(
  MAPS,
  ["text", "sequence<int8>", "sequence<int53>", "sequence<float64>"].map((key) => [key, "int32"]),
);

for (const form of FORMS) {
  const { item, of } = keysOf(form);

  test(`${form.name} refuses what is not such a key, and does not find it`, () => {
    const others = item ? ["1", { length: 1, 0: 1 }, new DataView(new ArrayBuffer(1)), Array(2)] : [[1], Object("1")];
    const refused = [
      ...[1, null, undefined, ...others].map((key) => [key, TypeError]),
      ...(item?.refused.map((value) => [[1, value], item.errorFor(value)]) ?? []),
      ...(item ? [[Array(2 ** 32 - 1), /RangeError: .* has 4294967295 items; the most is 67108863/]] : []),
    ];
    for (const entries of [[], [[of([1]), 1]]]) {
      const map = form.make(entries);
      for (const [key, error] of refused) {
        assert.throws(() => map.set(key, 1), error);
        assert.throws(() => map.getOrInsertComputed(key, assert.fail), error);
        assert.throws(
          () =>
            map.setAll([
              [of([2]), 2],
              [key, 1],
            ]),
          error,
        );
        assert.deepEqual([map.has(key), map.get(key), map.delete(key)], [false, undefined, false]);
      }
      assert.throws(() => map.set(of([3]), 0.5), RangeError);
      assert.deepEqual([...map], entries);
    }
  });

  test(`${form.name} is as it was when any allocation fails`, () => {
    const map = form.make();
    const state = () => [[...map], map.capacity, map.byteLength];
    let failures = 0;
    for (let n = 0; n < 80; n++) {
      const key = of([n, ...Array(n % 30).fill(1)]);
      const change = n % 25 === 24 ? () => map.shrink() : () => map.set(key, n);
      for (let nth = 1, before = state(); ; nth++, failures++) {
        try {
          withFailingAllocation(nth, change);
          break;
        } catch (error) {
          assert.ok(error instanceof RangeError, error);
          assert.deepEqual(state(), before);
        }
      }
      if (n % 3 === 0) assert.equal(map.delete(key), n % 25 !== 24);
    }
    assert.ok(failures > 15 && [...map].every(([key, n]) => map.get(key) === n));
  });

  test(`${form.name} refuses a key past the limit on all keys, and loses nothing`, () => {
    const map = form.make([[of([1]), 1]]);
    map.$table.held = 2 ** 30 - 1;
    assert.throws(
      () => map.set(of(Array(100).fill(2)), 2),
      /RangeError: .*set: cannot hold this key: all keys together/,
    );
    assert.deepEqual([...map], [[of([1]), 1]]);
  });

  if (item === undefined) continue;

  test(`${form.name} keeps no array, and hands out fresh plain ones`, () => {
    const key = Int8Array.of(1);
    const map = form.make([[key, 1]]);
    key[0] = 2;
    map.keys().next().value[0] = 3;
    map.getOrInsertComputed(key, () => ++key[0]);
    assert.deepEqual([...map.keys()], [[1], [2]]);
  });

  test(`${form.name} reads each item once, whatever a getter does meanwhile`, () => {
    const other = new PrimSet(["a"], { element: text });
    const meanwhile = [
      (map) => [map.has([9, 9, 9]), map.has([9, "9"]), map.has([8, 8, 8]), other.add("some other words")],
      (map) => Array.from({ length: 100 }, (_, n) => map.set([n], n)),
      (map) => [map.clear(), map.shrink()],
      () => assert.throws(() => form.make([[[7], 7]]).has(Object.defineProperty([7, 7], 1, { get: assert.fail }))),
    ];
    for (const act of meanwhile) {
      for (const method of ["set", "addValue", "getOrInsert", "putIfAbsent", "merge"]) {
        for (const map of [form.make(), form.make([[[5], 5]])]) {
          let reads = 0;
          const key = Object.defineProperty([1, 0, 3], 1, { get: () => [act(map), ++reads + 1][1] });
          map[method](key, 4, method === "merge" ? Math.max : undefined);
          assert.deepEqual([reads, map.get([1, 2, 3]), [...map].at(-1)], [1, 4, [[1, 2, 3], 4]]);
          assert.ok([...map].every(([each, value]) => map.get(each) === value));
        }
      }
    }
  });

  test(`${form.name} refuses a first key whose getter adds another, and keeps that one`, () => {
    const map = form.make();
    const key = Object.defineProperty([1, 0], 1, { get: () => map.set([5], 5) && "two" });
    assert.throws(() => map.set(key, 1), TypeError);
    assert.deepEqual([...map], [[[5], 5]]);
  });

  test(`${form.name}: fromArrays keeps its key when reading a value looks up another`, () => {
    const other = form.make([[[9], 9]]);
    const values = new Proxy([1, 2], { get: (target, name) => other.has([9]) && target[name] });
    assert.deepEqual([...form.Class.fromArrays([[1], [2]], values, form.options()).keys()], [[1], [2]]);
  });
}

test("what makes no sense for them is refused by name", () => {
  for (const element of [text, sequence(int32)]) {
    assert.throws(() => nullable(element), /cannot be null/);
    assert.throws(() => new PrimMap({ key: int32, value: element }), /can only be a key/);
    assert.throws(() => new PrimList({ element }), /can only be a key/);
    assert.throws(() => new PrimSet({ element, keysDomain: ["a", "b"] }), /keysDomain needs numeric keys/);
    const keyEquivalence = { hash: Number, equals: Object.is };
    assert.throws(() => new PrimSet({ element, keyEquivalence }), /keyEquivalence does not apply/);
  }
  for (const item of [int64, text, nullable(int32), sequence(int32), undefined]) {
    assert.throws(() => sequence(item), /sequence: .* is not a kind of plain numbers/);
  }
  const element = sequence(int32);
  assert.throws(() => new PrimSet([[1, 2 ** 31]], { element }), /key item 1, 2147483648 is not an int32 .* use int53/);
  assert.throws(() => PrimSet.fromJSON("[[1,2],[1,2]]", { element }), /duplicate key \[1, 2\]/);
  assert.equal(String(new PrimSet([[], [1]], { element })), "PrimSet<sequence<int32>>(2) { [], [1] }");
});
