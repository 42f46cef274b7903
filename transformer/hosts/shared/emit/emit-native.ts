// One file's module, from TypeScript 7.

import { analyze, filesToAnalyze, usesLibrary } from "../../../analyze/analyze.js";
import type { TS } from "../../../compiler.js";
import { planFile } from "../../../emit/plan.js";
import { type Changes, emitChanged, type Outputs } from "../../../native/emit.js";
import type { NativeProgram } from "../../../native/program.js";
import type { Options } from "../../../options.js";
import { placeForImports } from "../../../syntax.js";
import { isSource } from "../files/paths.js";
import { moduleFormChanges } from "./common-js.js";
import { sharing } from "./definitions.js";
import type { Emitted, Output } from "./emit-module.js";

/** A program serves one host, with one choice of options. */
const emitted = new WeakMap<NativeProgram, Map<TS.SourceFile, Outputs>>();

function changesTo(program: TS.Program, file: TS.SourceFile, options: Options, output: Output): Changes {
  const imports: string[] = [];
  const plan = planFile(file, analyze(program, file, options), sharing(program, file, options, output, imports));
  const first = file.statements[placeForImports(file)];
  const forms = output.commonJs ? moduleFormChanges(file) : { edits: [], appendices: [] };
  return {
    edits: [...forms.edits, ...plan.edits, { node: first, parts: [...imports, first] }],
    imports: plan.imports,
    appendices: [...forms.appendices, ...plan.appendices],
  };
}

export function emitNative(program: NativeProgram, file: TS.SourceFile, options: Options, output: Output): Emitted {
  const known = emitted.get(program) ?? new Map<TS.SourceFile, Outputs>();
  emitted.set(program, known);
  if (!known.has(file)) {
    const { asClassic } = program;
    const isAhead = (each: TS.SourceFile): boolean =>
      !known.has(each) &&
      isSource(each.fileName) &&
      usesLibrary(analyze(asClassic, each, options)) &&
      program.getSyntacticDiagnostics(each).length === 0;
    // A host that asks for a second file gets the rest at once, which costs about as much as a few alone.
    const files = new Set([file, ...(known.size === 0 ? [] : filesToAnalyze(asClassic).filter(isAhead))]);
    const changes = new Map([...files].map((each) => [each, changesTo(asClassic, each, options, output)]));
    for (const [each, outputs] of emitChanged(program, changes)) known.set(each, outputs);
  }
  const [[, code], [, map]] = known.get(file)!;
  return { code, map };
}
