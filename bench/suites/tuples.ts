// Each contender puts its own map in place of `GRID`, and its own key in place of `KEY(x, y)`.
import { getHeapStatistics } from "node:v8";
import { liveBytes, type Rows, random, roundsFor, Stopwatch } from "./tools.js";

const create = () => GRID;

// biome-ignore lint/correctness/noUnusedFunctionParameters: one contender makes its key from `side`
function count(grid: ReturnType<typeof create>, xs: Int32Array, ys: Int32Array, side: number): number {
  for (let i = 0; i < xs.length; i++) {
    const x = xs[i];
    const y = ys[i];
    grid.set(KEY(x, y), (grid.get(KEY(x, y)) ?? 0) + 1);
  }
  return grid.size;
}

/** Counts four visits for each cell of a square grid, at random, into a new map. */
export async function run(cells: number, quick: boolean): Promise<Rows> {
  const side = Math.round(Math.sqrt(cells));
  const draw = (): Int32Array => new Int32Array(4 * cells).map(() => (random() >>> 1) % side);
  const watch = new Stopwatch();
  for (let round = Math.ceil(roundsFor(cells, quick) / 2); round > 0; round--) {
    const [xs, ys] = [draw(), draw()];
    watch.time("count", xs.length, () => count(create(), xs, ys, side));
  }

  const [xs, ys] = [draw(), draw()];
  const before = await liveBytes();
  const grids = Array.from({ length: Math.ceil(200_000 / cells) }, create);
  const entries = grids.reduce((total, grid) => total + count(grid, xs, ys, side), 0);
  const memory = { value: ((await liveBytes()) - before) / entries, check: entries, unit: "bytes a cell" };

  // The least of several passes leaves out a collection in the middle, and the engine's own allocation.
  const [someXs, someYs] = [xs.subarray(0, 4000), ys.subarray(0, 4000)];
  const passes = Array.from({ length: 50 }, () => {
    const used = getHeapStatistics().used_heap_size;
    count(grids[0], someXs, someYs, side);
    return (getHeapStatistics().used_heap_size - used) / someXs.length;
  });
  const allocated = Math.floor(Math.min(...passes.filter((bytes) => bytes >= 0)));
  return { ...watch.medians(), memory, allocation: { value: allocated, check: grids.length, unit: "bytes a visit" } };
}
