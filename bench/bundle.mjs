// Prints, as Markdown, the size of a bundle with one container, and a map's speed when it stands alone over that when it
// needs the runtime. Usage: bundle.mjs [rounds], where 0 gives only the sizes
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import primmap from "primmap/esbuild";
import { tsconfig } from "../test/support/app.mjs";
import { linkedProject } from "../test/support/linked.mjs";
import { recipe } from "../toolchains/support/docs.mjs";

const ROUNDS = Number(process.argv[2] ?? 10);
const IDS = 1_000_000;
const DISTINCT = [10, 1000, 200_000];

const source = recipe("Containers that stand alone").files["src/main.ts"];
const keyedBy = (kind, key) =>
  source
    .replace("PrimMap }", `PrimMap, type ${kind.split("<")[0]} }`)
    .replace("<int32,", `<${kind},`)
    .replace(/(?<=et\()id\b/g, key);
const VARIANTS = {
  int32: source,
  "tuple<int32, int32>": keyedBy("tuple<int32, int32>", "[id, 1]"),
  "sequence<int32>": keyedBy("sequence<int32>", "row").replace(
    "const id of ids",
    "const row of ids.map((id) => [id, 1])",
  ),
};

/** Prints the first call's time, the median of later ones, and the answer. The first includes loading the bundle. */
const TIMER = `const [path, distinct] = process.argv.slice(2);
let state = 1;
const next = () => (state = (Math.imul(state, 1664525) + 1013904223) | 0);
const pool = Array.from({ length: Number(distinct) }, next);
const ids = Array.from({ length: ${IDS} }, () => pool[(next() >>> 8) % pool.length]);
const times = [];
let commonest, answer;
for (let call = 0; call < 8; call++) {
  const start = performance.now();
  commonest ??= (await import(path)).commonest;
  answer = commonest(ids);
  times.push(performance.now() - start);
}
console.log(times[0], times.slice(3).sort((a, b) => a - b)[2], answer);`;

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const folder = linkedProject({ "tsconfig.json": tsconfig(), "timer.mjs": TIMER });

/** In KB, minified and gzipped. */
async function bundle(text, outfile, options) {
  folder.write({ "src/main.ts": text });
  const settings = { entryPoints: ["src/main.ts"], outfile, bundle: true, minify: true, format: "esm" };
  await build({ ...settings, absWorkingDir: folder.path, plugins: [primmap(options)] });
  return `${(gzipSync(folder.read(outfile)).length / 1024).toFixed(1)} KB`;
}

function time(path, distinct) {
  const printed = execFileSync(process.execPath, ["timer.mjs", path, distinct], { cwd: folder.path, encoding: "utf8" });
  return printed.split(" ").map(Number);
}

/** The two take turns to go first, so that neither gains from its place. */
function speedAt(distinct) {
  if (ROUNDS === 0) return "";
  const [alone, out] = [[], []];
  const sides = [() => alone.push(time("./alone.mjs", distinct)), () => out.push(time("./out.mjs", distinct))];
  for (let round = 0; round < ROUNDS; round++) {
    for (const run of sides) run();
    sides.reverse();
  }
  assert.equal(new Set([...alone, ...out].map((run) => run[2])).size, 1);
  const middle = (runs, at) => median(runs.map((run) => run[at]));
  return [0, 1].map((at) => `${(middle(out, at) / middle(alone, at)).toFixed(2)}×`).join(" / ");
}

const rows = [["Key", "Stands alone", "Escapes", ...DISTINCT.map((count) => `${count.toLocaleString("en")} keys`)]];
rows.push(rows[0].map((_, at) => (at === 0 ? "---" : "--:")));
for (const [kind, text] of Object.entries(VARIANTS)) {
  const escaping = text.replace("return most;", "Object.isFrozen(counts);\nreturn most;");
  const sizes = [await bundle(text, "alone.mjs"), await bundle(escaping, "out.mjs")];
  rows.push([`\`${kind}\``, ...sizes, ...DISTINCT.map(speedAt)]);
}
for (const row of rows) console.log(`| ${row.join(" | ")} |`);

const IMPORT = 'import { type float64, type int32, PrimDeque, PrimHeap, PrimMap } from "primmap";';
const REQUIRE = `import type { float64, int32 } from "primmap";
const { PrimMap } = require("primmap") as typeof import("primmap");`;
const PASSED = `const make = () => new PrimMap<int32, float64>();
function count(counts: ReturnType<typeof make>, ids: number[]): ReturnType<typeof make> {
  for (const id of ids) counts.set(id, (counts.get(id) ?? 0) + 1);
  return counts;
}
export function commonest(ids: number[]): number {
  const stored = { counts: count(make(), ids) };
  let most = 0;
  for (const [, count] of stored.counts) most = Math.max(most, count);
  return most;
}`;
const ESCAPING = {
  "A map that is stored, passed and returned": `${IMPORT}\n${PASSED}`,
  "The same through `require`": `${REQUIRE}\n${PASSED}`,
  "A map from `fromArrays`": `${IMPORT}\nexport const make = () => PrimMap.fromArrays<int32, float64>([1], [2]);`,
  "A deque": `${IMPORT}\nexport const make = () => new PrimDeque<int32>();`,
  "A heap": `${IMPORT}\nexport const make = () => new PrimHeap<int32>();`,
  "A heap with `descending`": `${IMPORT}\nexport const make = () => new PrimHeap<int32>({ descending: true });`,
};

console.log(
  `\n| Escaping | With \`standalone\` | Without | ${rows[0].slice(3).join(" | ")} |\n| ${rows[1].join(" | ")} |`,
);
for (const [name, text] of Object.entries(ESCAPING)) {
  const sizes = [await bundle(text, "alone.mjs", { standalone: true }), await bundle(text, "out.mjs")];
  const speeds = DISTINCT.map(text.startsWith(IMPORT) && text.endsWith(PASSED) ? speedAt : () => "");
  console.log(`| ${[name, ...sizes, ...speeds].join(" | ")} |`);
}
