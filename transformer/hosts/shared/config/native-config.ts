// Reads tsconfigs with TypeScript 7.
import type { TS } from "../../../compiler.js";
import type { Connection, Observer } from "../../../native/connection.js";
import { fromNative } from "../../../native/diagnostics.js";
import { Inputs } from "../files/inputs.js";
import { normalize, stepsTo } from "../files/paths.js";
import type { Config } from "./tsconfig.js";

const QUESTIONS = {
  readFile: "text",
  fileExists: "type",
  directoryExists: "type",
  realpath: "target",
  getAccessibleEntries: "listing",
} as const;

export function noteRead(inputs: Inputs, ...[read, path]: Parameters<Observer>): void {
  inputs.note(QUESTIONS[read], path);
}

/** Whether a path is, or is in, a folder that is there for output. */
export function isOutput(path: string, { outDir, declarationDir, configFilePath }: TS.CompilerOptions): boolean {
  return [outDir, declarationDir].some(
    (folder) =>
      folder !== undefined &&
      stepsTo(`${path}/_`, folder) !== undefined &&
      stepsTo(configFilePath as string, folder) === undefined,
  );
}

/** The tsconfig that an entry of `extends` names: the first that the compiler reads for it. */
function baseOf(connection: Connection, path: string, entry: unknown): string | undefined {
  const read: string[] = [];
  connection.observing(
    (what, each) => what === "readFile" && !each.endsWith("/package.json") && read.push(each),
    () => connection.session.parseJsonConfigFileContent({ extends: entry, files: [] }, { configFileName: path }),
  );
  return read[0];
}

/** The compiler keeps only the `name` of each plugin, so they are taken from the file that lists them. */
function pluginsIn(connection: Connection, path: string, heirs: readonly string[] = []): unknown {
  const json = connection.session.readConfigFile(path).config as {
    compilerOptions?: { plugins?: unknown };
    extends?: unknown;
  } | null;
  const own = json?.compilerOptions?.plugins;
  if (own !== undefined) return own;
  return [json?.extends ?? []]
    .flat()
    .map((entry) => baseOf(connection, path, entry))
    .map((base) =>
      base === undefined || heirs.includes(base) ? undefined : pluginsIn(connection, base, [...heirs, path]),
    )
    .findLast((plugins) => plugins !== undefined);
}

export function parseNativeConfig(
  connection: Connection,
  path: string,
  overrides: TS.CompilerOptions | undefined,
  observer: Inputs | undefined,
): Config {
  const inputs = new Inputs();
  const parsed = connection.observing(
    (read, each) => (observer !== undefined || read === "readFile") && noteRead(inputs, read, each),
    () => connection.session.parseConfigFile(normalize(path)),
  );
  const plugins = parsed.options.plugins === undefined ? undefined : pluginsIn(connection, normalize(path));
  const options = { ...parsed.options, plugins, ...overrides } as TS.CompilerOptions;
  for (const input of inputs.all) if (input[0] === "text" || !isOutput(input[1], options)) observer?.add(input);
  const sources = inputs.all.filter(([question]) => question === "text");
  return { ...parsed, options, path, sources, errors: parsed.errors.map(fromNative) };
}
