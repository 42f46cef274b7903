// The unplugin behind the Vite, Rollup, esbuild and Bun entries. It works in the `load` hook, so other plugins
// transform what it emits.
import type * as Unplugin from "unplugin" with { "resolution-mode": "import" };
import { Code } from "../../diagnostics.js";
import type { BundlerOptions } from "../../options.js";
import { DEFINITION_PREFIX, definitions } from "../shared/emit/definitions.js";
import type { Output } from "../shared/emit/emit-module.js";
import { refuseEdited } from "../shared/errors/edited.js";
import { assertBundlerOptions, Failure, failure } from "../shared/errors/failure.js";
import { COMPONENT, isSource, withoutQuery } from "../shared/files/paths.js";
import { FileCompiler } from "../shared/per-file/file-compiler.js";
import { assertBundled, type Bundle, withoutDefinitions } from "./externals.js";
import { DevServer } from "./vite-server.js";

/** It is an ES module. Under a tool such as tsx, `require` can load one on any version of Node. */
function requireUnplugin(): typeof Unplugin {
  try {
    return require("unplugin");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_REQUIRE_ESM") throw error;
    const message = `primmap's plugins for Vite, Rollup and esbuild need require() to load ES modules, as it does in Node 20.19 or a later 20, and in 22.12 or later. This is ${process.versions.node}. Upgrade Node.`;
    throw failure({ code: Code.unsupportedRuntime, message });
  }
}

/** Tells other plugins that a module is not a file. */
const VIRTUAL = "\0";

/** What tsdown leaves of a file when it emits only declarations. */
const EMPTY_MODULE = /^export \{\s*\};?$/;

type Context = Unplugin.UnpluginBuildContext & Unplugin.UnpluginContext;

/** Registers a function that returns `false` for a module that Vitest must not keep on disk. */
type DefineCacheKey = (generator: (module: { id: string }) => false | undefined) => void;

interface VitestContext {
  readonly defineCacheKeyGenerator?: DefineCacheKey;
  /** Its name in Vitest 4. */
  readonly experimental_defineCacheKeyGenerator?: DefineCacheKey;
}

function isLoadable(id: string): boolean {
  if (id.startsWith(VIRTUAL)) return id.startsWith(VIRTUAL + DEFINITION_PREFIX);
  return isSource(withoutQuery(id)) || COMPONENT.test(id);
}

/** With a filter, a native bundler does not call into JavaScript for each import. */
const RESOLVE_ID = { filter: { id: new RegExp(`^${DEFINITION_PREFIX}`) }, handler: (id: string) => VIRTUAL + id };

/** The hooks that keep definitions in the bundle, in Rollup and the tools that take its plugins. */
const BUNDLING: object = {
  // Other plugins add to the option in this hook.
  options: {
    order: "post",
    handler: (given: { external?: unknown }) =>
      given.external ? { ...given, external: withoutDefinitions(given.external) } : undefined,
  },
  resolveId: { ...RESOLVE_ID, order: "pre" },
  generateBundle: (_: unknown, bundle: Bundle) => assertBundled(bundle),
};

