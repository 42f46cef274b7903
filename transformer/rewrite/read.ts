// A fraction is boxed if it shares a variable with `undefined`, so a `get` that has no use for that never makes one:
//
//   totals.get(id) ?? 0    ->    getOf$(totals).$getOr(id, 0)
//   totals.get(id)!        ->    getOf$(totals).$getPresent(id)
import { callWithRecords } from "./record.js";
import type { Rewrite } from "./rewrite.js";
import { callWithKey } from "./tuple-key.js";

export const read: Rewrite = (use, helpers) => {
  if (use.read === undefined) return { declined: "it is followed by neither ?? nor !" };
  const { node, call, fallback, canHoist } = use.read;
  if (!canHoist) return { declined: "its fallback is neither a literal nor a variable that is sure to keep its value" };
  const [method, rest] = fallback === undefined ? ["$getPresent", []] : ["$getOr", [[fallback]]];
  if (use.record !== undefined) return callWithRecords(use, helpers, node, method, [call.arguments[0], ...rest.flat()]);
  const parts = callWithKey(use, helpers, method, call.arguments[0], rest);
  return { edits: [{ node, parts }], made: "the number is not boxed" };
};
