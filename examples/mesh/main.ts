// Merges the repeated vertices of a mesh that lists three for each triangle, and counts its edges.
// Usage: npm run demo:mesh
import { strictEqual } from "node:assert";
import { type float32, OrderedPrimMap, PrimSet, type tuple, type uint32 } from "primmap";

const SIDE = 300;

/** A square of rolling ground, as x, y and z for each corner of each triangle. */
function terrain(): Float32Array {
  const corners: number[] = [];
  const add = (x: number, y: number): number => corners.push(x, y, Math.sin(x / 9) * Math.cos(y / 7));
  for (let x = 0; x < SIDE; x++) {
    for (let y = 0; y < SIDE; y++) {
      for (const corner of [0, 1, 2, 1, 3, 2]) add(x + (corner & 1), y + (corner >> 1));
    }
  }
  return Float32Array.from(corners);
}

const soup = terrain();

// The order of insertion is the order of the new indices, so the keys are the merged vertex buffer.
const vertices = new OrderedPrimMap<tuple<float32, float32, float32>, uint32>();
const indices = new Uint32Array(soup.length / 3);
for (let i = 0; i < indices.length; i++) {
  indices[i] = vertices.getOrInsert([soup[3 * i], soup[3 * i + 1], soup[3 * i + 2]], vertices.size);
}

const edges = new PrimSet<tuple<uint32, uint32>>();
for (let i = 0; i < indices.length; i++) {
  const from = indices[i];
  const to = indices[i % 3 === 2 ? i - 2 : i + 1];
  edges.add([Math.min(from, to), Math.max(from, to)]);
}

const faces = indices.length / 3;
strictEqual(vertices.size - edges.size + faces, 1, "Euler's formula holds for a sheet with no holes");
console.log(`${indices.length} corners are ${vertices.size} vertices, with ${edges.size} edges and ${faces} faces.`);
