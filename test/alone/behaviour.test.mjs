// A class that stands alone, beside the one that a container which escapes has: the same program, built both ways.
import assert from "node:assert/strict";
import { ConcurrentModificationError } from "primmap";
import { compile, load } from "../support/compile.mjs";
import { sampled } from "../support/matrix.mjs";
import { repeat } from "../support/random.mjs";
import { sampleOf } from "../support/samples.mjs";
import { test } from "../support/test.mjs";

const PASSES = [
  "for (const [x, y] of c.entries()) { t([x, y]); if (n === 1) WRITE; }",
  "c.forEach((y, x) => { t([x, y]); if (n === 1) REMOVE; })",
  "t([[...c.keys()], Array.from(c.values()), [...c.entries()], new Map(c.entries()).size])",
];

/** Statements on the container `c`, with a key `k`, a value `v` and a small number `n`. The first one adds. */
const USES = {
  map: {
    least: ["c.set(k, v)", "t([c.get(k), c.size])"],
    counting: [
      "c.set(k, v)",
      "c.set(k, (c.get(k) ?? 0) + 1)",
      "t(c.get(k) ?? 0)",
      PASSES[0].replace("WRITE", "c.set(k, v)"),
    ],
    all: [
      "c.set(k, v)",
      ...["get", "has", "delete", "getOrDefault"].map((name) => `t(c.${name}(k))`),
      ...["getOrInsert", "addValue", "put", "putIfAbsent"].map((name) => `t(c.${name}(k, v))`),
      ...["getOrInsertComputed", "compute", "computeIfAbsent", "computeIfPresent"].map(
        (name) => `t(c.${name}(k, () => (n === 1 ? void c.delete(k) : v)))`,
      ),
      "t(c.merge(k, v, (old) => old))",
      "if (n === 0) c.clear(); t([c.size, c.isEmpty])",
      "t(c.ensureCapacity(n * 200))",
      ...PASSES.map((pass) => pass.replace("WRITE", "c.delete(x), c.delete(k)").replace("REMOVE", "c.delete(x)")),
    ],
  },
  set: {
    least: ["c.add(k)", "t([c.has(k), [...c]])"],
    all: [
      "c.add(k)",
      ...["has", "tryAdd", "delete"].map((name) => `t(c.${name}(k))`),
      "if (n === 0) c.clear()",
      ...PASSES.map((pass) => pass.replace("WRITE", "c.add(k)").replace("REMOVE", "c.delete(x)")),
    ],
    positions: ["t(c.intern(k))", "t([c.indexOf(k), c.at(n - 2)])", "t(c.delete(k))"],
  },
  sortedMap: {
    least: ["c.set(k, v)", "t([c.get(k), c.first(), c.size])"],
    all: [
      "c.set(k, v)",
      ...["get", "has", "delete", "getOrDefault", "floor", "ceiling", "lower", "higher", "rank"].map(
        (name) => `t(c.${name}(k))`,
      ),
      ...["getOrInsert(k, v)", "addValue(k, v)", "getOrInsertComputed(k, () => (c.delete(c.last()), v))"].map(
        (call) => `t(c.${call})`,
      ),
      "c.set(k, (c.get(k) ?? 0) + 1)",
      "t([c.deleteRange(k, c.at(c.rank(k) + n * 40)), c.ensureCapacity(n * 200)])",
      "if (n === 0) c.clear(); t([c.size, c.isEmpty])",
      "for (const [x, y] of c.range(k)) { t([x, y]); if (n === 1) c.delete(x); }",
      "t([...c.reverseRange()])",
      ...PASSES.map((pass) => pass.replace("WRITE", "c.set(k, v)").replace("REMOVE", "c.delete(x)")),
    ],
  },
  sortedSet: {
    all: [
      "c.add(k)",
      ...["has", "delete", "higher", "rank"].map((name) => `t(c.${name}(k))`),
      "for (const x of c.reverseRange(undefined, k)) { t(x); if (n === 1) c.delete(x); }",
      ...PASSES.map((pass) => pass.replace("WRITE", "c.add(k)").replace("REMOVE", "c.delete(x)")),
    ],
  },
  heap: {
    least: ["t(c.push(k, v))", "t([c.peekPriority(), c.peek(), c.pop(), c.size])"],
    keyed: [
      "c.set(k, v)",
      ...["get(k)", "has(k)", "delete(k)", "pop()", "peek()", "peekPriority()", "ensureCapacity(n * 200)"].map(
        (call) => `t(c.${call})`,
      ),
      "if (n === 0) c.clear(); t([c.isEmpty, [...c]])",
      "for (const [x, y] of c) { t([x, y]); if (n === 1) c.set(k, v); }",
    ],
  },
  multimap: {
    least: ["c.add(k, v)", "for (const x of c.valuesOf(k)) { if (t(x) % 8 === n) c.add(k, v); }"],
    reading: ["c.add(k, v)", "t([c.get(k), c.count(k), c.at(k, n - 2), c.size])"],
    all: [
      "c.add(k, v)",
      ...["get(k)", "count(k)", "has(k)", "at(k, n - 2)", "delete(k)", "remove(k, c.at(k, -n))"].map(
        (call) => `t(c.${call})`,
      ),
      "t(c.set(k, Array(n * n).fill(v)).valueCount)",
      "if (n === 0) c.clear(); t([c.size, c.isEmpty, c.ensureCapacity(n * 200)])",
      "for (const x of c.valuesOf(k)) { t(x); if (n === 1) c.remove(k, x); }",
      "for (const x of c.keys()) { t(x); if (n === 1) c.delete(x); }",
      "for (const [x, y] of c) { t([x, y]); if (n === 1) c.set(x, [v]); }",
      PASSES[1].replace("REMOVE", "c.remove(x, y)"),
      "t([[...c.keys()], [...c], new Set(c.keys()).size, new Map(c).size])",
    ],
  },
  deque: {
    all: [
      "c.push(k)",
      ...["push(k, v)", "unshift(k)", "unshift(k, v)", "pop()", "shift()", "at(n - 2)", "get(n)"].map(
        (call) => `t(c.${call})`,
      ),
      "t([c.set(n, k).length, c.isEmpty, c.toArray()])",
      "t([c.shrink(), c.ensureCapacity(n * 200)])",
      "if (n === 0) c.clear()",
      ...PASSES.map((pass) => pass.replace("WRITE", "c.shift()").replace("REMOVE", "c.pop()")),
    ],
  },
  list: {
    least: ["t(c.push(k))", "t([c.get(n), c.length, [...c]])"],
    all: [
      "c.push(k)",
      "t(c.push(k, v))",
      ...["pop()", "at(n - 2)", "removeAt(n)", "indexOf(k)", "lastIndexOf(k)", "includes(k, n)"].map(
        (call) => `t(c.${call})`,
      ),
      ...["sum()", "min()", "max()", "toArray()", "sortedIndices()", "binarySearch(k)", "shrink()"].map(
        (call) => `t(c.${call})`,
      ),
      ...["set(n, k)", "insert(n, k)", "swap(0, n)", "fill(k, 1, n)", "resize(c.length + n - 2)"].map(
        (call) => `t(c.${call}.length)`,
      ),
      ...["sort()", "sort((a, b) => +(a < b) - +(a > b))", "reverse()", "shuffle(() => n / 3)"].map(
        (call) => `t([...c.${call}])`,
      ),
      "t([c.removeIf((x, at) => at === n), c.forEachWhile((x, at) => at < n), c.ensureCapacity(n * 200), c.isEmpty])",
      "if (n === 0) c.clear()",
      ...PASSES.map((pass) => pass.replace("WRITE", "c.pop()").replace("REMOVE", "c.push(y)")),
    ],
    viewing: ["c.push(k)", "t(c.view().slice())"],
    bits: ["c.push(k)", "t([c.count(), c.nextSet(n), c.nextClear(n)])", "t(c.rank(n * 9))"],
  },
};

