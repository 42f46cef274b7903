import assert from "node:assert/strict";
import fc from "fast-check";
import { float64, int32, nullable, PrimMap, PrimSet } from "primmap";
import { formsOf, MAPS } from "../support/forms.mjs";
import { homesOf } from "../support/internals.mjs";
import { reachableFrom } from "../support/reachable.mjs";
import { check, scattered, sizing } from "../support/samples.mjs";
import { test } from "../support/test.mjs";

const caseless = { hash: (text) => text.length, equals: (a, b) => a.toLowerCase() === b.toLowerCase() };
const byLastDigit = { hash: (n) => n % 10, equals: (a, b) => a % 10 === b % 10 };

for (const form of formsOf(MAPS, [["int32", "uint8"]])) {
  test(`${form.name}: a bad option is refused by name`, () => {
    const refusals = [
      [{ expectedSize: -1 }, RangeError, /expectedSize must be a non-negative integer, not -1/],
      [{ expectedSize: 1.5 }, RangeError, /expectedSize/],
      [{ expectedSize: "9" }, TypeError, /expectedSize .* not "9"/],
      [{ expectedSize: 2 ** 31 }, RangeError, /cannot hold 2147483648 entries: the most is 805306368/],
      [{ defaultValue: 256 }, RangeError, /defaultValue 256 is not a uint8/],
      [{ defaultValue: null }, TypeError, /defaultValue null/],
      [{ maxLoad: 0.96 }, RangeError, /maxLoad must be above 0 and at most 0.95/],
      [{ targetLoad: 0 }, RangeError, /targetLoad/],
      [{ minLoad: Number.NaN }, RangeError, /minLoad/],
      [{ minLoad: 0.6, maxLoad: 0.5 }, RangeError, /minLoad <= targetLoad <= maxLoad/],
      [{ targetLoad: 0.6, maxLoad: 0.5 }, RangeError, /minLoad <= targetLoad <= maxLoad/],
      [{ growthFactor: 1 }, RangeError, /growthFactor/],
      [{ growthFactor: Infinity }, RangeError, /growthFactor/],
      [{ keysDomain: [2, 1] }, RangeError, /keysDomain must have min <= max/],
      [{ keysDomainComplement: [2, 1] }, RangeError, /keysDomainComplement must have min <= max/],
      [{ keysDomain: [0, 2 ** 31] }, RangeError, /keysDomain bound 2147483648 is not an int32/],
      [{ keysDomain: [0] }, TypeError, /keysDomain must be \[min, max\]/],
      [{ keyEquivalence: { hash() {} } }, TypeError, /keyEquivalence must have the methods hash and equals/],
      [{ valueEquivalence: null }, TypeError, /valueEquivalence/],
      [{ capacity: 9 }, TypeError, /unknown option "capacity"/],
    ];
    for (const [options, { name }, message] of refusals)
      assert.throws(() => form.make(undefined, options), { name, message });
  });

  test(`${form.name}: expectedSize holds that many entries without growing`, () => {
    check(100, sizing, fc.nat(3000), (options, expectedSize) => {
      const map = form.make(undefined, { ...options, expectedSize });
      const { capacity, byteLength } = map;
      for (const key of scattered(expectedSize)) map.set(key, 1);
      assert.deepEqual([map.capacity, map.byteLength, map.size], [capacity, byteLength, expectedSize]);
    });
  });

  test(`${form.name}: extreme settings still end, in a table of a sane size`, () => {
    for (const options of [{ maxLoad: 1e-300 }, { targetLoad: 1e-300 }, { growthFactor: 1e300 }, { minLoad: 0.95 }]) {
      const map = form.make(
        scattered(100).map((key) => [key, 1]),
        options,
      );
      assert.ok(map.size === 100 && map.byteLength < 2e6);
    }
  });

  test(`${form.name}: shrink gives memory back, and a smaller request changes nothing`, () => {
    const map = form.make([[1, 1]], { expectedSize: 4096 });
    const { capacity } = map;
    assert.deepEqual([map.ensureCapacity(2), map.capacity], [false, capacity]);
    assert.deepEqual([map.shrink(), map.shrink(), map.capacity, map.get(1)], [true, false, 1, 1]);
    map.clear();
    assert.deepEqual([map.shrink(), map.shrink(), map.byteLength], [true, false, 0]);
    assert.throws(() => map.ensureCapacity(-1), RangeError);
  });

  test(`${form.name}: a key outside the domain is refused by name, and never found`, () => {
    const map = form.make(undefined, { keysDomain: [-5, 300], keysDomainComplement: [10, 19] });
    for (let key = 20; key <= 300; key++) map.set(key, 1);
    assert.throws(() => map.set(301, 1), {
      name: "RangeError",
      message: /\.set: key 301 is outside keysDomain \[-5,300\]/,
    });
    assert.throws(() => map.addValue(19, 1), { name: "RangeError", message: /key 19 is inside keysDomainComplement/ });
    assert.deepEqual([map.has(20 + 512), map.delete(20 - 512), map.size], [false, false, 281]);
  });

  test(`${form.name}: equivalences apply to primitives, and can be read back`, () => {
    const map = form.make([[11, 3]], { keyEquivalence: byLastDigit, valueEquivalence: byLastDigit });
    assert.deepEqual([map.put(21, 4), [...map]], [3, [[11, 4]]]);
    assert.deepEqual([map.containsValue(14), map.replace(1, 24, 5), map.remove(1, 6)], [true, true, false]);
    const other = form.make([[31, 15]], { keyEquivalence: byLastDigit, valueEquivalence: byLastDigit });
    assert.ok(map.equals(other) && map.hashCode() === other.hashCode());
    assert.ok(map.keyEquivalence === byLastDigit && map.valueEquivalence === byLastDigit);
    assert.ok(map.valueView().removeAll([25]) && map.isEmpty);
  });

  test(`${form.name}: a refused write names the operation, the kind and the value`, () => {
    const map = form.make([[1, 255]]);
    const refusals = [
      [
        () => map.set(2 ** 32, 1),
        "RangeError",
        "set: key 4294967296 is not an int32 (-2147483648 to 2147483647); use int53 for larger integers",
      ],
      [() => map.put("1", 1), "TypeError", 'put: key "1" is not an int32; pass a number'],
      [
        () => map.addValue(1, 1),
        "RangeError",
        "addValue: value 256 is not a uint8 (0 to 255); use int32 for larger integers",
      ],
      [() => map.addValue(1, 1e-20), "RangeError", "addValue: cannot add 1e-20 to the uint8 255"],
      [() => map.addValue(1, 1n), "TypeError", "addValue: cannot add 1n to the uint8 255"],
      [() => map.setAll([[2, 2], 3]), "TypeError", "setAll: 3 is not a [key, value] pair"],
      [() => map.setAll(3), "TypeError", "setAll: 3 is not iterable"],
      [() => map.forEach(), "TypeError", "forEach: undefined is not a function"],
      [() => form.Class.fromArrays([1], [], form.options()), "RangeError", "fromArrays: there are 1 keys but 0 values"],
    ];
    for (const [write, name, text] of refusals)
      assert.throws(write, { name, message: `${form.Class.name}<int32, uint8>.${text}` });
    assert.deepEqual([...map], [[1, 255]]);
  });
}

