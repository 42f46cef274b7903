import assert from "node:assert/strict";
import { createRequire, SourceMap } from "node:module";
import { PrimMap } from "primmap";
import { compile, createProgram, emit, evaluate, load } from "../support/compile.mjs";
import { sampled } from "../support/matrix.mjs";
import { everyKindPair } from "../support/samples.mjs";
import { test } from "../support/test.mjs";

const require = createRequire(import.meta.url);
const plugin = require("primmap/transformer").default;

const IMPORT = 'import * as p from "primmap";\n';
const MAP = "new p.PrimMap<p.int32, p.float64>()";
const outputOf = (source, settings) => compile({ "main.ts": IMPORT + source }, settings).outputs["main.js"];
const count = (text, part) => text.split(part).length - 1;

test("a file that does not use the library comes out byte for byte the same", () => {
  const other =
    "// a comment\nexport const m = new Map<number, number>();\nfor (const [k] of m) m.set(k, (m.get(k) ?? 0) + 1);\n";
  const files = { "main.ts": `${IMPORT}export const m = ${MAP};`, "other.ts": other };
  const compilerOptions = { sourceMap: true, declaration: true };
  const [on, off] = [{}, null].map((options) => compile(files, { compilerOptions, options }).outputs);
  for (const name of ["other.js", "other.js.map", "other.d.ts", "main.d.ts"]) assert.equal(on[name], off[name]);
  assert.notEqual(on["main.js"], off["main.js"]);
});

test("a file that only receives a container gains no import", () => {
  const files = {
    "main.ts": `${IMPORT}export const m = ${MAP};`,
    "user.ts": 'import { m } from "./main.js";\nexport const x = m.get(1) ?? 2;',
  };
  const { outputs } = compile(files);
  assert.deepEqual([count(outputs["user.js"], "require("), count(outputs["user.js"], ").$getOr(")], [1, 1]);
  assert.equal(load(outputs, "user.js").x, 2);
});

test("separately compiled files get one class for a specialization", () => {
  const [first, second] = [0, 1].map(() =>
    evaluate(`${IMPORT}export const m = ${MAP}, n = new p.PrimMap<p.int32, p.int32>();`),
  );
  assert.equal(first.m.constructor, second.m.constructor);
  assert.equal(new Set([PrimMap, first.m.constructor, first.n.constructor]).size, 3);
  assert.ok(first.m instanceof PrimMap && first.m.constructor.name === "PrimMap");
});

test("ES module output runs", async () => {
  const compilerOptions = { module: "es2020", moduleResolution: "bundler", target: "es2020" };
  const text = outputOf(`export default ${MAP}.set(1, 2).get(1) ?? 0;`, { compilerOptions });
  const linked = text.replace('"primmap"', JSON.stringify(new URL("../../dist/esm/index.js", import.meta.url)));
  assert.equal((await import(`data:text/javascript,${encodeURIComponent(linked)}`)).default, 2);
});

test("no kind object, kind test or other kind's code is left in emitted code", () => {
  for (const [key, value] of sampled(everyKindPair(), 4)) {
    const type = (kind) => (kind === "reference" ? "string" : kind.replace(/^(?!boolean)/, "p."));
    const text = outputOf(`export const m = new p.PrimMap<${type(key)}, ${type(value)}>();`);
    const uses = (pattern) => pattern.test(key + value);
    assert.doesNotMatch(text, /Kind\b|\.plain|\.accepts|\.nullable|isReference|\beval\b|Function/);
    assert.equal(/\bpresent\b/.test(text), / null$/.test(value), `${key}, ${value}`);
    assert.equal(/BigInt/.test(text), uses(/int64/), `${key}, ${value}`);
    assert.equal(/\bwords1\b/.test(text), /64|53/.test(key), key);
  }
});

test("source maps point at the user's lines, inside rewritten loops too", () => {
  const source = `const m = ${MAP};\nfor (const [k] of m) {\n  m.set(k, m.get(k)! + first());\n}\nfunction first() { return 1; }\nlast();\ndeclare function last(): void;`;
  const { outputs } = compile({ "main.ts": IMPORT + source }, { compilerOptions: { sourceMap: true } });
  const map = new SourceMap(JSON.parse(outputs["main.js.map"]));
  const linesOf = (part) =>
    outputs["main.js"]
      .split("\n")
      .flatMap((text, line) => (text.includes(part) ? [map.findEntry(line, text.indexOf(part)).originalLine + 1] : []));
  assert.deepEqual([linesOf("first())"), linesOf("last()")].flat(), [4, 7]);
  assert.deepEqual(linesOf("(Math.imul(words, this.seed) >>> this.shift)"), [2]);
});

