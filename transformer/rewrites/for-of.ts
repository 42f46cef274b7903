// A loop keeps its `for…of` and its body, and goes through steps that allocate nothing:
//
//   for (const [id, total] of totals)    ->    for (const { key: id, item: total } of entries$(totals))
import { ENTRIES, KEYS, VALUES } from "../../runtime/core/steps.js";
import { type TS, ts } from "../compiler.js";
import { FIELDS, sourceOf, yieldsOf } from "./helpers.js";
import type { Rewrite } from "./rewrite.js";

const HINTS = { [KEYS]: "keys", [VALUES]: "values", [ENTRIES]: "entries" };

/** The bindings of `[key, value]`, `[key]` or `[, value]`, if they are plain names. */
function namesInPair(pattern: TS.BindingName): (TS.Node | undefined)[] | undefined {
  if (!ts.isArrayBindingPattern(pattern) || pattern.elements.length > 2) return undefined;
  const isPlain = (element: TS.ArrayBindingElement): boolean =>
    ts.isOmittedExpression(element) ||
    ((element.initializer ?? element.dotDotDotToken) === undefined && ts.isIdentifier(element.name));
  const names = pattern.elements.map((element) => (ts.isOmittedExpression(element) ? undefined : element.name));
  return pattern.elements.every(isPlain) && names.at(-1) !== undefined ? names : undefined;
}

export const forOf: Rewrite = (use, helpers) => {
  const { awaitModifier, initializer } = use.site as TS.ForOfStatement;
  if (awaitModifier !== undefined) return { declined: "it is a for await" };
  if (!ts.isVariableDeclarationList(initializer) || initializer.flags & ts.NodeFlags.Using) {
    return { declined: "it does not declare its variables with const, let or var" };
  }
  const [{ name: binding }] = initializer.declarations;
  const given = yieldsOf(use);
  const names = given === ENTRIES ? namesInPair(binding) : given === KEYS ? [binding] : [undefined, binding];
  if (names === undefined) return { declined: "it needs each entry as an array; write [key, value]" };

  const [key, item] = names;
  const wanted = item === undefined ? KEYS : key === undefined ? VALUES : ENTRIES;
  const fields = FIELDS[wanted];
  const pattern = given !== ENTRIES ? fields : wanted === VALUES ? `[, ${fields}]` : `[${fields}]`;
  const foreign = helpers.shared(
    "foreignSteps",
    pattern,
    (name) => `function* ${name}(source) {
  for (const ${pattern} of source) yield { ${fields} };
}`,
  );
  const steps = helpers.forUse(
    use,
    HINTS[wanted],
    (name) => `function ${name}(target) {
  ${helpers.unlessProven(use, `return ${foreign}(${sourceOf(use)});`)}
  return target.$loop(${wanted});
}`,
  );
  const keyPart = key === undefined ? [] : ["key: ", key];
  const itemPart = item === undefined ? [] : [key === undefined ? "item: " : ", item: ", item];
  const edits = [
    { node: binding, parts: ["{ ", ...keyPart, ...itemPart, " }"] },
    { node: use.source, parts: [`${steps}(`, use.receiver, ")"] },
  ];
  return { edits, made: "steps that allocate nothing" };
};
