// The option `standalone` as a build sees it: what is left of the library, and the errors for what would need it.
import assert from "node:assert/strict";
import { compile, load } from "../support/compile.mjs";
import { test } from "../support/test.mjs";

const options = { standalone: true };
const IMPORT = `import { ConcurrentModificationError, type float64, int32, NO_TOKEN, PrimHeap, PrimMap, PrimSet } from "primmap";\n`;
const MAP = "new PrimMap<int32, float64>()";

const numbered = (sources) => Object.fromEntries(sources.map((text, at) => [`f${at}.ts`, IMPORT + text]));
const linesOf = (diagnostics, file) => diagnostics.split("\n").filter((line) => line.startsWith(`${file}(`));

/** A source, the text that its one error points at, and what that says. */
const REFUSED = [
  [`export const bytes = ${MAP}.toBytes();`, "toBytes", /PrimMap's toBytes needs .* toJSON/],
  [`export const f = (m?: PrimSet<int32>) => m?.["share"]();`, '"share"', /PrimSet's share needs/],
  [`export const { toBytes } = ${MAP};`, "toBytes", /PrimMap's toBytes needs/],
  [
    "export const f = (b: Uint8Array) => PrimSet.fromBytes<int32>(b);",
    "PrimSet.",
    /PrimSet.fromBytes needs .* fromJSON/,
  ],
  ["export const f = (h: never) => PrimSet.attach<int32>(h);", "PrimSet.", /PrimSet.attach needs/],
  ["export class Ids extends PrimSet<int32> {}", "PrimSet<", /A subclass of PrimSet needs .* in a field/],
  [
    "export const f = (x: object) => x instanceof PrimMap;",
    "x instanceof",
    /instanceof PrimMap needs .*toStringTag\] is "PrimMap"/,
  ],
  [
    "export const f = (x: object) => x instanceof ConcurrentModificationError;",
    "x instanceof",
    /its name is "Concurrent/,
  ],
  [
    "export const f = <T>(element: never) => new PrimSet<T>({ element });",
    "new",
    /kinds that are known only at run time needs/,
  ],
  [
    "export const f = (element: typeof int32) => new PrimSet({ element });",
    "new",
    /kinds that are not written out needs/,
  ],
  [
    "export const f = (o: { maxLoad: number }) => new PrimSet<int32>(o);",
    "new",
    /options that are not written out .* object literal/,
  ],
  ["export const f = (o: {}) => new PrimSet<int32>([], { ...o });", "new", /options that are not written out/],
  ["export const f = (o: {}) => PrimSet.fromJSON<int32>([], o);", "PrimSet.", /options that are not written out/],
  ["export const Ids = PrimSet<int32>;", "PrimSet<", /PrimSet as a value needs .* a function that constructs/],
  ["export const kinds = { int32 };", "int32", /int32 as a value needs/],
  ["export const f = () => new PrimMap<int32, unknown>([[1, int32]]);", "int32]", /int32 as a value needs/],
  ["export { PrimSet };", "PrimSet", /An export of PrimSet needs .* export type/],
  ['export * from "primmap";', "export", /An export from primmap needs/],
  ['export const later = import("primmap");', "import(", /Loading primmap here needs/],
  ['declare const require: any; export const f = () => require("primmap");', 'require("', /Loading primmap here needs/],
  ['import * as lib from "primmap"; export const names = Object.keys(lib);', "lib)", /lib as a value needs/],
  [
    "declare const mark: any; export class A { @mark ids?: PrimSet<int32>; }",
    "PrimSet<",
    /decorator metadata for PrimSet<int32> needs .* alias/,
  ],
];
const decorators = { experimentalDecorators: true, emitDecoratorMetadata: true };
const refused = compile(numbered(REFUSED.map(([text]) => text)), { options, compilerOptions: decorators });

for (const [at, [source, place, message]] of REFUSED.entries()) {
  test(`the error names the use and the remedy in: ${source}`, () => {
    const lines = linesOf(refused.diagnostics, `f${at}.ts`);
    assert.equal(lines.length, 1, lines.join("\n"));
    assert.ok(lines[0].startsWith(`f${at}.ts(2,${source.indexOf(place) + 1}): error TS95018`), lines[0]);
    assert.match(lines[0], message);
  });
}

/** Each exports a `result` of 7. */
const ACCEPTED = [
  `class A { private m = ${MAP}; get(): PrimMap<int32, float64> { return this.m; } } export const result = new A().get().set(1, 7).get(1);`,
  "export const result: int32 = 7;",
  "export const result = new PrimSet<int32>([1]).tokenOf(2) === NO_TOKEN ? 6 - NO_TOKEN : 0;",
  "const h = new PrimHeap<int32>([[1, 1], [7, 2]], { descending: true }); export const result = [h][0].pop();",
  "const defaultValue = 7; export const result = new PrimMap({ key: int32, value: int32, defaultValue }).getOrDefault(1);",
  "export const result = PrimMap.fromArrays<int32, int32>([1], [7], { expectedSize: 9 }).get(1);",
  "export const result = PrimSet.updatable<int32>({ maxLoad: 0.5 }).add(7).toArray()[0];",
  "export const result = PrimMap.factory<int32, int32>().with({ defaultValue: 7 }).create().getOrDefault(0);",
  'import { PrimList, struct } from "primmap"; const all = [new PrimList({ element: struct({ to: int32 }) })]; all[0].push({ to: 7 }); export const result = all[0].get(0).to;',
  "export const result = new PrimSet<int32>(new Set([7])).keys().next().value;",
  "const other = { toBytes: () => 7 }; export const result = ((PrimMap: number) => PrimMap)(other.toBytes());",
  'import type { ReadonlyPrimSet } from "primmap"; export interface Ids extends ReadonlyPrimSet<int32> {} export const result = 7;',
  'import lib = require("primmap"); export const result = [new lib.PrimSet<lib.int32>([7])][0].toArray()[0];',
  'declare const require: any; const { PrimDeque: D } = require("primmap") as typeof import("primmap"); export const result = [new D<int32>([7])][0].pop();',
  "const mark: any = () => {}; type Ids = PrimSet<int32>; class A { @mark ids: Ids = new PrimSet<int32>([7]); @mark id: int32 = 0; } export const result = [...new A().ids][0];",
];
const accepted = compile(numbered(ACCEPTED), { options, compilerOptions: decorators });

for (const [at, source] of ACCEPTED.entries()) {
  test(`nothing loads primmap in: ${source}`, () => {
    assert.deepEqual(linesOf(accepted.diagnostics, `f${at}.ts`), []);
    assert.doesNotMatch(accepted.outputs[`f${at}.js`], /require\(/);
    assert.equal(load(accepted.outputs, `f${at}.js`).result, 7);
  });
}

test("an import of types alone goes too, where the compiler would keep it, and so it does with no rewrites", () => {
  const files = {
    "types.mts": 'import { type int32 } from "primmap";\nexport const id: int32 = 1;',
    "main.mts": 'import { type int32, PrimSet } from "primmap";\nexport const ids = new PrimSet<int32>();',
  };
  const settings = { options: { ...options, inline: false }, compilerOptions: { verbatimModuleSyntax: true } };
  const { outputs, diagnostics } = compile(files, settings);
  assert.equal(diagnostics, "");
  for (const name of ["types.mjs", "main.mjs"]) assert.doesNotMatch(outputs[name], /^import|"primmap"/m);
});

test("a require in JavaScript goes, and one in TypeScript that brings no types is refused", () => {
  const body = 'const { int32, PrimSet } = require("primmap");\nexports.ids = new PrimSet([7], { element: int32 });';
  const files = { "main.js": body, "untyped.ts": `// @ts-nocheck\n${body}\nexport {};` };
  const { outputs, diagnostics } = compile(files, { options, compilerOptions: { allowJs: true, outDir: "out" } });
  assert.deepEqual(linesOf(diagnostics, "main.js"), []);
  assert.match(linesOf(diagnostics, "untyped.ts")[0], /TS95018/);
  assert.doesNotMatch(outputs["out/main.js"], /require\(/);
  assert.deepEqual([...load(outputs, "out/main.js").ids], [7]);
});

test("with declarations on, each export whose type names primmap is refused, whether it is written or inferred", () => {
  const files = {
    ...numbered([
      `export const made = ${MAP};\nexport function idOf(id: int32) { return 1; }\nexport const fine = 1;`,
      `export class Index { private m = ${MAP}; /** Not a PrimMap from "primmap". */ all(): Map<number, number> { return this.m; } }`,
    ]),
    "far.ts": 'import { made } from "./f0.js";\nexport const copy = () => made.clone();',
  };
  const { diagnostics, outputs } = compile(files, { options, compilerOptions: { declaration: true, lib: ["es2022"] } });
  const found = [...diagnostics.matchAll(/^(\S+): error TS(\d+): (?:The declaration of (\w+))?/gm)].map((each) =>
    each.slice(1).join(" "),
  );
  assert.deepEqual(found.sort(), ["f0.ts(2,14) 95019 made", "f0.ts(3,17) 95019 idOf", "far.ts(2,14) 95019 copy"]);
  assert.doesNotMatch(outputs["f1.d.ts"], /^import/m);
  assert.equal(compile(files, { options }).diagnostics, "");
});
