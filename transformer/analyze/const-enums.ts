// The members of const enums that are reached through a value, as in `plugin.Level.High`. The compiler inlines one only
// if it knows the value's type, which edited text may no longer give.
import { askEach, filesWhere, type TS, ts, unaliased } from "../compiler.js";
import { descendants } from "../syntax.js";

type Access = TS.PropertyAccessExpression | TS.ElementAccessExpression;

function isAccess(node: TS.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

function textOf(name: TS.Node): string | undefined {
  return (name as Partial<TS.Identifier>).text;
}

function memberNamesIn(program: TS.Program): Set<string | undefined> {
  const files = filesWhere(program, (_, text) => /\bconst(\s|\/\*.*?\*\/)+enum\b/.test(text));
  const members = files.flatMap((file) => descendants(file).filter(ts.isEnumMember));
  return new Set(members.map(({ name }) => textOf(name)));
}

/** Whether it starts from the name of an enum or a namespace, and so needs no type. */
function isQualifiedName(checker: TS.TypeChecker, { expression }: Access): boolean {
  if (isAccess(expression)) return isQualifiedName(checker, expression);
  const symbol = ts.isIdentifier(expression) ? unaliased(checker, checker.getSymbolAtLocation(expression)) : undefined;
  return symbol !== undefined && (symbol.flags & ts.SymbolFlags.Namespace) !== 0;
}

/** The accesses in `files`, with their values. */
export function constantsThroughValues(
  program: TS.Program,
  files: readonly TS.SourceFile[],
): (readonly [TS.Node, string | number])[] {
  const { isolatedModules, verbatimModuleSyntax } = program.getCompilerOptions();
  const names = isolatedModules || verbatimModuleSyntax ? new Set() : memberNamesIn(program);
  if (names.size === 0) return [];
  const accesses = files
    .flatMap((file) => descendants(file).filter(isAccess))
    .filter((node) => names.has(textOf(ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression)));
  const checker = program.getTypeChecker();
  return askEach(checker, accesses, (node) => {
    const value = checker.getConstantValue(node);
    return value === undefined || isQualifiedName(checker, node) ? [] : [[node, value] as const];
  }).flat();
}
