// What a container does with the objects that it is given, and with those that it hands out.
import assert from "node:assert/strict";
import * as primmap from "primmap";
import { withFailingAllocation } from "../support/allocations.mjs";
import { test } from "../support/test.mjs";
import { CELL, EDGE, FORMS, subjectOf, TOTALS, watched } from "./subjects.mjs";

const { bool, float64, int32, int64, nullable, PrimList, PrimMap, PrimSet, reference, struct, text, tuple } = primmap;

const [CELL_0, CELL_1] = [0, 1].map((x) => ({ x, y: 2 }));
const [EDGE_0, EDGE_1] = [0, 1].map((to) => ({ to, weight: 0.5 }));

const SEQUENCE = ["c.push(v)", "c.push(EDGE_0, v)", "c.set(0, v)", "c.assign(0, v)", "new Class([v], options)"];
const MAP = [
  ...["set", "put", "putIfAbsent", "getOrInsert"].map((name) => `c.${name}(k, v)`),
  ...["compute", "computeIfAbsent", "getOrInsertComputed"].map((name) => `c.${name}(k, () => v)`),
  ...["c.merge(k, v, () => v)", "c.setAll([[k, v]])", "Class.fromArrays([k], [v], options)"],
  ...["c.assign(CELL_0, v)", "c.replace(CELL_0, v)", "c.replace(CELL_0, EDGE_0, v)", "c.replaceAll(() => v)"],
  ...["c.setValueAt(c.firstToken(), v)", "((at) => at.moveNext() && at.setValue(v))(c.cursor())"],
];
const SET = ["c.add(k)", "c.tryAdd(k)", "c.addAll([k])", "c.union(new Set([k]))"];
const lookups = (...names) => names.map((name) => `c.${name}(k)`);

/** For each container: its kinds, what it starts with, the calls that store a key `k` or a value `v`, and other calls. */
const CALLS = {
  PrimList: [
    [EDGE],
    [EDGE_0],
    [...SEQUENCE, "c.insert(0, v)", "c.fill(v)", "c.pushAll(new Set([v]))"],
    ["c.indexOf(v)"],
  ],
  PrimDeque: [[EDGE], [EDGE_0], [...SEQUENCE, "c.unshift(v)", "c.unshift(v, EDGE_0)"], []],
  PrimMap: [
    [CELL, EDGE],
    [[CELL_0, EDGE_0]],
    MAP,
    [...lookups("get", "has", "delete", "getOrDefault", "tokenOf", "remove"), "c.containsValue(v)"],
  ],
  SortedPrimMap: [
    ["int32", EDGE],
    [[0, EDGE_0]],
    ["c.set(1, v)", "c.getOrInsert(1, v)", "c.getOrInsertComputed(1, () => v)", "c.assign(0, v)"],
    [],
  ],
  PrimSet: [[CELL], [CELL_0], SET, [...lookups("has", "delete"), "c.containsAll([k])", "c.removeAll([k])"]],
  OrderedPrimSet: [[CELL], [CELL_0], ["c.intern(k)"], lookups("indexOf")],
  PrimMultimap: [
    [CELL, EDGE],
    [[CELL_0, EDGE_0]],
    ["c.add(k, v)", "c.set(k, [v])", "Class.fromArrays([k], [v], options)"],
    [...lookups("get", "has", "count", "delete", "valuesOf"), "c.remove(k, v)"],
  ],
  PrimHeap: [[EDGE, "float64"], [[EDGE_0, 1]], ["c.push(v, 2)", "new Class([[v, 1]], options)"], []],
  IndexedPrimHeap: [
    [CELL, "float64"],
    [[CELL_0, 1]],
    ["c.set(k, 2)", "Class.fromArrays([k], [1], options)"],
    lookups("get", "has", "delete"),
  ],
};

