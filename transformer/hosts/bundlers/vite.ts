import type { BundlerOptions } from "../../options.js";
import { pluginFor } from "./plugin.js";

/** Specializes primmap's containers in Vite and Vitest. */
function primmap(options: BundlerOptions = {}): { name: string } {
  return pluginFor("vite", options);
}

primmap.default = primmap;
export = primmap;
