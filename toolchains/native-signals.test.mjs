// `primmap build` on TypeScript 7, stopped while its tsc runs.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { constants } from "node:os";
import { APP, assertRuns, keyIs, tsconfig } from "../test/support/app.mjs";
import { ENVIRONMENT, eventually } from "../test/support/folder.mjs";
import { test } from "../test/support/test.mjs";
import { install, lazy } from "./support/project.mjs";

const installed = lazy(() => install(["typescript"]));
const MAIN = "node_modules/primmap/dist/cjs/transformer/hosts/cli/main.js";

/** The processes of a group that have not ended. */
function livingIn(group) {
  const lines = execFileSync("ps", ["-A", "-o", "pgid=,stat=,args="], { encoding: "utf8" }).split("\n");
  return lines.filter((line) => new RegExp(`^ *${group} +[^Z ]`).test(line));
}

/** A project that was built, and has changed since. */
function built(options) {
  const folder = installed().reset({ ...APP, "tsconfig.json": tsconfig({ sourceMap: true, ...options }) });
  folder.ok("primmap build");
  return folder.write({ ...keyIs("uint16"), "src/main.ts": `${APP["src/main.ts"]}// changed\n` });
}

/**
 * Signals a build once tsc has overwritten `script`. A named pipe in the place of another output, with no reader, keeps
 * tsc from ever finishing.
 */
async function interrupt(folder, script, signal, { isForGroup = false, flags = [] } = {}) {
  const pipe = script.replace("main.js", "raw.d.ts");
  folder.ok(`mkfifo ${pipe}`);
  const options = { cwd: folder.path, env: ENVIRONMENT, detached: true, stdio: ["ignore", "ignore", "pipe"] };
  const child = spawn(process.execPath, [MAIN, "build", "--declaration", ...flags], options);
  const printed = child.stderr.toArray();
  const exit = once(child, "exit");
  try {
    await eventually(() => assert.match(folder.read(script), /changed(?![\s\S]*\$specialize)/));
    process.kill(isForGroup ? -child.pid : child.pid, signal);
    assert.deepEqual(await exit, [128 + constants.signals[signal], null]);
    await eventually(() => assert.deepEqual(livingIn(child.pid), []));
    assert.equal((await printed).join(""), "");
  } finally {
    if (livingIn(child.pid).length > 0) process.kill(-child.pid, "SIGKILL");
    folder.write({ [pipe]: null });
  }
}

for (const [signal, how, settings] of [
  ["SIGTERM", "a build", {}],
  ["SIGHUP", "a build that watches", { flags: ["--watch"] }],
  ["SIGINT", "a build and its compilers, as a terminal sends it", { isForGroup: true }],
]) {
  test(`${signal} to ${how} leaves no process, and the output of the build before`, async () => {
    const folder = built();
    const read = () => ["main.js", "main.js.map", "work.js"].map((name) => folder.read(`dist/${name}`));
    const before = read();
    await interrupt(folder, "dist/main.js", signal, settings);
    assert.deepEqual(read(), before);
    assertRuns(folder, "int32");
  });
}

test("output beside the sources is put back too, and the next incremental build brings it up to date", async () => {
  const folder = built({ outDir: undefined, incremental: true });
  await interrupt(folder, "src/main.js", "SIGTERM");
  assertRuns(folder, "int32", "node src/main.js");
  folder.ok("primmap build");
  assertRuns(folder, "uint16", "node src/main.js");
});

test("a build that stops at a broken edit leaves the output of the build before", () => {
  const folder = built().write({
    "break.cjs": `const planning = require("./node_modules/primmap/dist/cjs/transformer/emit/plan.js");
const { planFile } = planning;
planning.planFile = (...args) => {
  const plan = planFile(...args);
  return { ...plan, edits: plan.edits.map(({ node }) => ({ node, parts: ["1 + *"] })) };
};`,
  });
  const output = folder.fails(`node --require ./break.cjs ${MAIN} build`, /src\/\w+\.ts\(\d+,\d+\): error TS95020/);
  assert.equal(output.trim().split("\n").length, 1);
  assertRuns(folder, "int32");
});
