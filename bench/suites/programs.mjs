import { readFileSync } from "node:fs";
import { ratioChart } from "../harness/chart.mjs";
import { RENAMED } from "../harness/contenders.mjs";
import { rootOf, sourceOf } from "../harness/port.mjs";
import { atLeast, atMost, lookupIn, timesWithRange } from "../harness/report.mjs";
import {
  gptTokenizer,
  hnsw,
  minisearch,
  ngraphEvents,
  ngraphGraph,
  ngraphLouvain,
  ngraphPath,
  three,
  threeCore,
  umap,
} from "./programs/ports.mjs";

/** A job that runs `programs/<driver>.ts` on these packages, which are compiled with it for every contender. */
function job(name, driver, packages, ...args) {
  const files = (contender) =>
    Object.assign(
      { "input.ts": readFileSync("bench/suites/programs/input.ts", "utf8") },
      ...packages.map((each) => sourceOf(each, contender)),
    );
  return { name, source: `programs/${driver}.ts`, files, run: "run", args, quick: true };
}

/** The vocabulary is data, so it is loaded as it was published. */
function tokenizer(name, cacheSize) {
  return {
    ...job(name, "tokenize", [gptTokenizer]),
    get args() {
      return [`${rootOf(gptTokenizer)}/cjs/bpeRanks/cl100k_base.js`, cacheSize];
    },
  };
}

const CONVERTED = [
  { ...job("minisearch ranked", "search", [minisearch], true), only: ["built-in", "ordered"] },
  { ...job("minisearch unranked", "search", [minisearch], false), only: ["built-in", "primmap"] },
  tokenizer("gpt-tokenizer default cache", 100_000),
  tokenizer("gpt-tokenizer small cache", 1000),
  job("hnsw", "neighbours", [hnsw]),
  job("ngraph.path", "routes", [ngraphEvents, ngraphGraph, ngraphPath]),
  {
    ...job("ngraph.louvain", "communities", [ngraphEvents, { ...ngraphGraph, port: {} }, ngraphLouvain]),
    only: ["built-in", "ordered"],
    get args() {
      return [`${rootOf(ngraphLouvain)}/../ngraph.random`];
    },
  },
  job("three mergeVertices", "weld", [threeCore, three], 1e-4),
  job("three mergeVertices at 1e-9", "weld", [threeCore, three], 1e-9),
  {
    ...job("umap-js initializeFit", "embed", [umap]),
    only: ["built-in", "ordered"],
    get args() {
      return [`${rootOf(umap)}/../ml-levenberg-marquardt`];
    },
  },
];

/** A job that runs a package as it was published, or the port of it that is in `programs/<driver>.ts`. */
function ported(name, driver, target, published, path = "") {
  const source = `programs/${driver}.ts`;
  return {
    name,
    source,
    target,
    files: ({ plugin }) => ({
      "main.ts": readFileSync(`bench/suites/${source}`, "utf8"),
      "contender.ts": `export const isPorted: boolean = ${plugin !== undefined};`,
    }),
    run: "run",
    only: ["built-in", "primmap"],
    get args() {
      return [rootOf(published) + path];
    },
  };
}

const PORTED = [
  ported("geojson-path-finder", "streets", 2, { name: "geojson-path-finder", version: "2.1.0" }),
  ported("tardis-dev OrderBook", "order-book", 2.5, { name: "tardis-dev", version: "13.35.3" }, "/dist/orderbook.js"),
  ported("topojson-simplify", "simplify", 2, { name: "topojson-simplify", version: "3.0.3" }),
];

/** The docs show the ordered classes where a job has them, since those are safe to put in place of any `Map`. */
const oursIn = ({ only }) => ((only?.includes("ordered") ?? true) ? "ordered" : "primmap");
const JOBS = [...PORTED, ...CONVERTED].map((each) => Object.assign(each, { shown: ["built-in", oursIn(each)] }));
const gainOf = (at, each, row) => at(each.name, row, "built-in") / at(each.name, row, oursIn(each));

function targetsOf(at, contender) {
  const jobs = CONVERTED.filter(({ only }) => only?.includes(contender) ?? true);
  const ratios = (row) => jobs.map(({ name }) => at(name, row, "built-in") / at(name, row, contender));
  return [
    atLeast(`${contender}, slowest program`, Math.min(...ratios("time")), 0.95),
    atMost(`${contender}, memory, worst program`, 1 / Math.min(...ratios("memory")), 1),
  ];
}

export default {
  title: "Real programs",
  unit: "ms for a first run",
  firstRuns: true,
  passes: 5,
  contenders: RENAMED,
  jobs: JOBS,
  targets: (at) => [
    ...PORTED.map((each) => atLeast(each.name, gainOf(at, each, "time"), each.target)),
    ...targetsOf(at, "primmap"),
    ...targetsOf(at, "ordered"),
  ],
  chart(runs) {
    const [first] = runs.map(lookupIn);
    const jobs = JOBS.toSorted((a, b) => gainOf(first, b, "time") - gainOf(first, a, "time"));
    const ratiosIn = (run) => jobs.map((each) => gainOf(lookupIn(run), each, "time"));
    const series = runs.map((run) => ({ name: run.engine, ratios: ratiosIn(run) }));
    const names = jobs.map(({ name }) => name);
    return ratioChart("Times as fast as the original: published packages, run once", names, series, "Original");
  },
  summary: {
    jobs: /./,
    columns: ["Speed", "Memory"],
    rows: JOBS.map((each) => [
      each.name,
      (at, column) =>
        column === "Speed"
          ? timesWithRange(at, each.name, "time", "built-in", oursIn(each))
          : (1 / gainOf(at, each, "memory")).toFixed(2),
    ]),
  },
};
