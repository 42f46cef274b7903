import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { buildContender } from "./build.mjs";
import { versionOf } from "./nodes.mjs";

/** Processes for each figure in a full run. They alternate between contenders, and the lowest figure counts. */
const PASSES = 2;
/** The same for a suite of first runs. One run has no rounds to take a median of, so its processes give one. */
const FIRST_RUN_PASSES = 3;

function runJob(job, built, node, quick) {
  const args = [...(job.args ?? []), quick];
  const [command, ...argv] = Array.isArray(built)
    ? [...built, ...args.map(String)]
    : [node, "--expose-gc", ...(job.flags ?? []), "bench/harness/job.mjs", built, job.run, JSON.stringify(args)];
  return JSON.parse(execFileSync(command, argv, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }));
}

/** Adds one process's results to `rows`, after checking its answers against those of the others. */
function record(suite, rows, job, contender, results) {
  for (const [name, { value, check, unit }] of Object.entries(results)) {
    let row = rows.find((known) => known.job === job.name && known.name === name);
    if (row === undefined) {
      row = { job: job.name, name, check, unit, samples: {}, values: {} };
      rows.push(row);
    }
    assert.deepEqual(check, row.check, `${contender} gives another answer for ${job.name}, ${name}`);
    const samples = [...(row.samples[contender] ?? []), value].sort((a, b) => a - b);
    row.samples[contender] = samples;
    row.values[contender] = samples[suite.firstRuns ? samples.length >> 1 : 0];
  }
}

/** One `{ node, rows }` for each Node. Contenders in other languages run beside the first. */
export function measureSuite(suite, jobs, nodes, quick) {
  const built = new Map();
  const build = (job, name) => {
    const key = `${name} ${job.source}`;
    if (!built.has(key)) built.set(key, suite.contenders[name].command?.() ?? buildContender(suite, job, name));
    return built.get(key);
  };
  const passes = suite.passes ?? (suite.firstRuns ? FIRST_RUN_PASSES : PASSES);
  const runs = nodes.map((node, index) => {
    const version = versionOf(node);
    const rows = [];
    for (const [done, job] of jobs.entries()) {
      if ((job.once && index > 0) || Number(version.match(/\d+/)[0]) < (job.since ?? 0)) continue;
      const names = (job.only ?? Object.keys(suite.contenders)).filter((name) => {
        const contender = suite.contenders[name];
        return (contender.quick !== false || !quick) && (contender.command === undefined || index === 0);
      });
      console.error(`[${suite.name} ${done + 1}/${jobs.length}] ${version}: ${job.name}`);
      for (let pass = 0; pass < (quick || job.once ? 1 : (job.passes ?? passes)); pass++) {
        for (const name of names) {
          if (build(job, name)) record(suite, rows, job, name, runJob(job, build(job, name), node, quick));
        }
      }
    }
    return { node: version, rows };
  });
  return runs.filter(({ rows }) => rows.length > 0);
}
