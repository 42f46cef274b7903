import { BitList, type BitsList, type float64 as float, type int32 as int, type PrimList } from "primmap";
import { TypedFastBitSet } from "typedfastbitset";
import { floats, ints, name, nullables, others, packed } from "./contender.js";
import { liveBytes, type Rows, random, Stopwatch } from "./tools.js";

const SIZE = 1_000_000;

// Each kind has loops of its own, since the transformer goes by the static type. Integers are summed as integers:
// the latency of a floating-point sum would hide the cost of the read.

const intLoops = {
  push(list: PrimList<int>, items: ArrayLike<number>): number {
    for (let i = 0; i < items.length; i++) list.push(items[i]);
    return list.length;
  },
  read(list: PrimList<int>): number {
    let sum = 0;
    for (let i = 0; i < list.length; i++) sum = (sum + list.get(i)) | 0;
    return sum;
  },
  readArray(array: ArrayLike<number>): number {
    let sum = 0;
    for (let i = 0; i < array.length; i++) sum = (sum + array[i]) | 0;
    return sum;
  },
  iterate(list: PrimList<int>): number {
    let sum = 0;
    for (const item of list) sum = (sum + item) | 0;
    return sum;
  },
};

const floatLoops = {
  push(list: PrimList<float>, items: ArrayLike<number>): number {
    for (let i = 0; i < items.length; i++) list.push(items[i]);
    return list.length;
  },
  read(list: PrimList<float>): number {
    let sum = 0;
    for (let i = 0; i < list.length; i++) sum += list.get(i);
    return sum;
  },
  readArray(array: ArrayLike<number>): number {
    let sum = 0;
    for (let i = 0; i < array.length; i++) sum += array[i];
    return sum;
  },
  iterate(list: PrimList<float>): number {
    let sum = 0;
    for (const item of list) sum += item;
    return sum;
  },
};

const packedLoops = {
  ...intLoops,
  push(list: BitsList<3>, items: ArrayLike<number>): number {
    for (let i = 0; i < items.length; i++) list.push(items[i]);
    return list.length;
  },
  read(list: BitsList<3>): number {
    let sum = 0;
    for (let i = 0; i < list.length; i++) sum = (sum + list.get(i)) | 0;
    return sum;
  },
  iterate(list: BitsList<3>): number {
    let sum = 0;
    for (const item of list) sum = (sum + item) | 0;
    return sum;
  },
};

/** Uses lists of five other kinds until their code is hot. */
function warm(): void {
  for (let round = 0; round < 40; round++) {
    for (const make of others) {
      const list = make();
      for (let i = 0; i < 2000; i++) list.push(list.length & 63);
      for (const item of list) list.set(item, list.get(item));
    }
  }
}

function rounds(count: number, quick: boolean, round: (watch: Stopwatch) => void): Rows {
  const watch = new Stopwatch();
  for (let left = quick ? count >> 1 : count; left > 0; left--) round(watch);
  return watch.medians();
}

type Loops = typeof intLoops | typeof floatLoops | typeof packedLoops;

function access(loops: Loops, make: () => never, items: ArrayLike<number>, quick: boolean): Rows {
  return rounds(31, quick, (watch) => {
    if (name === "typed array") {
      watch.time("read", SIZE, () => loops.readArray(items));
      watch.time("for…of", SIZE, () => loops.iterate(items as never));
      return;
    }
    const list = make();
    watch.time("push", SIZE, () => loops.push(list, items));
    watch.time("read", SIZE, () => loops.read(list));
    watch.time("for…of", SIZE, () => loops.iterate(list));
  });
}

export function int32(amongOthers: boolean, quick: boolean): Rows {
  if (amongOthers && name !== "typed array") warm();
  return access(intLoops, ints, new Int32Array(SIZE).map(random), quick);
}

export function float64(amongOthers: boolean, quick: boolean): Rows {
  if (amongOthers && name !== "typed array") warm();
  return access(
    floatLoops,
    floats,
    new Float64Array(SIZE).map(() => random() / 1024),
    quick,
  );
}

export function threeBits(quick: boolean): Rows {
  warm();
  return access(
    packedLoops,
    packed,
    new Int32Array(SIZE).map(() => random() & 7),
    quick,
  );
}

export function sort(quick: boolean): Rows {
  return rounds(11, quick, (watch) => {
    const items = new Int32Array(SIZE).map(random);
    const subject: Int32Array | PrimList<int> = name === "typed array" ? items : ints();
    if ("pushAll" in subject) subject.pushAll(items);
    watch.time("sort", SIZE, () => subject.sort().at(SIZE >> 1)!);
  });
}

/** One call takes microseconds, so a timing is of this many. */
const REPEATS = 100;

function bitOperations(left: boolean[], right: boolean[]): Record<"count" | "and" | "or", () => unknown> {
  if (name === "primmap") {
    const [list, other] = [new BitList(left), new BitList(right)];
    return { count: () => list.count(), and: () => list.and(other), or: () => list.or(other) };
  }
  // Made from words, so that it has no spare capacity to go through.
  const [set, other] = [left, right].map((items) => {
    const words = new Uint32Array(SIZE / 32);
    for (let i = 0; i < SIZE; i++) words[i >> 5] |= Number(items[i]) << i;
    return TypedFastBitSet.fromWords(words);
  });
  return { count: () => set.size(), and: () => set.intersection(other), or: () => set.union(other) };
}

export function bits(quick: boolean): Rows {
  const draw = (): boolean[] => Array.from({ length: SIZE }, () => random() < 0);
  const [left, right] = [draw(), draw()];
  const rows = rounds(21, quick, (watch) => {
    const operations = bitOperations(left, right);
    for (const [row, operation] of Object.entries(operations)) {
      watch.time(row, (REPEATS * SIZE) / 32, () => {
        for (let i = 0; i < REPEATS; i++) operation();
        return operations.count() as number;
      });
    }
  });
  return Object.fromEntries(Object.entries(rows).map(([row, result]) => [row, { ...result, unit: "ns a word" }]));
}

/** Many lists, so that the noise of the heap is small beside them. */
async function bitsPerItem(make: () => PrimList<int | null>, item: () => number | null): Promise<Rows[string]> {
  const filled = (): PrimList<int | null> => {
    const list = make();
    for (let i = 0; i < SIZE; i++) list.push(item());
    list.shrink();
    return list;
  };
  // A warm-up in a frame of its own, so that none of its lists is still held when the count begins.
  Array.from({ length: 5 }, () => filled().length);
  const before = await liveBytes();
  const lists = Array.from({ length: 50 }, filled);
  const bytes = (await liveBytes()) - before;
  return { value: (bytes * 8) / (lists.length * SIZE), check: lists[0].length, unit: "bits an item" };
}

export async function memory(): Promise<Rows> {
  return {
    "BitsList<3>": await bitsPerItem(packed, () => random() & 7),
    "nullable int32": await bitsPerItem(nullables, () => (random() < 0 ? null : random())),
  };
}
