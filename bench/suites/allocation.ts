import { getHeapStatistics } from "node:v8";
import { create, others } from "./contender.js";
import { freshKeys, type Rows, warm } from "./tools.js";

type Subject = ReturnType<typeof create>;
type Workload = (map: Subject, keys: Int32Array) => number;

const SIZE = 50_000;

// The suite replaces each BALLAST: with nothing, or with enough calls to use up the engine's inlining budget.
const workloads: Record<string, Workload> = {
  "get ?? 0": (map, keys) => {
    let sum = 0;
    for (let i = 0; i < keys.length; i++) {
      /* BALLAST */
      sum += map.get(keys[i] ^ (i & 1)) ?? 0;
    }
    return sum;
  },
  "get!": (map, keys) => {
    let sum = 0;
    for (let i = 0; i < keys.length; i++) {
      /* BALLAST */
      sum += map.get(keys[i])!;
    }
    return sum;
  },
  update: (map, keys) => {
    let sum = 0;
    for (let i = 0; i < keys.length; i++) {
      /* BALLAST */
      map.set(keys[i], (map.get(keys[i]) ?? 0) + 0.25);
      sum += 1;
    }
    return sum;
  },
  "loop step": (map) => {
    let sum = 0;
    for (let i = 0; i < SIZE; i++) {
      /* BALLAST */
    }
    for (const [key, value] of map) sum += key + value;
    return sum;
  },
};

export function run(): Rows {
  warm(others);
  const { present } = freshKeys("random", SIZE);
  const map = create();
  for (let i = 0; i < SIZE; i++) map.set(present[i], i + 0.5);
  const rows: Rows = {};
  for (const [name, workload] of Object.entries(workloads)) {
    for (let round = 0; round < 20; round++) workload(map, present);
    gc!();
    // The young generation is large enough that nothing is collected in between. The median leaves out the rounds
    // in which the engine allocates for itself, such as to install compiled code.
    let check = 0;
    const rounds = Array.from({ length: 21 }, () => {
      const before = getHeapStatistics().used_heap_size;
      check = workload(map, present);
      return (getHeapStatistics().used_heap_size - before) / SIZE;
    });
    rows[name] = { value: Math.round(rounds.sort((a, b) => a - b)[10] * 10) / 10, check };
  }
  return rows;
}
