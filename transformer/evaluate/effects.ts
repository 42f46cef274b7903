// Which emitted expressions can be moved, repeated or dropped.
//
// Reading a property and applying an operator are taken to have no effect. So where kernel code reads from the user's
// object, or converts a value that it has not checked, it does so in a `const` of a method that is not inlined.
import { contains, type ES, someChild } from "./tree.js";

export const GLOBALS =
  /^(undefined|Infinity|Math|Number|BigInt|Object|Symbol|String|JSON|Reflect|(Weak)?Map|Set|DataView|(Range|Type|Syntax)?Error|Array|ArrayBuffer|(Big)?(Int|Uint|Float)\d+Array)$/;

/** The engine's functions that give a boolean and do nothing else. No local has the name of a global. */
const PREDICATES = /^(Number\.is\w+|Object\.is|Array\.isArray|ArrayBuffer\.isView)$/;

/** Those that compute some other value from their arguments alone. */
const FUNCTIONS = /^(Math\.(?!random)\w+|Number|BigInt\.as(Int|Uint)N)$/;

/** Such as `Math.max`, or the empty string. */
export function calleeName({ callee }: ES.CallExpression): string {
  if (callee.type === "Identifier") return callee.name;
  const isPath = callee.type === "MemberExpression" && !callee.computed && callee.object.type === "Identifier";
  return isPath ? `${(callee.object as ES.Identifier).name}.${(callee.property as ES.Identifier).name}` : "";
}

function isPureCall(code: ES.CallExpression): boolean {
  const callee = calleeName(code);
  if (callee === "BigInt") return code.arguments[0]?.type === "Literal";
  return callee === "Object" || PREDICATES.test(callee) || FUNCTIONS.test(callee);
}

/** What the node itself assigns or deletes. */
export function targetOf(code: ES.AnyNode): ES.AnyNode | undefined {
  if (code.type === "AssignmentExpression") return code.left;
  const writes = code.type === "UpdateExpression" || (code.type === "UnaryExpression" && code.operator === "delete");
  return writes ? code.argument : undefined;
}

/** Whether the node itself, apart from its operands, can change something. */
function isEffect(code: ES.AnyNode): boolean {
  if (code.type === "CallExpression") return !isPureCall(code);
  return code.type === "NewExpression" || code.type === "SpreadElement" || targetOf(code) !== undefined;
}

export function isPure(code: ES.Expression): boolean {
  return !contains(code, isEffect);
}

/** Whether evaluating it twice gives two objects. */
export function allocates(code: ES.Expression): boolean {
  return contains(code, (each) =>
    each.type === "CallExpression" ? calleeName(each) === "Object" : /^(Array|Object|ArrowFunction)Ex/.test(each.type),
  );
}

/** Whether it costs nothing to repeat, and has the same value wherever it is put. */
export function isAtom(code: ES.AnyNode): boolean {
  if (code.type === "Literal") return code.regex === undefined;
  return code.type === "Identifier" ? !code.isMutable : code.type === "ThisExpression";
}

export function isBoolean(code: ES.Expression): boolean {
  switch (code.type) {
    case "Literal":
      return typeof code.value === "boolean";
    case "UnaryExpression":
      return code.operator === "!";
    case "BinaryExpression":
      return /^([=!]==?|[<>]=?|in|instanceof)$/.test(code.operator);
    case "LogicalExpression":
      return isBoolean(code.left) && isBoolean(code.right);
    case "ConditionalExpression":
      return isBoolean(code.consequent) && isBoolean(code.alternate);
    case "SequenceExpression":
      return isBoolean(code.expressions.at(-1)!);
    case "CallExpression":
      return PREDICATES.test(calleeName(code));
    default:
      return code.isBoolean === true;
  }
}

/** Whether the node itself can change what the pure expression `value` gives. */
export function disturbs(code: ES.AnyNode, value: ES.AnyNode): boolean {
  const target = targetOf(code);
  // The evaluator's own variables are assigned once, before anything reads them.
  if (target?.type === "Identifier" && !target.isMutable) return false;
  if (value.type !== "Identifier" || value.isCaptured) return isEffect(code);
  return target?.type === "Identifier" && target.name === value.name;
}

/** Whether the pure expression `value` could stand at each place that `root` has `placeholder`, and give the same. */
export function canSubstitute(root: ES.Expression, placeholder: ES.Identifier, value: ES.Expression): boolean {
  let isDisturbed = false;
  const isRefused = (code: ES.AnyNode): boolean => {
    if (code === placeholder) return isDisturbed;
    // A property that is called gets its object as `this`.
    if (code.type === "CallExpression" && code.callee === placeholder && value.type !== "Identifier") return true;
    if (code.type === "ConditionalExpression") {
      if (isRefused(code.test)) return true;
      const before = isDisturbed;
      if (isRefused(code.consequent)) return true;
      const after = isDisturbed;
      isDisturbed = before;
      if (isRefused(code.alternate)) return true;
      isDisturbed ||= after;
      return false;
    }
    if (someChild(code, isRefused)) return true;
    isDisturbed ||= disturbs(code, value);
    return false;
  };
  return !isRefused(root);
}