const SUBJECTS = [
  ["PrimMap", "int32, float64", "least counting all"],
  ["PrimMap", "uint8 | null, int64 | null", "all"],
  ["PrimMap", "float64, unknown", "counting"],
  ["PrimMap", "string, int32", "least all"],
  ["PrimMap", "tuple<int32, int32>, uint8", "counting"],
  ["PrimMap", "sequence<int16>, float32", "least all"],
  ["OrderedPrimMap", "int53, int32", "counting all"],
  ["OrderedPrimMap", "tuple<float32, float64>, boolean", "all"],
  ["OrderedPrimMap", "text, float64", "counting"],
  ["PrimSet", "int64", "least all"],
  ["PrimSet", "uint16", "least"],
  ["OrderedPrimSet", "float32 | null", "least all"],
  ["OrderedPrimSet", "text", "positions"],
  ["OrderedPrimSet", "int32", "positions"],
  ["PrimList", "int32", "least all viewing"],
  ["PrimList", "float64 | null", "all"],
  ["PrimList", "int64", "all"],
  ["PrimDeque", "int32", "all"],
  ["PrimDeque", "unknown", "all"],
  ["PrimDeque", "boolean | null", "all"],
  ["PrimHeap", "unknown, float32", "least"],
  ["IndexedPrimHeap", "int32, float64", "keyed keyed"],
  ["IndexedPrimHeap", "tuple<int32, int32>, int64", "keyed"],
  ["IndexedPrimHeap", "text, uint8", "keyed"],
  ["PrimMultimap", "int32, int32", "least all reading"],
  ["PrimMultimap", "tuple<int32, int32>, float32", "all"],
  ["PrimMultimap", "text, int64 | null", "all"],
  ["PrimMultimap", "string, boolean", "least"],
  ["SortedPrimMap", "int32, float64", "least all"],
  ["SortedPrimMap", "tuple<int32, int32>, unknown", "all"],
  ["SortedPrimSet", "int64", "all"],
  ["BitsList", "7", "all"],
  ["BitList", "", "bits all"],
];

