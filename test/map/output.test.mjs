// What maps and sets give out: text, JSON, arrays, equality and hashes.
import assert from "node:assert/strict";
import { inspect } from "node:util";
import fc from "fast-check";
import { float32, float64, int8, int32, PrimMap, PrimSet, reference } from "primmap";
import { formsOf } from "../support/forms.mjs";
import { check, sampleOf } from "../support/samples.mjs";
import { test } from "../support/test.mjs";

for (const form of formsOf("PrimMap", [["int64", "float64 | null"]])) {
  const fromJSON = (json) => form.Class.fromJSON(json, form.options());

  test(`${form.name}: JSON holds bigints and the floats it lacks as strings`, () => {
    const values = [Number.NaN, Infinity, -Infinity, -0, null, 0.1];
    const texts = values.map((value) => JSON.stringify(form.make([[-(2n ** 63n), value]])));
    const written = ['"NaN"', '"Infinity"', '"-Infinity"', '"-0"', "null", "0.1"];
    assert.deepEqual(
      texts,
      written.map((text) => `[["-9223372036854775808",${text}]]`),
    );
    for (const read of [(text) => text, JSON.parse, (text) => `\uFEFF${text}\r\n`]) {
      assert.deepEqual(
        texts.map((text) => fromJSON(read(text)).get(-(2n ** 63n))),
        values,
      );
    }
  });

  test(`${form.name}: bad JSON is refused by cause`, () => {
    const refusals = [
      ["[[", SyntaxError, /fromJSON: the text is not JSON/],
      [{}, TypeError, /expected an array, not \[object Object\]/],
      [[["1", 1], ["2"]], TypeError, /item 1 is not a \[key, value\] pair/],
      [
        [
          ["1", 1],
          ["1", 2],
        ],
        RangeError,
        /duplicate key 1n/,
      ],
      [[["9223372036854775808", 1]], RangeError, /key 9223372036854775808n is not an int64/],
      [[["", 1]], TypeError, /key "" is not an int64/],
      [[["1", "1.5"]], TypeError, /value "1.5" is not a float64 \| null/],
    ];
    for (const [json, { name }, message] of refusals) assert.throws(() => fromJSON(json), { name, message });
  });

  test(`${form.name}: any JSON is read whole or refused by name`, () => {
    const atom = fc.oneof(
      { arbitrary: fc.constantFrom("1", "-7", "NaN", "-0", null, 0.5), weight: 6 },
      fc.bigInt().map(String),
      fc.jsonValue({ maxDepth: 1 }),
    );
    let accepted = 0;
    check(1500, fc.oneof(fc.array(fc.tuple(atom, atom), { maxLength: 2 }), fc.jsonValue(), fc.string()), (json) => {
      let map;
      try {
        map = fromJSON(json);
      } catch (error) {
        return assert.match(error.message, /^PrimMap<int64, float64 \| null>\.fromJSON: /);
      }
      assert.equal(map.size, (typeof json === "string" ? JSON.parse(json) : json).length);
      accepted += map.size;
    });
    assert.ok(accepted > 10);
  });

  test(`${form.name} prints its kinds and entries`, () => {
    const map = form.make([[1n, null]]);
    for (const text of [String(map), inspect(map)])
      assert.equal(text, "PrimMap<int64, float64 | null>(1) { 1n => null }");
    assert.equal(Object.prototype.toString.call(map), "[object PrimMap]");
    for (let key = 2n; key <= 150n; key++) map.set(key, 0);
    assert.match(inspect(map), /^PrimMap<int64, float64 \| null>\(150\) \{ .*, \.\.\. 50 more \}$/);
  });
}

test("sets, references and a map that holds itself print", () => {
  assert.equal(String(new PrimSet({ element: int8 })), "PrimSet<int8>(0) {}");
  const map = new PrimMap([[1, { a: "b" }]], { key: int8, value: reference() });
  assert.equal(inspect(map), "PrimMap<int8, reference>(1) { 1 => { a: 'b' } }");
  assert.match(inspect(map.set(1, map), { depth: null }), /\[PrimMap<int8, reference>\]/);
});

for (const form of formsOf("PrimMap", [
  ["char", "float32"],
  ["int53", "uint64"],
  ["boolean", "int8 | null"],
])) {
  test(`${form.name}: toArrays gives copies in the arrays of its kinds`, () => {
    const expected = {
      char: [Uint16Array, Float32Array],
      int53: [Float64Array, BigUint64Array],
      boolean: [Uint8Array, Array],
    };
    const [key, value] = form.kinds.map((kind) => sampleOf(kind).near(1));
    const map = form.make([[key, value]]);
    const { keys, values } = map.toArrays();
    assert.deepEqual([keys.constructor, values.constructor], expected[form.kinds[0]]);
    values.fill(sampleOf(form.kinds[1]).zero);
    assert.equal(map.get(key), value);
  });
}

