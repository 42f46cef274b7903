// The webpack plugin: primmap's loader, shared definitions, and a check of each module that webpack has kept.
import { resolve } from "node:path";
import { Code } from "../../diagnostics.js";
import type { BundlerOptions } from "../../options.js";
import type { LoaderContext } from "../loader/context.js";
import { DEFINITION_PREFIX, definitions } from "../shared/emit/definitions.js";
import { failure } from "../shared/errors/failure.js";
import { COMPONENT, INSTALLED, SCRIPT } from "../shared/files/paths.js";
import { FileCompiler } from "../shared/per-file/file-compiler.js";
import { externalFailure } from "./externals.js";

interface Hook<Args extends unknown[]> {
  tap(name: string, callback: (...args: Args) => unknown): void;
}

interface Module {
  readonly resourceResolveData?: { readonly path?: string; readonly query?: string };
  readonly loaders: readonly Loader[];
  readonly buildInfo: { primmap?: string };
  /** Set on a module that `externals` keeps out of the bundle. */
  readonly externalType?: string;
  readonly userRequest?: string;
}

interface Loader {
  readonly loader: string;
  readonly options?: { transpileOnly?: boolean; getCustomTransformers?: unknown };
}

interface Compilation {
  readonly fileDependencies: { addAll(paths: Iterable<string>): void };
  readonly errors: Error[];
  readonly hooks: { succeedModule: Hook<[Module]>; finishModules: Hook<[Iterable<Module>]> };
}

interface ModuleHooks {
  readonly needBuild: Hook<[Module]>;
  readonly beforeLoaders: Hook<[Loader[], Module]>;
  readonly loader: Hook<[LoaderContext]>;
  readonly readResource: { for(scheme: string): Hook<[{ resource: string }]> };
}

/** The part of webpack's `Compiler` that is used here. */
export interface Compiler {
  readonly context: string;
  readonly options: { readonly module: { readonly rules: unknown[] } };
  readonly hooks: {
    normalModuleFactory: Hook<[{ hooks: { beforeResolve: Hook<[{ request: string }]> } }]>;
    thisCompilation: Hook<[]>;
    compilation: Hook<[Compilation]>;
    afterCompile: Hook<[Compilation]>;
  };
  readonly webpack: { NormalModule: { getCompilationHooks(compilation: Compilation): ModuleHooks } };
  readonly rspack?: unknown;
}

const LOADER = require.resolve("../loader/loader.js");

/** webpack reads a module with a scheme through a hook, so a definition needs no path on any system. */
const SCHEME = "primmap";

/**
 * ts-loader type-checks the text that it is given, which must therefore be the user's. So it runs first, and our
 * output then takes the place of its own. Loaders run from last to first.
 */
function runAfterTypeCheck(loaders: Loader[]): void {
  const own = loaders.findIndex(({ loader }) => loader === LOADER);
  const checker = loaders.findIndex(({ loader }) => /[\\/]ts-loader[\\/]/.test(loader));
  if (checker === -1 || own < checker) return;
  const { transpileOnly, getCustomTransformers } = loaders[checker].options ?? {};
  if (transpileOnly) return;
  if (getCustomTransformers !== undefined) {
    const message = `primmap/webpack cannot run beside ts-loader's getCustomTransformers. Set ts-loader's transpileOnly, or remove the plugin and add primmap/transformer to those transformers.`;
    throw failure({ code: Code.badOption, message });
  }
  loaders.splice(checker, 0, ...loaders.splice(own, 1));
}

function serveDefinitions({ hooks, webpack }: Compiler): void {
  hooks.normalModuleFactory.tap("primmap", (factory) =>
    factory.hooks.beforeResolve.tap("primmap", (data) => {
      if (data.request.startsWith(DEFINITION_PREFIX)) data.request = `${SCHEME}:${data.request}`;
    }),
  );
  hooks.compilation.tap("primmap", (compilation) =>
    webpack.NormalModule.getCompilationHooks(compilation)
      .readResource.for(SCHEME)
      .tap("primmap", ({ resource }) => definitions.get(resource.slice(SCHEME.length + 1))),
  );
}

function refuseExternalDefinitions(compilation: Compilation): void {
  compilation.hooks.finishModules.tap("primmap", (modules) => {
    for (const { externalType, userRequest: path } of modules) {
      if (externalType === undefined || !path?.startsWith(DEFINITION_PREFIX)) continue;
      compilation.errors.push(
        externalFailure(path, `Leave paths that start with ${DEFINITION_PREFIX} out of externals`),
      );
    }
  });
}

function followTypes({ hooks, webpack }: Compiler, files: FileCompiler): void {
  const digestOf = ({ resourceResolveData: { path, query = "" } = {}, loaders }: Module): string =>
    path && loaders.some(({ loader }) => loader === LOADER) ? files.digest(path.replaceAll("\0", "") + query) : "";
  // Ahead of the `make` hook, in which the entries start to build.
  hooks.thisCompilation.tap("primmap", () => files.refresh());
  hooks.compilation.tap("primmap", (compilation) => {
    const { needBuild, beforeLoaders, loader } = webpack.NormalModule.getCompilationHooks(compilation);
    loader.tap("primmap", (context) => Object.assign(context, { primmap: files }));
    beforeLoaders.tap("primmap", (loaders, module) => digestOf(module) === "" || runAfterTypeCheck(loaders));
    needBuild.tap("primmap", (module) => (module.buildInfo.primmap ?? "") !== digestOf(module) || undefined);
    compilation.hooks.succeedModule.tap("primmap", (module) => {
      const digest = digestOf(module);
      if (digest !== "") module.buildInfo.primmap = digest;
    });
  });
  hooks.afterCompile.tap("primmap", ({ fileDependencies }) =>
    fileDependencies.addAll([...files.watchedFiles()].map((path) => resolve(path))),
  );
}

export function applyPlugin(compiler: Compiler, options: BundlerOptions): void {
  const use = [{ loader: LOADER, options }];
  compiler.options.module.rules.push({ test: [SCRIPT, COMPONENT], exclude: INSTALLED, enforce: "pre", use });
  // rspack lacks the hooks below, so there the loader works alone.
  if (compiler.rspack !== undefined) return;
  serveDefinitions(compiler);
  compiler.hooks.compilation.tap("primmap", refuseExternalDefinitions);
  followTypes(compiler, new FileCompiler({ ...options, root: compiler.context, output: { shareDefinitions: true } }));
}
