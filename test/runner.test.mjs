// A runner that passed by accident would hide every other failure.
import assert from "node:assert/strict";
import { CHECKOUT, Folder } from "./support/folder.mjs";
import { test } from "./support/test.mjs";

const from = (name) => JSON.stringify(new URL(`support/${name}.mjs`, import.meta.url));
const IMPORTS = `import { test } from ${from("test")};\nimport { sampled, scaled } from ${from("matrix")};\n`;

function run(bodies, flags = "") {
  const files = Object.entries(bodies).map(([name, body]) => [`test/${name}.test.mjs`, IMPORTS + body]);
  return new Folder().write(Object.fromEntries(files)).run(`node "${CHECKOUT}scripts/test.mjs" ${flags}`);
}

test("a file fails however it goes wrong, and the files after it still run", () => {
  const { status, output } = run({
    a: 'test("passes", () => {});',
    b: 'test("throws", () => { throw new Error("the cause"); }); test("passes", () => {});',
    c: "",
    d: 'test("waits for ever", () => new Promise(() => {}));',
    e: 'test("exits", () => process.exit(0));',
    f: 'test("passes", () => {}); throw new Error("on load");',
    g: 'test("passes", () => {});',
  });
  const verdicts = [...output.matchAll(/^(ok|FAIL) +test\/(\w)/gm)].map(([, verdict, name]) => `${name} ${verdict}`);
  assert.deepEqual(verdicts, ["a ok", "b FAIL", "c FAIL", "d FAIL", "e FAIL", "f FAIL", "g ok"]);
  assert.match(output, /FAIL {2}throws\nError: the cause[\s\S]*FAIL {2}waits for ever[\s\S]*^3 passed, 5 failed$/m);
  assert.equal(status, 1);
});

test("an error after the last test has passed fails the run", () => {
  const { status, output } = run({ a: 'test("passes", () => void setImmediate(() => { throw new Error("late"); }));' });
  assert.match(output, /^1 passed, 1 failed$/m);
  assert.equal(status, 1);
});

test("a matrix is whole unless a sample is asked for, and a sample is never empty", () => {
  const a = `for (const each of [...sampled([1, 2, 3, 4, 5, 6], 3), ...sampled([7], 9), ...scaled([8, 9], [8])]) {
    test("case " + each, () => {});
  }`;
  assert.match(run({ a }).output, /^9 passed, 0 failed$/m);
  assert.match(run({ a }, "--sample").output, /^4 passed, 0 failed$/m);
});
