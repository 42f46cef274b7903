// Bun's runtime plugin. A load hook cannot decline a file, and Bun neither watches one that a hook has loaded nor
// takes it for CommonJS. So each file that needs the transform gets a hook of its own, and the others get none.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { parseArgs } from "node:util";
import { compileFunction } from "node:vm";
import type { Output } from "../shared/emit/emit-module.js";
import { INSTALLED, isSource, normalize, pathPattern, SCRIPT } from "../shared/files/paths.js";
import { CachedCompiler } from "../shared/per-file/cached-compiler.js";

type Loaded = { loader: "js" | "ts" | "tsx"; contents: string } | { loader: "object"; exports: object };

interface Builder {
  onResolve(where: { filter: RegExp }, hook: (request: { path: string; importer: string }) => void): void;
  onLoad(where: { filter: RegExp }, hook: (file: { path: string }) => Loaded): void;
}

/** The part of Bun's API that is used here. */
declare const Bun: {
  plugin(plugin: { name: string; setup(builder: Builder): void }): void;
  resolveSync(specifier: string, folder: string): string;
  Transpiler: new () => { scan(code: string): { exports: string[]; imports: { kind: string }[] } };
};

const OUTPUT: Output = { jsx: "automatic", alignLines: true };

const isWatching = process.execArgv.some((flag) => flag === "--watch" || flag === "--hot");

function overridingConfig(): string | undefined {
  const options = { "tsconfig-override": { type: "string" } } as const;
  const path = parseArgs({ args: process.execArgv, options, strict: false }).values["tsconfig-override"];
  return typeof path === "string" ? normalize(path) : undefined;
}

/** Bun watches what it reads for an import. The query keeps the file apart from its module, and from our hooks. */
function watch(paths: readonly string[]): void {
  // A file that has gone cannot be watched, and is no reason to stop.
  for (const path of paths) import(`${path}?primmap`, { with: { type: "text" } }).catch(() => {});
}

function isCommonJs(code: string): boolean {
  if (!/\bmodule\.exports\b|\bexports\.\w/.test(code)) return false;
  const { exports, imports } = new Bun.Transpiler().scan(code);
  return exports.length === 0 && imports.every(({ kind }) => kind !== "import-statement");
}

function runCommonJs(code: string, path: string): object {
  const module = { exports: {} };
  const scope = {
    module,
    exports: module.exports,
    require: createRequire(path),
    __filename: path,
    __dirname: dirname(path),
  };
  compileFunction(code, Object.keys(scope), { filename: path }).apply(module.exports, Object.values(scope));
  // The flag makes `require` return the default export.
  return { ...module.exports, default: module.exports, __esModule: true };
}

function resolveSource(specifier: string, importer: string): string | undefined {
  try {
    const path = Bun.resolveSync(specifier, SCRIPT.test(importer) ? dirname(importer) : process.cwd());
    return isSource(path) ? normalize(path) : undefined;
  } catch {
    // Bun reports it, when it tries the same.
    return undefined;
  }
}

function setup(builder: Builder): void {
  const compiler = new CachedCompiler(dirname(process.argv[1] ?? "."), `bun ${process.argv[1]}`, overridingConfig());
  const examined = new Set<string>();
  const hooked = new Set<string>();
  let isResolving = false;

  function load({ path }: { path: string }): Loaded {
    const compiled = compiler.compile(normalize(path), OUTPUT);
    // Under --hot, Bun loads our modules again, so there may be two Failure classes.
    if (compiled instanceof Error) throw compiled;
    // A hook outlives the file's last container.
    if (compiled === undefined)
      return { loader: path.endsWith("ts") ? "ts" : "tsx", contents: readFileSync(path, "utf8") };
    const { code } = compiled;
    return isCommonJs(code) ? { loader: "object", exports: runCommonJs(code, path) } : { loader: "js", contents: code };
  }

  /** Bun shows a plugin only some of the imports, so all that a file's program holds are examined with it. */
  function examine(entry: string): void {
    for (const path of [entry, ...compiler.filesBeside(entry, OUTPUT)]) {
      if (examined.has(path)) continue;
      examined.add(path);
      if (hooked.has(path) || compiler.compile(path, OUTPUT) === undefined) continue;
      hooked.add(path);
      builder.onLoad({ filter: pathPattern(path) }, load);
    }
    if (isWatching) watch(compiler.dependenciesOf(entry, OUTPUT));
  }

  builder.onResolve({ filter: /./ }, ({ path: specifier, importer }) => {
    if (isResolving || compiler.isBusy || INSTALLED.test(importer) || importer === __filename) return;
    isResolving = true;
    try {
      const isEntry = !SCRIPT.test(importer);
      // Under --hot, the same process starts the program again.
      if (isEntry && isWatching) {
        compiler.refresh();
        examined.clear();
      }
      const path = resolveSource(specifier, importer);
      if (path !== undefined && (isEntry || !examined.has(path))) examine(path);
    } finally {
      isResolving = false;
    }
  });
}

export function registerPlugin(): void {
  Bun.plugin({ name: "primmap", setup });
}
