import { rootOf } from "../harness/port.mjs";
import { atLeast, times } from "../harness/report.mjs";

const gainAt = (at) => at("routes", "time", "original") / at("routes", "time", "primmap");

export default {
  title: "geojson-path-finder",
  unit: "ms for a first run",
  source: "streets.ts",
  firstRuns: true,
  contenders: {
    original: { prelude: "export const isPorted: boolean = false;" },
    primmap: { prelude: "export const isPorted: boolean = true;", plugin: {} },
  },
  jobs: [
    {
      name: "routes",
      run: "run",
      get args() {
        return [rootOf({ name: "geojson-path-finder", version: "2.1.0" })];
      },
    },
  ],
  targets: (at) => [atLeast("Against the original", gainAt(at), 2)],
  summary: { jobs: /./, contenders: ["original", "primmap"], rows: [["80 routes", (at) => times(gainAt(at))]] },
};
