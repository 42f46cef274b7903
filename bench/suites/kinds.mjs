import { contenders } from "../harness/contenders.mjs";
import { atLeast } from "../harness/report.mjs";

const only = ["Map", "primmap"];

export default {
  title: "Other keys",
  unit: "ns an operation",
  source: "kinds.ts",
  contenders: contenders({
    create: "int32 float64",
    byInt64: "int64 float64",
    byInt53: "int53 float64",
    byUint16: "uint16 int32",
  }),
  jobs: [
    { name: "int64 1M", run: "int64", only, quick: true },
    { name: "int53 1M", run: "int53", only, quick: true },
    { name: "uint16 10M", run: "uint16", only, quick: true },
    { name: "int32 1M", run: "inOrder", only },
  ],
  targets(at) {
    const gain = (job, row, least) => atLeast(`${job}, ${row}`, at(job, row, "Map") / at(job, row, "primmap"), least);
    const wide = ["int64 1M", "int53 1M"].flatMap((job) => [gain(job, "insert", 4), gain(job, "hit", 4)]);
    return [...wide, gain("uint16 10M", "count", 15)];
  },
};