function valuesOf(kind) {
  if (/^(tuple|sequence)/.test(kind))
    return { near: (n) => [n % 50, (n / 50) | 0], refused: [[0.5, 1], [1, "1"], [1], 7] };
  if (/^\d/.test(kind)) return { near: (n) => n % 2 ** kind, refused: [2 ** kind, -1, "1"] };
  if (kind === "") return sampleOf("boolean");
  if (kind === "text") return { near: (n) => `${n}é`.repeat(1 + (n % 3)), refused: [1] };
  return sampleOf(/^(string|unknown)$/.test(kind) ? "reference" : kind);
}

/** The function `run` of a source, built with the class that stands alone and with the one that escapes. */
function bothWays(source) {
  return [true, false].map((inline) => {
    const files = { "main.ts": `// @ts-nocheck\nimport * as p from "primmap";\n${source}` };
    const { outputs } = compile(files, { options: { inline } });
    assert.equal(outputs["main.js"].includes("require("), !inline);
    return load(outputs, "main.js").run;
  });
}

for (const [Class, kinds, names] of sampled(SUBJECTS, 4)) {
  const [K, V = K] = kinds.split(/, (?![^<]*>)/).map(valuesOf);
  const types = kinds.replace(/\b(?!boolean|null|string|unknown)(?=[a-z])/g, "p.");

  for (const [index, name] of names.split(" ").entries()) {
    test(`${Class}<${kinds}> with ${name} uses${index === 1 ? " and room in advance" : ""} has the same results, order and errors when it stands alone`, () => {
      const [, sort] = /(Map|Set|List|Multimap|Deque|Heap)$/.exec(Class);
      const uses = USES[Class.startsWith("Sorted") ? `sorted${sort}` : sort.toLowerCase()][name];
      const runs = bothWays(`export function run(steps, t, caught, room) {
  const c = new p.${Class}${types && `<${types}>`}(${index === 1 ? "[], { expectedSize: room }" : ""});
  for (const [use, k, v, n] of steps) {
    try { ${uses.map((use, at) => `if (use === ${at}) { ${use}; }`).join("\n")} } catch (error) { caught(error); }
  }
}`);
      repeat(Class + kinds + name, 4, (random, run) => {
        const [count, stride] = [[5, 40, 700, 2600][run], random.pick(1, 1, 11)];
        const draw = ({ near, refused }, n) =>
          refused.length > 0 && random(12) === 0 ? random.pick(...refused) : near(n);
        const step = (use, n) => [use, draw(K, n * stride), draw(V, random(200)), random(4)];
        const adding = Array.from({ length: count }, (_, n) => step(0, n));
        const steps = [
          ...adding,
          ...Array.from({ length: uses.length * 4 }, () => step(random(uses.length), random(count * 2))),
        ];
        const room = random.pick(undefined, 0, 9, 900);
        const [alone, whole] = runs.map((each) => {
          const trace = [];
          const caught = (error) => trace.push(String(error), error instanceof ConcurrentModificationError);
          each(steps, (value) => trace.push(value), caught, room);
          return trace;
        });
        assert.ok(whole.length > 0);
        assert.deepEqual(alone, whole);
      });
    });
  }
}

