import assert from "node:assert/strict";
import { scaled } from "../../support/matrix.mjs";
import { repeat } from "../../support/random.mjs";
import { test } from "../../support/test.mjs";
import { kernelWith, traceOf } from "./kernel.mjs";
import { generateKernel } from "./programs.mjs";

/** PRIMMAP_KERNELS asks for a longer run. */
const KERNELS = Number(process.env.PRIMMAP_KERNELS ?? scaled(600, 60));

test("generated kernel functions do the same as they stand and as evaluated, whole or in pieces", () => {
  let cut = 0;
  repeat("kernels", KERNELS, (random, run) => {
    const [body, parts] = generateKernel(random);
    try {
      const kernel = kernelWith(body, { ...parts, tags: "@pieces" });
      const [plain, emitted] = [kernel.plain(), run % 2 === 0 ? kernel.standalone(["run"]) : kernel.inheriting()];
      for (const x of [0, 1, 2.5, "", undefined]) assert.deepEqual(traceOf(emitted, x), traceOf(plain, x));
      if ("$run_1" in emitted) cut++;
    } catch (error) {
      throw new Error(`${error.message}\n${Object.values(parts).join("")}\n${body}`, { cause: error });
    }
  });
  assert.ok(cut > 0 && cut < KERNELS, `${cut} of ${KERNELS} kernels were cut into pieces`);
});
