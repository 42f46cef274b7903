import { figure } from "../harness/report.mjs";
import text from "./text.mjs";

const ROWS = {
  time: "s",
  memory: "bytes a key",
  "longest pause, to grow": "ms",
  "longest collector pause": "ms",
  "peak resident memory": "MiB",
};

export default {
  title: "50 million distinct words, under the default heap limit",
  unit: "one run",
  source: "text.ts",
  contenders: { primmap: text.contenders.primmap },
  jobs: [{ name: "50M", run: "fill", args: [5e7], once: true }],
  summary: {
    jobs: /./,
    contenders: ["primmap"],
    rows: Object.entries(ROWS).map(([row, unit]) => [`${row} (${unit})`, (at) => figure(at("50M", row, "primmap"))]),
  },
};
