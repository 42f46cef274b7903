// Room that was asked for is enough, and room that is given back is gone.
import "../support/work.mjs";
import assert from "node:assert/strict";
import { int32, OrderedPrimSet } from "primmap";
import { withFailingAllocation } from "../support/allocations.mjs";
import { formsOf, itemsFor, SETS } from "../support/forms.mjs";
import { cellsProbed } from "../support/internals.mjs";
import { scaled } from "../support/matrix.mjs";
import { bytesKeptBy } from "../support/reachable.mjs";
import { scattered } from "../support/samples.mjs";
import { test } from "../support/test.mjs";
import { workOf } from "../support/work.mjs";

const FORMS = formsOf(SETS, [["int32"]]);

for (const form of FORMS) {
  test(`${form.name}: entries come and go within any expectedSize, singly or in bulk, with no growth`, () => {
    for (const most of [1, 2, 3, 4, 5, 8, 11, 12, 13, 16, 17, 40, 100, 384, 385, 600]) {
      for (const add of [(set, id) => set.add(id), (set, id) => set.addAll([id])]) {
        const set = form.make(undefined, { expectedSize: most });
        const { capacity } = set;
        for (let id = 0; id < most * 3 + 40; id++) {
          set.delete(id - most);
          add(set, id);
        }
        assert.deepEqual([set.size, set.capacity], [most, capacity]);
      }
    }
  });

  test(`${form.name}: a bulk write that finds no memory for a new seed adds nothing`, () => {
    const ids = itemsFor(form, 600);
    const set = form.make(ids);
    // The last of these has the home of an id, in a direct table.
    const write = () => withFailingAllocation(2, () => set.addAll([700, 701, 2 ** 20 + 5]));
    if (form.isOrdered) assert.ok(write());
    else assert.throws(write, /addAll: cannot hold .* out of memory/);
    assert.equal(set.size, form.isOrdered ? 603 : 600);
    assert.ok(ids.every((id) => set.has(id)) && set.has(700) === form.isOrdered);
  });
}

for (const form of FORMS.filter(({ name }) => name.startsWith("specialized"))) {
  test(`${form.name}: shrink never takes memory, and byteLength tells what is held`, () => {
    const keys = scattered(scaled(200_000, 60_000));
    for (const isDeleted of [(at) => at === 0, (at) => at % 2 === 0, (at) => keys[at] % 3 !== 0]) {
      const [before, after] = [false, true].map((shrinks) => {
        const set = form.make(keys);
        for (const [at, key] of keys.entries()) if (isDeleted(at)) set.delete(key);
        if (shrinks) set.shrink();
        const [real, reported] = [bytesKeptBy(set), set.byteLength];
        assert.ok(Math.abs(real - reported) < reported * 0.01, `${real} are held, and ${reported} reported`);
        return reported;
      });
      assert.ok(after <= before);
    }
  });

  test(`${form.name}: an iteration over two elements costs about the same however many it once held`, () => {
    const [usual, ...others] = [2, 30, 500, 4000, 30_000].map((peak) => {
      const set = form.make(itemsFor(form, peak));
      set.removeIf((id) => id > 0);
      return workOf(() => {
        for (let id = 1; id < 2000; id++) {
          assert.equal([...set.add(id)].length, 2);
          set.delete(id);
        }
      });
    });
    for (const cost of others) assert.ok(cost < usual * 3, `${cost} against ${usual}`);
  });

  test(`${form.name}: keys chosen against the small form's hash take few probes`, () => {
    const probe = form.make(scattered(300));
    const homeOf = (key) => cellsProbed(probe, [key])[0][0];
    const crowded = [];
    for (let key = 1; crowded.length < 400; key += 3) if (homeOf(key) < 4) crowded.push(key);
    for (const count of [20, 60, 130, 400]) {
      const keys = crowded.slice(0, count);
      const probes = cellsProbed(form.make(keys), keys).map((cells) => cells.length);
      assert.ok(Math.max(...probes) <= 64 && (count <= 64 || probes.reduce((a, b) => a + b) / count < 5), `${probes}`);
    }
  });
}

test("an ordered table grows through the sizes that fill its index", () => {
  const set = new OrderedPrimSet({ element: int32 });
  const capacities = new Set();
  for (let key = 0; key < 400_000; key++) capacities.add(set.add(key).capacity);
  const doubled = Array.from({ length: 17 }, (_, step) => 4 << step);
  assert.deepEqual([...capacities], [...doubled, 3 << 17, 1 << 19]);
});
