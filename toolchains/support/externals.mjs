// A bundle that leaves out its packages must still hold the definitions that the plugin generates.
import assert from "node:assert/strict";
import { APP, assertRuns } from "../../test/support/app.mjs";
import { test } from "../../test/support/test.mjs";

export const MADE_EXTERNAL = /TS95011: \S*\/@primmap\/\S* was made external.*List primmap\(\) ahead of the plugin/;

/** Starts the app, with `from` replaced by `to` in the recipe's file called `name`. */
export function startEdited({ start }, name, from, to) {
  const folder = start(APP);
  assert.ok(folder.read(name).includes(from));
  return folder.write({ [name]: folder.read(name).replace(from, () => to) });
}

export function assertImportsOnlyPackage(folder, command) {
  folder.ok(command);
  assert.match(folder.read("dist/main.js"), /from ["']primmap["']/);
  assertRuns(folder);
}

const ROLLUP_PLUGIN = `{
  name: "external",
  enforce: "pre",
  resolveId: { order: "pre", handler: (id) => (id === "primmap" || id.startsWith("/@") ? false : null) },
}`;

/** For Rollup and the tools that take its plugins. `settings(external)` is the text that gives the tool that option. */
export function testRollupExternals(label, project, name, settings) {
  const start = (external, plugin = "") =>
    startEdited(project, name, "plugins: [", `${settings(external)}, plugins: [${plugin}`);

  test(`${label}: definitions are bundled though a pattern or a function in external matches them`, () => {
    const outsideSources = `(id) => !id.startsWith(".") && !id.includes("src/")`;
    for (const external of [String.raw`[/^(?!src\/)[^./]/, /primmap\/\w{8}/]`, outsideSources]) {
      assertImportsOnlyPackage(start(external), project.command);
    }
  });

  test(`${label}: a plugin that makes a definition external fails the build, unless it comes after primmap`, () => {
    const folder = start("[]", `${ROLLUP_PLUGIN}, `);
    folder.fails(project.command, MADE_EXTERNAL);
    const after = folder.read(name).replace(`${ROLLUP_PLUGIN}, `, "").replace("primmap()", `$&, ${ROLLUP_PLUGIN}`);
    assertImportsOnlyPackage(folder.write({ [name]: after }), project.command);
  });
}

const ESBUILD_PLUGIN = `{
  name: "external",
  setup: (build) => build.onResolve({ filter: /primmap\\/[0-9a-f]{8}/ }, ({ path }) => ({ path, external: true })),
}`;

/** For esbuild and `Bun.build`. */
export function testEsbuildExternals(label, project) {
  const start = (to) => startEdited(project, "build.mjs", "plugins: [", to);

  test(`${label}: definitions are bundled though packages and absolute paths are external`, () =>
    assertImportsOnlyPackage(start(`packages: "external", external: ["/@*"], plugins: [`), project.command));

  test(`${label}: an earlier plugin that makes a definition external fails the build`, () => {
    start(`plugins: [${ESBUILD_PLUGIN}, `).fails(project.command, MADE_EXTERNAL);
  });
}
