// `primmap profile` on a program that is too large for the quick tests.
import assert from "node:assert/strict";
import { Folder } from "../test/support/folder.mjs";
import { PRIMMAP } from "../test/support/linked.mjs";
import { test } from "../test/support/test.mjs";

test("a program that dies at the built-in's limit is told which container to convert", () => {
  const folder = new Folder().write({ "main.js": "const ids = new Set();\nfor (let i = 0; ; i++) ids.add(i);" });
  const { status, output } = folder.run(`${PRIMMAP} profile -- node main.js`);
  assert.equal(status, 1);
  assert.match(output, /RangeError: Set maximum size exceeded/);
  assert.match(output, /convert +main\.js:1 +Set +1 made, peak 17M.*\n.*at Set's limit.*\n +Use PrimSet<int32>/);
});
