import { create, load, others, save } from "./contender.js";
import { freshKeys, type Rows, roundsFor, Stopwatch, warm } from "./tools.js";

const SIZE = 1_000_000;

export function run(quick: boolean): Rows {
  warm(others);
  const watch = new Stopwatch();
  for (let round = roundsFor(SIZE, quick); round > 0; round--) {
    const { present, drawn } = freshKeys("random", SIZE);
    const map = create();
    for (let i = 0; i < SIZE; i++) map.set(present[i], i + 0.5);
    let saved!: ReturnType<typeof save>;
    watch.time("save", SIZE, () => {
      saved = save(map);
      return map.size;
    });
    watch.time("load", SIZE, () => {
      const loaded = load(saved);
      return loaded.size + loaded.get(drawn[0])!;
    });
  }
  return watch.medians();
}
