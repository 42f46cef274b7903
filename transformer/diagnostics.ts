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
  needsRuntime: 95018,
  declaresLibrary: 95019,
  brokenEdit: 95020,
  badKey: 95030,
  noOrder: 95031,
  badField: 95032,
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

/** An error that stops a build. Its message is all there is to show. */
export class Failure extends Error {
  constructor(message: string) {
    super(message);
    this.stack = message;
  }
}

/** A fault of the transform's own, which would have left `file` with wrong output. */
export function brokenEdit(file: TS.SourceFile, why: string, offset?: number): Failure {
  const at = offset === undefined ? undefined : file.getLineAndCharacterOfPosition(offset);
  const place = at === undefined ? file.fileName : `${file.fileName}(${at.line + 1},${at.character + 1})`;
  const remedy = `This is a fault in primmap, so please report it. Setting "inline" to false may avoid it.`;
  const message = `primmap cannot transform this file, because ${why.replace(/\.$/, "")}. ${remedy}`;
  return new Failure(`${place}: error TS${Code.brokenEdit}: ${message}`);
}
