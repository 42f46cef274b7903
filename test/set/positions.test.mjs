// `intern`, `indexOf` and `at`, beside an array.
import "../support/work.mjs";
import assert from "node:assert/strict";
import { formsOf } from "../support/forms.mjs";
import { repeat } from "../support/random.mjs";
import { sampleOf } from "../support/samples.mjs";
import { test } from "../support/test.mjs";
import { workOf } from "../support/work.mjs";

const KINDS = ["int32", "float64 | null", "reference", "tuple<int32, int53>", "text", "sequence<int53>"];

for (const form of formsOf(
  "OrderedPrimSet",
  KINDS.map((kind) => [kind]),
  2,
)) {
  const { near } = sampleOf(form.kinds[0]);

  test(`${form.name}: positions are those of an array, through deletions, growth and clear`, () => {
    repeat(form.name, 6, (random, run) => {
      const [set, model] = [form.make(), []];
      const range = [12, 150, 1500][run % 3];
      const remove = (at) => model.splice(at, 1).map((n) => assert.ok(set.delete(near(n))));
      for (let step = 0; step < range * 3; step++) {
        const n = random(range);
        assert.equal(set.indexOf(near(n)), model.indexOf(n));
        if (!model.includes(n)) model.push(n);
        assert.equal(set.intern(near(n)), model.indexOf(n));
        if (step > range && random(3) === 0) remove(run < 3 ? random.pick(0, -1) : random(model.length));
        if (random(range * 2) === 0) {
          set.clear();
          model.length = 0;
        }
        const at = random(model.length * 2 + 3) - model.length - 1;
        assert.deepEqual(set.at(at), model.at(at) === undefined ? undefined : near(model.at(at)));
      }
      assert.deepEqual([...set], model.map(near));
    });
  });

  test(`${form.name}: at reads its argument as an array's does`, () => {
    for (const items of [[], [5, 6, 7].map(near)]) {
      for (const index of [undefined, null, Number.NaN, -0, 1.9, -0.5, -1.5, "2", 2 ** 32, Infinity, -Infinity]) {
        assert.deepEqual(form.make(items).at(index), items.at(index));
      }
    }
    assert.throws(() => form.make().at(1n), TypeError);
  });

  test(`${form.name}: an immutable set has positions, and refuses to intern`, () => {
    const set = form.Class.immutable([5, 6].map(near), form.options());
    assert.deepEqual([set.indexOf(near(6)), set.at(0)], [1, near(5)]);
    assert.throws(() => set.intern(near(7)), /intern: it is immutable/);
    assert.equal(form.Class.updatable(set, form.options()).intern(near(7)), 2);
  });
}

for (const form of formsOf("OrderedPrimSet", [["int32"], ["reference"], ["text"]])) {
  const { near } = sampleOf(form.kinds[0]);
  const range = (count) => Array.from({ length: count }, (_, n) => n);

  test(`${form.name}: a large set and its copies have the positions of an array, whatever gaps they have`, () => {
    const GAPS = [(n) => n === 3, (n) => n % 3 === 1, (n) => n > 900 && n < 34_000, (n) => n % 1024 !== 1023];
    for (const isDeleted of form.kinds[0] === "int32" ? GAPS : [GAPS[1]]) {
      const all = range(form.kinds[0] === "int32" ? 36_000 : 3000);
      const set = form.make(all.map(near));
      for (const n of all.filter(isDeleted)) set.delete(near(n));
      const model = all.filter((n) => !isDeleted(n));
      const shared = form.kinds[0] === "reference" ? [] : [form.Class.attach(set.share(), form.options())];
      for (const each of [set, set.clone(), ...shared]) {
        for (let at = 0; at < model.length; at += at % 1024 < 1020 && model.length > 99 ? 17 : 1) {
          assert.deepEqual([each.indexOf(near(model[at])), each.at(at)], [at, near(model[at])]);
        }
      }
    }
  });

  test(`${form.name}: positions start again after clearing a set that is far from full`, () => {
    const set = form.make(range(1500).map(near), { expectedSize: 20_000 });
    set.delete(near(7));
    set.clear();
    for (const n of range(2000)) set.add(near(n));
    set.delete(near(1));
    assert.deepEqual([set.indexOf(near(1999)), set.at(1500)], [1998, near(1501)]);
  });
}

for (const form of formsOf("OrderedPrimSet", [["int32"]])) {
  test(`${form.name}: between deletions, a position in a set 32 times as large takes at most twice the steps`, () => {
    const [small, large] = [8192, 262_144].map((size) => {
      const set = form.make(Array.from({ length: size }, (_, n) => n * 7));
      return workOf(() => {
        for (let step = 1; step <= 100; step++) {
          const n = size * 0.625 - step * 10;
          set.delete(step * 7);
          assert.deepEqual([set.intern(n * 7), set.indexOf(n * 7), set.at(n - step)], [n - step, n - step, n * 7]);
        }
      });
    });
    assert.ok(large < small * 2, `${large} against ${small}`);
  });
}
