import type { TS } from "../../../compiler.js";
import type * as Api from "../../../native/api.js";
import { fromNative, toNative } from "../../../native/diagnostics.js";
import type { Specialized } from "./specialized.js";

/** What tsc reports, for a project whose references have not been built, which tsc refuses to check. */
export function compilerDiagnostics({ config, program: { remote, connection } }: Specialized): TS.Diagnostic[] {
  const { declaration, composite } = config.options;
  // As in tsc, each stage runs only if those before it have found nothing.
  const stages = [
    () => remote.getSyntacticDiagnostics(),
    () => [...remote.getProgramDiagnostics(), ...remote.getGlobalDiagnostics()],
    () => remote.getSemanticDiagnostics(),
    () => (declaration || composite ? remote.getDeclarationDiagnostics() : []),
  ];
  let found: readonly Api.Diagnostic[] = [];
  for (const stage of stages) if (found.length === 0) found = stage();
  return connection.sync.sortAndDeduplicateDiagnostics([...config.errors.map(toNative), ...found]).map(fromNative);
}
