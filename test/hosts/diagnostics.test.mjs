import assert from "node:assert/strict";
import { Code } from "../../dist/cjs/transformer/diagnostics.js";
import { blocksOf, readDoc } from "../../toolchains/support/docs.mjs";
import { compile } from "../support/compile.mjs";
import { CHECKOUT } from "../support/folder.mjs";
import { linkedProject } from "../support/linked.mjs";
import { sampled } from "../support/matrix.mjs";
import { test } from "../support/test.mjs";

const page = readDoc("diagnostics.md");
const codesIn = (text) => [...new Set(text.match(/(?<=error TS)95\d+/g))];

test("every code has a row and a section in docs/diagnostics.md, and no other has", () => {
  const codes = Object.values(Code).map(String).sort();
  assert.deepEqual(page.match(/(?<=^## TS)\d+/gm), codes);
  assert.deepEqual(page.match(/(?<=^\| \[TS)\d+/gm), codes);
});

function buildWith(config) {
  const main = `import { type int32, PrimSet } from "primmap";\nexport const ids = new PrimSet<int32>();\n`;
  const folder = linkedProject({ "tsconfig.json": config, "main.ts": main });
  return folder.run(`node "${CHECKOUT}node_modules/ts-patch/bin/tspc.js" --skipLibCheck --lib es2020`).output;
}

function diagnosticsOf(text, code) {
  const isLibrary = [Code.needsRuntime, Code.declaresLibrary].includes(Number(code));
  const settings = isLibrary ? { options: { standalone: true }, compilerOptions: { declaration: true } } : {};
  return compile({ "main.ts": text }, settings).diagnostics;
}

const errors = blocksOf(page, "error");
const isSource = ({ language }) => language === "ts";

// Each tsconfig takes a build of its own.
for (const { language, value, text } of [
  ...errors.filter(isSource),
  ...sampled(
    errors.filter((each) => !isSource(each)),
    3,
  ),
]) {
  test(`the sample for TS${value} gives that error`, () => {
    const output = language === "ts" ? diagnosticsOf(text, value) : buildWith(text);
    assert.deepEqual(codesIn(output), [value], output);
  });
}

for (const { value, text } of blocksOf(page, "fix")) {
  test(`the remedy for TS${value} compiles`, () => assert.equal(diagnosticsOf(text, value), ""));
}
