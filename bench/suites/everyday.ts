// Each export is one row. Answers do not depend on the order of iteration.
// The built-in contender runs this text with `Map`, `Set` and `Array` in place of the library's classes.
import type { float32, float64, int16, int32, int53, uint8, uint16, uint32 } from "primmap";
import { PrimList, PrimMap, PrimSet } from "primmap";
import { firstRun, firstRunKeeping, Heap, type Rows, random } from "./tools.js";

/** Ids that every engine holds unboxed, which is the built-ins' best case. */
const id = (): number => random() >>> 2;
const below = (limit: number): number => id() % limit;
const ids = (length: number): number[] => Array.from({ length }, id);

/** Uses five other specializations, and two lists, in the ways that the rows use theirs. */
function warmOthers(): void {
  const maps: ((from?: Map<number, number>) => Map<number, number>)[] = [
    (from) => new PrimMap<int16, int32>(from),
    (from) => new PrimMap<uint32, float32>(from),
    (from) => new PrimMap<int53, uint8>(from),
  ];
  const sets: ((from?: Set<number>) => Set<number>)[] = [
    (from) => new PrimSet<uint16>(from),
    (from) => new PrimSet<float64>(from),
  ];
  const lists = [new PrimList<uint8>(), new PrimList<float32>()];
  for (const list of lists) for (let i = 0; i < 50; i++) list.push(i);
  for (let round = 0; round < 300; round++) {
    const size = [3, 12, 40, 150][round & 3];
    for (const make of maps) {
      const map = make();
      for (let i = 0; i < size; i++) map.set(i * 37, ((map.get(i * 74) ?? 0) + 1) & 63);
      for (const [key] of map) if (key & 1) map.delete(key);
      make(map).forEach((value, key) => void map.set(key, value));
      if ([...map].length + Array.from(map.keys()).length + [...map.values()].length > 0) map.clear();
    }
    for (const make of sets) {
      const set = make();
      for (let i = 0; i < size; i++) if (!set.has(i * 37)) set.add(i * 37);
      for (const key of make(set)) if (key & 1) set.delete(key);
      if ([...set].length > 0) set.clear();
    }
    for (const list of lists) if ([...list].length !== Array.from(list).length) throw new Error("a list lost items");
  }
}

/** A row that makes its input, untimed, and then times the function that it returns. */
function row(prepare: (size: number) => () => number): (size: number) => Rows {
  return (size) => {
    warmOthers();
    return firstRun(prepare(size));
  };
}

/** A row that calls `work` on each of 16 inputs in turn: `calls` times in all at a size of 500, and fewer when larger. */
function repeated<T>(calls: number, input: (size: number) => T, work: (input: T) => number): (size: number) => Rows {
  return row((size) => {
    const inputs = Array.from({ length: 16 }, () => input(size));
    return () => {
      let answer = 0;
      for (let call = 0; call < (calls * 500) / size; call++) answer = (answer + work(inputs[call & 15])) | 0;
      return answer;
    };
  });
}

function mapOf(size: number): PrimMap<int32, int32> {
  const map = new PrimMap<int32, int32>();
  while (map.size < size) map.set(id(), below(1000));
  return map;
}

function setOf(size: number, limit: number): PrimSet<int32> {
  const set = new PrimSet<int32>();
  while (set.size < size) set.add(below(limit));
  return set;
}

const sparseSet = (size: number): PrimSet<int32> => setOf(size, 2 ** 30);
const overlappingSets = (size: number): PrimSet<int32>[] => [setOf(size, size * 3), setOf(size, size * 3)];

function listOf(size: number): PrimList<int32> {
  const list = new PrimList<int32>();
  while (list.length < size) list.push(id());
  return list;
}

let copies = 0;

/** Reads one array in 63 through, so that wrong items give a wrong answer and the reading takes little of the time. */
function digest(items: readonly number[]): number {
  return copies++ % 63 === 0 ? items.reduce((total, item) => (total + item) | 0, 0) : items.length;
}

