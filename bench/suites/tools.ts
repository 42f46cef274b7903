// What the suites' sources share.
import { getHeapStatistics } from "node:v8";

export interface Row {
  readonly value: number;
  /** The answer, which every contender must agree on. */
  readonly check: number;
  readonly unit?: string;
}

export type Rows = Record<string, Row>;

let state = 12345;

/** Xorshift: the same int32s for every contender, with none repeated. */
export function random(): number {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  return state;
}

export function roundsFor(size: number, quick: boolean): number {
  return Math.floor((size < 10_000 ? 1500 : size < 500_000 ? 21 : 6) / (quick ? 2 : 1));
}

export interface Keys {
  readonly present: Int32Array;
  readonly absent: Int32Array;
  /** Present keys, drawn at random. */
  readonly drawn: Int32Array;
}

/** New keys for each round, since the branch predictor would learn a small table's. */
export function freshKeys(pattern: string, size: number): Keys {
  const fill = (key: (index: number) => number): Int32Array => new Int32Array(size).map((_, index) => key(index));
  const step = pattern === "sequential" ? 1 : 4096;
  const first = pattern === "random" ? 0 : (random() >>> 14) * step;
  const gap = pattern === "sequential" ? size : 2048;
  const present = fill(pattern === "random" ? random : (index) => first + index * step);
  const absent = fill(pattern === "random" ? random : (index) => first + index * step + gap);
  return { present, absent, drawn: fill(() => present[(random() >>> 1) % size]) };
}

/** A page's clock ticks every 5 or 20 µs, which is about a round on a small table. So many rounds there are taken as one. */
const ROUNDS_A_READING = "document" in globalThis ? 50 : 1;

function readingsOf(times: number[]): number[] {
  if (times.length < 10 * ROUNDS_A_READING) return times;
  return Array.from({ length: Math.floor(times.length / ROUNDS_A_READING) }, (_, at) => {
    const rounds = times.slice(at * ROUNDS_A_READING, (at + 1) * ROUNDS_A_READING);
    return rounds.reduce((sum, time) => sum + time) / ROUNDS_A_READING;
  });
}

/** Times workloads over several rounds, and gives the median of each in nanoseconds an operation. */
export class Stopwatch {
  private readonly rows = new Map<string, { times: number[]; check: number }>();

  time(name: string, operations: number, work: () => number): void {
    // One workload's garbage is not charged to the next.
    if (operations >= 100_000) gc!();
    this.record(name, operations, work);
  }

  /**
   * Times a loop that changes nothing, once its code is optimized. A large one is also run after the collection, which
   * would otherwise leave `Map` to allocate its pairs on fresh pages.
   */
  timeWarm(name: string, operations: number, loop: () => number): void {
    const large = operations >= 100_000;
    if (large) gc!();
    const repeats = !this.rows.has(name) ? Math.max(20, 5e6 / operations) : large ? Math.max(2, 1e6 / operations) : 0;
    for (let left = repeats; left > 0; left--) loop();
    this.record(name, operations, loop);
  }

  private record(name: string, operations: number, work: () => number): void {
    const start = performance.now();
    const result = work();
    const elapsed = performance.now() - start;
    const row = this.rows.get(name) ?? { times: [], check: 0 };
    row.times.push((elapsed * 1e6) / operations);
    row.check = (row.check + result) % 1000003;
    this.rows.set(name, row);
  }

  medians(): Rows {
    const median = (times: number[]): number => times.sort((a, b) => a - b)[times.length >> 1];
    return Object.fromEntries(
      [...this.rows].map(([name, { times, check }]) => [name, { value: median(readingsOf(times)), check }]),
    );
  }
}

/** What ran before is not warm until the engine's other threads have finished compiling it. */
function awaitIdle(): void {
  for (let busy = true; busy; ) {
    const before = process.cpuUsage();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    const { user, system } = process.cpuUsage(before);
    busy = user + system > 2000;
  }
}

/** Times one run of `work`, which returns its answer. */
export function firstRun(work: () => number): Rows {
  gc!();
  awaitIdle();
  const start = performance.now();
  const check = work();
  return { time: { value: performance.now() - start, check } };
}

/** Times one run of `work`, and weighs what it keeps. */
export async function firstRunKeeping(work: (keep: unknown[]) => number | Promise<number>): Promise<Rows> {
  const kept: unknown[] = [];
  awaitIdle();
  const before = await liveBytes();
  const start = performance.now();
  const check = await work(kept);
  const time = { value: performance.now() - start, check };
  return { time, memory: { value: ((await liveBytes()) - before) / 1024, check: kept.length, unit: "KiB" } };
}

/** The bytes that live objects and array buffers take. */
export async function liveBytes(): Promise<number> {
  // Array buffers are freed on another thread, some time after the collection that finds them dead.
  for (let pass = 0; pass < 3; pass++) {
    gc!();
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The bytes that `work` allocates for each of its operations, once it is warm. It returns its answer. */
export function bytesAllocated(operations: number, work: () => number): Row {
  for (let round = 0; round < 20; round++) work();
  gc!();
  // The young generation is large enough that nothing is collected in between. The median leaves out the rounds
  // in which the engine allocates for itself, such as to install compiled code.
  let check = 0;
  const rounds = Array.from({ length: 21 }, () => {
    const before = getHeapStatistics().used_heap_size;
    check = work();
    return (getHeapStatistics().used_heap_size - before) / operations;
  });
  return { value: Math.round(rounds.sort((a, b) => a - b)[10] * 10) / 10, check };
}

/** Uses maps of five other kinds until their code is hot. */
export function warm(makers: readonly (() => Map<number, number>)[]): void {
  for (let round = 0; round < 40; round++) {
    for (const make of makers) {
      const map = make();
      for (let index = 0; index < 2000; index++) map.set(index & 255, (map.get(index & 127) ?? 0) & 63);
      for (const [key] of map) if (key & 1) map.delete(key);
    }
  }
}

/** A binary heap of integers, lowest priority first. */
export class Heap {
  private readonly priorities: number[] = [];
  private readonly items: number[] = [];

  push(priority: number, item: number): void {
    let at = this.items.length;
    for (; at > 0 && this.priorities[(at - 1) >> 1] > priority; at = (at - 1) >> 1) this.move((at - 1) >> 1, at);
    this.priorities[at] = priority;
    this.items[at] = item;
  }

  pop(): number {
    const { priorities, items } = this;
    const [first] = items;
    const last = items.length - 1;
    let at = 0;
    for (let child = 1; child < last; child = at * 2 + 1) {
      if (child + 1 < last && priorities[child + 1] < priorities[child]) child++;
      if (priorities[child] >= priorities[last]) break;
      this.move(child, at);
      at = child;
    }
    this.move(last, at);
    priorities.pop();
    items.pop();
    return first;
  }

  private move(from: number, to: number): void {
    this.priorities[to] = this.priorities[from];
    this.items[to] = this.items[from];
  }
}
