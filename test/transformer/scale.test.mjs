// The transformer's own work grows in step with the file.
// This file needs a process of its own, in which the transformer has not yet been loaded.
import assert from "node:assert/strict";
import { test } from "../support/test.mjs";
import { workOf } from "../support/work.mjs";

// The engine counts only in code that it compiles once it has been asked to.
const { compile } = await import("../support/compile.mjs");

const MAP = "new PrimMap({ key: int32, value: int32 })";
const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("\n");

const FILES = {
  "functions in CommonJS": (count) => `const { PrimMap, int32 } = require("primmap");
${lines(count, (at) => `function f${at}(k) { const m = ${MAP}; m.set(k, 1); for (const [a] of m) k += a; return k; }`)}`,
  "constructions that are assigned to one variable": (count) => `import { PrimMap, int32 } from "primmap";
let m;
${lines(count, (at) => `m = ${MAP}; m.set(${at}, 1);`)}`,
};

for (const [name, textOf] of Object.entries(FILES)) {
  test(`four times as many ${name} take no more than five times the work`, () => {
    const build = (count) => {
      const { outputs } = compile({ "main.js": textOf(count) }, { compilerOptions: { allowJs: true, outDir: "out" } });
      assert.match(outputs["out/main.js"], /_alone\$/);
    };
    // The first build also links the class.
    build(1);
    const [few, many] = [40, 160].map((count) =>
      workOf(
        () => build(count),
        ({ url }) => url.includes("/transformer/"),
      ),
    );
    assert.ok(few > 0 && many < few * 5, `${few} and ${many} steps`);
  });
}
