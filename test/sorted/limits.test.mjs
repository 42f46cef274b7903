// The memory and the steps that sorted containers take, and what they do when they can have no more.
import "../support/work.mjs";
import assert from "node:assert/strict";
import { withFailingAllocation } from "../support/allocations.mjs";
import { sampled } from "../support/matrix.mjs";
import { randomFrom, repeat, SEED } from "../support/random.mjs";
import { reachableFrom } from "../support/reachable.mjs";
import { test } from "../support/test.mjs";
import { workOf } from "../support/work.mjs";
import { checkTree, FORMS, shuffled, subjectOf } from "./subjects.mjs";

const ORDERS = {
  rising: (count) => Array.from({ length: count }, (_, n) => n),
  falling: (count) => Array.from({ length: count }, (_, n) => -n),
  random: (count) => shuffled(count, randomFrom(SEED)),
  "from the middle out": (count) => Array.from({ length: count }, (_, n) => (n % 2 === 0 ? n : -n)),
  "from the ends in": (count) => Array.from({ length: count }, (_, n) => (n % 2 === 0 ? n - count : count - n)),
};

for (const form of sampled(FORMS, 2, 1)) {
  const { Class, options, make } = subjectOf(form, "int32", "float64");
  // The linker must not run while allocations are watched.
  Class();
  const filled = (keys, map = make()) => {
    for (const key of keys) map.set(key, key + 0.5);
    return map;
  };

  test(`${form}: keys in rising or falling order leave the leaves full, and take fewer steps than in random order`, () => {
    const random = workOf(() => filled(ORDERS.random(6000)));
    for (const keys of [ORDERS.rising(6000), ORDERS.falling(6000)]) {
      assert.ok(workOf(() => filled(keys)) < random * 0.8);
      const leaves = checkTree(filled(keys)).at(-1);
      assert.ok(leaves.slice(1, -1).every(({ count }) => count === 63));
    }
  });

  test(`${form}: no order of writes makes the steps of an operation grow faster than the tree's height`, () => {
    for (const [name, order] of Object.entries(ORDERS)) {
      const [few, many] = [500, 8000].map((count) => {
        const keys = order(count);
        const work = workOf(() => {
          const map = filled(keys);
          for (const key of keys) map.delete(map.floor(map.at(map.rank(key))));
        });
        return work / count;
      });
      assert.ok(many < few * 2.5, `${name}: ${few} steps, and then ${many}`);
    }
  });

  test(`${form}: fromArrays of sorted keys and deleteRange take a few steps for each key, and leave no spare leaf`, () => {
    const [few, many] = [2000, 32_000].map((count) => {
      const keys = ORDERS.rising(count);
      let map;
      const building = workOf(() => (map = Class().fromArrays(keys, keys, options())));
      assert.equal(map.shrink(), false);
      return [building / count, workOf(() => map.deleteRange(1, count - 1)) / count];
    });
    assert.ok(many[0] < few[0] * 1.2 && many[1] < few[1] * 1.5, `${few}, and then ${many}`);
  });

  test(`${form}: a window that slides for ever keeps a steady size, and its first key takes as many steps`, () => {
    for (const step of [1, -1]) {
      const map = make();
      const states = [0, 1, 2].map((lap) => {
        for (let n = lap * 12_000; n < (lap + 1) * 12_000; n++) {
          map.set(n * step, 0);
          map.delete((n - 5000) * step);
        }
        checkTree(map);
        return [map.size, map.byteLength, workOf(() => map.first() + map.last())];
      });
      assert.deepEqual(states.slice(1), [states[0], states[0]]);
    }
  });

  test(`${form}: room that was asked for holds keys in any order, and shrink gives it back`, () => {
    for (const order of Object.values(ORDERS)) {
      for (const count of [65, 2100, 4200]) {
        const map = make([], { expectedSize: count });
        const bytes = map.byteLength;
        assert.equal(filled(order(count), map).byteLength, bytes);
        assert.deepEqual([map.ensureCapacity(count), map.ensureCapacity(count * 2)], [false, true]);
        const entries = [...map];
        assert.deepEqual([map.shrink(), map.shrink(), [...map]], [true, false, entries]);
        assert.ok(count === 65 || map.byteLength < count * 13.5);
        const kept = map.byteLength;
        map.clear();
        assert.deepEqual([map.byteLength, map.shrink(), map.byteLength], [kept, true, make().byteLength]);
      }
    }
  });

  test(`${form}: a failed allocation in a split loses nothing`, () => {
    const map = make();
    let failures = 0;
    for (const key of ORDERS.random(4000)) {
      const size = map.size;
      for (let nth = 1; map.size === size; nth++) {
        try {
          withFailingAllocation(nth, () => map.set(key, key));
        } catch (error) {
          assert.match(String(error), new RegExp(`RangeError: .*set: cannot hold ${size + 1} entries: out of memory`));
          assert.deepEqual([map.size, map.has(key)], [size, false]);
          checkTree(map);
          failures++;
        }
      }
    }
    assert.ok(failures >= 10 && checkTree(map).length === 3);
    assert.deepEqual([...map.values()], ORDERS.rising(4000));
    for (const act of [() => map.ensureCapacity(1e5), () => map.shrink(), () => map.clone()]) {
      assert.throws(() => withFailingAllocation(1, act), /cannot hold \d+ entries: out of memory/);
    }
    assert.deepEqual([...map.values()], ORDERS.rising(4000));
  });

  test(`${form}: more entries than the limit are refused`, () => {
    const map = filled(ORDERS.rising(100));
    for (const each of [make(), map]) {
      assert.throws(() => each.ensureCapacity(5e8 + 1), /cannot hold 500000001 entries: the most is 500000000/);
    }
    assert.throws(() => subjectOf(form, "int32", "reference").make([], { expectedSize: 2 ** 24 + 1 }), /is 16777216/);
    map.$tree.size = 5e8;
    assert.throws(() => map.set(-1, 0), /set: cannot hold 500000001 entries/);
  });

  test(`${form}: every removal lets go of a reference at once`, () => {
    repeat(form, 2, (random, run) => {
      const count = [60, 3000][run];
      const map = subjectOf(form, "int32", "reference").make(shuffled(count, random).map((n) => [n, { held: n }]));
      const assertHoldsOnlyItsValues = () =>
        assert.equal([...reachableFrom(map)].filter((object) => "held" in object).length, map.size);
      for (const key of shuffled(count, random).slice(0, count * 0.7)) map.delete(key);
      assertHoldsOnlyItsValues();
      map.deleteRange(count / 4, count / 2);
      assertHoldsOnlyItsValues();
      map.clear();
      assertHoldsOnlyItsValues();
    });
  });
}
