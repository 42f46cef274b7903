// `text` and `sequence` keys beside a built-in Map.
import assert from "node:assert/strict";
import { formsOf, MAPS, SETS } from "../support/forms.mjs";
import { repeat } from "../support/random.mjs";
import { test } from "../support/test.mjs";
import { KINDS, keysOf } from "./keys.mjs";

const LAYOUTS = [{}, { maxLoad: 0.9 }, { expectedSize: 200 }];

for (const form of formsOf(
  MAPS,
  KINDS.map((key) => [key, "float64 | null"]),
  4,
)) {
  const { of, draw, stored, id } = keysOf(form);

  test(`${form.name} does what a Map does, in its order`, () => {
    repeat(form.name, 6, (random, run) => {
      const [map, model] = [form.make(undefined, LAYOUTS[run % 3]), new Map()];
      const write = (key, value) => model.set(id(key), [stored(key), value]);
      for (let step = 0; step < 400; step++) {
        const [key, value] = [draw(random), random.pick(null, 0.5, step)];
        const old = model.get(id(key))?.[1];
        // A callback looks up another key between the lookup of this one and its insertion.
        const computed = (given) => [assert.deepEqual(given, stored(key)), map.has(draw(random)), value][2];
        assert.deepEqual([map.get(key), map.has(key)], [old, old !== undefined]);
        random.pick(
          () => map.set(key, value) && write(key, value),
          () => write(key, map.addValue(key, 2)) && assert.equal(map.get(key), (old ?? 0) + 2),
          () =>
            write(
              key,
              map.compute(key, (_, given) => computed(given)),
            ),
          () => write(key, map.getOrInsertComputed(key, computed)),
          () => write(key, map.computeIfAbsent(key, computed)),
          () => assert.equal(map.delete(key), model.delete(id(key))),
          () => assert.equal(map.delete([...model.values()][0]?.[0]), model.delete([...model.keys()][0])),
          () => random(40) === 0 && [map.clear(), model.clear()],
          () => random(10) === 0 && map.shrink(),
        )();
      }
      const { keys, values } = map.toArrays();
      const { Class, options } = form;
      const copies = [
        map.clone(),
        form.make(map),
        Class.fromArrays(keys, values, options()),
        Class.fromJSON(JSON.stringify(map), options()),
        Class.fromBytes(map.toBytes(), options()),
        Class.attach(structuredClone(map.share()), options()),
      ];
      for (const each of [map, ...copies]) {
        assert.deepEqual([...each], [...model.values()]);
        assert.ok(each.equals(map) && each.hashCode() === map.hashCode());
      }
    });
  });

  test(`${form.name} tells apart keys that differ only in length, and holds long ones`, () => {
    const lengths = [0, 1, 2, 3, 4, 5, 8, 9, 4096, 4097, 70_000];
    const keys = lengths.flatMap((length) => [0, 1].slice(0, length + 1).map((item) => of(Array(length).fill(item))));
    if (form.kinds[0] === "text") keys.push("語".repeat(8193));
    const map = form.make(keys.map((key, at) => [key, at]));
    for (const each of [map, form.Class.fromBytes(map.toBytes(), form.options())]) {
      assert.deepEqual([...each.keys()].map(String), keys.map(String));
      assert.ok(keys.every((key, at) => each.get(key) === at));
    }
  });
}

for (const form of formsOf(SETS, [["text"], ["sequence<uint8>"], ["sequence<float32>"]])) {
  const { draw, stored, id } = keysOf(form);

  test(`${form.name}: set algebra goes by value, whatever the other set is`, () => {
    repeat(form.name, 30, (random) => {
      const [mine, theirs] = [0, 1].map(() => Array.from({ length: random(40) }, () => draw(random)));
      const [a, b] = [mine, theirs].map((keys) => new Set(keys.map(id)));
      const set = form.make(mine);
      const ids = (keys) => [...keys].map(id).sort();
      for (const other of [form.make(theirs), new Set(theirs.map(stored))]) {
        const common = [...a].filter((key) => b.has(key));
        assert.deepEqual(ids(set.union(other)), [...new Set([...a, ...b])].sort());
        assert.deepEqual(ids(set.intersection(other)), common.sort());
        assert.deepEqual(ids(set.difference(other)), [...a].filter((key) => !b.has(key)).sort());
        assert.deepEqual(
          [set.isSubsetOf(other), set.isSupersetOf(other), set.isDisjointFrom(other)],
          [common.length === a.size, common.length === b.size, common.length === 0],
        );
      }
      assert.deepEqual(form.Class.fromBytes(set.toBytes(), form.options()).toArray(), [...set]);
    });
  });
}

for (const form of formsOf(MAPS, [
  ["text", "reference"],
  ["sequence<int32>", "reference"],
])) {
  const { of } = keysOf(form);

  test(`${form.name} follows its class's rules for changes during an iteration, while its keys are packed`, () => {
    const keyOf = (n) => of([n >> 6, n & 63, ...Array(n % 40).fill(7)]);
    const [map, model] = [form.make(), new Map()];
    for (let n = 0; n < 20; n++) map.set(keyOf(n), n) && model.set(n, n);
    const churn = (container, toKey) => {
      const seen = [];
      for (const [key, n] of container) {
        seen.push(n);
        container.delete(key);
        if (n < 500) container.set(toKey(n + 20), n + 20);
      }
      return seen;
    };
    if (form.isOrdered) assert.deepEqual(churn(map, keyOf), churn(model, Number));
    else assert.throws(() => churn(map, keyOf), { name: "ConcurrentModificationError" });
  });
}
