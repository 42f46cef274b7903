// The user's code that runs in the middle of an operation, and uses a container.
import assert from "node:assert/strict";
import { ConcurrentModificationError } from "primmap";
import { evaluate } from "../support/compile.mjs";
import { formsOf, itemsFor, MAPS, SETS } from "../support/forms.mjs";
import { test } from "../support/test.mjs";

const CHANGES = [
  (map) => map.set("inner", 9),
  (map) => map.delete("k1"),
  (map) => map.clear(),
  (map) => map.ensureCapacity(500),
];

for (const form of formsOf(MAPS, [["reference", "int32"]])) {
  /** Runs `operation` with each change made at each call of the equivalence, and gives how many were refused. */
  function refusalsOf(option, operation) {
    let refusals = 0;
    for (const change of CHANGES) {
      for (let nth = 1; nth <= 4; nth++) {
        let left = 0;
        const meddle = () => --left === 0 && change(map);
        const equivalence = {
          hash: (key) => [meddle(), String(key).length][1],
          equals: (a, b) => [meddle(), a === b][1],
        };
        const map = form.make(itemsFor(form, 3), { [option]: equivalence });
        left = nth;
        try {
          operation(map);
        } catch (error) {
          assert.ok(error instanceof ConcurrentModificationError && error.message.includes(option), error);
          refusals++;
        }
        left = 0;
        const entries = [...map];
        assert.deepEqual([map.size, new Set(map.keys()).size], [entries.length, entries.length]);
        for (const [key, value] of entries) assert.equal(map.get(key), value);
        assert.equal(map.has("inner"), new Map(entries).has("inner"));
      }
    }
    return refusals;
  }

  test(`${form.name}: a keyEquivalence that changes its own map is refused, and the map stays whole`, () => {
    for (const operation of [(map) => map.set("k9", 1), (map) => map.delete("k2"), (map) => map.addValue("k2", 1)]) {
      assert.ok(refusalsOf("keyEquivalence", operation) >= CHANGES.length);
    }
  });

  test(`${form.name}: so is a valueEquivalence`, () => {
    for (const operation of [(map) => map.replace("k1", 1, 5), (map) => map.remove("k1", 1)]) {
      assert.equal(refusalsOf("valueEquivalence", operation), CHANGES.length);
    }
  });
}

for (const form of [...formsOf("OrderedPrimMap", [["int32", "int32"]]), ...formsOf(SETS[1], [["int32"]])]) {
  test(`${form.name}: equals ends on a cache whose lookups move a key to the end`, () => {
    let reads = 0;
    class Recent extends form.Class {
      has(key) {
        assert.ok(++reads < 100, "it does not end");
        const value = this.get?.(key);
        return this.delete(key) && Boolean(this.set?.(key, value) ?? this.add(key));
      }
    }
    const cache = new Recent(itemsFor(form, 3), form.options());
    assert.ok(cache.equals(cache) && cache.equals(new Proxy(cache, {})));
  });
}

test("a key whose parts are getters that read other maps stores the right value", () => {
  const { stored } = evaluate(`import { type float32, type float64, type int32, PrimMap, type tuple } from "primmap";
const speeds = new PrimMap<float64, float64>([[0.25, 1.5], [0.75, 2.5]], { maxLoad: 0.5 });
const live = (at: number) => ({ get: () => speeds.get(at)! });
const key = Object.defineProperties([0, 0], [live(0.25), live(0.75)] as never) as [number, number];
const loads = new PrimMap<tuple<float32, float32>, float64>([[[1.5, 2.5], 10]]);
for (const step of [0.5, 2]) loads.set(key, (loads.get(key) ?? 0) + step);
for (const step of [0.5, 2]) loads.set(key, Math.max(loads.get(key) ?? 0, 0) + step);
export const stored = [...loads];`);
  assert.deepEqual(stored, [[[1.5, 2.5], 15]]);
});