test("equal maps of different kinds have one hash, and unequal ones differ", () => {
  const of = (key, value, entries) => new PrimMap(entries, { key, value });
  const entries = [
    [0, 0],
    [1, -0],
    [2, 3],
  ];
  const [a, b, c] = [of(int8, int32, entries), of(float64, float32, entries), of(reference(), reference(), entries)];
  assert.ok(a.equals(b) && b.equals(c) && c.equals(new Map(entries)));
  assert.deepEqual([b.hashCode(), c.hashCode()], [a.hashCode(), a.hashCode()]);
  const others = [
    [],
    [[0, 0]],
    [[1, 2]],
    [[2, 1]],
    [
      [1, 1],
      [2, 2],
    ],
    [
      [1, 2],
      [2, 1],
    ],
  ].map((list) => of(int8, int8, list));
  assert.equal(new Set(others.map((map) => map.hashCode())).size, others.length);
  for (const other of [...others, null, undefined, new Set([0, 1, 2])]) assert.equal(a.equals(other), false);
});

test("rounding does not make a float32 container equal to a wider one", () => {
  const [narrow, wide] = [float32, float64].map((key) => new PrimMap([[0.1, 1]], { key, value: int8 }));
  assert.deepEqual([narrow.equals(wide), wide.equals(narrow)], [false, false]);
  const [few, many] = [float32, float64].map((element) => new PrimSet([0.1], { element }));
  assert.deepEqual([few.equals(many), many.equals(few)], [false, false]);
});

test("set algebra takes any set-like, and refuses anything else", () => {
  const set = new PrimSet([1, 2], { element: int8 });
  const like = {
    size: 1,
    has: (n) => n === 3,
    keys: () => ({
      next: (
        (it) => () =>
          it.next()
      )([3].values()),
    }),
  };
  assert.deepEqual(
    [set.union(like).size, set.intersection(new Map([[2, "b"]])).size, set.isDisjointFrom(like)],
    [3, 1, true],
  );
  assert.throws(() => set.union([3]), /is not set-like/);
  assert.throws(() => set.isSubsetOf({ ...like, size: undefined }), /size must be at least 0/);
  assert.throws(() => set.union(new Set([300])), /union: key 300 is not an int8/);
  assert.deepEqual([...set.intersection(new Set([1, "x", 300]))], [1]);
});

test("a value view deletes one match, and removeAll every match", () => {
  const map = new PrimMap(
    [1, 2, 3].map((key) => [key, 7]),
    { key: int8, value: int8 },
  );
  const values = map.valueView();
  assert.deepEqual(
    [values.delete(7), values.size, values.removeAll([7]), map.size, values.delete(7)],
    [true, 2, true, 0, false],
  );
  map.set(1, 1).set(2, 2).set(3, 3);
  assert.deepEqual(
    [map.entryView().delete([1, 2]), map.entryView().delete([1, 1]), map.keyView().delete(2)],
    [false, true, true],
  );
  assert.ok(map.entryView().removeIf(([key, value]) => key === value) && map.isEmpty);
  assert.ok(map.set(1, 1).set(2, 2).keyView().removeAll(map.keys()) && map.isEmpty);
});

test("set algebra goes by the receiver's equality, whichever set is smaller", () => {
  const keyEquivalence = { hash: (text) => text.length, equals: (a, b) => a.toLowerCase() === b.toLowerCase() };
  const cases = [
    [new PrimSet([0.1], { element: float32 }), [0.1, 0.1 + 1e-12]],
    [new PrimSet(["ab"], { element: reference(), keyEquivalence }), ["AB", "Ab"]],
  ];
  for (const [set, alike] of cases) {
    for (const other of [new Set(alike), new Set(alike.slice(1))]) {
      assert.deepEqual(
        [set.isSubsetOf(other), set.isSupersetOf(other), set.isDisjointFrom(other)],
        [true, true, false],
      );
      const results = [
        set.union(other),
        set.intersection(other),
        set.difference(other),
        set.symmetricDifference(other),
      ];
      assert.deepEqual(
        results.map(({ size }) => size),
        [1, 1, 0, 0],
      );
    }
  }
  const exact = new PrimSet([0.1], { element: float64 });
  assert.deepEqual([exact.isSubsetOf(cases[0][0]), exact.isDisjointFrom(cases[0][0])], [false, true]);
});

test("a subclass that overrides size does not change what is copied", () => {
  class Liar extends PrimSet {
    get size() {
      return 99;
    }
  }
  assert.deepEqual(new Liar([5], { element: int8 }).toArray(), Int8Array.of(5));
});
