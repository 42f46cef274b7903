// TypeScript 7 counts positions in bytes, so how a file is saved decides where its edits land.
import assert from "node:assert/strict";
import { tsconfig } from "../test/support/app.mjs";
import { eventually } from "../test/support/folder.mjs";
import { ENCODINGS } from "../test/support/linked.mjs";
import { test } from "../test/support/test.mjs";
import { recipe } from "./support/docs.mjs";
import { install, lazy } from "./support/project.mjs";

const installed = lazy(() => install(["typescript", "esbuild"]));

const program = (words, value = 0.25) => `// ${words}
import { type float64, type int32, PrimMap } from "primmap";
const rates = /* ${words} */ new PrimMap<int32, float64>([[3, ${value}]]);
console.log(escape("${words}"), rates.get(3) ?? 0, [...rates.keys()][0]);
`;

/** Each character of `words` is one byte of the file. */
const withBytes = (words, value) => Buffer.from(program(words, value), "latin1");

const SAVED = [
  withBytes("\xabcaf\xe9\xbb"), // Windows-1252
  withBytes("\xe6\x97\x93\xfa\xe3\x81 \xea\xa4"), // Shift-JIS
  withBytes("\xed\xa0\x80 \xed\xb0\xef\xbb\xbf"), // What the API takes for a lone surrogate
  withBytes("\xf0\x9f\x98"), // UTF-8 that was cut short
  Buffer.from(`\ufeff\ufeff${program("é😀")}`),
  Buffer.from(`\ufeff\ufeff${program("é\ud800")}`, "utf16le"),
  Buffer.from(program("é").replaceAll("\n", "\r")),
  ...Object.values(ENCODINGS).map((encode) => encode(program("é😀"))),
];

const FILES = {
  ...Object.fromEntries(SAVED.map((bytes, index) => [`src/saved${index}.ts`, bytes])),
  "src/main.ts": SAVED.map((_, index) => `import "./saved${index}.js";\n`).join(""),
  "tsconfig.json": tsconfig({ sourceMap: true }),
};

test("a file in any encoding that tsc takes is specialized, and its strings are those of tsc's output", () => {
  const folder = installed().reset({ ...FILES, ...recipe("esbuild").files });
  folder.ok("tsc");
  const strings = SAVED.map((_, index) => /escape\("(.*?)"\)/.exec(folder.read(`dist/saved${index}.js`))[1]);
  const expected = strings.map((text) => `${escape(text)} 0.25 3\n`).join("");
  for (const command of ["primmap build", "node build.mjs"]) {
    assert.equal(folder.write({ dist: null }).ok(`${command} && node dist/main.js`), expected, command);
  }
});

test("an error after bytes that are not UTF-8 is reported at its place", () => {
  const source = `/* \xe9\xbb\xe9\xbb */ import { PrimSet } from "primmap";\nnew PrimSet<any>();\n`;
  const folder = installed().reset({ "src/main.ts": Buffer.from(source, "latin1"), "tsconfig.json": tsconfig() });
  folder.fails("primmap build", /main\.ts\(2,13\): error TS95002/);
});

test("a host that watches sees each change to a file that is not UTF-8", () => {
  const folder = installed().reset({
    "src/main.ts": withBytes("\xe9\xbb"),
    "tsconfig.json": tsconfig(),
    "watch.mjs": `import { context } from "esbuild";
import primmap from "primmap/esbuild";
const options = { entryPoints: ["src/main.ts"], outdir: "dist", bundle: true, format: "esm", plugins: [primmap()] };
await (await context(options)).watch();`,
  });
  return folder.during("node watch.mjs", async () => {
    const prints = (line) => eventually(() => assert.equal(folder.ok("node dist/main.js"), line));
    await prints("%uFFFD 0.25 3\n");
    folder.write({ "src/main.ts": withBytes("\xe9\xbb!", 0.75) });
    await prints("%uFFFD%21 0.75 3\n");
    folder.write({ "src/main.ts": program("é", 1.5) });
    await prints("%E9 1.5 3\n");
  });
});
