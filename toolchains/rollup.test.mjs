import { APP, assertMapsSource, assertRuns, tsconfig } from "../test/support/app.mjs";
import { test } from "../test/support/test.mjs";
import { testBundler } from "./support/bundlers.mjs";
import { recipe } from "./support/docs.mjs";
import { testRollupExternals } from "./support/externals.mjs";
import { installRecipe } from "./support/project.mjs";

const FOR_4 = ["rollup@4", "@rollup/plugin-node-resolve"];

/** The recipe's config with another plugin, called `compiler`, for the rest of the TypeScript. */
function configWith(name, plugins) {
  const config = recipe("Rollup")
    .files["rollup.config.mjs"].replace(`swc from "@rollup/plugin-swc"`, `compiler from "${name}"`)
    .replace(/plugins: .*\],/s, `plugins: [${plugins}, nodeResolve()],`);
  return { "rollup.config.mjs": config };
}

const rollup4 = installRecipe("Rollup", { packages: [...FOR_4, "rollup-plugin-esbuild", "esbuild", "typescript"] });
const withEsbuild = configWith("rollup-plugin-esbuild", "primmap(), compiler()");

for (const [label, project] of [
  ["Rollup 5", installRecipe("Rollup", { nodes: [24] })],
  ["Rollup 4", { ...rollup4, start: (files) => rollup4.start({ ...withEsbuild, ...files }) }],
]) {
  testBundler(label, project);
  testRollupExternals(label, project, "rollup.config.mjs", (external) => `external: ${external}`);
}

test("Rollup 4: the plugin works when listed after @rollup/plugin-typescript", () => {
  const packages = [...FOR_4, "@rollup/plugin-typescript", "tslib", "typescript@5.4"];
  const { start, follow } = installRecipe("Rollup", { packages });
  const folder = start({
    ...APP,
    ...configWith("@rollup/plugin-typescript", "compiler(), primmap()"),
    "tsconfig.json": tsconfig({ sourceMap: true }),
  });
  follow();
  assertRuns(folder);
  assertMapsSource(folder);
});
