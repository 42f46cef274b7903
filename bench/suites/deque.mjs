import { atLeast, figure } from "../harness/report.mjs";

const SIZES = { 16: 16, "1K": 1000, "1M": 1_000_000 };
const ROWS = ["fill and drain", "shift and push"];

export default {
  title: "Deques of int32",
  unit: "ns an item",
  source: "deque.ts",
  contenders: {
    denque: { prelude: 'const Denque = require("denque"); export const create = () => new Denque();' },
    primmap: {
      prelude: 'import { type int32, PrimDeque } from "primmap"; export const create = () => new PrimDeque<int32>();',
      plugin: {},
    },
  },
  jobs: Object.entries(SIZES).map(([name, size]) => ({ name, run: "run", args: [size], quick: true })),
  targets(at) {
    const gains = Object.keys(SIZES).flatMap((job) =>
      ROWS.map((row) => at(job, row, "denque") / at(job, row, "primmap")),
    );
    return [atLeast("Worst cell", Math.min(...gains), 1)];
  },
  inOtherEngines: { jobs: /./, contenders: ["denque", "primmap"] },
  summary: {
    jobs: /./,
    contenders: ["primmap", "denque"],
    columns: Object.keys(SIZES),
    rows: ROWS.map((row) => [
      row,
      (at, job) => ["primmap", "denque"].map((name) => figure(at(job, row, name))).join(" / "),
    ]),
  },
};
