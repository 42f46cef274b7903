// Node's module hooks. A file with no container is left to Node's type stripping, or to tsx.
import Module from "node:module";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { Code } from "../../diagnostics.js";
import type { Module as Compiled, Output } from "../shared/emit/emit-module.js";
import { withInlineMap } from "../shared/emit/inline-map.js";
import { refuseEdited } from "../shared/errors/edited.js";
import { Failure, failure } from "../shared/errors/failure.js";
import { isSource, normalize, TYPESCRIPT } from "../shared/files/paths.js";
import { CachedCompiler } from "../shared/per-file/cached-compiler.js";
import { compiledFormat, hasRequireHook, isMocked, onRequire, watching } from "./internals.js";

interface Loaded {
  readonly format?: string;
  readonly source?: string | ArrayBuffer | Uint8Array | null;
}

interface Context {
  readonly importAttributes?: { readonly type?: string };
}

type Load = (url: string, context: Context) => Loaded;

/** What Node 22 added to node:module. */
interface Hooks {
  registerHooks(hooks: { load(url: string, context: Context, next: Load): Loaded }): unknown;
  getSourceMapsSupport(): { readonly enabled: boolean };
  setSourceMapsSupport(enabled: boolean, options: { readonly nodeModules: boolean }): void;
}

const node = Module as unknown as Hooks;

const REMEDY = "Import primmap/register before the other module hook, or keep that hook away from this file";

/** tsx hands on its --tsconfig in this variable, which a child process that runs no tsx inherits too. */
function tsxConfig(): string | undefined {
  const { TSX_TSCONFIG_PATH: path, NODE_OPTIONS = "" } = process.env;
  const hasTsx = hasRequireHook() || /\btsx\b/.test([...process.execArgv, NODE_OPTIONS].join(" "));
  return path && hasTsx ? normalize(path) : undefined;
}

let compiler: CachedCompiler | undefined;

function outputFor(format: string | undefined): Output {
  return {
    jsx: "classic",
    commonJs: format?.startsWith("commonjs") === true,
    onlyStripTypes: !hasRequireHook() && format?.endsWith("typescript") === true,
  };
}

function compile(name: string, format: string | undefined): Compiled | undefined {
  if (compiler?.isBusy || !isSource(name)) return undefined;
  const [path, output] = [normalize(name), outputFor(format)];
  compiler ??= new CachedCompiler(dirname(path), process.argv[1] ?? "", tsxConfig());
  const compiled = watching(
    () => compiler!.compile(path, output),
    () => compiler!.dependenciesOf(path, output),
  );
  if (compiled instanceof Failure) throw compiled;
  return compiled;
}

/** Older versions of Node refuse what a hook on another thread, such as tsx's, returns for CommonJS. */
function loadNext(url: string, context: Context, next: Load): Loaded {
  try {
    return next(url, context);
  } catch (error) {
    const { code, message: cause } = error as NodeJS.ErrnoException;
    if (code !== "ERR_INVALID_RETURN_PROPERTY_VALUE" || !/"source".*(undefined|null)/.test(cause)) throw error;
    const message = `Beside tsx or another loader, primmap/register needs Node 22.22.3, 24.11.1 or later, and this is ${process.versions.node}. Node said: ${cause}`;
    throw failure({ code: Code.unsupportedRuntime, message });
  }
}

/** The text that the hooks before ours gave, unless one of them, such as tsx, is a compiler whose work ours replaces. */
function uncompiledText({ format, source }: Loaded, path: string): string | undefined {
  const isCompiled = (format === "module" || format === "commonjs") && (TYPESCRIPT.test(path) || hasRequireHook());
  if (isCompiled || source === undefined || source === null) return undefined;
  return typeof source === "string" ? source : new TextDecoder().decode(source);
}

function load(url: string, context: Context, next: Load): Loaded {
  const loaded = loadNext(url, context, next);
  if (!url.startsWith("file:") || context.importAttributes?.type !== undefined || isMocked(url)) return loaded;
  const path = fileURLToPath(url);
  const compiled = compile(path, loaded.format);
  if (compiled === undefined) return loaded;
  const text = uncompiledText(loaded, path);
  const refusal = text !== undefined && refuseEdited(text, path, REMEDY);
  if (!refusal) return { ...loaded, source: withInlineMap(compiled), format: compiledFormat(loaded.format) };
  // Another hook's text runs as it is if it constructs no container, as a mock or a wrapper does not.
  if (compiled.constructions.some((spelling) => text.includes(spelling))) throw refusal;
  return loaded;
}

export function registerHooks(): void {
  // Stripped types keep their lines with no flag, so compiled files should too.
  if (!node.getSourceMapsSupport().enabled) node.setSourceMapsSupport(true, { nodeModules: false });
  node.registerHooks({ load });
  onRequire((path, format) => {
    const compiled = hasRequireHook() ? compile(path, format ?? "commonjs") : undefined;
    return compiled && withInlineMap(compiled);
  });
}
