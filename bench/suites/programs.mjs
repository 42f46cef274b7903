import { readFileSync } from "node:fs";
import { RENAMED } from "../harness/contenders.mjs";
import { rootOf, sourceOf } from "../harness/port.mjs";
import { atLeast, atMost, CLASSES, times } from "../harness/report.mjs";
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

const JOBS = [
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

function targetsOf(at, contender) {
  const jobs = JOBS.filter(({ only }) => only?.includes(contender) ?? true);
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
  targets: (at) => [...targetsOf(at, "primmap"), ...targetsOf(at, "ordered")],
  summary: {
    jobs: /./,
    contenders: Object.keys(RENAMED),
    columns: Object.keys(CLASSES),
    rows: JOBS.map(({ name }) => [
      name,
      (at, column) => {
        const gain = (row) => at(name, row, "built-in") / at(name, row, CLASSES[column]);
        return `${times(gain("time"))} (${(1 / gain("memory")).toFixed(2)})`;
      },
    ]),
  },
};
