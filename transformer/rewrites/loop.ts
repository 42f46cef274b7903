// What the two loop rewrites share: the kernel's own `forEach` loop around the user's body.
import { type TS, ts } from "../compiler.js";
import type { Use } from "../resolve/uses.js";
import type { Scope } from "../specialize/evaluator.js";
import { kernelFor } from "../specialize/kernel.js";
import { StatementWriter } from "../specialize/statements.js";
import type { Callback, Value } from "../specialize/values.js";
import { block } from "../syntax.js";
import type { Context } from "./context.js";
import type { Guarded } from "./guard.js";

export function withLabels(labels: readonly string[], loop: TS.Statement): TS.Statement {
  return labels.reduceRight((inner, label) => ts.factory.createLabeledStatement(label, inner), loop);
}

/**
 * The plain loop if the proof holds, else `fallback`. `place` gets the arguments of `forEach`'s callback and returns
 * the body, in which `break` and `continue` apply to the loop, as do the labels.
 */
export function guardedLoop(
  use: Use,
  guarded: Guarded,
  { labels, place, fallback }: { labels: readonly string[]; place: Callback["place"]; fallback: TS.Statement },
  { names }: Context,
): TS.Statement {
  const kernel = kernelFor(use.specialization);
  const methods = kernel.methodsFor("container");
  // A container whose iterators treat changes differently from its `forEach` has a loop for each.
  const forEach = (ts.isForOfStatement(use.site) && methods.get("$forOf")) || methods.get("forEach")!;
  const scope: Scope = new Map<string, Value>([
    ["this", { code: guarded.receiver, role: "container" }],
    [forEach.parameters[0].name.getText(), { callback: { place } }],
  ]);
  const store: Value = { code: guarded.store, role: "store" };
  const writer = new StatementWriter(kernel, { ...names, store }, names.fresh);
  const statements = writer.write(forEach.body.statements, scope);
  const fast = block([...statements.slice(0, -1), withLabels(labels, statements.at(-1)!)]);
  const { factory } = ts;
  return block([
    factory.createExpressionStatement(guarded.setup),
    factory.createIfStatement(guarded.proof, fast, fallback),
  ]);
}
