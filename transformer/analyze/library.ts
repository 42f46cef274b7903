// Where a file loads the library itself, and which of its exports a name stands for.
import { posix } from "node:path";
import { filesWhere, type TS, ts } from "../compiler.js";
import { type Load, loadsIn } from "./loads.js";

export const PACKAGE = "primmap";

/** A word that the declarations of the library's entry point have in a comment, and no other file has. */
const ENTRY_MARK = "__primmapEntry";

/** The checker does not resolve a `require` in TypeScript, which is then known by the package's name. */
export function isLibrary(checker: TS.TypeChecker, specifier: TS.Expression): boolean {
  if (!ts.isStringLiteralLike(specifier)) return false;
  const module = checker.getSymbolAtLocation(specifier)?.declarations?.[0]?.getSourceFile();
  return module === undefined ? specifier.text === PACKAGE : module.text.includes(ENTRY_MARK);
}

const folders = new WeakMap<TS.Program, readonly string[]>();

/** Whether a path is in the folder of the library's declarations. */
export function isInLibrary(program: TS.Program, path: string): boolean {
  if (!folders.has(program)) {
    const entries = filesWhere(program, (_, text) => text.includes(ENTRY_MARK));
    folders.set(
      program,
      entries.map(({ fileName }) => `${posix.dirname(fileName)}/`),
    );
  }
  return folders.get(program)!.some((folder) => `${path}/`.startsWith(folder));
}

const libraries = new WeakMap<TS.TypeChecker, Map<TS.SourceFile, readonly Load[]>>();

export function libraryLoadsIn(checker: TS.TypeChecker, file: TS.SourceFile): readonly Load[] {
  const known = libraries.get(checker) ?? libraries.set(checker, new Map()).get(checker)!;
  if (!known.has(file))
    known.set(
      file,
      loadsIn(file, (specifier) => isLibrary(checker, specifier)),
    );
  return known.get(file)!;
}

/** The part of a load of the library that declares a name. */
export function bindingOf(checker: TS.TypeChecker, name: TS.Identifier): TS.Node | undefined {
  const loads = libraryLoadsIn(checker, name.getSourceFile());
  if (!loads.some(({ names }) => names.includes(name.text))) return undefined;
  const { parent } = name;
  const symbol = ts.isShorthandPropertyAssignment(parent)
    ? checker.getShorthandAssignmentValueSymbol(parent)
    : checker.getSymbolAtLocation(name);
  const isLoad = (node: TS.Node): boolean => loads.some(({ statement }) => statement === node);
  // A type of the user's can have the same name.
  return symbol?.declarations?.find((declaration) => ts.findAncestor(declaration, isLoad) !== undefined);
}

/** Whether a binding is one export, and not the whole module. */
export function isOneExport(binding: TS.Node): binding is TS.ImportSpecifier | TS.BindingElement {
  return ts.isImportSpecifier(binding) || ts.isBindingElement(binding);
}

/** The library's export that an expression such as `Alias` or `lib.int32` names, straight from a load. */
export function exportAt(checker: TS.TypeChecker, node: TS.Expression): string | undefined {
  const name = ts.isPropertyAccessExpression(node) ? node.expression : node;
  const binding = ts.isIdentifier(name) ? bindingOf(checker, name) : undefined;
  if (binding === undefined) return undefined;
  if (ts.isPropertyAccessExpression(node)) return isOneExport(binding) ? undefined : node.name.text;
  return isOneExport(binding) ? ((binding.propertyName ?? binding.name) as TS.Identifier).text : undefined;
}
