// The flags of `primmap build` on TypeScript 7. They are handed on to tsc, and read here for what they do to a project.
import { spawnSync } from "node:child_process";
import type { Connection } from "../../../native/connection.js";
import { fromNative } from "../../../native/diagnostics.js";
import { diagnosticsFailure } from "../../shared/errors/failure.js";
import { BUILD, type BuildFlags, NEEDS_BUILD, PROJECT, refuseInspection } from "../build-flags.js";
import { usageError } from "../usage.js";

export interface NativeFlags extends BuildFlags {
  /** As given, without `-b` and `-p`. */
  readonly args: readonly string[];
}

/** The API has no parser for the flags of `tsc -b`, where `-d` and `-v` mean something else. */
const ONLY_FOR_SOLUTIONS = /^--?(v|verbose|d|dry|f|force|clean|stopBuildOnErrors|builders)$/i;

/** What tsc prints if `tsc -b` does not take these flags. */
export function refusalOfSolution(connection: Connection, args: readonly string[]): string | undefined {
  if (args.length === 0) return undefined;
  const { status, stdout } = spawnSync(...connection.tsc(["-b", ...args, "--help"]), { encoding: "utf8" });
  return status === 0 ? undefined : stdout;
}

export function parseNativeFlags({ session }: Connection, given: readonly string[]): NativeFlags {
  const rest = given.filter((arg) => !BUILD.test(arg));
  const single = session.parseCommandLine(rest);
  const isSolution = rest.length < given.length || single.errors.some(({ code }) => code === NEEDS_BUILD);
  const isOwn = (index: number): boolean =>
    ONLY_FOR_SOLUTIONS.test(rest[index]) ||
    (ONLY_FOR_SOLUTIONS.test(rest[index - 1] ?? "") && /^(true|false|\d+)$/.test(rest[index]));
  const parsed = isSolution ? session.parseCommandLine(rest.filter((_, index) => !isOwn(index))) : single;
  if (parsed.errors.length > 0) throw diagnosticsFailure(parsed.errors.map(fromNative));
  const { raw = {}, fileNames } = parsed;
  refuseInspection(raw);
  if (!isSolution && fileNames.length > 0) {
    const operand = rest.findLast((arg) => session.parseCommandLine([arg]).fileNames[0] === fileNames[0]);
    throw usageError(`Unexpected argument '${operand ?? fileNames[0]}'`);
  }

  const has = (flag: RegExp): boolean =>
    isSolution && rest.some((arg, at) => flag.test(arg) && rest[at + 1] !== "false");
  // `--outDir null` unsets an option.
  const unset = Object.keys(raw).flatMap((name) => (raw[name] === null ? [[name, undefined]] : []));
  const { project, ...options } = { ...Object.fromEntries(unset), ...parsed.options };
  const solution = { clean: has(/^--?clean$/i), dry: has(/^--?d(ry)?$/i), stopBuildOnErrors: has(/^--?stopBuild/i) };
  const named = [...fileNames, ...(project === undefined ? [] : [project])];
  return {
    projects: named.length > 0 ? named : [undefined],
    options: { ...options, ...solution },
    watchOptions: undefined,
    asSolution: isSolution || undefined,
    args: rest.filter((arg, index) => !PROJECT.test(arg) && !PROJECT.test(rest[index - 1] ?? "")),
  };
}
