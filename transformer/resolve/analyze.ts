import { type TS, ts } from "../compiler.js";
import { inferInOrder } from "./chains.js";
import { type Construction, constructionAt } from "./constructions.js";
import { dependentsOf } from "./reach.js";
import { isNamedLikeClass } from "./sites.js";
import { type Use, useAt } from "./uses.js";

/** All that the type checker has to say about one file. Nothing after this step asks it anything. */
export interface Analysis {
  readonly constructions: readonly Construction[];
  readonly uses: readonly Use[];
  readonly diagnostics: readonly TS.Diagnostic[];
}

const NOTHING: Analysis = { constructions: [], uses: [], diagnostics: [] };

/** What the names of the library's phantom members start with. */
const MARK = "__primmap";

/** For each program, the files that can see the library's types, each with its analysis once it has been made. */
const analyses = new WeakMap<TS.Program, Map<TS.SourceFile, Analysis | undefined>>();

/** `file` must be one of the program's own source files, not a transformed copy. */
export function analyze(program: TS.Program, file: TS.SourceFile): Analysis {
  if (file.isDeclarationFile) return NOTHING;
  if (!analyses.has(program)) {
    const library = program
      .getSourceFiles()
      .filter((each) => !program.isSourceFileDefaultLibrary(each) && each.text.includes(MARK));
    analyses.set(program, new Map([...dependentsOf(program, library)].map((each) => [each, undefined])));
    for (const each of library.length > 0 ? program.getSourceFiles() : []) {
      if (!each.isDeclarationFile) inferInOrder(program.getTypeChecker(), each.statements);
    }
  }
  const known = analyses.get(program)!;
  if (!known.has(file)) return NOTHING;
  const analysis = known.get(file) ?? analyzeAnew(program, file);
  known.set(file, analysis);
  return analysis;
}

/** Whether the transform may change a file, or refuse it. */
export function usesLibrary({ constructions, uses }: Analysis): boolean {
  return constructions.length > 0 || uses.length > 0;
}

interface Outline {
  /** The nodes of the kinds that a construction or a use can be, outermost first and then in source order. */
  readonly candidates: readonly TS.Node[];
  /** The statements of each block and the members of each class, in source order. */
  readonly lists: readonly (readonly TS.Node[])[];
}

function outlineOf(file: TS.SourceFile): Outline {
  // This visits every node of a project, so it reads the compiler's exports, which are getters, only once.
  const { forEachChild, SyntaxKind } = ts;
  const { CallExpression, NewExpression, ForOfStatement, ExpressionWithTypeArguments, Identifier } = SyntaxKind;
  const { SpreadElement, Block, ModuleBlock, ClassDeclaration, FirstNode } = SyntaxKind;
  const candidates: TS.Node[] = [];
  const lists: TS.NodeArray<TS.Node>[] = [];
  const pending: TS.Node[] = [file];
  const add = (node: TS.Node): void => {
    const { kind } = node;
    if (kind >= FirstNode) pending.push(node);
    if (
      kind === CallExpression ||
      kind === NewExpression ||
      kind === ForOfStatement ||
      kind === SpreadElement ||
      kind === ExpressionWithTypeArguments ||
      (kind === Identifier && isNamedLikeClass(node as TS.Identifier))
    ) {
      candidates.push(node);
    } else if (kind === Block || kind === ModuleBlock) lists.push((node as TS.Block).statements);
    else if (kind === ClassDeclaration) lists.push((node as TS.ClassDeclaration).members);
  };
  while (pending.length > 0) forEachChild(pending.pop()!, add);
  const inOrder = (a: TS.ReadonlyTextRange, b: TS.ReadonlyTextRange): number => a.pos - b.pos || b.end - a.end;
  return { candidates: candidates.sort(inOrder), lists: lists.sort(inOrder) };
}

function analyzeAnew(program: TS.Program, file: TS.SourceFile): Analysis {
  const constructions: Construction[] = [];
  const uses: Use[] = [];
  const checker = program.getTypeChecker();
  const { candidates, lists } = outlineOf(file);
  for (const list of lists) inferInOrder(checker, list);
  for (const node of candidates) {
    const construction = constructionAt(checker, node);
    if (construction !== undefined) constructions.push(construction);
    const use = useAt(checker, node);
    if (use !== undefined) uses.push(use);
  }
  const diagnostics = constructions.flatMap((found) => ("diagnostic" in found ? [found.diagnostic] : []));
  return { constructions, uses, diagnostics };
}
