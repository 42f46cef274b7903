// The statement `c.forEach(literal callback)` becomes a plain loop, with `return` as `continue`.
import { type TS, ts } from "../compiler.js";
import { block, declare, descendants, isBoundary, replaceNodes } from "../syntax.js";
import { type Literal, movableCallback, obstacleToCopying } from "./callbacks.js";
import type { Rewrite } from "./context.js";
import { guard } from "./guard.js";
import { guardedLoop } from "./loop.js";

/** Why the callback's statements need a function of their own, if they do. */
function obstacleToMerging(callback: Literal): string | undefined {
  const isVar = (node: TS.Node): boolean =>
    ts.isVariableDeclarationList(node) && !(node.flags & ts.NodeFlags.BlockScoped);
  // Destructuring can run the user's code, so it must not come before another argument is read.
  if (!callback.parameters.slice(0, -1).every(({ name }) => ts.isIdentifier(name)))
    return "its callback destructures an early parameter";
  if (descendants(callback, isBoundary).some(isVar)) return "its callback declares a var";
  const labels = descendants(callback)
    .filter(ts.isLabeledStatement)
    .map(({ label }) => label.text);
  const clash = ts.findAncestor(callback, (node) => ts.isLabeledStatement(node) && labels.includes(node.label.text));
  return clash === undefined ? undefined : "its callback reuses an enclosing label";
}

function continueInstead(body: TS.Statement, label: string): TS.Statement {
  const { factory } = ts;
  return replaceNodes(body, (node) => {
    if (!ts.isReturnStatement(node)) return isBoundary(node) || ts.isExpression(node) ? node : undefined;
    const effects = node.expression === undefined ? [] : [factory.createExpressionStatement(node.expression)];
    return block([...effects, factory.createContinueStatement(label)]);
  });
}

export const forEach: Rewrite = {
  claim: ({ site, method }) =>
    method !== "forEach" ? undefined : ts.isExpressionStatement(site.parent) ? site.parent : site,

  apply(use, node, context) {
    const { arguments: args } = use.site as TS.CallExpression;
    if (node === use.site) return { declined: "it is not a statement of its own" };
    if (args.length !== 1) return { declined: "it has more than a callback" };
    const callback = movableCallback(args[0], 3);
    if (typeof callback === "string") return { declined: callback };
    const obstacle = obstacleToCopying(callback) ?? obstacleToMerging(callback);
    if (obstacle !== undefined) return { declined: obstacle };

    const guarded = guard(use, [], context);
    const labels = descendants(callback, isBoundary).some(ts.isReturnStatement) ? [context.names.fresh("each")] : [];
    const place = (values: TS.Expression[]): TS.Statement[] => {
      const bindings = callback.parameters.map(({ name }, index): [TS.BindingName, TS.Expression] => [
        context.visitPlain(name),
        values[index],
      ]);
      const body = context.visitLoopBody(callback.body);
      return [
        ...bindings.map((pair) => declare(ts.NodeFlags.Let, pair)),
        labels.length > 0 ? continueInstead(body, labels[0]) : body,
      ];
    };
    const fallback = ts.factory.createExpressionStatement(guarded.fallback(context.visitPlain(args[0])));
    return { code: guardedLoop(use, guarded, { labels, place, fallback }, context), made: "plain loop" };
  },
};
