import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { APP, CONDITIONAL_KEY, ENTRY, keyIs, tsconfig } from "../support/app.mjs";
import { linkedProject } from "../support/linked.mjs";
import { test } from "../support/test.mjs";

const require = createRequire(import.meta.url);
const { FileCompiler } = require("../../dist/cjs/transformer/hosts/shared/per-file/file-compiler.js");
const { Project } = require("../../dist/cjs/transformer/hosts/shared/workspace/project.js");

const MAKE = `import { PrimSet } from "primmap";\nexport const flags = new PrimSet<boolean>();\n`;

function open(files, output = { commonJs: true }) {
  const folder = linkedProject({ "tsconfig.json": tsconfig({ lib: ["es2022"] }), ...files });
  const compiler = new FileCompiler({ root: folder.path, output });
  const at = (name) => join(folder.path, name);
  return { folder, compiler, at, compile: (name) => compiler.compile(at(name)) };
}

function exportsOf({ code }) {
  const exports = {};
  runInNewContext(code, { exports, require }, "compiled.js");
  return exports;
}

test("files that differ only in their extension both compile", () => {
  const { compile } = open({
    "src/chart.ts": MAKE,
    "src/chart.tsx": MAKE,
    "tsconfig.json": tsconfig({ jsx: "react" }),
  });
  for (const name of ["src/chart.ts", "src/chart.tsx", "src/chart.ts"])
    assert.equal(exportsOf(compile(name)).flags.size, 0);
});

test("forty files outside include share one program", () => {
  const names = Array.from({ length: 40 }, (_, index) => `test/group-${index % 5}/case-${index}.ts`);
  const { compile } = open({ ...APP, ...Object.fromEntries(names.map((name) => [name, MAKE])) });
  const { createProgram } = Project.prototype;
  let made = 0;
  Project.prototype.createProgram = function () {
    made++;
    return createProgram.call(this);
  };
  for (const name of names) assert.equal(exportsOf(compile(name)).flags.size, 0);
  Project.prototype.createProgram = createProgram;
  assert.equal(made, 1);
});

test("a file outside include does not bring in the globals of its neighbours", () => {
  const { compile } = open({
    "src/globals.d.ts": `interface Keys { id: import("primmap").int8 }`,
    "test/a.ts": MAKE.replace("boolean", "Keys[keyof Keys]"),
    "test/b.ts": `export {};\ndeclare global { interface Keys { other: import("primmap").int16 } }`,
  });
  assert.match(String(exportsOf(compile("test/a.ts")).flags), /^PrimSet<int8>/);
});

test("a file depends on what it imports and on globals, and on no other", () => {
  const { folder, compiler, compile, at } = open({ ...APP, "src/globals.d.ts": "type G = 1;", "src/other.ts": MAKE });
  compile("src/work.ts");
  assert.deepEqual(
    compiler
      .dependenciesOf(at("src/work.ts"))
      .filter((path) => path.startsWith(folder.path))
      .sort(),
    ["src/alias.ts", "src/globals.d.ts", "src/raw.ts", "src/types.ts", "src/work.ts", "tsconfig.json"].map(at),
  );
  folder.write(keyIs("uint16"));
  compiler.refreshFor(at("src/main.ts"));
  assert.match(exportsOf(compile("src/work.ts")).work(), /^PrimMap<uint16/);
});

test("a refresh takes in a package that has been installed since", () => {
  const { folder, compiler, compile } = open({
    "src/a.ts": `import type { Key } from "keys";\n${MAKE.replace("boolean", "Key")}`,
  });
  assert.match(compile("src/a.ts").message, /TS95002/);
  folder.write({ "node_modules/keys/index.d.ts": "export type Key = boolean;" });
  compiler.refresh();
  assert.match(String(exportsOf(compile("src/a.ts")).flags), /^PrimSet<boolean>/);
});

