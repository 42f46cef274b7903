// The flags of `primmap build`, which are tsc's, read by the compiler's own parsers.
import { type TS, ts } from "../../compiler.js";
import { diagnosticsFailure } from "../shared/errors/failure.js";
import { parseBuildCommand, withAbsolutePaths } from "../shared/per-program/program-internals.js";
import { usageError } from "./usage.js";

export interface BuildFlags {
  /** As given. Nothing stands for the nearest tsconfig. */
  readonly projects: readonly (string | undefined)[];
  readonly options: TS.CompilerOptions & TS.BuildOptions;
  readonly watchOptions: TS.WatchOptions | undefined;
  /** Whether the flags ask for `tsc -b`, rule it out, or leave it to the tsconfig. */
  readonly asSolution: boolean | undefined;
}

export const BUILD = /^--?b(uild)?$/i;
export const PROJECT = /^--?p(roject)?$/i;

/** "Compiler option '…' may only be used with '--build'". */
export const NEEDS_BUILD = 5093;

/** These belong to tsc's own command, and have no effect on a program. */
const ONLY_FOR_TSC = [
  ...["all", "version", "init", "showConfig", "ignoreConfig", "listFilesOnly", "locale"],
  ...["diagnostics", "extendedDiagnostics", "generateTrace", "generateCpuProfile"],
];

/** The value of `-p`, which says where the compiler that reads the other flags is. */
export function projectIn(args: readonly string[]): string | undefined {
  return args.find((_, index) => PROJECT.test(args[index - 1] ?? ""));
}

export function refuseInspection(options: Readonly<Record<string, unknown>>): void {
  const refused = ONLY_FOR_TSC.find((name) => options[name]);
  if (refused !== undefined) throw usageError(`--${refused} is only for tsc itself`);
}

export function parseBuildFlags(args: readonly string[]): BuildFlags {
  const rest = args.filter((arg) => !BUILD.test(arg));
  const single = ts.parseCommandLine(rest, ts.sys.readFile);
  const solution = parseBuildCommand(rest.filter((arg) => !PROJECT.test(arg)));
  const isSolution = rest.length < args.length || single.errors.some(({ code }) => code === NEEDS_BUILD);
  const { errors, watchOptions } = isSolution ? solution : single;
  if (errors.length > 0) throw diagnosticsFailure(errors);

  const options = withAbsolutePaths(isSolution ? solution.buildOptions : single.options) as BuildFlags["options"];
  refuseInspection(options);
  if (isSolution) {
    const projects = solution.projects.map((path) => (path === "." ? undefined : path));
    return { projects, options, watchOptions, asSolution: true };
  }
  if (single.fileNames.length > 0) throw usageError(`Unexpected argument '${single.fileNames[0]}'`);
  return {
    projects: [options.project],
    options,
    watchOptions,
    asSolution: solution.errors.length > 0 ? false : undefined,
  };
}
