import { contenders } from "../harness/contenders.mjs";
import { figure } from "../harness/report.mjs";

/** The most entries that a `Map` holds. */
const MAP_LIMIT = 2 ** 24;
const SIZES = { 1: 1, 100: 100, "10k": 1e4, "1M": 1e6, "10M": 1e7, "2^24": MAP_LIMIT, "100M": 1e8 };

export default {
  title: "From 1 to 100 million entries, under the default heap limit",
  unit: "ns an operation",
  source: "scale.ts",
  contenders: contenders({ create: "int32 float64" }),
  jobs: Object.entries(SIZES).map(([name, size]) => ({
    name,
    run: "run",
    args: [size],
    only: size > MAP_LIMIT ? ["primmap"] : ["Map", "primmap"],
    once: true,
  })),
  summary: {
    jobs: /^(2\^24|100M)$/,
    contenders: ["Map", "primmap"],
    columns: ["Map 2^24", "primmap 2^24", "primmap 100M"],
    rows: Object.entries({ insert: "ns", hit: "ns", memory: "bytes an entry", "longest collector pause": "ms" }).map(
      ([row, unit]) => [
        `${row} (${unit})`,
        (at, column) => figure(at(column.split(" ")[1], row, column.split(" ")[0])),
      ],
    ),
  },
};
