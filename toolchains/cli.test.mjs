import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { ANY_ERROR, APP, assertRuns, ENTRY, keyIs, tsconfig } from "../test/support/app.mjs";
import { CHECKOUT } from "../test/support/folder.mjs";
import { ENCODINGS, linkedProject, PRIMMAP } from "../test/support/linked.mjs";
import { test } from "../test/support/test.mjs";
import { recipe } from "./support/docs.mjs";
import "./support/environment.mjs";

const app = (options, files) => linkedProject({ ...APP, "tsconfig.json": tsconfig(options), ...files });

const TSC = `node "${CHECKOUT}node_modules/typescript/bin/tsc"`;

/** The files of a project, without following the link to the checkout. */
const written = (folder) =>
  folder
    .ok("find . -type f")
    .split("\n")
    .map((name) => name.slice(2))
    .sort();

function assertOneMessage(folder, args, pattern) {
  const { status, output } = folder.run(`${PRIMMAP} ${args}`);
  assert.match(output, pattern);
  assert.deepEqual({ status, lines: output.trim().split("\n").length }, { status: 1, lines: 1 }, output);
}

test("--help and --version answer with no project", () => {
  const folder = linkedProject({});
  assert.match(folder.ok(`${PRIMMAP} --help`), /^Usage: primmap[\s\S]*build[\s\S]*init[\s\S]*explain/);
  assert.equal(folder.ok(`${PRIMMAP} --version`).trim(), JSON.parse(readFileSync("package.json")).version);
  folder.fails(PRIMMAP, /^Usage/);
});

test("a wrong command line gets one message", () => {
  const folder = linkedProject({});
  assertOneMessage(folder, "biuld", /Unknown command 'biuld'/);
  assertOneMessage(folder, "build --wach", /TS5025: Unknown compiler option '--wach'. Did you mean 'watch'/);
  assertOneMessage(folder, "explain --outDir x", /Unknown option '--outDir'/);
  assertOneMessage(folder, "build --showConfig", /--showConfig is only for tsc/);
  assertOneMessage(folder, "build --clean --force", /TS6370/);
  assertOneMessage(folder, "build -p", /TS6044/);
  assertOneMessage(folder, "build src/main.ts", /Unexpected argument 'src\/main.ts'/);
  assertOneMessage(folder, "init --watch", /only for build/);
});

test("a missing or broken tsconfig gets one message", () => {
  const folder = linkedProject(APP);
  for (const command of ["build", "explain"]) {
    const broken = (config, pattern) => assertOneMessage(folder.write({ "tsconfig.json": config }), command, pattern);
    broken(null, /TS95013: primmap found no tsconfig\.json/);
    assertOneMessage(folder, `${command} -p other.json`, /TS95013: .*other\.json/);
    broken(`{ "compilerOptions": { "strict": true `, /tsconfig\.json\(1,\d+\): error TS1005/);
    broken({ extends: "./gone.json" }, /gone\.json/);
    broken({ compilerOptions: { strct: true } }, /TS5025/);
    broken({ files: [], references: [{ path: "gone" }] }, /TS95013: .*gone/);
    broken(
      tsconfig({ noEmitOnError: true, plugins: [{ ...ENTRY, inline: "no" }] }),
      /TS95011: .*"inline" must be true or false, not "no"/,
    );
  }
  assert.match(folder.write({ "tsconfig.json": { include: ["none"] } }).run(`${PRIMMAP} build`).output, /TS18003/);
});

test("exit codes are tsc's: 2 with errors and output, 1 with errors and none", () => {
  const folder = app({ noEmitOnError: true }, { "src/wrong.ts": "export const n: number = '';" });
  const skipped = folder.run(`${PRIMMAP} build`);
  assert.deepEqual(skipped, {
    status: 1,
    output: "src/wrong.ts(1,14): error TS2322: Type 'string' is not assignable to type 'number'.\n",
  });
  assert.equal(folder.has("dist"), false);
  assert.deepEqual(folder.write({ "tsconfig.json": tsconfig() }).run(`${PRIMMAP} build`), { ...skipped, status: 2 });
  assertRuns(folder);
});

test("--noEmit writes nothing, and checks projects whose references are not built", () => {
  const folder = app(undefined, {
    ...keyIs("any", "kinds"),
    "src/raw.ts": `export type { Raw } from "../kinds/raw.js";`,
    "kinds/tsconfig.json": tsconfig({ composite: true, rootDir: ".", outDir: "out" }, {}),
    "tsconfig.json": tsconfig({ incremental: true }, { include: ["src"], references: [{ path: "kinds" }] }),
  });
  folder.fails(`${PRIMMAP} build --noEmit`, ANY_ERROR);
  folder.write(keyIs("int32", "kinds")).ok(`${PRIMMAP} build --noEmit`);
  assert.deepEqual(folder.list("kinds"), ["raw.ts", "tsconfig.json"]);
  assert.deepEqual([folder.has("dist"), folder.has("tsconfig.tsbuildinfo")], [false, false]);
});

test("build takes tsc's flags, and prints and writes what tsc does", () => {
  const files = {
    "src/main.ts": "export const n: number = '';",
    "tsconfig.json": tsconfig({ lib: ["es5"] }),
    "sub/.keep": "",
  };
  for (const flags of [
    "-p .. --outDir x --declaration --sourceMap --target es2020 --listEmittedFiles",
    "--pretty --incremental --tsBuildInfoFile state --noEmitOnError",
    "-b .. --pretty --force",
  ]) {
    const [ours, theirs] = [`${PRIMMAP} build`, TSC].map((command) => {
      const folder = linkedProject(files);
      const { status, output } = folder.run(`cd sub && ${command} ${flags}`);
      return { status, output: output.replaceAll(folder.path, ""), written: written(folder) };
    });
    assert.deepEqual(ours, theirs, flags);
    assert.match(ours.output, /TS2322/);
  }
});

