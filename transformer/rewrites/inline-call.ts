// In a loop, or where it shares a probe, a hot method's body takes the place of the call. No number crosses a call
// boundary, so none is boxed.
import type { TS } from "../compiler.js";
import type { Rewrite } from "./context.js";
import { Expansion } from "./expand.js";
import { guard } from "./guard.js";

export const inlineCall: Rewrite = {
  claim: ({ site, method, specialization }) =>
    Object.hasOwn(specialization.registration.inlined, method ?? "") ? site : undefined,

  apply(use, node, context) {
    const { arguments: args } = node as TS.CallExpression;
    if (args.length === 0 || args.length > use.specialization.registration.inlined[use.method!]) {
      return { declined: "it has the wrong number of arguments" };
    }
    if (!context.inLoop && !context.memos.shares(use) && !context.memos.isAwaited(use)) {
      return { declined: "it is not in a loop" };
    }
    const expansion = new Expansion(use, guard(use, args, context), context);
    return expansion.finish(expansion.method(), "inlined");
  },
};
