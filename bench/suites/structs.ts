import { createEdges, createQueue, createTotals, tally } from "./contender.js";
import { firstRun, firstRunKeeping, type Rows, random, Stopwatch } from "./tools.js";

const OPERATIONS = 1_000_000;

/** Builds a list of edges and sums it. */
export function edges(count: number): Promise<Rows> {
  return firstRunKeeping((keep) => {
    const list = createEdges();
    for (let i = 0; i < count; i++) list.push({ to: (i * 7) % count, weight: (i & 1023) / 8 });
    let sum = 0;
    for (const { to, weight } of list) sum += to * weight;
    if ("shrink" in list) (list.shrink as () => boolean)();
    keep.push(list);
    return sum;
  });
}

/** A breadth-first search of a square grid, a fifth of which is walls. */
export function search(side: number): Rows {
  const closed = new Uint8Array(side * side).map((_, at) => +(at > 3 * side && (random() >>> 0) % 5 === 0));
  return firstRun(() => {
    const queue = createQueue();
    let total = 0;
    closed[0] = 1;
    for (queue.push({ x: 0, y: 0, steps: 0 }); queue.length > 0; ) {
      const { x, y, steps } = queue.shift()!;
      total += steps;
      for (let turn = 0; turn < 4; turn++) {
        const nextX = x + (turn === 0 ? 1 : turn === 1 ? -1 : 0);
        const nextY = y + (turn === 2 ? 1 : turn === 3 ? -1 : 0);
        if (nextX < 0 || nextX >= side || nextY < 0 || nextY >= side || closed[nextY * side + nextX] === 1) continue;
        closed[nextY * side + nextX] = 1;
        queue.push({ x: nextX, y: nextY, steps: steps + 1 });
      }
    }
    return total;
  });
}

type Totals = ReturnType<typeof createTotals>;

function tallyAll(totals: Totals, keys: Int32Array, from: number, count: number): number {
  let sum = 0;
  for (let i = from; i < from + count; i++) sum += tally(totals, keys[i], (i & 255) / 4);
  return sum;
}

/** Running totals of three fields for each of `size` keys. */
export function totals(size: number, quick: boolean): Rows {
  const keys = new Int32Array(OPERATIONS).map(() => random() >> 2);
  const drawn = new Int32Array(OPERATIONS).map(() => keys[(random() >>> 1) % size]);
  const held = createTotals();
  tallyAll(held, keys, 0, size);
  const watch = new Stopwatch();
  for (let round = 0; round < (quick ? 3 : 5); round++) {
    watch.time("build", OPERATIONS, () => {
      let sum = 0;
      for (let from = 0; from < OPERATIONS; from += size) sum += tallyAll(createTotals(), keys, from, size);
      return sum;
    });
    watch.time("update", OPERATIONS, () => tallyAll(held, drawn, 0, OPERATIONS));
  }
  return watch.medians();
}
