import assert from "node:assert/strict";
import { compile, evaluate, load } from "../support/compile.mjs";
import { test } from "../support/test.mjs";

const IMPORT = `import { IndexedPrimHeap, OrderedPrimMap, PrimDeque, PrimHeap, PrimList, PrimMap, PrimMultimap, PrimSet } from "primmap";
import type { float32, float64, int8, int32, int64, ReadonlyPrimList, struct, text, tuple } from "primmap";
type Edge = struct<{ to: int32; weight: float64 }>;
type Cell = struct<{ x: int32; y: int32 }>;
type Pair = tuple<int32, float64>;\n`;

const errorsIn = (source, compilerOptions) => compile({ "main.ts": IMPORT + source }, { compilerOptions }).diagnostics;

test("a field that a struct cannot have is a compile error that names it", () => {
  const refusals = {
    "{ a: int32; maybe?: int32 }": /"maybe" .* it is optional/,
    "{ next: int32 | null }": /"next" .* can be null or undefined/,
    "{ next: int32 | undefined }": /"next" .* can be null or undefined/,
    "{ inner: Edge }": /"inner" .* a record itself/,
    "{ inner: Pair }": /"inner" .* a record itself/,
    Link: /"next" .* a record itself/,
    "{ name: string }": /"name" .* 'string' is not one kind of numbers/,
    "{ name: text }": /"name" .* is not one kind of numbers/,
    "{ point: { x: int32 } }": /"point" .* is not one kind of numbers/,
    "{ either: int32 | boolean }": /"either" .* is not one kind of numbers/,
    "{ loose: any }": /"loose" .* 'any' is not one kind/,
    "{ run(): void }": /"run" .* is not one kind/,
    "{ __proto__: int32 }": /"__proto__" .* starts with two underscores/,
    "{ toString: int32 }": /"toString" .* every object has/,
    "{ [Symbol.iterator]: int32 }": /"\[Symbol.iterator\]" .* is not a string/,
    "Record<string, int32>": /a struct of 0 fields/,
    "Record<`f${0 | 1 | 2 | 3 | 4 | 5}${0 | 1 | 2}`, int32>": /a struct of 18 fields/,
    "{ a: int32 } | { b: int32 }": /whose fields are not fixed/,
  };
  const sources = [
    ...Object.entries(refusals).map(([fields, message]) => [`new PrimList<struct<${fields}>>()`, message]),
    ["new PrimDeque<Edge | null>()", /null or undefined among records/],
    ["new PrimSet<struct<{ id: int64 }>>()", /"id" .* the struct is a key/],
    ["(<T extends object>() => new PrimList<struct<T>>())", /whose fields are not fixed/],
  ];
  const program = `${sources.map(([source]) => `${source};`).join("\n")}\ninterface Link { next: struct<Link> }`;
  const errors = errorsIn(program).trim().split("\n");
  assert.equal(errors.length, sources.length, errors.join("\n"));
  for (const [at, [, message]] of sources.entries())
    assert.match(errors[at], new RegExp(`TS95032: .*${message.source}`));
  assert.match(errorsIn("new PrimList<struct<{ a: int32 | null }>>();", { strict: false }), /"a" .* can be null/);
});

