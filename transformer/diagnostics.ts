import { type TS, ts } from "./compiler.js";

/** Each code has a section in docs/diagnostics.md. */
export const Code = {
  typeParameter: 95001,
  anyType: 95002,
  nothingToInfer: 95003,
  twoKinds: 95004,
  undefinedInUnion: 95005,
  listOfReferences: 95006,
  badWidth: 95007,
  otherKinds: 95008,
  unreachableClass: 95009,
  needsProgramTransform: 95010,
  badOption: 95011,
  unsupportedCompiler: 95012,
  noProject: 95013,
  noTypeInformation: 95014,
  unsupportedTarget: 95015,
  unsupportedRuntime: 95016,
  keptOutput: 95017,
  badTuple: 95030,
} as const;

/** Why something cannot be specialized, and what to write instead. */
export interface Problem {
  readonly code: number;
  readonly message: string;
}

export function isProblem(result: unknown): result is Problem {
  return typeof result === "object" && result !== null && "code" in result;
}

/** An error at `node`, or for the whole build. */
export function createDiagnostic({ code, message }: Problem, node?: TS.Node): TS.Diagnostic {
  return {
    category: ts.DiagnosticCategory.Error,
    code,
    messageText: message,
    file: node?.getSourceFile(),
    start: node?.getStart(),
    length: node?.getWidth(),
  };
}
