// Programs that treat a container or its class in unusual ways, with rewrites on and off.
import assert from "node:assert/strict";
import { compile, evaluate } from "../support/compile.mjs";
import { linkedProject } from "../support/linked.mjs";
import { test } from "../support/test.mjs";

const IMPORT = 'import { type float64, type int32, PrimMap, PrimSet, type tuple } from "primmap";\n';

function assertGives(source, expected) {
  for (const inline of [true, false])
    assert.deepEqual(evaluate(IMPORT + source, { options: { inline } }).result, expected);
}

const USE = `function use(map: PrimMap<int32, float64>) {
  map.set(1, (map.get(1) ?? 0) + 1);
  let total = map.get(1)!;
  for (const [, value] of map) total += value;
  return [total, ...map.keys()];
}\n`;

test("a proxy that refuses unknown names is asked for none", () => {
  const strict = `(target: any) => new Proxy(target, {
    get(_, name) { if (!(name in Map.prototype)) throw new Error(String(name)); return target[name].bind(target); },
  })`;
  const results = `[new Map([[1, 2]]), new PrimMap<int32, float64>([[1, 2]])].map(${strict}).map(use)`;
  assertGives(`${USE}export const result = ${results};`, [
    [6, 1],
    [6, 1],
  ]);
});

test("a spy that is a proxy of the method sees every call", () => {
  const source = `${USE}const map = new PrimMap<int32, float64>([[1, 2]]);
export const result: unknown[] = [];
map.get = new Proxy(map.get, { apply: (get, self, args) => (result.push(args[0]), Reflect.apply(get, self, args)) });
use(map);`;
  assertGives(source, [1, 1]);
});

test("a method that is patched on the class before its first use is the one that runs", () => {
  const source = `${IMPORT}declare const console: { log(...values: unknown[]): void };
${USE}const { get, keys } = PrimMap.prototype;
PrimMap.prototype.get = function (key) { return get.call(this, key) * 10; };
PrimMap.prototype.keys = function () { return [...keys.call(this), 9].values(); };
console.log(use(new PrimMap<int32, float64>([[1, 2]])).join());`;
  const folder = linkedProject({ "package.json": { type: "commonjs" }, ...compile({ "main.ts": source }).outputs });
  assert.equal(folder.ok("node main.js").trim(), "231,1,9");
});

test("a subclass's own static groupBy is an ordinary method", () => {
  const source = `class Sizes extends PrimMap<int32, int32> {
  static groupBy(words: any): any { return [this === Sizes, new this([[1, words.length]]).get(1)]; }
}
class Index<T> extends PrimMap<int32, T[]> {
  static groupBy<K, T>(items: any): any { return [this === Index, items]; }
}
export const result = [Sizes.groupBy(["a"]), Index.groupBy<string, number>(3)];`;
  assertGives(source, [
    [true, 1],
    [true, 3],
  ]);
});

test("the entries of a set of tuples are two arrays, in a loop as from the iterator", () => {
  const source = `const cells = new PrimSet<tuple<int32, int32>>([[1, 2]]);
export const result = Array.from(cells.entries(), ([a, b]) => a === b);
for (const [a, b] of cells.entries()) result.push(a === b);`;
  assertGives(source, [false, false]);
});

test("with rewrites off, a function that only uses a container can be serialized", () => {
  const source = `${IMPORT}${USE}export const result = new Function(\`return \${use}\`)()(new PrimMap<int32, float64>([[1, 2]]));`;
  assert.deepEqual(evaluate(source, { options: { inline: false } }).result, [6, 1]);
});

test("a loop's variables at the top of a module are exported only as they were", () => {
  const source = `const ids = new PrimSet<int32>([1, 2]), id = 7;
export { id, last };
for (const id of ids) void id;
for (var last of ids) void last;`;
  const [on, off] = [true, false].map((inline) => ({ ...evaluate(IMPORT + source, { options: { inline } }) }));
  assert.deepEqual([on, off.id], [off, 7]);
});
