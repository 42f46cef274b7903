import { create, others } from "./contender.js";
import { freshKeys, type Rows, roundsFor, Stopwatch, warm } from "./tools.js";

type Subject = ReturnType<typeof create>;

function insert(set: Subject, keys: Int32Array): number {
  for (let i = 0; i < keys.length; i++) set.add(keys[i]);
  return set.size;
}

function hit(set: Subject, keys: Int32Array): number {
  let found = 0;
  for (let i = 0; i < keys.length; i++) if (set.has(keys[i])) found++;
  return found;
}

function miss(set: Subject, keys: Int32Array): number {
  let missed = 0;
  for (let i = 0; i < keys.length; i++) if (!set.has(keys[i])) missed++;
  return missed;
}

function distinct(set: Subject, keys: Int32Array): number {
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (!set.has(key)) set.add(key);
  }
  return set.size;
}

function iterate(set: Subject): number {
  let sum = 0;
  for (const key of set) sum += key;
  return sum;
}

function churn(set: Subject, old: Int32Array, fresh: Int32Array): number {
  for (let i = 0; i < old.length; i++) {
    set.delete(old[i]);
    set.add(fresh[i]);
  }
  return set.size;
}

export function run(size: number, quick: boolean): Rows {
  warm(others);
  const watch = new Stopwatch();
  for (let round = roundsFor(size, quick); round > 0; round--) {
    const { present, absent, drawn } = freshKeys("random", size);
    const set = create();
    watch.time("insert", size, () => insert(set, present));
    watch.time("hit", size, () => hit(set, drawn));
    watch.time("miss", size, () => miss(set, absent));
    watch.time("add if new", size, () => distinct(create(), drawn));
    watch.timeWarm("for…of", size, () => iterate(set));
    watch.time("churn", size, () => churn(set, present, absent));
  }
  return watch.medians();
}
