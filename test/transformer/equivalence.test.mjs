import assert from "node:assert/strict";
import { compile, load } from "../support/compile.mjs";
import { scattered } from "../support/samples.mjs";
import { test } from "../support/test.mjs";
import { generateProgram, PRELUDE } from "./programs.mjs";

const FIRST_SEED = Number(process.env.PRIMMAP_SEED ?? 1);
const PROGRAMS = 120;

/** The engine words its own errors after the source text, which a rewrite changes. */
const describe = (error) => (/^Prim|boom/.test(error.message) ? `${error.name}: ${error.message}` : error.name);

for (const [batch, target] of ["es2020", "esnext"].entries()) {
  test(`generated programs do the same with rewrites on and off, for ${target}`, async () => {
    const seeds = Array.from({ length: PROGRAMS }, (_, index) => FIRST_SEED * 1000 + batch * PROGRAMS + index);
    const sources = seeds.map((seed) => {
      const draws = scattered(50_000, Math.imul(seed, 0x9e3779b1));
      return generateProgram((limit) => (draws.pop() >>> 4) % limit);
    });
    const files = { "main.ts": `// @ts-nocheck\n${PRELUDE}\nexport const programs = [${sources.join(",\n")}];` };
    const [on, off] = [true, false].map((inline) =>
      compile(files, { compilerOptions: { target }, options: { inline } }),
    );
    assert.equal(on.diagnostics, "");
    for (const mark of ["$getOr(", "$getPresent(", "$load(", "entries$(", "forEach$("].map((call) =>
      call[0] === "$" ? `).${call}` : call,
    )) {
      assert.ok(on.outputs["main.js"].includes(mark) && !off.outputs["main.js"].includes(mark), mark);
    }
    const [rewritten, plain] = [on, off].map(({ outputs }) => load(outputs, "main.js", { describe }));
    for (const [index, seed] of seeds.entries()) {
      for (let receiver = 0; receiver < plain.receivers.length; receiver++) {
        for (const pair of [
          [receiver, -1],
          [0, receiver],
          [receiver, 0],
        ]) {
          const expected = await plain.run(plain.programs[index], ...pair);
          const actual = await rewritten.run(rewritten.programs[index], ...pair);
          assert.deepEqual(
            actual,
            expected,
            `PRIMMAP_SEED=${FIRST_SEED}, program ${seed}, receivers ${pair}:\n${sources[index]}`,
          );
        }
      }
    }
  });
}
