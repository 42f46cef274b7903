import { contenders, ordered } from "../harness/contenders.mjs";
import { atMost, figure } from "../harness/report.mjs";

const only = ["Map", "primmap", "ordered"];
const LARGE = { "0.6M": 6e5, "1M": 1e6, "1.4M": 14e5 };

export default {
  title: "Memory, and small maps",
  unit: "bytes",
  source: "memory.ts",
  contenders: { ...contenders({ create: "int32 float64" }), ordered: ordered({ create: "int32 float64" }) },
  jobs: [
    ...Object.entries(LARGE).map(([name, size]) => ({ name, run: "large", args: [size], only, quick: true })),
    ...[0, 3, 10, 40].map((size) => ({
      name: `200k maps of ${size}`,
      run: "small",
      args: [size],
      only,
      quick: size <= 3,
    })),
    { name: "200k maps of 3", run: "smallTime", only, quick: true },
  ],
  targets(at) {
    const share = (job, row, contender = "primmap") => at(job, row, contender) / at(job, row, "Map");
    const mean = (contender) => Object.keys(LARGE).reduce((sum, job) => sum + share(job, "an entry", contender), 0) / 3;
    return [
      atMost("Memory against `Map`, mean over 0.6M to 1.4M", mean("primmap"), 0.45),
      atMost("The same, ordered", mean("ordered"), 0.6),
      atMost("Maps of three entries, time", share("200k maps of 3", "build"), 1.5),
      atMost("Maps of three entries, memory", share("200k maps of 3", "a map"), 2.5),
    ];
  },
  summary: {
    jobs: /M$|of [03]$/,
    contenders: only,
    rows: [
      ...Object.keys(LARGE).map((job) => [`An entry, among ${job}`, job, "an entry"]),
      ["An empty map", "200k maps of 0", "a map"],
      ["A map of three", "200k maps of 3", "a map"],
    ].map(([label, job, row]) => [label, (at) => only.map((name) => figure(at(job, row, name))).join(" / ")]),
  },
};
