// `merge` and `compute` with a literal callback: the callback's expression runs in place, with no closure.
import { type TS, ts } from "../compiler.js";
import { assign, descendants, isBoundary, replaceNodes, sequence } from "../syntax.js";
import { type Literal, movableCallback, obstacleToCopying } from "./callbacks.js";
import type { Rewrite } from "./context.js";
import { Expansion } from "./expand.js";
import { guard } from "./guard.js";

const ARITY: Readonly<Record<string, number>> = { compute: 2, merge: 3 };

function resultOf({ body }: Literal): TS.Expression | undefined {
  if (!ts.isBlock(body)) return body;
  const [only] = body.statements;
  return body.statements.length === 1 && ts.isReturnStatement(only) ? only.expression : undefined;
}

/** Whether a name in the node could be anything but a variable of the callback's scope or a property. */
function hidesNames(node: TS.Node): boolean {
  return isBoundary(node) || ts.isShorthandPropertyAssignment(node) || ts.isJsxOpeningLikeElement(node);
}

function isVariable(node: TS.Node): node is TS.Identifier {
  return ts.isIdentifier(node) && node.pos >= 0 && (node.parent as TS.NamedDeclaration).name !== node;
}

export const update: Rewrite = {
  claim: ({ site, method, specialization }) =>
    specialization.registration.roles[1] === "value" && Object.hasOwn(ARITY, method ?? "") ? site : undefined,

  apply(use, node, context) {
    const { arguments: args } = node as TS.CallExpression;
    if (args.length !== ARITY[use.method!]) return { declined: "it has the wrong number of arguments" };
    const callback = movableCallback(args.at(-1)!, 2);
    if (typeof callback === "string") return { declined: callback };
    const result = resultOf(callback);
    if (
      result === undefined ||
      descendants(result).some(hidesNames) ||
      !callback.parameters.every(({ name }) => ts.isIdentifier(name))
    ) {
      return { declined: "its callback is more than a simple expression" };
    }
    const obstacle = obstacleToCopying(result);
    if (obstacle !== undefined) return { declined: obstacle };

    const expand = (values: TS.Expression[]): TS.Expression => {
      const variables = new Map(
        callback.parameters.map(({ name }) => [(name as TS.Identifier).text, context.temporary("argument")]),
      );
      const renamed = replaceNodes(context.visitPlain(result), (part) =>
        ts.isTypeNode(part) && !ts.isExpressionWithTypeArguments(part)
          ? part
          : isVariable(part)
            ? variables.get(part.text)
            : undefined,
      );
      const bindings = [...variables.values()].map((variable, index) => assign(variable, values[index]));
      // The kernel also checks the key while it computes the arguments, whether or not the callback takes them.
      return sequence(
        ...bindings,
        ...values.slice(bindings.length),
        ts.setTextRange(ts.factory.createParenthesizedExpression(renamed), result),
      );
    };
    const expansion = new Expansion(use, guard(use, args.slice(0, -1), context), context);
    const code = expansion.method({ value: { callback: { expand } }, original: context.visitPlain(args.at(-1)!) });
    return expansion.finish(code, "callback inlined");
  },
};
