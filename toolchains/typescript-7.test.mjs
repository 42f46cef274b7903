import assert from "node:assert/strict";
import { APP, assertRuns, keyIs, tsconfig } from "../test/support/app.mjs";
import { test } from "../test/support/test.mjs";
import { testCompiler } from "./support/compilers.mjs";
import { install, installRecipe } from "./support/project.mjs";

/** npm may link `tsc` to the compiler that @typescript/typescript6 brings. */
const TSC = "node node_modules/typescript/bin/tsc";

const { start, follow } = installRecipe("primmap build");

test("the recipe builds the app beside TypeScript 7, from the tsconfig that tsc --init writes", () => {
  const folder = start({ ...APP, "tsconfig.json": null });
  assert.match(folder.ok(`${TSC} --version`), /Version 7\./);
  folder.ok(`${TSC} --init`);
  follow();
  assertRuns(folder, "int32", "node src/main.js");
});

testCompiler("primmap build", start, { build: "primmap build", buildAll: "primmap build" });

const ENTRIES = ["vite", "rollup", "esbuild", "webpack"]
  .map((name) => `import ${name} from "primmap/${name}";\n${name}({ inline: false });\n`)
  .join("");

test("TypeScript 7 checks the shipped types under every lib", () => {
  for (const lib of ["ES2020", "ES2022", "ES2025", "ESNext"]) {
    const config = tsconfig({ lib: [lib, "DOM"], skipLibCheck: false });
    start({ ...APP, "src/entries.ts": ENTRIES, "tsconfig.json": config }).ok(`${TSC} --noEmit`);
  }
});

test("what TypeScript 7's own tsc emits throws an error that names the remedies", () => {
  const folder = start(APP);
  folder.ok(TSC);
  folder.fails("node dist/main.js", /built without primmap's transformer.*npx primmap init.*kinds as options/);
});

test("without the classic compiler, build and init print the install line", () => {
  const folder = install(["typescript"]).write({ ...APP, "tsconfig.json": tsconfig() });
  assert.deepEqual(folder.run("primmap build"), {
    status: 1,
    output:
      "error TS95012: TypeScript 7.1.2 cannot run transformers, so primmap needs @typescript/typescript6. " +
      "Install it with: npm install -D @typescript/typescript6\n",
  });
  assert.match(folder.ok("primmap init"), /npm install -D @typescript\/typescript6\n.*npx primmap build/);
});

test("a compiler that is too old gets one message, from the command and from the plugin", () => {
  const folder = install(["typescript@5.3", "ts-patch@3"], { overrides: { typescript: "$typescript" } }).write({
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
