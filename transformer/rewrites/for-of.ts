// `for…of` over a container, or its `keys()`, `values()` or `entries()`, becomes a plain loop.
import { type TS, ts } from "../compiler.js";
import type { Yield } from "../containers.js";
import { identifiersIn } from "../names.js";
import { declare } from "../syntax.js";
import { obstacleToCopying } from "./callbacks.js";
import type { Rewrite } from "./context.js";
import { guard } from "./guard.js";
import { guardedLoop, withLabels } from "./loop.js";

const YIELDS: Readonly<Record<string, Yield>> = { keys: "key", values: "value", entries: "entry" };

/** The loop with its labels. */
function outermost(node: TS.Node): TS.Node {
  return ts.isLabeledStatement(node.parent) ? outermost(node.parent) : node;
}

function labelsOf(node: TS.Node): string[] {
  return ts.isLabeledStatement(node) ? [node.label.text, ...labelsOf(node.statement)] : [];
}

/** Binds an entry. The common `[key, value]` pattern needs no pair. */
function bindEntry(target: TS.BindingName, parts: TS.Expression[]): [TS.BindingName, TS.Expression][] {
  const isPlain = (element: TS.ArrayBindingElement): boolean =>
    ts.isOmittedExpression(element) ||
    ((element.initializer ?? element.dotDotDotToken) === undefined && ts.isIdentifier(element.name));
  if (!ts.isArrayBindingPattern(target) || target.elements.length > 2 || !target.elements.every(isPlain)) {
    return [[target, ts.factory.createArrayLiteralExpression(parts)]];
  }
  return target.elements.flatMap((element, index) =>
    ts.isOmittedExpression(element) ? [] : [[element.name, parts[index]]],
  );
}

export const forOf: Rewrite = {
  claim: ({ site }) => (ts.isForOfStatement(site) ? outermost(site) : undefined),

  apply(use, node, context) {
    const { awaitModifier, initializer, expression, statement } = use.site as TS.ForOfStatement;
    if (awaitModifier !== undefined) return { declined: "it is a for await" };
    if (!ts.isVariableDeclarationList(initializer) || initializer.flags & ts.NodeFlags.Using) {
      return { declined: "it does not declare its variables with const, let or var" };
    }
    const [{ name: target }] = initializer.declarations;
    const bound = identifiersIn(target).map(({ text }) => text);
    const shadows = (name: TS.Identifier): boolean =>
      bound.includes(name.text) && !(ts.isPropertyAccessExpression(name.parent) && name.parent.name === name);
    if (identifiersIn(expression).some(shadows))
      return { declined: "its variable shadows a name in what it loops over" };
    const obstacle = obstacleToCopying(use.site);
    if (obstacle !== undefined) return { declined: obstacle };

    const guarded = guard(use, [], context);
    const yields = use.method === undefined ? use.specialization.registration.yields : YIELDS[use.method];
    const place = ([value, key]: TS.Expression[]): TS.Statement[] => {
      const binding = context.visitPlain(target);
      const bindings =
        yields === "entry"
          ? bindEntry(binding, [key, value])
          : [[binding, yields === "key" ? key : value] as [TS.BindingName, TS.Expression]];
      const declarations = bindings.map((pair) => declare(initializer.flags & ts.NodeFlags.BlockScoped, pair));
      return [...declarations, context.visitLoopBody(statement)];
    };
    const source = use.method === undefined ? guarded.receiver : guarded.fallback();
    const original = ts.factory.createForOfStatement(
      undefined,
      context.visitPlain(initializer),
      source,
      context.visitPlain(statement),
    );
    const labels = labelsOf(node);
    const code = guardedLoop(use, guarded, { labels, place, fallback: withLabels(labels, original) }, context);
    return { code, made: "plain loop" };
  },
};
