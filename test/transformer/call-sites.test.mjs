// What a rewrite must leave as it was, apart from results: the stack, the heap, and the tools that read the output.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { SourceMap } from "node:module";
import { join } from "node:path";
import { compile, evaluate, load } from "../support/compile.mjs";
import { CHECKOUT } from "../support/folder.mjs";
import { withoutDefinitions } from "../support/internals.mjs";
import { linkedProject } from "../support/linked.mjs";
import { sampled, scaled } from "../support/matrix.mjs";
import { test } from "../support/test.mjs";

const IMPORT = 'import { type float64, type int32, OrderedPrimMap, PrimList, PrimMap, PrimSet } from "primmap";\n';

/** A project with the source and its output, as a build with source maps leaves them. */
function built(source) {
  const { outputs, diagnostics } = compile({ "main.ts": source }, { compilerOptions: { sourceMap: true } });
  assert.equal(diagnostics, "");
  return linkedProject({ "package.json": { type: "commonjs" }, "main.ts": source, ...outputs });
}

test("a comment between an arrow and its body changes nothing", () => {
  const source = `${IMPORT}
const ages = new PrimMap<int32, float64>([[1, 61.5], [2, 7], [3, 33]]);
const invited = new PrimSet<int32>();
export const nextYear = (id: number) =>
  // Strangers are newborns.
  (ages.get(id) ?? 0) + 1;
export const oldestFirst = [1, 2, 3].sort((a, b) =>
  /* descending */
  ages.get(b)! - ages.get(a)!);
export const inviteAll = () => // whoever is known
  ages.forEach((_, id) => // one by one
    invited.add(id));
export const guests = async () =>
  /**
   * In order.
   */
  [...invited].sort();`;
  return Promise.all(
    ["es2016", "es2022"].map(async (target) => {
      const { nextYear, oldestFirst, inviteAll, guests } = evaluate(source, { compilerOptions: { target } });
      inviteAll();
      assert.deepEqual([nextYear(1), nextYear(9), oldestFirst, await guests()], [62.5, 1, [1, 3, 2], [1, 2, 3]]);
    }),
  );
});

test("importers see what a loop assigns to an export, whatever it goes through", () => {
  const stock = `${IMPORT}
let units = 0;
export { units, units as alias };
export function count(shelves: PrimMap<int32, int32>) {
  for (const held of shelves.values()) units += held;
  shelves.forEach((held) => { units += held; });
}
const keyEquivalence = { hash: Math.abs, equals: (a: number, b: number) => Math.abs(a) === Math.abs(b) };
export const shelves = [new PrimMap<int32, int32>([[1, 1]]), new PrimMap<int32, int32>([[1, 10]], { keyEquivalence })];`;
  const exported = evaluate(stock);
  const seen = [...exported.shelves, new Map([[1, 100]])].map((shelves) => {
    exported.count(shelves);
    return [exported.units, exported.alias];
  });
  assert.deepEqual(seen, [
    [2, 2],
    [22, 22],
    [222, 222],
  ]);
});

const RECURSIONS = {
  "a memo": `if (memo.has(n)) return memo.get(n)!;
    const result = dive(n + 1) + (memo.get(n - 1) ?? 0) + (memo.get(n - 2) ?? weigh(n));
    memo.set(n, result);
    return result;`,
  "a key": "return memo.get(dive(n + 1)) ?? 0;",
  "a fallback": "return memo.get(-n) ?? dive(n + 1);",
  "a loop over entries": "for (const [next, weight] of edges) total += weight * dive(n + next);",
  "a loop over keys": "for (const next of edges.keys()) total += dive(n + next);",
  "a loop over a spread": "for (const next of [...edges.keys()]) total += dive(n + next);",
  "a forEach callback": "edges.forEach((weight, next) => { total += weight * dive(n + next); });",
};

test("recursion goes at least 0.85 as deep as with Map", () => {
  const program = (Class) => `${IMPORT}declare const console: { log(text: string): void };
const memo = new ${Class}<int32, float64>();
const edges = new ${Class}<int32, float64>([[1, 0.5]]);
const weigh = (n: number) => n / 2;
let deepest = 0;
${Object.entries(RECURSIONS)
  .map(
    ([name, body]) => `try {
  const dive = (n: number): number => {
    deepest = n;
    let total = 0;
    ${body}
    return total;
  };
  dive(1);
} catch (error) {
  if (error instanceof RangeError) console.log("${name}: " + deepest);
}`,
  )
  .join("\n")}`;
  // Optimized frames are of other sizes, and come when they like.
  const depthsWith = (Class) =>
    built(program(Class))
      .ok("node --jitless main.js")
      .match(/^a .*: \d+$/gm);
  const [usual, ...others] = ["Map", "PrimMap", "OrderedPrimMap"].map(depthsWith);
  const depthIn = (line) => Number(line.split(": ")[1]);
  for (const depths of others) {
    assert.equal(depths.length, Object.keys(RECURSIONS).length);
    for (const [at, line] of depths.entries())
      assert.ok(depthIn(line) >= depthIn(usual[at]) * 0.85, `${line}, against ${usual[at]}`);
  }
});

