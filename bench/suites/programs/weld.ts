// three: merge the vertices of a torus knot of 200,000 separate triangles, each with positions, normals and UVs.
import { fold } from "./input.js";
import { firstRunKeeping, type Rows } from "./tools.js";

const { TorusKnotGeometry } = require("./three/build/three.core.js");
const { mergeVertices } = require("./three/examples/jsm/utils/BufferGeometryUtils.js");

export async function run(tolerance: number): Promise<Rows> {
  const triangles = new TorusKnotGeometry(1, 0.4, 1000, 100).toNonIndexed();
  let merged = triangles;
  const { time, memory } = await firstRunKeeping((keep) => {
    merged = mergeVertices(triangles, tolerance);
    return keep.push(merged);
  });
  // The answer is every bit of the mesh.
  const arrays = [merged.index, ...Object.values(merged.attributes)].map(({ array }) => new Int32Array(array.buffer));
  return { time: { ...time, check: arrays.reduce((answer, words) => words.reduce(fold, answer), 0) }, memory };
}
