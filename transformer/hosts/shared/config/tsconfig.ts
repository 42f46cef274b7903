// Reads tsconfigs with the compiler.
import { type TS, ts } from "../../../compiler.js";
import { nativeConnection } from "../../../native/compiler.js";
import type { Options } from "../../../options.js";
import { diagnosticsFailure } from "../errors/failure.js";
import { type Input, Inputs } from "../files/inputs.js";
import { normalize, realPath } from "../files/paths.js";
import { parseNativeConfig } from "./native-config.js";
import { configPath, isOurEntry } from "./tsconfig-path.js";

/** "The 'files' list is empty" and "No inputs were found". */
const NO_INPUTS = [18002, 18003];

export interface Config extends TS.ParsedCommandLine {
  readonly path: string;
  /** The tsconfig and those that it extends. */
  readonly sources: readonly Input[];
}

/** The compiler's file system, which notes in `inputs` what it is asked. */
export function observedSystem(inputs: Inputs): TS.System {
  const noting =
    <Result>(question: "text" | "target" | "listing", ask: (path: string) => Result) =>
    (path: string): Result => {
      inputs.note(question, path);
      return ask(path);
    };
  return {
    ...ts.sys,
    readFile: noting("text", ts.sys.readFile),
    realpath: noting("target", ts.sys.realpath!),
    getDirectories: noting("listing", ts.sys.getDirectories),
    fileExists: (path) => inputs.note("type", path) === "file",
    directoryExists: (path) => inputs.note("type", path) === "folder",
  };
}

/** Notes the folders in which a new file would join the project, and might declare a global. */
function noteIncluded({ wildcardDirectories = {} }: TS.ParsedCommandLine, excluded: string[], inputs: Inputs): void {
  const seen = new Set(excluded.map(realPath));
  const visit = (folder: string, isDeep: boolean): void => {
    if (seen.has(realPath(folder))) return;
    seen.add(realPath(folder));
    const names = inputs.note("listing", folder).split("\n");
    for (const name of names) if (isDeep && name.endsWith("/")) visit(normalize(folder, name), true);
  };
  const folders = Object.entries(wildcardDirectories).sort(([, a], [, b]) => b - a);
  for (const [folder, flags] of folders) visit(folder, flags === ts.WatchDirectoryFlags.Recursive);
}

/** Reads what it can of a tsconfig. `overrides` are options from a command line. */
export function parseConfig(path: string, overrides?: TS.CompilerOptions, observer?: Inputs): Config {
  const native = nativeConnection();
  if (native !== undefined) return parseNativeConfig(native, path, overrides, observer);
  const fail = (diagnostic: TS.Diagnostic): never => {
    throw diagnosticsFailure([diagnostic]);
  };
  const inputs = new Inputs(observer);
  const excluded: string[] = [];
  const parsed = ts.getParsedCommandLineOfConfigFile(path, overrides, {
    ...observedSystem(inputs),
    onUnRecoverableConfigFileDiagnostic: fail,
    readDirectory(root, extensions, excludes = [], ...rest) {
      excluded.push(...excludes.map((each) => normalize(root, each)));
      return ts.sys.readDirectory(root, extensions, excludes, ...rest);
    },
  })!;
  if (observer !== undefined) noteIncluded(parsed, excluded, observer);
  const sources = inputs.all.filter(([question]) => question === "text");
  return { ...parsed, path, sources, errors: [...ts.getConfigFileParsingDiagnostics(parsed)] };
}

/** Throws unless the file is sound. It may list no inputs. */
export function readConfig(path: string, overrides?: TS.CompilerOptions, observer?: Inputs): Config {
  const config = parseConfig(path, overrides, observer);
  // The errors after the first syntax error mostly follow from it.
  const error = config.errors.find(({ code }) => !NO_INPUTS.includes(code));
  if (error !== undefined) throw diagnosticsFailure([error]);
  return config;
}

/** The options for files that have no tsconfig: those of an editor, which knows every global that it can find. */
export function defaultConfig(folder: string): Config {
  const types = ts.version.startsWith("5.") ? {} : { types: ["*"] };
  const compilerOptions = { strict: true, target: "es2022", lib: ["esnext", "dom"], ...types };
  const path = normalize(folder, "tsconfig.json");
  const parsed = ts.parseJsonConfigFileContent({ compilerOptions, files: [] }, ts.sys, folder, undefined, path);
  return { ...parsed, path, sources: [] };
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

export function isIncremental({ options }: Config): boolean {
  return Boolean(options.incremental || options.composite);
}

/** Where an incremental build of the project keeps its state, whether or not this one is. */
export function stateOf({ options }: Config): string {
  return ts.getTsBuildInfoEmitOutputFilePath({ ...options, incremental: true })!;
}

export function pluginsOf({ plugins }: TS.CompilerOptions): unknown[] {
  return Array.isArray(plugins) ? plugins : [];
}

/** The options in primmap's plugin entry, if there is one. */
export function entryOf(options: TS.CompilerOptions): Options {
  return pluginsOf(options).find(isOurEntry) ?? {};
}
