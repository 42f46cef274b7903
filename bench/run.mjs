// npm run bench -- [filter]... [--quick] [--node 24]... [--engines] [--against <checkout>] [--write]
//
//   filter     runs the jobs whose "suite job" name has every given word, such as: maps random 1M
//   --quick    one process, fewer rounds, and only the jobs and contenders that the suites mark as quick
//   --node     also runs on that major version of Node, installed from npm under .build/
//   --engines  runs in Firefox, Chromium and Bun instead: the maps, or the suite that is named. A filter such as
//              firefox keeps to that engine
//   --against  adds the contender "against": primmap as it is in another checkout, which must be built
//   --write    runs what each suite's summary needs, puts that into docs/performance.md and draws its chart
//
// A suite is bench/suites/<name>.mjs, whose default export has:
//
//   title, unit   for its table
//   source        the TypeScript that every contender runs: a file beside the suite, or a function that gives text
//   contenders    by name, the baseline first: { prelude?, rename?, plugin?, quick? }. `prelude` is the text of
//                 "./contender.js", which the source imports; `rename(text)` puts its own classes' names into the
//                 source instead; `plugin` is the transformer's options, if it is on.
//                 A contender in another language has `command()` instead, which builds it and gives its argv.
//   jobs          [{ name, run, args, only?, quick?, flags?, once? }]. In a process of its own for each contender (or
//                 those in `only`), the source's export `run` is called with `args` and `quick`. It returns
//                 { [row]: { value, check, unit? } }, where lower values are better and checks must agree.
//                 `flags` are for Node; `once` keeps a long job to one process on one version of Node; `since` is
//                 the first major version of Node that can run it. A job may have a `source` of its own, and
//                 `files(contender)` gives more files to compile with it, by name. `shown` names the contenders of a job
//                 that the summary needs, if they are its own.
//   firstRuns     whether each process times one cold run. The median of the processes then counts, not the lowest.
//   passes        the processes for each figure, if it needs more than the usual. A job may have its own.
//   targets(at)   [{ target, measured, met }], from `at(job, row, contender)`, which is NaN for what was not run
//   summary       what the docs show: { jobs, contenders, columns, rows }. `jobs` is a pattern of the names to run.
//                 Each row is [label, (at, column) => text], for each of `columns` on each Node.
//   inOtherEngines  { jobs, contenders, summary? }: what `--engines` runs. This summary names its `section` of the page.
//
// A suite that is a program of its own has `title` and `script` instead; the script prints Markdown.
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { parseArgs } from "node:util";
import { openCheckout, withCheckout } from "./harness/against.mjs";
import { inOtherEngines, node, nodeBinary, OTHER_ENGINES } from "./harness/engines.mjs";
import { measureSuite } from "./harness/measure.mjs";
import { jobsToPublish, publish } from "./harness/publish.mjs";
import { machine, report } from "./harness/report.mjs";

const { values: flags, positionals } = parseArgs({
  options: {
    quick: { type: "boolean" },
    write: { type: "boolean" },
    node: { type: "string", multiple: true },
    engines: { type: "boolean" },
    against: { type: "string" },
  },
  allowPositionals: true,
});
if (flags.write && flags.quick) throw new Error("--write needs full runs: drop --quick");
const against = flags.against === undefined ? undefined : await openCheckout(flags.against);
if (flags.engines && flags.node) throw new Error("--engines runs no Node: drop --node");
const isEngine = (word) => flags.engines && Object.hasOwn(OTHER_ENGINES, word);
const words = positionals.filter((word) => !isEngine(word));
const others = positionals.some(isEngine) ? positionals.filter(isEngine) : Object.keys(OTHER_ENGINES);
const engines = flags.engines
  ? others.map((name) => OTHER_ENGINES[name]())
  : [process.execPath, ...(flags.node ?? []).map(nodeBinary)].map(node);
const matches = (name) => words.every((word) => name.split(/[ ,]+/).includes(word));

console.log(`${machine()}\n`);
let ran = 0;
const names = readdirSync("bench/suites").flatMap((file) => (file.endsWith(".mjs") ? [file.slice(0, -4)] : []));
const named = names.filter((name) => words.includes(name));
for (const name of named.length > 0 ? named : flags.engines ? ["maps"] : names) {
  let suite = { name, ...(await import(`./suites/${name}.mjs`)).default };
  if (against !== undefined && suite.script === undefined) suite = withCheckout(suite, against);
  if (flags.engines) suite = inOtherEngines(suite);
  if (suite === undefined) throw new Error(`the suite "${name}" runs on Node alone: drop --engines`);
  let markdown;
  let runs = [];
  if (suite.script !== undefined) {
    if (!matches(suite.name) || flags.quick || flags.write) continue;
    markdown = execFileSync(process.execPath, [suite.script], {
      encoding: "utf8",
      stdio: ["ignore", "pipe", "inherit"],
    });
  } else {
    const jobs = (flags.write ? jobsToPublish(suite) : suite.jobs).filter(
      (job) => matches(`${suite.name} ${job.name}`) && (job.quick || !flags.quick || words.length > 0),
    );
    if (jobs.length === 0) continue;
    runs = await measureSuite(suite, jobs, engines, flags.quick ?? false);
    markdown = report(suite, runs);
  }
  ran++;
  console.log(`## ${suite.title}\n\n${markdown}`);
  if (flags.write) publish(suite, runs);
}
if (ran === 0) {
  console.error(`no benchmark matches "${words.join(" ")}"`);
  process.exitCode = 1;
}
