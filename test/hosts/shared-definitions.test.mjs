import assert from "node:assert/strict";
import { compile, load } from "../support/compile.mjs";
import { test } from "../support/test.mjs";

const source = (extra) => `import { type int32, PrimSet } from "primmap";
${extra}
export const make = () => new PrimSet<int32>(Array.from({ length: 100 }, (_, i) => i * 7));`;

test("a file that shadows a global gets its own definition, between files that share one", () => {
  const files = { "a.ts": source(""), "b.ts": source("const Math = 0, Int32Array = 0;"), "c.ts": source("") };
  const { outputs, diagnostics } = compile(files);
  assert.equal(diagnostics, "");
  assert.equal(outputs["a.js"], outputs["c.js"]);
  assert.doesNotMatch(outputs["a.js"], /globalThis/);
  assert.match(outputs["b.js"], /const \{ Math \} = globalThis;/);
  assert.equal(load(outputs, "b.js").make().size, 100);
});
