// A record that is written as a literal, or taken apart where it is read, goes through a scratch object:
//
//   edges.push({ to, weight: cost(to) })     ->    push$(pushOf$(edges), (field$ = to, field2$ = cost(to),
//                                                    (record$ || newRecord$()).to = field$, record$.weight = field2$, record$))
//   const { to, weight } = edges.get(i)      ->    const { to, weight } = get$(getOf$(edges), i)
//
// The fields are written and read in the user's own function, since a call that is not inlined boxes each fraction that
// it passes. Nothing runs between filling a scratch object and reading it, so an operand that can run code is evaluated
// first, into a variable. Whatever is not one of our containers is given a fresh object.
import { isPlainName, quote } from "../../runtime/kinds/field-names.js";
import type { FieldName, Literal, RecordCall } from "../analyze/records.js";
import type { Use } from "../analyze/uses.js";
import { type TS, ts } from "../compiler.js";
import { scratchName } from "../link/scratch.js";
import { bare } from "../syntax.js";
import { type Helpers, hasKinds } from "./helpers.js";
import type { Edit, Outcome, Rewrite } from "./rewrite.js";

type Parts = Edit["parts"];

function access(name: FieldName): string {
  return typeof name === "number" ? `[${name}]` : isPlainName(name) ? `.${name}` : `[${quote(name)}]`;
}

/** The text of a literal or a pattern with these fields. */
export function recordText(names: readonly FieldName[], textFor: (name: FieldName, at: number) => string): string {
  if (typeof names[0] === "number") return `[${names.map(textFor).join(", ")}]`;
  const key = (name: string): string => (isPlainName(name) ? name : quote(name));
  return `{ ${names.map((name, at) => `${key(name as string)}: ${textFor(name, at)}`).join(", ")} }`;
}

/** Whether evaluating an expression runs no code, and changes nothing. */
function isInert(operand: TS.Expression): boolean {
  const node = bare(operand);
  const { TrueKeyword, FalseKeyword, MinusToken } = ts.SyntaxKind;
  if (ts.isPrefixUnaryExpression(node)) return node.operator === MinusToken && ts.isNumericLiteral(node.operand);
  const isNumber = ts.isNumericLiteral(node) || ts.isBigIntLiteral(node);
  return ts.isIdentifier(node) || isNumber || node.kind === TrueKeyword || node.kind === FalseKeyword;
}

/**
 * The edits that declare variables for a site, or nothing where none can be. A function needs its own, since it can be
 * entered again while they are in use.
 */
function declaring(site: TS.Node, helpers: Helpers, declare: () => string): Edit[] | undefined {
  const isScope = (node: TS.Node): boolean => ts.isFunctionLike(node) || ts.isClassLike(node);
  if (ts.findAncestor(site, isScope) === undefined) {
    helpers.texts.push(declare());
    return [];
  }
  const node = ts.findAncestor(site, (each) => isScope(each) || ts.isStatement(each))!;
  const isSuperCall = (each: TS.Node): boolean =>
    ts.isCallExpression(each) && each.expression.kind === ts.SyntaxKind.SuperKeyword;
  // A loop must keep its label, and a call of `super` its place. A `for…of` may have an edit of its own.
  const isFixed =
    ts.isLabeledStatement(node.parent) ||
    ts.isForOfStatement(node) ||
    (ts.isExpressionStatement(node) && isSuperCall(bare(node.expression)));
  if (isScope(node) || isFixed) return undefined;
  const isLexical = ts.isVariableStatement(node) && node.declarationList.flags & ts.NodeFlags.BlockScoped;
  return [{ node, parts: isLexical ? [node, `; ${declare()}`] : [`{ ${declare()} `, node, "; }"] }];
}

/** A constructor of its own gives an object a hidden class of its own, whose fields no other code can make boxed. */
function creatorText(name: string, scratch: string, names: readonly FieldName[]): string {
  if (typeof names[0] === "number")
    return `function ${name}() {\n  return ${scratch} = ${recordText(names, () => "0")};\n}`;
  return `function ${name}() {
  function Scratch() { ${names.map((field) => `this${access(field)} = 0;`).join(" ")} }
  return ${scratch} = new Scratch();
}`;
}

