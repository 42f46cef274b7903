// geojson-path-finder finds routes on a network of lines. It keeps its graphs in objects that are keyed by joined
// coordinates. The port takes the same steps with numbered vertices, and keeps its edges in multimaps of structs.
import {
  type float64,
  type int32,
  OrderedPrimSet,
  PrimHeap,
  PrimMap,
  PrimMultimap,
  type struct,
  type tuple,
} from "primmap";
import { isPorted } from "./contender.js";
import { firstRun, type Rows, random } from "./tools.js";

type Position = number[];
type Feature<Coordinates> = {
  type: "Feature";
  properties: object;
  geometry: { type: string; coordinates: Coordinates };
};
type Network = { type: "FeatureCollection"; features: Feature<Position[]>[] };
type Route = { path: Position[]; weight: number };

/** A way to the next fork, which starts with the vertex `via`. */
type Stretch = struct<{ to: int32; via: int32; weight: float64 }>;

const TOLERANCE = 1e-5;

class PathFinder {
  private readonly numbers = new OrderedPrimSet<tuple<int32, int32>>();
  private readonly positions: Position[] = [];
  private readonly edges = new PrimMultimap<int32, struct<{ to: int32; weight: float64 }>>();
  private readonly stretches = new PrimMultimap<int32, Stretch>();

  constructor({ features }: Network, weigh: (a: Position, b: Position) => number) {
    for (const { geometry } of features) {
      let from = -1;
      for (const position of geometry.coordinates) {
        const to = this.numberOf(position);
        this.positions[to] = position;
        if (from >= 0) {
          const weight = weigh(this.positions[from], position);
          this.edges.add(from, { to, weight }).add(to, { to: from, weight });
        }
        from = to;
      }
    }
    for (const from of this.edges.keys()) {
      if (this.isFork(from)) this.stretches.set(from, this.stretchesFrom(from, from));
    }
  }

  private numberOf(position: Position): number {
    return this.numbers.intern([Math.round(position[0] / TOLERANCE), Math.round(position[1] / TOLERANCE)]);
  }

  private isFork(vertex: number): boolean {
    return this.edges.count(vertex) !== 2;
  }

  /** Follows a line from a vertex to the next fork or to `stop`, and adds the positions that it leaves to `path`. */
  private follow(start: number, via: number, stop: number, path?: Position[]): Stretch {
    let [before, to, total] = [start, via, 0];
    for (const edge of this.edges.valuesOf(start)) if (edge.to === via) total = edge.weight;
    path?.push(this.positions[start]);
    while (to !== stop && !this.isFork(to)) {
      path?.push(this.positions[to]);
      const { to: next, weight } = this.edges.at(to, this.edges.at(to, 0)!.to === before ? 1 : 0)!;
      before = to;
      to = next;
      total += weight;
    }
    return { to, via, weight: total };
  }

  private stretchesFrom(start: number, stop: number): Stretch[] {
    return this.edges.get(start).map(({ to }) => this.follow(start, to, stop));
  }

  findPath(a: Feature<Position>, b: Feature<Position>): Route | undefined {
    const [start, end] = [a, b].map(({ geometry }) => this.numberOf(geometry.coordinates));
    // As in the original, the ends of a route join the graph of forks while it is sought.
    const changed = [start, ...this.stretchesFrom(end, end).map(({ to }) => to)];
    const saved = changed.map((vertex) => this.stretches.get(vertex));
    for (const vertex of changed) this.stretches.set(vertex, this.stretchesFrom(vertex, end));
    const route = this.search(start, end);
    for (const [at, vertex] of changed.entries()) this.stretches.set(vertex, saved[at]);
    return route;
  }

  private search(start: number, end: number): Route | undefined {
    const best = new PrimMap<int32, struct<{ cost: float64; from: int32; via: int32 }>>();
    const open = new PrimHeap<int32, float64>();
    best.set(start, { cost: 0, from: -1, via: -1 });
    for (open.push(start, 0); open.size > 0 && open.peek() !== end; ) {
      const reached = open.peekPriority()!;
      const from = open.pop()!;
      for (const { to, via, weight } of this.stretches.valuesOf(from)) {
        const cost = reached + weight;
        if (best.has(to) && cost >= best.get(to)!.cost) continue;
        best.set(to, { cost, from, via });
        open.push(to, cost);
      }
    }
    if (open.size === 0) return undefined;
    const steps = [];
    for (let step = best.get(end)!; step.from >= 0; step = best.get(step.from)!) steps.push(step);
    const path: Position[] = [];
    for (const { from, via } of steps.reverse()) this.follow(from, via, end, path);
    return { path: [...path, this.positions[end]], weight: best.get(end)!.cost };
  }
}

const SIDE = 110;

const featureOf = <Coordinates>(type: string, coordinates: Coordinates): Feature<Coordinates> => ({
  type: "Feature",
  properties: {},
  geometry: { type, coordinates },
});

/** A crooked grid of streets, of which a tenth are missing. Each has 3 to 7 points. */
function town(): Network {
  const jitter = (): number => (random() / 2 ** 31) * 4e-5;
  const corners = Array.from({ length: SIDE * SIDE }, (_, at) => [
    11.9 + (at % SIDE) * 1e-3 + jitter() * 4,
    57.7 + Math.floor(at / SIDE) * 1e-3 + jitter() * 4,
  ]);
  const street = (from: Position, to: Position): Feature<Position[]> => {
    const count = 2 + ((random() >>> 0) % 5);
    const bend = (at: number): Position =>
      from.map((start, axis) => start + ((to[axis] - start) * at) / count + jitter());
    return featureOf("LineString", [from, ...Array.from({ length: count - 1 }, (_, at) => bend(at + 1)), to]);
  };
  const features = corners.flatMap((corner, at) =>
    [at % SIDE > 0 ? at - 1 : -1, at - SIDE]
      .filter((other) => other >= 0 && (random() >>> 0) % 10 > 0)
      .map((other) => street(corners[other], corner)),
  );
  return { type: "FeatureCollection", features };
}

/** Builds the finder and asks for 80 routes. `root` is the folder of the original. */
export function run(root: string): Rows {
  const Original = require(root).default;
  const { distance } = require(`${root}/../@turf/distance`);
  const { point } = require(`${root}/../@turf/helpers`);
  const network = town();
  const somewhere = (): Feature<Position> =>
    featureOf("Point", network.features[(random() >>> 0) % network.features.length].geometry.coordinates[1]);
  const trips = Array.from({ length: 80 }, () => [somewhere(), somewhere()]);
  let routes: (Route | undefined)[] = [];
  const { time } = firstRun(() => {
    const finder = isPorted ? new PathFinder(network, (a, b) => distance(point(a), point(b))) : new Original(network);
    routes = trips.map(([from, to]) => finder.findPath(from, to));
    return 0;
  });
  // The answer is every position of every route, and its length to the metre.
  const numbers = routes.flatMap((route) =>
    route ? [route.weight * 1e3, ...route.path.flat().map((x) => x * 1e7)] : -1,
  );
  return { time: { ...time, check: numbers.reduce((answer, x) => (Math.imul(answer, 31) + Math.round(x)) | 0, 0) } };
}
