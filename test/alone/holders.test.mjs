// Holders that are unset, shared between kinds, hidden or global. Each program must do what it does with no rewrites.
import assert from "node:assert/strict";
import { compile, load } from "../support/compile.mjs";
import { test } from "../support/test.mjs";

const MAP = "new PrimMap<int32, int32>()";

/** Each has the body of a function, its result, and whether some container in it stands alone. */
const PROGRAMS = {
  "a copy of a field or a variable that is not yet set is empty": [
    `class Scores { #byId?: PrimMap<int32, int32>; put() { (this.#byId ??= ${MAP}).set(1, 2); } copy() { return new Map(this.#byId); } }
    let seen: PrimSet<int32> | null = null;
    const [copy, scores] = [() => new Set(seen), new Scores()];
    const before = [scores.copy().size, copy().size];
    scores.put();
    seen = new PrimSet<int32>([4]);
    return [before, scores.copy().size, copy().size];`,
    [[0, 0], 1, 1],
    true,
  ],
  "a call on a holder that is not set throws before its arguments are evaluated": [
    `let cells: PrimMap<tuple<int32, int32>, float64> | undefined, calls = 0;
    const next = () => ++calls;
    try { cells!.has([next(), 1]); } catch { calls += 10; }
    try { cells!.set([next(), 1], (cells!.get([next(), 1]) ?? 0) + 1); } catch { calls += 10; }
    cells = new PrimMap<tuple<int32, int32>, float64>();
    return [calls, cells.has([1, 1])];`,
    [20, false],
    true,
  ],
  "an update can read a variable and write a field of the same name": [
    `class Totals {
      readonly counts = ${MAP};
      take(k: number) { const counts = ${MAP}; counts.set(k, 5); this.counts.set(k, (counts.get(k) ?? 0) + 1); }
    }
    const totals = new Totals();
    totals.take(1);
    return [...totals.counts];`,
    [[1, 6]],
    true,
  ],
  "one variable can hold two specializations that have the same label": [
    `enum Level { Low = "a".length }
    return [true, false].map((isWide) => {
      let set: PrimSet<number> = new PrimSet<Level>([Level.Low]);
      if (isWide) set = new PrimSet<number>([1.5]);
      return [...set];
    });`,
    [[1.5], [1]],
    false,
  ],
  "a global that is declared in the file holds a whole container": [
    `globalThis.cache = undefined;
    cache ??= ${MAP};
    cache.set(1, 1);
    const json = JSON.stringify(globalThis.cache);
    delete globalThis.cache;
    return json;`,
    "[[1,1]]",
    false,
  ],
  "a var with the name of a caught value assigns that value": [
    `try { throw 0; } catch (found: any) { var found: any = ${MAP}; found.set(1, 5); return found.get(1); }`,
    5,
    false,
  ],
  "a default parameter does not see the var of its function's body": [
    `const ids = new PrimSet<int32>([1, 2]);
    function f(read = () => [...ids, ids.size]) { var ids = new PrimSet<int32>([3]); return [read(), ids.has(3)]; }
    return f();`,
    [[1, 2, 2], true],
    true,
  ],
};

const source = `// @ts-nocheck
import { type float64, type int32, PrimMap, PrimSet, type tuple } from "primmap";
declare global { var cache: PrimMap<int32, int32> | undefined; }`;
const files = Object.fromEntries(
  Object.values(PROGRAMS).map(([body], at) => [`f${at}.ts`, `${source}\nexport function run() {\n${body}\n}`]),
);
const [rewritten, plain] = [true, false].map((inline) => compile(files, { options: { inline } }).outputs);

for (const [at, [behaviour, [, expected, standsAlone]]] of Object.entries(PROGRAMS).entries()) {
  test(behaviour, () => {
    for (const outputs of [plain, rewritten]) assert.deepEqual(load(outputs, `f${at}.js`).run(), expected);
    assert.equal(/_alone\$/.test(rewritten[`f${at}.js`]), standsAlone);
  });
}
