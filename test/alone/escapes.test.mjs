// Which containers stand alone, how the others escape, and what becomes of the file's imports.
import assert from "node:assert/strict";
import { compile, evaluate, load } from "../support/compile.mjs";
import { linkedProject, PRIMMAP } from "../support/linked.mjs";
import { test } from "../support/test.mjs";

const IMPORT = 'import { float64, int32, nullable, PrimList, PrimMap, PrimSet, reference } from "primmap";\n';
const MAP = "new PrimMap<int32, int32>()";
const local = (body) => `export function f(use: any, ids: number[]) { const m = ${MAP}; ${body} }`;

const STANDALONE = [
  "export const f = () => new PrimSet<int32>({ maxLoad: 0.5 }).size;",
  local("m.set(1, 2).set(3, 4); ids.length > 0 && m.set(5, 6); return m.get(1)! + m.size;"),
  local("ids.forEach((id) => { m.addValue(id, 1); }); return () => [...m.keys(), Math.max(...m.values())];"),
  local("m.forEach((v, k) => use(v, k)); m.forEach(function (v) { use(v); }, use); return new Map(m);"),
  local("use.m = use.m; { const m = use; use(m, { m }); } type T = typeof m; return m?.has(1);"),
  `const m = ${MAP}; export const f = (k: number) => m.get(k);`,
  `export function f() { var m; m = ${MAP}; if (!m) m = ${MAP}; m.clear(); }`,
  `export class A { #m = ${MAP}; static #all = new PrimSet<int32>(); has(a: A) { return a.#m.has(A.#all.size); } }`,
  `export class A { #m?: PrimMap<int32, int32>; add() { (this.#m ??= ${MAP}).set(1, 2); } drop() { this.#m = undefined; } }`,
  "export function f(ids: number[]) { const l = new PrimList<int32>(ids); l.push(1); return [...l.sort().reverse()]; }",
  local(
    "for (const m of ids) use(m); try { use(); } catch (m) { use(m); } use((m: any) => m, function m() { return m; });",
  ),
  "export const f = (ids: number[]) => [...new PrimSet<int32>(ids)];",
  "export const f = (n: number) => new PrimMap({ key: nullable(float64), value: reference<string>(), expectedSize: n }).size;",
];

