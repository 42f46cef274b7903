// v1/program.js is what the first release made of v1/program.ts, v1/ordered.js what the one that added order and tuples
// made of v1/ordered.ts, and v1/pooled.js what the one that added sequences and text made of v1/pooled.ts. Never
// regenerate them: published libraries hold such code.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { PrimMap } from "primmap";
import { evaluate, load } from "../support/compile.mjs";
import { test } from "../support/test.mjs";

const read = (name) => readFileSync(new URL(`v1/${name}`, import.meta.url), "utf8");
const old = load({ "program.js": read("program.js") }, "program.js");
const rebuilt = evaluate(read("program.ts"));

const range = (size) => Array.from({ length: size }, (_, n) => n);

for (const size of [3, 6000]) {
  test(`code built by the first release runs, on ${size} entries`, () => {
    assert.deepEqual(new Map(old.makeAmounts(size)), new Map(range(size).map((n) => [n + 1, 4])));
    const items = range(size).flatMap((n) => [n, -1 - n, n]);
    assert.deepEqual(new Set(old.distinct(items)), new Set(range(size)));
    const counts = old.tally(items);
    assert.deepEqual([counts.constructor.name, counts.size, counts.get(2), counts.get(-2)], ["Tally", size * 2, 2, 1]);
    assert.deepEqual(
      old.squares(size),
      range(size).map((n) => 2 * n * n),
    );
  });

  test(`code built by the first release and by this one take each other's maps of ${size} entries`, () => {
    for (const maker of [old, rebuilt]) {
      for (const reader of [old, rebuilt])
        assert.equal(reader.totalOf(maker.makeAmounts(size)), 2 * size * (size + 1) + 8 * size);
    }
  });
}

test("containers made by the first release's code have their kinds, and today's members", () => {
  assert.deepEqual(old.others.map(String), rebuilt.others.map(String));
  const amounts = old.makeAmounts(2);
  assert.throws(() => amounts.set(0.5, 1), /PrimMap<int32, float64>\.set: key 0.5 is not an int32/);
  assert.ok(amounts instanceof PrimMap && amounts.clone().equals(rebuilt.makeAmounts(2)));
  assert.deepEqual(amounts.toBytes(), rebuilt.makeAmounts(2).toBytes());
});

for (const size of [3, 6000]) {
  test(`code built by the release that added order and tuples does what it does rebuilt, on ${size} entries`, () => {
    const [then, now] = [load({ "ordered.js": read("ordered.js") }, "ordered.js"), evaluate(read("ordered.ts"))];
    const expected = now.report(now.visit(size));
    assert.equal(expected[0], size * 1.5);
    for (const [maker, reader] of [
      [then, then],
      [then, now],
      [now, then],
    ]) {
      assert.deepEqual(reader.report(maker.visit(size)), expected);
    }
  });
}

for (const size of [3, 6000]) {
  test(`code built by the release that added sequences and text does what it does rebuilt, on ${size} entries`, () => {
    const [then, now] = [load({ "pooled.js": read("pooled.js") }, "pooled.js"), evaluate(read("pooled.ts"))];
    const expected = now.report(now.gather(size));
    assert.deepEqual(expected.slice(0, 3), [size, size, size]);
    for (const [maker, reader] of [
      [then, then],
      [then, now],
      [now, then],
    ]) {
      assert.deepEqual(reader.report(maker.gather(size)), expected);
    }
  });
}
