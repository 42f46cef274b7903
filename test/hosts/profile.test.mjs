// What `primmap profile` reports of whole programs.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import ts from "typescript";
import { Folder } from "../support/folder.mjs";
import { PRIMMAP } from "../support/linked.mjs";
import { test } from "../support/test.mjs";
import { profiled } from "./profiled.mjs";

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
    explicitForm: "new PrimMap({ key: tuple(int32, int32), value: int32 })",
    reason: "Keys are strings that join 2 integers, which need not be built.",
    savedMs: 45,
    runMs: findings[0].runMs,
    isLineExact: true,
    isSampled: false,
  });
  assert.deepEqual([at("small").class, at("small").verdict, ...counts(at("small"))], ["Set", "keep", 30, 3, 120]);
  assert.deepEqual([counts(at("names")), counts(at("subclass")), findings.length], [[1, 1, 1], [1, 1, 1], 4]);
  assert.match(output, /convert +main\.js:6 +Map +1 made, peak 217, 3M calls\n.*\n +Use new PrimMap\(\{ key: tuple/);
  assert.ok(findings.every(({ runMs }) => Number.isInteger(runMs)));
  assert.match(output, /should save about 45 ms\. The profiled run took [\d.]+ m?s\./);
  assert.match(output, /with any rounding.*\nThe kinds fit.*\nprimmap profile saw main\.js\./);
  assert.doesNotMatch(output, /sampled|may be/);
  assert.doesNotMatch(output + folder.read("found.json"), /secret|hidden/);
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
  assert.deepEqual([at("late").isLineExact, at("flood").isLineExact, at("flood").isSampled], [false, true, true]);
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

test("places go through source maps, beside the file or in it", () => {
  const source = "interface Gone {\n  x: 1;\n}\nexport const ids = new Set<number>([1]); // ids";
  for (const option of ["sourceMap", "inlineSourceMap"]) {
    const compilerOptions = { [option]: true, module: "commonjs", sourceRoot: "../src" };
    const { outputText, sourceMapText = "" } = ts.transpileModule(source, { fileName: "a.ts", compilerOptions });
    const files = { "src/a.ts": source, "dist/a.js": outputText, "dist/a.js.map": sourceMapText };
    assert.equal(profiled(files, "node dist/a.js").at("ids", "src/a.ts").containers, 1);
  }
});

test("a source file may have a name that is not a valid URL", () => {
  const names = ["100%.ts", "a%20b.ts", "c#.ts", "absent%.ts"];
  const files = {
    "main.js": `${"new Set([1]);\n".repeat(4)}//# sourceMappingURL=50%.map`,
    "50%.map": { version: 3, sources: names, names: [], mappings: "AAAA;ACAA;ACAA;ACAA" },
    ...Object.fromEntries(names.slice(0, 3).map((name) => [name, ""])),
  };
  const { status, findings } = profiled(files);
  assert.deepEqual([status, findings.map(({ file }) => file)], [0, names]);
});

test("a line is marked if the code that ran is not the file's, even where the file has a new at that place", () => {
  const { at, output } = profiled({
    "main.js": `\ufeff
      require.extensions[".ts"] = (module, path) =>
        module._compile('"use strict";\\n' + require("node:fs").readFileSync(path, "utf8"), path);\r
      require("./a.ts");
      new Set(); // plain`,
    "a.ts": "const a = new Map();\nconst b = new Set(); // shifted",
  });
  assert.deepEqual([at("plain").isLineExact, at("shifted", "a.ts").isLineExact], [true, false]);
  assert.match(output, /a\.ts:2\? .*A line marked \? may be wrong/s);
});

test("a source map that is only in the program's memory is used, if Node has it", () => {
  const map = btoa(JSON.stringify({ version: 3, sources: ["a.ts"], names: [], mappings: "AACA" }));
  const { at } = profiled({
    "main.js": `
      process.setSourceMapsEnabled(true);
      require.extensions[".ts"] = (module, path) =>
        module._compile("new Set();\\n//# source" + "MappingURL=data:application/json;base64,${map}", path);
      require("./a.ts");`,
    "a.ts": "type Gone = 1;\nnew Set(); // set",
  });
  assert.equal(at("set", "a.ts").isLineExact, true);
});

test("scripts given to eval are told apart, by their sourceURL or their text", () => {
  const { findings } = profiled({
    "main.js": `
      eval("new Set([1, 2, 3, 4])\\n//# sourceURL=webpack://app/./a.js");
      eval("new Set([{}, {}, {}])\\n//# sourceURL=webpack://app/./b.js");
      eval("new Set([1, 2])");
      eval("new Set([{}])");`,
  });
  assert.deepEqual(
    findings.map(({ file, peakSize }) => `${file} ${peakSize}`),
    ["webpack://app/./a.js 4", "webpack://app/./b.js 3", "<anonymous> 2", "<anonymous> 1"],
  );
});

test("a TypeScript site is given a type, a subclass is kept, and keys that were sampled are said to be", () => {
  const { at, output } = profiled(
    {
      "main.ts": `
        class Tally extends Map { get(key) { return super.get(key) ?? 0; } }
        const [cells, tally] = [
          new Set(), // cells
          new Tally(), // tally
        ];
        for (let i = 0; i < 4e5; i++) cells.add(i + ",1"), tally.set(i + ",1", 1);`,
    },
    `node -e "require('./main.ts')"`,
  );
  assert.match(output, /Use PrimSet<tuple<int32, int32>>\n.*Keys were sampled/s);
  assert.deepEqual([at("cells", "main.ts").isSampled, at("tally", "main.ts").verdict], [true, "keep"]);
  assert.match(at("tally", "main.ts").reason, /subclass/);
});

test("a burst of containers is traced no more after a pause or a long run than at the start", () => {
  const traced = (before) => {
    const { at } = profiled({
      "main.js": `
        const burst = () => { for (let i = 0; i < 20_000; i++) new Map(); }; // burst
        ${before}`,
    });
    // Those that were traced count for one each, and the rest for none or 512.
    return [at("burst").isSampled, at("burst").containers % 512];
  };
  assert.deepEqual(traced("setTimeout(burst, 250);"), traced("burst();"));
  const [isSampled] = traced("const set = new Set(); for (let i = 0; i < 2e7; i++) set.has(1); burst();");
  assert.equal(isSampled, true);
});

test("a program with no Map or Set is told what the profile cannot see", () => {
  const { output } = profiled({ "main.js": "const counts = {}; counts.a = 1;" });
  assert.match(output, /saw main\.js, and found no Map or Set there\.\nIt does not see plain objects/);
  const [, heading] = /see "(.*)" in primmap's README/.exec(output);
  assert.ok(readFileSync("README.md", "utf8").includes(`\n## ${heading}\n`), heading);
});

test("a program that npm starts without the recorder gets no verdict", () => {
  const files = { "main.js": "new Set(); // set", "package.json": { scripts: { start: "node main.js" } } };
  const start = "npm start --no-update-notifier";
  const { output } = profiled({ ...files, ".npmrc": "node-options=--max-old-space-size=512" }, start);
  assert.match(output, /saw only npm, so it has no verdict on your program\.\n.*\n.*\.npmrc/);
  assert.doesNotMatch(output, /found no/);
  assert.match(profiled(files, start).output, /saw main\.js, npm, and found no Map or Set there to convert/);
});

test("a wrong command line names its cause", () => {
  const folder = new Folder();
  folder.fails(`${PRIMMAP} profile node main.js`, /profile needs a command after --/);
  folder.fails(`${PRIMMAP} profile --jsn x -- node`, /Unknown option '--jsn'/);
  folder.fails(`${PRIMMAP} profile --json -- node`, /--json needs the name of a file/);
  folder.fails(`${PRIMMAP} profile --json gone/x.json -- node`, /Cannot write the --json file: ENOENT/);
  folder.fails(`${PRIMMAP} profile -- ./absent`, /Cannot run '\.\/absent': there is no such command/);
  folder.fails(
    `TMPDIR=/dev/null ${PRIMMAP} profile -- node`,
    /Cannot make a temporary folder for the profile: ENOTDIR/,
  );
});

test("arrays that are filled after a map is given them are seen, and no getter or trap of theirs runs", () => {
  const { at, output, status } = profiled({
    "main.js": `
      const groups = new Map(); // groups
      for (let i = 0; i < 1.2e6; i++) {
        const key = Math.imul(i % 3e5, 0x2545f491) >> 2;
        if (!groups.has(key)) groups.set(key, []);
        groups.get(key).push(i);
      }
      const fail = () => process.exit(9);
      const revoked = Proxy.revocable([], {});
      revoked.revoke();
      const traps = { get: fail, getOwnPropertyDescriptor: fail };
      for (const odd of [Object.defineProperty([], 0, { get: fail }), new Proxy([1], traps), revoked.proxy]) {
        const map = new Map();
        for (let i = 0; i < 200; i++) map.set(i, odd).get(i);
      }`,
  });
  assert.deepEqual([status, at("groups").replacement], [0, "PrimMultimap<int32, int32>"]);
  assert.match(output, /A PrimMultimap has no arrays/);
  assert.doesNotMatch(output, /failed/);
});
