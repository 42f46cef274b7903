// Reads tsconfigs with the compiler.
import { type TS, ts } from "../../compiler.js";
import type { Options } from "../../options.js";
import { diagnosticsFailure } from "./failure.js";
import { configPath, isOurEntry } from "./tsconfig-path.js";

/** "The 'files' list is empty" and "No inputs were found". */
const NO_INPUTS = [18002, 18003];

export interface Config extends TS.ParsedCommandLine {
  readonly path: string;
  /** The tsconfig and those that it extends. */
  readonly sources: readonly string[];
}

/** Throws unless the file is sound. It may list no inputs. */
export function readConfig(path: string): Config {
  const fail = (diagnostic: TS.Diagnostic): never => {
    throw diagnosticsFailure([diagnostic]);
  };
  const sources: string[] = [];
  const readFile = (name: string): string | undefined => {
    sources.push(name);
    return ts.sys.readFile(name);
  };
  const host = { ...ts.sys, readFile, onUnRecoverableConfigFileDiagnostic: fail };
  const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, host)!;
  // The errors after the first syntax error mostly follow from it.
  const error = ts.getConfigFileParsingDiagnostics(parsed).find(({ code }) => !NO_INPUTS.includes(code));
  return error === undefined ? { ...parsed, path, sources } : fail(error);
}

/** A tsconfig, then every one that it references, however indirectly. */
export function withReferences(path: string, read: (path: string) => Config = readConfig): Config[] {
  const paths = new Set([path]);
  const configs: Config[] = [];
  for (const each of paths) {
    const config = read(each);
    configs.push(config);
    for (const reference of config.projectReferences ?? []) paths.add(configPath(reference.path, "."));
  }
  return configs;
}

export function pluginsOf({ plugins }: TS.CompilerOptions): unknown[] {
  return Array.isArray(plugins) ? plugins : [];
}

/** The options in primmap's plugin entry, if there is one. */
export function entryOf(options: TS.CompilerOptions): Options {
  return pluginsOf(options).find(isOurEntry) ?? {};
}
