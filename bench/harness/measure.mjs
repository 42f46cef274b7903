import assert from "node:assert/strict";
import { buildContender } from "./build.mjs";
import { outputOf } from "./engines.mjs";

/** Processes for each figure in a full run. They alternate between contenders, and the lowest figure counts. */
const PASSES = 2;
/** The same for a suite of first runs. One run has no rounds to take a median of, so its processes give one. */
const FIRST_RUN_PASSES = 3;

function runJob(job, built, engine, quick) {
  const args = [...(job.args ?? []), quick];
  if (!Array.isArray(built)) return engine.run(built, job, args);
  return JSON.parse(outputOf(built[0], [...built.slice(1), ...args.map(String)]));
}

/** Adds one process's results to `rows`, after checking its answers against those of the others. */
function record(suite, rows, job, contender, results) {
  for (const [name, { value, check, unit }] of Object.entries(results)) {
    if (value === null) continue;
    let row = rows.find((known) => known.job === job.name && known.name === name);
    if (row === undefined) {
      row = { job: job.name, name, check, unit, samples: {}, values: {} };
      rows.push(row);
    }
    assert.deepEqual(check, row.check, `${contender} gives another answer for ${job.name}, ${name}`);
    row.samples[contender] = [...(row.samples[contender] ?? []), value];
    const samples = row.samples[contender].toSorted((a, b) => a - b);
    row.values[contender] = samples[suite.firstRuns ? samples.length >> 1 : 0];
  }
}

/** One `{ engine, rows }` for each engine. Contenders in other languages run beside the first. */
export async function measureSuite(suite, jobs, engines, quick) {
  const built = new Map();
  const build = (job, name) => {
    const key = `${name} ${job.source}`;
    if (!built.has(key)) built.set(key, suite.contenders[name].command?.() ?? buildContender(suite, job, name));
    return built.get(key);
  };
  const passes = suite.passes ?? (suite.firstRuns ? FIRST_RUN_PASSES : PASSES);
  const runs = [];
  for (const [index, engine] of engines.entries()) {
    const rows = [];
    for (const [done, job] of jobs.entries()) {
      if ((job.once && index > 0) || Number(engine.name.match(/\d+/)[0]) < (job.since ?? 0)) continue;
      const names = (job.only ?? Object.keys(suite.contenders)).filter((name) => {
        const contender = suite.contenders[name];
        return (contender.quick !== false || !quick) && (contender.command === undefined || index === 0);
      });
      console.error(`[${suite.name} ${done + 1}/${jobs.length}] ${engine.name}: ${job.name}`);
      for (let pass = 0; pass < (quick || job.once ? 1 : (job.passes ?? passes)); pass++) {
        for (const name of names) {
          if (build(job, name)) record(suite, rows, job, name, await runJob(job, build(job, name), engine, quick));
        }
      }
    }
    if (rows.length > 0) runs.push({ engine: engine.name, rows });
  }
  return runs;
}
