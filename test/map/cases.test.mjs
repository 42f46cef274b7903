// Faults that other collection libraries have shipped.
import assert from "node:assert/strict";
import { formsOf, MAPS, SETS } from "../support/forms.mjs";
import { PRIMITIVES, sampleOf, scattered } from "../support/samples.mjs";
import { test } from "../support/test.mjs";

const NUMERIC = PRIMITIVES.filter((kind) => kind !== "boolean");

for (const form of formsOf(
  MAPS,
  NUMERIC.map((kind) => [kind, "int32"]),
  4,
)) {
  const { near, edges, key: stored } = sampleOf(form.kinds[0]);
  const identity = { hash: Number, equals: (a, b) => a === b };
  const layouts = {
    small: {},
    hashed: { growthFactor: 2 },
    crowded: { maxLoad: 0.95, targetLoad: 0.95 },
    "small domain": { keysDomain: [near(0), near(127)], expectedSize: 20 },
    indexed: { keyEquivalence: identity },
  };
  const inEachLayout = (name, body) =>
    test(`${form.name}: ${name}`, () => {
      for (const options of Object.values(layouts))
        body((count = 0) =>
          form.make(
            Array.from({ length: count }, (_, n) => [near(n), n]),
            options,
          ),
        );
    });

  inEachLayout("a lookup ends in a table that was shrunk as far as it goes", (make) => {
    const map = make();
    for (const n of [1, 2, 3]) map.set(near(n), n);
    map.delete(near(2));
    map.shrink();
    map.delete(near(1));
    assert.equal(map.get(near(9)), undefined);
    assert.deepEqual([...map], [[near(3), 3]]);
  });

  inEachLayout("removeIf shows the predicate each entry once", (make) => {
    const map = make(100);
    const seen = [];
    assert.ok(map.removeIf((value) => seen.push(value) && value % 3 !== 0));
    assert.deepEqual([seen.length, new Set(seen).size, map.size], [100, 100, 34]);
  });

  inEachLayout("the key zero is gone after clear", (make) => {
    const map = make().set(near(0), 9);
    map.clear();
    assert.equal(map.put(near(0), 5), 0);
    assert.equal(map.size, 1);
  });

  inEachLayout("the key zero can be deleted inside forEach", (make) => {
    const map = make(20);
    let visits = 0;
    map.forEach((_, key) => {
      visits++;
      if (key === near(0)) map.delete(key);
    });
    assert.deepEqual([visits, map.size, map.has(near(0))], [20, 19, false]);
  });

  inEachLayout("the addValue that grows the table returns the new value", (make) => {
    const map = make();
    for (let n = 0; n < 120; n++) assert.equal(map.addValue(near(n), 2, n), n + 2);
  });

  inEachLayout("a computeIfAbsent callback can grow its own map", (make) => {
    const map = make(1);
    const fill = () => {
      for (let n = 2; n < 120; n++) map.set(near(n), n);
      return 1;
    };
    assert.equal(map.computeIfAbsent(near(1), fill), 1);
    assert.deepEqual(
      [...map.values()].sort((a, b) => a - b),
      Array.from({ length: 120 }, (_, n) => n),
    );
  });

  inEachLayout("free slots are not read as values", (make) => {
    const map = make(1);
    map.delete(near(0));
    for (const empty of [make(), map])
      assert.deepEqual([empty.containsValue(0), empty.valueView().has(0)], [false, false]);
  });

  test(`${form.name}: each edge of the kind is one key, however often it is added`, () => {
    const map = form.make([...edges, ...edges].map((key) => [key, 1]));
    assert.equal(map.size, new Set(edges.map(stored)).size);
    for (const key of edges) assert.equal(map.get(key), 1);
  });
}

for (const form of formsOf("PrimMap", [["int32", "int32"]])) {
  test(`${form.name}: a cursor pass over keys that probe past the first home slot updates every survivor once`, () => {
    const options = { expectedSize: 24, maxLoad: 0.95, targetLoad: 0.9 };
    const table = form.make(undefined, options).$table;
    const keys = scattered(5000)
      .filter((key) => -2 - table.find(key) <= table.firstHome + 1)
      .slice(0, 20);
    const map = form.make(
      keys.map((key) => [key, 0]),
      options,
    );
    assert.ok(map.firstToken() < table.firstHome - 10);
    for (const cursor = map.cursor(); cursor.moveNext(); ) {
      if (keys.indexOf(cursor.key()) % 3 === 0) cursor.remove();
      else cursor.setValue(cursor.value() + 1);
    }
    assert.deepEqual(
      keys.map((key) => map.get(key)),
      keys.map((_, index) => (index % 3 === 0 ? undefined : 1)),
    );
  });
}

for (const form of formsOf(SETS, [["int8"], ["uint8 | null"], ["int16"], ["uint16"], ["char"]])) {
  test(`${form.name} holds every value of its kind at once`, () => {
    const { holds } = sampleOf(form.kinds[0]);
    const all = [null, ...Array.from({ length: 98304 }, (_, n) => n - 32768)].filter(holds);
    const set = form.make(all);
    assert.equal(set.size, all.length);
    assert.deepEqual(new Set(set), new Set(all));
    assert.ok(all.every((value) => set.delete(value)) && set.isEmpty);
  });
}

test("a set holds more than the built-in Set can", () => {
  const set = formsOf("PrimSet", [["int32"]])[1].make();
  for (let n = 0; n <= 2 ** 24; n++) set.add(n);
  assert.deepEqual([set.size, set.has(2 ** 24), set.has(2 ** 24 + 1)], [16_777_217, true, false]);
});
