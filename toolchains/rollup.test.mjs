import { APP, assertMapsSource, assertRuns, tsconfig } from "../test/support/app.mjs";
import { test } from "../test/support/test.mjs";
import { testBundler } from "./support/bundlers.mjs";
import { installRecipe } from "./support/project.mjs";

testBundler("Rollup", installRecipe("Rollup"));

test("Rollup: the plugin works when listed after @rollup/plugin-typescript", () => {
  const packages = ["rollup", "@rollup/plugin-node-resolve", "@rollup/plugin-typescript", "tslib", "typescript@5.4"];
  const { start, follow } = installRecipe("Rollup", { packages });
  const folder = start({ ...APP, "tsconfig.json": tsconfig({ sourceMap: true }) });
  const config = folder
    .read("rollup.config.mjs")
    .replace(`esbuild from "rollup-plugin-esbuild"`, `typescript from "@rollup/plugin-typescript"`)
    .replace("primmap(), esbuild()", "typescript(), primmap()");
  folder.write({ "rollup.config.mjs": config });
  follow();
  assertRuns(folder);
  assertMapsSource(folder);
});
