import type { BundlerOptions } from "../../options.js";
import { DEFINITION_PATH, externalFailure, PLUGIN_ORDER } from "./externals.js";
import { pluginFor } from "./plugin.js";

interface File {
  readonly path: string;
  readonly with?: { readonly type?: string };
}

interface Loaded {
  readonly contents?: string;
  readonly errors?: readonly { readonly text: string }[];
}

type Load = (file: File) => Promise<Loaded | null | undefined>;

interface Build {
  onLoad(where: unknown, load: Load): void;
  resolve(path: string, options: { kind: string; importer: string }): Promise<{ readonly external: boolean }>;
}

const REMEDY = String.raw`${PLUGIN_ORDER}, or in tsup set noExternal: [/^\/@primmap\//]`;

async function loadChecked(build: Build, load: Load, file: File): ReturnType<Load> {
  // An import such as `with { type: "text" }` asks for the file as it is, and unplugin does not pass that on.
  if (file.with?.type !== undefined) return undefined;
  const loaded = await load(file);
  const [path] = DEFINITION_PATH.exec(loaded?.contents ?? "") ?? [];
  if (path === undefined) return loaded;
  const { external } = await build.resolve(path, { kind: "import-statement", importer: file.path });
  return external ? { ...loaded, errors: [{ text: externalFailure(path, REMEDY).message }] } : loaded;
}

function checkingLoads(build: Build): Build {
  return { ...build, onLoad: (where, load) => build.onLoad(where, (file) => loadChecked(build, load, file)) };
}

/** Specializes primmap's containers in esbuild. */
function primmap(options: BundlerOptions = {}): { name: string; setup(build: unknown): Promise<void> } {
  const { name, setup } = pluginFor<ReturnType<typeof primmap>>("esbuild", options);
  return { name, setup: (build) => setup(checkingLoads(build as Build)) };
}

primmap.default = primmap;
export = primmap;
