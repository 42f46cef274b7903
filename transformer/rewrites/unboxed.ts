// A fraction is boxed if it shares a variable with `undefined`, or crosses a call that the engine does not inline. So
// it goes in and out of a map in a field of one object, which the file keeps for that:
//
//   totals.get(id) ?? 0      ->    (reader$(totals).$load(id, carrier$) ? carrier$.carried : 0)
//   totals.set(id, total)    ->    writer$(totals).$assign(id, carry$(total), carrier$)
//
// The first helper runs where the method was looked up, ahead of the key, and gives the map or a stand-in for it.

import { type TS, ts } from "../compiler.js";
import type { Use } from "../resolve/uses.js";
import { descendants } from "../syntax.js";
import type { Helpers } from "./helpers.js";
import type { Rewrite } from "./rewrite.js";
import { callWithKey } from "./tuple-key.js";

/** A function is the one kind of object that is there before any code of its file has run, as an import cycle needs. */
function carrierIn(helpers: Helpers): string {
  return helpers.shared("carrier", "", (name) => `function ${name}() {\n}`);
}

const HOLDS_NUMBERS = " && target.$holdsNumbers";

/** In text with no semicolons, a parenthesis there would continue the line before. */
function startsStatement(node: TS.Node): boolean {
  let outer = node;
  while (ts.isExpression(outer) && outer.parent.pos === node.pos) outer = outer.parent;
  return !ts.isExpression(outer) && ts.isStatement(outer);
}

function argumentsOf({ site }: Use, count: number): readonly TS.Expression[] | undefined {
  const { arguments: args } = site as TS.CallExpression;
  return args.length === count && !args.some(ts.isSpreadElement) ? args : undefined;
}

const LOAD = `$load(key, carrier) {
      const value = method.call(target, key);
      const isMissing = value === undefined || value === null;
      carrier[isMissing ? "missing" : "carried"] = value;
      return !isMissing;
    }`;

export const read: Rewrite = (use, helpers) => {
  const [key] = argumentsOf(use, 1) ?? [];
  if (key === undefined) return { declined: "it has other arguments than a key" };
  let operand = use.site;
  while (ts.isParenthesizedExpression(operand.parent)) operand = operand.parent;
  const { parent } = operand;
  const isCoalesced =
    ts.isBinaryExpression(parent) &&
    parent.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken &&
    parent.left === operand;
  if (!isCoalesced && !ts.isNonNullExpression(parent)) return { declined: "it is followed by neither ?? nor !" };
  const node = isCoalesced ? parent : use.site;
  if (startsStatement(node)) return { declined: "it starts a statement" };

  const carrier = carrierIn(helpers);
  // Under `!` a miss is not expected, and code that has never run, unlike `undefined`, leaves the result a number.
  const otherwise = isCoalesced ? parent.right : `${carrier}.missing`;
  const reader = helpers.receiver(use, "reader", LOAD, HOLDS_NUMBERS);
  const [open, close] = ts.isParenthesizedExpression(node.parent) ? ["", ""] : ["(", ")"];
  const load = callWithKey(use, helpers, reader, "$load", key, [[carrier]]);
  const parts = [open, ...load, ` ? ${carrier}.carried : `, otherwise, close];
  return { edits: [{ node, parts }], made: "the number is not boxed" };
};

const ASSIGN = `$assign: (key, given, carrier) => method.call(target, key, given === carrier ? carrier.carried : given),
    get $reassign() { return this.$assign; }`;

/** The names and literals in a receiver and a key. Equal ones only suggest the same entry; the map checks. */
function subjectOf(receiver: TS.Node, key: TS.Node): string {
  const words = [receiver, key].flatMap((node) => descendants(node).map((each) => (each as TS.Identifier).text));
  return words.join();
}

const lookups = new WeakMap<TS.Node, ReadonlySet<string>>();

function lookupsIn(loop: TS.Node): ReadonlySet<string> {
  if (!lookups.has(loop)) {
    const subjects = descendants(loop)
      .filter(ts.isCallExpression)
      .flatMap(({ expression: callee, arguments: [key] }) =>
        key !== undefined && ts.isPropertyAccessExpression(callee) && callee.name.text === "get"
          ? [subjectOf(callee.expression, key)]
          : [],
      );
    lookups.set(loop, new Set(subjects));
  }
  return lookups.get(loop)!;
}

export const write: Rewrite = (use, helpers) => {
  const [key, value] = argumentsOf(use, 2) ?? [];
  if (key === undefined) return { declined: "it has other arguments than a key and a value" };
  const around = ts.findAncestor(use.site, (node) => ts.isIterationStatement(node, false) || ts.isFunctionLike(node));
  if (around === undefined || ts.isFunctionLike(around)) return { declined: "it is not in a loop" };

  const carrier = carrierIn(helpers);
  const writer = helpers.receiver(use, "writer", ASSIGN, HOLDS_NUMBERS);
  // V8 always inlines a function this small that calls no other.
  const carry = helpers.shared(
    "carry",
    "",
    (name) => `function ${name}(value) {
  if (typeof value !== "number") return value;
  ${carrier}.carried = value;
  return ${carrier};
}`,
  );
  const isAgain = lookupsIn(around).has(subjectOf(use.receiver, key));
  const method = isAgain ? "$reassign" : "$assign";
  const parts = callWithKey(use, helpers, writer, method, key, [[`${carry}(`, value, ")"], [carrier]]);
  return { edits: [{ node: use.site, parts }], made: "the number is not boxed" };
};
