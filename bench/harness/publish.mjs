import { execSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { lookupIn, machine, table } from "./report.mjs";

const PAGE = "docs/performance.md";

function replaceSection(page, name, text) {
  const section = new RegExp(`(<!-- bench:${name} -->\n)[^]*?(<!-- end -->)`);
  if (!section.test(page)) throw new Error(`${PAGE} has no <!-- bench:${name} --> section`);
  return page.replace(section, (_, start, end) => `${start}${text.trim()}\n${end}`);
}

/** The jobs of a suite's summary, each for the contenders that it shows. */
export function jobsToPublish({ summary, jobs, contenders }) {
  const isShown = (job) => (name) => name === "against" || (job.shown ?? summary.contenders).includes(name);
  return jobs
    .filter(({ name }) => summary?.jobs.test(name))
    .map((job) => ({ ...job, only: (job.only ?? Object.keys(contenders)).filter(isShown(job)) }));
}

function summaryOf({ columns = [""], rows }, runs) {
  const places = columns.flatMap((column) => runs.map((run) => ({ column, run })));
  const header = places.map(({ column, run }) => [column, run.engine.split(".")[0]].filter(Boolean).join(", "));
  const cells = rows.map(([label, cell]) => {
    const texts = places.map(({ column, run }) => cell(lookupIn(run), column));
    if (texts.every((text) => text.includes("NaN")))
      throw new Error(`--write needs whole suites: "${label}" did not run`);
    return [label, ...texts.map((text) => (text.includes("NaN") ? "" : text))];
  });
  return table(["", ...header], cells);
}

/** Puts a suite's summary in its section of the page, and draws its chart if it has one. */
export function publish(suite, runs) {
  const page = replaceSection(readFileSync(PAGE, "utf8"), "machine", `Machine: ${machine()}.`);
  writeFileSync(PAGE, replaceSection(page, suite.summary.section ?? suite.name, summaryOf(suite.summary, runs)));
  execSync(`npx biome format --write ${PAGE}`, { stdio: "ignore" });
  if (suite.chart !== undefined) writeFileSync(`docs/${suite.name}.svg`, suite.chart(runs));
}
