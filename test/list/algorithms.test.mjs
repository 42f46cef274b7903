import assert from "node:assert/strict";
import fc from "fast-check";
import { BitList, float64, int32, int53, nullable, PrimList } from "primmap";
import { test } from "../support/test.mjs";
import { check, eachList, inOrder, only, SUBJECTS, sample } from "./subjects.mjs";

eachList(
  (s) => {
    test(`${s.name}: a long list sorts as an array does`, () => {
      for (const length of [511, 512, 6000]) {
        const items = sample(s.values, length).map(s.stored);
        const list = s.create(items, { expectedSize: length + 9 });
        assert.deepEqual([...list.sort()], items.sort(inOrder));
      }
    });
  },
  SUBJECTS.filter(({ label }) => !label.startsWith("Bits") || /<(3|12|17|31)>/.test(label)),
);

test("the radix sort is right whichever digits vary", () => {
  for (let digits = 0; digits < 8; digits++) {
    const mask = (digits & 1 ? 0x7ff : 0) | (digits & 2 ? 0x7ff << 11 : 0) | (digits & 4 ? -1 << 22 : 0);
    const items = Int32Array.from({ length: 2000 }, (_, index) => Math.imul(index, 0x9e3779b1) & mask);
    assert.deepEqual(new PrimList(items, { element: int32 }).sort().view(), items.sort());
  }
});

test("the default sort keeps 0 and -0 in order, and puts NaN and then null last", () => {
  const list = new PrimList([null, NaN, 0, 10, -0, 9, 0, -Infinity], { element: nullable(float64) });
  assert.deepEqual([...list.sort()], [-Infinity, 0, -0, 0, 9, 10, NaN, null]);
});

test("binarySearch places a number that the kind cannot hold", () => {
  const list = new PrimList([1, 2, 2, 3], { element: int32 });
  assert.deepEqual(
    [2, 1.5, -(2 ** 40), 2 ** 40, NaN].map((value) => list.binarySearch(value)),
    [1, -2, -1, -5, -5],
  );
});

test("a sum of integers is exact even where a partial sum is not", () => {
  const most = Number.MAX_SAFE_INTEGER;
  assert.equal(new PrimList([most, 2, null, -most], { element: nullable(int53) }).sum(), 2);
  assert.throws(
    () => new PrimList([most, 2], { element: int53 }).sum(),
    new RangeError("PrimList<int53>.sum: the sum 9007199254740993 is not a safe integer; use a list of int64"),
  );
});

test("min and max tell the zeros apart as Math does", () => {
  for (const items of [Array.of(0, -0), Array.of(-0, 0)]) {
    const list = new PrimList(items, { element: float64 });
    assert.deepEqual([list.min(), list.max()], [-0, 0]);
  }
});

test("shuffle reaches each order by exactly one sequence of draws", () => {
  const orders = new Set();
  for (let ticket = 0; ticket < 24; ticket++) {
    const draws = [((ticket % 4) + 0.5) / 4, ((ticket % 3) + 0.5) / 3, ticket < 12 ? 0.25 : 0.75];
    orders.add([...new PrimList([1, 2, 3, 4], { element: int32 }).shuffle(() => draws.shift())].join());
  }
  assert.equal(orders.size, 24);
});

eachList((s) => {
  /** A list with `junk` in all of its unused capacity. */
  const dirty = (items, junk) => s.create([...items, ...Array(70).fill(junk)]).resize(items.length);
  const runs = fc
    .array(fc.tuple(fc.boolean(), fc.constantFrom(1, 1, 2, 31, 32, 70)), { maxLength: 14 })
    .map((parts) => parts.flatMap(([bit, length]) => Array(length).fill(bit)));

  test(`${s.name}: count, rank and the scans agree with an array, whatever lies past the end`, () => {
    const property = fc.property(runs, fc.boolean(), (items, junk) => {
      const list = dirty(items, junk);
      assert.deepEqual(
        [list.count(), list.nextSet(), list.nextClear(), list.nextSet(2 ** 40)],
        [items.filter(Boolean).length, items.indexOf(true), items.indexOf(false), -1],
      );
      for (let index = 0; index <= items.length; index++) {
        assert.deepEqual(
          [list.rank(index), list.nextSet(index), list.nextClear(index)],
          [items.slice(0, index).filter(Boolean).length, items.indexOf(true, index), items.indexOf(false, index)],
        );
      }
    });
    check(property, 100);
  });

  test(`${s.name}: and, or, xor and andNot work item by item, in place`, () => {
    const operators = {
      and: (a, b) => a && b,
      or: (a, b) => a || b,
      xor: (a, b) => a !== b,
      andNot: (a, b) => a && !b,
    };
    const pairs = fc.array(fc.tuple(fc.boolean(), fc.boolean()), { maxLength: 600, size: "max" });
    const property = fc.property(pairs, fc.boolean(), (items, junk) => {
      const [left, right] = [0, 1].map((side) => items.map((pair) => pair[side]));
      for (const [name, operator] of Object.entries(operators)) {
        const [list, other] = [dirty(left, junk), dirty(right, true)];
        assert.equal(list[name](other), list);
        assert.deepEqual([...list.resize(items.length + 1)], [...items.map((pair) => operator(...pair)), false]);
        assert.deepEqual([...other], right);
      }
    });
    check(property, 60);
  });

  test(`${s.name}: with bit 31 set, count is 1`, () => {
    const list = s.set(s.create().resize(32), 31, true);
    assert.deepEqual([list.count(), list.nextSet(), list.get(31), list.rank(31)], [1, 31, true, 0]);
  });
}, only("BitList"));

test("bit operations refuse bad arguments and change nothing", () => {
  const list = new BitList([true, false]);
  for (const name of ["and", "or", "xor", "andNot"]) {
    assert.throws(() => list[name](new BitList([false])), /^RangeError: BitList.*the lengths differ \(2 and 1\)/);
    for (const other of [undefined, [false, true], new PrimList([0, 1], { element: int32 })]) {
      assert.throws(() => list[name](other), /^TypeError: .* is not a BitList$/);
    }
  }
  for (const name of ["rank", "nextSet", "nextClear"]) {
    for (const index of [-1, 0.5, NaN]) assert.throws(() => list[name](index), RangeError);
    assert.throws(() => list[name]("1"), TypeError);
  }
  assert.throws(() => list.rank(3), RangeError);
  assert.deepEqual([...list], [true, false]);
});