/** Many maps that stay alive: each is counted into, then looked up in, then looped over. */
export function keptMaps(size: number): Promise<Rows> {
  warmOthers();
  const keys = ids(2 ** 16 + 2 * size);
  const count = Math.ceil(600_000 / (size + 3));
  const startOf = (index: number): number => (index * 997) & 0xffff;
  return firstRunKeeping((keep) => {
    const maps: PrimMap<int32, int32>[] = [];
    for (let index = 0; index < count; index++) {
      const map = new PrimMap<int32, int32>();
      const start = startOf(index);
      for (let i = 0; i < 2 * size; i++) {
        const key = keys[start + (i % size)];
        map.set(key, (map.get(key) ?? 0) + 1);
      }
      maps.push(map);
    }
    let answer = 0;
    for (let index = 0; index < count; index++) {
      const start = startOf(index);
      for (let i = 0; i < size; i++) answer += maps[index].get(keys[start + 2 * i]) ?? 0;
    }
    for (const map of maps) for (const [key, value] of map) answer = (answer + (key ^ value)) | 0;
    keep.push(maps);
    return answer;
  });
}

function countRepeats(items: readonly number[], start: number, size: number): number {
  const seen = new PrimSet<int32>();
  let repeats = 0;
  for (let i = 0; i < size + ((size + 1) >> 1); i++) {
    const item = items[start + (i < size ? i : 2 * (i - size))];
    if (seen.has(item)) repeats++;
    else seen.add(item);
  }
  return repeats + seen.size;
}

/** A set for each call, which is dropped at once. About a third of the items are repeats. */
export const seenSets = row((size) => {
  const items = ids(2 ** 16 + size);
  return () => {
    let answer = 0;
    for (let call = 0; call < 2_500_000 / (size + 1); call++)
      answer += countRepeats(items, (call * 997) & 0xffff, size);
    return answer;
  };
});

export const loopReadonlyMap = repeated(25_000, mapOf, (map: ReadonlyMap<number, number>) => {
  let total = 0;
  for (const [key, value] of map) total = (total + (key ^ value)) | 0;
  return total;
});

export const loopIterable = repeated(50_000, sparseSet, (items: Iterable<number>) => {
  let total = 0;
  for (const item of items) total = (total + item) | 0;
  return total;
});

export const loopForEach = repeated(20_000, mapOf, (map: Map<number, number>) => {
  let total = 0;
  map.forEach((value, key) => {
    total = (total + (key ^ value)) & 0xfffffff;
  });
  return total;
});

export const loopSet = repeated(60_000, sparseSet, (set) => {
  let total = 0;
  for (const item of set) total = (total + item) | 0;
  return total;
});

export const spreadSet = repeated(40_000, sparseSet, (set) => digest([...set]));
export const spreadKeys = repeated(40_000, mapOf, (map) => digest(Array.from(map.keys())));
export const spreadValues = repeated(40_000, mapOf, (map) => digest([...map.values()]));
export const spreadList = repeated(100_000, listOf, (list) => digest([...list]));
export const arrayFromList = repeated(100_000, listOf, (list) => digest(Array.from(list)));

export const spreadAndSort = repeated(800, mapOf, (map) => {
  const ranked = [...map].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
  return ranked[0][0] ^ ranked[250][0];
});

export const spreadDistinct = repeated(
  15_000,
  (size) => Array.from({ length: size * 0.4 }, () => below(size * 0.3) * 7919),
  (items) => digest([...new PrimSet<int32>(items)]),
);

export const intoBuiltInMap = repeated(3000, mapOf, (map) => new Map(map).size);
export const intoBuiltInSet = repeated(6000, sparseSet, (set) => new Set(set).size);

export const copySet = repeated(6000, sparseSet, (set) => new PrimSet<int32>(set).add(-1).size);
export const copyMap = repeated(3000, mapOf, (map) => new PrimMap<int32, int32>(map).set(-1, 1).size);

/** Set algebra as it is written for engines that lack the methods. */
export const algebraByLoops = repeated(1500, overlappingSets, ([a, b]) => {
  const either = new PrimSet<int32>(a);
  for (const item of b) either.add(item);
  const both = new PrimSet<int32>([...a].filter((item) => b.has(item)));
  return either.size * 1000 + both.size;
});

