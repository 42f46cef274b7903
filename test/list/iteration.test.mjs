import assert from "node:assert/strict";
import { inspect } from "node:util";
import fc from "fast-check";
import { BitList, int32, int64, nullable, PrimList } from "primmap";
import { test } from "../support/test.mjs";
import { check, eachList, only } from "./subjects.mjs";

const CHANGES = {
  none: () => {},
  push: (target, value) => target.push(value),
  grow: (target, value) => target.push(...Array(20).fill(value)),
  pop: (target) => target.pop(),
  fill: (target, value) => target.fill(value),
  shift: (target) => target.length > 0 && (Array.isArray(target) ? target.shift() : target.removeAt(0)),
};

const ARRAY_LOOPS = {
  forOf(array, visit) {
    for (const value of array) visit(value);
  },
  entries(array, visit) {
    for (const [index, value] of array.entries()) visit(value, index);
  },
  forEach: (array, visit) => array.forEach(visit),
};

eachList(
  (s) => {
    test(`${s.name}: each loop follows changes as the same loop over an array does`, () => {
      const changes = fc.array(fc.tuple(fc.constantFrom(...Object.keys(CHANGES)), s.values));
      const property = fc.property(fc.array(s.values), changes, (items, planned) => {
        const trace = (loop, target) => {
          const seen = [];
          loop(target, (value, index) => {
            const [change, operand] = planned[seen.push([value, index]) - 1] ?? ["none"];
            CHANGES[change](target, operand);
          });
          return seen;
        };
        for (const [way, loop] of Object.entries(ARRAY_LOOPS)) {
          assert.deepEqual(trace(s[way], s.create(items)), trace(loop, [...items]));
        }
      });
      check(property, 100);
    });
  },
  only("PrimList<int32>", "PrimList<float64 | null>", "BitList", "BitsList<3>"),
);

const listOf = (...items) => new PrimList(items, { element: int32 });

test("an iterator that has ended stays ended", () => {
  const list = listOf();
  const iterator = list.values();
  assert.equal(iterator.next().done, true);
  list.push(1);
  assert.deepEqual(iterator.next(), { value: undefined, done: true });
});

test("forEach passes the list and thisArg", () => {
  const list = listOf(7);
  const calls = [];
  list.forEach(function (...args) {
    calls.push([this, args[0], args[1], args[2] === list]);
  }, "self");
  assert.deepEqual(calls, [["self", 7, 0, true]]);
});

test("a cursor that is on no item refuses to read or write", () => {
  const list = listOf(1, 2, 3);
  const cursor = list.cursor();
  const refuses = (pattern) => {
    for (const method of ["index", "value", "setValue", "remove"]) assert.throws(() => cursor[method](0), pattern);
  };
  refuses(/^RangeError: .*not on an item/);
  cursor.moveNext();
  cursor.remove();
  refuses(/^RangeError: .*not on an item/);
  cursor.moveNext();
  list.clear();
  refuses(/^RangeError: .*index 0 is outside the list/);
  assert.equal(cursor.moveNext(), false);
  refuses(/^RangeError: .*not on an item/);
});

test("forEachForward goes on from the cursor's item", () => {
  const cursor = listOf(4, 5, 6).cursor();
  const seen = [];
  cursor.moveNext();
  cursor.forEachForward((value, index) => seen.push(`${index}:${value}`));
  assert.deepEqual(seen, ["1:5", "2:6"]);
});

test("a view shares the list's memory, and toArray does not", () => {
  const list = listOf(1, 2, 3);
  list.view()[0] = 9;
  list.toArray()[1] = 9;
  assert.deepEqual(list.view(), Int32Array.of(9, 2, 3));
});

test("equals compares items, whatever holds them", () => {
  const list = listOf(0, 2);
  const others = [[-0, 2], Uint8Array.of(0, 2), [2, 0], [0], [0n, 2n], new Set([0, 2]), null];
  assert.deepEqual(
    others.map((other) => list.equals(other)),
    [true, true, false, false, false, false, false],
  );
});

test("printing shows the kind, the length and the first hundred items", () => {
  assert.equal(
    inspect(new PrimList([1n, null], { element: nullable(int64) })),
    "PrimList<int64 | null>(2) [ 1n, null ]",
  );
  assert.equal(String(new BitList()), "BitList(0) []");
  assert.match(String(listOf().resize(150)), /^PrimList<int32>\(150\) \[ (0, ){100}\.\.\. 50 more \]$/);
});
