// `primmap/loader`, for Turbopack and rspack. The webpack plugin runs it too.
import { resolve } from "node:path";
import { withInlineMap } from "../shared/emit/inline-map.js";
import { refuseEdited } from "../shared/errors/edited.js";
import { assertBundlerOptions, Failure } from "../shared/errors/failure.js";
import { isSource } from "../shared/files/paths.js";
import { lockFileOf } from "../shared/installation/package-manager.js";
import { type Compiled, FileCompiler } from "../shared/per-file/file-compiler.js";
import type { LoaderContext } from "./context.js";

/** By root folder and options. */
const compilers = new Map<string, FileCompiler>();

/** The builds that each has served. Turbopack does not say where one starts. */
const compilations = new Map<FileCompiler, WeakSet<object>>();

function compilerFor(context: LoaderContext): FileCompiler {
  const options = context.getOptions();
  assertBundlerOptions(options);
  const root = context.rootContext ?? process.cwd();
  const key = JSON.stringify([root, options]);
  if (!compilers.has(key)) compilers.set(key, new FileCompiler({ ...options, root, output: { jsx: "keep" } }));
  return compilers.get(key)!;
}

/**
 * With no plugin to say when a file is out of date, the bundler must be told of every file that its types come from.
 */
function compileAlone(context: LoaderContext, source: Buffer): Compiled {
  const { resourcePath: path, resourceQuery = "" } = context;
  const compiler = compilerFor(context);
  const { _compilation: compilation } = context;
  if (compilation === undefined) compiler.refreshFor(path);
  else if (!compilations.get(compiler)?.has(compilation)) {
    compilations.set(compiler, (compilations.get(compiler) ?? new WeakSet()).add(compilation));
    compiler.refresh();
  }
  const compiled = compiler.compile(path + resourceQuery);
  // The lock file stands for the installed packages.
  const lockFile = isSource(path) ? lockFileOf(compiler.settings.root) : undefined;
  for (const each of [...compiler.dependenciesOf(path), lockFile ?? path]) context.addDependency(resolve(each));
  if (compiled instanceof Failure) {
    for (const each of compiler.missingFiles()) context.addMissingDependency(resolve(each));
  } else if (compiled !== undefined) {
    return (
      refuseEdited(source.toString(), path, `List primmap/loader last, or give its rule enforce: "pre"`) ?? compiled
    );
  }
  return compiled;
}

/** Specializes primmap's containers in a bundler that takes webpack's loaders. */
function primmap(this: unknown, source: Uint8Array | string, map?: unknown): void {
  const context = this as LoaderContext;
  const { primmap: compiler, resourcePath, resourceQuery = "", loaders = [] } = context;
  // An import such as `with { type: "text" }` asks for the file as it is.
  const isAsset = context._module?.type?.startsWith("asset") === true;
  const compiled = isAsset
    ? undefined
    : compiler === undefined
      ? compileAlone(context, Buffer.from(source))
      : compiler.compile(resourcePath + resourceQuery);
  if (compiled instanceof Failure) context.callback(new Failure(compiled.message));
  else if (compiled === undefined) context.callback(null, source, map);
  else {
    // esbuild-loader drops the source map that it is handed, but esbuild reads one from a comment.
    const needsComment = loaders.some(({ path }) => /[\\/]esbuild-loader[\\/]/.test(path));
    // Turbopack finds the map of a file by its `file`.
    context.callback(null, needsComment ? withInlineMap(compiled) : compiled.code, {
      ...compiled.map,
      file: resourcePath,
    });
  }
}

// Asks for bytes, so that a file that is left alone keeps its encoding. Only the bundler reads it, so it has no type.
Object.assign(primmap, { raw: true });
primmap.default = primmap;
export = primmap;
