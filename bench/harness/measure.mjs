import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { buildContender } from "./build.mjs";
import { versionOf } from "./nodes.mjs";

/** Processes for each figure in a full run. They alternate between contenders, and the lowest figure counts. */
const PASSES = 2;

function runJob(job, built, node, quick) {
  const args = [...(job.args ?? []), quick];
  const [command, ...argv] = Array.isArray(built)
    ? [...built, ...args.map(String)]
    : [node, "--expose-gc", ...(job.flags ?? []), "bench/harness/job.mjs", built, job.run, JSON.stringify(args)];
  return JSON.parse(execFileSync(command, argv, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }));
}

/** Adds one process's results to `rows`, after checking its answers against those of the others. */
function record(rows, job, contender, results) {
  for (const [name, { value, check, unit }] of Object.entries(results)) {
    let row = rows.find((known) => known.job === job.name && known.name === name);
    if (row === undefined) {
      row = { job: job.name, name, check, unit, values: {} };
      rows.push(row);
    }
    assert.deepEqual(check, row.check, `${contender} gives another answer for ${job.name}, ${name}`);
    row.values[contender] = Math.min(value, row.values[contender] ?? Infinity);
  }
}

/** One `{ node, rows }` for each Node. Contenders in other languages run beside the first. */
export function measureSuite(suite, jobs, nodes, quick) {
  const built = new Map();
  const build = (name) => {
    if (!built.has(name)) built.set(name, suite.contenders[name].command?.() ?? buildContender(suite, name));
    return built.get(name);
  };
  const runs = nodes.map((node, index) => {
    const version = versionOf(node);
    const rows = [];
    for (const [done, job] of jobs.entries()) {
      if (job.once && index > 0) continue;
      const names = (job.only ?? Object.keys(suite.contenders)).filter((name) => {
        const contender = suite.contenders[name];
        return (contender.quick !== false || !quick) && (contender.command === undefined || index === 0);
      });
      console.error(`[${suite.name} ${done + 1}/${jobs.length}] ${version}: ${job.name}`);
      for (let pass = 0; pass < (quick || job.once ? 1 : PASSES); pass++) {
        for (const name of names) if (build(name)) record(rows, job, name, runJob(job, build(name), node, quick));
      }
    }
    return { node: version, rows };
  });
  return runs.filter(({ rows }) => rows.length > 0);
}
