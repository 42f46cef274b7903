// The main tests run on TypeScript 6.0. These run those of the transformer again, with the same expectations.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { CHECKOUT } from "../test/support/folder.mjs";
import { test } from "../test/support/test.mjs";
import { install, lazy } from "./support/project.mjs";
import { versionOf } from "./support/versions.mjs";

const FILES = ["fixtures", "equivalence", "kinds", "emit", "text-edits", "broken-edits", "visibility"]
  .map((name) => `transformer/${name}`)
  .concat("alone/escapes", "alone/holders", "alone/option");

// The tests of call sites go past TypeScript 5.4's own limits.
for (const [compiler, names] of [
  ["typescript@5.4", FILES],
  ["typescript", [...FILES, "transformer/call-sites"]],
]) {
  const installed = lazy(() => join(install([compiler]).path, "node_modules/typescript"));
  for (const name of names) {
    test(`TypeScript ${versionOf(compiler)} passes test/${name}`, () => {
      const env = { ...process.env, PRIMMAP_TYPESCRIPT: installed(), PRIMMAP_UPDATE: "" };
      const args = ["--expose-gc", `test/${name}.test.mjs`];
      const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: CHECKOUT, env, encoding: "utf8" });
      assert.equal(status, 0, stdout + stderr);
      assert.ok(stdout.includes(`compiling with ${installed()}`));
      assert.match(stdout, /^tally [1-9]\d* 0$/m);
    });
  }
}
