// Everything that leans on the compiler's internals. The toolchain tests run it on each supported version.

import { type TS, ts } from "../../../compiler.js";
import { createDiagnostic, type Problem } from "../../../diagnostics.js";
import { createTransformer } from "../../../emit/transform.js";
import { checkOptions, type Options } from "../../../options.js";
import { entryOf } from "../config/tsconfig.js";
import { diagnosticsOf } from "../errors/checks.js";
import { normalize } from "../files/paths.js";
import { transformerIfUntyped } from "./checked-transformer.js";
import { digestOf } from "./digest.js";

interface InternalProgram extends TS.Program {
  /** What incremental and watch builds call instead of `getSemanticDiagnostics`. */
  getBindAndCheckDiagnostics(file: TS.SourceFile, token?: TS.CancellationToken): readonly TS.Diagnostic[];
  /** What a builder calls once it has emitted files, to write its state. */
  emitBuildInfo(): TS.EmitResult;
  /** Set by the builder that owns the program. */
  getBuildInfo?: unknown;
}

interface InternalSourceFile extends TS.SourceFile {
  /** A hash of the text, which incremental and watch builds compare to find what to check and emit again. */
  version?: string;
  /** Set in a language service, which gives `version` a meaning of its own and keeps no output. */
  scriptSnapshot?: unknown;
}

/** The parts of the tsc command that the compiler exports but, in some version, does not declare. */
interface Command {
  parseBuildCommand(args: readonly string[]): TS.ParsedBuildCommand;
  convertToOptionsWithAbsolutePaths(options: object, absolute: (path: string) => string): TS.CompilerOptions;
  getErrorSummaryText(count: number, files: readonly unknown[], newLine: string, host: TS.System): string;
  emitFilesAndReportErrorsAndGetExitStatus(
    program: TS.Program | TS.BuilderProgram,
    report: TS.DiagnosticReporter,
    write: (line: string) => void,
    summary: TS.ReportEmitErrorSummary | undefined,
  ): TS.ExitStatus;
}

const command = (): Command => ts as unknown as Command;

export const parseBuildCommand: Command["parseBuildCommand"] = (args) => command().parseBuildCommand(args);

export function withAbsolutePaths(options: object): TS.CompilerOptions {
  return command().convertToOptionsWithAbsolutePaths(options, normalize);
}

export function errorSummary(count: number, files: readonly unknown[]): string {
  return command().getErrorSummaryText(count, files, ts.sys.newLine, ts.sys);
}

export function emitAndReport(
  program: TS.Program | TS.BuilderProgram,
  report: TS.DiagnosticReporter,
  summary: TS.ReportEmitErrorSummary | undefined,
): TS.ExitStatus {
  return command().emitFilesAndReportErrorsAndGetExitStatus(program, report, console.log, summary);
}

const VERSION_SUFFIX = "+primmap.";

/** Whether the build keeps output from an earlier run. */
export function reusesOutput(program: TS.Program): boolean {
  const { incremental, composite, watch, tscBuild } = program.getCompilerOptions();
  // TypeScript 5.4 leaves no trace of `-b` in the options.
  const isBuildCommand =
    /[\\/]tsp?c(\.js)?$/.test(process.argv[1] ?? "") && /^--?b(uild)?$/i.test(process.argv[2] ?? "");
  return Boolean(incremental || composite || watch || tscBuild || isBuildCommand);
}

/** Makes each file's version depend on its kinds, which a change to another file can alter. */
function stampVersions(program: TS.Program, options: Options): void {
  for (const file of program.getSourceFiles() as readonly InternalSourceFile[]) {
    if (file.version === undefined || file.scriptSnapshot !== undefined || file.isDeclarationFile) continue;
    const [textVersion] = file.version.split(VERSION_SUFFIX);
    const digest = digestOf(program, file, options);
    file.version = digest === "" ? textVersion : textVersion + VERSION_SUFFIX + digest;
  }
}

