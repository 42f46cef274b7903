import assert from "node:assert/strict";
import { formsOf } from "../support/forms.mjs";
import { sampleOf } from "../support/samples.mjs";
import { test } from "../support/test.mjs";

/** Runs `body` while the `nth` new Int32Array from now fails, as it would with no memory left. */
function withFailingAllocation(nth, body) {
  const Real = Int32Array;
  let left = nth;
  globalThis.Int32Array = new Proxy(Real, {
    construct(target, args) {
      if (--left === 0) throw new RangeError("Array buffer allocation failed");
      return new target(...args);
    },
  });
  try {
    return body();
  } finally {
    globalThis.Int32Array = Real;
  }
}

for (const form of formsOf("PrimMap", [
  ["int64", "float64 | null"],
  ["reference", "float64 | null"],
])) {
  const { near } = sampleOf(form.kinds[0]);

  test(`${form.name}: a failed allocation in mid-growth leaves every entry in place`, () => {
    const map = form.make();
    for (let n = 0; n < 1000 || map.size < map.capacity; n++) map.set(near(n), n);
    const entries = [...map];
    const more = Array.from({ length: 3 }, (_, n) => [near(-1 - n), 0]);
    const growths = [() => map.set(near(-1), 0), () => map.addValue(near(-1), 1), () => map.ensureCapacity(1e5)];
    for (const nth of [1, 2]) {
      for (const grow of growths) {
        const message = /cannot hold \d+ entries: out of memory \(Array buffer allocation failed\)/;
        withFailingAllocation(nth, () => assert.throws(grow, { name: "RangeError", message }));
        assert.deepEqual([...map], entries);
      }
    }
    assert.equal(map.setAll(more).size, entries.length + 3);
  });

  test(`${form.name}: a request past the largest size is refused before any allocation`, () => {
    const map = form.make([[near(1), 1]]);
    const most = form.kinds[0] === "reference" ? 2 ** 24 : 805_306_368;
    withFailingAllocation(1, () => {
      assert.throws(() => map.ensureCapacity(most + 1), {
        name: "RangeError",
        message: new RegExp(`the most is ${most}$`),
      });
    });
    assert.equal(map.get(near(1)), 1);
  });
}

for (const form of formsOf("PrimMap", [["int32", "float64"]])) {
  test(`${form.name}: an empty map allocates no buffer`, () => {
    form.make();
    withFailingAllocation(1, () => {
      const map = form.make();
      assert.deepEqual(
        [map.get(0), map.delete(1), map.byteLength, map.capacity, [...map]],
        [undefined, false, 0, 0, []],
      );
    });
  });
}
