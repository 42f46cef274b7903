// The evaluator reads and builds ESTree, and prints it as text, so it works the same under every compiler.
import type * as ES from "acorn";
import { isPlainName, quote } from "../../runtime/kinds/field-names.js";

export type { ES };

/** What the evaluator notes on the nodes that it builds. */
declare module "acorn" {
  interface Node {
    /** On a variable that is assigned after it is declared. */
    isMutable?: boolean;
    /** On such a variable if a closure assigns it, so that any call may change it. */
    isCaptured?: boolean;
    /** On a variable that holds `true` or `false`. */
    isBoolean?: boolean;
    /** On an array or an object that nothing changes or compares, so that its items can be kept in variables. */
    isSplit?: boolean;
    /** Emits what the node refers to. The linker calls it only for nodes that reach the output. */
    onUse?: () => void;
  }
}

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

export function member(object: ES.Expression, property: string): ES.MemberExpression {
  return node("MemberExpression", { object, property: name(property), computed: false, optional: false });
}

export function element(object: ES.Expression, property: ES.Expression): ES.MemberExpression {
  return node("MemberExpression", { object, property, computed: true, optional: false });
}

/** Its text is ASCII, so that no tool takes a character of it for the end of a line. */
export function stringOf(value: string): ES.Literal {
  return node("Literal", { value, raw: quote(value) });
}

/** A property's name in a literal. */
export function keyOf(text: string): ES.Identifier | ES.Literal {
  return isPlainName(text) ? name(text) : stringOf(text);
}

/** The property that a number or any string names. */
export function propertyOf(object: ES.Expression, key: string | number): ES.MemberExpression {
  if (typeof key === "number") return element(object, node("Literal", { value: key }));
  return isPlainName(key) ? member(object, key) : element(object, stringOf(key));
}

export function call(callee: ES.Expression | ES.Super, args: ES.CallExpression["arguments"]): ES.Expression {
  return node("CallExpression", { callee, arguments: args, optional: false });
}

export function assign(left: ES.Identifier, right: ES.Expression): ES.Expression {
  return node("AssignmentExpression", { operator: "=", left, right });
}

export function binary(left: ES.Expression, operator: ES.BinaryOperator, right: ES.Expression): ES.Expression {
  return node("BinaryExpression", { left, operator, right });
}

export function logical(left: ES.Expression, operator: ES.LogicalOperator, right: ES.Expression): ES.Expression {
  return node("LogicalExpression", { left, operator, right });
}

export function not(argument: ES.Expression): ES.Expression {
  return node("UnaryExpression", { operator: "!", prefix: true, argument });
}

export function choose(test: ES.Expression, consequent: ES.Expression, alternate: ES.Expression): ES.Expression {
  return node("ConditionalExpression", { test, consequent, alternate });
}

/** The operands of a comma expression, or the expression alone. */
export function stepsOf(expression: ES.Expression): ES.Expression[] {
  return expression.type === "SequenceExpression" ? expression.expressions : [expression];
}

export function sequence(...expressions: ES.Expression[]): ES.Expression {
  if (expressions.length === 1) return expressions[0];
  return node("SequenceExpression", { expressions: expressions.flatMap(stepsOf) });
}

export function declare(kind: "const" | "let", ...pairs: [string, ES.Expression?][]): ES.VariableDeclaration {
  const declarations = pairs.map(([text, init]) => node("VariableDeclarator", { id: name(text), init }));
  return node("VariableDeclaration", { kind, declarations });
}

export function block(body: ES.Statement[]): ES.BlockStatement {
  return node("BlockStatement", { body });
}

export function statementOf(expression: ES.Expression): ES.Statement {
  return node("ExpressionStatement", { expression });
}