test("options that are written out have the same effects and errors when it stands alone", () => {
  const runs = bothWays(`export function run(descending: boolean, defaultValue: number, keyEquivalence: never) {
  const heap = new p.PrimHeap<p.int32>([[1, 1], [2, 3], [3, 2]], { descending });
  const map = new p.PrimMap<p.int32, p.uint8>({ defaultValue, keyEquivalence, keysDomain: [0, 50] });
  map.set(1, 1).set(11, 2).delete(3);
  return [heap.pop(), heap.peekPriority(), map.getOrDefault(2), [...map]];
}`);
  const byDigit = { hash: (key) => key % 10, equals: (a, b) => a % 10 === b % 10 };
  assert.deepEqual(runs[0](true, 9, byDigit), [2, 2, 9, [[1, 2]]]);
  for (const args of [
    [false, 9],
    [1, 9],
    [true, 300],
    [true, 0, {}],
  ]) {
    const [alone, whole] = runs.map((run) => {
      try {
        return run(...args);
      } catch (error) {
        return String(error);
      }
    });
    assert.deepEqual(alone, whole);
  }
});

test("a change during a loop throws an error of the library's class, and of no subclass", () => {
  const [run] = bothWays(
    "export function run() { const c = new p.PrimSet<p.int32>([1, 2]); for (const x of c) c.add(-x); }",
  );
  class Own extends ConcurrentModificationError {}
  assert.throws(run, (error) => error instanceof ConcurrentModificationError && !(error instanceof Own));
  assert.ok(new Own() instanceof Own && !(new RangeError() instanceof ConcurrentModificationError));
});

test("a construction's arguments are evaluated in order, and refused in the same words", () => {
  const runs = bothWays(`export function run(t: <T>(value: T) => T, items: number[], room: number) {
  return new p.PrimSet(t(items), { element: p.nullable(p.uint8), expectedSize: t(room) }).size;
}`);
  for (const args of [
    [[1, 1, null], 5],
    [[300], 1],
    [5, 1],
    [[1], -1],
    [5, "1"],
    [undefined, 2 ** 40],
  ]) {
    const [alone, whole] = runs.map((run) => {
      const trace = [];
      try {
        trace.push(run((value) => trace.push(value) && value, ...args));
      } catch (error) {
        trace.push(String(error));
      }
      return trace;
    });
    assert.deepEqual(alone, whole);
  }
});
