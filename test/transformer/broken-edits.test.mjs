// No rewrite is known to make a broken edit, so these tests put one into a file's plan.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import ts from "typescript";
import { COMPILER_VERSION, compile } from "../support/compile.mjs";
import { test } from "../support/test.mjs";

const require = createRequire(import.meta.url);
const planning = require("../../dist/cjs/transformer/emit/plan.js");
const { useCompiler } = require("../../dist/cjs/transformer/compiler.js");
const { verifyPlaces } = require("../../dist/cjs/transformer/native/verify.js");

const SOURCE = `import { type int32, PrimSet } from "primmap";
export const ids = new PrimSet<int32>();
export const count = ids.size;
`;

const lastValueIn = (file) => file.statements[2].declarationList.declarations[0].initializer;

/** Compiles with `text` and then the last value in place of that value. */
function compileWith(text, source = SOURCE) {
  const { planFile } = planning;
  planning.planFile = (file, ...rest) => {
    const plan = planFile(file, ...rest);
    return { ...plan, edits: [...plan.edits, { node: lastValueIn(file), parts: [text, lastValueIn(file)] }] };
  };
  try {
    return compile({ "main.ts": source });
  } finally {
    planning.planFile = planFile;
  }
}

test("an edit with a syntax error stops the build, and names its place", () => {
  assert.match(compileWith("1 + ").outputs["main.js"], /count = 1 \+ exports\.ids\.size/);
  assert.throws(() => compileWith("1 + * "), /main\.ts\(3,22\): error TS95020: .*has a syntax error.*report it/);
});

test("a syntax error of the user's own is reported as that alone", () => {
  assert.deepEqual(compileWith("1 + ", `${SOURCE}let x = (1;`).diagnostics.match(/TS\d+/g), ["TS1005"]);
});

if (COMPILER_VERSION.startsWith("7.")) {
  test("an edit that the compiler parses and an engine would not stops the build", () => {
    const twice = "(() => { let a, a; })() ?? ";
    assert.throws(() => compileWith(twice), /main\.ts: error TS95020: .*output has a syntax error: Identifier 'a'/);
  });
}

test("an edit that would land on other text than its node's stops the build", () => {
  useCompiler(ts);
  const verifyOn = (text) => {
    const file = Object.assign(ts.createSourceFile("main.ts", SOURCE, ts.ScriptTarget.Latest, true), { text });
    verifyPlaces(file, [{ node: lastValueIn(file), parts: ["0"] }]);
  };
  verifyOn(SOURCE);
  assert.throws(() => verifyOn(SOURCE.slice(1)), /main\.ts: error TS95020: .*positions do not match its text/);
  assert.throws(() => verifyOn(`${SOURCE.slice(2)}  `), /main\.ts\(3,\d+\): error TS95020: .*expected 'ids' and found/);
});
