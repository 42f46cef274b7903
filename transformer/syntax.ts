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
