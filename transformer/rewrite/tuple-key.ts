// A tuple that is written as a literal makes no array. Its parts go to a helper:
//
//   cells.has([x, y])    ->    has$(hasOf$(cells), x, y)
//
// That hands them to the form of the method that takes them as they are. Where there is none it puts them in one array
// that it keeps. It runs once every argument has been evaluated, so nothing can change that before the map has read it.

import type { Use } from "../analyze/uses.js";
import { type TS, ts } from "../compiler.js";
import { methodsOf } from "../containers.js";
import { spreadName } from "../link/emitted-class.js";
import { spreadOf } from "../link/members.js";
import { bare } from "../syntax.js";
import type { Helpers } from "./helpers.js";
import type { Edit, Rewrite } from "./rewrite.js";

/** The parts of a key that is a tuple written out. */
export function literalParts({ specialization }: Use, key: TS.Expression): readonly TS.Expression[] | undefined {
  const literal = bare(key);
  const count = specialization.shape.keyParts;
  if (count === 0 || !ts.isArrayLiteralExpression(literal) || literal.elements.length !== count) return undefined;
  return literal.elements.some((part) => ts.isSpreadElement(part) || ts.isOmittedExpression(part))
    ? undefined
    : literal.elements;
}

/** The helper that calls `method` on what `Helpers.receiver` gave, with a key in parts and so many more arguments. */
export function helperForParts(use: Use, helpers: Helpers, method: string, others: number): string {
  const { descriptor, shape } = use.specialization;
  const { keyKind } = shape;
  const names = keyKind.parts!.map((_, index) => `part${index}`);
  const more = Array.from({ length: others }, (_, index) => `, more${index}`).join("");
  const spread = spreadOf(shape, methodsOf(descriptor).get(method)!);
  const apart = spread && spreadName(method, spread);
  helpers.need(use, apart ?? method);
  const unless = (isOther: string): string =>
    helpers.isStandalone(use) ? "" : `if (${isOther}) return target.${method}([${names.join(", ")}]${more});\n  `;
  const throughSpread = (): string =>
    `${unless(`target.${apart} === undefined`)}return target.${apart}(${names.join(", ")}${more});`;
  const throughArray = (): string => {
    // The getters of a record run before the key is read, and could fill the array again.
    if (shape.capturesValues && others > 0) return `return target.${method}([${names.join(", ")}]${more});`;
    const kept = helpers.shared("tuple", keyKind.name, (name) => `var ${name};`);
    return `${unless(`target.$keyParts !== ${names.length}`)}if (${kept} === undefined) ${kept} = [${names.map(() => 0).join(", ")}];
  const key = ${kept};
  ${names.map((part, index) => `key[${index}] = ${part};`).join("\n  ")}
  return target.${method}(key${more});`;
  };
  return helpers.shared(
    method,
    `${helpers.classOf(use)} ${others}`,
    (name) => `function ${name}(target, ${names.join(", ")}${more}) {
  ${apart === undefined ? throughArray() : throughSpread()}
}`,
  );
}

/** The call of `method` with a key and more, in place of the use's own. */
export function callWithKey(
  use: Use,
  helpers: Helpers,
  method: string,
  key: TS.Expression,
  rest: readonly Edit["parts"][],
): Edit["parts"] {
  const target = helpers.receiver(use, use.method!);
  const others = rest.flatMap((argument) => [", ", ...argument]);
  const parts = literalParts(use, key);
  if (parts === undefined) {
    helpers.need(use, method);
    return [...target, `.${method}(`, key, ...others, ")"];
  }
  const helper = helperForParts(use, helpers, method, rest.length);
  return [`${helper}(`, ...target, ...parts.flatMap((part) => [", ", part]), ...others, ")"];
}

export const tupleKey: Rewrite = (use, helpers) => {
  const { arguments: args } = use.site as TS.CallExpression;
  const [key, ...rest] = args;
  if (key === undefined || literalParts(use, key) === undefined) return { declined: "its key is not an array literal" };
  if (args.some(ts.isSpreadElement)) return { declined: "it spreads its arguments" };
  const parts = callWithKey(
    use,
    helpers,
    use.method!,
    key,
    rest.map((argument) => [argument]),
  );
  return { edits: [{ node: use.site, parts }], made: "no array is made" };
};
