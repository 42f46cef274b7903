// Each contender puts its own map in place of `COUNTS`.
import { type PerformanceEntry, PerformanceObserver } from "node:perf_hooks";
import { liveBytes, type Rows, random, Stopwatch } from "./tools.js";

const LENGTH = 12;

const create = () => COUNTS;

type Counts = ReturnType<typeof create>;

/** Random letters, in which a word starts at each of so many places. */
function lettersFor(words: number): string {
  return Buffer.from(new Uint8Array(words + LENGTH).map(() => 97 + ((random() >>> 1) % 26))).toString("latin1");
}

function countCut(counts: Counts, letters: string, starts: Int32Array): number {
  for (let i = 0; i < starts.length; i++) {
    const word = letters.slice(starts[i], starts[i] + LENGTH);
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return counts.size;
}

function countKept(counts: Counts, words: readonly string[], starts: Int32Array): number {
  for (let i = 0; i < starts.length; i++) {
    const word = words[starts[i]];
    counts.set(word, (counts.get(word) ?? 0) + 1);
  }
  return counts.size;
}

/** Counts each of so many words once, and then as many at random, into a new map. */
export async function run(size: number, quick: boolean): Promise<Rows> {
  const letters = lettersFor(size);
  const starts = new Int32Array(size * 2).map((_, at) => (at < size ? at : (random() >>> 1) % size));
  const rounds = size > 1e6 ? 1 : quick ? 5 : 9;
  const watch = new Stopwatch();
  countCut(create(), letters, starts.subarray(size - 50_000, size + 50_000));
  for (let left = rounds; left > 0; left--) watch.time("cut", starts.length, () => countCut(create(), letters, starts));

  const before = await liveBytes();
  const kept = create();
  countCut(kept, letters, starts.subarray(0, size));
  const memory = { value: ((await liveBytes()) - before) / size, check: kept.size, unit: "bytes a key" };

  // A `Map` has seen each of these, so the engine has its hash.
  const words = Array.from({ length: size }, (_, at) => letters.slice(at, at + LENGTH));
  const seen = new Map([["", 0]]);
  for (const word of words) seen.has(word);
  countKept(create(), words, starts.subarray(size - 50_000, size + 50_000));
  for (let left = rounds; left > 0; left--)
    watch.time("reused", starts.length, () => countKept(create(), words, starts));
  return { ...watch.medians(), memory };
}

/** Adds so many distinct words. The longest pause is that of the slowest thousand. */
export async function fill(size: number): Promise<Rows> {
  const letters = lettersFor(size * 1.01);
  const before = await liveBytes();
  const collections: PerformanceEntry[] = [];
  new PerformanceObserver((list) => collections.push(...list.getEntries())).observe({ entryTypes: ["gc"] });
  const counts = create();
  const starts = new Int32Array(1000);
  const start = performance.now();
  let longest = 0;
  for (let next = 0; counts.size < size; ) {
    for (let at = 0; at < starts.length; at++) starts[at] = next++;
    const began = performance.now();
    countCut(counts, letters, starts);
    longest = Math.max(longest, performance.now() - began);
  }
  const seconds = (performance.now() - start) / 1000;
  const bytes = ((await liveBytes()) - before) / counts.size;
  const check = counts.size + letters.length;
  return {
    time: { value: seconds, check, unit: "s" },
    memory: { value: bytes, check, unit: "bytes a key" },
    "longest pause, to grow": { value: longest, check, unit: "ms" },
    "longest collector pause": { value: Math.max(...collections.map(({ duration }) => duration)), check, unit: "ms" },
    "peak resident memory": { value: process.resourceUsage().maxRSS / 1024, check, unit: "MiB" },
  };
}
