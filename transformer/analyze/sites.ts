// The syntax that can make a container, or hand on a class that will. Whether it does is a matter of types.
import { type TS, ts } from "../compiler.js";
import { CREATORS } from "../containers.js";
import { descendants, isAmbient, isTransparent } from "../syntax.js";

export interface Site {
  /** A `value` is a class that is handed on, to be constructed elsewhere. */
  readonly form: "new" | "creator" | "extends" | "value";
  readonly node: TS.Node;
  /** The expression for the class. */
  readonly target: TS.Expression;
  readonly typeNodes: readonly TS.TypeNode[] | undefined;
  /** The name of a static creator. */
  readonly creator?: string;
  /** Arguments that may give the kinds as options. */
  args(): readonly TS.Expression[];
}

/** Asking for the type of every name would check the whole program, so only names like a class's are asked about. */
export function isNamedLikeClass({ text }: TS.Identifier): boolean {
  return /^[A-Z].*[a-z]/.test(text);
}

export function siteAt(checker: TS.TypeChecker, node: TS.Node): Site | undefined {
  if (ts.isNewExpression(node)) {
    const args = (): readonly TS.Expression[] => node.arguments ?? [];
    return { form: "new", node, target: node.expression, typeNodes: node.typeArguments, args };
  }
  if (ts.isCallExpression(node)) return creatorAt(checker, node);
  if (ts.isIdentifier(node)) return namedClassAt(node);
  if (!ts.isExpressionWithTypeArguments(node)) return undefined;
  const { parent, expression: target, typeArguments: typeNodes } = node;
  if (!ts.isHeritageClause(parent)) return { form: "value", node, target, typeNodes, args: () => [] };
  if (parent.token !== ts.SyntaxKind.ExtendsKeyword || !ts.isClassLike(parent.parent)) return undefined;
  if (ts.findAncestor(parent, isAmbient) !== undefined) return undefined;
  return { form: "extends", node, target, typeNodes, args: () => superArguments(parent.parent) };
}

function creatorAt(checker: TS.TypeChecker, node: TS.CallExpression): Site | undefined {
  let callee: TS.Expression = node.expression;
  let typeNodes = node.typeArguments;
  for (; isTransparent(callee); callee = callee.expression) {
    if (ts.isExpressionWithTypeArguments(callee)) typeNodes = callee.typeArguments;
  }
  if (!ts.isPropertyAccessExpression(callee) && !ts.isElementAccessExpression(callee)) return undefined;
  const creator = ts.isPropertyAccessExpression(callee) ? callee.name.text : keyOf(checker, callee);
  if (creator === undefined || !CREATORS.has(creator)) return undefined;
  return { form: "creator", node, target: callee.expression, typeNodes, creator, args: () => node.arguments };
}

function keyOf(checker: TS.TypeChecker, { argumentExpression }: TS.ElementAccessExpression): string | undefined {
  const type = checker.getTypeAtLocation(argumentExpression);
  return type.isStringLiteral() ? type.value : undefined;
}

function namedClassAt(name: TS.Identifier): Site | undefined {
  const node = ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name;
  return isHandedOn(node) ? { form: "value", node, target: node, typeNodes: undefined, args: () => [] } : undefined;
}

/** Whether an expression stands where its value can be given another type. */
function isHandedOn(node: TS.Expression): boolean {
  const { parent } = node;
  if (ts.isCallOrNewExpression(parent)) return parent.expression !== node;
  if (ts.isBinaryExpression(parent)) return operandsGivenBy(parent).includes(node);
  if (ts.isArrowFunction(parent)) return parent.body === node;
  return (
    ("initializer" in parent && parent.initializer === node) ||
    (isTransparent(parent) && !ts.isExpressionWithTypeArguments(parent)) ||
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isYieldExpression(parent) ||
    ts.isJsxExpression(parent)
  );
}

/** The operands that a binary expression can have as its value. */
export function operandsGivenBy({ left, operatorToken, right }: TS.BinaryExpression): TS.Expression[] {
  const operator = ts.tokenToString(operatorToken.kind)!;
  return /^(\?\?|\|\|)=?$/.test(operator) ? [left, right] : /^(&&=?|=|,)$/.test(operator) ? [right] : [];
}

function superArguments(declaration: TS.Node): TS.Expression[] {
  return descendants(declaration, ts.isClassLike)
    .filter(ts.isCallExpression)
    .flatMap((call) => (call.expression.kind === ts.SyntaxKind.SuperKeyword ? [...call.arguments] : []));
}
