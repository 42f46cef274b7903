// Short names for the nodes that the specializer and the rewrites build, and for walking the user's.
import { type TS, ts } from "./compiler.js";

export function name(text: string): TS.Identifier {
  return ts.factory.createIdentifier(text);
}

export function member(object: TS.Expression, property: string): TS.Expression {
  return ts.factory.createPropertyAccessExpression(object, property);
}

export function call(callee: TS.Expression, args: readonly TS.Expression[]): TS.Expression {
  return ts.factory.createCallExpression(callee, undefined, args);
}

export function binary(left: TS.Expression, operator: TS.BinaryOperator, right: TS.Expression): TS.Expression {
  const { createBinaryExpression, createParenthesizedExpression } = ts.factory;
  if (operator !== ts.SyntaxKind.QuestionQuestionToken) return createBinaryExpression(left, operator, right);
  // Older compilers print `??` beside `&&`, `||` or `?:` without the parentheses that it needs.
  const operand = (node: TS.Expression): TS.Expression =>
    ts.isConditionalExpression(node) || ts.isBinaryExpression(node) ? createParenthesizedExpression(node) : node;
  return createParenthesizedExpression(createBinaryExpression(operand(left), operator, operand(right)));
}

export function assign(target: TS.Expression, value: TS.Expression): TS.Expression {
  return ts.factory.createAssignment(target, value);
}

export function equal(left: TS.Expression, right: TS.Expression): TS.Expression {
  return ts.factory.createStrictEquality(left, right);
}

export function all(...tests: TS.Expression[]): TS.Expression {
  return tests.reduce((left, right) => ts.factory.createLogicalAnd(left, right));
}

export function choose(test: TS.Expression, yes: TS.Expression, no: TS.Expression): TS.Expression {
  return ts.factory.createConditionalExpression(test, undefined, yes, undefined, no);
}

/** The parts of a comma expression, or the expression alone. Parts of the user's code stay whole. */
export function partsOf(node: TS.Expression): TS.Expression[] {
  if (node.pos >= 0) return [node];
  if (ts.isParenthesizedExpression(node)) return partsOf(node.expression);
  const isComma = ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken;
  return isComma ? [...partsOf(node.left), ...partsOf(node.right)] : [node];
}

export function sequence(...nodes: TS.Expression[]): TS.Expression {
  return nodes.flatMap(partsOf).reduce((left, right) => ts.factory.createComma(left, right));
}

export function declare(
  flags: TS.NodeFlags,
  ...declarations: [string | TS.BindingName, TS.Expression?][]
): TS.VariableStatement {
  const list = declarations.map(([target, value]) =>
    ts.factory.createVariableDeclaration(target, undefined, undefined, value),
  );
  return ts.factory.createVariableStatement(undefined, ts.factory.createVariableDeclarationList(list, flags));
}

/** `let a, b;`, or nothing. */
export function declareTemporaries(names: readonly string[]): TS.Statement[] {
  return names.length === 0 ? [] : [declare(ts.NodeFlags.Let, ...names.map((text): [string] => [text]))];
}

export function block(statements: readonly TS.Statement[]): TS.Block {
  return ts.factory.createBlock(statements, true);
}

export function parameter(text: string): TS.ParameterDeclaration {
  return ts.factory.createParameterDeclaration(undefined, undefined, text);
}

/** The expression inside any parentheses and type assertions. */
export function bare(node: TS.Expression): TS.Expression {
  const wraps =
    ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isTypeAssertionExpression(node) ||
    ts.isNonNullExpression(node);
  return wraps ? bare(node.expression) : node;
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

/** Whether code inside the node runs in a function of its own. */
export function isBoundary(node: TS.Node): boolean {
  return ts.isFunctionLike(node) || ts.isClassLike(node);
}

/** `root` with each node that `replace` answers for swapped for the answer. */
export function replaceNodes<T extends TS.Node>(root: T, replace: (node: TS.Node) => TS.Node | undefined): T {
  const visit = (node: TS.Node): TS.Node => replace(node) ?? ts.visitEachChild(node, visit, undefined);
  return visit(root) as T;
}
