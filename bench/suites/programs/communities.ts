// ngraph.louvain: find the communities of a graph in which most links stay within groups of fifty nodes.
import { fold, fraction } from "./input.js";
import { firstRunKeeping, type Rows } from "./tools.js";

const NODES = 20_000;

export function run(dependency: string): Promise<Rows> {
  Object.assign(globalThis, { ngraphRandom: require(dependency) });
  const graph = require("./ngraph.graph/index.js").default();
  const detect = require("./ngraph.louvain/index.js");
  const below = (limit: number): number => Math.floor(fraction() * limit);
  for (let id = 0; id < NODES; id++) {
    for (let link = 0; link < 4; link++) graph.addLink(id, id - (id % 50) + below(50));
    graph.addLink(id, below(NODES));
  }
  return firstRunKeeping((keep) => {
    const communities = detect(graph);
    keep.push(communities);
    return Array.from({ length: NODES }, (_, id): number => communities.getClass(id)).reduce(fold, 0);
  });
}
