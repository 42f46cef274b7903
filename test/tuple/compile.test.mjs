import assert from "node:assert/strict";
import { compile, evaluate } from "../support/compile.mjs";
import { test } from "../support/test.mjs";

const IMPORT = `import { OrderedPrimMap, PrimList, PrimMap, PrimSet } from "primmap";
import type { float32, float64, int8, int32, tuple } from "primmap";
type Pair = tuple<int32, int32>;\n`;

const errorsIn = (source) => compile({ "main.ts": IMPORT + source }).diagnostics;

test("a part of the wrong kind, or a tuple that can be null, is a compile error with a remedy", () => {
  const refusals = {
    "new PrimSet<tuple<int32, int32 | null>>()": /TS95030: .*int32 \| null as a part.*plain numbers/,
    "new PrimSet<tuple<int32, string & {}>>()": /TS95030: .*'string.*' as a part/,
    "new PrimSet<Pair | null>()": /TS95030: .*cannot be null/,
    "new PrimSet<Pair | int32>()": /TS95004/,
    "new PrimSet<tuple<int32, bigint>>()": /TS95030: .*int64 as a part/,
  };
  for (const [source, message] of Object.entries(refusals)) assert.match(errorsIn(`${source};`), message);
});

test("the types tell tuples apart, from each other and from plain arrays", () => {
  const errors = errorsIn(`const set = new PrimSet<Pair>([[1, 2]]);
    const held: Set<readonly [number, number]> = set;
    const parts: [Int32Array, Int32Array] = set.toArray();
    // @ts-expect-error
    const narrow: PrimSet<tuple<int32, int8>> = set;
    // @ts-expect-error
    const plain: PrimSet<readonly [int32, int32]> = set;
    // @ts-expect-error
    set.add([1, 2, 3]);
    // @ts-expect-error
    for (const pair of set) pair[0] = 1;`);
  assert.equal(errors, "");
});

test("number and an enum with a computed member are float64 parts", () => {
  const { shown, misread } = evaluate(`${IMPORT}enum Computed { a = "a".length }
    export const shown = String(new PrimSet<tuple<number, Computed>>([[0.1, 1]]));
    const bytes = new PrimMap<Pair, float64>([[[1, 2], 3]]).toBytes();
    export const misread = () => PrimMap.fromBytes<tuple<int32, float64>, Computed>(bytes);`);
  assert.equal(shown, "PrimSet<tuple<float64, float64>>(1) { [0.1, 1] }");
  assert.throws(misread, /other kinds/);
});

test("a plain array type stays a reference", () => {
  const { found } = evaluate(`${IMPORT}const key: [int32, int32] = [1, 2];
    const set = new PrimSet<[int32, int32]>([key]);
    export const found = [set.has(key), set.has([1, 2])];`);
  assert.deepEqual(found, [true, false]);
});

const PROGRAM = `${IMPORT}
class Logged extends OrderedPrimMap<Pair, float64> {
  seen: unknown[] = [];
  override set(key: Pair, value: number) { this.seen.push(key); return super.set(key, value); }
}
function paths(memo: PrimMap<Pair, float64>, x: number, y: number): number {
  if (x === 0 || y === 0) return 1;
  // The same call site runs again while its own key is waiting.
  if (!memo.has([x, y])) memo.set([x, y], paths(memo, x - 1, y) + paths(memo, x, y - 1));
  return memo.get([x, y]) ?? -1;
}
function run(map: PrimMap<Pair, float64>) {
  const log: unknown[] = [paths(map, 3, 3)];
  let n = 0;
  for (let i = 0; i < 6; i++) map.set([n++ % 2, n], (map.get([i % 2, i + 1]) ?? 0) + (map.get([1, 1]) ?? 0.5));
  for (const [[x, y], value] of map) log.push(x, y, value, map.has([y, x]));
  for (const [[, y]] of map.entries()) log.push(y);
  for (const [x] of map.keys()) log.push(x);
  for (const [key, value] of map) log.push(key, value);
  log.push(map.delete([1, 1]), [...map.keys()], (map as unknown as Logged).seen);
  return log;
}
const receivers: (() => unknown)[] = [
  () => new PrimMap<Pair, float64>(),
  () => new OrderedPrimMap<Pair, float32>(),
  () => new OrderedPrimMap<Pair, unknown>(),
  () => new OrderedPrimMap<tuple<int8, int8, int8>, float64>(),
  () => new OrderedPrimMap<number[], float64>(),
  () => PrimMap.updatable<Pair, float64>(),
  () => new Logged(),
  () => new Map(),
];
export const logs = receivers.map((make) => {
  try { return run(make() as PrimMap<Pair, float64>); } catch (error) { return String(error); }
});`;

test("literal keys and destructured loops do the same with rewrites off, whatever the receiver is", () => {
  const [on, off] = [true, false].map((inline) => evaluate(PROGRAM, { options: { inline } }).logs);
  assert.deepEqual(on, off);
  assert.equal(on[0][0], 20);
  const { outputs } = compile({ "main.ts": PROGRAM });
  assert.doesNotMatch(outputs["main.js"], /\.(get|set|has|delete)\(\[[xyn1i]/);
});

test("a tuple that is written out is interned, and one that is refused has no position", () => {
  const { set, found } = evaluate(`import { type int8, OrderedPrimSet, type tuple } from "primmap";
    export const set = new OrderedPrimSet<tuple<int8, int8>>();
    export const found = [set.intern([1, 2]), set.intern([2, 1]), set.intern([1, 2]), set.indexOf([2, 1]),
      set.indexOf([1, 300]), OrderedPrimSet.attach(set.share()).at(1)];`);
  assert.deepEqual(found, [0, 1, 0, 1, -1, [2, 1]]);
  assert.throws(() => set.intern([1, 300]), /intern: key part 1, 300 is not an int8/);
  assert.equal(set.size, 2);
});
