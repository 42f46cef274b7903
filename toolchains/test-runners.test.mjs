import assert from "node:assert/strict";
import { ANY_ERROR, APP, assertRuns, CONDITIONAL_KEY, keyIs, resultFor } from "../test/support/app.mjs";
import { test } from "../test/support/test.mjs";
import { recipe } from "./support/docs.mjs";
import { installRecipe } from "./support/project.mjs";
import { settle } from "./support/watching.mjs";

const COMMON_JS = { manifest: { type: "commonjs" } };

/** A test that passes while the key is an int32. It is outside the tsconfig's `include`, as tests often are. */
function appTest(imports) {
  const text = `${imports}import { type int32, PrimSet } from "primmap";
import { result } from "../src/main.js";

test("the app works", () => {
  expect(new PrimSet<int32>([1, 1]).size).toBe(1);
  if (result !== ${JSON.stringify(resultFor("int32"))}) throw new Error("got " + result);
});
`;
  return { ...APP, "src/main.ts": APP["src/main.ts"].replace("console.log(result);", ""), "test/app.test.ts": text };
}

const GOT_UINT16 = /got PrimMap<uint16, float64> 2250/;

for (const [label, runner, files, watch, passed] of [
  [
    "Vitest",
    installRecipe("Vitest"),
    appTest(`import { expect, test } from "vitest";\n`),
    "vitest --watch",
    /Tests +1 passed/,
  ],
  ["Jest", installRecipe("Jest", COMMON_JS), appTest(""), "jest --watchAll", /Tests: +1 passed/],
]) {
  test(`${label}: tests run, and a later run follows a type in another file`, () => {
    const folder = runner.start(files);
    assert.match(runner.follow(), passed);
    folder.write(keyIs("uint16")).fails(runner.command, GOT_UINT16);
    folder.write(keyIs("any")).fails(runner.command, ANY_ERROR);
  });

  if (label === "Vitest") {
    test(`${label}: a type comes by the "node" condition, as it does for tsc`, () => {
      runner.start({ ...files, ...CONDITIONAL_KEY }).fails(runner.command, GOT_UINT16);
    });
  }

  test(`${label}: watch mode follows a type in another file`, () => {
    const folder = runner.start(files);
    return folder.during(watch, async (printed) => {
      await printed(passed);
      await settle();
      folder.write(keyIs("uint16"));
      await printed(GOT_UINT16);
    });
  });

  if (label !== "Jest") continue;
  test("Jest: with a rootDir, the tsconfig is still found from the working folder", () => {
    const folder = runner.start(files);
    folder.write({ "jest.config.cjs": folder.read("jest.config.cjs").replace("= {", `$& rootDir: "test",`) });
    assert.match(folder.ok(runner.command), passed);
  });

  test("Jest: isolatedModules gets a message that names it", () => {
    const folder = runner.start(files);
    folder.write({ "tsconfig.jest.json": folder.read("tsconfig.jest.json").replace("false", "true") });
    folder.fails(runner.command, /app\.test\.ts\(\d+,\d+\): error TS95014: .*"isolatedModules" to false/);
  });
}

const tsNode = installRecipe("ts-node", COMMON_JS);

test("ts-node: the app runs, and a diagnostic stops it", () => {
  const folder = tsNode.start(APP);
  assertRuns(folder, "int32", tsNode.command);
  folder.write(keyIs("any")).fails(tsNode.command, ANY_ERROR);
});

test("ts-node: -T gets a message that names it, and still runs the explicit form", () => {
  const folder = tsNode.start({ ...APP, "src/explicit.ts": recipe("With no transformer").files["explicit.ts"] });
  folder.fails("ts-node -T src/main.ts", /main\.ts\(\d+,\d+\): error TS95014: .*ts-node's -T/);
  assert.equal(folder.ok("ts-node -T src/explicit.ts"), "0.5\n");
});

test("a script that calls the compiler API builds the app, and throws on a diagnostic", () => {
  const { start, follow, command } = installRecipe("The compiler API");
  const folder = start(APP);
  follow();
  assertRuns(folder);
  folder.write(keyIs("any")).fails(command, ANY_ERROR);
});

test("Jest and ts-node run on TypeScript 5.4", () => {
  const packages = ["jest", "ts-jest", "@types/jest", "ts-node", "ts-patch@3", "typescript@5.4"];
  const { start, follow } = installRecipe("Jest", { packages, ...COMMON_JS });
  const folder = start(appTest(""));
  folder.write({ "tsconfig.jest.json": folder.read("tsconfig.jest.json").replace("bundler", "node10") });
  assert.match(follow(), /Tests: +1 passed/);
  assertRuns(start({ ...APP, ...recipe("ts-node").files }), "int32", tsNode.command);
});