/** Makes `program` report an error that belongs to no file. */
export function refuseProgram(program: TS.Program, problem: Problem): TS.Program {
  const { getOptionsDiagnostics } = program;
  program.getOptionsDiagnostics = (...args) => [...getOptionsDiagnostics(...args), createDiagnostic(problem)];
  return program;
}

const enhanced = new WeakSet<TS.Program>();

/** After `ts-patch install`, a program can come to a host with the transform in it already. */
export function isEnhanced(program: TS.Program): boolean {
  return enhanced.has(program);
}

/** Changes `program` so that it emits with the transform and reports its diagnostics, in every kind of build. */
export function enhanceProgram(program: TS.Program, options: Options): TS.Program {
  if (isEnhanced(program)) return program;
  enhanced.add(program);
  const internal = program as InternalProgram;
  const { emit, getSemanticDiagnostics, getBindAndCheckDiagnostics } = internal;
  const own = (file: TS.SourceFile | undefined): TS.Diagnostic[] =>
    (file === undefined ? program.getSourceFiles() : [file]).flatMap((each) => diagnosticsOf(program, each, options));

  const transformer = transformerIfUntyped(program) ?? createTransformer(program, options);
  internal.emit = (file, writeFile, token, onlyDeclarations, transformers, ...rest) => {
    const before = [transformer, ...(transformers?.before ?? [])];
    return emit(file, writeFile, token, onlyDeclarations, { ...transformers, before }, ...rest);
  };
  internal.getSemanticDiagnostics = (file, ...rest) => [...getSemanticDiagnostics(file, ...rest), ...own(file)];
  internal.getBindAndCheckDiagnostics = (file, ...rest) => [...getBindAndCheckDiagnostics(file, ...rest), ...own(file)];
  for (const problem of checkOptions(options)) refuseProgram(program, problem);
  stampVersions(program, options);
  return program;
}

/** The compiler's own way to make a builder, with the program enhanced before the builder reads its versions. */
export const createBuilder: TS.CreateProgram<TS.EmitAndSemanticDiagnosticsBuilderProgram> = (
  rootNames = [],
  options = {},
  host,
  previous,
  configFileParsingDiagnostics,
  projectReferences,
) => {
  const oldProgram = (previous as { getProgramOrUndefined?(): TS.Program } | undefined)?.getProgramOrUndefined?.();
  const settings = { rootNames, options, host, oldProgram, configFileParsingDiagnostics, projectReferences };
  const program = enhanceProgram(ts.createProgram(settings), entryOf(options));
  return ts.createEmitAndSemanticDiagnosticsBuilderProgram(program, host!, previous, configFileParsingDiagnostics);
};

/** Makes programs read a referenced project's sources, so that it need not have been built. */
export function readReferencedSources(host: object): void {
  Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });
}

/** For output that is never written: `chart.ts` and `chart.tsx` may both have it, and so may a JavaScript file. */
export const ALLOW_ANY_OUTPUT_PATH: TS.CompilerOptions = { suppressOutputPathCheck: true };

export function hasBuilder(program: TS.Program): boolean {
  return (program as InternalProgram).getBuildInfo !== undefined;
}

/**
 * Calls `end` when a builder has emitted the files that it chose, in place of saving the builder's state. It can emit
 * others with the same transformers, and returns errors, which the builder reports and does not keep.
 */
export function onBuilderEnd(
  program: TS.Program,
  end: (emit: (file: TS.SourceFile) => void) => readonly TS.Diagnostic[],
): void {
  const { emit } = program;
  let last: Parameters<typeof emit> | undefined;
  program.emit = (...args) => {
    last = args;
    return emit(...args);
  };
  (program as InternalProgram).emitBuildInfo = () => {
    const transformers = last?.[4];
    const diagnostics = transformers ? end((file) => emit(file, undefined, undefined, false, transformers)) : [];
    return { emitSkipped: false, diagnostics };
  };
}
