// The projects that a `primmap build` is about.
import { relative } from "node:path";
import { type TS, ts } from "../../compiler.js";
import { type Config, pluginsOf, withReferences } from "../shared/config/tsconfig.js";
import { configPath, isOurEntry } from "../shared/config/tsconfig-path.js";
import { Failure } from "../shared/errors/failure.js";
import { isNative } from "../shared/installation/find-compiler.js";
import type { BuildFlags } from "./build-flags.js";

/** A check writes nothing, not even the state of an incremental build. */
export const CHECK_ONLY: TS.CompilerOptions = { noEmit: true, emitDeclarationOnly: false };

export interface Projects {
  readonly roots: string[];
  /** Those of the roots, and of what is built or checked with them. */
  readonly configs: Config[];
}

function warnOfOtherTransformers(configs: readonly Config[]): void {
  const others = configs.flatMap(({ options }) => pluginsOf(options)).filter((entry) => !isOurEntry(entry));
  const tspc = isNative(ts.version) ? "tspc, on typescript@6," : "tspc";
  for (const name of new Set(others.flatMap((entry) => (entry as { transform?: string } | null)?.transform ?? []))) {
    console.error(`warning: primmap build does not run the transformer "${name}". Build with ${tspc} to run both.`);
  }
}

export function projectsFor({ projects, options, asSolution }: BuildFlags, read: (path: string) => Config): Projects {
  const roots = projects.map((each) => configPath(each, "."));
  const all =
    asSolution === false && !options.noEmit ? roots.map(read) : roots.flatMap((root) => withReferences(root, read));
  const configs = [...new Map(all.map((config) => [config.path, config])).values()];
  warnOfOtherTransformers(configs);
  return { roots, configs };
}

/** For flags that rule out `tsc -b`. `tsc -p` would compile nothing here, and succeed. */
export function refuseMereList(root: Config): void {
  if (compiledIn([root]).length > 0) return;
  throw new Failure(
    `error TS5094: '${relative(".", root.path)}' only lists other projects, and these flags may not be used with '--build'. Name one project with -p, or set the options in the tsconfigs.`,
  );
}

/** Leaves out a tsconfig that only lists others. */
export function compiledIn(configs: readonly Config[]): Config[] {
  return configs.filter(({ fileNames, projectReferences }) => fileNames.length > 0 || !projectReferences);
}
