// ngraph.graph and ngraph.path: build a grid of streets, then find routes across it.
import { fold, fraction } from "./input.js";
import { firstRunKeeping, type Rows } from "./tools.js";

const createGraph = require("./ngraph.graph/index.js").default;
const { aStar, nba } = require("./ngraph.path/index.js");

const SIDE = 160;

export function run(): Promise<Rows> {
  const corner = (): number => Math.floor(fraction() * SIDE * SIDE);
  return firstRunKeeping((keep) => {
    const graph = createGraph();
    for (let id = 0; id < SIDE * SIDE; id++) {
      if (id % SIDE > 0) graph.addLink(id - 1, id, 1 + fraction());
      if (id >= SIDE) graph.addLink(id - SIDE, id, 1 + fraction());
    }
    const options = { distance: (_from: unknown, _to: unknown, link: { data: number }): number => link.data };
    const finders = [aStar(graph, options), nba(graph, options)];
    let answer = 0;
    for (let trip = 0; trip < 60; trip++) {
      for (const { id } of finders[trip & 1].find(corner(), corner())) answer = fold(answer, id);
    }
    keep.push(graph, finders);
    return answer;
  });
}