test("with references, build keeps its own output, and no other", () => {
  const folder = app(undefined, {
    "kinds/tsconfig.json": tsconfig({ composite: true, rootDir: ".", outDir: "out", lib: ["es2022"] }, {}),
    "kinds/make.ts": `import { type int8, PrimSet } from "primmap";\nexport const label = String(new PrimSet<int8>());`,
    "tsconfig.json": tsconfig({}, { include: ["src"], references: [{ path: "kinds" }] }),
  });
  const assertBuilds = (flags = "") => {
    const output = folder.ok(`${PRIMMAP} build ${flags}`);
    assertRuns(folder);
    folder.ok("node kinds/out/make.js");
    return output.match(/Building project/g)?.length ?? 0;
  };
  folder.ok(`${TSC} -b`);
  assertBuilds();
  assert.equal(assertBuilds("--verbose"), 0);
  assert.equal(assertBuilds("--verbose --force"), 2);
  folder.ok(`${TSC} -p .`);
  assert.equal(assertBuilds("--verbose"), 1);

  const state = written(folder).find((name) => /^kinds.*tsbuildinfo$/.test(name));
  folder.write({ "kinds/out/make.js": "throw 0", [state]: folder.read(state).replace(/"primmap":"/, "$&older") });
  assertBuilds();
  folder.ok(`${PRIMMAP} build --outDir elsewhere`);
  assertRuns(folder, "int32", "node elsewhere/main.js");
  folder.ok(`${PRIMMAP} build --clean`);
  assert.deepEqual([folder.has("dist/main.js"), folder.has("kinds/out/make.js")], [false, false]);
});

test("build refuses flags that would leave a tsconfig of references with nothing to compile", () => {
  const root = { files: [], references: [{ path: "app.json" }] };
  const folder = app(undefined, { "app.json": tsconfig(), "tsconfig.json": root });
  assertOneMessage(folder, "build --outDir x", /TS5094: 'tsconfig.json' only lists other projects/);
  folder.ok(`${PRIMMAP} build --noEmit --outDir x && ${PRIMMAP} build -p app.json --outDir x`);
  assertRuns(folder, "int32", "node x/main.js");
});

test("build warns of a transformer that it does not run", () => {
  const folder = app({ plugins: [ENTRY, { transform: "other" }, { name: "editor-plugin" }] });
  assert.match(folder.ok(`${PRIMMAP} build`), /^warning: .*"other".*\n$/);
});

test("files as people save them give the same output as clean ones", () => {
  const clean = app();
  clean.ok(`${PRIMMAP} build`);
  const files = {
    ...APP,
    "tsconfig.json": `// Café\n{\n  "extends": "./base config.json", /* shared */\n  "include": ["src",],\n}\n`,
    "base config.json": JSON.stringify(tsconfig(), null, "\t"),
  };
  for (const [name, encode] of Object.entries(ENCODINGS)) {
    const folder = linkedProject(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, encode(text)])));
    folder.ok(`${PRIMMAP} build -p "${folder.path}"`);
    assert.equal(folder.read("dist/work.js"), clean.read("dist/work.js"), name);
  }
});

test("explain prints what the docs show", () => {
  const { "primmap explain src/explained.ts": expected, ...files } = recipe("primmap explain").files;
  assert.equal(app(undefined, files).ok(`${PRIMMAP} explain src/explained.ts`), expected);
});

test("explain covers the project, with reasons and errors", () => {
  const generic = `import { type Kind, PrimSet } from "primmap";
export const make = <T>(element: Kind<T>) => new PrimSet({ element });`;
  const folder = app({ plugins: [{ ...ENTRY, inline: false }] }, { "src/generic.ts": generic });
  const output = folder.ok(`${PRIMMAP} explain`);
  assert.match(output, /^src\/generic\.ts\(2,46\): not specialized: its kinds are known only at run time$/m);
  assert.match(output, /^src\/work\.ts\(21,19\): specialized as PrimMap<int64, int32 \| null>; .*"inline" is false$/m);
  assert.match(output, /for…of over Prim.* not rewritten: "inline" is false$/m);
  assert.equal(folder.ok(`${PRIMMAP} explain src/alias.ts`), "No primmap containers in src/alias.ts.\n");
  assertOneMessage(folder, "explain src/gone.ts", /TS6053/);
  assertOneMessage(folder, "explain package.json", /not a source file/);
  folder.write(keyIs("any")).fails(`${PRIMMAP} explain`, ANY_ERROR);
});

test("explain lists the JavaScript that build specializes, also where the tsconfig reaches it only by an import", () => {
  const folder = linkedProject({ ...recipe("JavaScript projects").files, "src/entry.js": `import "./main.js";` });
  const listed =
    /^src\/main\.js\(3,16\): specialized as PrimMap<int32, float64>; it stands alone\n.*for…of.* rewritten: /;
  assert.match(folder.ok(`${PRIMMAP} explain`), listed);
  folder.write({ "tsconfig.json": tsconfig({ allowJs: true }, { files: ["src/entry.js"] }) });
  for (const file of ["", "src/main.js"]) assert.match(folder.ok(`${PRIMMAP} explain ${file}`), listed);
});
