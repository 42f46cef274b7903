// What ordinary patterns cost, in work done and bytes kept.
import "../support/work.mjs";
import assert from "node:assert/strict";
import { formsOf, itemsFor, MAPS, SETS } from "../support/forms.mjs";
import { bytesKeptBy } from "../support/reachable.mjs";
import { sampleOf } from "../support/samples.mjs";
import { test } from "../support/test.mjs";
import { workOf } from "../support/work.mjs";

const specializedOf = (...args) => formsOf(...args).filter(({ name }) => name.startsWith("specialized"));
const assertAtMost = (actual, most) => assert.ok(actual > 0 && actual <= most, `${actual} is not within 0 to ${most}`);

for (const form of specializedOf(
  "OrderedPrimMap",
  [
    ["int32", "int32"],
    ["int64", "int32"],
    ["reference", "int32"],
  ],
  3,
)) {
  const { near } = sampleOf(form.kinds[0]);
  const CHURNS = {
    "evicting the oldest key": (map, n) => map.set(near(n), 1).delete(map.keys().next().value),
    "moving one key to the end": (map) => map.delete(near(0)) && map.set(near(0), 1),
    "adding and deleting a new key": (map, n) => map.set(near(n), 1).delete(near(n)),
  };

  for (const [name, churn] of Object.entries(CHURNS)) {
    test(`${form.name}: ${name} for ever, with an iterator held, neither grows nor slows`, () => {
      const costs = [5, 200, 5000].map((size) => {
        const map = form.make(itemsFor(form, size));
        const held = map.keys();
        held.next();
        const steps = Math.max(size * 3, 1000);
        let next = size;
        const round = () => {
          for (let step = 0; step < steps; step++) churn(map, next++);
        };
        const early = workOf(round);
        const { byteLength } = map;
        for (let rounds = 0; rounds < 2; rounds++) round();
        const late = workOf(round);
        assertAtMost(late, early * 1.3);
        assert.deepEqual([map.size, map.byteLength], [size, byteLength]);
        assert.ok([...held].length >= size - 1);
        return late / steps;
      });
      // A step costs about the same at any size.
      assertAtMost(Math.max(...costs), Math.min(...costs) * 6);
    });
  }

  test(`${form.name}: an iterator that is never finished keeps nothing of the churn since`, () => {
    for (const size of [5, 5000]) {
      const keptAfter = (steps) => {
        const map = form.make(itemsFor(form, size));
        const held = map.keys();
        held.next();
        for (let n = size; n < size + steps; n++) map.set(near(n), 1).delete(near(n - size));
        return bytesKeptBy(held);
      };
      // A byte for each ten further steps would show.
      const [early, late] = [keptAfter(20_000), keptAfter(60_000)];
      assertAtMost(late, early + 4000);
    }
  });
}

for (const form of specializedOf(SETS, [["int32"], ["reference"]])) {
  const { near } = sampleOf(form.kinds[0]);

  test(`${form.name}: adding three keys and clearing costs the same however large the set once was`, () => {
    const [usual, ...others] = [3, 4000, 100_000].map((size) => {
      const set = form.make(itemsFor(form, size));
      set.clear();
      return workOf(() => {
        for (let n = 0; n < 6000; n++) set.add(near(n)).add(near(-n)).add(near(1)).clear();
      });
    });
    for (const cost of others) assertAtMost(cost, usual * 6);
  });

  test(`${form.name}: emptying it from the front is linear`, () => {
    const [usual, ...others] = [100, 4000, 30_000].map((size) => {
      const set = form.make(itemsFor(form, size));
      const cost = workOf(() => {
        while (set.size > 0) set.delete(set.values().next().value);
      });
      return cost / size;
    });
    for (const cost of others) assertAtMost(cost, usual * 3);
  });
}

for (const form of specializedOf(SETS, [["float32"]])) {
  const others = specializedOf("PrimSet", [["float32"], ["int32"]]);

  test(`${form.name}: set algebra of a tiny set with a huge one costs the tiny one`, () => {
    for (const other of others) {
      const [small, huge] = [10, 50_000].map((size) => other.make(itemsFor(other, size)));
      for (const elements of [
        [1, 2],
        [-1, -2],
        [1, 0.5],
        [-0.1, 2 ** 30],
      ]) {
        const tiny = form.make(elements);
        for (const method of ["intersection", "isSubsetOf", "isDisjointFrom"]) {
          if (elements[1] === 2 ** 30 && other.kinds[0] === "int32") continue;
          assertAtMost(
            workOf(() => tiny[method](huge)),
            workOf(() => tiny[method](small)) * 3,
          );
        }
      }
    }
  });
}

for (const form of specializedOf(MAPS, [["int32", "int32"]])) {
  test(`${form.name}: one in a hundred of many small maps keeps no more memory than Map does`, () => {
    const keptBy = (Class) => {
      const maps = Array.from({ length: 5000 }, (_, n) =>
        new Class()
          .set(n, 1)
          .set(n + 1, 2)
          .set(n + 2, 3),
      );
      return bytesKeptBy(maps.filter((_, n) => n % 100 === 0));
    };
    assertAtMost(keptBy(form.Class), keptBy(Map));
  });
}
