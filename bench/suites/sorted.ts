import { create, get, itemOfRank, nearest, put, rankOf, remove, sumBetween, sumOfAll } from "./contender.js";
import { liveBytes, type Rows, random, Stopwatch } from "./tools.js";

const OPERATIONS = 1_000_000;

/** The entries in a range, on average. */
const SPAN = 100;

/** Makes maps of `size` keys one after another, and gives the last. */
function build(keys: Int32Array, size: number): unknown {
  let map: unknown;
  for (let from = 0; from < keys.length; from += size) {
    map = create();
    for (let at = 0; at < size; at++) put(map, keys[from + at], at + 0.5);
  }
  return map;
}

function hits(map: unknown, keys: Int32Array): number {
  let sum = 0;
  for (let at = 0; at < keys.length; at++) sum += get(map, keys[at]);
  return sum;
}

function floors(map: unknown, bounds: Int32Array): number {
  let answer = 0;
  for (let at = 0; at < bounds.length; at++) answer ^= nearest(map, bounds[at]) ?? 0;
  return answer;
}

function ranges(map: unknown, starts: Int32Array, width: number): number {
  let sum = 0;
  for (let at = 0; at < starts.length; at++) sum += sumBetween(map, starts[at], starts[at] + width);
  return sum;
}

function passes(map: unknown, count: number): number {
  let sum = 0;
  for (let pass = 0; pass < count; pass++) sum += sumOfAll(map);
  return sum;
}

function ranks(map: unknown, keys: Int32Array): number {
  let answer = 0;
  for (let at = 0; at < keys.length; at++) answer ^= rankOf(map, keys[at]);
  return answer;
}

function items(map: unknown, indices: Int32Array): number {
  let answer = 0;
  for (let at = 0; at < indices.length; at++) answer ^= itemOfRank(map, indices[at]);
  return answer;
}

function churn(map: unknown, keys: Int32Array): number {
  for (let at = 0; at < keys.length; at++) {
    remove(map, keys[at]);
    put(map, keys[at], 0.5);
  }
  return sumOfAll(map);
}

export async function run(size: number, quick: boolean): Promise<Rows> {
  const keys = new Int32Array(OPERATIONS).map(() => random() >>> 2);
  const rising = keys.map((_, at) => at);
  const orders = { "add at random": keys, "add rising": rising, "add falling": rising.map((key) => -key) };
  const indices = keys.subarray(0, OPERATIONS / 4).map(() => (random() >>> 1) % (size - (size >> 8)));
  const [present, bounds] = [indices.map((index) => keys[index]), indices.map(() => random() >>> 2)];
  const span = Math.min(SPAN, size / 4);
  const [starts, width] = [bounds.subarray(0, 50_000), Math.floor((2 ** 30 / size) * span)];

  const before = await liveBytes();
  const kept = Array.from({ length: Math.ceil(100_000 / size) }, () => build(keys.subarray(0, size), size));
  const bytes = ((await liveBytes()) - before) / size / kept.length;
  const [map] = kept;
  const watch = new Stopwatch();
  for (let round = 0; round < (quick ? 1 : 3); round++) {
    for (const [name, order] of Object.entries(orders))
      watch.time(name, OPERATIONS, () => sumOfAll(build(order, size)));
    watch.time("get", present.length, () => hits(map, present));
    watch.time("floor", bounds.length, () => floors(map, bounds));
    watch.time("range", starts.length * span, () => ranges(map, starts, width));
    watch.time("iterate", OPERATIONS * 4, () => passes(map, (OPERATIONS * 4) / size));
    if (rankOf !== undefined) watch.time("rank", present.length, () => ranks(map, present));
    if (itemOfRank !== undefined) watch.time("at", indices.length, () => items(map, indices));
    watch.time("delete and add", present.length, () => churn(map, present));
  }
  return { ...watch.medians(), memory: { value: bytes, check: kept.length, unit: "bytes an entry" } };
}

/** The bytes an entry at a size that must fit under the default heap limit, as it is built and once it has shrunk. */
export async function weigh(size: number): Promise<Rows> {
  const before = await liveBytes();
  const map = create();
  const watch = new Stopwatch();
  watch.time("add at random", size, () => {
    for (let at = 0; at < size; at++) put(map, random(), at);
    return map.size;
  });
  const rows = watch.medians();
  for (const name of ["memory", "memory once shrunk"]) {
    rows[name] = { value: ((await liveBytes()) - before) / size, check: map.rank(Infinity), unit: "bytes an entry" };
    if (name === "memory") map.shrink();
  }
  return rows;
}
