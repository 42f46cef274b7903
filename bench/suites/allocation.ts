import { create, others } from "./contender.js";
import { bytesAllocated, freshKeys, type Rows, warm } from "./tools.js";

type Subject = ReturnType<typeof create>;
type Workload = (map: Subject, keys: Int32Array) => number;

const SIZE = 50_000;

/** In an array, since in a very large function the engine may box a local total whatever is added to it. */
const sum = new Float64Array(1);

/** What the ballast writes to. It stays an integer, so that the ballast boxes nothing itself. */
export const noise = new Int32Array(1);

// The suite replaces each BALLAST: with nothing, or with enough calls to use up the engine's inlining budget.
const workloads: Record<string, Workload> = {
  "get ?? 0": (map, keys) => {
    sum[0] = 0;
    for (let i = 0; i < keys.length; i++) {
      /* BALLAST */
      sum[0] += map.get(keys[i] ^ (i & 1)) ?? 0;
    }
    return sum[0];
  },
  "get!": (map, keys) => {
    sum[0] = 0;
    for (let i = 0; i < keys.length; i++) {
      /* BALLAST */
      sum[0] += map.get(keys[i])!;
    }
    return sum[0];
  },
  update: (map, keys) => {
    sum[0] = 0;
    for (let i = 0; i < keys.length; i++) {
      /* BALLAST */
      map.set(keys[i], (map.get(keys[i]) ?? 0) + 0.25);
      sum[0] += 1;
    }
    return sum[0];
  },
  "loop step": (map) => {
    sum[0] = 0;
    for (let i = 0; i < SIZE; i++) {
      /* BALLAST */
    }
    for (const [key, value] of map) sum[0] += key + value;
    return sum[0];
  },
};

export function run(): Rows {
  warm(others);
  const { present } = freshKeys("random", SIZE);
  const map = create();
  for (let i = 0; i < SIZE; i++) map.set(present[i], i + 0.5);
  const rows: Rows = {};
  for (const [name, workload] of Object.entries(workloads)) {
    rows[name] = bytesAllocated(SIZE, () => workload(map, present));
  }
  return rows;
}
