// What a heap holds is outside the engine's heap.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { scaled } from "../support/matrix.mjs";
import { test } from "../support/test.mjs";

const COUNT = scaled(10_000_000, 500_000);

test(`${COUNT} entries of each heap fit in an engine's heap of 64 MB`, () => {
  const program = `import { formsOf } from ${JSON.stringify(new URL("subjects.mjs", import.meta.url))};
    const ends = ["PrimHeap", "IndexedPrimHeap"].map((container) => {
      const [, { make, add }] = formsOf(container, ["int32", "float64"]);
      const heap = make();
      for (let n = 0; n < ${COUNT}; n++) heap[add](n, n === 7 ? -1 : n + 0.5);
      return [heap.size, heap.pop(), heap.peekPriority()];
    });
    console.log(JSON.stringify(ends));`;
  const printed = execFileSync(process.execPath, ["--max-old-space-size=64", "--input-type=module", "-e", program]);
  assert.deepEqual(JSON.parse(printed), Array(2).fill([COUNT, 7, 0.5]));
});
