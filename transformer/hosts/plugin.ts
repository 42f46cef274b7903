// `primmap/transformer`: the ts-patch plugin in both entry forms, and a factory for hosts that take custom transformers.
import { type TS, ts, useCompiler } from "../compiler.js";
import { Code, createDiagnostic, diagnosticsError } from "../diagnostics.js";
import { checkOptions, type Options } from "../options.js";
import { analyze } from "../resolve/analyze.js";
import { createTransformer } from "../transform.js";
import { enhanceProgram, reusesOutput } from "./program-internals.js";

/** What ts-patch passes last. */
interface Extras {
  readonly ts: typeof TS;
  addDiagnostic?(diagnostic: TS.Diagnostic): unknown;
}

function sourceTransformer(
  program: TS.Program,
  options: Options,
  extras: Extras | undefined,
): TS.TransformerFactory<TS.SourceFile> {
  const report = (diagnostics: readonly TS.Diagnostic[]): void => {
    if (extras?.addDiagnostic !== undefined) for (const diagnostic of diagnostics) extras.addDiagnostic(diagnostic);
    else if (diagnostics.length > 0) throw diagnosticsError(diagnostics);
  };
  const problems = checkOptions(options);
  if (extras !== undefined && reusesOutput(program)) {
    const message = `primmap needs "transformProgram": true in its plugins entry for watch, incremental and -b builds, which would otherwise keep stale output.`;
    problems.push({ code: Code.needsProgramTransform, message });
  }
  report(problems.map((problem) => createDiagnostic(problem)));
  return (context) => {
    const transform = createTransformer(program, options)(context);
    return (file) => {
      report(analyze(program, ts.getOriginalNode(file, ts.isSourceFile)).diagnostics);
      return transform(file);
    };
  };
}

/** A `before` transformer for `program`. It throws on code that cannot be specialized. */
export default function primmap(program: TS.Program, options?: Options): TS.TransformerFactory<TS.SourceFile>;
export default function primmap(program: TS.Program, ...args: unknown[]): unknown {
  // ts-patch passes (host, options, extras) under "transformProgram", and (options, extras) without it.
  const wholeProgram = args.length === 3;
  const [options = {}, extras] = args.slice(wholeProgram ? 1 : 0) as [Options?, Extras?];
  useCompiler(extras?.ts ?? require("typescript"));
  return wholeProgram ? enhanceProgram(program, options) : sourceTransformer(program, options, extras);
}
