// Runs a CommonJS file, and prints the class of each object whose class name starts with `Watched` and that the program
// can still reach. It follows the references in a heap snapshot, which has the frames of suspended functions too.
// Run it with --no-opt, since a compilation in the background holds on to the objects that it has seen.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { json } from "node:stream/consumers";
import { getHeapSnapshot } from "node:v8";

createRequire(import.meta.url)(resolve(process.argv[2]));
await new Promise(setImmediate);

const { snapshot, nodes, edges, strings } = await json(getHeapSnapshot());
const { node_fields: nodeFields, edge_fields: edgeFields, node_types, edge_types } = snapshot.meta;
const ofNode = (at, field) => nodes[at + nodeFields.indexOf(field)];
const ofEdge = (at, field) => edges[at + edgeFields.indexOf(field)];

const firstEdges = new Map();
for (let node = 0, edge = 0; node < nodes.length; node += nodeFields.length) {
  firstEdges.set(node, edge);
  edge += ofNode(node, "edge_count") * edgeFields.length;
}

const reached = new Set([0]);
const names = [];
for (const node of reached) {
  const name = strings[ofNode(node, "name")];
  if (node_types[0][ofNode(node, "type")] === "object" && name.startsWith("Watched")) names.push(name);
  for (let count = 0; count < ofNode(node, "edge_count"); count++) {
    const edge = firstEdges.get(node) + count * edgeFields.length;
    if (edge_types[0][ofEdge(edge, "type")] !== "weak") reached.add(ofEdge(edge, "to_node"));
  }
}
console.log(names.sort().join(" "));
