import { add, create, sumOf } from "./contender.js";
import { firstRun, type Rows, random, Stopwatch } from "./tools.js";

type Groups = ReturnType<typeof create>;

const OPERATIONS = 1_000_000;
const VALUES_A_KEY = 4;

function fill(keys: Int32Array, from: number, count: number): Groups {
  const groups = create();
  for (let i = 0; i < count; i++) add(groups, keys[from + i], i);
  return groups;
}

/** Makes multimaps of `size` values one after another. */
function build(keys: Int32Array, size: number): number {
  let count = 0;
  for (let from = 0; from < keys.length; from += size) count += fill(keys, from, size).size;
  return count;
}

function read(groups: Groups, keys: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum = (sum + sumOf(groups, keys[i])) | 0;
  return sum;
}

export function run(size: number, quick: boolean): Rows {
  const draw = (): number => (random() >>> 1) % (size / VALUES_A_KEY);
  const keys = new Int32Array(OPERATIONS).map(draw);
  const sought = new Int32Array(OPERATIONS / VALUES_A_KEY).map(draw);
  const held = fill(keys, 0, size);
  const watch = new Stopwatch();
  for (let round = 0; round < (quick ? 3 : 7); round++) {
    watch.time("build", OPERATIONS, () => build(keys, size));
    watch.time("read", OPERATIONS, () => read(held, sought));
  }
  return watch.medians();
}

/** Indexes scattered keys that have one value each, and looks each up three times on average. */
export function join(count: number): Rows {
  const distinct = new Set<number>();
  while (distinct.size < count) distinct.add(random() >> 2);
  const keys = Int32Array.from(distinct);
  distinct.clear();
  const probes = new Int32Array(count * 3).map(() => keys[(random() >>> 1) % count]);
  const { time } = firstRun(() => read(fill(keys, 0, count), probes));
  return { time: { ...time, unit: "ms" } };
}

/** What a first run spends on each new key, of scattered ones, and on each later call, of which half add. */
export function firstCalls(size: number): Rows {
  const keys = new Int32Array(size).map(() => random() >> 2);
  const sought = new Int32Array(OPERATIONS / 2).map(() => keys[(random() >>> 1) % size]);
  const made: Groups[] = [];
  const entry = firstRun(() => {
    while (made.length * size < sought.length) made.push(fill(keys, 0, size));
    return made.length;
  }).time;
  const call = firstRun(() => {
    let sum = 0;
    for (let i = 0; i < sought.length; i++) add(made[(i / size) | 0], sought[i], i);
    for (let i = 0; i < sought.length; i++) sum = (sum + sumOf(made[(i / size) | 0], sought[i])) | 0;
    return sum;
  }).time;
  return {
    entry: { ...entry, value: (entry.value * 1e6) / sought.length },
    call: { ...call, value: (call.value * 1e6) / OPERATIONS },
  };
}
