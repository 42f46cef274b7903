import { contenders } from "../harness/contenders.mjs";
import { atMost } from "../harness/report.mjs";

const only = ["Map", "primmap"];
const LARGE = { "0.6M": 6e5, "1M": 1e6, "1.4M": 14e5 };

export default {
  title: "Memory, and small maps",
  unit: "bytes",
  source: "memory.ts",
  contenders: contenders({ create: "int32 float64" }),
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
    const share = (job, row) => at(job, row, "primmap") / at(job, row, "Map");
    const shares = Object.keys(LARGE).map((job) => share(job, "an entry"));
    return [
      atMost("Memory against `Map`, mean over 0.6M to 1.4M", (shares[0] + shares[1] + shares[2]) / 3, 0.45),
      atMost("Maps of three entries, time", share("200k maps of 3", "build"), 1.5),
      atMost("Maps of three entries, memory", share("200k maps of 3", "a map"), 2.5),
    ];
  },
};