for (const form of FORMS) {
  for (const [container, [kinds, items, writes, reads]] of Object.entries(CALLS)) {
    const start = () => {
      const { Class, options } = subjectOf(form, container, kinds);
      const c = new Class(items, options);
      const scope = { c, Class, options, CELL_0, EDGE_0 };
      return [c, (call, k, v) => new Function("k", "v", ...Object.keys(scope), call)(k, v, ...Object.values(scope))];
    };
    const uses = (call, name) => new RegExp(`\\b${name}\\b`).test(call);

    test(`${form} ${container} reads each field of a record once`, () => {
      for (const call of [...writes, ...reads]) {
        const seen = [];
        start()[1](call, watched(CELL_1, seen), watched(EDGE_1, seen));
        const expected = [...(uses(call, "v") ? ["to", "weight"] : []), ...(uses(call, "k") ? ["x", "y"] : [])];
        assert.deepEqual(seen.sort(), expected, call);
      }
    });

    test(`${form} ${container}: a write with one bad field names it, and changes nothing`, () => {
      for (const call of writes) {
        const [c, run] = start();
        const cases = [
          ["v", CELL_1, { to: 1, weight: "1" }, TypeError, /field "weight", "1" is not a float64/],
          ["v", CELL_1, { to: 0.5, weight: 1 }, RangeError, /field "to", 0.5 is not an int32/],
          ["v", CELL_1, null, TypeError, /null is not (a struct<|an object of fields)/],
          ["k", { x: 1 }, EDGE_1, TypeError, /key field "y", undefined is not an int32/],
          ["k", 5, EDGE_1, TypeError, /key 5 is not a struct<\{ x: int32; y: int32 \}>; pass an object/],
        ];
        for (const [, k, v, Class, message] of cases.filter(([name]) => uses(call, name))) {
          assert.throws(() => run(call, k, v), { name: Class.name, message }, call);
          assert.deepEqual([...c], items, call);
        }
      }
    });
  }

  test(`${form}: a getter that fills the map while its own record is written loses nothing`, () => {
    const map = subjectOf(form, "PrimMap", ["int32", TOTALS]).make();
    const totals = (count) => ({ count, most: 1, sum: 2 });
    const fill = () => Array.from({ length: 400 }, () => map.set(map.size + 1, totals(map.size + 1)));
    map.set(-1, watched(totals(-1), [], fill)).assign(1, watched({ sum: 2 }, [], fill));
    assert.equal(map.size, 1601);
    for (const [key, value] of map) assert.deepEqual(value, totals(key));
  });

  test(`${form}: a container keeps no object, and hands out fresh ones`, () => {
    const given = { weight: 0.5, to: 1, other: "ignored" };
    const map = subjectOf(form, "PrimMap", ["int32", EDGE]).make({ defaultValue: given }).set(1, given);
    for (const record of [given, map.get(1), map.getOrDefault(2), map.defaultValue, ...map.values()]) record.to = 9;
    assert.deepEqual([map.get(1), map.getOrDefault(2), map.defaultValue], [EDGE_1, EDGE_1, EDGE_1]);
  });

  test(`${form}: assign refuses a missing entry, an undefined field, and values that are not structs`, () => {
    const map = subjectOf(form, "PrimMap", ["int32", EDGE]).make().set(1, EDGE_1);
    assert.throws(() => map.assign(2, { to: 1 }), { name: "RangeError", message: /assign: key 2 is absent/ });
    assert.throws(() => map.assign(1, { to: 5, weight: undefined }), /field "weight", undefined is not a float64/);
    assert.deepEqual([...map], [[1, EDGE_1]]);
    assert.throws(() => subjectOf(form, "PrimList", [EDGE]).make().assign(0, {}), /assign: index 0 is outside/);
    for (const kind of ["int32", "tuple<int32, int32>"]) {
      assert.throws(() => subjectOf(form, "PrimDeque", [kind]).make().assign(0, {}), /assign: it holds no structs/);
    }
  });

  test(`${form}: a list of records has no order and no sum, and takes the bytes of its fields`, () => {
    const list = subjectOf(form, "PrimList", [EDGE]).make().resize(100);
    for (const name of ["sort", "sortedIndices", "binarySearch", "sum", "min", "max"]) {
      assert.throws(() => list[name](), new RegExp(`TypeError: .*${name}: records have no order or sum`));
    }
    assert.throws(() => list.view(), /no typed array holds whole records/);
    assert.equal(list.byteLength, 1200);
  });
}

