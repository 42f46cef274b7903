// A `for…of` becomes two loops around its body: one over chunks of up to 32 entries, and one within a chunk.
//
//   for (const [id, total] of totals) body    ->    for (const chunk$ of entries$(totals))
//                                                     for (let at$ = chunk$.first; at$ !== 0; at$ = chunk$.after(at$)) {
//                                                       const id = chunk$.key(at$), total = chunk$.item(at$);
//                                                       body
//                                                     }
//
// Whatever is not one of our containers gives chunks of one, and the outer loop closes its iterator as the user's would.
//
// A method that takes arguments is looked up ahead of them, and they go to the method that its `@loop` names:
//
//   for (const x of c.range(from, to))    ->    for (const chunk$ of keys$(rangeOf$(c), from, to))
//
// If that method `@findsRun`, the loop has the form of run-loop.ts.
import { ENTRIES, KEYS, VALUES } from "../../runtime/core/iteration.js";
import { type FieldName, fieldsBoundBy } from "../analyze/records.js";
import { argumentsOf, type Use } from "../analyze/uses.js";
import { type TS, ts } from "../compiler.js";
import { hasTag, loopMethodOf } from "../containers.js";
import { scratchName } from "../link/scratch.js";
import { descendants } from "../syntax.js";
import { type Helpers, recordReadBy, sourceOf, yieldsOf } from "./helpers.js";
import { type LoopForm, loopCall } from "./loop-form.js";
import { recordText } from "./record.js";
import type { Edit, Rewrite } from "./rewrite.js";
import { runLoop } from "./run-loop.js";

const HINTS = { [KEYS]: "keys", [VALUES]: "values", [ENTRIES]: "entries" };

type Bindings = readonly (TS.BindingName | undefined)[];

/** What a loop binds: the key, whole or in `parts`, and the item. */
interface Bound {
  readonly key: TS.BindingName | undefined;
  readonly parts: Bindings | undefined;
  readonly item: TS.BindingName | undefined;
  /** Set where a pattern takes a record apart, so that it can come in a scratch object. */
  readonly keyFields: readonly FieldName[] | undefined;
  readonly itemFields: readonly FieldName[] | undefined;
}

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

function boundBy(use: Use, binding: TS.BindingName): Bound | undefined {
  const given = yieldsOf(use);
  const [key, item] =
    (given === ENTRIES ? bindingsIn(binding, 2) : given === KEYS ? [binding] : [undefined, binding]) ?? [];
  const { keyParts, valueKind } = use.specialization.shape;
  const apart = valueKind.bits === 0 && given === ENTRIES ? undefined : bindingsIn(key, keyParts);
  const keyFields = fieldsBoundBy(key, recordReadBy(use, "key"));
  const itemFields = fieldsBoundBy(item, recordReadBy(use, "item"));
  if ((key ?? item) === undefined || (given === ENTRIES && !isName(item) && !itemFields)) return undefined;
  if (apart?.every(isName)) return { key: undefined, parts: apart, item, keyFields, itemFields };
  return given !== ENTRIES || isName(key) || keyFields
    ? { key, parts: undefined, item, keyFields, itemFields }
    : undefined;
}

/** The member of a chunk or a run that reads a key or an item. */
function readerOf(what: "key" | "item", fields: Bound["keyFields"]): string {
  return fields === undefined ? what : scratchName(what);
}

/** The helper that gives chunks of one for any iterable. */
function foreignChunks(use: Use, helpers: Helpers, { key, parts, item, keyFields, itemFields }: Bound): string {
  const whole = (what: string, fields: Bound["keyFields"]): string =>
    fields === undefined ? what : recordText(fields, (_, at) => `${what}${at}`);
  const partNames = parts?.map((part, index) => (part === undefined ? "" : `part${index}`)).join(", ");
  const keyPattern = parts === undefined ? (key ? whole("key", keyFields) : "") : `[${partNames}]`;
  const itemPattern = item ? whole("item", itemFields) : "";
  const pattern =
    yieldsOf(use) === ENTRIES ? `[${keyPattern}${item ? `, ${itemPattern}` : ""}]` : keyPattern + itemPattern;
  const result = (text: string): string => (text.startsWith("{") ? `(${text})` : text);
  const readers = [
    key && `${readerOf("key", keyFields)}: () => ${result(keyPattern)}`,
    parts && `part: (_, index) => [${partNames}][index]`,
    item && `${readerOf("item", itemFields)}: () => ${result(itemPattern)}`,
  ];
  return helpers.shared(
    "foreignChunks",
    pattern,
    (name) => `function* ${name}(source) {
  for (const ${pattern} of source) yield { first: 1, after: () => 0, ${readers.filter(Boolean).join(", ")} };
}`,
  );
}

/** What a guard also tests, where the loop takes keys apart. */
function otherKeys({ specialization }: Use, { parts }: Bound): string {
  return parts === undefined ? "" : ` || target.$keyParts !== ${specialization.shape.keyParts}`;
}

/** The expression for the chunks, which the method `loop` gives. */
function chunksOf(use: Use, helpers: Helpers, bound: Bound, loop: string): Edit["parts"] {
  if (helpers.isStandalone(use)) return [use.receiver, `.${loop}()`];
  const foreign = foreignChunks(use, helpers, bound);
  const helper = helpers.shared(
    HINTS[yieldsOf(use)],
    `${helpers.classOf(use)} ${use.method} ${foreign}`,
    (name) => `function ${name}(target) {
  ${helpers.guard(use, `return ${foreign}(${sourceOf(use)});`, otherKeys(use, bound))}return target.${loop}();
}`,
  );
  return [`${helper}(`, use.receiver, ")"];
}