for (const form of formsOf("PrimMap", [["int32", "uint8"]])) {
  test(`${form.name}: the load stays within bounds that are a doubling apart`, () => {
    check(40, fc.double({ min: 0.1, max: 0.95, noNaN: true }), fc.constantFrom(1.1, 2, 16), (maxLoad, growthFactor) => {
      const map = form.make(undefined, { minLoad: maxLoad / 2.1, maxLoad, growthFactor });
      for (const key of scattered(3000)) {
        const load = map.set(key, 1).size / homesOf(map);
        assert.ok(load <= maxLoad && (load >= maxLoad / 2.1 || map.size < 30));
      }
    });
  });

  test(`${form.name}: sizing aims at targetLoad, and growth at growthFactor`, () => {
    assert.deepEqual(
      [0.125, 0.5].map((targetLoad) => homesOf(form.make(undefined, { targetLoad, expectedSize: 1024 }))),
      [8192, 2048],
    );
    const map = form.make(undefined, { expectedSize: 1000, growthFactor: 8 });
    const before = homesOf(map);
    for (const key of scattered(map.capacity + 1)) map.set(key, 1);
    assert.equal(homesOf(map), before * 8);
  });
}

for (const form of formsOf(MAPS, [["reference", "reference"]])) {
  test(`${form.name}: a key equivalence keeps the first key, and never sees null`, () => {
    const map = form.make(
      [
        ["Ada", 1],
        ["ADA", 2],
        [null, 3],
      ],
      { keyEquivalence: caseless },
    );
    assert.deepEqual(
      new Map(map),
      new Map([
        ["Ada", 2],
        [null, 3],
      ]),
    );
    assert.throws(() => form.make(undefined, { keysDomain: ["a", "b"] }), /keysDomain needs numeric keys/);
  });

  test(`${form.name}: an equivalence that throws leaves the map as it was`, () => {
    const map = form.make([["a", 1]], { keyEquivalence: caseless });
    assert.throws(() => map.set(5, 1).set(6, 1), /toLowerCase/);
    assert.deepEqual([map.size, map.get("A")], [2, 1]);
  });
}

for (const form of formsOf(MAPS, [
  ["int16", "reference"],
  ["reference", "reference"],
])) {
  test(`${form.name}: removed references are released`, () => {
    const map = form.make();
    const watch = (n) => {
      const value = {};
      const key = form.kinds[0] === "int16" ? n * 97 : value;
      map.set(key, value);
      return value;
    };
    const live = () => {
      const held = reachableFrom(map);
      return watched.filter((value) => held.has(value)).length;
    };
    const watched = Array.from({ length: 200 }, (_, n) => watch(n));
    let seen = 0;
    map.removeIf(() => seen++ % 2 === 0);
    assert.equal(live(), 100);
    map.clear();
    assert.equal(live(), 0);
  });
}

test("the type-only form, untransformed, names both remedies", () => {
  for (const make of [() => new PrimMap(), () => new PrimSet([1]), () => PrimMap.factory({ expectedSize: 1 })]) {
    assert.throws(make, /npx primmap init.*or pass the kinds as options/);
  }
});

test("the explicit form refuses what is not a kind", () => {
  assert.throws(
    () => new PrimMap({ key: int32 }),
    /value must be a kind, such as int32, not undefined; .* use reference\(\)$/,
  );
  assert.throws(() => new PrimSet({ element: "int32" }), /element must be a kind/);
  assert.throws(() => new PrimSet({ element: int32, value: float64 }), /unknown option "value"/);
  assert.throws(() => new PrimMap([], 5), /options must be an object, not 5/);
  assert.throws(() => nullable("int32"), /"int32" is not a kind/);
  assert.equal(nullable(nullable(int32)), nullable(int32));
});

test("a range error suggests a kind that holds the value", () => {
  const set = new PrimSet({ element: int32 });
  assert.throws(() => set.add(2.5), /use float64 for other numbers$/);
  assert.throws(() => set.add(-(2 ** 40)), /use int53 for smaller integers$/);
});

test("a static method that has lost its class says so", () => {
  const { fromJSON } = PrimSet;
  assert.throws(() => fromJSON([], { element: int32 }), /call a static method on its class/);
});
