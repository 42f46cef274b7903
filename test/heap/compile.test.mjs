import assert from "node:assert/strict";
import { compile, load } from "../support/compile.mjs";
import { test } from "../support/test.mjs";

const IMPORT = 'import { type float64, IndexedPrimHeap, int32, PrimHeap, type text, type tuple } from "primmap";\n';

test("loops, spreads and tuples that are written out are rewritten, and do what they did", () => {
  const files = {
    "main.ts": `${IMPORT}export function run(open: IndexedPrimHeap<tuple<int32, int32>>) {
      const seen: unknown[] = [];
      open.set([1, 2], 0.5).set([3, 4], -1);
      for (const [[x, y], priority] of open) seen.push([x, y, priority, open.get([x, y]), open.has([y, x])]);
      try { for (const [key] of open) open.delete(key); } catch (error) { seen.push((error as Error).name); }
      return [seen, [...open], open.delete([1, 2])];
    }
    export const cells = new IndexedPrimHeap<tuple<int32, int32>>();
    export const words: IndexedPrimHeap<text, int32> = IndexedPrimHeap.fromArrays(["a", "b"], [2, 1]);
    export const highest: PrimHeap<int32, float64> = new PrimHeap([[1, 1], [2, 2]], { element: int32, descending: true });`,
  };
  const [on, off] = [true, false].map((inline) => compile(files, { options: { inline } }));
  assert.equal(on.diagnostics, "");
  assert.match(on.outputs["main.js"], /set\$\(.*of entries\$\(open\).*toArray\$\(open\).*target\.\$set2\(/s);
  for (const { outputs } of [on, off]) {
    const { run, cells, words, highest } = load(outputs, "main.js");
    const seen = [[3, 4, -1, -1, false], [1, 2, 0.5, 0.5, false], "ConcurrentModificationError"];
    assert.deepEqual(run(cells), [seen, [[[1, 2], 0.5]], true]);
    assert.deepEqual([words.pop(), highest.pop()], ["b", 2]);
  }
});

test("a priority with no order is a compile error that says what to write", () => {
  const kinds = ["string", "boolean", "int32 | null", "tuple<int32, int32>"];
  const { diagnostics } = compile({
    "main.ts": IMPORT + kinds.map((kind) => `new PrimHeap<int32, ${kind}>();`).join("\n"),
  });
  const lines = diagnostics.trim().split("\n");
  assert.equal(lines.length, kinds.length);
  for (const line of lines) assert.match(line, /TS95031: .* as the priority of a PrimHeap\. Write a kind of numbers/);
});
