import assert from "node:assert/strict";
import { scaled } from "../../support/matrix.mjs";
import { repeat } from "../../support/random.mjs";
import { test } from "../../support/test.mjs";
import { kernelWith, traceOf } from "./kernel.mjs";
import { generateKernel } from "./programs.mjs";

/** PRIMMAP_KERNELS asks for a longer run. */
const KERNELS = Number(process.env.PRIMMAP_KERNELS ?? scaled(600, 60));

test("generated kernel functions do the same as they stand and as evaluated", () => {
  repeat("kernels", KERNELS, (random, run) => {
    const [body, parts] = generateKernel(random);
    try {
      const kernel = kernelWith(body, parts);
      const [plain, emitted] = [kernel.plain(), run % 2 === 0 ? kernel.standalone(["run"]) : kernel.inheriting()];
      for (const x of [0, 1, 2.5, "", undefined]) assert.deepEqual(traceOf(emitted, x), traceOf(plain, x));
    } catch (error) {
      throw new Error(`${error.message}\n${Object.values(parts).join("")}\n${body}`, { cause: error });
    }
  });
});
