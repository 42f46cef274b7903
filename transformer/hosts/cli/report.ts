import { type TS, ts } from "../../compiler.js";

/** Prints a diagnostic as tsc does: with colour and the source line on a terminal, else on one line. */
export function report(diagnostic: TS.Diagnostic): void {
  const host: TS.FormatDiagnosticsHost = {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => process.cwd(),
    getNewLine: () => ts.sys.newLine,
  };
  const isPretty = process.stdout.isTTY && !process.env.NO_COLOR;
  process.stdout.write(
    isPretty
      ? ts.formatDiagnosticsWithColorAndContext([diagnostic], host) + ts.sys.newLine
      : ts.formatDiagnostic(diagnostic, host),
  );
}
