// `primmap build` and `primmap explain` with TypeScript 7 alone, beside what its own tsc does.
import assert from "node:assert/strict";
import { ANY_ERROR, APP, assertRuns, ENTRY, keyIs, ONLY_FOR_7, tsconfig } from "../test/support/app.mjs";
import { eventually } from "../test/support/folder.mjs";
import { ENCODINGS } from "../test/support/linked.mjs";
import { test } from "../test/support/test.mjs";
import { recipe } from "./support/docs.mjs";
import { installRecipe } from "./support/project.mjs";

const { start } = installRecipe("primmap build");
const app = (options, files) => start({ ...APP, "tsconfig.json": tsconfig(options), ...files });

const WRONG = { "src/wrong.ts": "export const n: number = '';\n" };

/** The app, with its key type and a container in a referenced project. */
const solution = (options) => ({
  ...APP,
  ...keyIs("int32", "kinds"),
  "src/raw.ts": `export type { Raw } from "../kinds/raw.js";`,
  "kinds/make.ts": `import { type int8, PrimSet } from "primmap";\nconsole.log(String(new PrimSet<int8>()));`,
  "kinds/tsconfig.json": tsconfig({ composite: true, rootDir: ".", outDir: "out", ...options }, {}),
  "tsconfig.json": tsconfig(options, { include: ["src"], references: [{ path: "kinds" }] }),
});

function textsIn(folder) {
  const names = folder.ok("find . -type f -not -path './node_modules/*'").trim().split("\n").sort();
  return Object.fromEntries(names.map((name) => [name, folder.read(name)]));
}

test("what build prints, its exit code, and all output but that of files with a container are tsc's", () => {
  for (const [flags, files] of [
    ["--declaration --declarationMap --sourceMap --listEmittedFiles --checkers 1", WRONG],
    ["-p . --outDir x --pretty --emitBOM --newLine crlf --incremental --tsBuildInfoFile state", WRONG],
    ["--noEmitOnError", WRONG],
    ["--noEmit", { ...WRONG, "src/broken.ts": "let x = (1;" }],
    ["--emitDeclarationOnly --declaration", {}],
    ["--outDir null", { "tsconfig.json": tsconfig({ strct: true }) }],
    ["-b --force --builders 1", { ...solution(), ...WRONG }],
    ["-b -d", solution()],
    ["-b --outDir x", {}],
    ["--wach", {}],
  ]) {
    const [ours, theirs] = ["primmap build", "tsc"].map((command) => {
      const folder = app(undefined, files);
      const { status, output } = folder.run(`${command} ${flags}`);
      const lines = output.replace(/^\d\d:\S+ [AP]M/gm, "").split("\n");
      return { status, lines: flags.includes("listEmitted") ? lines.sort() : lines, texts: textsIn(folder) };
    });
    for (const name of Object.keys(theirs.texts).filter((each) => /\/(main|work|make)\.js(\.map)?$/.test(each))) {
      assert.equal(ours.texts[name][0], theirs.texts[name][0], name);
      if (name.endsWith(".js")) assert.match(ours.texts[name], /\$specialize/, name);
      theirs.texts[name] = ours.texts[name];
    }
    delete ours.texts["./state.primmap-files.tsbuildinfo"];
    delete ours.texts["./kinds/out/tsconfig.primmap-files.tsbuildinfo"];
    assert.deepEqual(ours, theirs, flags);
  }
});

test("a project that only TypeScript 7 accepts builds", () => {
  const folder = start({ ...APP, ...ONLY_FOR_7 });
  assert.equal(folder.ok("tsc --noEmit && primmap build"), "");
  assertRuns(folder);
});

test("primmap's errors follow tsc's, and are printed as they are", () => {
  const folder = app(undefined, { ...WRONG, ...keyIs("any") });
  const { status, output } = folder.run("primmap build");
  assert.deepEqual([status, output.match(/TS\d+/g)], [2, ["TS2322", "TS95002", "TS95002", "TS95002"]]);
  folder.fails("primmap build --pretty", /main\.ts:5:\d+ - error TS95002.*\n\n5 export const result.*\n +~~\n/);
});

