import assert from "node:assert/strict";
import { CONDITIONAL_KEY } from "../test/support/app.mjs";
import { test } from "../test/support/test.mjs";
import { installRecipe } from "./support/project.mjs";
import { appTest, GOT_UINT16, testTestRunner } from "./support/test-runners.mjs";
import { settle } from "./support/watching.mjs";

const files = appTest(`import { expect, test } from "vitest";\n`);
const passed = /Tests +1 passed/;

/** src/made.ts constructs whatever class src/class.ts exports, so it needs compiling only once that is a container. */
const INDIRECT = {
  "src/class.ts": "export const Made = Set;\n",
  "src/made.ts": `import { Made } from "./class.js";\nexport const made = new Made<boolean>();\n`,
  "test/made.test.ts": `import { test } from "vitest";
import { made } from "../src/made.js";
test("it is made", () => console.log("made " + String(made)));\n`,
};

for (const [label, vitest, cacheFlag] of [
  ["Vitest 5", installRecipe("Vitest", { nodes: [24] }), ""],
  ["Vitest 4", installRecipe("Vitest", { packages: ["vitest@4", "typescript"] }), "--experimental.fsModuleCache"],
]) {
  testTestRunner(label, vitest, { files, watch: "vitest --watch", passed });

  test(`${label}: a type comes by the "node" condition, as it does for tsc`, () => {
    vitest.start({ ...files, ...CONDITIONAL_KEY }).fails(vitest.command, GOT_UINT16);
  });

  test(`${label}: a file with no container comes from the cache, until a type in another file gives it one`, async () => {
    const folder = vitest.start(INDIRECT);
    const run = `DEBUG=vitest:cache:fs vitest run ${cacheFlag}`;
    assert.match(folder.ok(run), /made \[object Set\]/);
    await folder.during(run.replace("run", "--watch"), async (printed) => {
      await printed(/\[read\] .*src\/made\.ts is cached/);
      await printed(passed);
      await settle();
      folder.write({ "src/class.ts": `export { PrimSet as Made } from "primmap";\n` });
      await printed(/made PrimSet<boolean>/);
    });
    assert.match(folder.ok(run), /made PrimSet<boolean>/);
  });
}
