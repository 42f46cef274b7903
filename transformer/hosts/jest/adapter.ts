// The transform in the shape of ts-jest's `astTransformers`.
import { type TS, useCompiler } from "../../compiler.js";
import { createDiagnostic } from "../../diagnostics.js";
import { checkOptions } from "../../options.js";
import { entryOf } from "../shared/config/tsconfig.js";
import { checkedTransformer, throwAny, untypedTransformer } from "../shared/per-program/checked-transformer.js";

interface JestCompiler {
  readonly configSet: { readonly compilerModule: typeof TS };
  /** Unset under `isolatedModules`. ts-jest's public `program` is the first one, and lacks files added since. */
  readonly _languageService?: TS.LanguageService;
}

export const name = "primmap";

/** Nothing depends on it: `primmap/ts-jest` puts the kinds and the runtime's fingerprint in each file's cache key. */
export const version = 1;

export function factory({ configSet, _languageService }: JestCompiler): TS.TransformerFactory<TS.SourceFile> {
  useCompiler(configSet.compilerModule);
  const program = _languageService?.getProgram();
  if (program === undefined) {
    return untypedTransformer(`Set "isolatedModules" to false in the tsconfig that ts-jest uses`);
  }
  const options = entryOf(program.getCompilerOptions());
  throwAny(checkOptions(options).map((problem) => createDiagnostic(problem)));
  return checkedTransformer(program, options, throwAny);
}