test("the types tell structs apart, keep them read-only, and rule out an order and a sum", () => {
  const errors = errorsIn(`interface Fields { weight: float64; to: int32 }
    const list = new PrimList<Edge>([{ to: 1, weight: 2 }]);
    const same: PrimList<struct<Fields>> = list, loose: PrimList<any> = list, view: ReadonlyPrimList<Edge> = list;
    const arrays: { to: Int32Array; weight: Float64Array } = list.toArray();
    const json: { to: number | string }[] = list.toJSON();
    const map = PrimMap.fromArrays<Cell, Edge>({ x: [1], y: Int32Array.of(2) }, arrays);
    const asMap: Map<Cell, Edge> = map, present: Edge = map.getOrDefault({ x: 0, y: 0 });
    list.assign(0, { to: 2 }).sort((a, b) => a.to - b.to).pushAll(arrays);
    function generic<T>(items: PrimList<T>, more: ReadonlyPrimList<T>, any: PrimList<any>) {
      return [items.sort(), items.sum(), more.min(), more.sortedIndices(), items.binarySearch(items.get(0)), any.sort()];
    }
    const bounded = <T extends number | null>(items: PrimList<T>, big: PrimList<int64 | null>) => [items.sum(), items.sort(), big.max()];
    ${[
      "const narrow: PrimList<struct<{ to: int8; weight: float64 }>> = list",
      "const plain: PrimMap<Cell, Fields> = map",
      "list.get(0).to = 1",
      "list.push({ to: 1 })",
      "list.assign(0, { too: 1 })",
      "new PrimList<int32>().assign(0, {})",
      "map.addValue({ x: 0, y: 0 }, 1)",
      "new PrimList<Pair>().sum()",
      ...["sort()", "sortedIndices()", "binarySearch(present)", "sum()", "min()", "max()", "view()"].map(
        (call) => `list.${call}`,
      ),
      "view.sum()",
    ]
      .map((line) => `// @ts-expect-error\n${line};`)
      .join("\n")}`);
  assert.equal(errors, "");
});

test("two spellings are one class, with one snapshot, and so is the explicit form", () => {
  const { lists } = evaluate(`import { float64, int32, PrimList, struct } from "primmap";
    enum Side { left, right }
    export const lists = [
      new PrimList<struct<{ to: int32; weight: float64 }>>([{ to: 1, weight: 2 }]),
      new PrimList<struct<{ readonly weight: number; to: Side }>>([{ weight: 2, to: Side.right }]),
      new PrimList([{ weight: 2, to: 1 }], { element: struct({ weight: float64, to: int32 }) }),
    ];`);
  for (const list of lists)
    assert.deepEqual([list.constructor, list.toBytes()], [lists[0].constructor, lists[0].toBytes()]);
});

test("a field can have any other name, and none becomes code", () => {
  const names = [
    "a b",
    "",
    "0",
    "1.5",
    "class",
    "length",
    "é\u2028",
    '"; throw 1; "',
    `\`\${x}\``,
    "</script>",
    "*/",
    "\\",
    "$given",
    "a: int32",
  ];
  const quoted = names.map((name) => JSON.stringify(name).replace("\u2028", "\\u2028"));
  const literal = `{ ${quoted.map((name, at) => `${name}: one + ${at}`)} }`;
  const source = `${IMPORT}type Odd = struct<{ ${quoted.map((name) => `${name}: int32`)} }>;
    const one = 1, alone = new PrimDeque<Odd>();
    export const map = new PrimMap<Odd, Odd>().set(${literal}, ${literal}), read: unknown[] = [];
    alone.push(${literal});
    for (const [{ ${quoted[7]}: key }, { ${quoted[6]}: value }] of map) read.push(key, value, alone.get(0)[${quoted[8]}]);
    export const copy = PrimMap.fromBytes<Odd, Odd>(map.toBytes());`;
  const { outputs, diagnostics } = compile({ "main.ts": source });
  assert.equal(diagnostics, "");
  const { map, read, copy } = load(outputs, "main.js");
  const record = Object.fromEntries(names.map((name, at) => [name, 1 + at]));
  assert.deepEqual([[...map], [...copy], read], [[[record, record]], [[record, record]], [8, 7, 9]]);
  assert.throws(() => map.set(record, { ...record, "*/": 0.5 }), /field "\*\/", 0.5 is not an int32/);
});

