import assert from "node:assert/strict";
import { APP, assertMapsSource, assertRuns, keyIs, tsconfig } from "../test/support/app.mjs";
import { test } from "../test/support/test.mjs";
import { assertImportsText, testBundler } from "./support/bundlers.mjs";
import { installRecipe } from "./support/project.mjs";

const webpack = installRecipe("webpack");
testBundler("webpack", webpack);

test("webpack: the file-system cache follows a type in another file", () => {
  const folder = webpack.start(APP);
  const command = "webpack --mode production --cache-type filesystem";
  folder.ok(command);
  assert.match(folder.ok(command), /cached modules/);
  assertRuns(folder);
  folder.write(keyIs("uint16")).ok(command);
  assertRuns(folder, "uint16");
});

const classic = installRecipe("webpack", { packages: ["webpack", "webpack-cli", "ts-loader@9", "typescript@5.9"] });
const native = installRecipe("webpack", {
  packages: ["webpack", "webpack-cli", "ts-loader", "typescript"],
  nodes: [24],
  // ts-loader 10 drops the source map of any loader before it if the path has a character that a URL escapes.
  folderName: "app",
});
const CUSTOM = `{ getCustomTransformers: (_, current) => ({ before: [require("primmap/transformer")(current())] }) }`;

function withTsLoader({ start }, options, plugins = "[primmap()]") {
  const folder = start({ ...APP, "tsconfig.json": tsconfig({ sourceMap: true }) });
  const config = folder
    .read("webpack.config.cjs")
    .replace(`"esbuild-loader"`, `"ts-loader", options: ${options}`)
    .replace("[primmap()]", plugins);
  return folder.write({ "webpack.config.cjs": config });
}

for (const [version, project, how, options, plugins] of [
  [9, classic, "checking types", "{}"],
  [9, classic, "with transpileOnly", "{ transpileOnly: true }"],
  [9, classic, "with primmap/transformer in place of the plugin", CUSTOM, "[]"],
  [10, native, "checking types", "{}"],
  [10, native, "with transpileOnly", "{ transpileOnly: true }"],
]) {
  test(`webpack: ts-loader ${version} works ${how}`, () => {
    const folder = withTsLoader(project, options, plugins);
    folder.ok("webpack");
    assertRuns(folder);
    assertMapsSource(folder);
  });
}

for (const [version, project] of [
  [9, classic],
  [10, native],
]) {
  test(`webpack: ts-loader ${version} still reports type errors in a file that the plugin compiles`, () => {
    const main = `${APP["src/main.ts"]}export const wrong: number = result;\n`;
    withTsLoader(project, "{}")
      .write({ "src/main.ts": main })
      .fails("webpack", /TS2322/);
  });
}

test("webpack: primmap/transformer under transpileOnly gets a message that names it", () => {
  const options = CUSTOM.replace("{", "{ transpileOnly: true,");
  withTsLoader(classic, options, "[]").fails("webpack", /TS95014: .*Turn off transpileOnly/);
});

test("webpack: custom transformers that the plugin would drop are refused", () => {
  withTsLoader(classic, CUSTOM).fails("webpack", /TS95011: .*getCustomTransformers/);
});

/** On Windows, a request that starts with a slash counts as a path, and is normalized to backslashes. */
const WINDOWS_REQUESTS = `const path = require("node:path");
const { normalize } = path;
path.normalize = (each) => (each.startsWith("/@") ? path.win32.normalize(each) : normalize(each));
require("node:module").syncBuiltinESMExports();`;

test("webpack: a file imported as text is left as it is", () => assertImportsText(webpack));

test("webpack: a project builds in a folder named C#, and where requests are normalized as on Windows", () => {
  const folder = webpack.start({ ...APP, "windows.cjs": WINDOWS_REQUESTS });
  folder.ok("node --require ./windows.cjs node_modules/.bin/webpack");
  assertRuns(folder);
  folder.ok("mkdir 'C#' && mv src tsconfig.json webpack.config.cjs 'C#' && cd 'C#' && webpack");
  assertRuns(folder, "int32", "node 'C#/dist/main.js'");
});

test("webpack: externals for packages leave definitions in the bundle, and wider ones fail the build", () => {
  const withExternals = (pattern) => {
    const folder = webpack.start({ ...APP, "dist/package.json": { type: "commonjs" } });
    const settings = `$& externalsType: "commonjs", externals: [${pattern}],`;
    return folder.write({ "webpack.config.cjs": folder.read("webpack.config.cjs").replace("= {", settings) });
  };
  const folder = withExternals(/^[^./]/);
  folder.ok(webpack.command);
  assert.match(folder.read("dist/main.js"), /require\("primmap"\)/);
  assertRuns(folder);
  withExternals(/^[^.]/).fails(webpack.command, /TS95011: \/@primmap\/.* was made external.* out of externals/);
});
