// Which emitted expressions can be moved or dropped. The kernel has no getters on its hot paths, so reads are pure.
import { type TS, ts } from "../compiler.js";
import { descendants } from "../syntax.js";

const PURE_GLOBALS = ["Math", "Number", "BigInt"];

function isPureCall({ expression }: TS.CallExpression): boolean {
  if (!ts.isPropertyAccessExpression(expression)) return false;
  const owner = ts.isPropertyAccessExpression(expression.expression)
    ? expression.expression.name
    : expression.expression;
  return ts.isIdentifier(owner) && PURE_GLOBALS.includes(owner.text);
}

export function isAssignment(node: TS.Node): node is TS.BinaryExpression {
  const kind = ts.isBinaryExpression(node) ? node.operatorToken.kind : ts.SyntaxKind.Unknown;
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

export function isIncrement(node: TS.Node): node is TS.PrefixUnaryExpression | TS.PostfixUnaryExpression {
  const isUnary = ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
  return isUnary && (node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken);
}

/** Whether the node itself, apart from its operands, changes something. The user's code always might. */
function isEffect(node: TS.Node): boolean {
  if (node.pos >= 0) return true;
  return ts.isCallExpression(node) ? !isPureCall(node) : isAssignment(node) || isIncrement(node);
}

export function isPure(node: TS.Expression): boolean {
  return !descendants(node).some(isEffect);
}

/** Whether it costs nothing to repeat, and no inlined callee can change it. */
export function isAtom(node: TS.Expression): boolean {
  return node.pos < 0 && (ts.isIdentifier(node) || node.kind === ts.SyntaxKind.ThisKeyword);
}

/** Whether `root` evaluates `target` before it changes anything. */
export function comesFirst(root: TS.Node, target: TS.Node): boolean {
  const scan = (node: TS.Node): "target" | "effect" | undefined =>
    node === target ? "target" : (ts.forEachChild(node, scan) ?? (isEffect(node) ? "effect" : undefined));
  return scan(root) === "target";
}
