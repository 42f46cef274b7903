import { atLeast, atMost, figure } from "../harness/report.mjs";

const EDGES = 5_000_000;
const SIZES = { "1K": 1000, "100K": 100_000, "1M": 1_000_000 };

const gain = (at, job, row) => at(job, row, "objects") / at(job, row, "primmap");
const cell =
  (job, row, scale = 1) =>
  (at) =>
    ["primmap", "objects"].map((name) => figure(at(job, row, name) * scale)).join(" / ");

export default {
  title: "Structs",
  unit: "ms for a first run, or ns an operation on totals",
  source: "structs.ts",
  firstRuns: true,
  contenders: {
    objects: {
      prelude: `import Denque = require("denque");
type Totals = Map<number, { count: number; sum: number; most: number }>;
export const createEdges = () => [] as { to: number; weight: number }[];
export const createQueue = () => new Denque<{ x: number; y: number; steps: number }>();
export const createTotals = (): Totals => new Map();
export function tally(totals: Totals, key: number, x: number): number {
  let own = totals.get(key);
  if (own === undefined) totals.set(key, (own = { count: 0, sum: 0, most: 0 }));
  own.sum += x;
  own.most = Math.max(own.most, x);
  return ++own.count;
}`,
    },
    primmap: {
      prelude: `import { type float64, type int32, PrimDeque, PrimList, PrimMap, type struct } from "primmap";
type Totals = PrimMap<int32, struct<{ count: float64; sum: float64; most: float64 }>>;
export const createEdges = () => new PrimList<struct<{ to: int32; weight: float64 }>>();
export const createQueue = () => new PrimDeque<struct<{ x: int32; y: int32; steps: int32 }>>();
export const createTotals = (): Totals => new PrimMap();
export function tally(totals: Totals, key: number, x: number): number {
  const { count, sum, most } = totals.getOrDefault(key);
  totals.set(key, { count: count + 1, sum: sum + x, most: Math.max(most, x) });
  return count + 1;
}`,
      plugin: {},
    },
  },
  jobs: [
    { name: "edges", run: "edges", args: [EDGES], quick: true },
    { name: "search", run: "search", args: [2000], quick: true },
    ...Object.entries(SIZES).map(([name, size]) => ({ name: `totals ${name}`, run: "totals", args: [size] })),
  ],
  targets: (at) => [
    atLeast("The list of edges", gain(at, "edges", "time"), 2),
    atMost("Its bytes a record", (at("edges", "memory", "primmap") * 1024) / EDGES, 16),
    atLeast("The search", gain(at, "search", "time"), 1),
  ],
  inOtherEngines: { jobs: /^totals/, contenders: ["objects", "primmap"] },
  summary: {
    jobs: /./,
    contenders: ["primmap", "objects"],
    rows: [
      ["edges, in ms", cell("edges", "time")],
      ["edges, bytes each", cell("edges", "memory", 1024 / EDGES)],
      ["search, in ms", cell("search", "time")],
      ...["build", "update"].flatMap((row) =>
        Object.keys(SIZES).map((size) => [`totals, ${row} ${size}`, cell(`totals ${size}`, row)]),
      ),
    ],
  },
};
