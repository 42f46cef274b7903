// A `set` around a `get`: when the two share a probe, and that they then do what they did apart.
import assert from "node:assert/strict";
import { compile, evaluate } from "../support/compile.mjs";
import { test } from "../support/test.mjs";

const IMPORT = 'import * as p from "primmap";\n';

const isFused = (body, before = "") =>
  compile({
    "main.ts": `${IMPORT}${before}
export function count(m: p.PrimMap<p.int32, p.int32>, k: number, weights: number[], given: number) { ${body} }`,
  }).outputs["main.js"].includes("addTo$(");

test("operands that the get cannot affect share a probe", () => {
  for (const body of [
    "m.set(k, (m.get(k) ?? 0) + 1)",
    "m.set(weights[k], (m.get(weights[k]) || -1) - given)",
    "const w = weights[0]; m.set(k, m.get(k)! + w)",
    "for (let w = 0; w < 3; w++) m.set(k, (m.get(k) ?? w) + w)",
    "m.set(k, weights.pop()! + (m.get(k) ?? given))",
  ]) {
    assert.ok(isFused(body), body);
  }
});

test("an operand that could run code, change or throw is left where it was", () => {
  for (const [body, before] of [
    ["m.set(k, (m.get(k) ?? 0) + weights[k])"],
    ["m.set(k, (m.get(k) ?? 0) + -given)"],
    ["m.set(k, (m.get(k + 1) ?? 0) + 1)"],
    ["weights.forEach(() => given++); m.set(k, (m.get(k) ?? 0) + given)"],
    ["const reset = () => ({ given } = { given: 0 }); m.set(k, (m.get(k) ?? 0) + given)"],
    ["m.set(k, (m.get(k) ?? START) + 1)", "const START = 1;"],
    ["m.set(k, (m.get(k) ?? 0) + step)", "declare const step: number;"],
    ["const add = () => m.set(k, (m.get(k) ?? late) + 1); add(); const late = 1;"],
    ["switch (k) { case 0: const start = 1; default: (() => m.set(k, (m.get(k) ?? start) + 1))(); }"],
  ]) {
    assert.ok(!isFused(body, before), body);
  }
});

test("every kind of value is checked, rounded and added to as it is with two probes", () => {
  const kinds = ["p.uint8", "p.int53", "p.float32", "p.float64", "p.int32 | null", "p.int64", "boolean", "unknown"];
  const source = `// @ts-nocheck
${IMPORT}export const outcomes = [];
${kinds
  .map(
    (kind) => `for (const size of [3, 600]) {
  const map = new p.PrimMap<p.int32, ${kind}>();
  for (const old of [0, -0, 1, 255, 0.1, NaN, null, undefined, 1n, true, "7"]) {
    for (const delta of [1, -0, 0.1, 2 ** 53, 1n, "1"]) {
      for (const update of [
        (key) => map.set(key, (map.get(key) ?? 2) + delta),
        (key) => map.set(key, (map.get(key) || delta) - delta),
        (key) => map.set(key, delta + map.get(key)!),
      ]) {
        map.clear();
        map.ensureCapacity(size);
        try { map.set(1, old); } catch { continue; }
        for (const key of [1, 2, 0.5]) try { update(key); } catch (error) { outcomes.push(error.name); }
        outcomes.push(map.get(1), map.get(2), map.size);
      }
    }
  }
}`,
  )
  .join("\n")}`;
  assert.equal(compile({ "main.ts": source }).outputs["main.js"].match(/=> addTo\d*\$\(/g).length, kinds.length * 3);
  const [on, off] = [true, false].map((inline) => evaluate(source, { options: { inline } }).outcomes);
  assert.deepEqual(on, off);
});
