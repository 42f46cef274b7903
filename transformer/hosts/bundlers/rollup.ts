import type { BundlerOptions } from "../../options.js";
import { pluginFor } from "./plugin.js";

/** Specializes primmap's containers in Rollup. */
function primmap(options: BundlerOptions = {}): { name: string } {
  return pluginFor("rollup", options);
}

primmap.default = primmap;
export = primmap;
