// Which files' types can depend on which. It reads imports only, so it checks no expression.
import { askEach, filesWhere, isRemoteProgram, type TS, ts } from "../compiler.js";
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
  return ts.isModuleDeclaration(node) && (ts.isStringLiteral(node.name) || node.name.text === "global");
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

export interface Import {
  readonly importer: TS.SourceFile;
  readonly specifier: TS.Node;
  readonly imported: TS.SourceFile;
}

/** A program's imports, as far as they have been looked up. */
class Graph {
  private readonly imports = new Map<TS.SourceFile, Import[]>();
  private readonly takers = new Map<TS.SourceFile, Import[]>();
  private everything: TS.SourceFile[] | undefined;
  private ambient: TS.SourceFile[] | undefined;

  constructor(private readonly program: TS.Program) {}

  /** With all of their imports looked up. */
  get files(): TS.SourceFile[] {
    this.everything ??= this.lookUp(filesWhere(this.program, () => true));
    return this.everything;
  }

  get filesSeenEverywhere(): TS.SourceFile[] {
    this.ambient ??= this.files.filter(isSeenEverywhere);
    return this.ambient;
  }

  importsIn(file: TS.SourceFile): readonly Import[] {
    return this.imports.get(this.lookUp([file])[0])!;
  }

  importsOf(imported: readonly TS.SourceFile[]): Import[] {
    const { program } = this;
    const names =
      isRemoteProgram(program) && new Set(imported.flatMap(({ fileName }) => program.importersOf(fileName)));
    if (names) this.lookUp([...names].map((name) => program.getSourceFile(name)!));
    else this.everything ??= this.files;
    return imported.flatMap((file) => this.takers.get(file) ?? []);
  }

  private lookUp(files: TS.SourceFile[]): TS.SourceFile[] {
    const checker = this.program.getTypeChecker();
    const fresh = [...new Set(files)].filter((file) => !this.imports.has(file));
    const written = fresh.flatMap((importer) => specifiersIn(importer).map((specifier) => ({ importer, specifier })));
    const found = askEach(checker, written, (each) =>
      (checker.getSymbolAtLocation(each.specifier)?.declarations ?? []).map((declaration) => ({
        ...each,
        imported: declaration.getSourceFile(),
      })),
    );
    for (const file of fresh) this.imports.set(file, []);
    for (const each of found.flat()) {
      this.imports.get(each.importer)!.push(each);
      if (!this.takers.get(each.imported)?.push(each)) this.takers.set(each.imported, [each]);
    }
    return files;
  }
}

const graphs = new WeakMap<TS.Program, Graph>();

function graphOf(program: TS.Program): Graph {
  if (!graphs.has(program)) graphs.set(program, new Graph(program));
  return graphs.get(program)!;
}

export const JAVASCRIPT = /\.[cm]?jsx?$/;

/** JavaScript imports through `require` and JSDoc too, which are not followed. */
function hasUnknownImports(name: string, text: string): boolean {
  return JAVASCRIPT.test(name) && INNER_IMPORT.test(text);
}

/**
 * `sources`, and every file whose types can depend on one of them. It may hold more files than do. `passesOn` says
 * whether the importer's own importers can depend on what it takes from an import.
 */
export function dependentsOf(
  program: TS.Program,
  sources: readonly TS.SourceFile[],
  passesOn: (taken: Import) => boolean = () => true,
): ReadonlySet<TS.SourceFile> {
  if (sources.length === 0) return new Set();
  const graph = graphOf(program);
  const passing = new Set([...sources, ...filesWhere(program, hasUnknownImports)]);
  const reached = new Set(passing);
  for (let wave = [...passing]; wave.length > 0; ) {
    if (wave.some(isSeenEverywhere)) return new Set(graph.files);
    const imports = graph.importsOf(wave);
    wave = [];
    for (const taken of imports) {
      reached.add(taken.importer);
      if (passing.has(taken.importer) || !passesOn(taken)) continue;
      passing.add(taken.importer);
      wave.push(taken.importer);
    }
  }
  return reached;
}

/** `source`, and every file that its types can depend on. It may hold more files than they do. */
export function dependenciesOf(program: TS.Program, source: TS.SourceFile): ReadonlySet<TS.SourceFile> {
  const graph = graphOf(program);
  const reached = new Set([source, ...graph.filesSeenEverywhere]);
  for (const file of reached) {
    if (hasUnknownImports(file.fileName, file.text)) return new Set(graph.files);
    for (const { imported } of graph.importsIn(file)) reached.add(imported);
  }
  return reached;
}
