import { type TS, ts } from "../../../compiler.js";
import { createTransformer } from "../../../emit/transform.js";
import type { Options } from "../../../options.js";
import { diagnosticsOf, untypedDiagnostics } from "../errors/checks.js";
import { diagnosticsFailure } from "../errors/failure.js";

export type Report = (diagnostics: readonly TS.Diagnostic[]) => void;

export const throwAny: Report = (diagnostics) => {
  if (diagnostics.length > 0) throw diagnosticsFailure(diagnostics);
};

/** The transform, for hosts that learn of errors only while they emit. */
export function checkedTransformer(
  program: TS.Program,
  options: Options,
  report: Report,
): TS.TransformerFactory<TS.SourceFile> {
  return (context) => {
    const transform = createTransformer(program, options)(context);
    return (file) => {
      const original = ts.getOriginalNode(file, ts.isSourceFile);
      report(
        program.getSourceFile(original.fileName) === original
          ? diagnosticsOf(program, original, options)
          : untypedDiagnostics(original, "Turn off transpileOnly and give primmap the program that is being emitted"),
      );
      return transform(file);
    };
  };
}

/** Stands in for the transform in a host that has no types. It throws on code that needs them. */
export function untypedTransformer(remedy: string): TS.TransformerFactory<TS.SourceFile> {
  return () => (file) => {
    throwAny(untypedDiagnostics(ts.getOriginalNode(file, ts.isSourceFile), remedy));
    return file;
  };
}

/** For a program that `transpileModule` made of one file, the stand-in. */
export function transformerIfUntyped(program: TS.Program): TS.TransformerFactory<TS.SourceFile> | undefined {
  const { noResolve, isolatedModules, verbatimModuleSyntax } = program.getCompilerOptions();
  const isAlone = noResolve && (isolatedModules || verbatimModuleSyntax);
  return isAlone ? untypedTransformer("Turn off transpileOnly (ts-node's -T)") : undefined;
}
