import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { compile } from "../support/compile.mjs";
import { test } from "../support/test.mjs";

const files = { "maps.ts": readFileSync(new URL("maps.ts", import.meta.url), "utf8") };

for (const lib of ["es2020", "esnext"]) {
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