/** The same for a method that is given arguments. */
function chunksWith(use: Use, helpers: Helpers, bound: Bound, loop: string): Edit["parts"] {
  return loopCall(use, helpers, loop, helpers.receiver(use, use.method!), {
    hint: HINTS[yieldsOf(use)],
    foreign: (call) => `${foreignChunks(use, helpers, bound)}(${call})`,
    orIf: otherKeys(use, bound),
  });
}

/** `readers` are the members of a chunk that read an entry. */
function chunkLoop(use: Use, helpers: Helpers, readers: readonly string[], bound: Bound): LoopForm {
  const [chunk, at] = [helpers.local("chunk"), helpers.local("at")];
  const method = helpers.loopFor(use, "after", ...readers);
  const hasArguments = use.method !== undefined && argumentsOf(use.source).length > 0;
  const chunks = (hasArguments ? chunksWith : chunksOf)(use, helpers, bound, method.name);
  return {
    read: (member, ...more) => `${chunk}.${member}(${[at, ...more].join(", ")})`,
    around(body, { labels, isBroken }) {
      const start = `let ${at} = ${chunk}.first`;
      const inner = (first: string): string => `${labels}for (${first}; ${at} !== 0; ${at} = ${chunk}.after(${at}))`;
      const [open, close] = isBroken ? [`{ ${start}; ${inner("")}`, ` if (${at} !== 0) break; }`] : [inner(start), ""];
      return [`for (const ${chunk} of `, ...chunks, `) ${open} `, ...body, close];
    },
  };
}

/** Whether the body has a `break` that ends this loop, which has these labels. */
function isBroken(loop: TS.ForOfStatement, labels: readonly string[]): boolean {
  const canBreak = (node: TS.Node): boolean => ts.isIterationStatement(node, false) || ts.isSwitchStatement(node);
  return descendants(loop, ts.isFunctionLike)
    .filter(ts.isBreakStatement)
    .some((node) => (node.label ? labels.includes(node.label.text) : ts.findAncestor(node, canBreak) === loop));
}

/** Whether any of these nodes has a variable by a name that the loop binds. */
function sharesName(nodes: readonly TS.Node[], binding: TS.BindingName): boolean {
  const namesIn = (node: TS.Node): TS.Identifier[] => descendants(node).filter(ts.isIdentifier);
  const bound = namesIn(binding).map(({ text }) => text);
  const isVariable = (name: TS.Node): boolean =>
    !ts.isPropertyAccessExpression(name.parent) || name.parent.name !== name;
  return nodes.flatMap(namesIn).some((name) => isVariable(name) && bound.includes(name.text));
}

export const forOf: Rewrite = (use, helpers) => {
  const loop = use.site as TS.ForOfStatement;
  const { awaitModifier, initializer } = loop;
  if (awaitModifier !== undefined) return { declined: "it is a for await" };
  if (!ts.isVariableDeclarationList(initializer) || initializer.flags & ts.NodeFlags.Using) {
    return { declined: "it does not declare its variables with const, let or var" };
  }
  const [{ name: binding }] = initializer.declarations;
  const bound = boundBy(use, binding);
  if (bound === undefined) return { declined: "it needs each entry as an array; write [key, value]" };
  const args = use.method === undefined ? [] : argumentsOf(use.source);
  if (args.some(ts.isSpreadElement)) return { declined: "it spreads its arguments" };
  if (sharesName([use.source], binding)) return { declined: "what it goes through names one of its own variables" };
  // For CommonJS, the compiler exports any declaration outside a function that has the name of an export.
  const isAtTop = ts.findAncestor(loop, ts.isFunctionLike) === undefined;
  if (isAtTop && sharesName(loop.getSourceFile().statements.filter(ts.isExportDeclaration), binding)) {
    return { declined: "one of its variables has the name of an export" };
  }

  let node: TS.Node = loop;
  const labels: string[] = [];
  for (; ts.isLabeledStatement(node.parent); node = node.parent) labels.unshift(node.parent.label.text);

  const reads: [name: TS.BindingName | undefined, member: string, ...more: string[]][] = [
    [bound.key, readerOf("key", bound.keyFields)],
    ...(bound.parts ?? []).map((part, index): [typeof part, string, string] => [part, "part", `${index}`]),
    [bound.item, readerOf("item", bound.itemFields)],
  ];
  const { descriptor } = use.specialization;
  const findsRun = hasTag(descriptor, loopMethodOf(descriptor, use.method).name, "findsRun");
  const readers = reads.flatMap(([name, member]) => (name === undefined ? [] : member));
  const form = findsRun ? runLoop(use, helpers, readers) : chunkLoop(use, helpers, readers, bound);
  const declarations = reads.flatMap(([name, ...read]) => (name ? [", ", name, ` = ${form.read(...read)}`] : []));
  const keyword =
    initializer.flags & ts.NodeFlags.Const ? "const" : initializer.flags & ts.NodeFlags.Let ? "let" : "var";
  const parts = form.around([`{ ${keyword} `, ...declarations.slice(1), "; ", loop.statement, " }"], {
    labels: labels.map((label) => `${label}: `).join(""),
    isBroken: isBroken(loop, labels),
  });
  return { edits: [{ node, parts }], made: "loops that allocate nothing" };
};
