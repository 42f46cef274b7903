import { type TS, ts } from "../../compiler.js";
import { formatHost } from "../shared/failure.js";

/** Prints a diagnostic as tsc does: with colour and the source line on a terminal, else on one line. */
export function report(diagnostic: TS.Diagnostic): void {
  const host = formatHost(ts.sys.newLine);
  const isPretty = process.stdout.isTTY && !process.env.NO_COLOR;
  process.stdout.write(
    isPretty
      ? ts.formatDiagnosticsWithColorAndContext([diagnostic], host) + ts.sys.newLine
      : ts.formatDiagnostic(diagnostic, host),
  );
}
