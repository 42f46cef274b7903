// The statements at the top of a file that load a module and do nothing else.
import { type TS, ts } from "../compiler.js";
import { bare, descendants, isAssigned } from "../syntax.js";

/** An `import`, or a declaration such as `const { PrimMap } = require("primmap")`. */
export interface Load {
  readonly statement: TS.Statement;
  readonly specifier: TS.Expression;
  /** The names in it, which include those that it binds. */
  readonly names: readonly string[];
}

function identifiersIn(node: TS.Node): TS.Identifier[] {
  return descendants(node).filter(ts.isIdentifier);
}

function requiredBy(statement: TS.Statement): Load | undefined {
  if (ts.isImportEqualsDeclaration(statement) && statement.modifiers === undefined) {
    const { moduleReference: from, name } = statement;
    return ts.isExternalModuleReference(from)
      ? { statement, specifier: from.expression, names: [name.text] }
      : undefined;
  }
  if (!ts.isVariableStatement(statement) || statement.modifiers !== undefined) return undefined;
  const [{ name, initializer }, another] = statement.declarationList.declarations;
  const call = initializer && bare(initializer);
  if (another !== undefined || call === undefined || !ts.isCallExpression(call)) return undefined;
  if (call.expression.getText() !== "require" || call.arguments.length !== 1) return undefined;
  const isPlain = (part: TS.BindingElement): boolean =>
    (part.initializer ?? part.dotDotDotToken) === undefined && ts.isIdentifier(part.name);
  if (!descendants(name).filter(ts.isBindingElement).every(isPlain)) return undefined;
  return { statement, specifier: call.arguments[0], names: identifiersIn(name).map(({ text }) => text) };
}

/** Those whose specifier passes `test`, and whose names keep their values. */
export function loadsIn(file: TS.SourceFile, test: (specifier: TS.Expression) => boolean): Load[] {
  let assigned: ReadonlySet<string> | undefined;
  const keepsValues = ({ names }: Load): boolean => {
    assigned ??= new Set(identifiersIn(file).flatMap((name) => (isAssigned(name) ? name.text : [])));
    return !names.some((name) => assigned!.has(name));
  };
  return file.statements.flatMap((statement) => {
    if (ts.isImportDeclaration(statement)) {
      const specifier = statement.moduleSpecifier;
      return test(specifier) ? { statement, specifier, names: identifiersIn(statement).map(({ text }) => text) } : [];
    }
    const load = requiredBy(statement);
    return load !== undefined && test(load.specifier) && keepsValues(load) ? load : [];
  });
}
