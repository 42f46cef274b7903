// Loops over a method that takes arguments, and the multimap's types.
import assert from "node:assert/strict";
import { compile, load } from "../support/compile.mjs";
import { test } from "../support/test.mjs";

const IMPORT = 'import { type float64, int32, PrimMultimap, PrimSet, type tuple } from "primmap";\n';

const LOOPS = `${IMPORT}type Log = <T>(value: T) => T;
type Edges = PrimMultimap<int32, int32>;
export const make = () => new PrimMultimap<int32, int32>([[1, 10], [2, 20], [1, 11], [1, 12]]);
export const makeCells = () => new PrimMultimap<tuple<int32, int32>, float64>([[[1, 2], 0.5], [[1, 2], 1.5]]);
export function visit(edges: () => Edges, key: () => int32, t: Log) {
  for (const to of edges().valuesOf(key())) if (t(to) === 11) break;
}
export function nested(edges: Edges, t: Log) {
  outer: for (const from of edges.keys()) {
    for (const to of edges.valuesOf(from)) {
      if (to === 10) edges.add(from, 13).add(3, 30).remove(2, 20);
      for (const other of edges.valuesOf(from)) if (t(other) === 30) continue outer;
    }
  }
  edges.forEach((to, from) => t([from, to]));
  t([[...edges], [...edges.keys()], [...edges.valuesOf(1)], new Set(edges.keys()), new Map(edges)]);
}
export function cells(grid: PrimMultimap<tuple<int32, int32>, float64>, t: Log) {
  for (const weight of grid.valuesOf([t(1), t(2)])) t(weight);
  for (const [[x, y], weight] of grid) t([x, y, weight]);
  for (const [x, y] of grid.keys()) t(grid.count([x, y]));
}
export function* waiting(edges: Edges): Generator<number, void, number> {
  for (const to of edges.valuesOf(yield 0)) yield to;
}
export function changing(edges: Edges, change: (to: int32) => unknown) {
  found: for (const to of edges.valuesOf(1)) {
    const asked = change(to);
    if (asked === "break") break;
    if (asked === "label") break found;
    if (asked === "continue") continue found;
    if (asked === "return") return;
    if (asked === "throw") throw new SyntaxError();
  }
}
export async function slowly(edges: Edges, key: Promise<int32>, t: Log) {
  const later: (() => int32)[] = [];
  for (let to of edges.valuesOf(await key)) {
    later.push(() => to);
    to += await key;
  }
  t(later.map((read) => read()));
}
export function alone(t: Log) {
  const edges = new PrimMultimap<int32, int32>();
  edges.add(0, 0).add(1, 10);
  for (const to of edges.valuesOf(1)) {
    if (t(to) === 13) edges.delete(1);
    edges.delete(0);
    for (let key = 2; key < 600; key++) edges.add(key, key).delete(key);
    edges.add(1, to + 1);
  }
  for (const to of edges.valuesOf(0)) t(to);
}
export function spread(edges: Edges, t: Log) {
  const args: [int32] = [1];
  for (const to of edges.valuesOf(...args)) t(to);
  const own = { valuesOf: (key: int32) => new PrimSet<int32>([key]) };
  for (const to of own.valuesOf(4)) t(to);
}
export function unset(isMade: boolean, t: Log) {
  let edges: Edges | undefined;
  if (isMade) edges = new PrimMultimap<int32, int32>([[1, 5]]);
  for (const to of edges!.valuesOf(t(1))) t(to);
}`;

let builds;

/** The program with its rewrites, and as it was written. */
function built() {
  builds ??= [true, false].map((inline) => {
    const { outputs, diagnostics } = compile({ "main.ts": LOOPS }, { options: { inline } });
    assert.equal(diagnostics, "");
    return { text: outputs["main.js"], ...load(outputs, "main.js") };
  });
  return builds;
}

/** What `run` logs and throws, which must be the same with rewrites and without. */
function traceOf(run) {
  const [rewritten, written] = built().map((program) => {
    const trace = [];
    try {
      run(program, (value) => trace.push(value) && value);
    } catch (error) {
      trace.push(error.name);
    }
    return trace;
  });
  assert.deepEqual(rewritten, written);
  return rewritten;
}

test("a loop over valuesOf is rewritten, and makes no array for a tuple", () => {
  const [{ text }] = built();
  assert.match(text, /= valuesOfOf\$\(edges\(\)\);\s+let run\$ = runOf\$\(source\$, key\(\)\)/);
  assert.match(text, /runOf\d\$\(source\$, t\(1\), t\(2\)\)/);
  assert.match(text, /= source\$\.\$runOf\(t\(1\)\)/);
  assert.match(text, /of edges\.valuesOf\(\.\.\.args\).*of \w+\$\(own\.valuesOf\(4\)\)/s);
});

