// Where a file gets `text`, `sequence` or `struct` from. Their values carry their code, so a construction must hand one on.
import type { PooledKind } from "../../runtime/kinds/pooled.js";
import { type TS, ts, unaliased } from "../compiler.js";
import { hasRecords, type Specialization } from "../containers.js";
import { bare, isCommonJs, placeForImports } from "../syntax.js";
import { PACKAGE } from "./library.js";

export interface KindSource {
  readonly specifier: string;
  /** The statement that an import goes ahead of. Unset where the module is required. */
  readonly before: TS.Statement | undefined;
}

/** For each value that a construction hands on, the exports that make it: itself, or a function and its argument. */
export function exportsFor({ shape }: Specialization): string[][] {
  const { name, item, isArray, isPooled } = shape.keyKind as PooledKind;
  return [
    ...(isPooled ? [isArray ? ["sequence", item.name] : [name]] : []),
    ...(hasRecords(shape) ? [["struct"]] : []),
  ];
}

/** The import that a class is named through. */
function importOf(checker: TS.TypeChecker, target: TS.Expression): TS.ImportDeclaration | undefined {
  const inner = bare(target);
  if (ts.isPropertyAccessExpression(inner)) return importOf(checker, inner.expression);
  const declaration = ts.isIdentifier(inner) ? checker.getSymbolAtLocation(inner)?.declarations?.[0] : undefined;
  return declaration && ts.findAncestor(declaration, ts.isImportDeclaration);
}

/** Whether a module exports the library's kinds of these names. Each is declared beside the type with its marker. */
function hasKinds(checker: TS.TypeChecker, specifier: TS.Expression, names: readonly string[]): boolean {
  const module = checker.getSymbolAtLocation(specifier);
  return names.every((name) => {
    const symbol = module && unaliased(checker, checker.getTypeOfSymbol(module).getProperty(name));
    return symbol?.valueDeclaration?.getSourceFile().text.includes(`readonly __${name}?`);
  });
}

/**
 * The module that the class came from, if that has the kind: it may be primmap under another name, or a package that
 * passes it on. Nothing, in a script that has no way to load a module.
 */
export function kindSourceAt(
  checker: TS.TypeChecker,
  target: TS.Expression,
  names: readonly string[],
): KindSource | undefined {
  const file = target.getSourceFile();
  const own = importOf(checker, target);
  if (own?.parent === file && hasKinds(checker, own.moduleSpecifier, names)) {
    return { specifier: (own.moduleSpecifier as TS.StringLiteral).text, before: own };
  }
  if (!ts.isExternalModule(file) && !/\brequire\s*\(/.test(file.text)) return undefined;
  const imports = file.statements.some(
    (node) => ts.isImportDeclaration(node) && !/^import\s+type\b/.test(node.getText()),
  );
  const importsByRequire = file.statements.some(ts.isImportEqualsDeclaration) && !/\.mts$/.test(file.fileName);
  const requires = !imports && (isCommonJs(file) || importsByRequire);
  return { specifier: PACKAGE, before: requires ? undefined : file.statements[placeForImports(file)] };
}
