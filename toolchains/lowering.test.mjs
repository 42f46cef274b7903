// Babel and swc in loose mode trade the language's rules for short output. Many builds run them over every package.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { compileFunction } from "node:vm";
import ts from "typescript";
import { tsconfig } from "../test/support/app.mjs";
import { CHECKOUT } from "../test/support/folder.mjs";
import { test } from "../test/support/test.mjs";
import { install, lazy } from "./support/project.mjs";

const CLASSES = {
  "PrimMap<p.int32, p.float64>": "key: p.int32, value: p.float64",
  "PrimMap<p.tuple<p.int32, p.int32>, p.int32>": "key: p.tuple(p.int32, p.int32), value: p.int32",
  "OrderedPrimMap<p.int64, p.int32 | null>": "key: p.int64, value: p.nullable(p.int32)",
  "OrderedPrimMap<p.text, string>": "key: p.text, value: p.reference()",
  "PrimSet<p.int32>": "element: p.int32",
  "OrderedPrimSet<p.sequence<p.int32>>": "element: p.sequence(p.int32)",
  "PrimList<p.int32>": "element: p.int32",
  BitList: "",
};

/** For each class above, a function that makes its item number `n`. */
const ITEMS = [
  (n) => [n * 7, n / 2],
  (n) => [[n, n], n],
  (n) => [BigInt(n), n % 3 === 0 ? null : n],
  (n) => [`key ${n}`, `value ${n}`],
  (n) => n * 7,
  (n) => [n, n, n],
  (n) => 100 - n,
  (n) => n % 3 === 0,
];

const PROGRAM = `import * as p from "primmap";
import { PrimMap } from "primmap";
export const classes = [${Object.entries(CLASSES).map(
  ([type, kinds]) => `{ Class: new p.${type}().constructor, Base: p.${type.split("<")[0]}, kinds: { ${kinds} } }`,
)}];

export function rewritten(map: PrimMap<p.int32, p.float64>): unknown[] {
  let sum = 0;
  for (const [key, value] of map) sum += key * value;
  map.forEach((value) => { sum += value; });
  map.set(7, (map.get(7) ?? 0) + 1);
  return [sum, [...map.keys()], Math.max(...map.values()), new Map(map)];
}

export function alone(count: number): unknown[] {
  const counts = new PrimMap<p.int32, p.float64>();
  for (let at = 0; at < count; at++) counts.set(at % 700, (counts.get(at % 700) ?? 0) + 1);
  const entries = [...counts];
  try {
    for (const [key] of counts) counts.set(key + 1000, 0);
  } catch (error) {
    return [entries, error];
  }
  return [];
}
`;

const project = lazy(() => {
  const folder = install(["typescript", "esbuild", "@babel/core", "@babel/preset-env", "@swc/core"]);
  folder.write({ "tsconfig.json": tsconfig({ module: "preserve" }), "src/main.ts": PROGRAM });
  assert.match(folder.ok("primmap explain"), /it stands alone/);
  folder.ok("primmap build --module commonjs --moduleResolution bundler");
  folder.ok("esbuild node_modules/primmap/dist/esm/index.js --bundle --format=cjs --outfile=dist/runtime.js");
  return folder;
});

const tool = (name) => createRequire(join(project().path, "package.json"))(name);

const LOWERERS = {
  Babel: (code) => {
    const presets = [[tool("@babel/preset-env"), { loose: true, modules: false, targets: "ie 11" }]];
    return tool("@babel/core").transformSync(code, { presets, configFile: false, compact: true }).code;
  },
  swc: (code) => tool("@swc/core").transformSync(code, { isModule: false, jsc: { target: "es5", loose: true } }).code,
};

function load(code, primmap) {
  const module = { exports: {} };
  compileFunction(code, ["module", "exports", "require"])(module, module.exports, () => primmap);
  return module.exports;
}

/** What a result holds, as plain data. */
function contentsOf(value) {
  if (value instanceof Error) return value.name;
  if (typeof value === "function") return "function";
  if (typeof value !== "object" || value === null) return value;
  if (ArrayBuffer.isView(value)) return value;
  return Symbol.iterator in value ? Array.from(value, contentsOf) : "object";
}

// Most calls below have the wrong arguments, and their stack traces would take most of the time.
Error.stackTraceLimit = 1;

function outcomeOf(call) {
  try {
    return contentsOf(call());
  } catch (error) {
    return contentsOf(error);
  }
}

/** Leaves out `shuffle`, whose result is random. */
function publicMembersOf(object) {
  const names = new Set();
  for (let each = object; each !== Object.prototype; each = Object.getPrototypeOf(each)) {
    for (const name of Object.getOwnPropertyNames(each))
      if (/^(?!(constructor|shuffle)$)[a-z]/.test(name)) names.add(name);
  }
  return [...names].sort();
}

/** Lists of arguments that between them suit nearly every method, with iterables that are not arrays. */
function argumentsFor(item, isMap) {
  const [key, value] = isMap ? item(1) : [item(1), item(2)];
  const some = [item(1), item(2), item(5000)];
  const columns = isMap ? [some, some.map(([each]) => each), some.map(([, each]) => each)] : [some];
  const iterables = columns.flatMap((column) => [[new Set(column)], [column.values()]]);
  return [
    [],
    [key],
    [key, value],
    [1, value],
    [() => true],
    [key, () => value],
    [key, value, () => value],
    ...iterables,
  ];
}

