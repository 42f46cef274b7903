// What webpack needs besides the common hooks. It keeps built modules, in memory and on disk, and chains loaders.
import { resolve } from "node:path";
import { Code } from "../../diagnostics.js";
import { failure } from "../shared/failure.js";
import type { Build } from "./build.js";
import type { Module as Emitted } from "./emit-module.js";

interface Hook<Args extends unknown[]> {
  tap(name: string, callback: (...args: Args) => unknown): void;
}

interface Module {
  readonly resource?: string;
  readonly loaders: Loader[];
  readonly buildInfo: { primmap?: string };
}

interface Loader {
  readonly loader: string;
  readonly options?: { plugin?: { name: string }; transpileOnly?: boolean; getCustomTransformers?: unknown };
}

interface Compilation {
  readonly fileDependencies: { addAll(paths: Iterable<string>): void };
  readonly hooks: { succeedModule: Hook<[Module]> };
}

/** The part of webpack's `Compiler` that is used here. */
interface Compiler {
  readonly context: string;
  readonly hooks: { thisCompilation: Hook<[]>; compilation: Hook<[Compilation]>; afterCompile: Hook<[Compilation]> };
  readonly webpack: {
    NormalModule: {
      getCompilationHooks(
        compilation: Compilation,
      ): Record<"needBuild", Hook<[Module]>> & Record<"beforeLoaders", Hook<[Loader[], Module]>>;
    };
  };
}

/**
 * ts-loader type-checks the text that it is given, which must therefore be the user's. So it runs first, and our
 * output then takes the place of its own. Loaders run from last to first.
 */
function runAfterTypeCheck(loaders: Loader[]): void {
  const own = loaders.findIndex(({ options }) => options?.plugin?.name === "primmap");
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

/** esbuild-loader drops the source map that it is handed, but esbuild reads one from a comment. */
export function codeForLoaders({ code, map }: Emitted, loaders: readonly { readonly path: string }[]): string {
  if (!loaders.some(({ path }) => /[\\/]esbuild-loader[\\/]/.test(path))) return code;
  return `${code}//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}\n`;
}

export function connectWebpack(build: Build, compiler: Compiler): void {
  build.root = compiler.context;
  const digestOf = ({ resource }: Module): string => (resource === undefined ? "" : build.digest(resource));
  // Ahead of the `make` hook, in which the entries start to build.
  compiler.hooks.thisCompilation.tap("primmap", () => build.refresh());
  compiler.hooks.compilation.tap("primmap", (compilation) => {
    const { needBuild, beforeLoaders } = compiler.webpack.NormalModule.getCompilationHooks(compilation);
    beforeLoaders.tap("primmap", (loaders, module) => digestOf(module) === "" || runAfterTypeCheck(loaders));
    needBuild.tap("primmap", (module) => (module.buildInfo.primmap ?? "") !== digestOf(module) || undefined);
    compilation.hooks.succeedModule.tap("primmap", (module) => {
      const digest = digestOf(module);
      if (digest !== "") module.buildInfo.primmap = digest;
    });
  });
  compiler.hooks.afterCompile.tap("primmap", ({ fileDependencies }) =>
    fileDependencies.addAll([...build.watchedFiles()].map((path) => resolve(path))),
  );
}
