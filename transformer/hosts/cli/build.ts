// `primmap build`: `tsc -p`, or `tsc -b` for a tsconfig with references, with the transform.
import { dirname } from "node:path";
import { useCompiler } from "../../compiler.js";
import { nativeConnection } from "../../native/compiler.js";
import { configPath, nearestConfig } from "../shared/config/tsconfig-path.js";
import { findCompiler } from "../shared/installation/find-compiler.js";
import { projectIn } from "./build-flags.js";
import { buildWithClassic } from "./classic-build.js";
import { buildWithNative } from "./native/build.js";

/** `args` are tsc's. */
export async function build(args: readonly string[]): Promise<number> {
  const project = projectIn(args);
  useCompiler(findCompiler(dirname(project === undefined ? (nearestConfig(".") ?? ".") : configPath(project, "."))));
  const native = nativeConnection();
  return native === undefined ? buildWithClassic(args) : buildWithNative(native, args);
}
