import assert from "node:assert/strict";
import { ANY_ERROR, APP, assertRuns, keyIs } from "../test/support/app.mjs";
import { test } from "../test/support/test.mjs";
import { recipe } from "./support/docs.mjs";
import { installRecipe } from "./support/project.mjs";
import { appTest, testTestRunner } from "./support/test-runners.mjs";

const COMMON_JS = { manifest: { type: "commonjs" } };

const jest = installRecipe("Jest", COMMON_JS);
const JEST = { files: appTest(""), watch: "jest --watchAll", passed: /Tests: +1 passed/ };
testTestRunner("Jest", jest, JEST);

test("Jest: with a rootDir, the tsconfig is still found from the working folder", () => {
  const folder = jest.start(JEST.files);
  folder.write({ "jest.config.cjs": folder.read("jest.config.cjs").replace("= {", `$& rootDir: "test",`) });
  assert.match(folder.ok(jest.command), JEST.passed);
});

test("Jest: isolatedModules gets a message that names it", () => {
  const folder = jest.start(JEST.files);
  folder.write({ "tsconfig.jest.json": folder.read("tsconfig.jest.json").replace("false", "true") });
  folder.fails(jest.command, /app\.test\.ts\(\d+,\d+\): error TS95014: .*"isolatedModules" to false/);
});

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
