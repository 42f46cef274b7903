import { type TS, ts } from "../../../compiler.js";
import { Failure, type Problem } from "../../../diagnostics.js";
import { type BundlerOptions, checkBundlerOptions } from "../../../options.js";

export { Failure };

/** Words problems as the compiler would, with no need of one. */
export function failure(...problems: readonly Problem[]): Failure {
  return new Failure(problems.map(({ code, message }) => `error TS${code}: ${message}`).join("\n"));
}

export function assertBundlerOptions(options: unknown): asserts options is BundlerOptions {
  const problems = checkBundlerOptions(options);
  if (problems.length > 0) throw failure(...problems);
}

export function formatHost(newLine: string): TS.FormatDiagnosticsHost {
  return { getCanonicalFileName: (name) => name, getCurrentDirectory: () => process.cwd(), getNewLine: () => newLine };
}

/** For hosts that have no way to report a diagnostic but an exception. */
export function diagnosticsFailure(diagnostics: readonly TS.Diagnostic[]): Failure {
  return new Failure(ts.formatDiagnostics(diagnostics, formatHost("\n")).trimEnd());
}