function createPlugin(options: BundlerOptions, { framework }: Unplugin.UnpluginContextMeta): Unplugin.UnpluginOptions {
  const output: Output = {
    shareDefinitions: true,
    jsx: framework === "rollup" ? undefined : "keep",
    // Bun reads no source map from a plugin.
    alignLines: framework === "bun",
  };
  const compilerAt = (root = process.cwd(), isOneBuild = false): FileCompiler =>
    new FileCompiler({ ...options, root, output, isOneBuild });
  let files = compilerAt();
  const watched = new Set<string>();
  let server: DevServer | undefined;

  function load(this: Context, id: string): Unplugin.TransformResult {
    if (!isLoadable(id)) return undefined;
    if (id.startsWith(VIRTUAL)) return definitions.get(id.slice(VIRTUAL.length));
    const loaded = files.compile(id);
    server?.served(id);
    if (loaded === undefined) return undefined;
    if (server === undefined) {
      // These bundlers load every file again on each rebuild, so all they need is a reason to start one.
      for (const path of files.watchedFiles()) if (!watched.has(path) && watched.add(path)) this.addWatchFile(path);
    }
    if (!(loaded instanceof Failure)) return { code: loaded.code, map: { ...loaded.map } };
    if (framework !== "esbuild") throw new Failure(loaded.message);
    // An exception would make esbuild forget the files to watch.
    this.error(loaded.message);
    return "";
  }

  /** tsdown makes declarations from the text that was loaded, so beside it we wait for the `transform` hook. */
  let isLate = false;

  function loadEarly(this: Context, id: string): Unplugin.TransformResult {
    return isLate && !id.startsWith(VIRTUAL) ? undefined : load.call(this, id);
  }

  function transformLate(this: Context, text: string, id: string): Unplugin.TransformResult {
    const loaded = isLate && !id.startsWith(VIRTUAL) && !EMPTY_MODULE.test(text) ? load.call(this, id) : undefined;
    const refusal = loaded && refuseEdited(text, withoutQuery(id), "List primmap() first in the plugins");
    if (refusal) throw refusal;
    return loaded;
  }

  /**
   * Vitest caches a module by its own text, but a compiled file also depends on types in others, and its definitions
   * exist only once it has been compiled. A file that comes from the cache is not loaded, so it is noted as served here.
   */
  function configureVitest(context: VitestContext): void {
    const define = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
    define?.(({ id }) => {
      if (!isLoadable(id)) return undefined;
      if (id.startsWith(VIRTUAL)) return false;
      server?.served(id);
      return files.compile(id) === undefined ? undefined : false;
    });
  }

  return {
    name: "primmap",
    enforce: "pre",
    buildStart({ plugins = [] }: { plugins?: readonly { name?: string }[] } = {}): void {
      isLate = plugins.some(({ name }) => name?.startsWith("rolldown-plugin-dts"));
      watched.clear();
      files.refresh();
    },
    resolveId: RESOLVE_ID,
    loadInclude: isLoadable,
    load,
    rollup: {
      ...BUNDLING,
      // Plugins that compile TypeScript may do so in their own `load`, and the first to answer wins.
      load: { order: "pre", handler: loadEarly } as never,
      transform: { order: "pre", handler: transformLate } as never,
    },
    vite: {
      ...BUNDLING,
      // Vite bundles workers with a list of plugins of their own.
      config: () => ({ worker: { plugins: () => [unplugin.vite(options)] } }),
      configResolved({ root, command, build }: { root: string; command: string; build: { watch?: unknown } }): void {
        files = compilerAt(root, command === "build" && !build.watch);
      },
      configureServer({ watcher }: Pick<DevServer, "watcher">): void {
        server = new DevServer(files, watcher);
      },
      // Vite's own type of a plugin lacks this hook.
      ...{ configureVitest },
    },
    esbuild: {
      onResolveFilter: new RegExp(`^${DEFINITION_PREFIX}`),
      onLoadFilter: /\.([cm]?[jt]sx?|vue|svelte)$/,
      config({ absWorkingDir, bundle }): void {
        const message = "primmap/esbuild needs bundle: true. For one output file per source, use primmap build.";
        if (!bundle) throw failure({ code: Code.badOption, message });
        files = compilerAt(absWorkingDir);
      },
    },
  };
}

const unplugin = requireUnplugin().createUnplugin<BundlerOptions, false>(createPlugin);

/** The plugin in the form that a bundler takes. */
export function pluginFor<Plugin>(bundler: "vite" | "rollup" | "esbuild" | "bun", options: BundlerOptions): Plugin {
  assertBundlerOptions(options);
  return unplugin[bundler](options) as Plugin;
}