test("a container that a program has dropped cannot be reached, after every rewrite", () => {
  const { outputs, diagnostics } = compile({
    "main.ts": `${IMPORT}
class WatchedPrices {}
class WatchedOwner {}
class WatchedControl {}
export const resumes: (() => void)[] = [];
let sum = 0;
async function work(size: number) {
  let prices: PrimMap<int32, float64> | undefined = new PrimMap<int32, float64>();
  let owners: PrimMap<int32, object> | undefined = new PrimMap<int32, object>([[1, {}]]);
  // A frame keeps its temporaries, so the marks are made in one that ends.
  const control = (() => {
    Object.assign(prices, { mark: new WatchedPrices() });
    owners.set(1, new WatchedOwner());
    return new WatchedControl();
  })();
  for (let id = 0; id < size; id++) prices.set(id, (prices.get(id) ?? 0) + (prices.get(id - 1) ?? sum));
  prices.forEach((price) => { sum += price; });
  owners.forEach(() => sum++);
  sum += prices.get(0)! + [...prices].length + Array.from(owners.keys()).length + new Set(prices.keys()).size;
  // The engine itself keeps a loop's iterator until its frame ends, so these have their own.
  (() => {
    for (const [, price] of prices) sum += price;
    for (const owner of owners.values()) if (owner) break;
  })();
  prices = owners = undefined;
  await new Promise<void>((resolve) => { resumes.push(resolve); });
  return control;
}
export const running = [work(3), work(5000)];`,
  });
  assert.equal(diagnostics, "");
  const folder = linkedProject({ "main.cjs": outputs["main.js"] });
  const survivors = folder.ok(`node --no-opt "${join(CHECKOUT, "test/support/survivors.mjs")}" main.cjs`);
  assert.equal(survivors, "WatchedControl WatchedControl\n");
});

/** Every rewrite, a statement to a line. Each call of `mark` is in the user's code. */
const REPORT = `${IMPORT}
declare const console: { log(text: string): void };
const mark = (line: number): number => (console.log(line + " " + new Error().stack!.split("\\n")[2]), 1);

export function report(sales: PrimMap<int32, float64>, days: PrimList<int32>) {
  let total = 0;
  for (const [shop, amount] of sales) {
    // A shop's number is its weight.
    total += shop * amount;
    total += mark(LINE);
  }
  sales.forEach((amount) => {
    total += amount;
    total += mark(LINE);
  });
  for (const day of days) {
    total += sales.get(day + mark(LINE)) ?? 0;
    total += sales.get(mark(LINE))!;
  }
  total +=
    sales.get(-1) ??
    mark(LINE);
  const shops = [...sales.keys()];
  const copy = new Map(sales);
  return total + shops.length + copy.size + Math.max(...days, mark(LINE));
}

report(new PrimMap<int32, float64>([[1, 2.5]]), new PrimList<int32>([1]));
`
  .split("\n")
  .map((line, at) => line.replace("LINE", at + 1))
  .join("\n");

const MARKS = REPORT.match(/mark\(\d+\)/g);

test("c8 reports the lines that ran as covered, and no others", () => {
  const unused = "export function unused(ids: PrimSet<int32>) {\n  ids.forEach((id) => {\n    mark(id);\n  });\n}\n";
  const coverageOf = (source) => {
    const folder = built(source);
    folder.ok(`node "${join(CHECKOUT, "node_modules/c8/bin/c8.js")}" --reporter json node main.js`);
    const [{ s, f }] = Object.values(JSON.parse(folder.read("coverage/coverage-final.json")));
    const missed = (counts) => Object.keys(counts).filter((at) => counts[at] === 0);
    return { lines: missed(s).map((at) => Number(at) + 1), functions: missed(f).length };
  };
  const whole = coverageOf(REPORT);
  assert.deepEqual([whole.lines, whole.functions], [[], 0]);
  const partial = coverageOf(REPORT + unused);
  const first = REPORT.split("\n").length;
  assert.deepEqual([partial.lines, partial.functions], [[0, 1, 2, 3, 4].map((at) => first + at), 1]);
});

test("a stack trace names the user's line, inside each rewrite", () => {
  const lines = built(REPORT).ok("node --enable-source-maps main.js").trim().split("\n");
  assert.equal(lines.length, MARKS.length);
  for (const line of lines) assert.match(line, /^(\d+) .*main\.ts:\1:\d+\)?$/);
});