/** For each type of node in the kernel subset, the fields that hold other nodes, in the order that they run. */
const CHILDREN: Readonly<Record<string, readonly string[]>> = {
  ArrayExpression: ["elements"],
  ArrayPattern: ["elements"],
  ArrowFunctionExpression: ["params", "body"],
  AssignmentExpression: ["left", "right"],
  AssignmentPattern: ["left", "right"],
  BinaryExpression: ["left", "right"],
  BlockStatement: ["body"],
  CallExpression: ["callee", "arguments"],
  CatchClause: ["param", "body"],
  ChainExpression: ["expression"],
  ConditionalExpression: ["test", "consequent", "alternate"],
  ExpressionStatement: ["expression"],
  ForOfStatement: ["right", "left", "body"],
  ForStatement: ["init", "test", "body", "update"],
  FunctionDeclaration: ["params", "body"],
  FunctionExpression: ["params", "body"],
  IfStatement: ["test", "consequent", "alternate"],
  LogicalExpression: ["left", "right"],
  MemberExpression: ["object", "property"],
  MethodDefinition: ["key", "value"],
  NewExpression: ["callee", "arguments"],
  ObjectExpression: ["properties"],
  ObjectPattern: ["properties"],
  Property: ["key", "value"],
  RestElement: ["argument"],
  ReturnStatement: ["argument"],
  SequenceExpression: ["expressions"],
  SpreadElement: ["argument"],
  TemplateLiteral: ["expressions"],
  ThrowStatement: ["argument"],
  TryStatement: ["block", "handler"],
  UnaryExpression: ["argument"],
  UpdateExpression: ["argument"],
  VariableDeclaration: ["declarations"],
  VariableDeclarator: ["init", "id"],
  WhileStatement: ["test", "body"],
};

const NONE: readonly string[] = [];
const OBJECT = ["object"];
const VALUE = ["value"];

type Fields = Record<string, ES.AnyNode | (ES.AnyNode | null)[] | null | undefined>;

/** The name of a property is not a child. */
function fieldsOf(parent: ES.AnyNode): readonly string[] {
  if ("computed" in parent && !parent.computed) return parent.type === "MemberExpression" ? OBJECT : VALUE;
  return CHILDREN[parent.type] ?? NONE;
}

/** Whether one of the nodes directly under `parent` passes `test`, which sees them in the order that they run. */
export function someChild(parent: ES.AnyNode, test: (child: ES.AnyNode) => unknown): boolean {
  for (const field of fieldsOf(parent)) {
    const value = (parent as unknown as Fields)[field];
    if (Array.isArray(value) ? value.some((child) => child && test(child)) : value && test(value)) return true;
  }
  return false;
}

/** Whether `root` or a node under it passes `test`. */
export function contains(root: ES.AnyNode, test: (each: ES.AnyNode) => unknown): boolean {
  const search = (each: ES.AnyNode): boolean => Boolean(test(each)) || someChild(each, search);
  return search(root);
}

export function descendants(root: ES.AnyNode): ES.AnyNode[] {
  const found: ES.AnyNode[] = [];
  contains(root, (each) => void found.push(each));
  return found;
}

export function namesIn(root: ES.AnyNode): string[] {
  const found: string[] = [];
  contains(root, (each) => void (each.type === "Identifier" && found.push(each.name)));
  return found;
}

/** A copy of `parent` in which `map` has replaced each child, in the order that they run. */
export function mapChildren<Node extends ES.AnyNode>(parent: Node, map: (child: ES.AnyNode) => ES.AnyNode): Node {
  const fields = fieldsOf(parent);
  if (fields === NONE) return parent;
  const copy = { ...parent } as unknown as Fields;
  for (const field of fields) {
    const value = copy[field];
    copy[field] = Array.isArray(value) ? value.map((child) => child && map(child)) : value && map(value);
  }
  return copy as unknown as Node;
}

/** A copy of `root` with `replacement` wherever it has the very node `target`. */
export function substitute(root: ES.Expression, target: ES.Identifier, replacement: ES.Expression): ES.Expression {
  const visit = (each: ES.AnyNode): ES.AnyNode => (each === target ? replacement : mapChildren(each, visit));
  return visit(root) as ES.Expression;
}

/** The error for kernel code that the evaluator cannot follow. It is a fault in primmap, not in the user's code. */
export function outsideSubset({ loc }: ES.Node, what: string): Error {
  return new Error(`primmap: ${loc?.source}:${loc?.start.line} is outside the kernel subset: ${what}`);
}
