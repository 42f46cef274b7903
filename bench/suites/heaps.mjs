import { atLeast, figure } from "../harness/report.mjs";

const SIZES = { 16: 16, "1K": 1000, "1M": 1_000_000 };
const ROWS = ["heap", "indexed heap"];

/** A heap that cannot move an entry pushes it again, and skips the stale ones by a `Map` of the current priorities. */
const FLATQUEUE = `const FlatQueue = require("flatqueue").default;
class Indexed {
  heap = new FlatQueue();
  now = new Map<number, number>();
  set(key: number, priority: number): void {
    this.heap.push(key, priority);
    this.now.set(key, priority);
  }
  pop(): number {
    while (this.now.get(this.heap.peek()) !== this.heap.peekValue()) this.heap.pop();
    const key = this.heap.pop();
    this.now.delete(key);
    return key;
  }
}
export const create: any = () => new FlatQueue(), createIndexed: any = () => new Indexed();`;

const PRIMMAP = `import { type float64, IndexedPrimHeap, type int32, PrimHeap } from "primmap";
export const create: any = () => new PrimHeap<int32, float64>();
export const createIndexed: any = () => new IndexedPrimHeap<int32, float64>();`;

export default {
  title: "Heaps of int32, by float64",
  unit: "ns an entry",
  source: "heaps.ts",
  contenders: { flatqueue: { prelude: FLATQUEUE }, primmap: { prelude: PRIMMAP, plugin: {} } },
  jobs: [
    ...Object.entries(SIZES).map(([name, size]) => ({ name, run: "run", args: [size], quick: size < 1e6 })),
    { name: "10M", run: "weigh", args: [10_000_000], only: ["primmap"], once: true },
  ],
  targets(at) {
    const gains = Object.keys(SIZES).flatMap((job) =>
      ROWS.map((row) => at(job, row, "flatqueue") / at(job, row, "primmap")),
    );
    return [atLeast("Worst cell", Math.min(...gains), 0.7)];
  },
  inOtherEngines: { jobs: /^(16|1K|1M)$/, contenders: ["flatqueue", "primmap"] },
  summary: {
    jobs: /^(16|1K|1M)$/,
    contenders: ["primmap", "flatqueue"],
    columns: Object.keys(SIZES),
    rows: ROWS.map((row) => [
      row,
      (at, job) => ["primmap", "flatqueue"].map((name) => figure(at(job, row, name))).join(" / "),
    ]),
  },
};