test("--noEmit writes nothing, and checks projects whose references are not built", () => {
  for (const files of [solution(), { ...APP, "tsconfig.json": tsconfig({ incremental: true }) }]) {
    const folder = start({ ...files, ...WRONG, ...keyIs("any", files["kinds/raw.ts"] ? "kinds" : "src") });
    const before = textsIn(folder);
    const output = folder.fails("primmap build --noEmit", ANY_ERROR);
    assert.deepEqual(output.match(/TS\d+/g), ["TS2322", "TS95002", "TS95002", "TS95002"]);
    assert.deepEqual(textsIn(folder), before);
    start(files).ok("primmap build --noEmit");
  }
});

test("with references, build replaces plain tsc's output, and --clean removes all of it", () => {
  const folder = start(solution());
  const before = textsIn(folder);
  folder.ok("tsc -b && primmap build");
  assertRuns(folder);
  assert.match(folder.ok("node kinds/out/make.js"), /^PrimSet<int8>/);
  folder.ok("primmap build --outDir elsewhere");
  assertRuns(folder, "int32", "node elsewhere/main.js");
  folder.write({ elsewhere: null }).ok("primmap build --clean");
  assert.deepEqual(textsIn(folder), before);
});

test("flags that would leave a tsconfig of references with nothing to compile are refused", () => {
  const folder = start({
    ...APP,
    "app.json": tsconfig(),
    "tsconfig.json": { files: [], references: [{ path: "app.json" }] },
  });
  folder.fails("primmap build --outDir x", /TS5094: 'tsconfig.json' only lists other projects/);
  folder.ok("primmap build --noEmit --outDir x && primmap build -p app.json --outDir x");
  assertRuns(folder, "int32", "node x/main.js");
});

test("--clean removes the list of a build that was incremental by a flag", () => {
  const folder = start({ ...APP, "tsconfig.json": tsconfig() });
  const before = textsIn(folder);
  folder.ok("primmap build --incremental && primmap build --clean");
  assert.deepEqual(textsIn(folder), before);
});

test("under noEmitOnError, a project with an error keeps its output, and one that tsc emits is specialized", () => {
  const folder = start(solution({ noEmitOnError: true }));
  folder.ok("primmap build");
  folder.write({ ...WRONG, ...keyIs("uint16", "kinds"), "kinds/out": null }).fails("primmap build", /TS2322/);
  assertRuns(folder, "int32");
  assert.match(folder.ok("node kinds/out/make.js"), /^PrimSet<int8>/);
});

test("an incremental build puts a file back once its class is no container", () => {
  const folder = start({
    "tsconfig.json": tsconfig({ incremental: true, isolatedModules: true }),
    "src/class.ts": `export { PrimSet as Bag } from "primmap";`,
    "src/alias.ts": `export * from "./class.js";`,
    "src/main.ts": `import { Bag } from "./alias.js";\nconsole.log(new Bag<boolean>([true]).size);`,
  });
  assert.equal(folder.ok("primmap build && node dist/main.js"), "1\n");
  folder.write({ "src/class.ts": "export const Bag = Set;" });
  assert.equal(folder.ok("primmap build && node dist/main.js"), "1\n");
  const ours = folder.read("dist/main.js");
  folder.ok("tsc --incremental false");
  assert.equal(ours, folder.read("dist/main.js"));
});

test("a build's list is a *.tsbuildinfo, and one named *.tsbuildinfo.primmap is taken over or cleaned", () => {
  const folder = start({
    "tsconfig.json": tsconfig({ incremental: true, isolatedModules: true }),
    "src/class.ts": `export { PrimSet as Bag } from "primmap";`,
    "src/alias.ts": `export * from "./class.js";`,
    "src/main.ts": `import { Bag } from "./alias.js";\nconsole.log(new Bag<boolean>([true]).size);`,
  });
  const states = () => Object.keys(textsIn(folder)).filter((name) => name.includes("tsbuildinfo"));
  folder.ok("primmap build");
  assert.deepEqual(states(), ["./tsconfig.primmap-files.tsbuildinfo", "./tsconfig.tsbuildinfo"]);
  folder.ok("mv tsconfig.primmap-files.tsbuildinfo tsconfig.tsbuildinfo.primmap");
  folder.write({ "src/class.ts": "export const Bag = Set;" });
  assert.equal(folder.ok("primmap build && node dist/main.js"), "1\n");
  assert.deepEqual(states(), ["./tsconfig.tsbuildinfo"]);
  folder.write({ "tsconfig.tsbuildinfo.primmap": "src/main.ts" }).ok("primmap build --clean");
  assert.deepEqual(states(), []);
});

