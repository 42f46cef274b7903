import type { int32, PrimDeque } from "primmap";
import { create } from "./contender.js";
import { type Rows, random, Stopwatch } from "./tools.js";

const OPERATIONS = 1_000_000;

/** Makes deques of `size` items one after another, and empties each. */
function fillAndDrain(items: Int32Array, size: number): number {
  let sum = 0;
  for (let from = 0; from < items.length; from += size) {
    const deque: PrimDeque<int32> = create();
    for (let i = 0; i < size; i++) deque.push(items[from + i]);
    while (deque.length > 0) sum ^= deque.shift()!;
  }
  return sum;
}

function rotate(deque: PrimDeque<int32>, items: Int32Array): number {
  let sum = 0;
  for (let i = 0; i < items.length; i++) {
    sum ^= deque.shift()!;
    deque.push(items[i]);
  }
  return sum;
}

export function run(size: number, quick: boolean): Rows {
  const items = new Int32Array(OPERATIONS).map(() => random() >> 2);
  const held: PrimDeque<int32> = create();
  for (let i = 0; i < size; i++) held.push(items[i]);
  const watch = new Stopwatch();
  for (let round = 0; round < (quick ? 5 : 11); round++) {
    watch.time("fill and drain", OPERATIONS, () => fillAndDrain(items, size));
    watch.time("shift and push", OPERATIONS, () => rotate(held, items));
  }
  return watch.medians();
}
