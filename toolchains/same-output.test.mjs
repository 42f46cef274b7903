// The main tests run the code that one compiler emits. These check that the others emit code with the same meaning.
import assert from "node:assert/strict";
import { transformSync } from "esbuild";
import { APP, tsconfig } from "../test/support/app.mjs";
import { test } from "../test/support/test.mjs";
import { install, lazy } from "./support/project.mjs";

const NUMBERS = ["int8", "uint16", "int32", "uint32", "int53", "int64", "uint64", "float32", "float64"];
const KINDS = [...NUMBERS, "boolean", "int32 | null", "int64 | null", "float64 | null", "string"];
const HEADER = `import { BitList, BitsList, PrimList, PrimMap, PrimSet, ${NUMBERS.map((kind) => `type ${kind}`)} } from "primmap";
declare function use(...values: unknown[]): void;
declare const flag: boolean;
`;

const keyed = (kind) => `export function keyed(k: ${kind}, v: ${kind}, maybe?: PrimMap<${kind}, ${kind}>) {
  const map = new PrimMap<${kind}, ${kind}>();
  const set = new PrimSet<${kind}>();
  outer: for (const [key, value] of map) {
    map.set(k, map.get(k) ?? v);
    use(map.get(k) ?? (flag ? v : k), map.get(k) ?? map.get(key) ?? value, map.get(k)!, maybe?.get(k) ?? v);
    use(flag && (map.get(k) ?? v), map.getOrDefault(k), map.getOrDefault(k, v), !map.has(k) || map.delete(k));
    if (set.has(k)) continue outer;
  }
  for (const item of set.values()) {
    use(map.merge(k, v, (old, given) => (flag ? old : given)), map.compute(k, (_, old) => old ?? v));
    use(map.put(k, v), map.getOrInsert(k, v), set.tryAdd(item), set.add(item));
  }
  map.forEach((value, key) => use(value, key));
}
`;

const listed = (type, element) => `export function listed(x: ${element}) {
  const list = new ${type}();
  for (const item of list) use(item, list.get(0), list.set(0, x), list.push(x), list.swap(0, 1));
  list.forEach((item, index) => use(item, index));
}
`;

const SOURCES = [
  ...KINDS.map((kind) => keyed(kind) + (kind === "string" ? "" : listed(`PrimList<${kind}>`, kind))),
  listed("BitList", "boolean"),
  listed("BitsList<3>", "number"),
];

function project(compiler, options) {
  const sources = Object.fromEntries(SOURCES.map((text, index) => [`src/case-${index}.ts`, HEADER + text]));
  return install([compiler]).write({ ...APP, ...sources, "tsconfig.json": tsconfig(options) });
}

/** Printing the output again removes the parentheses that mean nothing. */
function outputsOf(folder) {
  folder.ok("primmap build");
  return folder.list("dist").map((name) => [name, transformSync(folder.read(`dist/${name}`)).code]);
}

const expected = lazy(() => new Map(outputsOf(project("typescript@6"))));

for (const compiler of ["typescript@5.4", "typescript@5.9"]) {
  test(`${compiler} emits what 6.0 does for every kind and rewrite`, () => {
    const outputs = outputsOf(project(compiler));
    assert.equal(outputs.length, expected().size);
    for (const [name, code] of outputs) {
      const lines = expected().get(name).split("\n");
      for (const [index, line] of code.split("\n").entries()) assert.equal(line, lines[index], `${name}:${index + 1}`);
    }
  });
}
