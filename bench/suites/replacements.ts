// Each job is written twice, as its user would write it: with what JavaScript or npm has, and with a container.
import {
  type float64,
  type int32,
  PrimDeque,
  PrimHeap,
  PrimList,
  PrimMap,
  PrimMultimap,
  SortedPrimMap,
  type struct,
  type text,
  type tuple,
} from "primmap";
import { isPorted } from "./contender.js";
import { firstRun, type Rows, random } from "./tools.js";

const ITEMS = 1_000_000;

/** `count` integers that are drawn from `distinct` scattered ones. */
function drawn(count: number, distinct: number): Int32Array {
  const pool = new Int32Array(distinct).map(() => random() >> 2);
  return new Int32Array(count).map(() => pool[(random() >>> 1) % distinct]);
}

export function numbers(): Rows {
  const ids = drawn(4 * ITEMS, ITEMS);
  function before(): number {
    const totals = new Map<number, number>();
    for (const id of ids) totals.set(id, (totals.get(id) ?? 0) + 0.5);
    let answer = 0;
    for (const [id, total] of totals) answer += (id & 7) * total;
    return answer;
  }
  function after(): number {
    const totals = new PrimMap<int32, float64>();
    for (const id of ids) totals.set(id, (totals.get(id) ?? 0) + 0.5);
    let answer = 0;
    for (const [id, total] of totals) answer += (id & 7) * total;
    return answer;
  }
  return firstRun(isPorted ? after : before);
}

export function joinedKeys(): Rows {
  const points = drawn(2 * ITEMS, ITEMS / 2);
  function before(): number {
    const visits = new Map<string, number>();
    for (const point of points) {
      const cell = `${point >> 15},${point & 32767}`;
      visits.set(cell, (visits.get(cell) ?? 0) + 1);
    }
    return visits.size;
  }
  function after(): number {
    const visits = new PrimMap<tuple<int32, int32>, int32>();
    for (const point of points) visits.addValue([point >> 15, point & 32767], 1);
    return visits.size;
  }
  return firstRun(isPorted ? after : before);
}

export function dictionary(): Rows {
  const length = 12;
  const page = Array.from(drawn(2 * ITEMS, ITEMS / 2), (id) => (id >>> 0).toString(36).padStart(length, "w")).join("");
  function before(): number {
    const counts: Record<string, number> = Object.create(null);
    let answer = 0;
    for (let at = 0; at < page.length; at += length) {
      const word = page.slice(at, at + length);
      const count = (counts[word] ?? 0) + 1;
      counts[word] = count;
      answer += count;
    }
    return answer;
  }
  function after(): number {
    const counts = new PrimMap<text, int32>();
    let answer = 0;
    for (let at = 0; at < page.length; at += length) answer += counts.addValue(page.slice(at, at + length), 1);
    return answer;
  }
  return firstRun(isPorted ? after : before);
}

/** A breadth-first search of a square grid, a fifth of which is walls. */
export function queue(): Rows {
  const side = 2000;
  const closed = new Uint8Array(side * side).map((_, at) => +(at > 3 * side && (random() >>> 0) % 5 === 0));
  const steps = [1, -1, side, -side];
  closed[0] = 1;
  return firstRun(() => {
    const waiting = isPorted ? new PrimDeque<int32>() : ([] as number[]);
    let answer = 0;
    for (waiting.push(0); waiting.length > 0; ) {
      const cell = waiting.shift()!;
      answer = (answer * 31 + cell) | 0;
      for (const step of steps) {
        if (closed[cell + step] !== 0) continue;
        closed[cell + step] = 1;
        waiting.push(cell + step);
      }
    }
    return answer;
  });
}

export function heap(): Rows {
  const priorities = Float64Array.from({ length: ITEMS }, () => random() / 8);
  const TinyQueue = require("tinyqueue").default;
  type Entry = { item: number; priority: number };
  function before(): number {
    const open = new TinyQueue([], (a: Entry, b: Entry) => a.priority - b.priority);
    for (let item = 0; item < ITEMS; item++) open.push({ item, priority: priorities[item] });
    let answer = 0;
    while (open.length > 0) answer = (answer * 31 + open.pop().item) | 0;
    return answer;
  }
  function after(): number {
    const open = new PrimHeap<int32, float64>();
    for (let item = 0; item < ITEMS; item++) open.push(item, priorities[item]);
    let answer = 0;
    while (open.size > 0) answer = (answer * 31 + open.pop()!) | 0;
    return answer;
  }
  return firstRun(isPorted ? after : before);
}

export function arrays(): Rows {
  const ids = drawn(2 * ITEMS, ITEMS / 2);
  function before(): number {
    const rows = new Map<number, number[]>();
    for (let row = 0; row < ids.length; row++) {
      const own = rows.get(ids[row]);
      if (own === undefined) rows.set(ids[row], [row]);
      else own.push(row);
    }
    let answer = 0;
    for (const id of ids) for (const row of rows.get(id)!) answer = (answer + row) | 0;
    return answer;
  }
  function after(): number {
    const rows = new PrimMultimap<int32, int32>();
    for (let row = 0; row < ids.length; row++) rows.add(ids[row], row);
    let answer = 0;
    for (const id of ids) for (const row of rows.valuesOf(id)) answer = (answer + row) | 0;
    return answer;
  }
  return firstRun(isPorted ? after : before);
}

export function tree(): Rows {
  const [times, sought] = [drawn(ITEMS, ITEMS), drawn(ITEMS, ITEMS)];
  const BTree = require("sorted-btree").default;
  function before(): number {
    const readings = new BTree(undefined, (a: number, b: number) => a - b);
    for (const time of times) readings.set(time, time / 8);
    let answer = 0;
    for (const time of sought) answer ^= readings.getPairOrNextLower(time)?.[0] ?? 0;
    return answer;
  }
  function after(): number {
    const readings = new SortedPrimMap<int32, float64>();
    for (const time of times) readings.set(time, time / 8);
    let answer = 0;
    for (const time of sought) answer ^= readings.floor(time) ?? 0;
    return answer;
  }
  return firstRun(isPorted ? after : before);
}

export function objects(): Rows {
  const ids = drawn(2 * ITEMS, ITEMS);
  function before(): number {
    const edges: { to: number; weight: number }[] = [];
    for (const to of ids) edges.push({ to, weight: (to & 1023) / 8 });
    let answer = 0;
    for (const { to, weight } of edges) answer += (to & 7) * weight;
    return answer;
  }
  function after(): number {
    const edges = new PrimList<struct<{ to: int32; weight: float64 }>>();
    for (const to of ids) edges.push({ to, weight: (to & 1023) / 8 });
    let answer = 0;
    for (const { to, weight } of edges) answer += (to & 7) * weight;
    return answer;
  }
  return firstRun(isPorted ? after : before);
}
