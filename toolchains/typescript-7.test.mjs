import assert from "node:assert/strict";
import { APP, assertRuns, keyIs, tsconfig } from "../test/support/app.mjs";
import { test } from "../test/support/test.mjs";
import { testCompiler } from "./support/compilers.mjs";
import { recipe } from "./support/docs.mjs";
import { install, installRecipe } from "./support/project.mjs";

const { start, follow } = installRecipe("primmap build");

test("the recipe leaves tsc at version 7, and builds the app from the tsconfig that tsc --init writes", () => {
  const folder = start({ ...APP, "tsconfig.json": null });
  assert.match(folder.ok("tsc --version"), /Version 7\./);
  assert.deepEqual(
    folder.list("node_modules/@typescript").filter((name) => /^(typescript6|old)$/.test(name)),
    [],
  );
  folder.ok("tsc --init");
  follow();
  assertRuns(folder, "int32", "node src/main.js");
});

testCompiler("primmap build", start, { build: "primmap build", buildAll: "primmap build" });

test("the recipe for JavaScript builds specialized code, and explain follows an import to it", () => {
  const javaScript = installRecipe("JavaScript projects");
  const folder = javaScript.start();
  assert.equal(javaScript.follow(), "7 0.5\n");
  assert.match(folder.read("dist/main.js"), /PrimMap_int32_float64_alone\$/);
  assert.equal(folder.ok("node src/main.js"), "7 0.5\n");
  const config = tsconfig({ checkJs: true }, { files: ["src/entry.js"] });
  folder.write({ "src/entry.js": `import "./main.js";`, "tsconfig.json": config });
  assert.match(folder.ok("primmap explain"), /^src\/main\.js\(3,16\): specialized/);
});

const ENTRIES = ["vite", "rollup", "esbuild", "webpack"]
  .map((name) => `import ${name} from "primmap/${name}";\n${name}({ inline: false });\n`)
  .join("");

test("TypeScript 7 checks the shipped types under every lib", () => {
  for (const lib of ["ES2020", "ES2022", "ES2025", "ESNext"]) {
    const config = tsconfig({ lib: [lib, "DOM"], skipLibCheck: false });
    start({ ...APP, "src/entries.ts": ENTRIES, "tsconfig.json": config }).ok("tsc --noEmit");
  }
});

test("what TypeScript 7's own tsc emits throws an error that names the remedies", () => {
  const folder = start(APP);
  folder.ok("tsc");
  folder.fails("node dist/main.js", /built without primmap's transformer.*npx primmap init.*kinds as options/);
});

test("with no compiler, or one with no API, build and init print the install line", () => {
  const folder = install([]).write({ ...APP, "tsconfig.json": tsconfig() });
  assert.deepEqual(folder.run("primmap build"), {
    status: 1,
    output: "error TS95012: TypeScript is not installed. Install it with: npm install -D typescript@latest\n",
  });
  assert.match(folder.ok("primmap init"), /npm install -D typescript@latest\n.*Run init again/);
  folder.write({ "node_modules/typescript/package.json": { version: "7.0.2" } });
  folder.fails("primmap build", /TS95012: TypeScript 7\.0\.2 has no API for primmap\. Upgrade it/);
});

test("a project that names @typescript/typescript6 is built by it, and one that only has it by TypeScript 7", () => {
  const only6 = tsconfig({ baseUrl: ".", ignoreDeprecations: "6.0" });
  const folder = install(["typescript", "@typescript/typescript6", "esbuild"]).write({
    ...APP,
    ...recipe("esbuild").files,
    "tsconfig.json": only6,
  });
  for (const command of ["primmap build", "node build.mjs"]) {
    folder.write({ dist: null }).ok(command);
    assertRuns(folder);
  }
  folder
    .write({ "package.json": { type: "module" } })
    .fails("primmap build", /TS5102: Option 'baseUrl' has been removed/);
});

test("a compiler that is too old gets one message, from the command and from the plugin", () => {
  const folder = install(["typescript@5.3", "ts-patch@3"], {
    manifest: { overrides: { typescript: "$typescript" } },
  }).write({
    ...APP,
    "tsconfig.json": tsconfig(),
  });
  const message =
    "error TS95012: primmap needs TypeScript 5.4 or later, but this is 5.3.3. Upgrade the typescript package.\n";
  for (const command of ["primmap build", "tspc"]) assert.equal(folder.fails(command, /TS95012/), message);
});

test("on TypeScript 5.4, build takes -b and --pretty, and replaces the output of plain tsc -b", () => {
  const folder = install(["typescript@5.4"]).write({
    ...APP,
    "tsconfig.app.json": tsconfig(),
    "tsconfig.json": { files: [], references: [{ path: "tsconfig.app.json" }] },
  });
  folder.ok("tsc -b && primmap build -b");
  assertRuns(folder);
  folder
    .write(keyIs("any"))
    .fails("primmap build -p tsconfig.app.json --outDir x --pretty", /Found 3 errors in 2 files/);
});
