import { atLeast, atMost, figure } from "../harness/report.mjs";

const SIZES = { 16: 16, "1K": 1000, "100K": 100_000, "1M": 1_000_000 };
const ROWS = ["add at random", "add rising", "add falling", "get", "floor", "range", "iterate", "delete and add"];

/** A contender from the body of each operation. Those that it has no quick way to do are left out. */
function prelude(head, { create, type = "any", ...bodies }) {
  const parameters = {
    put: "key: number, value: number",
    get: "key: number",
    remove: "key: number",
    nearest: "key: number",
    sumBetween: "from: number, to: number",
    sumOfAll: "",
    rankOf: "key: number",
    itemOfRank: "rank: number",
  };
  const functions = Object.entries(parameters).map(([name, list]) => {
    const body = name.startsWith("sum") ? `{ let sum = 0; ${bodies[name]} return sum; }` : bodies[name];
    return `export const ${name}: any = ${name in bodies ? `(map: ${type}, ${list}) => ${body}` : "undefined"};`;
  });
  return [head, `export const create: any = () => ${create};`, ...functions].join("\n");
}

const BTREE = prelude('const BTree = require("sorted-btree").default, compare = (a: number, b: number) => a - b;', {
  create: "new BTree(undefined, compare)",
  put: "map.set(key, value)",
  get: "map.get(key) ?? 0",
  remove: "map.delete(key)",
  nearest: "map.getPairOrNextLower(key)?.[0]",
  sumBetween: "map.forRange(from, to, false, (_: number, value: number) => { sum += value; });",
  sumOfAll: "map.forEachPair((_: number, value: number) => { sum += value; });",
});

/** Its counts for rank are optional and slow every write, so they are off, and rank is not raced. */
const SDSL = prelude(
  `const { OrderedMap } = require("@js-sdsl/ordered-map"), compare = (a: number, b: number) => a - b;
  const keyOf = (at: any) => (at.isAccessible() ? at.pointer[0] : undefined);`,
  {
    create: "new OrderedMap([], compare)",
    put: "map.setElement(key, value)",
    get: "map.getElementByKey(key) ?? 0",
    remove: "map.eraseElementByKey(key)",
    nearest: "keyOf(map.reverseLowerBound(key))",
    sumBetween:
      "for (const at = map.lowerBound(from), end = map.lowerBound(to); !at.equals(end); at.next()) sum += at.pointer[1];",
    sumOfAll: "map.forEach((entry: number[]) => { sum += entry[1]; });",
  },
);

const PRIMMAP = prelude('import { type float64, type int32, SortedPrimMap } from "primmap";', {
  type: "SortedPrimMap<int32, float64>",
  create: "new SortedPrimMap<int32, float64>()",
  put: "map.set(key, value)",
  get: "map.get(key) ?? 0",
  remove: "map.delete(key)",
  nearest: "map.floor(key)",
  sumBetween: "for (const [, value] of map.range(from, to)) sum += value;",
  sumOfAll: "for (const value of map.values()) sum += value;",
  rankOf: "map.rank(key)",
  itemOfRank: "map.at(rank)",
});

const NAMES = ["primmap", "sorted-btree", "js-sdsl"];

export default {
  title: "A sorted map of int32 to float64",
  unit: "ns an operation, or an entry of a loop",
  source: "sorted.ts",
  passes: 1,
  contenders: {
    "sorted-btree": { prelude: BTREE },
    "js-sdsl": { prelude: SDSL, quick: false },
    primmap: { prelude: PRIMMAP, plugin: {} },
  },
  jobs: [
    ...Object.entries(SIZES).map(([name, size]) => ({ name, run: "run", args: [size], quick: size < 1e5 })),
    { name: "50M", run: "weigh", args: [50_000_000], only: ["primmap"], once: true },
  ],
  targets(at) {
    const worst = (rival, jobs) =>
      Math.min(...jobs.flatMap((job) => ROWS.map((row) => at(job, row, rival) / at(job, row, "primmap"))));
    const inOrder = (job) => Math.max(...ROWS.slice(1, 3).map((row) => at(job, row, "primmap")));
    const large = ["100K", "1M"];
    return [
      atLeast("Worst cell against sorted-btree", worst("sorted-btree", Object.keys(SIZES)), 0.7),
      atLeast("Worst large cell against js-sdsl", worst("js-sdsl", large), 1),
      atLeast("Adding in order", Math.min(...large.map((job) => at(job, ROWS[0], "primmap") / inOrder(job))), 1),
      atMost("Memory of sorted-btree's", at("1M", "memory", "primmap") / at("1M", "memory", "sorted-btree"), 0.55),
    ];
  },
  inOtherEngines: { jobs: /^(16|1K|100K|1M)$/, contenders: ["sorted-btree", "primmap"] },
  summary: {
    jobs: /^(1K|1M)$/,
    contenders: NAMES,
    columns: ["1K", "1M"],
    rows: [...ROWS, "rank", "at", "memory"].map((row) => [
      row === "memory" ? "bytes an entry" : row,
      (at, job) =>
        (/^(rank|at)$/.test(row) ? ["primmap"] : NAMES).map((name) => figure(at(job, row, name))).join(" / "),
    ]),
  },
};
