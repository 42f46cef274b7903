// `primmap build`: `tsc -p`, or `tsc -b` for a tsconfig with references, with the transform.
import { dirname } from "node:path";
import { type TS, ts, useCompiler } from "../../compiler.js";
import { findCompiler } from "../shared/find-compiler.js";
import { createBuilder, enhanceProgram, readReferencedSources } from "../shared/program-internals.js";
import { type Config, entryOf, pluginsOf, withReferences } from "../shared/tsconfig.js";
import { configPath, isOurEntry } from "../shared/tsconfig-path.js";
import { report } from "./report.js";

interface Flags {
  readonly project?: string;
  readonly watch?: boolean;
  readonly noEmit?: boolean;
}

/** A check writes nothing, not even the state of an incremental build. */
const CHECK_ONLY: TS.CompilerOptions = { noEmit: true, emitDeclarationOnly: false };

function prepare<Host extends { jsDocParsingMode?: TS.JSDocParsingMode }>(host: Host, noEmit = false): Host {
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  if (noEmit) readReferencedSources(Object.assign(host, { writeFile(): void {} }));
  return host;
}

function reportStatus({ messageText }: TS.Diagnostic): void {
  console.log(`${new Date().toLocaleTimeString()} - ${ts.flattenDiagnosticMessageText(messageText, "\n")}`);
}

function createProgram(config: Config, noEmit: boolean): TS.Program | TS.BuilderProgram {
  const { fileNames: rootNames, projectReferences, errors } = config;
  const options = noEmit ? { ...config.options, ...CHECK_ONLY } : config.options;
  if (options.incremental || options.composite) {
    const host = prepare(ts.createIncrementalCompilerHost(options), noEmit);
    return createBuilder(rootNames, options, host, ts.readBuilderProgram(options, host), errors, projectReferences);
  }
  const host = prepare(ts.createCompilerHost(options), noEmit);
  const settings = { rootNames, options, host, projectReferences, configFileParsingDiagnostics: errors };
  return enhanceProgram(ts.createProgram(settings), entryOf(options));
}

/** Each stage runs only if those before it found nothing, since its errors would mostly follow from theirs. */
function check(program: TS.Program | TS.BuilderProgram): readonly TS.Diagnostic[] {
  const { noEmit, declaration, composite } = program.getCompilerOptions();
  const stages = [
    () => [...program.getConfigFileParsingDiagnostics(), ...program.getSyntacticDiagnostics()],
    () => [...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()],
    () => program.getSemanticDiagnostics(),
    () => (noEmit && (declaration || composite) ? program.getDeclarationDiagnostics() : []),
  ];
  return stages.reduce<readonly TS.Diagnostic[]>((found, stage) => (found.length > 0 ? found : stage()), []);
}

function compile(config: Config, noEmit: boolean): TS.ExitStatus {
  const program = createProgram(config, noEmit);
  const found = check(program);
  const { diagnostics, emitSkipped } = program.emit();
  const errors = ts.sortAndDeduplicateDiagnostics([...found, ...diagnostics]);
  for (const error of errors) report(error);
  if (errors.length === 0) return ts.ExitStatus.Success;
  return ts.ExitStatus[emitSkipped ? "DiagnosticsPresent_OutputsSkipped" : "DiagnosticsPresent_OutputsGenerated"];
}

function watchProject({ path }: Config, noEmit: boolean): TS.ExitStatus {
  const host = ts.createWatchCompilerHost(path, noEmit ? CHECK_ONLY : {}, ts.sys, createBuilder, report, reportStatus);
  ts.createWatchProgram(prepare(host, noEmit));
  return ts.ExitStatus.Success;
}

function buildSolution(path: string, watch: boolean): TS.ExitStatus {
  if (!watch) {
    const host = ts.createSolutionBuilderHost(ts.sys, createBuilder, report, reportStatus);
    return ts.createSolutionBuilder(prepare(host), [path], {}).build();
  }
  const host = ts.createSolutionBuilderWithWatchHost(ts.sys, createBuilder, report, reportStatus, reportStatus);
  ts.createSolutionBuilderWithWatch(prepare(host), [path], {}).build();
  return ts.ExitStatus.Success;
}

function warnOfOtherTransformers(configs: readonly Config[]): void {
  const others = configs.flatMap(({ options }) => pluginsOf(options)).filter((entry) => !isOurEntry(entry));
  for (const name of new Set(others.flatMap((entry) => (entry as { transform?: string } | null)?.transform ?? []))) {
    console.error(`warning: primmap build does not run the transformer "${name}". Build with tspc to run both.`);
  }
}

export function build({ project, watch = false, noEmit = false }: Flags): number {
  const path = configPath(project, ".");
  useCompiler(findCompiler(dirname(path)));
  const configs = withReferences(path);
  warnOfOtherTransformers(configs);
  if (configs.length > 1 && !noEmit) return buildSolution(path, watch);
  const projects = configs.filter(({ fileNames, projectReferences }) => fileNames.length > 0 || !projectReferences);
  return Math.max(0, ...projects.map((config) => (watch ? watchProject : compile)(config, noEmit)));
}
