// A loop keeps its `for…of` and its body, and goes through steps that allocate nothing:
//
//   for (const [id, total] of totals)      ->    for (const { key: id, item: total } of entries$(totals))
//   for (const [[x, y], depth] of grid)    ->    for (const { part0: x, part1: y, item: depth } of parts$(grid))
import { ENTRIES, KEYS, PARTS, VALUES } from "../../runtime/core/steps.js";
import { type TS, ts } from "../compiler.js";
import { shapeFor } from "../containers.js";
import { sourceOf, yieldsOf } from "./helpers.js";
import type { Rewrite } from "./rewrite.js";

const HINTS = { [KEYS]: "keys", [VALUES]: "values", [ENTRIES]: "entries", [PARTS]: "parts" };

type Bindings = readonly (TS.BindingName | undefined)[];

/** What an array pattern of at most `most` elements binds, unless it has a default or a rest, or ends in a gap. */
function bindingsIn(pattern: TS.BindingName | undefined, most: number): Bindings | undefined {
  if (pattern === undefined || !ts.isArrayBindingPattern(pattern) || pattern.elements.length > most) return undefined;
  const elements = pattern.elements.map((element) => (ts.isOmittedExpression(element) ? undefined : element));
  const isPlain = elements.every((element) => (element?.initializer ?? element?.dotDotDotToken) === undefined);
  return isPlain && elements.at(-1) !== undefined ? elements.map((element) => element?.name) : undefined;
}

/** Taking anything else apart can run the user's code, which must come before the next part is read. */
function isName(binding: TS.BindingName | undefined): boolean {
  return binding === undefined || ts.isIdentifier(binding);
}

export const forOf: Rewrite = (use, helpers) => {
  const { awaitModifier, initializer } = use.site as TS.ForOfStatement;
  if (awaitModifier !== undefined) return { declined: "it is a for await" };
  if (!ts.isVariableDeclarationList(initializer) || initializer.flags & ts.NodeFlags.Using) {
    return { declined: "it does not declare its variables with const, let or var" };
  }
  const [{ name: binding }] = initializer.declarations;
  const given = yieldsOf(use);
  const [key, item] =
    (given === ENTRIES ? bindingsIn(binding, 2) : given === KEYS ? [binding] : [undefined, binding]) ?? [];
  const { keyKind, family } = shapeFor(use.specialization);
  const count = keyKind.parts?.length ?? 0;
  const apart = family.sort === "set" && given === ENTRIES ? undefined : bindingsIn(key, count);
  const parts = apart?.every(isName) ? apart : undefined;
  if ((key ?? item) === undefined || (given === ENTRIES && !((parts !== undefined || isName(key)) && isName(item)))) {
    return { declined: "it needs each entry as an array; write [key, value]" };
  }

  const keyFields = parts?.map((part, index) => [`part${index}`, part] as const) ?? [["key", key] as const];
  const fields = [...keyFields, ["item", item] as const].filter(([, name]) => name !== undefined);
  const [keyNames, itemName] = [
    keyFields.map(([field, name]) => (name === undefined ? "" : field)).join(", "),
    item && "item",
  ];
  const keyPattern = parts === undefined ? keyNames : `[${keyNames}]`;
  const pattern = given !== ENTRIES ? (itemName ?? keyPattern) : `[${keyPattern}${itemName ? `, ${itemName}` : ""}]`;
  const foreign = helpers.shared(
    "foreignSteps",
    pattern,
    (name) => `function* ${name}(source) {
  for (const ${pattern} of source) yield { ${fields.map(([field]) => field).join(", ")} };
}`,
  );
  const wanted = parts !== undefined ? PARTS : item === undefined ? KEYS : key === undefined ? VALUES : ENTRIES;
  const otherKeys = parts === undefined ? "" : ` || target.$keyParts !== ${count}`;
  const { label } = shapeFor(use.specialization);
  const steps = helpers.shared(
    HINTS[wanted],
    `${label} ${use.method} ${pattern}`,
    (name) => `function ${name}(target) {
  ${helpers.unlessProven(use, `return ${foreign}(${sourceOf(use)});`, otherKeys)}
  return target.$loop(${wanted});
}`,
  );
  const members = fields.flatMap(([field, name], index) => [`${index === 0 ? "{" : ","} ${field}: `, name!]);
  const edits = [
    { node: binding, parts: [...members, " }"] },
    { node: use.source, parts: [`${steps}(`, use.receiver, ")"] },
  ];
  return { edits, made: "steps that allocate nothing" };
};
