import { create, others } from "./contender.js";
import { freshKeys, type Rows, roundsFor, Stopwatch, warm } from "./tools.js";

type Subject = ReturnType<typeof create>;

function insert(map: Subject, keys: Int32Array): number {
  for (let i = 0; i < keys.length; i++) map.set(keys[i], i + 0.5);
  return map.size;
}

function hit(map: Subject, keys: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.get(keys[i]) ?? 0;
  return sum;
}

// The same text as `hit`, so that each is compiled for its own outcome.
function miss(map: Subject, keys: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < keys.length; i++) sum += map.get(keys[i]) ?? 0;
  return sum;
}

function count(map: Subject, keys: Int32Array): number {
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    map.set(key, (map.get(key) ?? 0) + 1.5);
  }
  return map.size;
}

function iterate(map: Subject): number {
  let sum = 0;
  for (const [key, value] of map) sum += key + value;
  return sum;
}

function churn(map: Subject, old: Int32Array, fresh: Int32Array): number {
  for (let i = 0; i < old.length; i++) {
    map.delete(old[i]);
    map.set(fresh[i], i + 0.5);
  }
  return map.size;
}

function measure(pattern: string, size: number, rounds: number): Rows {
  const watch = new Stopwatch();
  for (let round = 0; round < rounds; round++) {
    const { present, absent, drawn } = freshKeys(pattern, size);
    const map = create();
    watch.time("insert", size, () => insert(map, present));
    watch.time("hit", size, () => hit(map, drawn));
    watch.time("miss", size, () => miss(map, absent));
    watch.time("count", size, () => count(map, drawn));
    watch.timeWarm("for…of", size, () => iterate(map));
    watch.time("churn", size, () => churn(map, present, absent));
  }
  return watch.medians();
}

export function run(pattern: string, size: number, quick: boolean): Rows {
  warm(others);
  return measure(pattern, size, roundsFor(size, quick));
}