const ESCAPES = [
  [local("return m;"), "it is returned"],
  [local("use(m);"), "it is an argument"],
  [local("return m.set(1, 2);"), "it is returned"],
  [local("ids.map((id) => m.set(id, 1));"), "it is returned"],
  [local("const other = m.set(1, 2);"), "it is used as a value"],
  [local("use({ m });"), "it is stored in an object literal"],
  [local("use(ids.length > 0 && m);"), "it is used as a value"],
  [local("use(m instanceof PrimMap);"), "it is used as a value"],
  [local("use([m]);"), "it is used as a value"],
  [local("m.forEach((v, k, self) => use(self));"), "forEach hands it"],
  [local("m.forEach((...all) => use(all));"), "forEach hands it"],
  [local("m.forEach(function () { use(() => arguments[2]); });"), "forEach hands it"],
  [local("m.forEach(use);"), "forEach hands it"],
  [local("use(m.keys());"), "keys\\(\\) is not in a rewritten loop"],
  [local("const [first] = m;"), "it is used as a value"],
  [local("use(m[Symbol.iterator]());"), "it is used as a value"],
  [local("for (const entry of m) use(entry);"), "for…of is not rewritten"],
  [local("use(Array.from(m, use));"), "it is an argument"],
  [local("use(m.clone());"), "clone needs the whole class"],
  [local("m.get = use;"), "get is used as a property"],
  [local("use(m.constructor);"), "constructor is used as a property"],
  [local("(m as any).add(1);"), "it has no add"],
  [local("use([...(m as any as PrimSet<int32>)]);"), "other kinds"],
  [local('eval("use(m)");'), "eval can reach it"],
  [local("(m as any).$count();"), "it has no \\$count"],
  [local("delete (m as any).size;"), "size is used as a property"],
  [local("{ function m() {} use(m); }"), "declared again"],
  ["export function f(use: any) { const l = new PrimList<int32>(); use(l.fill(1)); }", "it is an argument"],
  ["export const f = () => new PrimList<int32>().slice().length;", "slice needs the whole class"],
  [`export function f(m: any) { var m: any = ${MAP}; m.clear(); }`, "declared again"],
  [`export function f(m: any) { m = ${MAP}; m.clear(); }`, "neither a variable nor a #private field"],
  [
    `const m = ${MAP}; export namespace N { declare const m: any; console.log(m); } declare const console: any;`,
    "declared again",
  ],
  [`declare let m: any; export function f() { m = ${MAP}; m.clear(); }`, "other code can reach it"],
  [`export function f(undefined: any) { let m = ${MAP}; m = undefined; m.clear(); }`, "another value"],
  [`export const m = ${MAP};`, "it is exported"],
  [`const m = ${MAP}; export { m as n };`, "it is exported"],
  [`const m = ${MAP}; export default m;`, "it is used as a value"],
  [`export namespace N { export const m = ${MAP}; }`, "it is exported"],
  [`export function f(other: any) { let m = ${MAP}; m = other; m.clear(); }`, "another value"],
  [`export function f(other: any) { let m = ${MAP}; [m] = other; m.clear(); }`, "another value"],
  [`export function f(use: any) { let m; use(m = ${MAP}); }`, "it is an argument"],
  [`export function f(m = ${MAP}) { m.clear(); }`, "it is used as a value"],
  [`export class A { private m = ${MAP}; }`, "neither a variable nor a #private field"],
  [`export class A { m?: object; f() { this.m = ${MAP}; } }`, "other code can reach it"],
  [`export class A { #m = ${MAP}; get m() { return this.#m; } }`, "it is returned"],
  ["export const f = (s: Set<number>) => new PrimSet<int32>(s).size;", "other than an array"],
  ["export const f = (o: { maxLoad: number }) => new PrimSet<int32>([], o).size;", "options are not written out"],
  ["export const f = () => PrimSet.fromJSON<int32>([]).size;", "made by fromJSON"],
  ["export const f = () => new PrimSet<int32>({ element: float64 as any }).size;", "not written out"],
  ["const Ids = PrimSet; export const f = () => new Ids<int32>().size;", "not made by new PrimSet"],
];

const sources = [...STANDALONE, ...ESCAPES.map(([source]) => source)];
const files = Object.fromEntries(sources.map((source, at) => [`f${at}.ts`, IMPORT + source]));
const compilerOptions = { strict: true, target: "es2022", module: "nodenext", types: [] };
const explained = linkedProject({ "tsconfig.json": { compilerOptions }, ...files })
  .ok(`${PRIMMAP} explain`)
  .split("\n");
const { outputs, diagnostics } = compile(files);
const verdictsOn = (at) => explained.filter((line) => line.startsWith(`f${at}.ts(`) && line.includes("specialized as"));

test("these programs compile", () => assert.equal(diagnostics, ""));

