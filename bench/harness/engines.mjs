// The engines that run a job. Each has a `name`, and `run(built, job, args)`, which starts a new process of it.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { buildSync } from "esbuild";
import { ISOLATED, pathOf, valueIn } from "../../test/support/browsers.mjs";
import { installed } from "./install.mjs";

const { platform, arch } = process;

export function outputOf(command, args) {
  return execFileSync(command, args, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

/** The binary of a major version of Node, installed on first use. */
export function nodeBinary(major) {
  if (!/^\d+$/.test(major)) throw new Error(`--node takes a major version, such as 24, not "${major}"`);
  const name = `node-${platform === "darwin" && arch === "arm64" ? "bin-darwin" : platform}-${arch}`;
  return `${installed(`node-${major}`, name, major)}/bin/node`;
}

function byCommand(name, binary, flagsOf) {
  const argv = (built, job, args) => [...flagsOf(job), "bench/harness/job.mjs", built, job.run, JSON.stringify(args)];
  return { name, run: (...given) => JSON.parse(outputOf(binary, argv(...given))) };
}

export function node(binary) {
  const version = outputOf(binary, ["--version"]).trim().slice(1);
  return byCommand(`Node ${version}`, binary, (job) => ["--expose-gc", ...(job.flags ?? [])]);
}

function bun() {
  const root = installed("bun", `@oven/bun-${platform}-${arch === "arm64" ? "aarch64" : arch}`, 1);
  const binary = `${root}/bin/bun`;
  return byCommand(`Bun ${outputOf(binary, ["--version"]).trim()}`, binary, () => ["--expose-gc"]);
}

/** A page can neither ask for a collection nor weigh its heap, so its rows of memory have no value. */
const NO_COLLECTOR = "const gc = () => {}, process = { memoryUsage: () => ({}) }, require = () => ({});";

/** A job waits this long for the browser to finish starting. */
const SETTLED = "new Promise((resolve) => setTimeout(resolve, 2000))";

function browser(name) {
  const [version] = execFileSync(pathOf(name), ["--version"], { encoding: "utf8", stdio: "pipe" }).match(/\d[\d.]+/);
  function run(built, job, args) {
    const folder = dirname(built);
    const options = { bundle: true, globalName: "job", external: ["node:*"], banner: { js: NO_COLLECTOR } };
    buildSync({ ...options, entryPoints: [built], outfile: `${folder}/page.js` });
    writeFileSync(`${folder}/index.html`, '<!doctype html><meta charset="utf-8"><script src="page.js"></script>');
    return valueIn(name, folder, ISOLATED, `${SETTLED}.then(() => job.${job.run}(...${JSON.stringify(args)}))`);
  }
  return { name: `${name} ${version}`, run };
}

/** By name, what makes each engine but Node: the browsers on PATH, and Bun, which is installed on first use. */
export const OTHER_ENGINES = { firefox: () => browser("Firefox"), chromium: () => browser("Chromium"), bun };

/** The part of a suite that they can run, if it has one. */
export function inOtherEngines(suite) {
  if (suite.inOtherEngines === undefined) return undefined;
  const { jobs, contenders, summary } = suite.inOtherEngines;
  const only = "against" in suite.contenders ? [...contenders, "against"] : contenders;
  return {
    ...suite,
    jobs: suite.jobs.filter(({ name }) => jobs.test(name)).map((job) => ({ ...job, only })),
    summary: summary && { jobs, contenders, ...summary },
    targets: undefined,
    chart: undefined,
  };
}
