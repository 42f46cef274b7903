// Going through a whole container into an array, a `Map` or a `Set` takes one loop, and no iterator:
//
//   [...ids]    Array.from(totals.keys())    ->    toArray$(ids)    toArray2$(totals)
//   Math.max(...ids)    new Set(ids)         ->    Math.max(...items$(ids))    toSet$(ids)
import { ENTRIES, KEYS, VALUES } from "../../runtime/core/iteration.js";
import type { Use } from "../analyze/uses.js";
import { type TS, ts } from "../compiler.js";
import { methodsOf } from "../containers.js";
import { isAssigned } from "../syntax.js";
import { type Helpers, loopsOver, sourceOf, yieldsOf } from "./helpers.js";
import type { Outcome, Rewrite } from "./rewrite.js";

const ARRAYS = { [KEYS]: "$keyArray", [VALUES]: "$valueArray", [ENTRIES]: "$entryArray" };
const READS = { [KEYS]: "chunk.key(at)", [VALUES]: "chunk.item(at)", [ENTRIES]: "chunk.key(at), chunk.item(at)" };

/** Replaces `node` with a call of a helper, which does `fast` if its target passes the guard, and else returns `original`. */
function collectWith(use: Use, helpers: Helpers, node: TS.Node, hint: string, original: string, fast: string): Outcome {
  const helper = helpers.forUse(
    use,
    hint,
    (name) => `function ${name}(target) {
  ${helpers.guard(use, `return ${original};`)}${fast}
}`,
  );
  return { edits: [{ node, parts: [`${helper}(`, use.receiver, ")"] }], made: "one loop" };
}

function takesArguments({ specialization, method }: Use): boolean {
  return method !== undefined && methodsOf(specialization.descriptor).get(method)!.node.params.length > 0;
}

function arrayOf(use: Use, helpers: Helpers): string {
  const yields = yieldsOf(use);
  // The container's arrays are in its own order, which a method that takes arguments need not follow even with none.
  if (takesArguments(use)) {
    const item = yields === ENTRIES ? `[${READS[yields]}]` : READS[yields];
    return `const items = [];
  ${loopsOver(helpers.loopFor(use, "after", "key", "item"))} items.push(${item});
  return items;`;
  }
  const member = ARRAYS[yields];
  helpers.need(use, member);
  return `return target.${member}();`;
}

export const spread: Rewrite = (use, helpers) => {
  if (isAssigned(use.site)) return { declined: "it is assigned to" };
  const { parent } = use.site;
  const fast = arrayOf(use, helpers);
  return ts.isArrayLiteralExpression(parent) && parent.elements.length === 1
    ? collectWith(use, helpers, parent, "toArray", `[...${sourceOf(use)}]`, fast)
    : collectWith(use, helpers, use.source, "items", sourceOf(use), fast);
};

function shadowed(global: string): Outcome {
  return { declined: `this file declares its own ${global}` };
}

export const arrayFrom: Rewrite = (use, helpers) => {
  if (helpers.names.isDeclared("Array")) return shadowed("Array");
  const fast = arrayOf(use, helpers);
  return collectWith(use, helpers, use.site, "arrayFrom", `Array.from(${sourceOf(use)})`, fast);
};

export const builtIn: Rewrite = (use, helpers) => {
  const Class = use.form === "new Map" ? "Map" : "Set";
  const yields = yieldsOf(use);
  if (helpers.names.isDeclared(Class)) return shadowed(Class);
  if ((Class === "Map") !== (yields === ENTRIES)) return { declined: "its items are arrays either way" };
  const loop = helpers.loopFor(use, "after", "key", "item");
  const add = `copy.${Class === "Map" ? "set" : "add"}(${READS[yields]});`;
  // Of all the ways to go through a container, only these two take `undefined` and `null`.
  const unset =
    helpers.canBeUnset(use) && use.method === undefined
      ? "\n  if (target === undefined || target === null) return copy;"
      : "";
  const fast = `const copy = new ${Class}();${unset}
  ${loopsOver(loop)} ${add}
  return copy;`;
  return collectWith(use, helpers, use.site, `to${Class}`, `new ${Class}(${sourceOf(use)})`, fast);
};