for (const [at, source] of STANDALONE.entries()) {
  test(`it stands alone, with no import, in: ${source}`, () => {
    assert.ok(
      verdictsOn(at).length > 0 && verdictsOn(at).every((line) => line.endsWith("it stands alone")),
      `${verdictsOn(at)}`,
    );
    assert.doesNotMatch(outputs[`f${at}.js`], /require\(|import\b/);
  });
}

for (const [index, [source, why]] of ESCAPES.entries()) {
  test(`it escapes, and explain says how, in: ${source}`, () => {
    const at = STANDALONE.length + index;
    assert.match(verdictsOn(at)[0], new RegExp(`; it escapes.*: .*${why}`));
    assert.doesNotMatch(outputs[`f${at}.js`], /_alone\$/);
  });
}

const outputOf = (source, options) => compile({ "main.ts": IMPORT + source }, options).outputs["main.js"];

test("explain gives the place of a container in an object literal", () => {
  const folder = linkedProject({
    "tsconfig.json": { compilerOptions },
    "a.ts": `${IMPORT}export const all = {\n  byId: ${MAP} };`,
  });
  assert.match(folder.ok(`${PRIMMAP} explain`), /it escapes at a\.ts\(3,3\): it is stored in an object literal/);
});

test("two containers of the same kinds share one class, which has only the members that they use", () => {
  const text = outputOf(`export const f = () => ${MAP}.has(1), g = () => ${MAP}.delete(1);`);
  const count = (pattern) => text.match(new RegExp(`^ *${pattern}`, "gm"))?.length ?? 0;
  assert.deepEqual(["class PrimMap", "has\\(", "delete\\(", "set\\(", "class KeyedLoop"].map(count), [1, 1, 1, 0, 0]);
});

test("the import stays for whatever else needs it, and one that has effects stays in any case", () => {
  const { both } = evaluate(
    `${IMPORT}export const both = [${MAP}.size, new PrimSet([int32.name], { element: reference() })];`,
  );
  assert.equal(String(both), '0,PrimSet<reference>(1) { "int32" }');
  const { outputs } = compile({
    "barrel.ts": 'export * from "primmap";',
    "main.ts": `import { type int32, PrimMap } from "./barrel.js";\nexport const size = ${MAP}.size;`,
  });
  assert.match(outputs["main.js"], /require\("\.\/barrel\.js"\)/);
});

test("in CommonJS it stands alone too, and the require goes unless something else needs it", () => {
  const COUNT = (from) => `exports.count = function (ids) {
    var seen = new ${from}PrimSet({ element: ${from}int32 });
    for (const id of ids) seen.add(id);
    return [...seen].length + require("node:path").sep.length;
  };`;
  const named = 'const { int32, PrimSet } = require("primmap"); // The only use.\n';
  for (const [source, isAlone, isLoaded] of [
    [`"use strict";\n${named}${COUNT("")}`, true, false],
    [`var lib = require('primmap')\n${COUNT("lib.")}`, true, false],
    [`const { int32: aint32, PrimSet: aPrimSet } = require("primmap");\n${COUNT("a")}`, true, false],
    [`${named}${COUNT("")} exports.kinds = { int32 };`, true, true],
    [`${named.replace("const", "let")}${COUNT("")} exports.mock = (Mock) => { PrimSet = Mock; };`, false, true],
    [`const { int32, PrimSet } = require("primmap"), os = require("node:os");\n${COUNT("")}`, false, true],
  ]) {
    // Unless it is forced to, the compiler takes such a file for a script.
    const compilerOptions = { allowJs: true, outDir: "out", moduleDetection: isLoaded ? "force" : "legacy" };
    const { outputs } = compile({ "main.js": source }, { compilerOptions });
    const text = outputs["out/main.js"];
    assert.deepEqual([/_alone\$/.test(text), /require\(.primmap/.test(text)], [isAlone, isLoaded], source);
    assert.equal(load(outputs, "out/main.js").count([4, 7, 4]), 3);
  }
});

test('"inline": false turns it off', () => {
  assert.doesNotMatch(outputOf(STANDALONE[0], { options: { inline: false } }), /_alone\$/);
});

test("the comments around an import that is dropped stay", () => {
  const source = `/*! Licence */\n${IMPORT.trim()} // Trailing.\nexport const size = ${MAP}.size;`;
  for (const module of ["commonjs", "es2022"]) {
    const text = compile({ "main.ts": source }, { compilerOptions: { module, moduleResolution: "bundler" } }).outputs[
      "main.js"
    ];
    assert.doesNotMatch(text, /require\(|^import/m);
    assert.match(text, /^\/\*! Licence \*\//m, module);
  }
});

test("a file that has lost its one import is still a module", () => {
  for (const module of ["preserve", "es2022"]) {
    const files = { "main.ts": `${IMPORT}new PrimSet<int32>([1]).size;` };
    const { outputs } = compile(files, { compilerOptions: { module, moduleResolution: "bundler" } });
    assert.match(outputs["main.js"], /^export \{\};/m, module);
    assert.doesNotMatch(outputs["main.js"], /^import/m);
  }
});
