// A small app for the hosts to build. Its key kind is three files away from the constructions that use it, one of them
// as the field of a struct. Some of its containers stand alone, and one in each file escapes.
import assert from "node:assert/strict";

export const ENTRY = { transform: "primmap/transformer", transformProgram: true };

export function tsconfig(compilerOptions = {}, rest = { include: ["src"] }) {
  const defaults = { target: "ES2022", module: "NodeNext", strict: true, rootDir: "src", outDir: "dist" };
  return { compilerOptions: { ...defaults, skipLibCheck: true, plugins: [ENTRY], ...compilerOptions }, ...rest };
}

/** The one file to change to give the app another key kind. */
export function keyIs(kind, folder = "src") {
  const text =
    kind === "any" ? "export type Raw = any;" : `import type { ${kind} } from "primmap";\nexport type Raw = ${kind};`;
  return { [`${folder}/raw.ts`]: `${text}\n` };
}

export const APP = {
  ...keyIs("int32"),
  "src/alias.ts": `import type { Raw } from "./raw.js";\nexport type Id = Raw;\n`,
  "src/types.ts": `import type { Id } from "./alias.js";
export type { Id };
export interface Row {
  id: 0 extends 1 & Id ? 0 : Id;
}
`,
  "src/work.ts": `import { type float64, type int32, type int64, PrimDeque, PrimMap, PrimSet } from "primmap";
import type { sequence, struct, text } from "primmap";
import type { Id, Row } from "./types.js";

class Counter extends PrimMap<int32, int32> {}

/** The kind that the field was compiled for, as an error names it. */
function kindOfField(): string {
  const rows = new PrimDeque<struct<Row>>();
  try {
    rows.push({ id: 0.5 as never });
  } catch (error) {
    return /id: (\\w+)/.exec(String(error))![1]!;
  }
  return "none";
}

export function work(): string {
  const totals = new PrimMap<Id, float64>();
  const counts = new Counter();
  const parents = new PrimMap<int64, int32 | null>();
  const seen = new PrimSet<int32>();
  const names = new PrimSet<text>();
  const rows = new PrimSet<sequence<int32>>();
  for (let i = 0; i < 1000; i++) {
    totals.set(i % 10, (totals.get(i % 10) ?? 0) + 0.5);
    counts.merge(i % 7, 1, (old, given) => old + given);
    parents.set((1n << 60n) + BigInt(i), i % 4 === 0 ? null : i);
    if (names.tryAdd("n" + (i >> 1)) && rows.tryAdd([i, i]) && !seen.has(i >> 1)) seen.add(i >> 1);
  }
  let weighted = 0;
  for (const [key, total] of totals) weighted += key * total;
  let orphans = 0;
  parents.forEach((parent) => {
    if (parent === null) orphans++;
  });
  const last = parents.get((1n << 60n) + 999n) ?? -1;
  const label = String(totals).split("(")[0]!;
  return [label.includes(kindOfField()) ? label : "a stale field", weighted, counts.getOrDefault(6), orphans, last, seen.size].join(" ");
}

export function fail(): never {
  throw new Error("café " + new PrimMap<Id, float64>().size);
}
`,
  "src/main.ts": `import { type float64, PrimMap } from "primmap";
import type { Id } from "./types.js";
import { fail, work } from "./work.js";

export const result: string = work() + " " + new PrimMap<Id, float64>([[1, 2]]).clone().size;
console.log(result);
if ("FAIL" in globalThis) fail();
`,
};

/** To add to the app: a target, a member of its library, and an option that TypeScript 6 does not know. */
export const ONLY_FOR_7 = {
  "tsconfig.json": tsconfig({ target: "es2026", checkers: 2 }),
  "src/sum.ts": "export const sum = (parts: number[]): number => Math.sumPrecise(parts);\n",
};

/** The line of the `throw` in src/work.ts. */
export const THROW_LINE = APP["src/work.ts"].split("\n").findIndex((line) => line.includes("throw")) + 1;

/** The error that `keyIs("any")` causes. */
export const ANY_ERROR = /(main|work)\.ts\(\d+,\d+\): error TS95002: primmap cannot specialize on 'any'/;

export function resultFor(kind) {
  return `PrimMap<${kind}, float64> 2250 142 250 999 500 1`;
}

export function assertRuns(folder, kind = "int32", command = "node dist/main.js") {
  assert.equal(folder.ok(command).trim(), resultFor(kind));
}

/** Asserts that a stack trace through the output points at the user's line. */
export function assertMapsSource(folder, path = "dist/main.js", column = "9") {
  const command = `node --enable-source-maps --import "data:text/javascript,globalThis.FAIL=1" ${path}`;
  folder.fails(command, new RegExp(`at .*src/work\\.ts:${THROW_LINE}:${column}`));
}

/** The app's key kind by a condition of `imports`: int53 for a custom one, uint16 for "node", and otherwise int32. */
export const CONDITIONAL_KEY = {
  ...keyIs("int53", "src/custom"),
  ...keyIs("uint16", "src/node"),
  "src/alias.ts": `import type { Raw } from "#raw";\nexport type Id = Raw;\n`,
  "src/package.json": {
    type: "module",
    imports: { "#raw": { custom: "./custom/raw.ts", node: "./node/raw.ts", default: "./raw.ts" } },
  },
};
