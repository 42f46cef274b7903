import type { float64, IndexedPrimHeap, int32, PrimHeap } from "primmap";
import { create, createIndexed } from "./contender.js";
import { liveBytes, type Rows, random, Stopwatch } from "./tools.js";

const OPERATIONS = 1_000_000;

const fractions = (count: number): Float64Array => new Float64Array(count).map(() => (random() >>> 0) / 2 ** 32);

/** Makes heaps of `size` entries one after another, and empties each. */
function fillAndDrain(priorities: Float64Array, size: number): number {
  let answer = 0;
  for (let from = 0; from < priorities.length; from += size) {
    const heap: PrimHeap<int32, float64> = create();
    for (let item = 0; item < size; item++) heap.push(item, priorities[from + item]);
    for (let left = size; left > 0; left--) answer = (Math.imul(answer, 31) + heap.pop()!) | 0;
  }
  return answer;
}

/** The same, where each key that is added is followed by a change to the priority of an earlier one. */
function fillChangeAndDrain(priorities: Float64Array, changes: Float64Array, size: number): number {
  let answer = 0;
  for (let from = 0; from < priorities.length; from += size) {
    const heap: IndexedPrimHeap<int32, float64> = createIndexed();
    for (let key = 0; key < size; key++) {
      heap.set(key, priorities[from + key]);
      heap.set((priorities[from + key] * (key + 1)) | 0, changes[from + key]);
    }
    for (let left = size; left > 0; left--) answer = (Math.imul(answer, 31) + heap.pop()!) | 0;
  }
  return answer;
}

export function run(size: number, quick: boolean): Rows {
  const [priorities, changes] = [fractions(OPERATIONS), fractions(OPERATIONS)];
  const watch = new Stopwatch();
  for (let round = 0; round < (quick ? 2 : 3); round++) {
    watch.time("heap", OPERATIONS, () => fillAndDrain(priorities, size));
    watch.time("indexed heap", OPERATIONS, () => fillChangeAndDrain(priorities, changes, size));
  }
  return watch.medians();
}

/** The bytes an entry of each heap, at a size that must fit under the default heap limit. */
export async function weigh(size: number): Promise<Rows> {
  const priorities = fractions(size);
  const rows: Rows = {};
  for (const [name, make, add] of [
    ["heap", create, "push"],
    ["indexed heap", createIndexed, "set"],
  ]) {
    const before = await liveBytes();
    const heap = make();
    for (let key = 0; key < size; key++) heap[add](key, priorities[key]);
    rows[name] = { value: ((await liveBytes()) - before) / size, check: heap.size, unit: "bytes an entry" };
  }
  return rows;
}
