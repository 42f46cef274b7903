// A `forEach` with a literal callback gets a loop of its own, which sees one callback, so that the engine inlines it:
//
//   totals.forEach((total) => ...)    ->    forEach$(totals, (total) => ...)
import { fieldsBoundBy } from "../analyze/records.js";
import { type TS, ts } from "../compiler.js";
import { hasTag } from "../containers.js";
import { scratchName } from "../link/scratch.js";
import { bare } from "../syntax.js";
import { loopsOver, recordReadBy } from "./helpers.js";
import type { Rewrite } from "./rewrite.js";

export const forEach: Rewrite = (use, helpers) => {
  const { arguments: args } = use.site as TS.CallExpression;
  if (args.length !== 1) return { declined: "it has more than a callback" };
  // Evaluating a literal has no effects, so it does not matter that the method is now looked up after it.
  const callback = bare(args[0]);
  if (!ts.isArrowFunction(callback) && !ts.isFunctionExpression(callback)) {
    return { declined: "its callback is not a literal" };
  }
  const isBounded = hasTag(use.specialization.descriptor, "forEach", "bounded");
  // An arrow has no `arguments`, so its pattern is all that sees a record.
  const pattern =
    ts.isArrowFunction(callback) && !callback.parameters[0]?.dotDotDotToken && callback.parameters[0]?.name;
  const item = pattern && fieldsBoundBy(pattern, recordReadBy(use, "item")) ? scratchName("item") : "item";
  const loop = helpers.loopFor(use, "after", "key", item, ...(isBounded ? ["end"] : []));
  const each = helpers.add(
    "forEach",
    (name) => `function ${name}(target, callback) {
  ${helpers.guard(use, "return target.forEach(callback);")}${loopsOver(loop, isBounded)} callback(chunk.${item}(at), chunk.key(at), target);
}`,
  );
  return {
    edits: [{ node: use.site, parts: [`${each}(`, use.receiver, ", ", args[0], ")"] }],
    made: "a loop of its own",
  };
};
