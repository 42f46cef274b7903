// The tests that every tool which runs TypeScript directly must pass.
import assert from "node:assert/strict";
import {
  ANY_ERROR,
  APP,
  assertRuns,
  CONDITIONAL_KEY,
  keyIs,
  resultFor,
  THROW_LINE,
  tsconfig,
} from "../../test/support/app.mjs";
import { test } from "../../test/support/test.mjs";
import { settle } from "./watching.mjs";

/** The app as Node wants it, with imports that name the `.ts` files. */
export const DIRECT_APP = Object.fromEntries(
  Object.entries(APP).map(([name, text]) => [name, text.replaceAll(`.js"`, `.ts"`)]),
);

/** Prints the container of a key type that is not imported from a file. */
const printing = (key, imports = "") => `import { PrimSet } from "primmap";
${imports}console.log(String(new PrimSet<${key}>()).split("(")[0]);\n`;

const declaring = (kind) => `export type Key = import("primmap").${kind};\n`;

/** `run` is the command up to the file's name. */
export function testRunner(label, start, run) {
  const main = `${run} src/main.ts`;

  test(`${label}: the app runs, and each later start follows a type in another file`, () => {
    const folder = start(DIRECT_APP);
    for (const kind of ["int32", "uint16"]) assertRuns(folder.write(keyIs(kind)), kind, main);
    folder.write(keyIs("any")).fails(main, ANY_ERROR);
  });

  test(`${label}: a type comes by the "node" condition, as it does for tsc`, () =>
    assertRuns(start({ ...DIRECT_APP, ...CONDITIONAL_KEY }), "uint16", main));

  test(`${label}: with no tsconfig the app runs, and a trace points at the user's line, also from the cache`, () => {
    const failing = `${DIRECT_APP["src/main.ts"]}fail();\n`;
    const folder = start({ ...DIRECT_APP, "src/main.ts": failing, "tsconfig.json": null });
    for (const _ of ["compiled", "cached"]) {
      const output = folder.fails(main, new RegExp(`at .*src/work\\.ts:${THROW_LINE}:\\d+`));
      assert.ok(output.includes(resultFor("int32")) && output.includes("café 0"), output);
    }
  });
}

/** What can change a kind while no file that was read changes. */
export function testCache(label, start, run) {
  const main = `${run} src/main.ts`;
  const assertKind = (folder, kind) => assert.equal(folder.ok(main), `PrimSet<${kind}>\n`);

  test(`${label}: the second start of an unchanged program loads no compiler, and a damaged cache is made again`, () => {
    const loaded = `import { createRequire } from "node:module";
console.log(Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes("/node_modules/typescript/")));\n`;
    const folder = start({ "src/main.ts": printing("boolean") + loaded, "node_modules/.cache": null });
    const outputs = [folder.ok(main), folder.write({ "log.txt": "unrelated" }).ok(main)];
    const cache = "node_modules/.cache/primmap";
    outputs.push(folder.write({ [`${cache}/${folder.list(cache)[0]}`]: `{"inputs":[` }).ok(main));
    // A file where the cache's folder belongs makes it unwritable, even for root.
    outputs.push(
      folder
        .write({ [cache]: null })
        .write({ [cache]: "" })
        .ok(main),
    );
    folder.write({ [cache]: null });
    assert.deepEqual(
      outputs,
      [true, false, true, true].map((was) => `PrimSet<boolean>\n${was}\n`),
    );
  });

  test(`${label}: the cache follows a new file, a package's types and a new tsconfig`, () => {
    const folder = start({
      "src/main.ts": printing("Key", `import type { Key } from "keys";\n`),
      "src/deep/other.ts": "export {};",
      "node_modules/keys/index.d.ts": declaring("int8"),
    });
    assertKind(folder, "int8");
    assertKind(folder.write({ "node_modules/keys/index.d.ts": declaring("int16") }), "int16");
    assertKind(folder.write({ "node_modules/keys.d.ts": declaring("int32") }), "int32");
    assertKind(folder.write({ "src/deep/keys.d.ts": `declare module "keys" { ${declaring("uint8")} }` }), "uint8");
    assertKind(folder.write({ "src/tsconfig.json": tsconfig({}, { files: ["main.ts"] }) }), "int32");
  });
}

/**
 * Asserts that a command that runs the app again on each change follows its key type, and an edit to a compiled file.
 */
export function assertRestarts(folder, command) {
  return folder.during(command, async (printed) => {
    for (const kind of ["int32", "uint16", "any", "int53"]) {
      if (kind !== "int32") folder.write(keyIs(kind));
      await printed(kind === "any" ? ANY_ERROR : new RegExp(resultFor(kind)));
      await settle();
    }
    folder.write({ "src/work.ts": folder.read("src/work.ts").replace("+ 0.5", "+ 1") });
    await printed(/PrimMap<int53, float64> 4500/);
  });
}

/** Two test files outside the tsconfig's `include`, which pass while the key is an int32. */
export function appTests(imports) {
  const text = `${imports}import { type int32, PrimSet } from "primmap";
import { work } from "../src/work.ts";

test("the app works", () => {
  const result = work() + " " + new PrimSet<int32>([1, 1]).size;
  if (result !== ${JSON.stringify(resultFor("int32"))}) throw new Error("got " + result);
});
`;
  return { ...DIRECT_APP, "test/a.test.ts": text, "test/b.test.ts": text };
}

/** CommonJS as type stripping allows it, required and imported. */
export const COMMON_JS = {
  ...keyIs("uint16"),
  "src/size.cts": `import type { Raw } from "./raw.ts";
const { PrimSet } = require("primmap") as typeof import("primmap");
module.exports.label = String(new PrimSet<Raw>([1, 1]));
`,
  "src/main.cts": `console.log(require("./size.cts").label);\n`,
  "src/main.mts": `import { label } from "./size.cts";\nconsole.log(label);\n`,
};

export function assertRunsCommonJs(folder, run) {
  for (const name of ["main.cts", "main.mts"]) {
    assert.equal(folder.ok(`${run} src/${name}`), "PrimSet<uint16>(1) { 1 }\n", name);
  }
}

/** `run` gives the command up to the file's name, with the flags that it is given. */
export function assertTakesConfig(start, run, flag) {
  const decorated = `function note(_: unknown, key: unknown): void { console.log(typeof key); }
export class Box { @note open(): void {} }\n`;
  const folder = start({
    "tsconfig.json": tsconfig({ paths: { key: ["./src/small.ts"] } }),
    "other.json": tsconfig({ paths: { key: ["./src/large.ts"] }, experimentalDecorators: true }),
    "src/small.ts": declaring("int8"),
    "src/large.ts": declaring("int53"),
    "src/plain.ts": decorated,
    "src/main.ts": printing("Key", `import "./plain.ts";\nimport type { Key } from "key";\n`) + decorated,
  });
  assert.match(folder.ok(`${run("")} src/main.ts`), /^object\nPrimSet<int8>\nobject\n/);
  assert.match(folder.ok(`${run(`${flag} other.json`)} src/main.ts`), /^string\nPrimSet<int53>\nstring\n/);
}
