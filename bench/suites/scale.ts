import { type PerformanceEntry, PerformanceObserver } from "node:perf_hooks";
import { create, others } from "./contender.js";
import { liveBytes, type Rows, random, Stopwatch, warm } from "./tools.js";

type Subject = ReturnType<typeof create>;

const LOOKUPS = 2_000_000;

/** A different, scattered int32 for each index, so that no array of keys adds to the memory. */
function keyOf(index: number): number {
  const once = Math.imul(index ^ (index >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

function fill(maps: Subject[], count: number, size: number): number {
  for (let made = 0; made < count; made++) {
    const map = create();
    for (let i = 0; i < size; i++) map.set(keyOf(made * size + i), i + 0.5);
    maps.push(map);
  }
  return maps[count - 1].size;
}

function hit(maps: Subject[], size: number): number {
  let sum = 0;
  for (let i = 0; i < LOOKUPS; i++) {
    const index = (random() >>> 1) % (maps.length * size);
    sum += maps[(index / size) | 0].get(keyOf(index)) ?? 0;
  }
  return sum;
}

/** Sizes under a million are measured as enough maps to hold a million entries. */
export async function run(size: number): Promise<Rows> {
  warm(others);
  const count = Math.ceil(1e6 / size);
  const maps: Subject[] = [];
  const watch = new Stopwatch();
  const before = await liveBytes();
  const pauses: PerformanceEntry[] = [];
  new PerformanceObserver((list) => pauses.push(...list.getEntries())).observe({ entryTypes: ["gc"] });
  let start = 0;
  watch.time("insert", count * size, () => {
    start = performance.now();
    return fill(maps, count, size);
  });
  watch.time("hit", LOOKUPS, () => hit(maps, size));
  const peak = process.resourceUsage().maxRSS / 1024;
  const bytes = ((await liveBytes()) - before) / (count * size);
  const check = maps[0].size;
  const rows = { ...watch.medians(), memory: { value: bytes, check, unit: "bytes an entry" } };
  if (size < 1e7) return rows;
  // The pauses include full collections, forced once the map is built.
  const longest = Math.max(...pauses.filter(({ startTime }) => startTime >= start).map(({ duration }) => duration));
  return {
    ...rows,
    "longest collector pause": { value: longest, check, unit: "ms" },
    "peak resident memory": { value: peak, check, unit: "MiB" },
  };
}