export const algebraByMethods = repeated(2000, overlappingSets, ([a, b]) => {
  const both = a.intersection(b);
  return a.union(b).size * 1e6 + both.size * 1000 + a.difference(b).size + Number(both.isSubsetOf(a));
});

export const clearAndRefill = row((size) => {
  const keys = ids(2 ** 16 + size);
  return () => {
    const scratch = new PrimMap<int32, int32>();
    let answer = 0;
    for (let round = 0; round < 3_000_000 / size; round++) {
      scratch.clear();
      const start = (round * 997) & 0xffff;
      for (let i = 0; i < size; i++) scratch.set(keys[start + i], i);
      answer += scratch.size + scratch.get(keys[start + (round % size)])!;
    }
    return answer;
  };
});

export const groupIntoArrays = row(() => {
  const owners = ids(5000);
  const orders = Array.from({ length: 100_000 }, (_, amount) => ({ owner: owners[below(5000)], amount }));
  return () => {
    let answer = 0;
    for (let round = 0; round < 20; round++) {
      const groups = new PrimMap<int32, typeof orders>();
      for (const order of orders) {
        const group = groups.get(order.owner);
        if (group === undefined) groups.set(order.owner, [order]);
        else group.push(order);
      }
      for (const group of groups.values()) answer += group.length * group[0].amount;
    }
    return answer;
  };
});

export const countStrings = row(() => {
  const vocabulary = ids(20_000).map((number) => number.toString(36));
  const words = Array.from({ length: 200_000 }, () => vocabulary[below(below(20_000) + 1)]);
  return () => {
    let answer = 0;
    for (let round = 0; round < 8; round++) {
      const counts = new PrimMap<string, int32>();
      for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
      answer += counts.size + counts.get(words[round])!;
    }
    return answer;
  };
});

/** Only the `new`s are converted: the graph and the distances are held as `Map` and `Set`. */
export const breadthFirst = row(() => {
  const nodes = ids(20_000);
  const edges = Array.from({ length: 60_000 }, () => [nodes[below(20_000)], nodes[below(20_000)]]);
  return () => {
    const graph: Map<number, Set<number>> = new PrimMap<int32, Set<number>>();
    for (const node of nodes) graph.set(node, new PrimSet<int32>());
    for (const [from, to] of edges) {
      graph.get(from)!.add(to);
      graph.get(to)!.add(from);
    }
    let answer = 0;
    for (const source of nodes.slice(0, 8)) {
      const distances: Map<number, number> = new PrimMap<int32, int32>();
      distances.set(source, 0);
      const queue = [source];
      for (const node of queue) {
        const distance = distances.get(node)! + 1;
        for (const next of graph.get(node)!) {
          if (distances.has(next)) continue;
          distances.set(next, distance);
          queue.push(next);
          answer += distance;
        }
      }
    }
    return answer;
  };
});

/** The knapsack problem, by recursion with a table for each instance. */
export const memoized = repeated(
  100,
  () => Array.from({ length: 30 }, () => ({ weight: 1 + below(100), worth: below(1000) })),
  (items) => {
    const memo = new PrimMap<int32, int32>();
    const best = (index: number, room: number): number => {
      if (index === items.length) return 0;
      const key = index * 1024 + room;
      const known = memo.get(key);
      if (known !== undefined) return known;
      const { weight, worth } = items[index];
      const result = Math.max(best(index + 1, room), weight > room ? 0 : worth + best(index + 1, room - weight));
      memo.set(key, result);
      return result;
    };
    return best(0, 600);
  },
);

/** Marks all that is reachable, taking whichever element of the worklist comes first. */
export const drainWorklist = repeated(
  200,
  () => Array.from({ length: 2000 }, () => [below(2000), below(2000), below(2000)]),
  (successors) => {
    const marked = new Uint8Array(successors.length);
    const pending = new PrimSet<int32>([0]);
    let answer = 0;
    while (pending.size > 0) {
      const node = pending.values().next().value!;
      pending.delete(node);
      marked[node] = 1;
      answer += node;
      for (const next of successors[node]) if (marked[next] === 0) pending.add(next);
    }
    return answer;
  },
);

