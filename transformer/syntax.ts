// For walking the user's code.
import { type TS, ts } from "./compiler.js";

/** Whether a node has the value of its `expression`, and as a callee keeps its `this`. */
export function isTransparent(node: TS.Node): node is TS.Node & { readonly expression: TS.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isExpressionWithTypeArguments(node)
  );
}

/** The expression inside any parentheses and types. */
export function bare(node: TS.Expression): TS.Expression {
  return isTransparent(node) ? bare(node.expression) : node;
}

/** Whether an expression is the target of an assignment, by itself or in a pattern. */
export function isAssigned(node: TS.Node): boolean {
  const { parent } = node;
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    return parent.left === node && kind >= FirstAssignment && kind <= LastAssignment;
  }
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent)) {
    return parent.operator === PlusPlusToken || parent.operator === MinusMinusToken;
  }
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node;
  const isPart = [
    isTransparent,
    ts.isArrayLiteralExpression,
    ts.isObjectLiteralExpression,
    ts.isPropertyAssignment,
    ts.isShorthandPropertyAssignment,
    ts.isSpreadElement,
    ts.isSpreadAssignment,
  ];
  return isPart.some((test) => test(parent)) && isAssigned(parent);
}

/** `root` and the nodes under it, in source order. Nodes that pass `stop` are listed but not entered. */
export function descendants(root: TS.Node, stop?: (node: TS.Node) => boolean): TS.Node[] {
  const nodes: TS.Node[] = [];
  const pending = [root];
  // A stack, not recursion: generated code can nest thousands deep.
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    nodes.push(node);
    if (node !== root && stop?.(node)) continue;
    const first = pending.length;
    ts.forEachChild(node, (child) => void pending.push(child));
    for (let low = first, high = pending.length - 1; low < high; low++, high--) {
      [pending[low], pending[high]] = [pending[high], pending[low]];
    }
  }
  return nodes;
}

export function isAmbient(node: TS.Node): boolean {
  return (
    ts.canHaveModifiers(node) && (ts.getModifiers(node) ?? []).some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword)
  );
}

export function isCommonJs(file: TS.SourceFile): boolean {
  const assignsExports = (node: TS.Node): boolean => ts.isExportAssignment(node) && node.isExportEquals === true;
  return /\.c[jt]s$/.test(file.fileName) || !ts.isExternalModule(file) || file.statements.some(assignsExports);
}

/** Added imports go ahead of the user's own, so that they are loaded before an import cycle can call into the file. */
export function placeForImports({ statements }: TS.SourceFile): number {
  return statements.findIndex((node) => !ts.isExpressionStatement(node) || !ts.isStringLiteral(node.expression));
}

/** The function, class or file whose code a node is. */
export function ownerOf(node: TS.Node): TS.Node {
  return ts.findAncestor(
    node.parent,
    (each) => ts.isFunctionLike(each) || ts.isClassLike(each) || ts.isSourceFile(each),
  )!;
}
