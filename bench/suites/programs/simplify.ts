// topojson-simplify's `presimplify` gives each point of each arc the area at which it drops out. The port keeps an
// indexed heap of point numbers, where the original has a heap of triangle objects.
import { type float64, IndexedPrimHeap, type int32 } from "primmap";
import { isPorted } from "./contender.js";
import { firstRun, type Rows, random } from "./tools.js";

type Point = number[];
type Weight = (triangle: Point[]) => number;

interface Topology {
  readonly arcs: readonly Point[][];
}

function presimplify({ arcs }: Topology, weight: Weight): Topology {
  const heap = new IndexedPrimHeap<int32, float64>();
  const longest = arcs.reduce((most, arc) => Math.max(most, arc.length), 0);
  const [before, after] = [new Int32Array(longest), new Int32Array(longest)];
  const triangle: Point[] = [[], [], []];

  function weigh(points: Point[], at: number): void {
    triangle[0] = points[before[at]];
    triangle[1] = points[at];
    triangle[2] = points[after[at]];
    heap.set(at, weight(triangle));
  }

  function simplify(arc: Point[]): Point[] {
    const points = arc.map((point) => [point[0], point[1], Infinity]);
    const last = points.length - 1;
    for (let at = 1; at < last; at++) {
      before[at] = at - 1;
      after[at] = at + 1;
      weigh(points, at);
    }
    for (let most = 0; heap.size > 0; ) {
      most = Math.max(most, heap.peekPriority()!);
      const at = heap.pop()!;
      points[at][2] = most;
      after[before[at]] = after[at];
      before[after[at]] = before[at];
      if (before[at] > 0) weigh(points, before[at]);
      if (after[at] < last) weigh(points, after[at]);
    }
    return points;
  }
  return { arcs: arcs.map(simplify) };
}

function randomWalk(length: number): Point[] {
  let [x, y] = [0.5, 0.5];
  return Array.from({ length }, () => {
    x += random() / 2 ** 31;
    y += random() / 2 ** 31;
    return [x, y];
  });
}

/** On 7,000 arcs of 20 to 300 points, and one of 200,000. `root` is the folder of the original. */
export function run(root: string): Rows {
  const original = require(root);
  const arcs = Array.from({ length: 7000 }, () => randomWalk(20 + ((random() >>> 0) % 281)));
  arcs.push(randomWalk(200_000));
  let result: Topology = { arcs: [] };
  const { time } = firstRun(() => {
    result = (isPorted ? presimplify : original.presimplify)({ arcs }, original.planarTriangleArea);
    return 0;
  });
  // The answer is every bit of every weight.
  const words = new Int32Array(Float64Array.from(result.arcs.flat(), (point) => point[2]).buffer);
  return { time: { ...time, check: words.reduce((answer, word) => (Math.imul(answer, 31) + word) | 0, 0) } };
}
