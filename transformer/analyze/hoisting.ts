// The operands that a rewrite may evaluate sooner than the user's code would, or where it would not at all.
import { type TS, ts } from "../compiler.js";
import { bare, descendants, isAmbient, isAssigned, ownerOf } from "../syntax.js";

const CONSTANT_GLOBALS = ["Infinity", "NaN", "undefined"];

function isLiteral(node: TS.Expression): boolean {
  const isNegative = ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken;
  const { kind } = isNegative ? node.operand : node;
  return kind === ts.SyntaxKind.NumericLiteral || kind === ts.SyntaxKind.BigIntLiteral;
}

const assignedInside = new WeakMap<TS.Node, ReadonlySet<string>>();

/** The names that functions inside `owner` assign to, whichever variables they mean. */
function namesAssignedInside(owner: TS.Node): ReadonlySet<string> {
  if (!assignedInside.has(owner)) {
    const names = descendants(owner).filter(ts.isIdentifier);
    const assigned = names.filter((name) => isAssigned(name) && ownerOf(name) !== owner);
    assignedInside.set(owner, new Set(assigned.map(({ text }) => text)));
  }
  return assignedInside.get(owner)!;
}

/** Whether a variable has its value by the time that `name` is reached, so that reading it cannot throw. */
function isInitializedAt(variable: TS.VariableDeclaration | TS.ParameterDeclaration, name: TS.Node): boolean {
  const holder = ts.isParameter(variable) ? variable.parent : variable.parent.parent;
  const start = ts.isForOfStatement(holder) || ts.isForInStatement(holder) ? holder.expression.end : variable.end;
  if (name.pos < start || ts.isCaseClause(holder.parent) || ts.isDefaultClause(holder.parent)) return false;
  // A function that is declared can be called before the lines above it have run.
  const hoisted = ts.findAncestor(name, (each) => ts.isFunctionDeclaration(each) && each.pos >= start);
  return ts.isParameter(variable) || hoisted === undefined;
}

/**
 * Whether an operand has no effects, and no call can change it: a literal number, or a variable of this file that no
 * inner function assigns to. One that `mayBeSkipped` must also be sure not to throw.
 */
export function canHoist(checker: TS.TypeChecker, operand: TS.Expression, mayBeSkipped: boolean): boolean {
  const node = bare(operand);
  if (isLiteral(node)) return true;
  const name = ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken ? node.operand : node;
  if (!ts.isIdentifier(name)) return false;
  const declaration = checker.getSymbolAtLocation(name)?.declarations?.[0];
  if (declaration?.getSourceFile() !== name.getSourceFile()) return CONSTANT_GLOBALS.includes(name.text);
  let variable: TS.Node = declaration;
  while (ts.isBindingElement(variable)) variable = variable.parent.parent;
  // Negating an object would run its code.
  if (name !== node || !(ts.isVariableDeclaration(variable) || ts.isParameter(variable))) return false;
  const statement = variable.parent.parent;
  // These can be properties, of the global object or of a namespace.
  if (ts.isVariableStatement(statement) && (isAmbient(statement) || ts.isModuleBlock(statement.parent))) return false;
  const isConstant = ts.isVariableDeclaration(variable) && (variable.parent.flags & ts.NodeFlags.Const) !== 0;
  if (!isConstant && namesAssignedInside(ownerOf(variable)).has(name.text)) return false;
  return !mayBeSkipped || isInitializedAt(variable, name);
}
