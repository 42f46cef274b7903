// The types of `text` and `sequence`, and how compiled code gets at their values.
import assert from "node:assert/strict";
import { buildSync } from "esbuild";
import { compile, evaluate, load } from "../support/compile.mjs";
import { test } from "../support/test.mjs";

const IMPORT = `import { OrderedPrimSet, PrimList, PrimMap, PrimSet } from "primmap";
import type { int32, int53, sequence, text } from "primmap";\n`;

const errorsIn = (source) => compile({ "main.ts": IMPORT + source }).diagnostics;

test("an item of the wrong kind, or such a kind that is not a key, is a compile error with a remedy", () => {
  const refusals = {
    "new PrimSet<sequence<int32 | null>>()": /TS95030: .*null as an item of a sequence/,
    "new PrimSet<text | null>()": /TS95030: .*cannot be null/,
    "new PrimMap<int32, text>()": /TS95030: .*write string/,
    "new PrimMap<int32, sequence<int32>>()": /TS95030: .*plain array type/,
    "new PrimList<text>()": /TS95030: .*Use an Array/,
    "new PrimSet<text | int32>()": /TS95004/,
  };
  const errors = errorsIn(Object.keys(refusals).join(";\n"));
  for (const message of Object.values(refusals)) assert.match(errors, message);
});

test("the types take plain strings, arrays and typed arrays, and tell the kinds apart", () => {
  const errors = errorsIn(`const rows = new OrderedPrimSet<sequence<int32>>([[1], new Int32Array(2)]);
    const ids = new PrimMap<sequence<int53>, int32>([[new Float64Array(1), 1]]);
    ids.getOrInsert(new Uint8Array(3), rows.intern([1, 2] as number[]) + rows.indexOf(new Int32Array(1)));
    const held: [Set<readonly number[]>, Map<readonly number[], number>, (readonly number[])[]] = [rows, ids, rows.toArray()];
    const words = new PrimMap<text, int32>().set("a" as string, 1);
    const plain: [Map<string, number>, string[]] = [words, words.toArrays().keys];
    // @ts-expect-error
    const references: PrimMap<string, int32> = words;
    // @ts-expect-error
    const wider: PrimSet<sequence<int53>> = rows;
    // @ts-expect-error
    rows.add("12");
    // @ts-expect-error
    words.get(new Uint8Array(1));
    // @ts-expect-error
    for (const row of rows) row[0] = 1;`);
  assert.equal(errors, "");
});

test("a plain string or array type stays a reference, and a brand keeps its kind", () => {
  const { labels } = evaluate(`${IMPORT}type Word = text & { brand?: "word" };
    export const labels = [new PrimSet<string>(), new PrimSet<int32[]>(), new PrimSet<Word>(), new PrimSet<sequence<number>>()]
      .map((set) => String(set).slice(8, -7));`);
  assert.deepEqual(labels, ["reference", "reference", "text", "sequence<float64>"]);
});

const WORK = `export const shown = String(new PrimSet<text>(["a"])) + String(new PrimSet<sequence<int53>>([[1]]));`;
const SHOWN = `PrimSet<text>(1) { "a" }PrimSet<sequence<int53>>(1) { [1] }`;
const TYPES = `import type { int53, sequence, text } from "primmap";\n`;

test("the kinds come from the module that the class does, if it has the library's, and else from primmap", () => {
  const barrels = {
    'export * from "primmap";': false,
    'export { PrimSet } from "primmap";': true,
    'export * from "primmap"; export const text = 1, sequence = 2;': true,
  };
  for (const [barrel, isDirect] of Object.entries(barrels)) {
    const main = `${TYPES}import { PrimSet } from "./barrel.js";\n${WORK}`;
    const { outputs, diagnostics } = compile({ "main.ts": main, "barrel.ts": barrel });
    assert.equal(diagnostics, "");
    assert.equal(outputs["main.js"].includes('require("primmap")'), isDirect);
    assert.equal(load(outputs, "main.js").shown, SHOWN);
  }
});

test("a file that requires gets no import, and a script that cannot load a module is told so", () => {
  const source = `${TYPES}import p = require("primmap");\nconst { PrimSet } = p;\n${WORK}`;
  const { outputs } = compile({ "main.cts": source });
  assert.match(outputs["main.cjs"], /\(PrimSet, require\("primmap"\)\.text\)/);
  assert.equal(load(outputs, "main.cjs").shown, SHOWN);
  const script = `declare const p: typeof import("primmap");\nnew p.PrimSet<import("primmap").text>();`;
  const { diagnostics } = compile({ "main.ts": script }, { compilerOptions: { moduleDetection: "legacy" } });
  assert.match(diagnostics, /text must be imported, and this file is not a module/);
});

/** A program as a minified bundle, and its exports. `edit` changes the compiler's output first. */
function bundle(source, edit = (code) => code) {
  const compilerOptions = { module: "esnext", moduleResolution: "bundler" };
  const contents = edit(compile({ "main.ts": IMPORT + source }, { compilerOptions }).outputs["main.js"]);
  const settings = { stdin: { contents, resolveDir: "." }, bundle: true, minify: true, write: false };
  const [{ text }] = buildSync({ ...settings, globalName: "app" }).outputFiles;
  return { text, ...new Function(`${text}; return app;`)() };
}

test("a bundle has their code only if it uses them, and then runs on any release", () => {
  assert.doesNotMatch(bundle("export const map = new PrimMap<string, int32>();").text, /hashRun|firstRefused/);
  assert.equal(bundle(WORK).shown, SHOWN);
  assert.equal(bundle(WORK, (code) => code.replaceAll(/kernel: "\w+"/g, 'kernel: "other"')).shown, SHOWN);
});

test("a kind from another copy of primmap is refused by name", () => {
  const foreign = (code) => code.replace("kinds$.text", '{ name: "text" }');
  assert.throws(() => bundle(WORK, foreign), /PrimSet and text come from two copies of primmap/);
});