/** The expression that puts values in the scratch object for an argument, and gives it. */
function filling(use: Use, helpers: Helpers, position: number, { fields }: Literal, values: readonly Parts[]): Parts {
  const names = fields.map(([name]) => name);
  const variant = `${use.specialization.name} ${position} ${JSON.stringify(names)}`;
  const scratch = helpers.shared("record", variant, (name) => `var ${name};`);
  const create = helpers.shared("newRecord", variant, (name) => creatorText(name, scratch, names));
  const target = (at: number): string => (at === 0 ? `(${scratch} || ${create}())` : scratch);
  return [...names.flatMap((name, at) => [`${target(at)}${access(name)} = `, ...values[at], ", "]), scratch];
}

export interface ScratchArguments {
  readonly passed: readonly Parts[];
  /** What the user wrote, from the names that a helper has for those. */
  asWritten(names: readonly string[]): string[];
  readonly edits: readonly Edit[];
}

/** Some arguments with their literals in scratch objects, unless that needs variables and the site can have none. */
export function scratchArguments(
  use: Use,
  helpers: Helpers,
  args: readonly TS.Expression[],
  literals: RecordCall["literals"],
): ScratchArguments | undefined {
  const first = literals.findIndex(Boolean);
  const operandsOf = (at: number): TS.Expression[] => literals[at]?.fields.map(([, value]) => value) ?? [args[at]];
  const operands = first < 0 ? [] : args.flatMap((_, at) => (at < first ? [] : operandsOf(at)));
  const last = operands.findLastIndex((operand) => !isInert(operand));
  const variables = new Map<TS.Node, string>();
  const declare = (): string => {
    for (const operand of operands.slice(0, last + 1)) variables.set(operand, helpers.names.fresh("field"));
    return `var ${[...variables.values()].join(", ")};`;
  };
  const edits = last > 0 ? declaring(use.site, helpers, declare) : [];
  if (edits === undefined) return undefined;

  const early = [...variables].flatMap(([operand, name]) => [`${name} = `, operand, ", "]);
  const passed = args.map((_, at): Parts => {
    const values = operandsOf(at).map((operand) => [variables.get(operand) ?? operand]);
    const literal = literals[at];
    return literal
      ? ["(", ...(at === first ? early : []), ...filling(use, helpers, at, literal, values), ")"]
      : values[0];
  });
  const copy = (name: string, at: number): string => {
    const names = literals[at]?.fields.map(([field]) => field);
    return names === undefined ? name : recordText(names, (field) => name + access(field));
  };
  return { passed, asWritten: (names) => names.map(copy), edits };
}

/** Replaces `node` with a call of `method` on a use's receiver. */
export function callWithRecords(
  use: Use,
  helpers: Helpers,
  node: TS.Node,
  method: string,
  args: readonly TS.Expression[],
): Outcome {
  const { literals, isTakenApart } = use.record!;
  const scratch = scratchArguments(use, helpers, args, literals);
  if (scratch === undefined) {
    return { declined: "its fields need variables, which it can have only in a statement of a function's body" };
  }
  const own = isTakenApart ? scratchName(method) : method;
  const target = helpers.receiver(use, use.method!);
  const passed = scratch.passed.flatMap((argument) => [", ", ...argument]);
  const names = args.map((_, at) => `given${at}`);
  const written = `${method}(${scratch.asWritten(names).join(", ")})`;
  const write = (name: string): string => `function ${name}(${["target", ...names].join(", ")}) {
  return ${hasKinds(use)} ? target.${own}(${names.join(", ")}) : target.${written};
}`;
  helpers.need(use, own);
  const parts = helpers.isStandalone(use)
    ? [...target, `.${own}(`, ...passed.slice(1), ")"]
    : [`${helpers.shared(method, `${helpers.classOf(use)} ${own} ${written}`, write)}(`, ...target, ...passed, ")"];
  return { edits: [{ node, parts }, ...scratch.edits], made: "no object is made" };
}

export const record: Rewrite = (use, helpers) =>
  callWithRecords(use, helpers, use.site, use.method!, (use.site as TS.CallExpression).arguments);
