// hnsw: build a vector index, then ask it for nearest neighbours.
import { HNSW } from "./hnsw/dist/main.js";
import { fold, fraction } from "./input.js";
import { firstRunKeeping, type Rows } from "./tools.js";

export function run(): Promise<Rows> {
  // The index draws each point's level at random.
  Math.random = fraction;
  const vectors = (length: number): number[][] => Array.from({ length }, () => Array.from({ length: 8 }, fraction));
  const points = vectors(2000);
  const queries = vectors(2000);
  return firstRunKeeping(async (keep) => {
    const index = new HNSW(12, 64);
    for (const [id, point] of points.entries()) await index.addPoint(id, point);
    let answer = 0;
    for (const query of queries) for (const { id } of index.searchKNN(query, 10, {})) answer = fold(answer, id);
    keep.push(index, points, queries);
    return answer;
  });
}
