import assert from "node:assert/strict";
import { compile, load } from "../support/compile.mjs";
import { test } from "../support/test.mjs";

const IMPORT = 'import { type int32, PrimDeque, reference, type text } from "primmap";\n';

test("its loops and spreads are rewritten, and visit what is pushed meanwhile", () => {
  const { outputs, diagnostics } = compile({
    "main.ts": `${IMPORT}export function run(deque: PrimDeque<int32>) {
      const seen: number[] = [];
      for (const item of deque) if (seen.push(item) === 1) deque.push(3);
      deque.forEach((item, index) => { if (seen.push(item) && index === 0) deque.push(4); });
      return [seen, [...deque]];
    }
    export const numbers = new PrimDeque<int32>([2]);
    numbers.unshift(1);
    export const names: PrimDeque<string> = new PrimDeque(["a"], { element: reference<string>() });
    export const typed: Int32Array = numbers.toArray();`,
  });
  assert.equal(diagnostics, "");
  assert.match(outputs["main.js"], /of values\$\(deque\).*forEach\$\(deque, .*toArray\$\(deque\)/s);
  const { run, numbers, names } = load(outputs, "main.js");
  assert.deepEqual(run(numbers), [
    [1, 2, 3, 1, 2, 3, 4],
    [1, 2, 3, 4],
  ]);
  assert.equal(String(names), 'PrimDeque<reference>(1) [ "a" ]');
});

test("what cannot be a deque's item is a compile error that says what to write", () => {
  const source = `${IMPORT}new PrimDeque<text>();\nnew PrimDeque<int32 | undefined>();\nexport const wrong: PrimDeque<int32> = new PrimDeque<number>();`;
  const { diagnostics } = compile({ "main.ts": source });
  assert.match(diagnostics, /main\.ts\(2,.*can only have a text as a key/);
  assert.match(diagnostics, /main\.ts\(3,.*Write 'int32 \| null'/);
  assert.match(diagnostics, /main\.ts\(4,.*is not assignable/);
});
