import { ratioChart } from "../harness/chart.mjs";
import { contenders, ordered } from "../harness/contenders.mjs";
import { boost, fastutil } from "../harness/native.mjs";
import { atLeast, atMost, CLASSES, geometricMean, lookupIn, times } from "../harness/report.mjs";

export const SIZES = { "1k": 1e3, "100k": 1e5, "1M": 1e6 };
const ROWS = ["insert", "hit", "miss", "count", "for…of", "churn"];

// ml-hash-table has other names and no iterator. It answers 0 for an absent key, which these workloads want anyway.
const ML_HASH_TABLE = `
const HashTable: new () => Map<number, number> & { remove(key: number): boolean } = require("ml-hash-table");
class Adapted extends HashTable {
  declare table: number[];
  declare state: number[];
  delete(key: number) { return this.remove(key); }
  *[Symbol.iterator](): any {
    const { table, state, values } = this as any;
    for (let i = 0; i < state.length; i++) if (state[i] === 1) yield [table[i], values[i]];
  }
}
export const create = () => new Adapted();
export const others = [create, create, create, create, create];`;

const cells = (pattern) => Object.keys(SIZES).flatMap((size) => ROWS.map((row) => [`${pattern} ${size}`, row]));
const ratios = (at, pattern, slower, faster) => cells(pattern).map((cell) => at(...cell, slower) / at(...cell, faster));
const meanOf = (at, pattern, contender) => times(geometricMean(ratios(at, pattern, "Map", contender)));
const gainsOf = (at, row, contender) =>
  Object.keys(SIZES)
    .map((size) => (at(`random ${size}`, row, "Map") / at(`random ${size}`, row, contender)).toFixed(1))
    .join(" / ");

export default {
  title: "int32 keys, float64 values",
  unit: "ns an operation",
  source: "maps.ts",
  contenders: {
    ...contenders({ create: "int32 float64" }),
    ordered: ordered({ create: "int32 float64" }),
    "ml-hash-table": { prelude: ML_HASH_TABLE, quick: false },
    fastutil: { command: fastutil, quick: false },
    Boost: { command: boost, quick: false },
  },
  jobs: ["random", "sequential", "×4096"].flatMap((pattern) =>
    Object.entries(SIZES).map(([label, size]) => ({
      name: `${pattern} ${label}`,
      run: "run",
      args: [pattern, size],
      only: pattern === "random" ? undefined : ["Map", "primmap", "ordered"],
      quick: pattern === "random",
    })),
  ),
  targets(at) {
    const gains = (pattern) => ratios(at, pattern, "Map", "primmap");
    const million = (row) => at("random 1M", row, "Map") / at("random 1M", row, "primmap");
    return [
      atLeast("Random keys, geometric mean of 18 cells", geometricMean(gains("random")), 3.5),
      atLeast("Random keys, worst cell", Math.min(...gains("random")), 1),
      atLeast("Sequential keys, worst cell", Math.min(...gains("sequential")), 1),
      atLeast("Multiples of 4096, worst cell", Math.min(...gains("×4096")), 1),
      atLeast("1M random, insert", million("insert"), 3),
      atLeast("1M random, hit", million("hit"), 3),
      atLeast("1M random, miss", million("miss"), 2),
      atLeast(
        "Against the other checkout, geometric mean",
        geometricMean(ratios(at, "random", "against", "primmap")),
        1,
      ),
      atLeast("Ordered, geometric mean of 18 cells", geometricMean(ratios(at, "random", "Map", "ordered")), 2.5),
      atLeast("Ordered, worst cell", Math.min(...ratios(at, "random", "Map", "ordered")), 1),
      atMost("Time against fastutil, geometric mean", geometricMean(ratios(at, "random", "primmap", "fastutil")), 1.5),
    ];
  },
  inOtherEngines: {
    jobs: /^(random|sequential)/,
    contenders: ["Map", ...Object.values(CLASSES)],
    summary: {
      section: "engines",
      rows: [
        ...ROWS.map((row) => [row, (at) => gainsOf(at, row, "primmap")]),
        ["Geometric mean", (at) => meanOf(at, "random", "primmap")],
        ["The same with ids for keys", (at) => meanOf(at, "sequential", "primmap")],
        ["`OrderedPrimMap`, random keys", (at) => meanOf(at, "random", "ordered")],
      ],
    },
  },
  chart: (runs) =>
    ratioChart(
      "Times faster than Map: random int32 keys, float64 values",
      cells("random").map(([job, row]) => `${row}, ${job.split(" ")[1]}`),
      runs.map((run) => ({ name: run.engine, ratios: ratios(lookupIn(run), "random", "Map", "primmap") })),
    ),
  summary: {
    jobs: /^(random|sequential)/,
    contenders: ["Map", ...Object.values(CLASSES)],
    columns: Object.keys(CLASSES),
    rows: [
      ...ROWS.map((row) => [row, (at, column) => gainsOf(at, row, CLASSES[column])]),
      ...Object.entries({ "Geometric mean": "random", "The same with ids for keys": "sequential" }).map(
        ([label, keys]) => [label, (at, column) => meanOf(at, keys, CLASSES[column])],
      ),
    ],
  },
};
