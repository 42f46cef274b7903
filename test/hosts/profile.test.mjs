// `primmap profile`, run on whole programs. A line that ends in a comment is a site that a test asks about.
import assert from "node:assert/strict";
import ts from "typescript";
import { Folder } from "../support/folder.mjs";
import { PRIMMAP } from "../support/linked.mjs";
import { test } from "../support/test.mjs";

const PROFILE = `${PRIMMAP} profile --json found.json --`;

function profiled(files, command = "node main.js") {
  const folder = new Folder().write(files);
  const { status, output } = folder.run(`${PROFILE} ${command}`);
  const findings = JSON.parse(folder.read("found.json"));
  const at = (mark, file = "main.js") => {
    const line = files[file].split("\n").findIndex((text) => text.endsWith(`// ${mark}`)) + 1;
    const found = findings.filter((each) => each.file === file && each.line === line);
    assert.equal(found.length, 1, `${mark}\n${output}`);
    return found[0];
  };
  return { folder, status, output, findings, at };
}

const counts = ({ containers, peakSize, operations }) => [containers, peakSize, operations];

test("each new is reported with its counts, the most promising first, and with none of the program's data", () => {
  const { at, findings, output, status, folder } = profiled({
    "main.js": `
      for (let i = 0; i < 30; i++) new Set([1, 2]).add(3).has(4); // small
      const names = new Map([["secret", "hidden"]]); // names
      class Counter extends Map {}
      new Counter().set(1, 1); // subclass
      const edges = new Map(); // edges
      for (let i = 0; i < 3e6; i++) edges.set((i % 31) + "," + (i % 7), i);
      process.exitCode = 3;`,
  });
  assert.equal(status, 3);
  assert.deepEqual(findings[0], {
    file: "main.js",
    line: 6,
    class: "Map",
    containers: 1,
    peakSize: 217,
    operations: 3e6,
    verdict: "convert",
    replacement: "PrimMap<tuple<int32, int32>, int32>",
    reason: "Keys are strings that join 2 integers, which need not be built.",
  });
  assert.deepEqual([at("small").class, at("small").verdict, ...counts(at("small"))], ["Set", "keep", 30, 3, 120]);
  assert.deepEqual([counts(at("names")), counts(at("subclass")), findings.length], [[1, 1, 1], [1, 1, 1], 4]);
  assert.match(output, /convert +main\.js:6 +Map +1 made, peak 217, 3M calls\n.*\n +Use PrimMap<tuple/);
  assert.match(output, /The kinds fit what was seen/);
  assert.doesNotMatch(output + folder.read("found.json"), /secret|hidden/);
});

test("the program sees what it would have seen", () => {
  const { folder, output } = profiled(
    {
      "main.js": `
      const attempt = (action) => { try { return action(); } catch (error) { return String(error); } };
      const describe = (object) => Reflect.ownKeys(object).map((key) => {
        const { value, ...rest } = Object.getOwnPropertyDescriptor(object, key);
        return [key, rest, typeof value === "function" && [value.name, value.length, String(value), Reflect.ownKeys(value)]];
      });
      class Doubled extends Set { add(x) { return super.add(x * 2); } get size() { throw new Error("read"); } }
      Error.prepareStackTrace = () => { throw new Error("traced"); };
      const map = Object.freeze(new Map([[1, 2]])).set(NaN, -0);
      delete Error.prepareStackTrace;
      const copy = structuredClone(map);
      require("node:assert").deepStrictEqual(copy, map);
      console.dir([
        [Map, Set, Map.prototype, Set.prototype].map(describe), Object.getOwnPropertyDescriptor(globalThis, "Map"),
        map, copy.set(3, 4), copy instanceof Map, copy.constructor === Map, Reflect.ownKeys(map), Map[Symbol.species] === Map,
        Map.prototype.entries === map[Symbol.iterator], Set.prototype.keys === Set.prototype.values,
        [...new Doubled([1, 2])], Reflect.construct(Map, [], Array) instanceof Array, new Set([, 1, 1]), new Set("aba"),
        attempt(() => Map()), attempt(() => new Map([1])), attempt(() => map.get.call(1)), attempt(() => map.has.call(new Set())),
        attempt(() => Set.prototype.values.call(map)), String(Function.prototype.toString), Error.stackTraceLimit, Math.random(),
      ], { depth: null });
      const lost = new WeakRef(new Map([[1, {}]]));
      setTimeout(() => { gc(); console.log(lost.deref()); });`,
    },
    "node --expose-gc --random-seed=1 main.js",
  );
  const plain = folder.ok("node --expose-gc --random-seed=1 main.js");
  assert.match(plain, /\nundefined\n$/);
  assert.equal(output.slice(0, plain.length), plain);
  assert.match(output, /Nothing in this run is worth converting\.\n$/);
});

