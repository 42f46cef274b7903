// `m.get(k) ?? d`, `m.get(k)!` and `m.getOrDefault(k)` read the typed array at the call site. The value never shares
// a variable with `undefined`, which would box it.
import { type TS, ts } from "../compiler.js";
import { shapeFor } from "../containers.js";
import type { Use } from "../resolve/uses.js";
import { all, assign, binary, choose } from "../syntax.js";
import type { Context, Outcome, Rewrite } from "./context.js";
import { Expansion } from "./expand.js";
import { guard } from "./guard.js";

const MADE = "reads the array in place";

function isCoalescing(node: TS.Node): node is TS.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken;
}

function rewriteGet(use: Use, node: TS.Node, context: Context): Outcome {
  const guarded = guard(use, (use.site as TS.CallExpression).arguments, context);
  const expansion = new Expansion(use, guarded, context);
  if (node === use.site) return expansion.finish(expansion.method(), "inlined");

  const slot = context.temporary("slot");
  const found = ts.factory.createGreaterThanEquals(
    assign(slot, expansion.callStore("find", guarded.args[0])),
    ts.factory.createNumericLiteral(0),
  );
  const value = expansion.callStore("valueAt", slot);
  // Under `!` a miss is not expected, so it can take the slow way: code that never runs costs the engine nothing.
  if (!isCoalescing(node)) return expansion.finish(choose(all(guarded.proof, found), value, guarded.fallback()), MADE);

  const { QuestionQuestionToken } = ts.SyntaxKind;
  const proven = context.temporary("proven");
  const hit = all(assign(proven, guarded.proof), found);
  const miss = choose(proven, ts.factory.createVoidZero(), guarded.fallback());
  const otherwise = context.visit(node.right);
  const { valueKind } = shapeFor(use.specialization);
  // A stored null, or a reference, can itself be nullish.
  const result =
    valueKind.nullable || valueKind.isReference
      ? binary(choose(hit, value, miss), QuestionQuestionToken, otherwise)
      : choose(hit, value, binary(miss, QuestionQuestionToken, otherwise));
  return expansion.finish(result, MADE);
}

export const read: Rewrite = {
  claim({ site, method, specialization }) {
    if (specialization.registration.roles[1] !== "value") return undefined;
    if (method !== "get") return method === "getOrDefault" ? site : undefined;
    const { parent } = site;
    return ts.isNonNullExpression(parent) || (isCoalescing(parent) && parent.left === site) ? parent : site;
  },

  apply(use, node, context) {
    const { arguments: args } = use.site as TS.CallExpression;
    if (args.length === 0 || args.length > (use.method === "get" ? 1 : 2)) {
      return { declined: "it has the wrong number of arguments" };
    }
    if (use.method === "get") {
      const isWorthIt = node !== use.site || context.inLoop || context.memos.shares(use);
      return isWorthIt ? rewriteGet(use, node, context) : { declined: "it is not in a loop, and has no ?? or !" };
    }
    const expansion = new Expansion(use, guard(use, args, context), context);
    return expansion.finish(expansion.method(), MADE);
  },
};
