// Where a tsconfig is, and which of its plugin entries is ours. None of this needs a compiler.
import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { Code } from "../../../diagnostics.js";
import { failure } from "../errors/failure.js";
import { findUp } from "../files/find-up.js";
import { normalize } from "../files/paths.js";

export const TRANSFORMER = "primmap/transformer";

export function nearestConfig(folder: string, exists?: (path: string) => boolean): string | undefined {
  const path = findUp(folder, ["tsconfig.json"], exists);
  return path && normalize(path);
}

/** The tsconfig that `given` names, as a file or a folder; else the nearest one to `folder`. */
export function configPath(given: string | undefined, folder: string): string {
  if (given === undefined) {
    const nearest = nearestConfig(folder);
    if (nearest !== undefined) return nearest;
    const message = `primmap found no tsconfig.json in '${resolve(folder)}' or above it. Create one with: npx primmap init`;
    throw failure({ code: Code.noProject, message });
  }
  const named = normalize(folder, given);
  const path = statSync(named, { throwIfNoEntry: false })?.isDirectory() ? normalize(named, "tsconfig.json") : named;
  if (existsSync(path)) return path;
  throw failure({ code: Code.noProject, message: `primmap cannot find the tsconfig '${path}'. Check the path.` });
}

export function isOurEntry(entry: unknown): entry is object {
  return (entry as { transform?: unknown } | null)?.transform === TRANSFORMER;
}
