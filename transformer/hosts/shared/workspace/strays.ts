// A host asks for files one at a time, and each that the tsconfig does not list would cost a program of its own.
import { dirname } from "node:path";
import { isSeenEverywhere } from "../../../analyze/reach.js";
import { ts } from "../../../compiler.js";
import { nearestConfig } from "../config/tsconfig-path.js";
import { normalize, stepsTo, TYPESCRIPT } from "../files/paths.js";

/**
 * The files that are likely to be asked for after `stray`: those under the same top folder of the project, such as
 * `test`, or else those beside it. Files that declare globals are left out, since they could change what types mean.
 */
export function companionsOf(stray: string, root: string, isKnown: (path: string) => boolean): string[] {
  const [top, ...below] = stepsTo(stray, root) ?? [];
  const [folder, pattern] = below.length > 0 ? [normalize(root, top), "**/*"] : [dirname(stray), "*"];
  const config = nearestConfig(dirname(stray));
  const isModule = (path: string): boolean =>
    !isSeenEverywhere(ts.createSourceFile(path, ts.sys.readFile(path) ?? "", ts.ScriptTarget.Latest));
  return ts.sys
    .readDirectory(folder, undefined, undefined, [pattern])
    .filter((path) => TYPESCRIPT.test(path) && !isKnown(path) && nearestConfig(dirname(path)) === config)
    .filter(isModule);
}
