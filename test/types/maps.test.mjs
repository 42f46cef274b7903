import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { compile, evaluate } from "../support/compile.mjs";
import { sampled } from "../support/matrix.mjs";
import { test } from "../support/test.mjs";

const files = { "maps.ts": readFileSync(new URL("maps.ts", import.meta.url), "utf8") };

for (const lib of sampled(["es2020", "esnext"], 2)) {
  test(`the types of maps and sets accept and refuse what they should, under lib ${lib}`, () => {
    assert.equal(compile(files, { compilerOptions: { lib: [lib], skipLibCheck: false } }).diagnostics, "");
  });
}

test("a user's declarations can name whatever a container's members take or return", () => {
  const classes = [
    "PrimMap<K, V>",
    "PrimSet<K>",
    "OrderedPrimMap<K, V>",
    "OrderedPrimSet<K>",
    "PrimList<K>",
    "BitsList<3>",
    "BitList",
  ];
  const types = [
    ...classes,
    "ReadonlyPrimMap<K, V>",
    "UpdatablePrimMap<K, V>",
    "ReadonlyPrimSet<K>",
    "ReadonlyPrimList<K>",
  ];
  const members = (type, index) =>
    `export const members${index} = <K, V>(c: p.${type}) => ({ cursor: c.cursor(), json: c.toJSON(), keys: c.keys(), each: c.forEach });`;
  const mixin = (type, index) => `export const mixed${index} = <K extends p.int32, V>() => mix(p.${type});`;
  const source = [
    'import * as p from "primmap";',
    "const mix = <C extends new (...args: any[]) => object>(Base: C) => class extends Base {};",
    ...types.map(members),
    ...classes.map(mixin),
    ...classes.map(
      (type, index) => `export const made${index} = <K extends p.int32, V>() => class extends p.${type} {};`,
    ),
    "export const views = <K, V>(a: p.ReadonlyPrimMap<K, V>, b: p.UpdatablePrimMap<K, V>) => [a.keyView(), b.keyView(), a.toArrays()] as const;",
  ];
  const { outputs, diagnostics } = compile(
    { "main.ts": source.join("\n") },
    { compilerOptions: { declaration: true } },
  );
  assert.equal(diagnostics, "");
  assert.deepEqual(outputs["main.d.ts"].match(/import\("[^"]*dist\/[^"]*"\)\.\w+/g), null);
});

test("every option takes undefined under exactOptionalPropertyTypes, and the kinds are still inferred", () => {
  const source = `import * as p from "primmap";
    import type transformer from "primmap/transformer";
    import type primmap from "primmap/rollup";
    type Unset<T> = { [Name in keyof T]-?: undefined };
    const takes = <T>(options: T) => options;
    declare const unset: <T>() => Unset<T>;
    ${[
      "p.PrimMapOptions<p.int32, p.float64>",
      "p.PrimSetOptions<p.int32>",
      "p.PrimListOptions<p.int32>",
      "p.BitsListOptions<3>",
      "NonNullable<Parameters<typeof transformer>[1]>",
      "NonNullable<Parameters<typeof primmap>[0]>",
    ]
      .map((type) => `takes<${type}>(unset<${type}>());`)
      .join("\n")}
    declare const expectedSize: number | undefined;
    new p.BitList({ expectedSize });
    export const map: p.PrimMap<p.int32, p.float64> = new p.PrimMap({ key: p.int32, value: p.float64, expectedSize });`;
  assert.equal(
    compile({ "main.ts": source }, { compilerOptions: { exactOptionalPropertyTypes: true } }).diagnostics,
    "",
  );
});

test("a tuple in a variable is a key when it is written as the manual says", () => {
  const { found } = evaluate(`import { type int32, PrimSet, type tuple } from "primmap";
    const set = new PrimSet<tuple<int32, int32>>([[3, 4]]);
    const fixed = [3, 4] as const;
    const changing: [int32, int32] = [3, 4];
    changing[0]++;
    export const found = [set.has(fixed), set.has(changing)];`);
  assert.deepEqual(found, [true, false]);
});
