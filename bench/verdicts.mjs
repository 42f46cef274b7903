// Runs `primmap profile` on each of the real programs as it was published, and prints the sites that it would convert.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { buildContender } from "./harness/build.mjs";
import { table } from "./harness/report.mjs";
import programs from "./suites/programs.mjs";

const FOUND = ".build/bench/found.json";
const PROFILE = ["dist/cjs/transformer/hosts/cli/main.js", "profile", "--json", FOUND, "--"];

const rows = programs.jobs.map((job) => {
  const built = buildContender({ name: "programs", ...programs }, job, "built-in");
  const command = [process.execPath, "--expose-gc", "bench/harness/job.mjs", built, job.run, JSON.stringify(job.args)];
  execFileSync(process.execPath, [...PROFILE, ...command], { stdio: "pipe" });
  const findings = JSON.parse(readFileSync(FOUND, "utf8"));
  const named = findings
    .filter(({ verdict }) => verdict === "convert")
    .map(({ file, line, replacement }) => `${file.split("/out/").at(-1)}:${line}, to \`${replacement}\``);
  return [job.name, findings.length, named.join("; ") || "None"];
});
console.log(table(["Program", "Sites", "To convert"], rows, "---"));
