import assert from "node:assert/strict";
import { APP, assertRuns, keyIs } from "../test/support/app.mjs";
import { test } from "../test/support/test.mjs";
import { testBundler } from "./support/bundlers.mjs";
import { testEsbuildExternals } from "./support/externals.mjs";
import { installRecipe } from "./support/project.mjs";
import {
  appTests,
  assertRestarts,
  assertRunsCommonJs,
  assertTakesConfig,
  COMMON_JS,
  testCache,
  testRunner,
} from "./support/runners.mjs";

const { start, command } = installRecipe("Bun");
const run = `${command.replace(" src/main.ts", "")} --no-install`;

testRunner("Bun", start, run);
testCache("Bun", start, run);

const bunBuild = installRecipe("Bun.build");
testBundler("Bun.build", bunBuild, { watch: null, column: "\\d+" });
testEsbuildExternals("Bun.build", bunBuild);

test("Bun: a Worker runs with the preload option, and without it the error names that option", () => {
  const folder = start(APP);
  assertRuns(folder, "int32", `${run} src/start-worker.ts`);
  const threads = `import { Worker } from "node:worker_threads";\n${folder.read("src/start-worker.ts")}`;
  assertRuns(folder.write({ "src/threads.ts": threads }), "int32", `${run} src/threads.ts`);
  folder.write({ "src/threads.ts": threads.replace(/, { preload.*}/, "") });
  folder.fails(`${run} src/threads.ts`, /TypeError: .*has no kinds.*Worker the option { preload: \["primmap\/bun"\] }/);
});

test("Bun: the output of bun build throws an error that names the plugin", () => {
  const folder = start(APP);
  folder.ok("bun build src/main.ts --outdir dist");
  folder.fails(`${run} dist/main.js`, /TypeError: .*has no kinds.*Bun\.build with the plugin "primmap\/bun-build"/);
});

test("Bun: --preload needs no bunfig.toml, and primmap/register names it", () => {
  const folder = start({ ...APP, "bunfig.toml": null });
  assertRuns(folder, "int32", `${run} --preload primmap/bun src/main.ts`);
  folder.fails(`${run} --preload primmap/register src/main.ts`, /TS95016: .*preload primmap\/bun/);
});

test("Bun: bun test runs with its globals, and follows a type in another file", () => {
  const folder = start(appTests(""));
  assert.match(folder.ok("bun test"), /2 pass/);
  folder.write(keyIs("uint16")).fails("bun test", /got PrimMap<uint16, float64>[\s\S]*a\.test\.ts:6:/);
});

test("Bun: CommonJS is required and imported", () => assertRunsCommonJs(start(COMMON_JS), run));

test("Bun: --tsconfig-override gives a compiled file its kinds and its sort of decorators", () =>
  assertTakesConfig(start, (flags) => `${run} ${flags}`, "--tsconfig-override"));

test("Bun: a compiled file may be imported by an alias, and keeps JSX, defines and __dirname", () => {
  const folder = start({
    "tsconfig.json": { compilerOptions: { jsx: "react", jsxFactory: "h", paths: { "@/*": ["./src/*"] } } },
    "src/main.ts": `import "@/view";`,
    "src/view.tsx": `import { PrimSet } from "primmap";
const h = (tag: string, { size }: { size: number }) => tag + size;
console.log(<p size={new PrimSet<boolean>([true]).size} />, DEFINED, __dirname.endsWith("src"));`,
  });
  assert.equal(folder.ok(`${run} --define DEFINED=7 src/main.ts`), "p1 7 true\n");
});

for (const flag of ["--watch", "--hot"]) {
  test(`Bun: ${flag} follows a type in another file`, () => assertRestarts(start(APP), `${run} ${flag} src/main.ts`));
}
