import { atLeast, CLASSES, times } from "../harness/report.mjs";
import { contender } from "./tuples.mjs";

const SIZES = { "1k": 1e3, "100k": 1e5 };

const gain = (at, job, ours) => at(job, "count", "Map") / at(job, "count", ours);

export default {
  title: "Counting on a grid whose width is known",
  unit: "ns a visit",
  source: "tuples.ts",
  contenders: {
    Map: contender("new Map<number, number>()", "x * side + y"),
    primmap: contender("new PrimMap<tuple<int32, int32>, int32>()", "[x, y]", {}),
    ordered: contender("new OrderedPrimMap<tuple<int32, int32>, int32>()", "[x, y]", {}),
  },
  jobs: Object.entries(SIZES).map(([name, cells]) => ({ name, run: "run", args: [cells], quick: true })),
  targets: (at) => Object.keys(SIZES).map((job) => atLeast(job, gain(at, job, "primmap"), 1.2)),
  summary: {
    jobs: /./,
    contenders: ["Map", "primmap", "ordered"],
    columns: Object.keys(SIZES),
    rows: Object.entries(CLASSES).map(([label, ours]) => [label, (at, job) => times(gain(at, job, ours))]),
  },
};
