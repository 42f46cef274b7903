import { atLeast, atMost, times } from "../harness/report.mjs";

const IMPORT = 'import { type int32, type int53, OrderedPrimMap, PrimMap, type tuple } from "primmap";\n';

export const contender = (map, key, plugin) => ({
  rename: (text) => IMPORT + text.replace("=> GRID", `=> ${map}`).replaceAll("KEY(x, y)", key),
  plugin,
});

const SIZES = { "1k": [1e3, 4], "1M": [1e6, 8] };

export default {
  title: "Counting on a grid",
  unit: "ns a visit",
  source: "tuples.ts",
  contenders: {
    "Map of strings": contender("new Map<string, number>()", '(x + "," + y)'),
    primmap: contender("new PrimMap<tuple<int32, int32>, int32>()", "[x, y]", {}),
    "packed by hand": contender("new PrimMap<int53, int32>()", "x * 2 ** 32 + y", {}),
  },
  jobs: Object.entries(SIZES).map(([name, [cells]]) => ({ name, run: "run", args: [cells], quick: true })),
  targets: (at) =>
    Object.entries(SIZES).flatMap(([job, [, gain]]) => [
      atLeast(`${job}, against strings`, at(job, "count", "Map of strings") / at(job, "count", "primmap"), gain),
      atMost(
        `${job}, memory against strings`,
        at(job, "memory", "primmap") / at(job, "memory", "Map of strings"),
        0.33,
      ),
      atLeast(`${job}, against packing by hand`, at(job, "count", "packed by hand") / at(job, "count", "primmap"), 1),
    ]),
  summary: {
    jobs: /./,
    contenders: ["Map of strings", "primmap", "packed by hand"],
    columns: Object.keys(SIZES),
    rows: [
      [
        "Speed against string keys",
        (at, job) => times(at(job, "count", "Map of strings") / at(job, "count", "primmap")),
      ],
      [
        "Memory against string keys",
        (at, job) => (at(job, "memory", "primmap") / at(job, "memory", "Map of strings")).toFixed(2),
      ],
      [
        "Speed against packing into `int53`",
        (at, job) => times(at(job, "count", "packed by hand") / at(job, "count", "primmap")),
      ],
    ],
  },
};
