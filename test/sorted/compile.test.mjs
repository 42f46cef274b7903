import assert from "node:assert/strict";
import { compile, load } from "../support/compile.mjs";
import { test } from "../support/test.mjs";

const IMPORT = `import { type float64, type int32, type int64, SortedPrimMap, SortedPrimSet, type text, type tuple } from "primmap";\n`;

const files = {
  "main.ts": `${IMPORT}export const makeMap = () => new SortedPrimMap<int32, float64>();
    export const makeSet = () => new SortedPrimSet<tuple<int32, int32>>();
    export function useMap(map: SortedPrimMap<int32, float64>, count: number) {
      const seen: unknown[] = [];
      for (let n = 0; n < count * 2; n++) {
        const key = (n * 7) % count;
        map.set(key, (map.get(key) ?? 0) + 0.25);
      }
      for (const [key, value] of map.range(2, 6)) {
        seen.push(key, value);
        map.delete(key + 1);
      }
      for (const [key] of map.reverseRange(undefined, 4.5)) if (seen.push(key) > 5) break;
      for (const key of map.keys()) if (key > 1 && key % 3 !== 0) map.delete(key);
      map.deleteRange(7);
      for (const value of map.values()) seen.push(value);
      map.forEach((_, key) => seen.push(key));
      const down = [[...map.reverseRange()], Array.from(map.reverseRange()), [...new Map(map.reverseRange())]];
      return [seen, map.get(3) ?? -1, [...map.range()], down.map((entries) => entries.map(([key]) => key))];
    }
    export function useSet(set: SortedPrimSet<tuple<int32, int32>>, count: number) {
      const seen: unknown[] = [];
      for (let n = 0; n < count; n++) set.add([n % 3, -n]);
      for (const [x, y] of set.reverseRange([1, -7], [1, Infinity])) seen.push([x, y, set.delete([x, y])]);
      return [seen, set.floor([2, -2.5]), set.rank([0, Infinity]) * 3 >= count, [...set.reverseRange()][0]];
    }`,
};

test("loops, ranges, reads, updates and tuples that are written out are rewritten, and do what they did", () => {
  const [on, off] = [true, false].map((inline) => compile(files, { options: { inline } }));
  assert.equal(on.diagnostics, "");
  for (const call of [
    /writer\.\$addTo\(/,
    /\)\.\$getOr\(/,
    ...["rangeLoop", "reverseLoop", "loop", "add2", "floor2"],
  ]) {
    const pattern = typeof call === "string" ? new RegExp(`target\\.\\$${call}\\(`) : call;
    assert.match(on.outputs["main.js"], pattern);
    assert.doesNotMatch(off.outputs["main.js"], pattern);
  }
  for (const { outputs } of [on, off]) {
    const { makeMap, makeSet, useMap, useSet } = load(outputs, "main.js");
    for (const count of [10, 300]) {
      const seen = [2, 0.5, 4, 0.5, 4, 2, 0.5, 0.5, 0.5, 0, 1, 6];
      const entries = [0, 1, 6].map((key) => [key, 0.5]);
      assert.deepEqual(useMap(makeMap(), count), [seen, -1, entries, Array(3).fill([6, 1, 0])]);
      const removed = [-1, -4, -7].map((y) => [1, y, true]);
      assert.deepEqual(useSet(makeSet(), count), [removed, [2, -5], true, [2, -2]]);
    }
  }
});

test("a rewritten loop over a range calls a subclass's own method", () => {
  const { makeMap, useMap } = load(compile(files).outputs, "main.js");
  class Hiding extends makeMap().constructor {
    *range() {
      yield [-1, -1];
    }
  }
  const [seen, , entries] = useMap(new Hiding(), 10);
  assert.deepEqual([seen.slice(0, 2), entries], [[-1, -1], [[-1, -1]]]);
});

test("they are assignable to Map and Set, take any bound, and can be named in declarations", () => {
  const source = `${IMPORT}export const map: Map<number, number> = new SortedPrimMap<int32, float64>();
    export const set: Set<bigint> = new SortedPrimSet<int64>();
    const ids = new SortedPrimSet<int64>([1n]);
    export const found: [bigint | undefined, SortedPrimSet<int64>] = [ids.floor(Infinity), ids.union(ids)];
    export const near = <K, V>(sorted: SortedPrimMap<K, V>, key: K) => [sorted.floor(key), sorted.range, sorted.keys()];
    // @ts-expect-error
    ids.floor("1");
    // @ts-expect-error
    export const other: SortedPrimSet<int32> = new SortedPrimSet<float64>();`;
  const { outputs, diagnostics } = compile({ "main.ts": source }, { compilerOptions: { declaration: true } });
  assert.equal(diagnostics, "");
  assert.doesNotMatch(outputs["main.d.ts"], /dist\//);
});

test("a key with no order is a compile error that says what to write", () => {
  const kinds = ["string", "text", "boolean", "int32 | null", "Date", "tuple<int32, int32> | null", "number[]"];
  const lines = kinds.map((kind, at) =>
    at % 2 ? `new SortedPrimSet<${kind}>();` : `new SortedPrimMap<${kind}, 1>();`,
  );
  const errors = compile({ "main.ts": IMPORT + lines.join("\n") })
    .diagnostics.trim()
    .split("\n");
  assert.equal(errors.length, kinds.length);
  for (const error of errors) {
    assert.match(
      error,
      /TS95031: .* (key of a SortedPrimMap|element of a SortedPrimSet)\. Write .* or a tuple of numbers/,
    );
  }
});