test("an error from inside a rewrite or a container has the user's line as its first frame in their function", () => {
  const failures = [
    "for (const [id] of stock) stock.set(id + 1, 1);",
    "stock.forEach((_, id) => stock.set(id + 9, 1));",
    "stock.set(0.5, stock.get(1) ?? 0);",
    "return missing.get(1) ?? 0;",
    "return [...missing];",
  ];
  const source = `${IMPORT}declare const console: { log(text: string): void };
const stock = new PrimMap<int32, float64>([[1, 1]]), missing = undefined as unknown as typeof stock;
${failures.map((body, at) => `function fail${at}() {\n  ${body}\n}`).join("\n")}
for (const fail of [${failures.map((_, at) => `fail${at}`)}]) try { fail(); } catch (error) { console.log((error as Error).stack!); }`;
  const frames = [
    ...built(source)
      .ok("node --enable-source-maps main.js")
      .matchAll(/at fail\d .*main\.ts:(\d+)/g),
  ];
  assert.deepEqual(
    frames.map(([, line]) => source.split("\n")[line - 1].trim()),
    failures,
  );
});

test("a breakpoint on any of the user's statements has one place in the output, which is that statement", () => {
  const { outputs } = compile({ "main.ts": REPORT }, { compilerOptions: { sourceMap: true } });
  const map = new SourceMap(JSON.parse(outputs["main.js.map"]));
  const starts = withoutDefinitions(outputs["main.js"])
    .split("\nreport(")[0]
    .split("\n")
    .map((text, line) => ({ text: text.trim(), from: map.findEntry(line, text.search(/\S|$/)), line }))
    .filter(({ text, from, line }) => from.generatedLine === line && /^\w/.test(text));
  const statements = [...REPORT.split("\n").entries()].filter(([, text]) =>
    /^ +(let|for|total|const|return|sales\.forEach)/.test(text),
  );
  assert.ok(statements.length > 10);
  for (const [line, text] of statements) {
    const places = starts.filter(({ from }) => from.originalLine === line && from.originalColumn === text.search(/\S/));
    assert.equal(places.length, 1, text);
    assert.equal(/^\w+/.exec(places[0].text)[0].replace(/^forEach\d*/, "sales"), /\w+/.exec(text)[0]);
  }
});

test("the user's code and comments are emitted once", () => {
  const text = compile({ "main.ts": REPORT }).outputs["main.js"];
  for (const part of [...MARKS, "shop * amount", "// A shop's number"]) assert.equal(text.split(part).length, 2, part);
});

/** A source's output with the transformer, and without. */
const outputsOf = (source) =>
  [{}, null].map((options) => compile({ "main.ts": source }, { options }).outputs["main.js"]);
const longestLine = (text) => Math.max(...text.split("\n").map((line) => line.length));

test("a program's output, less the definitions, is at most three times tsc's", () => {
  for (const path of sampled(
    ["examples/token-pairs/main.ts", "bench/suites/everyday.ts", "bench/suites/lists.ts"],
    3,
  )) {
    const [whole, plain] = outputsOf(readFileSync(path, "utf8"));
    const ratio = withoutDefinitions(whole).length / plain.length;
    assert.ok(ratio > 1 && ratio <= 3, `${path}: ${ratio}`);
  }
});

test("code that is all rewrites grows little with each, and keeps lines of ordinary length", () => {
  const more = REPORT.slice(REPORT.indexOf("export function"), REPORT.lastIndexOf("report("));
  const copies = Array.from({ length: 10 }, (_, at) => more.replace("report", `report${at}`));
  const [whole, plain] = outputsOf(REPORT + copies.join(""));
  const ours = withoutDefinitions(whole);
  assert.ok(ours.length <= plain.length * 3, `${ours.length} against ${plain.length}`);
  assert.ok(longestLine(ours) <= 140 && longestLine(whole) <= 500, `${longestLine(ours)} and ${longestLine(whole)}`);
});

test("whatever length of expression tsc compiles, compiles", () => {
  for (const terms of scaled([800, 5000], [800])) {
    for (const term of ["x", "(m.get(1) ?? 0)"]) {
      const source = `${IMPORT}const m = new PrimMap<int32, float64>([[1, 2]]), x = 2;
export const sum = (m.get(1) ?? 0)${` + ${term}`.repeat(terms)};`;
      assert.equal(evaluate(source).sum, 2 * (terms + 1));
    }
  }
});

test("a chain of calls or conditions that tsc compiles, compiles", () => {
  const chains = [
    `m${".set(1, 2)".repeat(300)}.get(1) ?? 0`,
    `${"m.get(0)! > 0 ? 0 : ".repeat(400)}m.get(1)!`,
    `${"m.get(0) ?? ".repeat(400)}2`,
  ];
  for (const chain of chains) {
    const files = {
      "main.ts": `${IMPORT}const m = new PrimMap<int32, float64>([[1, 2]]);\nexport const found = ${chain};`,
    };
    assert.equal(compile(files, { options: null }).diagnostics, "");
    assert.equal(load(compile(files).outputs, "main.js").found, 2);
  }
});
