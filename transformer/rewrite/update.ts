// A `set` around a `get` of the same key takes one probe:
//
//   totals.set(id, (totals.get(id) ?? 0) + x)    ->    addTo$(setOf$(totals), id, getOf$(totals), id, 0, x)
//
// Each of the user's operands is still evaluated once, in order. Only the `get` waits, for two that it cannot affect.
// The helper checks that it has one map and one key, which the engine can mostly tell as it compiles. For a map that
// stands alone, with a name for its key and literals to add, there is nothing to check: `totals.$addTo(id, 0, 1, mode)`.
import { DELTA_FIRST, MINUS, OR_FALSY, OR_NULLISH } from "../../runtime/core/update-modes.js";
import { type TS, ts } from "../compiler.js";
import type { Edit, Rewrite } from "./rewrite.js";
import { helperForParts, literalParts } from "./tuple-key.js";

const MODES = { "??": OR_NULLISH, "||": OR_FALSY };

function isSameName(first: TS.Expression, second: TS.Expression): boolean {
  return ts.isIdentifier(first) && ts.isIdentifier(second) && first.text === second.text;
}

export const update: Rewrite = (use, helpers) => {
  const { read, operator, delta, isDeltaFirst, canHoist } = use.update!;
  if (!canHoist) {
    return { declined: "it takes two probes; for one, put what it adds and what it starts from into constants" };
  }
  const keys = [(use.site as TS.CallExpression).arguments[0], read.call.arguments[0]];
  const literals = keys.map((key) => literalParts(use, key));
  const isApart = !literals.includes(undefined);
  const [written, sought] = keys.map((key, at) => (isApart ? literals[at]! : [key]));
  const [key, again] = ["key", "again"].map((name) => written.map((_, at) => (isApart ? name + at : name)));
  const whole = (names: string[]): string => (isApart ? `[${names.join(", ")}]` : names[0]);

  const { valueKind } = use.specialization.shape;
  const type = typeof valueKind.plain.zero === "bigint" ? "bigint" : "number";
  const fallback = read.fallback === undefined ? [] : ["fallback"];
  const mode = (read.operator ? MODES[read.operator] : 0) | (operator === "-" ? MINUS : isDeltaFirst ? DELTA_FIRST : 0);
  const old = `reader.get(${whole(again)})`;
  const start = read.operator === undefined ? old : `(${old} ${read.operator} fallback)`;
  const getting = ["reader", ...again, ...fallback];
  const parameters = ["writer", ...key, ...(isDeltaFirst ? ["delta", ...getting] : [...getting, "delta"])];
  const isOneEntry = ["writer === reader", ...key.map((name, at) => `${name} === ${again[at]}`)];
  const literal = type === "bigint" ? ts.SyntaxKind.BigIntLiteral : ts.SyntaxKind.NumericLiteral;
  const unsure = Object.entries({ fallback: read.fallback, delta }).filter(([, node]) => node && node.kind !== literal);
  const arePlain = unsure.map(([name]) => `typeof ${name} === "${type}"`);
  const done = { made: "one probe", absorbed: read.call };
  const sign = operator === "-" ? "-" : "";
  if (
    helpers.isStandalone(use) &&
    unsure.length === 0 &&
    isSameName(use.receiver, read.call.expression.expression) &&
    isSameName(keys[0], keys[1])
  ) {
    helpers.need(use, "$addTo");
    const parts = [use.receiver, ".$addTo(", keys[0], ", ", read.fallback ?? "0 / 0", `, ${sign}`, delta, `, ${mode})`];
    return { edits: [{ node: use.site, parts }], ...done };
  }

  const fused = isApart ? `${helperForParts(use, helpers, "$addTo", 3)}(writer, ` : "writer.$addTo(";
  helpers.need(use, "set", ...(isApart ? [] : ["$addTo"]));
  helpers.need({ receiver: read.call.expression.expression }, "get");
  const helper = helpers.shared(
    "addTo",
    `${helpers.classOf(use)} ${isApart} ${mode} ${arePlain}`,
    (name) => `function ${name}(${parameters.join(", ")}) {
  if (${[...isOneEntry, ...arePlain].join(" && ")})
    return ${fused}${key.join(", ")}, ${fallback[0] ?? "0 / 0"}, ${sign}delta, ${mode});
  return writer.set(${whole(key)}, ${isDeltaFirst ? `delta + ${start}` : `${start} ${operator} delta`});
}`,
  );

  const listed = (nodes: readonly (TS.Node | undefined)[]): Edit["parts"] =>
    nodes.flatMap((node) => (node === undefined ? [] : [", ", node]));
  const parts = [
    `${helper}(`,
    ...helpers.receiver(use, "set"),
    ...listed([...written, isDeltaFirst ? delta : undefined]),
    ", ",
    ...helpers.receiver(use, "get", read.call.expression.expression),
    ...listed([...sought, read.fallback, isDeltaFirst ? undefined : delta]),
    ")",
  ];
  return { edits: [{ node: use.site, parts }], ...done };
};
