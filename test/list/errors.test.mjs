import assert from "node:assert/strict";
import { BitList, BitsList, bool, float64, int8, int32, int53, nullable, PrimList, reference } from "primmap";
import { test } from "../support/test.mjs";
import { eachList, SUBJECTS, sample } from "./subjects.mjs";

const subjects = SUBJECTS.filter(({ label }) => !label.startsWith("Bits") || /<(1|3|16|31)>/.test(label));

eachList((s) => {
  const items = sample(s.values, 8).map(s.stored);
  const [good] = items;

  /** The list is full, so an operation that grew it before checking would show. */
  function refuses(operation, name, act, detail = "") {
    const list = s.create(items);
    const { capacity } = list;
    assert.throws(
      () => act(list),
      (error) => error.name === name && error.message.startsWith(`${s.label}.${operation}: ${detail}`),
      `${operation} should throw a ${name}`,
    );
    assert.deepEqual([list.capacity, ...list], [capacity, ...items]);
  }

  test(`${s.name}: a bad index throws and changes nothing`, () => {
    const bad = { RangeError: [-1, 9, 0.5, NaN, Infinity, 2 ** 32], TypeError: ["0", undefined, null, 0n, Symbol()] };
    for (const [name, indices] of Object.entries(bad)) {
      for (const index of name === "RangeError" ? [...indices, 8] : indices) {
        refuses("get", name, (list) => s.get(list, index), "index");
        refuses("set", name, (list) => s.set(list, index, good), "index");
        refuses("swap", name, (list) => s.swap(list, 0, index), "index");
        refuses("swap", name, (list) => s.swap(list, index, 0), "index");
        refuses("removeAt", name, (list) => list.removeAt(index), "index");
        if (index !== 8) refuses("insert", name, (list) => list.insert(index, good), "index");
      }
    }
    for (const method of ["at", "slice"]) refuses(method, "TypeError", (list) => list[method]("1"), "index");
    for (const method of ["fill", "indexOf", "lastIndexOf", "includes"]) {
      refuses(method, "TypeError", (list) => list[method](good, "1"), "index");
    }
  });

  test(`${s.name}: a value that does not fit throws, changes nothing and is never found`, () => {
    const mistyped = ["1", undefined, {}, null, 1, 1n, true].filter(
      (value) => typeof value !== typeof s.plainZero && value !== s.zero,
    );
    for (const value of [...s.outOfRange, ...mistyped]) {
      const name = mistyped.includes(value) ? "TypeError" : "RangeError";
      refuses("push", name, (list) => s.push(list, value), "value");
      refuses("push", name, (list) => list.push(good, value), "value");
      refuses("set", name, (list) => s.set(list, 0, value), "value");
      refuses("insert", name, (list) => list.insert(0, value), "value");
      refuses("fill", name, (list) => list.fill(value), "value");
      refuses("pushAll", name, (list) => list.pushAll([good, value]), "value");
      refuses("pushAll", name, (list) => list.pushAll([good, value].values()), "value");
      refuses("constructor", name, () => s.create([value]), "value");
      const setValue = (cursor) => cursor.moveNext() && cursor.setValue(value);
      refuses("setValue", name, (list) => setValue(list.cursor()), "value");
      const list = s.create([...items, s.plainZero]);
      assert.deepEqual([list.indexOf(value), list.lastIndexOf(value), list.includes(value)], [-1, -1, false]);
    }
    refuses("binarySearch", "TypeError", (list) => list.binarySearch("1"), "value");
  });

  test(`${s.name}: a bad length throws and changes nothing`, () => {
    for (const method of ["resize", "ensureCapacity"]) {
      for (const count of [-1, 1.5, NaN, Infinity]) refuses(method, "RangeError", (list) => list[method](count));
      refuses(method, "RangeError", (list) => list[method](2 ** 31), "cannot hold 2147483648 items");
      refuses(method, "TypeError", (list) => list[method]("3"));
    }
    refuses("constructor", "RangeError", () => s.create([], { expectedSize: 2 ** 31 }), "cannot hold");
  });

  test(`${s.name}: a callback that is not one, or that throws, changes nothing`, () => {
    for (const method of ["forEach", "forEachWhile", "removeIf", "sort", "sortedIndices", "shuffle"]) {
      refuses(method, "TypeError", (list) => list[method](null), "null is not a function");
    }
    for (const [method, result] of Object.entries({ removeIf: true, sort: -1, shuffle: 0 })) {
      let calls = 0;
      const failing = () => {
        if (++calls > 3) throw new SyntaxError(`${s.label}.${method}: mine`);
        return result;
      };
      refuses(method, "SyntaxError", (list) => list[method](failing), "mine");
    }
    for (const result of [1, -0.1, NaN]) refuses("shuffle", "RangeError", (list) => list.shuffle(() => result));
  });

  test(`${s.name}: resized to 4096, ensureCapacity(2) returns false and changes nothing`, () => {
    const list = s.create().resize(4096);
    const before = [list.length, list.capacity, list.byteLength];
    assert.equal(list.ensureCapacity(2), false);
    assert.deepEqual([list.length, list.capacity, list.byteLength], before);
  });
}, subjects);

