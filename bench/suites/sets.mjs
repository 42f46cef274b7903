import { contenders } from "../harness/contenders.mjs";
import { atLeast } from "../harness/report.mjs";
import { SIZES } from "./maps.mjs";

const ROWS = ["insert", "hit", "miss", "add if new", "for…of", "churn"];

export default {
  title: "Sets of random int32",
  unit: "ns an operation",
  source: "sets.ts",
  contenders: contenders({ create: "int32" }, "Set"),
  jobs: Object.entries(SIZES).map(([name, size]) => ({
    name,
    run: "run",
    args: [size],
    only: ["Set", "primmap"],
    quick: size < 1e6,
  })),
  targets(at) {
    const gains = Object.keys(SIZES).flatMap((job) => ROWS.map((row) => at(job, row, "Set") / at(job, row, "primmap")));
    return [atLeast("Worst cell", Math.min(...gains), 1)];
  },
};
