// Files whose imports cannot reach the library are never analyzed. These are the ways in which they can.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { compile, createProgram } from "../support/compile.mjs";
import { test } from "../support/test.mjs";

const require = createRequire(import.meta.url);

const MAKE = "new Ids<number>()";
const EXPORT = { "ids.ts": `export { PrimSet as Ids } from "primmap";` };
const IDS = `typeof import("primmap").PrimSet`;

const ROUTES = {
  "a chain of re-exports": {
    ...EXPORT,
    "all.ts": `export * from "./ids";`,
    main: `import { Ids } from "./all"; ${MAKE}`,
  },
  "import = require": { ...EXPORT, main: `import lib = require("./ids"); const { Ids } = lib; ${MAKE}` },
  "a dynamic import": { ...EXPORT, main: `export const made = import("./ids.js").then(({ Ids }) => ${MAKE})` },
  "an import type": { main: `export const make = (Ids: ${IDS}) => ${MAKE}` },
  "a global of a script": { "globals.d.ts": `declare const Ids: ${IDS};`, main: `export {}; ${MAKE}` },
  "declare global": {
    "globals.ts": `import { PrimSet } from "primmap"; declare global { const Ids: typeof PrimSet }`,
    main: `export {}; ${MAKE}`,
  },
  "an ambient module": {
    "modules.d.ts": `declare module "ids" { export { PrimSet as Ids } from "primmap"; }`,
    main: `import { Ids } from "ids"; ${MAKE}`,
  },
  "a module augmentation": {
    "box.ts": "export interface Box {}",
    "more.ts": `import { PrimSet } from "primmap"; declare module "./box" { interface Box { Ids: typeof PrimSet } }`,
    main: `import type { Box } from "./box"; export const make = ({ Ids }: Box) => ${MAKE}`,
  },
};

for (const [route, { main, ...files }] of Object.entries(ROUTES)) {
  test(`a class that arrives through ${route} is specialized`, () => {
    const { outputs, diagnostics } = compile({ ...files, "main.ts": main });
    assert.equal(diagnostics, "");
    assert.match(outputs["main.js"], /PrimSet_float64\$\(/);
  });
}

test("a change reaches the files that import it, however indirectly, and no others", () => {
  require("../../dist/cjs/transformer/compiler.js").useCompiler(require("typescript"));
  const { dependentsOf } = require("../../dist/cjs/transformer/analyze/reach.js");
  const program = createProgram({
    "a.ts": "export type A = 1;",
    "b.ts": `import "./d"; export type { A } from "./a";`,
    "c.ts": `export type C = import("./b").A;`,
    "d.ts": "export type D = 1;",
  });
  const reached = dependentsOf(program, [program.getSourceFile(program.getRootFileNames()[0])]);
  assert.deepEqual([...reached].map(({ fileName }) => fileName.slice(-4)).sort(), ["a.ts", "b.ts", "c.ts"]);
});
