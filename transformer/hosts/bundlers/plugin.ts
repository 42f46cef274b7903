// The unplugin behind every bundler entry. It works in the `load` hook, so other plugins transform what it emits.
import type * as Unplugin from "unplugin" with { "resolution-mode": "import" };
import { Code } from "../../diagnostics.js";
import { type BundlerOptions, checkBundlerOptions } from "../../options.js";
import { Failure, failure } from "../shared/failure.js";
import { isSource } from "../shared/workspace/workspace.js";
import { Build, withoutQuery } from "./build.js";
import { DEFINITION_PREFIX, definitions } from "./emit-module.js";
import { DevServer } from "./vite-server.js";
import { codeForLoaders, connectWebpack } from "./webpack-compiler.js";

const { createUnplugin }: typeof Unplugin = require("unplugin");

/** Tells other plugins that a module is not a file. */
const VIRTUAL = "\0";

function isLoadable(id: string): boolean {
  return id.startsWith(VIRTUAL) ? id.startsWith(VIRTUAL + DEFINITION_PREFIX) : isSource(withoutQuery(id));
}

function createPlugin(options: BundlerOptions, { framework }: Unplugin.UnpluginContextMeta): Unplugin.UnpluginOptions {
  const build = new Build(options, framework === "vite" || framework === "esbuild");
  const watched = new Set<string>();
  let server: DevServer | undefined;

  function load(this: Unplugin.UnpluginBuildContext & Unplugin.UnpluginContext, id: string): Unplugin.TransformResult {
    if (!isLoadable(id)) return undefined;
    if (id.startsWith(VIRTUAL)) return definitions.get(id.slice(VIRTUAL.length));
    const loaded = build.load(id);
    server?.served(id);
    if (loaded === undefined) return undefined;
    if (server === undefined && framework !== "webpack") {
      // These bundlers load every file again on each rebuild, so all they need is a reason to start one.
      for (const path of build.watchedFiles()) if (!watched.has(path) && watched.add(path)) this.addWatchFile(path);
    }
    if (!(loaded instanceof Failure)) {
      const native = this.getNativeBuildContext?.();
      const loaders = native?.framework === "webpack" ? native.loaderContext.loaders : [];
      return { code: codeForLoaders(loaded, loaders), map: { ...loaded.map } };
    }
    if (framework !== "esbuild") throw new Failure(loaded.message);
    // An exception would make esbuild forget the files to watch.
    this.error(loaded.message);
    return "";
  }

  // Plugins that compile TypeScript may do so in their own `load`, and the first to answer wins.
  const loadFirst = { order: "pre", handler: load } as never;
  return {
    name: "primmap",
    enforce: "pre",
    buildStart(): void {
      watched.clear();
      build.refresh();
    },
    resolveId: (id) => (id.startsWith(DEFINITION_PREFIX) ? VIRTUAL + id : undefined),
    loadInclude: isLoadable,
    load,
    rollup: { load: loadFirst },
    vite: {
      // Vite bundles workers with a list of plugins of their own.
      config: () => ({ worker: { plugins: () => [unplugin.vite(options)] } }),
      configResolved({ root }: { root: string }): void {
        build.root = root;
      },
      configureServer({ watcher }: Pick<DevServer, "watcher">): void {
        server = new DevServer(build, watcher);
      },
    },
    esbuild: {
      onResolveFilter: new RegExp(`^${DEFINITION_PREFIX}`),
      onLoadFilter: /\.[cm]?[jt]sx?$/,
      config({ absWorkingDir, bundle }): void {
        const message = "primmap/esbuild needs bundle: true. For one output file per source, use primmap build.";
        if (!bundle) throw failure({ code: Code.badOption, message });
        build.root = absWorkingDir ?? build.root;
      },
    },
    webpack: (compiler) => connectWebpack(build, compiler),
  };
}

const unplugin = createUnplugin<BundlerOptions, false>(createPlugin);

/** The plugin in the form that a bundler takes. */
export function pluginFor<Plugin>(bundler: "vite" | "rollup" | "esbuild" | "webpack", options: BundlerOptions): Plugin {
  const problems = checkBundlerOptions(options);
  if (problems.length > 0) throw failure(...problems);
  return unplugin[bundler](options) as Plugin;
}
