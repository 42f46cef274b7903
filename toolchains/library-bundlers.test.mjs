import assert from "node:assert/strict";
import { APP, assertMapsSource, assertRuns, tsconfig } from "../test/support/app.mjs";
import { test } from "../test/support/test.mjs";
import { testBuilds } from "./support/bundlers.mjs";
import { installRecipe } from "./support/project.mjs";

const tsdown = installRecipe("tsdown", { nodes: [24] });
testBuilds("tsup", installRecipe("tsup", { nodes: [24] }), { watch: "--watch src" });
testBuilds("tsdown", tsdown);

test("tsdown: isolatedDeclarations still sees the types of a compiled file", () => {
  const folder = tsdown.start({ ...APP, "tsconfig.json": tsconfig({ declaration: true, isolatedDeclarations: true }) });
  folder.ok(`${tsdown.command} --dts`);
  assertRuns(folder);
  assertMapsSource(folder);
  assert.match(folder.read("dist/main.d.ts"), /const result: string/);
});