test("aligned code means the same, and each call is on its own line", () => {
  const source = `#!/usr/bin/env node
import { type int32, PrimMap } from "primmap";
interface Gone {
  a: 1;
}
export const lines: number[][] = [];
// A comment, with a \`backtick.
const at = (line: number) => lines.push([line, Number(/compiled.js:(\\d+)/.exec(new Error().stack!.split("\\n")[2])![1])]);
const map = new PrimMap<int32, int32>([[1, 2]]);
class Box {
  constructor(readonly first = at(11)) {
    at(12);
  }
}
new Box();
export const text = \`a,
  \${at(17) && "b"},
c\`;
for (const [key, value] of map) {
  map.set(key, (map.get(key) ?? 0) + value);
  at(21);
}
Math.max(
  at(24),
  at(25),
);
export function late() { return (
  at(28)); }
`;
  const { lines, text, late } = exportsOf(
    open({ "src/a.ts": source }, { commonJs: true, alignLines: true }).compile("src/a.ts"),
  );
  assert.equal(late(), 7);
  assert.equal(text, "a,\n  b,\nc");
  for (const [written, found] of lines.slice(0, -1)) assert.equal(found, written);
});

const IMPORTS = `import * as lib from "primmap";
import { BitList, int32, PrimMap, PrimSet as Ids } from "primmap";
import { options } from "./options";`;

for (const [isRefused, ...scripts] of [
  [true, "new Ids<int32>()", "const ids: Ids<int32> = new Ids()", "new lib.PrimList<int32>([1])"],
  [true, "new Ids<int32>(props.ids)", "new Ids<int32>({ expectedSize: 9 })", "Ids.fromJSON<int32>(text)"],
  [true, "class Counts extends PrimMap<int32, int32> {}"],
  [
    false,
    "new Ids({ element: int32 })",
    "new Ids<int32>([1], { ...rest })",
    "new Ids<int32>(options)",
    "new Ids(given)",
  ],
  [false, "const own = { element: int32 }; new Ids<int32>(own)", "Ids.fromBytes<int32>(bytes)", "new BitList()"],
]) {
  test(`a component is ${isRefused ? "refused" : "left alone"} for ${scripts.join("; ")}`, () => {
    for (const script of scripts) {
      const text = `<!-- <script>${IMPORTS} new Ids()</script> -->\r\n<script generic="T extends Set<1>">${IMPORTS}\n${script}</script>`;
      const compiled = open({ "src/A.vue": text }).compile("src/A.vue");
      if (isRefused) assert.match(compiled?.message ?? script, /A\.vue\(7,\d+\): error TS95014/);
      else assert.equal(compiled, undefined, script);
    }
  });
}

test("a type is imported under the conditions that tsc takes from the tsconfig", () => {
  for (const [options, kind] of [
    [{ module: "node16" }, "uint16"],
    [{ customConditions: ["unused"] }, "uint16"],
    [{ customConditions: ["custom"] }, "int53"],
    [{ module: "preserve" }, "int32"],
  ]) {
    const config = tsconfig({ lib: ["es2022"], ...options });
    const { compile } = open({ ...APP, ...CONDITIONAL_KEY, "tsconfig.json": config }, {});
    assert.match(compile("src/main.ts").code, new RegExp(`kinds: \\["${kind}", "float64"`), JSON.stringify(options));
  }
});

test("the option standalone is followed as the tsconfig changes, and a plugin's outranks it", () => {
  const config = (standalone, more) => tsconfig({ lib: ["es2022"], plugins: [{ ...ENTRY, standalone }], ...more });
  const { folder, compiler, at, compile } = open({ "tsconfig.json": config(false), "src/make.ts": MAKE });
  const loadsLibrary = ({ code }) => code.includes('require("primmap")');
  const before = compiler.digest(at("src/make.ts"));
  assert.equal(loadsLibrary(compile("src/make.ts")), true);
  const given = new FileCompiler({ root: folder.path, output: { commonJs: true }, standalone: true });
  assert.equal(loadsLibrary(given.compile(at("src/make.ts"))), false);

  folder.write({ "tsconfig.json": config(true) });
  compiler.refresh();
  assert.equal(loadsLibrary(compile("src/make.ts")), false);
  assert.notEqual(compiler.digest(at("src/make.ts")), before);

  folder.write({ "tsconfig.json": config(true, { declaration: true }) });
  compiler.refresh();
  assert.match(compile("src/make.ts").message, /TS95019: The declaration of flags/);
});
