// Each contender puts its own container in place of `ROWS`, and its own way to number a row in place of `INTERN`.
import { getHeapStatistics } from "node:v8";
import { liveBytes, type Rows, random, Stopwatch } from "./tools.js";

const WIDTH = 8;

const create = () => ROWS;

// biome-ignore lint/correctness/noUnusedFunctionParameters: `INTERN` uses `ids`
function internAll(ids: ReturnType<typeof create>, data: Int32Array): number {
  const row = [0, 0, 0, 0, 0, 0, 0, 0];
  let sum = 0;
  for (let at = 0; at < data.length; at += WIDTH) {
    for (let column = 0; column < WIDTH; column++) row[column] = data[at + column];
    INTERN;
    sum = (sum + id) | 0;
  }
  return sum;
}

/** Numbers so many distinct rows of integers below a million, and then as many that are drawn from them at random. */
export async function run(count: number, quick: boolean): Promise<Rows> {
  const data = new Int32Array(count * WIDTH).map(() => (random() >>> 1) % 1e6);
  const drawn = new Int32Array(data.length);
  for (let at = 0; at < drawn.length; at += WIDTH) {
    const from = ((random() >>> 1) % count) * WIDTH;
    drawn.set(data.subarray(from, from + WIDTH), at);
  }
  const watch = new Stopwatch();
  const round = (): void => {
    const ids = create();
    watch.time("new", count, () => internAll(ids, data));
    watch.time("present", count, () => internAll(ids, drawn));
  };
  for (let left = quick ? 5 : 9; left > 0; left--) round();

  const before = await liveBytes();
  const kept = create();
  internAll(kept, data);
  const memory = { value: ((await liveBytes()) - before) / count, check: kept.size, unit: "bytes a row" };

  // The least of several passes leaves out a collection in the middle, and the engine's own allocation.
  const some = drawn.subarray(0, 4000 * WIDTH);
  const passes = Array.from({ length: 50 }, () => {
    const used = getHeapStatistics().used_heap_size;
    internAll(kept, some);
    return (getHeapStatistics().used_heap_size - used) / 4000;
  });
  const allocated = Math.floor(Math.min(...passes.filter((bytes) => bytes >= 0)));
  return { ...watch.medians(), memory, allocation: { value: allocated, check: data.length, unit: "bytes a row" } };
}
