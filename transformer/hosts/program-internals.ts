// Everything that leans on the compiler's internals. The toolchain tests run it on each supported version.
import { createHash } from "node:crypto";
import { FINGERPRINT } from "../../runtime/core/fingerprint.js";
import type { TS } from "../compiler.js";
import { shapeFor } from "../containers.js";
import { createDiagnostic } from "../diagnostics.js";
import { checkOptions, type Options } from "../options.js";
import { type Analysis, analyze } from "../resolve/analyze.js";
import { createTransformer } from "../transform.js";

interface InternalProgram extends TS.Program {
  /** What incremental and watch builds call instead of `getSemanticDiagnostics`. */
  getBindAndCheckDiagnostics(file: TS.SourceFile, token?: TS.CancellationToken): readonly TS.Diagnostic[];
}

interface InternalSourceFile extends TS.SourceFile {
  /** A hash of the text, which incremental and watch builds compare to find what to check and emit again. */
  version?: string;
}

const VERSION_SUFFIX = "+primmap.";

/** Whether the build keeps output from an earlier run. */
export function reusesOutput(program: TS.Program): boolean {
  const { incremental, composite, watch, tscBuild } = program.getCompilerOptions();
  return Boolean(incremental || composite || watch || tscBuild);
}

function summarize({ constructions, uses }: Analysis): unknown[] {
  return [...constructions, ...uses].map((found) => [
    found.site.pos,
    "specialization" in found
      ? shapeFor(found.specialization).label
      : "diagnostic" in found && found.diagnostic.messageText,
  ]);
}

/** Makes each file's version depend on its kinds, which a change to another file can alter. */
function stampVersions(program: TS.Program, options: Options): void {
  for (const file of program.getSourceFiles() as readonly InternalSourceFile[]) {
    if (file.version === undefined || file.isDeclarationFile) continue;
    const [textVersion] = file.version.split(VERSION_SUFFIX);
    const summary = summarize(analyze(program, file));
    const inputs = JSON.stringify([FINGERPRINT, options.inline, summary]);
    const suffix =
      summary.length === 0 ? "" : VERSION_SUFFIX + createHash("sha256").update(inputs).digest("hex").slice(0, 16);
    file.version = textVersion + suffix;
  }
}

/** Changes `program` so that it emits with the transform and reports its diagnostics, in every kind of build. */
export function enhanceProgram(program: TS.Program, options: Options): TS.Program {
  const internal = program as InternalProgram;
  const { emit, getSemanticDiagnostics, getBindAndCheckDiagnostics, getOptionsDiagnostics } = internal;
  const own = (file: TS.SourceFile | undefined): TS.Diagnostic[] =>
    (file === undefined ? program.getSourceFiles() : [file]).flatMap((each) => analyze(program, each).diagnostics);

  internal.emit = (file, writeFile, token, onlyDeclarations, transformers, ...rest) => {
    const before = [createTransformer(program, options), ...(transformers?.before ?? [])];
    return emit(file, writeFile, token, onlyDeclarations, { ...transformers, before }, ...rest);
  };
  internal.getSemanticDiagnostics = (file, ...rest) => [...getSemanticDiagnostics(file, ...rest), ...own(file)];
  internal.getBindAndCheckDiagnostics = (file, ...rest) => [...getBindAndCheckDiagnostics(file, ...rest), ...own(file)];
  internal.getOptionsDiagnostics = (...args) => [
    ...getOptionsDiagnostics(...args),
    ...checkOptions(options).map((problem) => createDiagnostic(problem)),
  ];
  stampVersions(program, options);
  return program;
}
