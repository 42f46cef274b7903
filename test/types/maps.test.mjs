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
