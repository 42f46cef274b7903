// `tsc -b` skips a project whose output is newer than its sources, whoever wrote it. So we sign the state that we
// write.
import { type TS, ts } from "../../compiler.js";
import { type Config, isIncremental, stateOf } from "../shared/config/tsconfig.js";
import { RELEASE } from "../shared/installation/release.js";

type Host = Pick<TS.SolutionBuilderHostBase<TS.BuilderProgram>, "readFile" | "writeFile" | "getModifiedTime">;

/** The compiler ignores this member of its state, and drops it when it writes the state itself. */
const SIGNATURE = `{"primmap":${JSON.stringify(RELEASE)},`;

function timeOf(path: string): number {
  return ts.sys.getModifiedTime!(path)?.getTime() ?? 0;
}

/** The project's state and output, unless this release was the last to write them. */
function foreignFiles(config: Config): string[] {
  const { fileNames } = config;
  const state = stateOf(config);
  const isSigned = ts.sys.readFile(state)?.startsWith(SIGNATURE) === true;
  if (isIncremental(config)) return isSigned ? [] : [state];
  // Here `tsc -p` writes output and no state. Before TypeScript 5.6 there is never one.
  const outputs = fileNames.flatMap((name) => ts.getOutputFileNames(config, name, !ts.sys.useCaseSensitiveFileNames));
  return isSigned && outputs.every((path) => timeOf(path) <= timeOf(state)) ? [] : [state, ...outputs];
}

/** Makes a solution builder take for missing what this release did not write. */
export function trustOwnOutputOnly(host: Host, configs: readonly Config[]): void {
  const foreign = new Set(configs.flatMap(foreignFiles));
  const states = new Set(configs.map(stateOf));
  const { readFile, writeFile, getModifiedTime } = host;
  host.readFile = (path, ...rest) => (foreign.has(path) && states.has(path) ? undefined : readFile(path, ...rest));
  host.getModifiedTime = (path) => (foreign.has(path) ? undefined : getModifiedTime(path));
  host.writeFile = (path, text, ...rest) => {
    foreign.delete(path);
    writeFile!(path, states.has(path) ? text.replace(/^{/, SIGNATURE) : text, ...rest);
  };
}