test("a program may make a map while it formats a stack trace, as source-map-support does", () => {
  const { status, output } = profiled({
    "main.js": `
      Error.prepareStackTrace = (error) => error.message + new Map([[1, 2]]).size;
      console.log(new Error("size ").stack);`,
  });
  assert.equal(status, 0, output);
  assert.match(output, /^size 1\n/);
});

test("a busy container is found among more small ones than can be traced", () => {
  const { at, output } = profiled({
    "main.js": `
      const flood = () => { for (let i = 0; i < 2e5; i++) new Map().set(i, i); }; // flood
      flood();
      const late = new Map(); // late
      for (let i = 0; i < 5000; i++) late.set(i, i);`,
  });
  assert.deepEqual(counts(at("late")), [1, 5000, 5000]);
  assert.ok(Math.abs(at("flood").containers / 2e5 - 1) < 0.3, output);
  assert.match(output, /some counts are estimates/);
});

test("child processes and workers add to the same site, even a worker that is terminated", () => {
  const { at } = profiled({
    "main.js": `
      const { Worker, isMainThread, parentPort } = require("node:worker_threads");
      new Set().add(1); // everywhere
      if (isMainThread && !process.send) {
        require("node:child_process").fork(__filename);
        new Worker(__filename);
        const endless = new Worker("./endless.mjs").on("message", () => endless.terminate());
      }`,
    "endless.mjs": `
      import { parentPort } from "node:worker_threads";
      const ids = new Set(); // ids
      for (let i = 0; ; i++) if (ids.add(i % 100) && i === 3e6) parentPort.postMessage(0);`,
  });
  assert.deepEqual(counts(at("everywhere")), [3, 1, 3]);
  assert.equal(at("ids", "endless.mjs").peakSize, 100);
});

test("a program that throws or exits is reported, and its status is kept", () => {
  for (const [ending, expected] of Object.entries({ "throw new Error('no')": 1, "process.exit(7)": 7 })) {
    const { at, status } = profiled({ "main.js": `new Set([1]); // set\n${ending}` });
    assert.deepEqual([status, at("set").peakSize], [expected, 1]);
  }
});

test("a signal ends a program that never yields, and the report follows", () => {
  const { at, status } = profiled(
    {
      "main.js": `
        const ids = new Set(); // ids
        for (let i = 0; ; i++) if (ids.add(i % 100) && i === 3e6) process.kill(process.ppid, "SIGTERM");`,
    },
    "node main.js",
  );
  assert.deepEqual([status, at("ids").peakSize], [143, 100]);
});

test("places go through source maps, beside the file or in it", () => {
  const source = "interface Gone {\n  x: 1;\n}\nexport const ids = new Set<number>([1]); // ids";
  for (const option of ["sourceMap", "inlineSourceMap"]) {
    const compilerOptions = { [option]: true, module: "commonjs", sourceRoot: "../src" };
    const { outputText, sourceMapText = "" } = ts.transpileModule(source, { fileName: "a.ts", compilerOptions });
    const files = { "src/a.ts": source, "dist/a.js": outputText, "dist/a.js.map": sourceMapText };
    assert.equal(profiled(files, "node dist/a.js").at("ids", "src/a.ts").containers, 1);
  }
});

test("a wrong command line names its cause", () => {
  const folder = new Folder();
  folder.fails(`${PRIMMAP} profile node main.js`, /profile needs a command after --/);
  folder.fails(`${PRIMMAP} profile --jsn x -- node`, /Unknown option '--jsn'/);
  folder.fails(`${PRIMMAP} profile --json -- node`, /--json needs the name of a file/);
  folder.fails(`${PRIMMAP} profile --json gone/x.json -- node`, /Cannot write the --json file: ENOENT/);
  folder.fails(`${PRIMMAP} profile -- ./absent`, /Cannot run '\.\/absent': there is no such command/);
});
