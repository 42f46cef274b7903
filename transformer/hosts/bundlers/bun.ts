import type { BundlerOptions } from "../../options.js";
import { pluginFor } from "./plugin.js";

/** Specializes primmap's containers in `Bun.build`. */
function primmap(options: BundlerOptions = {}): { name: string; setup(build: unknown): Promise<void> } {
  return pluginFor("bun", options);
}

primmap.default = primmap;
export = primmap;