test("the plugin entry's options are inherited through extends, and checked", () => {
  const folder = start({
    ...APP,
    "first.json": tsconfig(),
    "deep/base.json": { compilerOptions: { plugins: [{ ...ENTRY, inline: false }, { transform: "other" }] } },
    "second.json": { extends: "./deep/base" },
    "tsconfig.json": { extends: ["./first.json", "./second.json"] },
  });
  assert.match(folder.ok("primmap build"), /^warning: .*"other".*typescript@6.*\n$/);
  assert.doesNotMatch(folder.read("dist/work.js"), /entries\$/);
  assert.match(folder.ok("primmap init"), /has the plugin entry already[\s\S]*node dist\/main\.js/);
  app({ plugins: [{ ...ENTRY, inline: "no" }] }).fails("primmap build", /TS95011/);
});

test("files as people save them, and JavaScript, are specialized", () => {
  for (const encode of Object.values(ENCODINGS)) {
    const folder = start(Object.fromEntries(Object.entries(APP).map(([name, text]) => [name, encode(text)])));
    folder.ok("primmap build");
    assertRuns(folder);
  }
  const script = `import { PrimMap } from "primmap";
/** @import { float64, int32 } from "primmap" */
/** @type {PrimMap<int32, float64>} */
const map = new PrimMap([[1, 0.5]]);
for (const [key] of /** @type {PrimMap<int32, float64>} */ (map)) console.log(String(map), map.get(key) ?? 0);`;
  const folder = start({ "src/main.js": script, "tsconfig.json": tsconfig({ checkJs: true }) });
  assert.equal(folder.ok("primmap build && node dist/main.js"), "PrimMap<int32, float64>(1) { 1 => 0.5 } 0.5\n");
});

test("a container is seen through each copy of a package", () => {
  const copy = (folder) => ({
    [`${folder}/node_modules/bags/package.json`]: {
      name: "bags",
      version: "1.0.0",
      type: "module",
      types: "index.d.ts",
    },
    [`${folder}/node_modules/bags/index.d.ts`]: `export { PrimSet as Bag } from "primmap";`,
    [`${folder}/main.ts`]: `import { Bag } from "bags";\nexport const bag = new Bag<boolean>();`,
  });
  const folder = start({ ...copy("src/a"), ...copy("src/b") });
  folder.ok("primmap build");
  for (const name of ["a", "b"]) assert.match(folder.read(`dist/${name}/main.js`), /\$specialize/);
});

test("watch mode builds once for a change, sees a new file, and outlives a missing tsconfig", () => {
  const config = tsconfig({ outDir: undefined });
  const folder = start({ ...APP, "tsconfig.json": config });
  return folder.during("primmap build --watch", async (printed) => {
    await printed(/Found 0 errors\. Watching/);
    folder.write(WRONG);
    const [cycles] = await printed(/[\s\S]*TS2322/);
    assert.equal(cycles.match(/File change detected/g).length, 1);
    await printed(/Watching/);
    folder.write({ "tsconfig.json": null });
    await printed(/TS95013.*\n.*Watching/);
    folder.write({ ...keyIs("uint16"), "tsconfig.json": config });
    await eventually(() => assertRuns(folder, "uint16", "node src/main.js"));
  });
});

test("explain prints what the docs show, and follows a container through other types", () => {
  const { "primmap explain src/explained.ts": expected, ...files } = recipe("primmap explain").files;
  const hidden = `import { type int32, PrimSet } from "primmap";
function total(ids: ReadonlySet<number>) { for (const id of ids) ids.keys().next(); }
const set = new PrimSet<int32>(), { ids } = { ids: set as Set<number>, set };
total(ids);`;
  const folder = app(undefined, { ...files, "src/hidden.ts": hidden });
  assert.equal(folder.ok("primmap explain src/explained.ts"), expected);
  assert.match(
    folder.ok("primmap explain"),
    /hidden\.ts\(2,44\).*it is typed ReadonlySet<number>\n.*keys\(\)\.next\(\)/,
  );
  folder.write(keyIs("any")).fails("primmap explain", ANY_ERROR);
});
