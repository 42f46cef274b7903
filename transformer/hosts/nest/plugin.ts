// The transform as a compiler plugin of nest-cli.json.
import { rmSync } from "node:fs";
import { type TS, ts } from "../../compiler.js";
import { Code, createDiagnostic } from "../../diagnostics.js";
import { createTransformer } from "../../emit/transform.js";
import { checkOptions, type Options } from "../../options.js";
import { entryOf } from "../shared/config/tsconfig.js";
import { diagnosticsOf } from "../shared/errors/checks.js";
import { failure } from "../shared/errors/failure.js";
import { checkedTransformer, throwAny, transformerIfUntyped } from "../shared/per-program/checked-transformer.js";
import { digestOf } from "../shared/per-program/digest.js";
import { hasBuilder, onBuilderEnd } from "../shared/per-program/program-internals.js";

/** For each tsconfig, the digest of each file as this process last emitted it. */
const emitted = new Map<unknown, Map<string, string>>();

/**
 * A builder that finds nothing changed emits nothing, and gives no plugin a turn. The state that it read is never
 * ours, so that output lacks the transform.
 */
function refuseKeptOutput(state: string): void {
  const message = `Nest kept the output of a build that did not run primmap. '${state}' is now removed: build again, and set "deleteOutDir" in nest-cli.json.`;
  throw failure({ code: Code.keptOutput, message });
}

/** Nest has made its builder by now, which would emit only the files whose text or declarations have changed. */
function builderTransformer(program: TS.Program, options: Options): TS.TransformerFactory<TS.SourceFile> {
  const compilerOptions = program.getCompilerOptions();
  const isFirstPass = !emitted.has(compilerOptions.configFilePath);
  const digests = emitted.get(compilerOptions.configFilePath) ?? new Map<string, string>();
  emitted.set(compilerOptions.configFilePath, digests);
  const files = program.getSourceFiles().filter((file) => !file.isDeclarationFile);
  const digest = (file: TS.SourceFile): string => digestOf(program, file, options);

  let hasEnded = false;
  onBuilderEnd(program, (emit) => {
    hasEnded = true;
    for (const file of files) if (digests.get(file.fileName) !== digest(file)) emit(file);
    return files.flatMap((file) => diagnosticsOf(program, file, options));
  });
  const state = ts.getTsBuildInfoEmitOutputFilePath(compilerOptions);
  if (isFirstPass && state !== undefined && ts.sys.fileExists(state)) {
    rmSync(state);
    queueMicrotask(() => hasEnded || refuseKeptOutput(state));
  }

  return (context) => {
    const transform = createTransformer(program, options)(context);
    return (file) => {
      const original = ts.getOriginalNode(file, ts.isSourceFile);
      digests.set(original.fileName, digest(original));
      return transform(file);
    };
  };
}

/** `given`, the options in nest-cli.json, outrank those of the tsconfig's plugin entry. */
export function nestTransformer(program: TS.Program, given: Options): TS.TransformerFactory<TS.SourceFile> {
  const options = { ...entryOf(program.getCompilerOptions()), ...given };
  throwAny(checkOptions(options).map((problem) => createDiagnostic(problem)));
  if (hasBuilder(program)) return builderTransformer(program, options);
  return transformerIfUntyped(program) ?? checkedTransformer(program, options, throwAny);
}
