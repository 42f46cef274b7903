import { askEach, fileNamesOf, filesWhere, isRemote, type TS, ts } from "../compiler.js";
import type { Options } from "../options.js";
import { inferInOrder } from "./chains.js";
import { type Construction, constructionAt } from "./constructions.js";
import { type RuntimeUses, runtimeUsesIn } from "./runtime-uses.js";
import { isNamedLikeClass } from "./sites.js";
import { type Use, useAt } from "./uses.js";
import { filesThatSee } from "./visibility.js";

/** All that the type checker has to say about one file. Nothing after this step asks it anything. */
export interface Analysis {
  readonly constructions: readonly Construction[];
  readonly uses: readonly Use[];
  readonly diagnostics: readonly TS.Diagnostic[];
  /** Set under the option `standalone`. Its diagnostics are among the others. */
  readonly runtimeUses?: RuntimeUses;
}

const NOTHING: Analysis = { constructions: [], uses: [], diagnostics: [] };

/** What the names of the library's phantom members start with. */
const MARK = "__primmap";

/** In TypeScript, this brings no types with it. */
const REQUIRES_LIBRARY = /\brequire\(\s*["'`]primmap["'`]/;

/**
 * A host that has asked about this many files is taken to want them all, which a remote checker does faster at once.
 */
const MANY = 8;

interface Analyses {
  /** The source files that can see the library's types. */
  readonly seers: readonly TS.SourceFile[];
  /** The names of the program's other files. */
  readonly others: ReadonlySet<string>;
  /** The seers that have yet to be analyzed. */
  readonly open: Set<TS.SourceFile>;
  readonly made: Map<TS.SourceFile, Analysis>;
  readonly standalone: Map<TS.SourceFile, Analysis>;
}

const analyses = new WeakMap<TS.Program, Analyses>();

function analysesOf(program: TS.Program): Analyses {
  if (!analyses.has(program)) {
    const library = filesWhere(program, (_, text) => text.includes(MARK));
    const requiring = filesWhere(
      program,
      (name, text) => !name.includes("/node_modules/") && REQUIRES_LIBRARY.test(text),
    );
    const seers = [...new Set([...filesThatSee(program, library), ...requiring])].filter(
      (each) => !each.isDeclarationFile,
    );
    const others = new Set(fileNamesOf(program));
    for (const { fileName } of seers) others.delete(fileName);
    analyses.set(program, { seers, others, open: new Set(seers), made: new Map(), standalone: new Map() });
    // The stack of a remote checker grows as it needs to.
    for (const each of library.length > 0 && !isRemote(program.getTypeChecker()) ? program.getSourceFiles() : []) {
      if (!each.isDeclarationFile) inferInOrder(program.getTypeChecker(), each.statements);
    }
  }
  return analyses.get(program)!;
}

/** The only files for which `analyze` can find anything. */
export function filesToAnalyze(program: TS.Program): readonly TS.SourceFile[] {
  return analysesOf(program).seers;
}

/** Whether the program has a file of exactly this name, for which `analyze` can find nothing. */
export function seesNoContainer(program: TS.Program, name: string): boolean {
  return analysesOf(program).others.has(name);
}

/** `file` must be one of the program's own source files, not a transformed copy. */
export function analyze(program: TS.Program, file: TS.SourceFile, options: Options): Analysis {
  if (file.isDeclarationFile) return NOTHING;
  const { open, made, standalone } = analysesOf(program);
  if (open.has(file)) {
    const checker = program.getTypeChecker();
    const files = isRemote(checker) && made.size >= MANY ? [...open] : [file];
    for (const [index, analysis] of analyzeAnew(checker, files).entries()) {
      open.delete(files[index]);
      made.set(files[index], analysis);
    }
  }
  const analysis = made.get(file);
  if (analysis === undefined || options.standalone !== true) return analysis ?? NOTHING;
  if (!standalone.has(file)) {
    const runtimeUses = runtimeUsesIn(program, file, analysis.constructions);
    standalone.set(file, {
      ...analysis,
      runtimeUses,
      diagnostics: [...analysis.diagnostics, ...runtimeUses.diagnostics],
    });
  }
  return standalone.get(file)!;
}

/** Whether the transform may change a file, or refuse it. */
export function usesLibrary({ constructions, uses, diagnostics, runtimeUses }: Analysis): boolean {
  return [constructions, uses, diagnostics, runtimeUses?.loads ?? []].some(({ length }) => length > 0);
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

function analyzeAnew(checker: TS.TypeChecker, files: readonly TS.SourceFile[]): Analysis[] {
  const outlines = files.map(outlineOf);
  for (const { lists } of isRemote(checker) ? [] : outlines) for (const list of lists) inferInOrder(checker, list);
  const nodes = outlines.flatMap(({ candidates }) => candidates);
  const answers = askEach(checker, nodes, (node) => [constructionAt(checker, node), useAt(checker, node)] as const);
  let end = 0;
  return outlines.map(({ candidates }) => {
    end += candidates.length;
    const own = answers.slice(end - candidates.length, end);
    const constructions = own.flatMap(([construction]) => construction ?? []);
    const diagnostics = constructions.flatMap((found) => ("diagnostic" in found ? [found.diagnostic] : []));
    return { constructions, uses: own.flatMap(([, use]) => use ?? []), diagnostics };
  });
}
