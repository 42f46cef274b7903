import assert from "node:assert/strict";
import ts from "typescript";
import { adviceFor } from "../../dist/cjs/transformer/analyze/advice.js";
import { useCompiler } from "../../dist/cjs/transformer/compiler.js";
import { createProgram } from "../support/compile.mjs";
import { linkedProject, PRIMMAP } from "../support/linked.mjs";
import { test } from "../support/test.mjs";

useCompiler(ts);

const IMPORT = 'import { type int32, PrimList, PrimMap, PrimSet } from "primmap";\n';
const PRELUDE = `${IMPORT}type Table = Map<number, number>;\n`;
const MAP = "new PrimMap<int32, int32>()";

function adviceOn(source) {
  const program = createProgram({ "main.ts": PRELUDE + source });
  const file = program.getSourceFiles().at(-1);
  assert.deepEqual(
    program.getSemanticDiagnostics(file).map(({ messageText }) => messageText),
    [],
  );
  return adviceFor(program, file);
}

const hiddenIn = (source) => adviceOn(source).hidden.map(({ use }) => use.receiver.getText());

/** In each, a container reaches `held`, and only a built-in reaches `other`. */
const ROUTES = {
  "an initializer": `const held: Table = ${MAP}, other: Table = new Map();`,
  "an assignment": `let held: Table, other: Table; held = ${MAP}; other = new Map();`,
  "a logical assignment": `let held: Table | undefined; held ??= ${MAP}; const other: Table = new Map();`,
  "a branch and a cast": `const other: Table = new Map(), held = Date.now() ? other : (${MAP} as Table);`,
  "a field": `class A { a: Table = ${MAP}; b: Table = new Map(); } const held = new A().a, other = new A().b;`,
  "a field that is assigned": `class A { #a?: Table; b: Table = new Map(); constructor() { this.#a = ${MAP}; } get a() { return this.#a!; } }
    const held = new A().a, other = new A().b;`,
  "a parameter property": `class A { constructor(readonly a: Table, readonly b: Table) {} }
    const { a: held, b: other } = new A(${MAP}, new Map());`,
  "an object of an interface": `interface Pair { held: Table; other: Table } const made = ${MAP};
    const pair: Pair = { held: made, other: new Map() }; const { held, other } = pair;`,
  "a shorthand property": `const a: Table = ${MAP}; const pair = { a, b: new Map<number, number>() }; const held = pair.a, other = pair.b;`,
  "a result": `function a(): Table { return ${MAP}; } const b = (): Table => new Map(); const held = a(), other = b();`,
  "an awaited result": `const a = async (): Promise<Table> => ${MAP}; const other: Table = new Map(); let held = other;
    void (async () => { held = await a(); })();`,
  "an argument of an overloaded function": `let held = new Map<number, number>(), other = new Map<number, number>();
    function keep(this: void, a: Table): void; function keep(this: void, a: Table, b: Table): void;
    function keep(this: void, a: Table, b?: Table) { held = b ?? a; } keep(new Map(), ${MAP});`,
  "a cycle": `let held: Table = new Map(), next: Table = held, other: Table = new Map(); held = next; next = ${MAP}; other = other;`,
};

for (const [route, source] of Object.entries(ROUTES)) {
  test(`a container is followed through ${route}`, () => {
    assert.deepEqual(hiddenIn(`${source}\n[...held, ...other];`), ["held"]);
  });
}

test("a use that has the container's own type is not hidden", () => {
  assert.deepEqual(hiddenIn(`const map = ${MAP}; const held: Table = map; [...map, ...held];`), ["held"]);
});

test("in JavaScript, a loop over an untyped field with a container's name gets a hint", () => {
  const folder = linkedProject({
    "tsconfig.json": {
      compilerOptions: { allowJs: true, module: "nodenext", target: "es2022", noEmit: true, types: [] },
    },
    "graph.js": `import { int32, PrimMap } from "primmap";
export const make = () => ({ weights: new PrimMap({ key: int32, value: int32 }) });
export function total(graph) {
  for (const [, weight] of graph.weights) graph.sum += weight;
  for (const name of graph.names) graph.sum += name.length;
}`,
  });
  const hints = folder.ok(`${PRIMMAP} explain`).match(/.*JSDoc.*/g);
  assert.equal(hints.length, 1);
  assert.match(
    hints[0],
    /^graph\.js\(4,3\): for…of over PrimMap<int32, int32> not rewritten: it is typed any; if it is that/,
  );
});

test("a chain of thousands of variables is followed", () => {
  const links = Array.from({ length: 5000 }, (_, n) => `const m${n + 1}: Table = m${n};`).join("\n");
  assert.deepEqual(hiddenIn(`const m0: Table = ${MAP};\n${links}\n[...m5000];`), ["m5000"]);
});

test("taking the first entry is pointed out only where there is no insertion order", () => {
  const { firsts } = adviceOn(`const numbers = ${MAP}, held: Set<number> = new PrimSet<int32>();
    numbers.keys().next(); held.values().next(); numbers.keys();
    new PrimMap<string, int32>().keys().next(); new PrimList<int32>().values().next(); new Map().keys().next();`);
  assert.deepEqual(
    firsts.map(({ site }) => site.getText()),
    ["numbers.keys().next()", "held.values().next()"],
  );
});

test("explain lists both, also in a file that does not import the library", () => {
  const folder = linkedProject({
    "tsconfig.json": { compilerOptions: { strict: true, target: "es2022", module: "nodenext", types: [] } },
    "main.ts": `${IMPORT}import { evict } from "./cache.js";\nevict(${MAP});\n`,
    "cache.ts": `export function evict(cache: Map<number, number>) {
  for (const key of cache.keys()) if (key < 0) return key;
  return cache.keys().next().value;
}
export const untouched = (sizes: Map<number, number>) => [...sizes];
`,
  });
  assert.deepEqual(folder.ok(`${PRIMMAP} explain cache.ts`).trimEnd().split("\n"), [
    "cache.ts(2,3): for…of over PrimMap<int32, int32>.keys not rewritten: it is typed Map<number, number>",
    "cache.ts(3,10): keys().next() on PrimMap<int32, int32> gives any entry; for the oldest, use OrderedPrimMap",
  ]);
});
