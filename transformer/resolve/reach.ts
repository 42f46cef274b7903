// Which files' types can depend on which. It reads imports only, so it checks no expression.
import { type TS, ts } from "../compiler.js";
import { descendants } from "../syntax.js";

/** Text that may be an import inside a type, an expression or a JSDoc comment. */
const INNER_IMPORT = /\b(import|require)\s*[(/]|@import\b/;

function specifierOf(node: TS.Node): TS.Node | undefined {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier;
  if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)) {
    return node.moduleReference.expression;
  }
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) return node.argument.literal;
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) return node.arguments[0];
  return undefined;
}

/** Whether a statement declares `global` or a module by name, which files see without importing this one. */
function isAmbientModule(node: TS.Node): node is TS.ModuleDeclaration {
  return (
    ts.isModuleDeclaration(node) &&
    (ts.isStringLiteral(node.name) || (node.flags & ts.NodeFlags.GlobalAugmentation) !== 0)
  );
}

/** Whether other files can see what this one declares without importing it. */
export function isSeenEverywhere(file: TS.SourceFile): boolean {
  return (
    !ts.isExternalModule(file) ||
    file.statements.some((statement) => isAmbientModule(statement) || ts.isNamespaceExportDeclaration(statement))
  );
}

const specifiers = new WeakMap<TS.SourceFile, TS.Node[]>();

function specifiersIn(file: TS.SourceFile): TS.Node[] {
  if (!specifiers.has(file)) {
    const withInner = (node: TS.Node): readonly TS.Node[] =>
      isAmbientModule(node) && node.body !== undefined && ts.isModuleBlock(node.body) ? node.body.statements : [node];
    const nodes = INNER_IMPORT.test(file.text) ? descendants(file) : file.statements.flatMap(withInner);
    specifiers.set(
      file,
      nodes.flatMap((node) => specifierOf(node) ?? []),
    );
  }
  return specifiers.get(file)!;
}

/** The files that each of a program's files imports. */
const graphs = new WeakMap<TS.Program, Map<TS.SourceFile, TS.SourceFile[]>>();

function importsIn(program: TS.Program): Map<TS.SourceFile, TS.SourceFile[]> {
  if (!graphs.has(program)) {
    const checker = program.getTypeChecker();
    const importsOf = (file: TS.SourceFile): TS.SourceFile[] =>
      specifiersIn(file)
        .flatMap((specifier) => checker.getSymbolAtLocation(specifier)?.declarations ?? [])
        .map((declaration) => declaration.getSourceFile());
    const files = program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));
    graphs.set(program, new Map(files.map((file) => [file, importsOf(file)])));
  }
  return graphs.get(program)!;
}

/** JavaScript imports through `require` and JSDoc too, which are not followed. */
function hasUnknownImports(file: TS.SourceFile): boolean {
  return /\.[cm]?jsx?$/.test(file.fileName) && INNER_IMPORT.test(file.text);
}

/** `sources`, and every file whose types can depend on one of them. It may hold more files than do. */
export function dependentsOf(program: TS.Program, sources: readonly TS.SourceFile[]): ReadonlySet<TS.SourceFile> {
  const reached = new Set(sources);
  if (reached.size === 0) return reached;
  const graph = importsIn(program);
  const importers = new Map<TS.SourceFile, TS.SourceFile[]>([...graph.keys()].map((file) => [file, []]));
  for (const [file, imports] of graph) {
    if (hasUnknownImports(file)) reached.add(file);
    for (const imported of imports) importers.get(imported)?.push(file);
  }
  for (const file of reached) {
    if (isSeenEverywhere(file)) return new Set(graph.keys());
    for (const importer of importers.get(file) ?? []) reached.add(importer);
  }
  return reached;
}

/** For each program, the files that all others see. */
const ambient = new WeakMap<TS.Program, TS.SourceFile[]>();

/** `source`, and every file that its types can depend on. It may hold more files than they do. */
export function dependenciesOf(program: TS.Program, source: TS.SourceFile): ReadonlySet<TS.SourceFile> {
  const graph = importsIn(program);
  if (!ambient.has(program)) ambient.set(program, [...graph.keys()].filter(isSeenEverywhere));
  const reached = new Set([source, ...ambient.get(program)!]);
  for (const file of reached) {
    if (hasUnknownImports(file)) return new Set(graph.keys());
    for (const imported of graph.get(file) ?? []) reached.add(imported);
  }
  return reached;
}
