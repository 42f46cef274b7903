// The specializer reads and builds ESTree, and prints it as text, so it works the same under every compiler.
import type * as ES from "acorn";

export type { ES };

/** A node that has no place in any source. */
export function node<Type extends ES.AnyNode["type"]>(
  type: Type,
  fields: Omit<Extract<ES.AnyNode, { type: Type }>, "type" | "start" | "end">,
): Extract<ES.AnyNode, { type: Type }> {
  return { type, ...fields } as never;
}

export function name(text: string): ES.Identifier {
  return node("Identifier", { name: text });
}

export function member(object: ES.Expression, property: string): ES.Expression {
  return node("MemberExpression", { object, property: name(property), computed: false, optional: false });
}

export function call(callee: ES.Expression, args: ES.Expression[]): ES.Expression {
  return node("CallExpression", { callee, arguments: args, optional: false });
}

export function assign(left: ES.Identifier, right: ES.Expression): ES.Expression {
  return node("AssignmentExpression", { operator: "=", left, right });
}

export function choose(test: ES.Expression, consequent: ES.Expression, alternate: ES.Expression): ES.Expression {
  return node("ConditionalExpression", { test, consequent, alternate });
}

/** The parts of a comma expression, or the expression alone. */
export function partsOf(expression: ES.Expression): ES.Expression[] {
  return expression.type === "SequenceExpression" ? expression.expressions : [expression];
}

export function sequence(...expressions: ES.Expression[]): ES.Expression {
  return node("SequenceExpression", { expressions: expressions.flatMap(partsOf) });
}

export function declare(kind: "const" | "let", ...pairs: [string, ES.Expression?][]): ES.VariableDeclaration {
  const declarations = pairs.map(([text, init]) => node("VariableDeclarator", { id: name(text), init }));
  return node("VariableDeclaration", { kind, declarations });
}

export function block(body: ES.Statement[]): ES.BlockStatement {
  return node("BlockStatement", { body });
}

function isNode(value: unknown): value is ES.AnyNode {
  return typeof (value as ES.Node | null | undefined)?.type === "string";
}

/** The nodes directly under `parent`, in the order that they run. The name of a property is not among them. */
export function childrenOf(parent: ES.AnyNode): ES.AnyNode[] {
  if (parent.type === "MemberExpression" && !parent.computed) return [parent.object];
  if (parent.type === "TemplateLiteral") return parent.expressions;
  if (parent.type === "Property") return [parent.value];
  const children: ES.AnyNode[] = [];
  // The specializer spends a third of its time here, mostly before the engine has optimized it.
  for (const key in parent) {
    const value: unknown = parent[key as keyof ES.AnyNode];
    if (typeof value !== "object" || key === "loc") continue;
    if (Array.isArray(value)) children.push(...value.filter(isNode));
    else if (isNode(value)) children.push(value);
  }
  return children;
}

export function descendants(root: ES.AnyNode, found: ES.AnyNode[] = []): ES.AnyNode[] {
  found.push(root);
  for (const child of childrenOf(root)) descendants(child, found);
  return found;
}

export function namesIn(root: ES.AnyNode): string[] {
  return descendants(root)
    .filter((each) => each.type === "Identifier")
    .map((each) => each.name);
}

/** A copy of `root` with some of its nodes swapped for others. Identifiers keep their identity. */
export function substitute<T>(root: T, swaps: ReadonlyMap<unknown, ES.Expression>): T {
  if (Array.isArray(root)) return root.map((item) => substitute(item, swaps)) as T;
  if (!isNode(root) || root.type === "Identifier" || swaps.has(root)) return (swaps.get(root) as T) ?? root;
  return Object.fromEntries(Object.entries(root).map(([key, value]) => [key, substitute(value, swaps)])) as T;
}
