// `primmap profile` under real runtimes and runners, and on a program that is too large for the quick tests.
import assert from "node:assert/strict";
import { profiled } from "../test/hosts/profiled.mjs";
import { ENVIRONMENT, Folder } from "../test/support/folder.mjs";
import { PRIMMAP } from "../test/support/linked.mjs";
import { test } from "../test/support/test.mjs";
import { install, lazy } from "./support/project.mjs";
import { DENO, nodeAt } from "./support/runtimes.mjs";

// A profiled program must run as a user's does, without the preload that speeds up the other files' builds.
delete ENVIRONMENT.NODE_OPTIONS;

test("a program that dies at the built-in's limit is told which container to convert", () => {
  const folder = new Folder().write({ "main.js": "const ids = new Set();\nfor (let i = 0; ; i++) ids.add(i);" });
  const { status, output } = folder.run(`${PRIMMAP} profile -- node main.js`);
  assert.equal(status, 1);
  assert.match(output, /RangeError: Set maximum size exceeded/);
  assert.match(
    output,
    /convert +main\.js:1 +Set +1 made, peak 17M.*\n.*at Set's limit.*\n +Use new PrimSet\(\{ element: int32/,
  );
});

const tools = lazy(() =>
  install(["deno", "ts-node", "typescript@5.9", "tsx", "vitest", "vite", "webpack", "webpack-cli"], {
    manifest: { type: "commonjs" },
    nodes: [24],
  }),
);
const run = (files, command) => profiled(files, command, tools().reset({}));

const TYPED = "interface Gone {\n  x: 1;\n}\n\n\nexport const ids = new Set<number>([1]); // ids\n";

test("Deno and a Node with restricted permissions run the program, and get no verdict", () => {
  for (const runtime of [`env ${DENO} run`, `${nodeAt("24")} --permission`]) {
    const { output } = run({ "main.js": "console.log(new Set([1]).size);" }, `${runtime} main.js`);
    assert.match(output, /^1\n\nprimmap profile saw no program/);
  }
});

test("a line is right under tsx, Node's type stripping, and ts-node with Node's source maps", () => {
  const withMaps = "node --enable-source-maps -r ts-node/register/transpile-only";
  for (const [runner, file] of [
    ["tsx", "a.ts"],
    [nodeAt("24"), "a.mts"],
    [withMaps, "a.ts"],
  ]) {
    assert.equal(run({ [file]: TYPED, "tsconfig.json": {} }, `${runner} ${file}`).at("ids", file).isLineExact, true);
  }
});

test("a line is marked as doubtful under ts-node and Vitest", () => {
  const spec = `import { test } from "vitest";
    import { ids } from "./a";
    test("fills", () => { for (let i = 0; i < 1e5; i++) ids.add(i); });`;
  for (const command of ["ts-node -T a.ts", "vitest run"]) {
    const { findings, output, status } = run({ "a.ts": TYPED, "a.test.ts": spec, "tsconfig.json": {} }, command);
    const marks = findings.filter(({ file }) => file === "a.ts").map(({ isLineExact }) => isLineExact);
    assert.deepEqual([status, marks], [0, [false]], output);
  }
});

test("the modules of a webpack development build are told apart", () => {
  const folder = tools().reset({
    "src/index.mjs": 'import "./ids.mjs";\nimport "./nodes.mjs";',
    "src/ids.mjs": "export const ids = new Set([1, 2]);",
    "src/nodes.mjs": "export const ids = new Set([{}]);",
  });
  folder.ok("webpack --mode development ./src/index.mjs");
  assert.deepEqual(
    profiled({}, "node dist/main.js", folder).findings.map(({ file, peakSize }) => `${file} ${peakSize}`),
    ["webpack://app/./src/ids.mjs 2", "webpack://app/./src/nodes.mjs 1"],
  );
});
