import { rootOf } from "../harness/port.mjs";
import { atLeast, times } from "../harness/report.mjs";

const gainAt = (at) => at("OrderBook", "time", "original") / at("OrderBook", "time", "primmap");

export default {
  title: "tardis-dev's order book",
  unit: "ms for a first run",
  source: "order-book.ts",
  firstRuns: true,
  passes: 5,
  contenders: {
    original: { prelude: "export const isPorted: boolean = false;" },
    primmap: { prelude: "export const isPorted: boolean = true;", plugin: {} },
  },
  jobs: [
    {
      name: "OrderBook",
      run: "run",
      get args() {
        return [`${rootOf({ name: "tardis-dev", version: "13.35.3" })}/dist/orderbook.js`];
      },
    },
  ],
  targets: (at) => [atLeast("Against the original", gainAt(at), 2.5)],
  summary: { jobs: /./, contenders: ["original", "primmap"], rows: [["`OrderBook`", (at) => times(gainAt(at))]] },
};
