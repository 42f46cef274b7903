// Runs test files. Usage: test.mjs [--sample] [--update] [--dir folder] [--per-core count] [part of a path]...
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const { values, positionals } = parseArgs({
  options: {
    sample: { type: "boolean" },
    update: { type: "boolean" },
    dir: { type: "string", default: "test" },
    // More than one process to a core suits tests that spend much of their time waiting.
    "per-core": { type: "string", default: "1" },
  },
  allowPositionals: true,
});
const paths = readdirSync(values.dir, { recursive: true })
  .filter((path) => path.endsWith(".test.mjs") && !path.includes("node_modules"))
  .map((path) => `${values.dir}/${path.replaceAll("\\", "/")}`)
  .filter((path) => positionals.length === 0 || positionals.some((part) => path.includes(part)))
  .sort();

/** Holds what several test files need, so that only the first has to make it. */
const sharedFolder = mkdtempSync(join(tmpdir(), "primmap-shared-"));
process.on("exit", () => rmSync(sharedFolder, { recursive: true, force: true }));

const env = {
  ...process.env,
  PRIMMAP_SHARED: sharedFolder,
  PRIMMAP_SAMPLE: values.sample ? "1" : "",
  PRIMMAP_UPDATE: values.update ? "1" : "",
};

/** A larger young generation saves the compiler a sixth of its time. */
const NODE_FLAGS = ["--expose-gc", "--min-semi-space-size=32", "--max-semi-space-size=32"];
const RUN_FILES = fileURLToPath(new URL("../test/support/run-files.mjs", import.meta.url));

/** The longest go first. */
const SHARED = ["transformer", "containers", "tools", "counting"];

/**
 * The process that a file runs in. Files share one because TypeScript and the linker take seconds to warm up. Which
 * files share it never depends on timing or on the count of cores.
 */
function processOf(path) {
  const text = readFileSync(path, "utf8");
  if (!path.startsWith("test/") || /^\/\/ This file needs a process of its own/m.test(text)) return path;
  if (text.includes("support/work.mjs")) return "counting";
  if (path.startsWith("test/transformer/")) return "transformer";
  return /^test\/(alone\/|hosts\/|types\/|[^/]+$)/.test(path) ? "tools" : "containers";
}

const groups = new Map(SHARED.map((name) => [name, []]));
for (const path of paths) groups.set(processOf(path), [...(groups.get(processOf(path)) ?? []), path]);
const pending = [...groups.values()];
let passed = 0;
let failed = 0;

/** Runs files in one process until one fails, and takes those that it has run out of `files`. */
async function runInOneProcess(files) {
  const child = spawn(process.execPath, [...NODE_FLAGS, RUN_FILES, ...files], {
    env,
    stdio: ["ignore", "pipe", "pipe"],
  });
  let start = Date.now();
  let output = "";
  let path;
  let failures = 0;
  createInterface({ input: child.stderr }).on("line", (line) => {
    output += `${line}\n`;
  });
  createInterface({ input: child.stdout }).on("line", (line) => {
    const [, good, bad] = (/^tally (\d+) (\d+)$/.exec(line) ?? []).map(Number);
    output += `${line}\n`;
    if (good === undefined) return;
    path = files.shift();
    passed += good;
    failures = good === 0 ? Math.max(bad, 1) : bad;
    if (failures > 0) return;
    console.log(`ok    ${path} (${good} in ${Math.round((Date.now() - start) / 1000)} s)`);
    start = Date.now();
    output = "";
  });
  const [status] = await once(child, "close");
  if (failures === 0 && status === 0 && files.length === 0) return;
  // With no failure in a tally, the process ended in the middle of the next file, or failed after the last.
  console.log(`FAIL  ${failures > 0 ? path : (files.shift() ?? path)}\n${output}`);
  failed += Math.max(failures, 1);
}

async function runPending() {
  while (pending.length > 0) {
    const files = pending.shift();
    while (files.length > 0) await runInOneProcess(files);
  }
}

if (paths.length === 0) console.log("no test files found");
await Promise.all(Array.from({ length: availableParallelism() * Number(values["per-core"]) }, runPending));
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = passed > 0 && failed === 0 ? 0 : 1;
