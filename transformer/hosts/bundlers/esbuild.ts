import type { BundlerOptions } from "../../options.js";
import { pluginFor } from "./plugin.js";

type Load = (file: { readonly with?: { readonly type?: string } }) => unknown;

interface Build {
  onLoad(where: unknown, load: Load): void;
}

/** An import such as `with { type: "text" }` asks for the file as it is, and unplugin does not pass that on. */
function codeOnly(build: Build): Build {
  return {
    ...build,
    onLoad: (where, load) => build.onLoad(where, (file) => (file.with?.type === undefined ? load(file) : undefined)),
  };
}

/** Specializes primmap's containers in esbuild. */
function primmap(options: BundlerOptions = {}): { name: string; setup(build: unknown): Promise<void> } {
  const { name, setup } = pluginFor<ReturnType<typeof primmap>>("esbuild", options);
  return { name, setup: (build) => setup(codeOnly(build as Build)) };
}

primmap.default = primmap;
export = primmap;
