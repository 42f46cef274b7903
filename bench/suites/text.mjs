import { atLeast, atMost, times } from "../harness/report.mjs";

const IMPORT = 'import { type int32, PrimMap, type text } from "primmap";\n';

const contender = (map, plugin) => ({ rename: (text) => IMPORT + text.replace("=> COUNTS", `=> ${map}`), plugin });

const SIZES = { "100k": [1e5, 1], "2M": [2e6, 1.5] };

const gain = (at, job, row) => at(job, row, "Map") / at(job, row, "primmap");

export default {
  title: "Counting words of 12 letters",
  unit: "ns a word",
  source: "text.ts",
  contenders: { Map: contender("new Map<string, number>()"), primmap: contender("new PrimMap<text, int32>()", {}) },
  jobs: Object.entries(SIZES).map(([name, [size]]) => ({ name, run: "run", args: [size], quick: size < 1e6 })),
  targets: (at) =>
    Object.entries(SIZES).flatMap(([job, [, least]]) => [
      atLeast(`${job}, freshly cut`, gain(at, job, "cut"), least),
      atMost(`${job}, memory`, 1 / gain(at, job, "memory"), 0.6),
    ]),
  summary: {
    jobs: /./,
    contenders: ["Map", "primmap"],
    columns: Object.keys(SIZES),
    rows: [
      ["Speed on freshly cut strings", (at, job) => times(gain(at, job, "cut"))],
      ["Speed on strings that are reused", (at, job) => times(gain(at, job, "reused"))],
      ["Memory", (at, job) => (1 / gain(at, job, "memory")).toFixed(2)],
    ],
  },
};
