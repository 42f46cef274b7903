import type { BundlerOptions } from "../../options.js";
import { assertBundlerOptions } from "../shared/errors/failure.js";
import { applyPlugin, type Compiler } from "./webpack-plugin.js";

/** Specializes primmap's containers in webpack and rspack. */
function primmap(options: BundlerOptions = {}): { apply(compiler: unknown): void } {
  assertBundlerOptions(options);
  return { apply: (compiler) => applyPlugin(compiler as Compiler, options) };
}

primmap.default = primmap;
export = primmap;
