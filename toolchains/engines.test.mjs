import assert from "node:assert/strict";
import { APP, assertRuns, resultFor, tsconfig } from "../test/support/app.mjs";
import { test } from "../test/support/test.mjs";
import { recipe } from "./support/docs.mjs";
import { install, lazy } from "./support/project.mjs";
import { BUN, DENO, nodeAt } from "./support/runtimes.mjs";

const NODES = [20, 22, 24, 26];

const BOTH_FORMATS = `import { createRequire } from "node:module";
import * as imported from "primmap";

const required = createRequire(import.meta.url)("primmap");
const set = new imported.PrimSet([1, 2], { element: required.int32 });
let error;
try {
  for (const item of set) set.add(item + 10);
} catch (thrown) {
  error = thrown;
}
console.log(
  set instanceof required.PrimSet,
  error instanceof required.ConcurrentModificationError,
  error instanceof imported.ConcurrentModificationError,
  Object.keys(required).every((name) => required[name] === imported[name]),
);
`;

const project = lazy(() => {
  const folder = install(["typescript@6", "bun", "deno"], { nodes: NODES });
  folder.write({
    ...APP,
    ...recipe("With no transformer").files,
    "tsconfig.json": tsconfig(),
    "both.mjs": BOTH_FORMATS,
  });
  folder.ok("node node_modules/.bin/primmap build");
  return folder;
});

for (const major of NODES) {
  test(`Node ${major} builds and runs the app, and import and require agree on classes`, () => {
    const node = nodeAt(major);
    assert.match(project().ok(`${node} --version`), new RegExp(`^v${major}\\.`));
    project().write({ dist: null }).ok(`${node} node_modules/.bin/primmap build`);
    assertRuns(project(), "int32", `${node} dist/main.js`);
    assert.equal(project().ok(`${node} both.mjs`), "true true true true\n");
  });
}

for (const [name, run] of [
  ["Bun", `${BUN} --no-install`],
  ["Deno", `${DENO} run --cached-only --allow-read`],
]) {
  test(`${name} runs the built app and the explicit form's source, and import and require agree on classes`, () => {
    assert.equal(project().ok(`${run} dist/main.js`), `${resultFor("int32")}\n`);
    assert.equal(project().ok(`${run} explicit.ts`), "0.5\n");
    assert.equal(project().ok(`${run} both.mjs`), "true true true true\n");
  });
}