test("a callback that changes the length stops an operation that would write afterwards", () => {
  const calls = {
    removeIf: (list, change) => list.removeIf(change),
    sort: (list, change) => list.sort(change),
    shuffle: (list, change) => list.shuffle(change),
    binarySearch: (list, change) => list.binarySearch(1, change),
  };
  for (const [name, call] of Object.entries(calls)) {
    const list = new PrimList([3, 2, 1], { element: int32 });
    const change = () => list.resize(2).length / 4;
    assert.throws(() => call(list, change), {
      name: "ConcurrentModificationError",
      message: `PrimList<int32>.${name}: the callback changed the length from 3 to 2`,
    });
    assert.deepEqual([...list], [3, 2]);
  }
});

test("messages name the operation, the kind and the value", () => {
  const list = new BitsList([1], { bits: 3 });
  assert.throws(() => list.push(8), new RangeError("BitsList<3>.push: value 8 is not a 3-bit value (0 to 7)"));
  assert.throws(() => list.get(1), new RangeError("BitsList<3>.get: index 1 is outside the list, whose length is 1"));
  assert.throws(() => list.get(0.5), new RangeError("BitsList<3>.get: index 0.5 is not an integer"));
  assert.throws(() => list.pushAll(5), new TypeError("BitsList<3>.pushAll: 5 is not iterable"));
  assert.throws(() => new BitList().push(1), new TypeError("BitList.push: value 1 is not a boolean; pass a boolean"));
});

test("typed arrays and lists of other kinds are checked item by item", () => {
  const small = new PrimList({ element: int8 });
  assert.throws(() => small.pushAll(Uint8Array.of(1, 200)), /value 200 is not an int8/);
  assert.throws(() => small.pushAll(new PrimList([300], { element: int32 })), /value 300 is not an int8/);
  assert.throws(() => new PrimList(Float64Array.of(0.5), { element: int53 }), /value 0.5 is not an int53/);
  assert.throws(() => new BitsList(Uint8Array.of(8), { bits: 3 }), /value 8 is not a 3-bit/);
  assert.throws(() => new BitList(Uint8Array.of(2)), /value 2 is not a boolean/);
  assert.equal(small.pushAll(new PrimList([3], { element: float64 })), 1);
});

test("options are checked at construction", () => {
  for (const bits of [0, 32, 1.5, NaN]) {
    assert.throws(
      () => new BitsList({ bits }),
      new RangeError(`BitsList: bits must be an integer from 1 to 31, not ${bits}`),
    );
  }
  assert.throws(() => new BitsList({ bits: "3" }), TypeError);
  assert.throws(() => new PrimList({ element: reference() }), /^TypeError: PrimList: element must be a primitive kind/);
  assert.throws(() => new PrimList({ element: "int32" }), /^TypeError: PrimList: element must be a kind/);
  assert.throws(() => new BitList({ length: 3 }), /^TypeError: BitList: unknown option "length"; the options are exp/);
  assert.throws(() => new BitList({ expectedSize: -1 }), /^RangeError: BitList: expectedSize must be/);
  assert.throws(() => new BitList(5), new TypeError("BitList.constructor: 5 is not iterable"));
  assert.equal(new PrimList({ element: int32, expectedSize: 5 }).capacity, 5);
});

test("the type-only form, run untransformed, names both remedies", () => {
  assert.throws(() => new PrimList(), /npx primmap init.*\{ element \}/);
  assert.throws(() => new BitsList([1]), /npx primmap init.*\{ bits \}/);
});

test("a list that has no typed array has no view", () => {
  for (const element of [bool, nullable(int32)]) {
    assert.throws(() => new PrimList({ element }).view(), /^TypeError: .*view: .*use toArray\(\)/);
  }
});