test("a failed allocation of either array of a column loses nothing", () => {
  const list = new PrimList({ element: struct({ flag: bool, weight: float64 }) }).resize(8);
  const before = [...list];
  // A kind keeps the classes of its arrays, so the test replaces each in turn.
  for (const group of list.$shape.valueKind.groups) {
    const { ArrayType } = group;
    withFailingAllocation(1, () => {
      group.ArrayType = globalThis[ArrayType.name];
      try {
        assert.throws(() => list.push(before[0]), /push: cannot hold 16 items: out of memory/);
      } finally {
        group.ArrayType = ArrayType;
      }
    });
    assert.deepEqual([...list], before);
  }
});

test("two spellings of a struct are one kind", () => {
  assert.equal(struct({ weight: float64, to: int32 }), struct({ to: int32, weight: float64 }));
  assert.equal(struct({ weight: float64, to: int32 }).name, EDGE);
});

test("the explicit form refuses a field by its name", () => {
  const refusals = [
    [{ next: nullable(int32) }, /field "next" must be a kind of numbers, bigints or booleans, not int32 \| null/],
    [{ name: reference() }, /field "name" .* not reference/],
    [{ name: text }, /field "name" .* not text/],
    [{ at: tuple(int32, int32) }, /field "at" .* not tuple</],
    [{ x: 1 }, /field "x" .* not 1/],
    [{ __proto__: int32 }, /"__proto__" cannot be a field, because its name starts with two underscores/],
    [{ ["__proto__"]: int32 }, /"__proto__" cannot be a field/],
    [{ constructor: int32 }, /"constructor" cannot be a field, because every object has/],
    [{ [Symbol("s")]: int32 }, /Symbol\(s\) cannot be a field/],
    [{}, /1 to 16 fields, not 0/],
    [Object.fromEntries(Array.from({ length: 17 }, (_, at) => [at, int32])), /1 to 16 fields, not 17/],
    [int32, /is not an object of kinds/],
  ];
  for (const [fields, message] of refusals) assert.throws(() => struct(fields), { name: "TypeError", message });
  assert.throws(() => new PrimSet({ element: struct({ id: int64 }) }), /field "id" of a key must be of plain numbers/);
});

test("fromArrays names a field whose array is missing or of another length", () => {
  const options = { key: int32, value: struct({ length: int32, on: bool }) };
  const from = (values) => [...PrimMap.fromArrays([7], values, options)];
  assert.deepEqual(from({ length: [3], on: Uint8Array.of(1) }), [[7, { length: 3, on: true }]]);
  assert.throws(() => from({ length: [3] }), /values\["on"\]\.length must be/);
  assert.throws(() => from({ length: [3], on: [true, false] }), /values has arrays of different lengths: 1, 2/);
  assert.throws(() => from({ length: [], on: [] }), /there are 1 keys but 0 values/);
});

test("records are printed with their fields", () => {
  const map = new PrimMap([[CELL_0, [1, 0.5]]], { key: struct({ x: int32, y: int32 }), value: tuple(int32, float64) });
  assert.equal(String(map), `PrimMap<${CELL}, tuple<int32, float64>>(1) { { x: 0, y: 2 } => [1, 0.5] }`);
  const list = new PrimList([{ "a b": 1n }], { element: struct({ "a b": int64 }) });
  assert.equal(String(list), `PrimList<struct<{ "a b": int64 }>>(1) [ { "a b": 1n } ]`);
});