test("a list of structs stands alone, also in the explicit form, and one that escapes hands on struct", () => {
  const output = (source) => compile({ "main.ts": source }).outputs["main.js"];
  const explicit = `import { float64, int32, PrimList, struct } from "primmap";
    const list = new PrimList({ element: struct({ weight: float64, to: int32 }) });
    list.push({ to: 1, weight: 2 });
    export const { to } = list.get(0);`;
  assert.doesNotMatch(output(explicit), /require\(/);
  assert.equal(evaluate(explicit).to, 1);
  assert.match(output(`${IMPORT}export const list = new PrimList<Pair>();`), /PrimList, \w+\$\.struct\)/);
  assert.doesNotMatch(output(`${IMPORT}export const set = new PrimSet<Pair>();`), /\bstruct\b|Scratch|assign/);
});

const PROGRAM = `${IMPORT}
export const log: unknown[] = [];
const note = (value: number) => (log.push(value), value);
const kept: unknown[] = [];
class Keeping extends PrimDeque<Edge> {
  override push(...edges: Edge[]) { kept.push(...edges); return super.push(...edges); }
}
/** The same site runs again while its first field is waiting. */
function nest(queue: PrimDeque<Edge>, depth: number): number {
  return depth === 0 ? 0 : queue.push({ weight: depth / 4, to: nest(queue, depth - 1) });
}
function* waiting(queue: PrimDeque<Edge>, to: number): Generator<void, void, number> {
  queue.push({ to: to + 1, weight: yield });
}
function throughQueue(queue: PrimDeque<Edge>) {
  nest(queue, 3);
  const [first, second] = [waiting(queue, 10), waiting(queue, 20)];
  for (const each of [first, second, first, second]) each.next(0.5);
  let to = 1, weight = 0.25
  queue.push({ to, weight }) // no semicolons
  if (to > 0) queue.push({ to, weight: (to = 7, note(2)) })
  else queue.push({ to: note(3), /* unused */ weight: note(4) })
  for (const n of [5, 6]) queue.unshift({ weight: note(n), "to": note(n + 1) });
  [8].forEach((n) => queue.push({ to: note(n), weight: note(n) }));
  const { to: a, weight: b } = queue.shift()!, { to: c } = queue.pop()!;
  log.push(a, b, c, queue.at(0)!.weight + queue.at(1)!["weight"], queue.at(99)?.to, (queue.at(99) ?? { to: -1 }).to);
  const whole = queue.at(0)!, { to: other = 5, ...rest } = queue.at(1)!;
  for (const { to, weight } of queue) log.push(to, weight, queue.at(0)!.to);
  for (const [at, { weight }] of queue.entries()) log.push(at, weight);
  queue.forEach(({ to }, at) => log.push(to, at));
  log.push(whole, other, rest, [...queue], kept);
  queue.assign(note(0), { weight: note(9) });
  queue.push({ to: note(0.5), weight: note(1) });
}
function throughMap(map: PrimMap<Cell, Edge>, counts: PrimMap<Cell, float64>, grid: PrimMap<Pair, Pair>) {
  for (let x = 0; x < 600; x++) {
    const { to, weight } = map.get({ x: x % 550, y: 1 }) ?? { to: 0, weight: 0 };
    map.set({ y: 1, x: x % 550 }, { to: to + 1, weight: weight + x / 2 });
    counts.set({ x: x % 3, y: 0 }, (counts.get({ x: x % 3, y: 0 }) ?? 0.5) + 1);
    grid.set([x % 2, 0.5], [x, grid.get([1, 0.5])?.[1] ?? 0.25]);
    if (x === 5 || x === 599) for (const [{ x }, { weight }] of map) if (x < 3) log.push(x, weight);
  }
  for (const { y } of counts.keys()) log.push(y);
  for (const [[x], [, last]] of grid) log.push(x, last);
  log.push([...counts], [...grid], map.size);
}
function throughOthers(graph: PrimMultimap<Cell, Edge>, heap: PrimHeap<Edge>, open: IndexedPrimHeap<Cell>) {
  for (let n = 0; n < 20; n++) {
    graph.add({ x: n % 2, y: 0 }, { to: n, weight: n / 8 });
    heap.push({ to: n, weight: 1 }, n < 10 ? -heap.push({ to: -n, weight: 2 }, n + 0.5) : n);
    open.set({ x: n % 17, y: n % 17 }, -n);
  }
  const x = 1, found = open.has({ x: note(1), y: note(2) }), { to } = graph.at({ x: note(0), y: note(0) }, 1) ?? { to: -1 };
  log.push(found, to);
  for (const { to, weight } of graph.valuesOf({ x, y: 0 })) log.push(to, weight, heap.pop()!.to, open.pop()!.y);
  for (const [key, { to }] of graph) log.push(key, to);
  for (const [{ to }, priority] of heap) log.push(to, priority);
}
const attempt = (run: () => unknown) => { try { run(); } catch (error) { log.push(String(error)); } };
const arrayLike = () => Object.assign([], { assign() {} });
for (const make of [
  () => new PrimDeque<Edge>(),
  () => new Keeping(),
  () => new PrimDeque<struct<{ to: float32 }>>(),
  () => new PrimDeque<unknown>(),
  arrayLike,
]) attempt(() => throughQueue(make() as never));
throughMap(new PrimMap<Cell, Edge>(), new OrderedPrimMap<Cell, float64>(), new PrimMap<Pair, Pair>());
throughMap(new Map() as never, new OrderedPrimMap<{}, float64>() as never, new OrderedPrimMap<Pair, unknown>() as never);
throughOthers(new PrimMultimap<Cell, Edge>(), new PrimHeap<Edge>(), new IndexedPrimHeap<Cell>());
throughOthers(
  new PrimMultimap<struct<{ x: int8 }>, struct<{ to: int8 }>>() as never,
  new PrimHeap<unknown>() as never,
  new IndexedPrimHeap<{}>() as never,
);
const own = new PrimList<Edge>();
for (let n = 0; n < 3; n++) own.push({ to: note(n), weight: note(own.length) });
for (const { weight } of own) log.push(weight, own.get(0).to);`;

