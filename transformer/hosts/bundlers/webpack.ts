import type { BundlerOptions } from "../../options.js";
import { pluginFor } from "./plugin.js";

/** Specializes primmap's containers in webpack. */
function primmap(options: BundlerOptions = {}): { apply(compiler: unknown): void } {
  return pluginFor("webpack", options);
}

primmap.default = primmap;
export = primmap;
