import assert from "node:assert/strict";
import { APP, assertMapsSource, assertRuns, tsconfig } from "../test/support/app.mjs";
import { test } from "../test/support/test.mjs";
import { testBuilds } from "./support/bundlers.mjs";
import { assertImportsOnlyPackage, MADE_EXTERNAL, startEdited, testRollupExternals } from "./support/externals.mjs";
import { installRecipe } from "./support/project.mjs";

const tsdown = installRecipe("tsdown", { nodes: [24] });
const tsup = installRecipe("tsup", { nodes: [24] });
testBuilds("tsup", tsup, { watch: "--watch src" });
testBuilds("tsdown", tsdown);
testRollupExternals("tsdown", tsdown, "tsdown.config.ts", (external) => `deps: { neverBundle: ${external} }`);

test("tsup: an external pattern that matches a definition fails the build, and the message's remedy works", () => {
  const start = (settings) =>
    startEdited(tsup, "tsup.config.ts", "entry:", `external: [/primmap/], ${settings} entry:`);
  const [remedy] = /noExternal: \[.*?\]/.exec(start("").fails(tsup.command, MADE_EXTERNAL));
  assertImportsOnlyPackage(start(`${remedy},`), tsup.command);
});

test("tsdown: isolatedDeclarations still sees the types of a compiled file", () => {
  const folder = tsdown.start({ ...APP, "tsconfig.json": tsconfig({ declaration: true, isolatedDeclarations: true }) });
  folder.ok(`${tsdown.command} --dts`);
  assertRuns(folder);
  assertMapsSource(folder);
  assert.match(folder.read("dist/main.d.ts"), /const result: string/);
});
