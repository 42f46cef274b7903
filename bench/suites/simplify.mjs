import { rootOf } from "../harness/port.mjs";
import { atLeast, times } from "../harness/report.mjs";

const gainAt = (at) => at("presimplify", "time", "original") / at("presimplify", "time", "primmap");

export default {
  title: "topojson-simplify",
  unit: "ms for a first run",
  source: "simplify.ts",
  firstRuns: true,
  passes: 5,
  contenders: {
    original: { prelude: "export const isPorted: boolean = false;" },
    primmap: { prelude: "export const isPorted: boolean = true;", plugin: {} },
  },
  jobs: [
    {
      name: "presimplify",
      run: "run",
      get args() {
        return [rootOf({ name: "topojson-simplify", version: "3.0.3" })];
      },
    },
  ],
  targets: (at) => [atLeast("Against the original", gainAt(at), 2)],
  summary: { jobs: /./, contenders: ["original", "primmap"], rows: [["`presimplify`", (at) => times(gainAt(at))]] },
};