test("rewritten loops nest, follow changes, and take tuples apart as the written ones do", () => {
  assert.equal(traceOf(({ nested, make }, t) => nested(make(), t)).length, 23);
  assert.deepEqual(
    traceOf(({ cells, makeCells }, t) => cells(makeCells(), t)),
    [1, 2, 0.5, 1.5, [1, 2, 0.5], [1, 2, 1.5], 2],
  );
  assert.deepEqual(
    traceOf(({ spread, make }, t) => spread(make(), t)),
    [10, 11, 12, 4],
  );
  const resumed = traceOf(({ waiting, make }, t) => {
    const steps = waiting(make());
    t([steps.next().value, steps.next(2).value, steps.next().done]);
  });
  assert.deepEqual(resumed, [[0, 20, true]]);
});

test("a receiver that is not what its type says gets the call that was written, in the same order", () => {
  function* values(t, key) {
    try {
      yield* [key, 11, 12];
    } finally {
      t("closed");
    }
  }
  const receivers = {
    own: [({ make }) => make(), ["key", 10, 11]],
    foreign: [
      (_, t) => ({
        get valuesOf() {
          t("looked up");
          return (key) => values(t, key);
        },
      }),
      ["looked up", "key", 1, 11, "closed"],
    ],
    subclass: [
      ({ make }, t) =>
        new (class extends make().constructor {
          valuesOf(key) {
            return values(t, -key);
          }
        })(),
      ["key", -1, 11, "closed"],
    ],
    "no method": [() => ({}), ["key", "TypeError"]],
    nothing: [() => undefined, ["TypeError"]],
  };
  for (const [name, [receiver, expected]] of Object.entries(receivers)) {
    const run = (program, t) => {
      const key = () => t("key") && 1;
      program.visit(() => receiver(program, t), key, t);
    };
    assert.deepEqual(traceOf(run), expected, name);
  }
  const foreign = (t) => Object.assign([], { valuesOf: (key) => t(key) && [], keys: () => [] });
  assert.deepEqual(
    traceOf(({ cells }, t) => cells(foreign(t), t)),
    [1, 2, [1, 2]],
  );
});

const JUMPS = ["break", "label", "return", "throw"];

test("a jump leaves a loop whose multimap has just changed, and continue goes on with it", () => {
  for (const jump of [...JUMPS, "continue"]) {
    const trace = traceOf(({ changing, make }, t) => {
      const edges = make();
      changing(edges, (to) => t(to) === 11 && edges.add(1, 13) && jump);
    });
    assert.deepEqual(trace, [10, 11, ...({ continue: [12, 13], throw: ["SyntaxError"] }[jump] ?? [])], jump);
  }
});

test("a jump closes the iterator of a foreign receiver once, and its own end does not", () => {
  for (const jump of [...JUMPS, "continue"]) {
    const trace = traceOf(({ changing }, t) => {
      const items = [10, 11].values();
      const iterator = { next: () => t("next") && items.next(), return: () => t("closed") && assert.fail() };
      changing({ valuesOf: () => ({ [Symbol.iterator]: () => iterator }) }, (to) => t(to) && jump);
    });
    const rest =
      jump === "continue" ? ["next", 11, "next"] : ["closed", jump === "throw" ? "SyntaxError" : "AssertionError"];
    assert.deepEqual(trace, ["next", 10, ...rest], jump);
  }
});

test("loops that wait by turns each keep their place, and each value has a variable of its own", async () => {
  for (const { slowly, make } of built()) {
    const [edges, trace] = [make(), []];
    await Promise.all([1, 2, 1].map((key) => slowly(edges, Promise.resolve(key), (seen) => trace.push(`${seen}`))));
    assert.deepEqual(trace, ["22", "11,12,13", "11,12,13"]);
  }
});

test("a loop over a multimap that stands alone follows its key as that moves, until it is deleted", () => {
  assert.match(built()[0].text, /function alone\(t\) {\s+const edges = new \(PrimMultimap_int32_int32_alone/);
  assert.deepEqual(
    traceOf(({ alone }, t) => alone(t)),
    [10, 11, 12, 13],
  );
});

test("a method that its own argument replaces has been looked up already", () => {
  const trace = traceOf(({ visit, make }, t) => {
    const edges = make();
    const key = () => Object.assign(edges, { valuesOf: () => [] }) && 2;
    visit(() => edges, key, t);
  });
  assert.deepEqual(trace, [20]);
});

test("an unset holder of a multimap that stands alone throws before the key is evaluated", () => {
  assert.deepEqual(
    [true, false].map((isMade) => traceOf(({ unset }, t) => unset(isMade, t))),
    [[1, 5], ["TypeError"]],
  );
});

test("what cannot be a multimap's value is a compile error that says what to write", () => {
  const { diagnostics } = compile({
    "main.ts": `${IMPORT}new PrimMultimap<int32, string>();
    new PrimMultimap<int32, int32 | undefined>();
    export const wrong: PrimMultimap<int32, int32> = new PrimMultimap<int32, float64>();
    export const right: int32[] = PrimMultimap.fromArrays([1], new Int32Array(1), { key: int32, value: int32 }).get(1);`,
  });
  assert.match(diagnostics, /main\.ts\(2,.*no PrimMultimap of 'string'/);
  assert.match(diagnostics, /main\.ts\(3,.*Write 'int32 \| null'/);
  assert.match(diagnostics, /main\.ts\(4,.*is not assignable/);
  assert.doesNotMatch(diagnostics, /main\.ts\(5,/);
});