/** Counts each of so many keys once, in one map. */
const countOnce = (keyOf: (index: number) => number): ((size: number) => Rows) =>
  row((size) => {
    const keys = Array.from({ length: size }, (_, index) => keyOf(index));
    return () => {
      const counts = new PrimMap<int32, int32>();
      for (let i = 0; i < keys.length; i++) counts.set(keys[i], (counts.get(keys[i]) ?? 0) + 1);
      return counts.size;
    };
  });

export const countScattered = countOnce(id);
export const countIds = countOnce((index) => index);

const SIDE = 240;

/** The cost of the cheapest way across a grid, by A*. The queue is a heap of each cell's estimate and number. */
function cheapest(tolls: readonly number[], from: number, to: number): number {
  const costs = new PrimMap<int32, float64>([[from, 0]]);
  const parents = new PrimMap<int32, int32>();
  const settled = new PrimSet<int32>();
  const queue = new Heap();
  for (queue.push(0, from); !settled.has(to); ) {
    const cell = queue.pop();
    if (settled.has(cell)) continue;
    settled.add(cell);
    const [x, y] = [cell % SIDE, Math.floor(cell / SIDE)];
    for (let way = 0; way < 4; way++) {
      const nextX = x + (way === 0 ? 1 : way === 1 ? -1 : 0);
      const nextY = y + (way === 2 ? 1 : way === 3 ? -1 : 0);
      const next = nextY * SIDE + nextX;
      if (nextX < 0 || nextY < 0 || nextX === SIDE || nextY === SIDE || settled.has(next)) continue;
      const cost = costs.get(cell)! + tolls[next];
      if (cost >= (costs.get(next) ?? Infinity)) continue;
      costs.set(next, cost);
      parents.set(next, cell);
      queue.push(cost + Math.abs(nextX - (to % SIDE)) + Math.abs(nextY - Math.floor(to / SIDE)), next);
    }
  }
  let steps = 0;
  for (let cell = to; cell !== from; cell = parents.get(cell)!) steps++;
  return Math.round(costs.get(to)!) + steps;
}

/** Each query makes three containers of ids below 60,000. */
export const findRoutes = row((queries) => {
  const tolls = Array.from({ length: SIDE * SIDE }, () => 1 + below(4096) / 1024);
  const trips = Array.from({ length: queries }, () => [below(SIDE * SIDE), below(SIDE * SIDE)]);
  return () => trips.reduce((answer, [from, to]) => answer + cheapest(tolls, from, to), 0);
});

/** Requests for a cache of `size`, over four times as many keys, of which some are far more popular. */
function requests<K>(size: number, keyOf: (id: number) => K): K[] {
  const keys = ids(4 * size).map(keyOf);
  return Array.from({ length: size > 1000 ? 200_000 : 500_000 }, () => keys[below(below(keys.length) + 1)]);
}

/** A least-recently-used cache: a hit moves its key to the end, and a miss evicts the first. */
export const cacheNumbers = row((size) => {
  const keys = requests(size, (key) => key);
  return () => {
    const cache = new PrimMap<int32, int32>();
    let answer = 0;
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      const value = cache.get(key);
      if (value !== undefined) cache.delete(key);
      else if (cache.size === size) cache.delete(cache.keys().next().value!);
      cache.set(key, value ?? i);
      answer += value ?? 0;
    }
    return answer;
  };
});

export const cacheStrings = row((size) => {
  const keys = requests(size, (key) => key.toString(36));
  return () => {
    const cache = new PrimMap<string, int32>();
    let answer = 0;
    for (let i = 0; i < keys.length; i++) {
      const key = keys[i];
      const value = cache.get(key);
      if (value !== undefined) cache.delete(key);
      else if (cache.size === size) cache.delete(cache.keys().next().value!);
      cache.set(key, value ?? i);
      answer += value ?? 0;
    }
    return answer;
  };
});

export function buildLarge(): Promise<Rows> {
  warmOthers();
  return firstRunKeeping((keep) => {
    const map = new PrimMap<int32, float64>();
    for (let i = 0; i < 3_000_000; i++) map.set(id(), i + 0.5);
    keep.push(map);
    return map.size;
  });
}
