// The body of a container's method, from the kernel's source, as an expression at a guarded call site.
import { type TS, ts } from "../compiler.js";
import type { Use } from "../resolve/uses.js";
import { Evaluator } from "../specialize/evaluator.js";
import { inline } from "../specialize/inline.js";
import { kernelFor } from "../specialize/kernel.js";
import type { Code, Value } from "../specialize/values.js";
import { choose, sequence } from "../syntax.js";
import type { Context, Outcome } from "./context.js";
import type { Guarded } from "./guard.js";

export class Expansion {
  private readonly evaluator: Evaluator;
  private readonly store: Code;
  private readonly notes: string[] = [];

  constructor(
    private readonly use: Use,
    private readonly guarded: Guarded,
    context: Context,
  ) {
    this.store = { code: guarded.store, role: "store" };
    let finds = 0;
    const find = (lookup: (inlined: boolean) => TS.Expression): TS.Expression => {
      // A second `find` is the one after a callback has changed the map, which is rare.
      if (finds++ > 0) return lookup(false);
      const recalled = context.memos.recall(use, guarded, () => lookup(false));
      if (recalled !== undefined) {
        this.notes.push("reuses the probe of an earlier call");
        return recalled;
      }
      const inlined = context.inLoop && context.takeProbe();
      if (inlined) this.notes.push("probe inlined");
      return context.memos.record(use, guarded, lookup(inlined), context);
    };
    this.evaluator = new Evaluator(kernelFor(use.specialization), {
      ...context.names,
      temporary: (hint) => context.temporary(hint),
      find,
      store: this.store,
    });
  }

  /** A call to one of the store's methods. */
  callStore(method: string, ...args: TS.Expression[]): TS.Expression {
    const { evaluator, store, use } = this;
    const values = args.map((code) => ({ code }));
    return evaluator.codeOf(evaluator.callMethod(store, method, values, use.site), use.site);
  }

  /** The whole call: the method's own body if the proof holds, else the original. */
  method(callback?: { readonly value: Value; readonly original: TS.Expression }): TS.Expression {
    const { evaluator, guarded, use } = this;
    const source = evaluator.kernel.methodsFor("container").get(use.method!)!;
    const args = [...guarded.args.map((code) => ({ code })), ...(callback ? [callback.value] : [])];
    const body = evaluator.codeOf(
      inline(evaluator, source, { code: guarded.receiver, role: "container" }, args),
      source,
    );
    return choose(guarded.proof, body, callback ? guarded.fallback(callback.original) : guarded.fallback());
  }

  /** The outcome that evaluates the call's parts and then `result`. */
  finish(result: TS.Expression, made: string): Outcome {
    const code = ts.factory.createParenthesizedExpression(sequence(this.guarded.setup, result));
    return { code, made: [made, ...this.notes].join("; ") };
  }
}
