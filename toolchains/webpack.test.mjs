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

const classic = installRecipe("webpack", { packages: ["webpack", "webpack-cli", "ts-loader", "typescript@5.9"] });
const CUSTOM = `{ getCustomTransformers: (_, current) => ({ before: [require("primmap/transformer")(current())] }) }`;

function withTsLoader(options, plugins = "[primmap()]") {
  const folder = classic.start({ ...APP, "tsconfig.json": tsconfig({ sourceMap: true }) });
  const config = folder
    .read("webpack.config.cjs")
    .replace(`"esbuild-loader"`, `"ts-loader", options: ${options}`)
    .replace("[primmap()]", plugins);
  return folder.write({ "webpack.config.cjs": config });
}

for (const [how, options, plugins] of [
  ["checking types", "{}"],
  ["with transpileOnly", "{ transpileOnly: true }"],
  ["with primmap/transformer in place of the plugin", CUSTOM, "[]"],
]) {
  test(`webpack: ts-loader works ${how}`, () => {
    const folder = withTsLoader(options, plugins);
    folder.ok("webpack");
    assertRuns(folder);
    assertMapsSource(folder);
  });
}

test("webpack: ts-loader still reports type errors in a file that the plugin compiles", () => {
  const main = `${APP["src/main.ts"]}export const wrong: number = result;\n`;
  withTsLoader("{}")
    .write({ "src/main.ts": main })
    .fails("webpack", /TS2322/);
});

test("webpack: primmap/transformer under transpileOnly gets a message that names it", () => {
  const options = CUSTOM.replace("{", "{ transpileOnly: true,");
  withTsLoader(options, "[]").fails("webpack", /TS95014: .*Turn off transpileOnly/);
});

test("webpack: custom transformers that the plugin would drop are refused", () => {
  withTsLoader(CUSTOM).fails("webpack", /TS95011: .*getCustomTransformers/);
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
