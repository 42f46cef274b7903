// Cost, counted in slots read and entries moved: never in time.
import assert from "node:assert/strict";
import { formsOf } from "../support/forms.mjs";
import { scaled } from "../support/matrix.mjs";
import { sampleOf, scattered } from "../support/samples.mjs";
import { test } from "../support/test.mjs";

/** Forms whose containers have a hash table from the start, and so from their first key to their last. */
const tableFormsOf = (kindLists) =>
  formsOf("PrimSet", kindLists, 3).map((form) => ({
    ...form,
    make: (items, options) => form.make(items, { growthFactor: 2, expectedSize: 1, ...options }),
  }));

/** Counts the slots that a container's table probes past the home slot, and the entries that it rehashes. */
function meter(container) {
  const table = container.$table;
  // A specialized table takes a key of several words in a variant of the method, which has another name.
  const variant = Object.getOwnPropertyNames(table.constructor.prototype).find((each) => /^\$probe\d/.test(each));
  const name = container.$shape.hasShortKeys ? "probeByBits" : (variant ?? "probe");
  const { [name]: probe, copyInto } = table;
  const cost = { total: 0 };
  table[name] = (home, ...words) => {
    const found = probe.call(table, home, ...words);
    cost.total += found === -1 ? table.reach : home - (found < 0 ? -2 - found : found);
    return found;
  };
  table.copyInto = (...args) => {
    cost.total += table.size;
    return copyInto.apply(table, args);
  };
  return cost;
}

function costOfAdding(set, keys) {
  const cost = meter(set);
  for (const key of keys) set.add(key);
  return cost.total / keys.length;
}

/** The odd number that undoes a multiplication by `seed`, modulo 2 ** 32. */
function inverse(seed) {
  let result = seed;
  for (let step = 0; step < 5; step++) result = Math.imul(result, 2 - Math.imul(seed, result));
  return result;
}

for (const form of tableFormsOf([["int32"], ["int64"], ["float64"]])) {
  const keysOf = (count, seed) => scattered(count, seed).map(sampleOf(form.kinds[0]).near);

  test(`${form.name}: copying in iteration order costs about what random order does`, () => {
    for (const count of scaled([1000, 30_000, 300_000], [1000, 30_000])) {
      const keys = keysOf(count);
      let source = form.make(keys);
      const usual = costOfAdding(form.make(), keys);
      for (let generation = 0; generation < 2; generation++) {
        const copy = form.make();
        assert.ok(costOfAdding(copy, [...source]) < usual * 3);
        source = copy;
      }
    }
  });

  test(`${form.name}: merging two sets of equal capacity costs about what random order does`, () => {
    for (const count of scaled([210_000, 280_000, 350_000], [280_000])) {
      const [first, second] = [keysOf(count, 1), keysOf(count, 2)];
      const usual = costOfAdding(form.make(first), second);
      assert.ok(costOfAdding(form.make(first), [...form.make(second)]) < usual * 3);
    }
  });

  test(`${form.name}: the same program gives the same order, through reseeds too`, () => {
    const run = () => {
      const merged = form.make();
      for (let seed = 1; seed <= 12; seed++) for (const key of form.make(keysOf(5000, seed))) merged.add(key);
      assert.notEqual(merged.$table.seed, form.make().$table.seed);
      return [...merged];
    };
    assert.deepEqual(run(), run());
  });

  test(`${form.name}: evenly spaced keys stay cheap at every stride`, () => {
    const { near } = sampleOf(form.kinds[0]);
    for (const stride of [1, 10, 144, 987, 1000, 4096, 10946, 46368, 65536]) {
      const keys = Array.from({ length: 30_000 }, (_, n) => near(n * stride));
      assert.ok(costOfAdding(form.make(), keys) < 12, `stride ${stride}`);
    }
  });

  test(`${form.name}: endless churn at a steady size neither grows nor slows`, () => {
    const keys = keysOf(420_000);
    const set = form.make(keys.slice(0, 20_000));
    const { byteLength } = set;
    const cost = meter(set);
    const costs = [];
    for (let at = 20_000; at < keys.length; at++) {
      set.delete(keys[at - 20_000]);
      set.add(keys[at]);
      if ((at + 1) % 100_000 === 20_000) costs.push(cost.total);
    }
    assert.equal(set.byteLength, byteLength);
    assert.ok(costs[3] - costs[2] < costs[0] * 1.1);
  });
}

for (const form of tableFormsOf([["int32"]])) {
  const count = 100_000;

  test(`${form.name}: keys that all collide under the published hash cost little`, () => {
    const undo = inverse(form.make().$table.seed);
    const keys = Array.from({ length: count }, (_, n) => Math.imul(n + 1, undo));
    for (const options of [{}, { expectedSize: count }])
      assert.ok(costOfAdding(form.make(undefined, options), keys) < 10);
  });

  test(`${form.name}: keys chosen against each new seed make the seeds random`, () => {
    // Replaying keys that were chosen against every seed of one run is the most that can be done from outside.
    const chosen = [];
    const studied = form.make(undefined, { expectedSize: count });
    while (chosen.length < 20_000)
      chosen.push(Math.imul(chosen.length + 1, inverse(studied.add(chosen.at(-1) ?? 0).$table.seed)));
    const victim = form.make([0], { expectedSize: count });
    assert.ok(studied.$table.reseeds > 50);
    assert.ok(costOfAdding(victim, chosen) < 10);
    assert.ok(victim.$table.reseeds >= 5 && victim.$table.reseeds < 10);
  });

  test(`${form.name}: a long run of keys in their own homes does not lengthen a miss`, () => {
    const set = form.make(undefined, { expectedSize: count });
    const { seed, shift, reach } = set.$table;
    const keyFor = (hash) => Math.imul(hash, inverse(seed));
    for (let home = 1; home <= count; home++) set.add(keyFor(home << shift));
    const cost = meter(set);
    assert.equal(set.has(keyFor((count << shift) + 1)), false);
    assert.ok(cost.total === reach && reach < 200);
  });
}

for (const [kind, options, count] of [
  ["int8", {}, 7],
  ["uint16", {}, 8200],
  ["int32", { keysDomain: [-100, 100] }, 7],
  ["int53", { keysDomain: [-100, 100] }, 7],
  ["int64", { keysDomain: [-100n, 100n] }, 7],
]) {
  for (const form of tableFormsOf([[kind]])) {
    test(`${form.name}: ${count} keys${options.keysDomain ? " of a small domain" : ""} are enough for direct indexing`, () => {
      const { near, holds } = sampleOf(kind);
      const all = Array.from({ length: count === 7 ? 200 : 65_536 }, (_, n) => near(count === 7 ? n - 100 : n)).filter(
        holds,
      );
      const set = form.make(all.slice(0, count), options);
      const { byteLength } = set;
      assert.equal(costOfAdding(set, all), 0);
      assert.deepEqual([set.size, set.byteLength], [all.length, byteLength]);
    });
  }
}

for (const form of formsOf("PrimSet", [["uint16"]])) {
  test(`${form.name}: a few keys do not pay for a direct table, before or after shrink`, () => {
    const set = form.make(Array.from({ length: 100 }, (_, n) => n * 601));
    const { byteLength } = set;
    assert.ok(byteLength < 2500 && set.ensureCapacity(60_000) && set.shrink());
    assert.ok(set.byteLength <= byteLength && set.size === 100 && set.has(601));
  });
}
