// On TypeScript 7 a plan is carried out on the text, where what stands beside an edit matters.
import assert from "node:assert/strict";
import { SourceMap } from "node:module";
import { compile, evaluate, load } from "../support/compile.mjs";
import { test } from "../support/test.mjs";

const PRELUDE = `import { type float64, type int32, PrimMap, PrimSet } from "primmap";
const m = new PrimMap<int32, float64>([[1, 0.5]]), s = new PrimSet<int32>([7]);
`;

const CASES = {
  "a keyword before a parenthesis": ["return(m).get(1)!", 0.5],
  "a keyword before a dropped parenthesis": ["return(m.get(2))??3", 3],
  "a keyword before a bracket": ["return[...s]", [7]],
  "keywords around a binding": ["for(const[k,v]of(m))return[k,v]", [1, 0.5]],
  "a hole in a binding": ["for(const[,v]of m)return v", 0.5],
  "typeof and new": ["return typeof(m).get(1)!+new(PrimSet)<int32>().size", "number0"],
  "a line that a parenthesis follows": ["let n = 1, r = m.get(2) ?? n as number\n(() => r++)()\nreturn [r, n]", [2, 1]],
  "a line that a bracket follows": ["let r = m.get(2) ?? 4 as number\n[r].forEach(() => r++)\nreturn r", 5],
  "a field that a bracket follows": [
    "class A { a = m.get(2) ?? 1 as number\n['b'] = 2 }; return { ...new A() }",
    { a: 1, b: 2 },
  ],
  "line comments inside": ["return m // a\n.get( // b\n2 // c\n) // d\n?? // e\n6 // f\n", 6],
  "a comment of two lines after an arrow": ["return (() => /* a\nb */ m.get(2) ?? 6)()", 6],
  "a comment of two lines in a cast": ["return (/* a\nb */ m as typeof m).get(1)!", 0.5],
  "a body with no braces": ["let r = 0; if (r) m.forEach(() => r--)\nelse m.forEach(() => r++)\nreturn r", 1],
  "an edit in each part of another": ["return new PrimMap<int32, float64>([[7, 2]]).get([...s][0]) ?? m.get(1)!", 2],
  "new before it": ["return new [...new PrimSet<typeof Array>([Array])][0](3).length", 3],
  "new before it and a tag after": [
    "const tags = new PrimSet<(_: unknown) => typeof Array>([() => Array]); return new [...tags][0]!``(3).length",
    3,
  ],
  "a statement before it that has no semicolon": ["let r = 0, f = Object\nf = f\nm.forEach(() => r++)\nreturn r", 1],
  "wide characters before": ["return ['😀é', m.get(1)!]", ["😀é", 0.5]],
};

for (const [what, [body, expected]] of Object.entries(CASES)) {
  test(`a rewrite keeps its meaning with ${what}`, () => {
    for (const [wayOut, mark] of [
      ["export { m, s };", /^function (getOf|toArray|entries|values|forEach)\$/m],
      ["", /_alone\$/],
    ]) {
      // With no helper ahead of it, TypeScript prints this comment after the `return`, as it does with no transformer.
      if (wayOut === "" && what === "a comment of two lines in a cast") continue;
      const { outputs, diagnostics } = compile({ "main.ts": `${PRELUDE}${wayOut}export function run() {\n${body}\n}` });
      assert.equal(diagnostics, "");
      assert.match(outputs["main.js"], mark);
      assert.deepEqual(load(outputs, "main.js").run(), expected);
    }
  });
}

