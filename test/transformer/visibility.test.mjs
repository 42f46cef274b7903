// The checker is asked only about files that can see a container. No way of handing one on may be missed.
import assert from "node:assert/strict";
import ts from "typescript";
import { filesThatSee } from "../../dist/cjs/transformer/analyze/visibility.js";
import { useCompiler } from "../../dist/cjs/transformer/compiler.js";
import { compile, createProgram } from "../support/compile.mjs";
import { test } from "../support/test.mjs";

const IMPORT = `import { type int32, PrimSet } from "primmap";\n`;
const MAKE = "new PrimSet<int32>()";

/** A file that hands on a set, and the expression for it in a file that imports that as `far`. */
const WAYS = {
  "a variable": [`${IMPORT}export const set = ${MAKE};`, "far.set"],
  "an inferred result": [`${IMPORT}export function make() { return ${MAKE}; }`, "far.make()"],
  "a declared result": [`${IMPORT}export function make(): PrimSet<int32> { return ${MAKE}; }`, "far.make()"],
  "a result around a declared one": [
    `${IMPORT}export const make = () => { const size = (): number => 1; return size() ? ${MAKE} : ${MAKE}; };`,
    "far.make()",
  ],
  "a default": [
    `${IMPORT}export function use(set = ${MAKE}): void {}`,
    "(null! as Parameters<typeof far.use>[0] & {})",
  ],
  "a field that the constructor types": [
    `${IMPORT}export class Box { set; constructor() { this.set = ${MAKE}; } }`,
    "new far.Box().set",
  ],
  "a getter": [`${IMPORT}export const box = { get set() { return ${MAKE}; } };`, "far.box.set"],
  "an export list": [`${IMPORT}export { PrimSet as Bag };`, "new far.Bag<boolean>()"],
  "a star": [`export * from "primmap";`, "new far.PrimSet<boolean>()"],
  "a namespace": [`import * as lib from "primmap";\nexport import Bag = lib.PrimSet;`, "new far.Bag<boolean>()"],
  "a require": [`import lib = require("primmap");\nexport const Bag = lib.PrimSet;`, "new far.Bag<boolean>()"],
  "an import type": [`export declare const set: import("primmap").PrimSet<boolean>;`, "far.set"],
  "a global": [`${IMPORT}declare global { var everywhere: PrimSet<int32>; }`, "everywhere"],
};

for (const [way, [source, set]] of Object.entries(WAYS)) {
  test(`a container is seen two files away through ${way}`, () => {
    const { outputs, diagnostics } = compile({
      "source.ts": source,
      "between.ts": `import * as far from "./source.js";\nexport { far };`,
      "main.ts": `import { far } from "./between.js";\nexport const all = [...${set}];`,
    });
    assert.equal(diagnostics, "");
    assert.match(outputs["main.js"], /toArray\$\(/);
  });
}

for (const [how, line] of Object.entries({
  "comments before its specifier": `import * as far from /* "./no.js" */ // from './no.js'\n"./source.js";`,
  "an escape in its specifier": String.raw`import * as far from "./s\u006furce.js";`,
  "a quotation mark after a from before it": `/* from " */ import * as far from "./source.js";`,
  "a call": "const far = null! as Awaited<ReturnType<typeof load>>, load = () => import(`./source.js`);",
})) {
  test(`an import is followed with ${how}`, () => {
    const files = { "source.ts": WAYS["a variable"][0], "main.ts": `${line}\nexport const all = [...far.set];` };
    assert.match(compile(files).outputs["main.js"], /toArray\$\(/);
  });
}

test("a container that stays inside functions with declared results is seen by no other file", () => {
  const program = createProgram({
    "source.ts": `${IMPORT}export function count(): number { return ${MAKE}.size; }
export class Counter { count(): number { return ${MAKE}.size; } }`,
    "main.ts": `import { count } from "./source.js";\nexport const total = count();`,
  });
  useCompiler(ts);
  const library = program.getSourceFiles().filter(({ text }) => text.includes("__primmap"));
  const seers = [...filesThatSee(program, library)].filter((file) => !file.isDeclarationFile);
  assert.deepEqual(
    seers.map(({ fileName }) => fileName.split("/").at(-1)),
    ["source.ts"],
  );
});
