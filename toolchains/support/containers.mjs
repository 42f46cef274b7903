// A short program for each container that the app of `test/support/app.mjs` lacks. Every compiler builds them all.

/** By the name of its file: a program, and what it `prints`. */
export const CONTAINERS = {
  deque: {
    source: `import { type int32, PrimDeque } from "primmap";
const queue = new PrimDeque<int32>([1, 2]);
queue.push(queue.shift()! + 2);
console.log(String(queue));
`,
    prints: "PrimDeque<int32>(2) [ 2, 3 ]\n",
  },
  heap: {
    source: `import { type float32, type int32, PrimHeap } from "primmap";
const nearest = new PrimHeap<int32>();
for (const item of [3, 1, 2]) nearest.push(item, item / 2);
const farthest = PrimHeap.fromArrays<string, float32>(["a", "b"], [0.5, 1.5], { descending: true });
console.log(nearest.pop(), nearest.peekPriority(), String(farthest));
`,
    prints: `1 1 PrimHeap<reference, float32>(2) { "b" => 1.5, "a" => 0.5 }\n`,
  },
  "indexed-heap": {
    source: `import { IndexedPrimHeap, type int32, type tuple } from "primmap";
type Cell = tuple<int32, int32>;
const open = new IndexedPrimHeap<Cell>();
open.set([0, 1], 4).set([2, 3], 9).set([2, 3], 0.5);
for (const [[x, y], cost] of IndexedPrimHeap.fromBytes<Cell>(open.toBytes())) console.log(x, y, cost);
`,
    prints: "2 3 0.5\n0 1 4\n",
  },
  multimap: {
    source: `import { type float64, type int32, PrimMultimap } from "primmap";
export function total(prices: PrimMultimap<int32, float64>, key: int32): number {
  let sum = 0;
  for (const price of prices.valuesOf(key)) {
    if (price < 0) break;
    sum += price;
  }
  return sum;
}
const edges = new PrimMultimap<int32, int32>();
edges.add(1, 2).add(1, 3);
for (const to of edges.valuesOf(1)) if (to < 3) edges.add(1, to + 10);
console.log(edges.get(1), total(PrimMultimap.fromArrays<int32, float64>([7, 8, 7, 7, 7], [1.5, 2, 3, -1, 9]), 7));
`,
    prints: "[ 2, 3, 12 ] 4.5\n",
  },
  struct: {
    source: `import { float64, int32, PrimList, PrimMap, PrimMultimap, struct, type tuple } from "primmap";
interface Fields { weight: float64; "to": int32 }
export const edges = new PrimMultimap<int32, struct<Fields>>();
export function link(to: number): number {
  const count = edges.add(7, { to: to + 1, weight: to / 4 }).count(7), { weight } = edges.at(7, -1)!
  if (count < 2) edges.add(7, { weight: weight * 2, to }) // no semicolons
  return edges.at(7, 0)!.to
}
console.log(link(2));
for (const { to, weight } of edges.valuesOf(7)) console.log(to, weight);
const list = new PrimList(edges.get(7), { element: struct({ to: int32, weight: float64 }) }).assign(0, { to: 4 });
const steps = new PrimMap<struct<{ x: int32 }>, tuple<int32, int32>>().set({ x: 1 }, [2, 3]);
for (const [{ x }, [, second]] of steps) console.log(x, second, list.toArray().to);
`,
    prints: "3\n3 0.5\n2 1\n1 3 Int32Array(2) [ 4, 2 ]\n",
  },
  sorted: {
    source: `import { type float64, type int32, PrimMap, SortedPrimMap, SortedPrimSet, type tuple } from "primmap";
export const asks = new SortedPrimMap<float64, int32>();
for (let tick = 0; tick < 500; tick++) asks.set(100 + ((tick * 7) % 500) / 4, tick);
const plain: Map<number, number> = asks;
let depth = 0;
for (const [, amount] of asks.range(100, 101)) depth += amount;
console.log(asks.floor(100.3), asks.rank(Infinity), depth, PrimMap.fromBytes<float64, int32>(asks.toBytes()).size, plain.size);
const cells = new SortedPrimSet<tuple<int32, int32>>();
cells.add([1, 5]).add([0, 9]).add([1, -2]);
for (const [x, y] of cells.reverseRange([1, -Infinity])) console.log(x, y);
`,
    prints: "100.25 500 858 500 500\n1 5\n1 -2\n",
  },
};
