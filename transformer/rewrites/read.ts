// A fraction that shares a variable with `undefined` is boxed, so the two common ways to read one avoid that:
//
//   totals.get(id) ?? 0       ->    lookup$(totals).$getOr(id, 0)
//   totals.get(id)!           ->    lookup$(totals).$getPresent(id)
//   totals.get(id) ?? f()     ->    (lookup$(totals).$load(id, found$) ? found$.carried : f())
//
// The helper runs where the method was looked up, ahead of the key, and gives the map or a stand-in for it.
import { type TS, ts } from "../compiler.js";
import type { Use } from "../resolve/uses.js";
import { bare } from "../syntax.js";
import type { Helpers } from "./helpers.js";
import type { Rewrite } from "./rewrite.js";

/** Whether nothing can tell that it is evaluated when the key is present. */
function isConstant(wrapped: TS.Expression, helpers: Helpers): boolean {
  const node = bare(wrapped);
  if (ts.isPrefixUnaryExpression(node))
    return node.operator === ts.SyntaxKind.MinusToken && isConstant(node.operand, helpers);
  const global = ts.isPropertyAccessExpression(node) && /^[A-Z_]+$|^NaN$/.test(node.name.text) ? node.expression : node;
  const names = global === node ? ["Infinity", "NaN"] : ["Number"];
  if (ts.isIdentifier(global)) return names.includes(global.text) && !helpers.names.isDeclared(global.text);
  return ts.isNumericLiteral(node);
}

/** In text with no semicolons, a parenthesis there would continue the line before. */
function startsStatement(node: TS.Node): boolean {
  let outer = node;
  while (ts.isExpression(outer) && outer.parent.pos === node.pos) outer = outer.parent;
  return !ts.isExpression(outer) && ts.isStatement(outer);
}

function lookupFor(use: Use, helpers: Helpers, found?: string): string {
  const foreign = helpers.shared(
    "foreignLookup",
    "",
    (name) => `function ${name}(target, get) {
  return {
    $getPresent: (key) => get.call(target, key),
    $getOr: (key, fallback) => get.call(target, key) ?? fallback,
    $load(key, found) {
      const value = get.call(target, key);
      if (value === undefined || value === null) return false;
      found.carried = value;
      return true;
    }
  };
}`,
  );
  const standIn = `${foreign}(target, target.get)`;
  const prepare = found === undefined ? "" : `\n  if (${found} === undefined) ${found} = { carried: 0.5 };`;
  return helpers.forUse(
    use,
    found === undefined ? "lookup" : "loader",
    (name) => `function ${name}(target) {${prepare}
  ${helpers.unlessProven(use, `return ${standIn};`)}
  return target.$holdsNumbers ? target : ${standIn};
}`,
  );
}

export const read: Rewrite = (use, helpers) => {
  const { receiver } = use;
  const [key, another] = (use.site as TS.CallExpression).arguments;
  if (key === undefined || another !== undefined || ts.isSpreadElement(key))
    return { declined: "it has more than a key" };
  const made = "reads the number unboxed";
  let operand = use.site;
  while (ts.isParenthesizedExpression(operand.parent)) operand = operand.parent;
  const node = operand.parent;
  if (ts.isNonNullExpression(node)) {
    return {
      edits: [{ node: use.site, parts: [`${lookupFor(use, helpers)}(`, receiver, ").$getPresent(", key, ")"] }],
      made,
    };
  }
  if (
    !ts.isBinaryExpression(node) ||
    node.operatorToken.kind !== ts.SyntaxKind.QuestionQuestionToken ||
    node.left !== operand
  ) {
    return { declined: "it is followed by neither ?? nor !" };
  }
  if (isConstant(node.right, helpers)) {
    return {
      edits: [{ node, parts: [`${lookupFor(use, helpers)}(`, receiver, ").$getOr(", key, ", ", node.right, ")"] }],
      made,
    };
  }
  if (startsStatement(node)) return { declined: "its value is not used" };
  const found = helpers.shared("found", "", (name) => `var ${name};`);
  const parts = [
    `(${lookupFor(use, helpers, found)}(`,
    receiver,
    ").$load(",
    key,
    `, ${found}) ? ${found}.carried : `,
    node.right,
    ")",
  ];
  return { edits: [{ node, parts }], made };
};
