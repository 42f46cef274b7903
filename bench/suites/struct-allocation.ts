import { type float64, type int32, PrimDeque, PrimHeap, PrimList, PrimMap, PrimMultimap, type struct } from "primmap";
import { bytesAllocated, type Rows } from "./tools.js";

type Edge = struct<{ to: int32; weight: float64 }>;

const SIZE = 50_000;

/** In an array, since in a very large function the engine may box a local total whatever is added to it. */
const sum = new Float64Array(1);

/** What the ballast writes to. It stays an integer, so that the ballast boxes nothing itself. */
export const noise = new Int32Array(1);

const list = new PrimList<Edge>().resize(SIZE);
const queue = new PrimDeque<Edge>();
const heap = new PrimHeap<Edge, int32>();
const map = new PrimMap<struct<{ x: int32; y: int32 }>, Edge>();
const graph = new PrimMultimap<int32, Edge>();
for (let i = 0; i < SIZE; i++) graph.add(i >> 2, { to: i, weight: 0.5 });

// The suite replaces each BALLAST: with nothing, or with enough calls to use up the engine's inlining budget.
const workloads: Record<string, () => void> = {
  "list set, get": () => {
    for (let i = 0; i < SIZE; i++) {
      /* BALLAST */
      list.set(i, { to: i + 1, weight: i * 0.3 }).assign(i, { weight: i * 0.7 });
      sum[0] += list.get(i).weight;
    }
  },
  "deque push, shift": () => {
    for (let i = 0; i < SIZE; i++) {
      /* BALLAST */
      queue.push({ to: i + 1, weight: i * 0.3 });
      const { to, weight } = queue.shift()!;
      sum[0] += to * weight;
    }
  },
  "heap push, pop": () => {
    for (let i = 0; i < SIZE; i++) {
      /* BALLAST */
      heap.push({ to: i + 1, weight: i * 0.3 }, i & 255);
      if (heap.size > 100) sum[0] += heap.pop()!.weight;
    }
  },
  "map get, set": () => {
    for (let i = 0; i < SIZE; i++) {
      /* BALLAST */
      const { to, weight } = map.getOrDefault({ x: i & 255, y: i >> 8 });
      map.set({ x: i & 255, y: i >> 8 }, { to: to + 1, weight: weight + 0.25 });
      sum[0] += weight;
    }
  },
  loops: () => {
    for (let i = 0; i < SIZE; i++) {
      /* BALLAST */
      for (const { to, weight } of graph.valuesOf(i >> 2)) sum[0] += to * weight;
    }
    for (const { weight } of list) sum[0] += weight;
    for (const [{ x }, { weight }] of map) sum[0] += x * weight;
  },
};

export function run(): Rows {
  const rows: Rows = {};
  for (const [name, workload] of Object.entries(workloads)) {
    rows[name] = bytesAllocated(SIZE, () => {
      sum[0] = 0;
      workload();
      return Math.round(sum[0]);
    });
  }
  return rows;
}
