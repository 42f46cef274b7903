// Runs test files, each in a process of its own. Usage: test.mjs [--update] [--dir folder] [part of a path]...
import { spawn } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";

const { values, positionals } = parseArgs({
  options: { update: { type: "boolean" }, dir: { type: "string", default: "test" } },
  allowPositionals: true,
});
const pending = readdirSync(values.dir, { recursive: true })
  .filter((path) => path.endsWith(".test.mjs") && !path.includes("node_modules"))
  .map((path) => join(values.dir, path))
  .filter((path) => positionals.length === 0 || positionals.some((part) => path.includes(part)))
  .sort();
const env = { ...process.env, PRIMMAP_TALLY: "1", PRIMMAP_UPDATE: values.update ? "1" : "" };
let passed = 0;
let failed = 0;

async function runFile(path) {
  const start = Date.now();
  const child = spawn(process.execPath, ["--expose-gc", path], { env, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
    });
  }
  const status = await new Promise((resolve) => child.on("close", resolve));
  const [, good = 0, bad = 0] = (/^tally (\d+) (\d+)$/m.exec(output) ?? []).map(Number);
  const ok = status === 0 && good > 0 && bad === 0;
  passed += good;
  failed += ok ? 0 : Math.max(bad, 1);
  console.log(
    ok ? `ok    ${path} (${good} in ${Math.round((Date.now() - start) / 1000)} s)` : `FAIL  ${path}\n${output}`,
  );
}

async function runPending() {
  while (pending.length > 0) await runFile(pending.shift());
}

if (pending.length === 0) console.log("no test files found");
await Promise.all(Array.from({ length: availableParallelism() }, runPending));
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = passed > 0 && failed === 0 ? 0 : 1;
