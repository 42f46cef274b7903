// Compiles programs in memory through the plugin's documented entry, and runs them.
// PRIMMAP_TYPESCRIPT, the folder of another `typescript` package, makes `compile` and `evaluate` use that one.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import { format } from "node:util";
import { compileFunction } from "node:vm";

const require = createRequire(import.meta.url);
const own = require("typescript");
const other = process.env.PRIMMAP_TYPESCRIPT;
export const COMPILER_VERSION = other ? require(`${other}/package.json`).version : own.version;
const { compileNatively } = COMPILER_VERSION.startsWith("7.") ? await import("./native-compile.mjs") : {};
const plugin = require("primmap/transformer").default;

/** The programs seem to live inside the package, so that "primmap" resolves to the build. */
const ROOT = `${fileURLToPath(new URL("../..", import.meta.url)).replaceAll("\\", "/")}virtual/`;

const DEFAULTS = {
  target: "es2022",
  module: "node16",
  lib: ["esnext"],
  types: [],
  strict: true,
  skipLibCheck: true,
  newLine: "lf",
};

const parsed = new Map();
let isAnnounced = false;

/** A program of `files`, an object from name to text. */
export function createProgram(files, compilerOptions = {}, ts = own) {
  const { options, errors } = ts.convertCompilerOptionsFromJson({ ...DEFAULTS, ...compilerOptions }, ROOT);
  assert.deepEqual(errors, []);
  const host = ts.createCompilerHost(options);
  const { getSourceFile, fileExists } = host;
  const textOf = (path) => (path.startsWith(ROOT) ? files[path.slice(ROOT.length)] : undefined);
  host.fileExists = (path) => textOf(path) !== undefined || fileExists(path);
  host.directoryExists = undefined;
  host.getSourceFile = (path, language) => {
    if (textOf(path) !== undefined) return ts.createSourceFile(path, textOf(path), language);
    const key = ts.version + path;
    if (!parsed.has(key)) parsed.set(key, getSourceFile(path, language));
    return parsed.get(key);
  };
  const roots = Object.keys(files).map((name) => ROOT + name);
  return ts.createProgram(roots, options, host);
}

/** What `program` emits, by file name. */
export function emit(program, transformers) {
  const outputs = {};
  const write = (path, text) => {
    outputs[path.slice(ROOT.length)] = text;
  };
  program.emit(undefined, write, undefined, false, transformers);
  return outputs;
}

/** Returns the emitted files and the diagnostics as tsc prints them. `options: null` leaves the plugin out. */
export function compile(files, { compilerOptions, options = {} } = {}) {
  if (other && !isAnnounced) console.log(`compiling with ${other}`);
  isAnnounced = true;
  if (compileNatively)
    return compileNatively(`${other}/package.json`, files, { ...DEFAULTS, ...compilerOptions }, options);
  const ts = other ? require(other) : own;
  const plain = createProgram(files, compilerOptions, ts);
  const program = options === null ? plain : plugin(plain, undefined, options, { ts });
  const host = { getCanonicalFileName: (name) => name, getCurrentDirectory: () => ROOT, getNewLine: () => "\n" };
  const diagnostics = ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host);
  return { outputs: emit(program), diagnostics };
}

/** Runs emitted CommonJS from `entry`, and returns its exports. `globals` are in scope in every file. */
export function load(outputs, entry, globals = {}) {
  const loaded = new Map();
  const run = (name) => {
    if (!loaded.has(name)) {
      loaded.set(name, {});
      const resolve = (id) => (id.startsWith(".") ? run(posix.join(posix.dirname(name), id)) : require(id));
      const body = compileFunction(outputs[name], ["exports", "require", ...Object.keys(globals)], { filename: name });
      body(loaded.get(name), resolve, ...Object.values(globals));
    }
    return loaded.get(name);
  };
  return run(entry);
}

/** What emitted CommonJS prints with `console.log`. */
export function printedBy(outputs, entry) {
  const lines = [];
  load(outputs, entry, { console: { log: (...args) => lines.push(`${format(...args)}\n`) } });
  return lines.join("");
}

/** The exports of one source text, which must compile cleanly. */
export function evaluate(source, settings) {
  const { outputs, diagnostics } = compile({ "main.ts": source }, settings);
  assert.equal(diagnostics, "");
  return load(outputs, "main.js");
}
