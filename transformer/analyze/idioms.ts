// The ways of writing a `get`, and a `set` around one, that a map has a single method for.
import { type TS, ts } from "../compiler.js";
import { bare, descendants, isTransparent } from "../syntax.js";
import { canHoist } from "./hoisting.js";

type MethodCall = TS.CallExpression & { readonly expression: TS.PropertyAccessExpression };

/** `get(key) ?? fallback` or `get(key) || fallback`, or with no operator a bare `get(key)`. */
export interface Read {
  readonly node: TS.Expression;
  readonly call: MethodCall;
  readonly operator: "??" | "||" | undefined;
  readonly fallback: TS.Expression | undefined;
  /** Whether the fallback may be evaluated ahead of the `get`. */
  readonly canHoist: boolean;
}

/** `set(key, read + delta)`, `set(key, read - delta)` or `set(key, delta + read)`, with the same map and key twice. */
export interface Update {
  readonly read: Read;
  readonly operator: "+" | "-";
  readonly delta: TS.Expression;
  readonly isDeltaFirst: boolean;
  /** Whether the fallback and the delta may be evaluated ahead of the `get`. */
  readonly canHoist: boolean;
}

function isCallOf(node: TS.Node, method: string, count: number): node is MethodCall {
  if (!ts.isCallExpression(node) || ts.isOptionalChain(node) || !ts.isPropertyAccessExpression(node.expression)) {
    return false;
  }
  const { name, expression: receiver } = node.expression;
  const hasArguments = node.arguments.length === count && !node.arguments.some(ts.isSpreadElement);
  return name.text === method && hasArguments && receiver.kind !== ts.SyntaxKind.SuperKeyword;
}

function operatorOf(node: TS.Node): string | undefined {
  return ts.isBinaryExpression(node) ? ts.tokenToString(node.operatorToken.kind) : undefined;
}

function readIn(checker: TS.TypeChecker, operand: TS.Expression): Read | undefined {
  const node = bare(operand);
  if (isCallOf(node, "get", 1)) return { node, call: node, operator: undefined, fallback: undefined, canHoist: true };
  const operator = operatorOf(node);
  if (operator !== "??" && operator !== "||") return undefined;
  const { left, right: fallback } = node as TS.BinaryExpression;
  const call = bare(left);
  if (!isCallOf(call, "get", 1)) return undefined;
  return { node, call, operator, fallback, canHoist: canHoist(checker, fallback, true) };
}

/** The read that a call is the `get` of, if `??` or `!` follows it. */
export function readAt(checker: TS.TypeChecker, call: TS.Node): Read | undefined {
  let operand = call;
  let isAsserted = false;
  for (; isTransparent(operand.parent); operand = operand.parent) isAsserted ||= ts.isNonNullExpression(operand.parent);
  const { parent } = operand;
  if (operatorOf(parent) === "??" && (parent as TS.BinaryExpression).left === operand) {
    return readIn(checker, parent as TS.Expression);
  }
  return isAsserted ? readIn(checker, call as TS.Expression) : undefined;
}

/** A receiver and a key, less their types. Equal ones only suggest the same entry, which is checked as it runs. */
function subjectOf({ expression: callee, arguments: [key] }: MethodCall): string {
  const isErased = (node: TS.Node): boolean => isTransparent(node) || ts.isTypeNode(node);
  const nodes = [callee.expression, key].flatMap((node) => descendants(node, ts.isTypeNode));
  return nodes
    .flatMap((node) => (isErased(node) ? [] : `${node.kind} ${(node as Partial<TS.Identifier>).text}`))
    .join();
}

export function updateAt(checker: TS.TypeChecker, call: TS.Node): Update | undefined {
  if (!isCallOf(call, "set", 2)) return undefined;
  const value = bare(call.arguments[1]);
  const operator = operatorOf(value);
  if (operator !== "+" && operator !== "-") return undefined;
  const { left, right } = value as TS.BinaryExpression;
  for (const isDeltaFirst of operator === "+" ? [false, true] : [false]) {
    const [read, delta] = isDeltaFirst ? [readIn(checker, right), left] : [readIn(checker, left), right];
    if (read === undefined || subjectOf(read.call) !== subjectOf(call)) continue;
    // One that comes first is evaluated where it was, whatever it does.
    const isEarly = read.canHoist && (isDeltaFirst || canHoist(checker, delta, false));
    return { read, operator, delta, isDeltaFirst, canHoist: isEarly };
  }
  return undefined;
}
