// Static types can lie, so rewritten code proves its receiver at run time and otherwise makes the original call.
import { proofKey } from "../../runtime/core/specialize.js";
import { type TS, ts } from "../compiler.js";
import { shapeFor } from "../containers.js";
import type { Use } from "../resolve/uses.js";
import { all, assign, bare, call, equal, member, sequence } from "../syntax.js";
import type { Context } from "./context.js";

/** A method call taken apart, with each part evaluated once and in the original order. */
export interface Guarded {
  /** Evaluates the receiver, the method and the arguments. */
  readonly setup: TS.Expression;
  /**
   * True if the store is this specialization's own and the method is the library's: not overridden, restricted or
   * patched. For a given class of receiver, the engine folds it to a constant.
   */
  readonly proof: TS.Expression;
  readonly receiver: TS.Identifier;
  /** Set by `proof`. */
  readonly store: TS.Identifier;
  readonly args: readonly TS.Identifier[];
  /** The original call, with any arguments that follow `args`. */
  fallback(...more: TS.Expression[]): TS.Expression;
}

/** Why the parts of this use cannot be taken apart, if they cannot. */
export function obstacleTo({ site, receiver }: Use): string | undefined {
  if (receiver.kind === ts.SyntaxKind.SuperKeyword) return "it is a call through super";
  const invocation = ts.isForOfStatement(site) ? site.expression : site;
  if (ts.isOptionalChain(invocation)) return "it is in an optional chain";
  return ts.isCallExpression(site) && site.arguments.some(ts.isSpreadElement) ? "it spreads its arguments" : undefined;
}

/** Assigning an anonymous function to a variable would name it. */
function unnamed(node: TS.Expression): TS.Expression {
  const inner = bare(node);
  const takesName = ts.isArrowFunction(inner) || ts.isFunctionExpression(inner) || ts.isClassExpression(inner);
  return takesName ? ts.factory.createComma(ts.factory.createNumericLiteral(0), node) : node;
}

export function guard(use: Use, operands: readonly TS.Expression[], context: Context): Guarded {
  const { factory } = ts;
  const methodOf = (owner: TS.Expression): TS.Expression =>
    use.method === undefined
      ? factory.createElementAccessExpression(owner, member(context.names.global("Symbol"), "iterator"))
      : member(owner, use.method);
  const receiver = context.temporary("target");
  const method = context.temporary(use.method ?? "iterate");
  const args = operands.map((_, index) => context.temporary(index === 0 ? "key" : "operand"));
  const setup = sequence(
    assign(receiver, context.visit(use.receiver)),
    assign(method, methodOf(receiver)),
    ...operands.map((operand, index) => assign(args[index], unnamed(context.visit(operand)))),
  );
  const store = context.temporary("store");
  const own = context.temporary("own");
  const key = factory.createStringLiteral(proofKey(shapeFor(use.specialization)));
  // Plain comparisons: with `?.` V8 would not see that `own` is a constant, and a test for truth costs 2 ns on a
  // container whose prototype was swapped.
  const proof = all(
    factory.createInequality(assign(store, member(receiver, "$store")), factory.createNull()),
    factory.createStrictInequality(
      assign(own, factory.createElementAccessExpression(store, key)),
      factory.createVoidZero(),
    ),
    equal(method, methodOf(own)),
  );
  const fallback = (...more: TS.Expression[]): TS.Expression =>
    call(member(method, "call"), [receiver, ...args, ...more]);
  return { setup, proof, receiver, store, args, fallback };
}
