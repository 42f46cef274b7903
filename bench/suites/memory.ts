import { create, others } from "./contender.js";
import { liveBytes, type Rows, random, roundsFor, Stopwatch, warm } from "./tools.js";

type Subject = ReturnType<typeof create>;

const MAPS = 200_000;

function filled(size: number): Subject {
  const map = create();
  for (let i = 0; i < size; i++) map.set(random(), i + 0.5);
  return map;
}

/** The values are small integers, which `Map` holds unboxed: its best case. */
function many(entries: number): Subject[] {
  const maps: Subject[] = [];
  for (let i = 0; i < MAPS; i++) {
    const map = create();
    for (let j = 0; j < entries; j++) map.set(random(), j);
    maps.push(map);
  }
  return maps;
}

export async function large(size: number): Promise<Rows> {
  warm(others);
  const before = await liveBytes();
  const map = filled(size);
  return { "an entry": { value: ((await liveBytes()) - before) / size, check: map.size } };
}

export async function small(entries: number): Promise<Rows> {
  warm(others);
  const before = await liveBytes();
  const maps = many(entries);
  return { "a map": { value: ((await liveBytes()) - before) / MAPS, check: maps[MAPS - 1].size } };
}

export function smallTime(quick: boolean): Rows {
  warm(others);
  const watch = new Stopwatch();
  for (let round = roundsFor(MAPS, quick); round > 0; round--) watch.time("build", MAPS, () => many(3)[MAPS - 1].size);
  return { build: { ...watch.medians().build, unit: "ns a map" } };
}
