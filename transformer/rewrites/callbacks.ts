// What the rewrites that move a literal callback's body into its caller must know about it.
import { type TS, ts } from "../compiler.js";
import { bare, descendants } from "../syntax.js";

export type Literal = TS.ArrowFunction | TS.FunctionExpression;

function needsOwnFunction(node: TS.Node): boolean {
  const isArguments = ts.isIdentifier(node) && node.text === "arguments";
  return isArguments || node.kind === ts.SyntaxKind.ThisKeyword || ts.isMetaProperty(node);
}

/** The callback, if its body would mean the same in its caller; else the reason that it would not. */
export function movableCallback(argument: TS.Expression, mostParameters: number): Literal | string {
  const callback = bare(argument);
  if (!ts.isArrowFunction(callback) && !ts.isFunctionExpression(callback)) return "its callback is not a literal";
  if ((callback.modifiers ?? callback.asteriskToken) !== undefined) return "its callback is async or a generator";
  const isPlain = ({ name, initializer, dotDotDotToken }: TS.ParameterDeclaration): boolean =>
    (initializer ?? dotDotDotToken) === undefined && name.getText() !== "this";
  if (callback.parameters.length > mostParameters || !callback.parameters.every(isPlain)) {
    return "its callback has default, rest or extra parameters";
  }
  const nodes = descendants(callback);
  if (nodes.some((node) => ts.isIdentifier(node) && node.text === "eval")) return "its callback uses eval";
  if (ts.isFunctionExpression(callback) && (callback.name !== undefined || nodes.some(needsOwnFunction))) {
    return "its callback has a name, or uses this or arguments";
  }
  return callback;
}

/** The largest body, in syntax nodes, that is emitted twice: once rewritten, and once for a receiver that lied. */
const LARGEST_COPY = 1500;

/** Why this code cannot be emitted twice, if it cannot. */
export function obstacleToCopying(root: TS.Node): string | undefined {
  const nodes = descendants(root);
  if (nodes.length > LARGEST_COPY) return "its body is too large to copy";
  const hasIdentity = (node: TS.Node): boolean =>
    ts.isClassLike(node) || ts.isEnumDeclaration(node) || ts.isTaggedTemplateExpression(node);
  return nodes.some(hasIdentity) ? "its body has a class, an enum or a tagged template" : undefined;
}
