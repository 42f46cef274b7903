// Prints as tsc does: with colour, the source line and a summary if `pretty`, else a line for each error.
import { type TS, ts } from "../../compiler.js";
import { formatHost } from "../shared/errors/failure.js";
import { errorSummary } from "../shared/per-program/program-internals.js";

interface Reporter {
  readonly error: TS.DiagnosticReporter;
  readonly status: TS.DiagnosticReporter;
  readonly announce: (text: string) => void;
  readonly summary: TS.ReportEmitErrorSummary | undefined;
}

export function reporterFor({ pretty }: TS.CompilerOptions): Reporter {
  const { newLine } = ts.sys;
  const host = formatHost(newLine);
  const isPretty = pretty ?? (process.stdout.isTTY && !process.env.NO_COLOR);
  const write = (text: string): void => void process.stdout.write(text);
  const announce = (text: string): void => write(`${new Date().toLocaleTimeString()} - ${text}${newLine}`);
  return {
    announce,
    error: (found) =>
      write(
        isPretty ? ts.formatDiagnosticsWithColorAndContext([found], host) + newLine : ts.formatDiagnostic(found, host),
      ),
    status: ({ messageText }) => announce(ts.flattenDiagnosticMessageText(messageText, newLine)),
    summary: isPretty ? (count, files) => write(errorSummary(count, files)) : undefined,
  };
}
