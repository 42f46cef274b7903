import type { TS } from "../compiler.js";
import { descendants } from "../syntax.js";
import { type Construction, constructionAt } from "./constructions.js";
import { type Use, useAt } from "./uses.js";

/** All that the type checker has to say about one file. Nothing after this step asks it anything. */
export interface Analysis {
  readonly constructions: readonly Construction[];
  readonly uses: readonly Use[];
  readonly diagnostics: readonly TS.Diagnostic[];
}

const analyses = new WeakMap<TS.Program, Map<TS.SourceFile, Analysis>>();

/** `file` must be one of the program's own source files, not a transformed copy. */
export function analyze(program: TS.Program, file: TS.SourceFile): Analysis {
  const known = analyses.get(program) ?? new Map<TS.SourceFile, Analysis>();
  if (!known.has(file)) analyses.set(program, known.set(file, analyzeAnew(program, file)));
  return known.get(file)!;
}

function analyzeAnew(program: TS.Program, file: TS.SourceFile): Analysis {
  const constructions: Construction[] = [];
  const uses: Use[] = [];
  const checker = program.getTypeChecker();
  for (const node of file.isDeclarationFile ? [] : descendants(file)) {
    const construction = constructionAt(checker, node);
    if (construction !== undefined) constructions.push(construction);
    const use = useAt(checker, node);
    if (use !== undefined) uses.push(use);
  }
  const diagnostics = constructions.flatMap((found) => ("diagnostic" in found ? [found.diagnostic] : []));
  return { constructions, uses, diagnostics };
}
