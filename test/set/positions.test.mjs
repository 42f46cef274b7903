// `intern`, `indexOf` and `at`, beside an array.
import assert from "node:assert/strict";
import { evaluate } from "../support/compile.mjs";
import { formsOf } from "../support/forms.mjs";
import { repeat } from "../support/random.mjs";
import { sampleOf } from "../support/samples.mjs";
import { test } from "../support/test.mjs";

const KINDS = ["int32", "float64 | null", "reference", "tuple<int32, int53>", "text", "sequence<int53>"];

for (const form of formsOf(
  "OrderedPrimSet",
  KINDS.map((kind) => [kind]),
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

test("a tuple that is written out is interned, and one that is refused has no position", () => {
  const { set, found } = evaluate(`import { type int8, OrderedPrimSet, type tuple } from "primmap";
    export const set = new OrderedPrimSet<tuple<int8, int8>>();
    export const found = [set.intern([1, 2]), set.intern([2, 1]), set.intern([1, 2]), set.indexOf([2, 1]),
      set.indexOf([1, 300]), OrderedPrimSet.attach(set.share()).at(1)];`);
  assert.deepEqual(found, [0, 1, 0, 1, -1, [2, 1]]);
  assert.throws(() => set.intern([1, 300]), /intern: key part 1, 300 is not an int8/);
  assert.equal(set.size, 2);
});
