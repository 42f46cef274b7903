// `primmap/transformer`: the ts-patch plugin in both entry forms, and a factory for hosts that take custom
// transformers.
import { dirname } from "node:path";
import { type TS, useCompiler } from "../../compiler.js";
import { Code, createDiagnostic } from "../../diagnostics.js";
import { checkOptions, type Options } from "../../options.js";
import { nestTransformer } from "../nest/plugin.js";
import { checkCompiler, findClassicCompiler } from "../shared/installation/find-compiler.js";
import {
  checkedTransformer,
  type Report,
  throwAny,
  transformerIfUntyped,
} from "../shared/per-program/checked-transformer.js";
import { enhanceProgram, isEnhanced, refuseProgram, reusesOutput } from "../shared/per-program/program-internals.js";

/** What ts-patch passes last. */
interface Extras {
  readonly ts: typeof TS;
  addDiagnostic?(diagnostic: TS.Diagnostic): unknown;
}

const unchanged: TS.TransformerFactory<TS.SourceFile> = () => (file) => file;

function compilerOf(program: TS.Program): typeof TS {
  const { configFilePath } = program.getCompilerOptions();
  return findClassicCompiler(typeof configFilePath === "string" ? dirname(configFilePath) : ".");
}

function sourceTransformer(
  program: TS.Program,
  options: Options,
  extras: Extras | undefined,
): TS.TransformerFactory<TS.SourceFile> {
  if (isEnhanced(program)) return unchanged;
  const add = extras?.addDiagnostic;
  const report: Report = add === undefined ? throwAny : (diagnostics) => diagnostics.map(add);
  const unsupported = extras === undefined ? [] : checkCompiler(extras.ts.version);
  const problems = [...unsupported, ...checkOptions(options)];
  if (extras !== undefined && reusesOutput(program)) {
    const message = `primmap needs "transformProgram": true in its plugins entry for watch, incremental and -b builds, which would otherwise keep stale output.`;
    problems.push({ code: Code.needsProgramTransform, message });
  }
  report(problems.map((problem) => createDiagnostic(problem)));
  if (unsupported.length > 0) return unchanged;
  return transformerIfUntyped(program) ?? checkedTransformer(program, options, report);
}

/** A `before` transformer for `program`. It throws on code that cannot be specialized. */
function primmap(program: TS.Program, options?: Options): TS.TransformerFactory<TS.SourceFile>;
function primmap(program: TS.Program, ...args: unknown[]): unknown {
  // ts-patch passes (host, options, extras) under "transformProgram", and (options, extras) without it.
  const wholeProgram = args.length === 3;
  const [options = {}, extras] = args.slice(wholeProgram ? 1 : 0) as [Options?, Extras?];
  useCompiler(extras?.ts ?? compilerOf(program));
  if (!wholeProgram) return sourceTransformer(program, options, extras);
  const [unsupported] = checkCompiler(extras!.ts.version);
  return unsupported === undefined ? enhanceProgram(program, options) : refuseProgram(program, unsupported);
}

/** What the Nest CLI calls, for an entry in the `plugins` of nest-cli.json. */
function before(options: Options, program: TS.Program): TS.TransformerFactory<TS.SourceFile> {
  useCompiler(compilerOf(program));
  return isEnhanced(program) ? unchanged : nestTransformer(program, options);
}

// Left out of the types, which would otherwise promise a named import that Node cannot find.
Object.assign(primmap, { before });
primmap.default = primmap;
export = primmap;
