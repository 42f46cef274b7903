// What a multimap holds is outside the engine's heap.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { scaled } from "../support/matrix.mjs";
import { test } from "../support/test.mjs";

const COUNT = scaled(10_000_000, 500_000);

test(`${COUNT} values, with two to a key, fit in a heap of 64 MB`, () => {
  const program = `import { subjectOf } from ${JSON.stringify(new URL("subjects.mjs", import.meta.url))};
    const multimap = subjectOf("specialized", "int32", "int32").make();
    for (let n = 0; n < ${COUNT}; n++) multimap.add(n % ${COUNT / 2}, n);
    console.log(JSON.stringify([multimap.size, multimap.valueCount, multimap.get(7)]));`;
  const printed = execFileSync(process.execPath, ["--max-old-space-size=64", "--input-type=module", "-e", program]);
  assert.deepEqual(JSON.parse(printed), [COUNT / 2, COUNT, [7, COUNT / 2 + 7]]);
});
