// Dijkstra's search on a grid of a million nodes: once with primmap, and once with Map and tinyqueue.
// Usage: npm run demo:paths
import { type float64, IndexedPrimHeap, type int32, PrimMap } from "primmap";

const SIDE = 1000;
const NODES = SIDE * SIDE;

/** What it costs to enter each node. */
const costs = Float64Array.from({ length: NODES }, (_, node) => 2 + Math.sin(node * node));

/** The node in one of four directions, or -1 at the edge of the grid. */
function neighbour(node: number, direction: number): number {
  if (direction === 0) return node % SIDE > 0 ? node - 1 : -1;
  if (direction === 1) return node % SIDE < SIDE - 1 ? node + 1 : -1;
  const next = direction === 2 ? node - SIDE : node + SIDE;
  return next >= 0 && next < NODES ? next : -1;
}

function searchWithPrimmap(start: number): ReadonlyMap<number, number> {
  const distances = new PrimMap<int32, float64>([[start, 0]]);
  const open = new IndexedPrimHeap<int32, float64>([[start, 0]]);
  while (open.size > 0) {
    const distance = open.peekPriority()!;
    const node = open.pop()!;
    for (let direction = 0; direction < 4; direction++) {
      const next = neighbour(node, direction);
      if (next < 0 || distance + costs[next] >= (distances.get(next) ?? Infinity)) continue;
      distances.set(next, distance + costs[next]);
      // This adds the node, or moves it.
      open.set(next, distance + costs[next]);
    }
  }
  return distances;
}

interface Entry {
  readonly node: number;
  readonly distance: number;
}

interface Queue {
  push(entry: Entry): void;
  pop(): Entry | undefined;
}

function searchWithMap(start: number, open: Queue): ReadonlyMap<number, number> {
  const distances = new Map<number, number>([[start, 0]]);
  open.push({ node: start, distance: 0 });
  for (let entry = open.pop(); entry !== undefined; entry = open.pop()) {
    const { node, distance } = entry;
    // An entry cannot be moved, so a node is pushed again, and its older entries are skipped.
    if (distance > distances.get(node)!) continue;
    for (let direction = 0; direction < 4; direction++) {
      const next = neighbour(node, direction);
      if (next < 0 || distance + costs[next] >= (distances.get(next) ?? Infinity)) continue;
      distances.set(next, distance + costs[next]);
      open.push({ node: next, distance: distance + costs[next] });
    }
  }
  return distances;
}

function timed<T>(name: string, work: () => T): T {
  const start = performance.now();
  const result = work();
  console.log(`${name.padEnd(30)}${(performance.now() - start).toFixed(0).padStart(6)} ms`);
  return result;
}

async function main(): Promise<void> {
  const { default: TinyQueue } = await import("tinyqueue");
  const centre = (NODES + SIDE) / 2;
  const ours = timed("PrimMap and IndexedPrimHeap", () => searchWithPrimmap(centre));
  const theirs = timed("Map and tinyqueue", () =>
    searchWithMap(centre, new TinyQueue<Entry>([], (a, b) => a.distance - b.distance)),
  );
  for (let node = 0; node < NODES; node++) {
    if (ours.get(node) !== theirs.get(node)) throw new Error(`the two searches differ at node ${node}`);
  }
  console.log(
    `Both reach ${ours.size} nodes at the same distances. The first corner is ${ours.get(0)!.toFixed(1)} away.`,
  );
}

void main();