/** The outcome of every public member of a container and of its views, and what the container holds after it. */
function recordMembers(log, label, make, item) {
  const isMap = "keyView" in make();
  for (const view of isMap ? [undefined, "keyView", "valueView", "entryView"] : [undefined]) {
    const subjectOf = (container) => (view === undefined ? container : container[view]());
    for (const name of publicMembersOf(Object.getPrototypeOf(subjectOf(make())))) {
      for (const [index, args] of argumentsFor(item, isMap).entries()) {
        const container = make();
        const subject = subjectOf(container);
        const outcome = outcomeOf(() => (typeof subject[name] === "function" ? subject[name](...args) : subject[name]));
        log.set(`${label} ${view ?? "container"}.${name}, arguments ${index}`, [outcome, contentsOf(container)]);
      }
    }
  }
}

function record(runtimeCode, programCode) {
  const primmap = load(runtimeCode);
  const { classes, rewritten, alone } = load(programCode, primmap);
  const log = new Map();
  for (const [index, { Class, Base, kinds }] of classes.entries()) {
    const item = ITEMS[index];
    for (const [form, Made, options] of [
      ["specialized", Class, {}],
      ["explicit", Base, kinds],
    ]) {
      const label = `${form} ${Object.keys(CLASSES)[index]}`;
      const make = (length, more) =>
        new Made(Array.from({ length }, (_, n) => item(n)).values(), { ...options, ...more });
      recordMembers(log, `${label}, small`, () => make(5), item);
      recordMembers(log, `${label}, with room`, () => make(5, { expectedSize: 600 }), item);
      const large = make(1500);
      log.set(`${label}, large`, [contentsOf(large), large.byteLength, String(large), large instanceof Base]);
      log.set(`${label} fromJSON`, contentsOf(Made.fromJSON(large.toJSON(), options)));
      log.set(
        `${label} fromBytes`,
        outcomeOf(() => Made.fromBytes(large.toBytes(), options)),
      );
      log.set(
        `${label} attach`,
        outcomeOf(() => Made.attach(large.share(), options)),
      );
    }
  }
  log.set("rewritten", rewritten(new classes[0].Class(Array.from({ length: 900 }, (_, n) => ITEMS[0](n)))));
  const [entries, copied] = alone(2000);
  log.set("alone", entries);
  const { ConcurrentModificationError } = primmap;
  for (const error of [copied, new ConcurrentModificationError("why")]) {
    assert.ok(error instanceof ConcurrentModificationError && error instanceof Error);
    assert.match(String(error), /^ConcurrentModificationError: ./);
  }
  assert.equal(new Error() instanceof ConcurrentModificationError, false);
  return log;
}

const sources = lazy(() => ["dist/runtime.js", "dist/main.js"].map((path) => project().read(path)));
const expected = lazy(() => record(...sources()));

for (const [name, lower] of Object.entries(LOWERERS)) {
  const lowered = lazy(() => sources().map(lower));
  for (const [what, pick] of [
    ["emitted code", () => [sources()[0], lowered()[1]]],
    ["the runtime and emitted code", lowered],
  ]) {
    test(`with ${what} lowered by ${name} in loose mode, every member gives the same results`, () => {
      assert.doesNotMatch(lowered().join(), /\bclass \w* ?(extends \w+ ?)?\{/);
      const log = record(...pick());
      assert.deepEqual([...log.keys()], [...expected().keys()]);
      for (const [call, outcome] of log) assert.deepEqual([call, outcome], [call, expected().get(call)]);
    });
  }
}

/** Why loose mode would change the meaning of a node, if it would. */
function hazardOf(node, checker) {
  if (ts.isSpreadElement(node)) {
    let operand = node.expression;
    while (ts.isParenthesizedExpression(operand) || ts.isAsExpression(operand)) operand = operand.expression;
    const type = checker.getTypeAtLocation(operand);
    if (!checker.isArrayLikeType(type) || type.flags & ts.TypeFlags.Any) return "spreads what may not be an array";
  }
  if (node.kind === ts.SyntaxKind.SuperKeyword && ts.isPropertyAccessExpression(node.parent)) {
    if (checker.getSymbolAtLocation(node.parent).flags & ts.SymbolFlags.Accessor)
      return "uses an accessor through super";
  }
  if (node.kind === ts.SyntaxKind.AsteriskAsteriskToken) {
    if (checker.getTypeAtLocation(node.parent).flags & ts.TypeFlags.BigIntLike) return "raises a bigint to a power";
  }
  return undefined;
}

test("the runtime's source has no spread, super or power whose meaning loose mode changes", () => {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: ({ messageText }) => assert.fail(messageText) };
  const { fileNames, options } = ts.getParsedCommandLineOfConfigFile(join(CHECKOUT, "runtime/tsconfig.json"), {}, host);
  assert.notEqual(fileNames.length, 0);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const found = [];
  const visit = (node) => {
    const hazard = hazardOf(node, checker);
    if (hazard) found.push(`${relative(CHECKOUT, node.getSourceFile().fileName)}: ${node.parent.getText()} ${hazard}`);
    ts.forEachChild(node, visit);
  };
  for (const name of fileNames) visit(program.getSourceFile(name));
  assert.deepEqual(found, []);
});
