import { bandOf } from "../../dist/cjs/transformer/hosts/cli/profile/site.js";
import { SAVED_ON_ARRAYS } from "../../dist/cjs/transformer/hosts/cli/profile/verdict.js";
import { atLeast, figure } from "../harness/report.mjs";

const SIZES = { 16: 16, "1K": 1000, "100K": 100_000, "1M": 1_000_000 };

/** At least one count of keys in each of the profile's bands. */
const KEYS = { 8: 8, 100: 100, "2k": 2000, "50k": 50_000, "500k": 500_000 };

const gain = (at, job, row) => at(job, row, "Map") / at(job, row, "primmap");
const cell = (at, job, row) => ["primmap", "Map"].map((name) => figure(at(job, row, name))).join(" / ");

export default {
  title: "Multimaps of int32",
  unit: "ns a value",
  source: "multimap.ts",
  firstRuns: true,
  contenders: {
    Map: {
      prelude: `export const create = () => new Map<number, number[]>();
export function add(groups: Map<number, number[]>, key: number, value: number): void {
  const values = groups.get(key);
  if (values === undefined) groups.set(key, [value]);
  else values.push(value);
}
export function sumOf(groups: Map<number, number[]>, key: number): number {
  const values = groups.get(key);
  let sum = 0;
  if (values !== undefined) for (const value of values) sum += value;
  return sum;
}`,
    },
    primmap: {
      prelude: `import { type int32, PrimMultimap } from "primmap";
export const create = () => new PrimMultimap<int32, int32>();
export function add(groups: PrimMultimap<int32, int32>, key: number, value: number): void {
  groups.add(key, value);
}
export function sumOf(groups: PrimMultimap<int32, int32>, key: number): number {
  let sum = 0;
  for (const value of groups.valuesOf(key)) sum += value;
  return sum;
}`,
      plugin: {},
    },
  },
  jobs: [
    ...Object.entries(SIZES).map(([name, size]) => ({ name, run: "run", args: [size], quick: true })),
    { name: "join", run: "join", args: [200_000], quick: true, passes: 11 },
    ...Object.entries(KEYS).map(([label, size]) => ({ name: `first ${label}`, run: "firstCalls", args: [size] })),
  ],
  targets: (at) => [
    atLeast("Building and reading 16 values", Math.sqrt(gain(at, "16", "build") * gain(at, "16", "read")), 0.7),
    atLeast("The cold join", gain(at, "join", "time"), 2),
    ...Object.entries(KEYS).flatMap(([label, size]) =>
      ["entry", "call"].map((row, index) => {
        const measured = Math.floor(at(`first ${label}`, row, "Map") - at(`first ${label}`, row, "primmap"));
        const assumed = SAVED_ON_ARRAYS[bandOf(size)][index];
        const target = `${label} keys, ${row}: the profile assumes ${assumed}`;
        return { target, measured: `${measured}`, met: measured >= assumed };
      }),
    ),
  ],
  inOtherEngines: { jobs: /^\d/, contenders: ["Map", "primmap"] },
  summary: {
    jobs: /^(?!first)/,
    contenders: ["primmap", "Map"],
    rows: [
      ...["build", "read"].flatMap((row) =>
        Object.keys(SIZES).map((job) => [`${row} ${job}`, (at) => cell(at, job, row)]),
      ),
      ["cold join, in ms", (at) => cell(at, "join", "time")],
    ],
  },
};
