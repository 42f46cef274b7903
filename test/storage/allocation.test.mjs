import assert from "node:assert/strict";
import { copyBuffer } from "../../dist/cjs/runtime/storage/table/allocation.js";
import { withFailingAllocation } from "../support/allocations.mjs";
import { formsOf, itemsFor, MAPS, smallLimitOf } from "../support/forms.mjs";
import { hasTable } from "../support/internals.mjs";
import { sampleOf } from "../support/samples.mjs";
import { test } from "../support/test.mjs";

function thrownBy(body) {
  try {
    body();
  } catch (error) {
    return error;
  }
}

for (const form of formsOf(
  MAPS,
  [
    ["int64", "float64 | null"],
    ["int32", "int32"],
    ["reference", "float64 | null"],
  ],
  3,
)) {
  // Dense keys would have a direct table, which is not full at its capacity.
  const near = (n) => sampleOf(form.kinds[0]).near(n * 7919);

  const [key, other] = [near(-1), near(-2)];
  const GROWTHS = {
    set: (map) => map.set(key, 0),
    addValue: (map) => map.addValue(key, 1),
    ensureCapacity: (map) => map.ensureCapacity(1e5),
    setAll: (map) =>
      map.setAll([
        [near(1), -1],
        [key, 0],
        [other, 0],
      ]),
  };

  /**
   * Maps with no room for another key: in the small form, about to leave it, and in a table. Each has had a deletion.
   */
  const fullMaps = [6, 30, smallLimitOf(form) - 1, 6000].map((count) => () => {
    const map = form.make(itemsFor(form, count).map(([, value], n) => [near(n), value]));
    map.delete(near(0));
    for (let n = count; map.size < map.capacity - (form.keepsOrder || !hasTable(map) ? 1 : 0); n++) map.set(near(n), n);
    return map;
  });

  for (const [name, grow] of Object.entries(GROWTHS)) {
    test(`${form.name}: whichever allocation fails in ${name}, the entries and their order stay`, () => {
      let failures = 0;
      for (const make of fullMaps) {
        const map = make();
        const entries = [...map];
        const held = map.entries();
        held.next();
        for (let nth = 1; ; nth++) {
          const error = thrownBy(() => withFailingAllocation(nth, () => grow(map)));
          if (error === undefined) break;
          failures++;
          assert.ok(error instanceof RangeError && /Array buffer allocation failed/.test(error.message), error);
          assert.deepEqual([...map], entries);
          assert.ok(entries.every(([each, value]) => map.get(each) === value));
          assert.deepEqual(held.next().value, entries[nth]);
        }
        const expected = make();
        grow(expected);
        assert.deepEqual([...map], [...expected]);
      }
      assert.ok(failures >= 2);
    });
  }

  test(`${form.name}: a refused write to a full map leaves the entries, their order and an iteration over them`, () => {
    for (const make of fullMaps) {
      const map = make();
      const [entries, held] = [[...map], map.entries()];
      assert.throws(() => map.set(key, "1"), TypeError);
      assert.throws(
        () =>
          map.setAll([
            [key, 1],
            [near(1), 1n],
          ]),
        TypeError,
      );
      assert.throws(() => map.getOrInsertComputed(key, () => "1"), TypeError);
      if (form.kinds[0] !== "reference") assert.throws(() => map.set("1", 1), TypeError);
      assert.deepEqual([[...map], [...held]], [entries, entries]);
    }
  });

  test(`${form.name}: a table that cannot be allocated is named in the error`, () => {
    const message = /ensureCapacity: cannot hold 100000 entries: out of memory \(Array buffer allocation failed\)/;
    const map = form.make();
    withFailingAllocation(1, () => assert.throws(() => map.ensureCapacity(1e5), { name: "RangeError", message }));
  });

  test(`${form.name}: a request past the largest size is refused before any allocation`, () => {
    const map = form.make([[near(1), 1]]);
    const most = form.kinds[0] === "reference" ? 2 ** 24 : 805_306_368;
    withFailingAllocation(1, () => {
      assert.throws(() => map.ensureCapacity(most + 1), {
        name: "RangeError",
        message: new RegExp(`the most is ${most}$`),
      });
    });
    assert.equal(map.get(near(1)), 1);
  });
}

for (const form of formsOf(MAPS, [["int32", "float64"]])) {
  test(`${form.name}: an empty map allocates no buffer`, () => {
    form.make();
    withFailingAllocation(1, () => {
      const map = form.make();
      assert.deepEqual(
        [map.get(0), map.delete(1), map.byteLength, map.capacity, [...map]],
        [undefined, false, 0, 0, []],
      );
    });
  });
}

test("a buffer that is longer than a Uint8Array can be is copied whole", () => {
  const [Real, limit] = [Uint8Array, 64];
  const construct = (_, args) => {
    const array = new Real(...args);
    if (array.length > limit) throw new RangeError(`Invalid typed array length: ${array.length}`);
    return array;
  };
  for (const Memory of [ArrayBuffer, SharedArrayBuffer]) {
    for (const length of [0, 4, 64, 68, 128, 1000]) {
      const [from, to] = [Real.from({ length }, (_, at) => (at % 251) + 1), new Memory(length)];
      globalThis.Uint8Array = new Proxy(Real, { construct });
      try {
        copyBuffer(from.buffer, to, limit);
      } finally {
        globalThis.Uint8Array = Real;
      }
      assert.deepEqual([...new Real(to)], [...from]);
    }
  }
});