test("a rewritten call does not name an anonymous function", () => {
  const { name } = evaluate(
    `${IMPORT}const m = new p.PrimMap<p.int32, () => void>();\nfor (let i = 0; i < 1; i++) m.set(1, () => {});\nexport const { name } = m.get(1)!;`,
  );
  assert.equal(name, "");
});

test("code from another release runs on the installed kernel, and another interface is refused", () => {
  const text = outputOf(
    `export const m = ${MAP};\nfor (let i = 0; i < 99; i++) m.set(i % 9, (m.get(i % 9) ?? 0) + 1);`,
  );
  const older = text.replace(/(kernel: "|> )[0-9a-f]{8}"/g, '$100000000"').replaceAll(".values", ".renamedSince");
  const { m } = load({ "main.js": older }, "main.js");
  assert.deepEqual([m.size, m.get(3)], [9, 11]);
  assert.throws(() => m.set(0.5, 1), RangeError);
  const newer = text.replace("version: 1,", "version: 2,");
  assert.throws(
    () => load({ "main.js": newer }, "main.js"),
    /built for runtime interface 2, but the installed primmap has 1/,
  );
});

test("a subclass refuses options for other kinds than it was compiled for", () => {
  const { Counter } = evaluate(`${IMPORT}export class Counter extends p.PrimSet<p.int32> {}`);
  assert.throws(
    () => new Counter({ element: require("primmap").int8 }),
    /Counter extends PrimSet<int32>, but its options ask for PrimSet<int8>/,
  );
});

test("the factory form transforms, and throws on what it cannot specialize", () => {
  const run = (source) => {
    const program = createProgram({ "main.ts": IMPORT + source });
    return emit(program, { before: [plugin(program, {})] });
  };
  assert.equal(load(run(`export const x = ${MAP}.addValue(1, 2);`), "main.js").x, 2);
  assert.throws(() => run("new p.PrimSet<any>();"), /main\.ts\(2,15\): error TS95002/);
});

test("a rewrite's variables never meet the compiler's own", () => {
  const source = `${IMPORT}const m = new p.PrimMap<p.int32, p.float64>([[1, 2]]);
    class D { static base = 100; static twice = this.base * 2; f() { return m.merge(1, 1, (a, \\u0062) => a + b + D.base); } }
    const held = new (class { #key = 5; #store$ = 6; f() { return (m.get(9) ?? this.#key) + this.#store$; } })();
    export const { x, y } = { x: new D().f(), y: m.compute(1, (a) => a + held.f()) };`;
  for (const target of ["es2020", "es2021", "es2022"]) {
    const { x, y } = evaluate(source, { compilerOptions: { target } });
    assert.deepEqual([x, y], [103, 114]);
  }
});

test("a static creator is specialized however its name is written", () => {
  const calls = ['p.PrimSet["fromJSON"]', "p.PrimSet?.fromJSON", "(p.PrimSet).fromJSON"].map(
    (callee) => `${callee}<p.int8>([1])`,
  );
  assert.deepEqual(
    evaluate(`${IMPORT}export const all = [${calls}];`).all.map(String),
    Array(3).fill("PrimSet<int8>(1) { 1 }"),
  );
});

test("a factory's copy of its own map is whole, whatever room each of them has", () => {
  const { factory } = evaluate(`${IMPORT}export const factory = p.PrimMap.factory<p.int32, p.int32>();`);
  for (const expectedSize of [0, 3, 100, 10_000]) {
    for (const size of [2, 5000]) {
      const sized = factory.with({ expectedSize });
      const source = sized.create(Array.from({ length: size }, (_, key) => [key, 1]));
      source.shrink();
      const copy = sized.create(source);
      assert.ok(copy.size === size && copy.equals(source) && copy.capacity >= expectedSize);
    }
  }
});

test("a subclass's valueOf still decides its conversion to a number", () => {
  const { tally } = evaluate(`${IMPORT}class Tally extends p.PrimSet<p.int8> { valueOf() { return this.size; } }
    export const tally = new Tally([4, 5]);`);
  assert.deepEqual([+tally, `${tally}`], [2, "PrimSet<int8>(2) { 4, 5 }"]);
});
