import { byInt53, byInt64, byUint16, create, others } from "./contender.js";
import { freshKeys, type Rows, random, roundsFor, Stopwatch, warm } from "./tools.js";

const SIZE = 1_000_000;

function insertInt64(map: ReturnType<typeof byInt64>, keys: BigInt64Array): number {
  for (let i = 0; i < keys.length; i++) map.set(keys[i], i + 0.5);
  return map.size;
}

function hitInt64(map: ReturnType<typeof byInt64>, keys: BigInt64Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.get(keys[i]) ?? 0;
  return sum;
}

function insertInt53(map: ReturnType<typeof byInt53>, keys: Float64Array): number {
  for (let i = 0; i < keys.length; i++) map.set(keys[i], i + 0.5);
  return map.size;
}

function hitInt53(map: ReturnType<typeof byInt53>, keys: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.get(keys[i]) ?? 0;
  return sum;
}

function countUint16(keys: Uint16Array): number {
  const map = byUint16();
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    map.set(key, (map.get(key) ?? 0) + 1);
  }
  return map.size + (map.get(keys[0]) ?? 0);
}

function copy(from: ReturnType<typeof create>): number {
  const to = create();
  for (const [key, value] of from) to.set(key, value);
  return to.size;
}

function rounds(quick: boolean, round: (watch: Stopwatch) => void): Rows {
  warm(others);
  const watch = new Stopwatch();
  for (let left = roundsFor(SIZE, quick); left > 0; left--) round(watch);
  return watch.medians();
}

export function int64(quick: boolean): Rows {
  return rounds(quick, (watch) => {
    const present = new BigInt64Array(new Int32Array(SIZE * 2).map(random).buffer);
    const drawn = present.map(() => present[(random() >>> 1) % SIZE]);
    const map = byInt64();
    watch.time("insert", SIZE, () => insertInt64(map, present));
    watch.time("hit", SIZE, () => hitInt64(map, drawn));
  });
}

export function int53(quick: boolean): Rows {
  return rounds(quick, (watch) => {
    const present = new Float64Array(SIZE).map(() => (random() >>> 11) * 2 ** 32 + (random() >>> 0));
    const drawn = present.map(() => present[(random() >>> 1) % SIZE]);
    const map = byInt53();
    watch.time("insert", SIZE, () => insertInt53(map, present));
    watch.time("hit", SIZE, () => hitInt53(map, drawn));
  });
}

export function uint16(quick: boolean): Rows {
  return rounds(quick, (watch) => {
    const keys = new Uint16Array(10 * SIZE).map(random);
    watch.time("count", keys.length, () => countUint16(keys));
  });
}

export function inOrder(quick: boolean): Rows {
  return rounds(quick, (watch) => {
    const from = create();
    for (const key of freshKeys("random", SIZE).present) from.set(key, 0.5);
    watch.time("copy in iteration order", SIZE, () => copy(from));
  });
}