test("comments stay, before a callback and at the end of the file", () => {
  const { outputs } = compile({ "main.ts": `${PRELUDE}m.forEach(\n/* kept */ () => {}) // after\n// last` });
  assert.match(outputs["main.js"], /forEach\$\(m,\s+\/\* kept \*\/ \(\) =>/);
  assert.match(outputs["main.js"], /\/\/ after\n[\s\S]*\/\/ last/);
});

test("an edit at the bottom of a tree thousands deep is made", () => {
  const source = `${PRELUDE}const x = m.size;\nexport const sum = (m.get(1) ?? 0)${" + x".repeat(5000)};`;
  assert.equal(evaluate(source).sum, 5000.5);
});

test("added code is compiled for an older target", () => {
  const source = `${PRELUDE}export const all = [...s, m.get(1) ?? 0];`;
  const { outputs } = compile({ "main.ts": source }, { compilerOptions: { target: "es2017" } });
  assert.doesNotMatch(outputs["main.js"], /\?[?.]/);
  assert.deepEqual(load(outputs, "main.js").all, [7, 0.5]);
});

for (const maps of [{ sourceMap: true }, { inlineSourceMap: true, newLine: "crlf" }]) {
  test(`with ${Object.keys(maps)}, columns after an edit are the user's, and added code maps only its names`, () => {
    const source = `${PRELUDE}export const all = ["😀", m\n  .get(1) ?? 0, [...s], String(s)];\n`;
    const { outputs } = compile({ "main.ts": source }, { compilerOptions: { ...maps, inlineSources: true } });
    const code = outputs["main.js"];
    const payload = JSON.parse(outputs["main.js.map"] ?? Buffer.from(code.split("base64,")[1], "base64"));
    assert.deepEqual(payload.sourcesContent, [source]);
    const placeOf = (text, part) => {
      const lines = text.slice(0, text.indexOf(part)).split("\n");
      return [lines.length - 1, lines.at(-1).length];
    };
    const { originalLine, originalColumn } = new SourceMap(payload).findEntry(...placeOf(code, "String(s)"));
    assert.deepEqual([originalLine, originalColumn], placeOf(source, "String(s)"));

    const mapped = payload.mappings.split(";");
    const added = [...code.split("\n").entries()].slice(placeOf(code, "function ")[0]);
    for (const [line, text] of added) assert.equal(Boolean(mapped[line]), text.startsWith("function"), text);
    assert.equal(/[^\r]\n/.test(code), maps.newLine === undefined);
  });
}

const DECORATED = { experimentalDecorators: true, emitDecoratorMetadata: true };

test("decorator metadata has the types of the source, though they are inferred from rewritten code", () => {
  const files = {
    "shapes.ts": `${PRELUDE}export const first = () => { for (const [key] of m) return key; throw 0; };
      export const members = [...s];`,
    "main.ts": `${PRELUDE}import type { first, members } from "./shapes.js";
      const mark = (..._: unknown[]): void => {};
      const weight = () => m.get(1) ?? 0, labels = Array.from(s).map(String);
      type Weight = ReturnType<typeof weight>; type Label = (typeof labels)[0];
      type Key = ReturnType<typeof first>; type Members = typeof members;
      export class Parcel {
        @mark members!: Members;
        // @ts-expect-error
        @mark ship(key: Key, to: Nowhere.Known, label: /* a
          b */ Label, on: // c
          Date): Weight { return m.get(1) ?? 0; }
      }`,
  };
  for (const settings of [{}, { target: "es2017", newLine: "crlf", inlineSourceMap: true }]) {
    const { outputs, diagnostics } = compile(files, { compilerOptions: { ...DECORATED, ...settings } });
    assert.equal(diagnostics, "");
    assert.match(outputs["main.js"], /arrayFrom\$\(s\)/);
    const seen = [];
    const metadata = (_, types) =>
      void seen.push(
        [types]
          .flat()
          .map(({ name }) => name)
          .join(),
      );
    load(outputs, "main.js", { Reflect: { metadata } });
    assert.deepEqual(seen, ["Array", "Function", "Number,Object,String,Date", "Number"]);
  }
});

test("a const enum is inlined, though the type that leads to it is inferred from rewritten code", () => {
  const { levels } = evaluate(`${PRELUDE}namespace Log {
      export const enum Level { Low = -1, High = "high" }
      export const name = "log";
    }
    enum Copy { Low = Log.Level.Low, Next }
    const logs = new PrimMap<int32, typeof Log>([[1, Log]]);
    export const levels: unknown[] = [[...logs.values()][0].Level.Low.toFixed(1), Copy.Next];
    for (const [, log] of logs) levels.push(log.Level["High"]);`);
  assert.deepEqual(levels, ["-1.0", 0, "high"]);
});

test("declarations are those of the source, though their types are inferred from rewritten code", () => {
  const files = { "main.ts": `${PRELUDE}export const all = [...s], one = () => m.get(1) ?? "none";` };
  const [ours, plain] = [{}, null].map((options) =>
    compile(files, { compilerOptions: { declaration: true }, options }),
  );
  assert.match(ours.outputs["main.d.ts"], /all: .*int32\[\]/);
  assert.equal(ours.outputs["main.d.ts"], plain.outputs["main.d.ts"]);
});