test("literals and patterns do the same with rewrites off, whatever the receiver is", () => {
  const [on, off] = [true, false].map((inline) => evaluate(PROGRAM, { options: { inline } }).log);
  assert.deepEqual(on, off);
  assert.ok(on.some((line) => /push: value field "to", 0.5 is not an int32/.test(line)));
});

test("a record that is written as a literal or taken apart makes no object, and passes no number to a call", () => {
  const source = `${IMPORT}export function run(list: PrimList<Edge>, map: PrimMap<Cell, Edge>, graph: PrimMultimap<int32, Edge>, n: number) {
      list.push({ to: n + 1, weight: n / 2 });
      const { to, weight } = list.get(0);
      map.set({ x: to, y: 0 }, { to, weight }).assign({ x: to, y: 0 }, { weight: map.getOrDefault({ x: 1, y: 1 }).weight });
      graph.add(1, { to, weight });
      for (const [{ x }, { to }] of map) n += x + to;
      for (const { weight } of graph.valuesOf(1)) n += weight;
      return n;
    }
    export const made = [new PrimList<Edge>(), new PrimMap<Cell, Edge>(), new PrimMultimap<int32, Edge>()];`;
  const { outputs } = compile({ "main.ts": source });
  const { run, made } = load(outputs, "main.js");
  assert.equal(run(...made, 1), 5.5);
  assert.doesNotMatch(String(run), /\b(to|x|weight): /);
  const [list, map, graph] = made;
  const readers = [
    [list, "$getToScratch", 0],
    [map, "$getOrDefaultToScratch", 5],
    [graph, "$atToScratch", 1, 0],
  ];
  for (const [owner, name, ...args] of readers) assert.equal(owner[name](...args), owner[name](...args));
  for (const owner of [list.$loop(), map.$loop(), graph.$runs])
    assert.doesNotMatch(String(owner.$itemToScratch), /\bto: /);
  assert.doesNotMatch(String(map.$getToScratch), /\bto: /);
});
