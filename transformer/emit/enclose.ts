// What must stand around an edit's text, and around the user's nodes in it, for each to parse as one node where it is.
// A compiler that prints a tree does this itself. Where these rules are unsure they enclose, which changes no meaning.
import { type TS, ts } from "../compiler.js";
import type { Edit } from "../rewrite/rewrite.js";

/** The texts before and after. */
export type Enclosure = readonly [string, string];

const NONE: Enclosure = ["", ""];
const PARENTHESES: Enclosure = ["(", ")"];
const BRACES: Enclosure = ["{", "}"];

/** Stands for one of the user's nodes in an edit's text. */
const HOLE = "#";

/** Between these two, any expression but a comma is one operand. */
const OPENS_OPERAND = /([([,:]|[^?]\?|[^=!<>]=|\.\.\.|\breturn|\bthrow)\s*$/;
const CLOSES_OPERAND = /^\s*([)\]},;:]|$)/;

/** After these, and before `++` and `--`, a line break can end the statement. */
const ENDS_AT_LINE_BREAK = /(^|\breturn|\bthrow|\byield)\s*$/;
const LINE_BREAK = /[\r\n\u2028\u2029]/;

function textOf(parts: Edit["parts"]): string {
  return parts.map((part) => (typeof part === "string" ? part : HOLE)).join("");
}

/** The text with its strings and brackets emptied. */
function outlineOf(text: string): string {
  let outline = "";
  let depth = 0;
  for (const character of text.replace(/"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/g, '""').trim()) {
    if (")]}".includes(character)) depth--;
    if (depth === 0) outline += character;
    if ("([{".includes(character)) depth++;
  }
  return outline;
}

function isBinding(node: TS.Node): boolean {
  const { parent } = node;
  return (ts.isVariableDeclaration(parent) || ts.isBindingElement(parent)) && parent.name === node;
}

/** Whether a call in place of this expression would give its arguments to a `new`. */
function isUnderNew(node: TS.Node): boolean {
  let callee = node;
  while (!ts.isCallExpression(callee.parent) && ts.isExpression(callee.parent) && callee.parent.pos === node.pos) {
    callee = callee.parent;
  }
  return ts.isNewExpression(callee.parent) && callee.parent.expression === callee;
}

/** Whether any expression but a comma can take the place of this one. */
function standsAlone(node: TS.Node): boolean {
  const { parent } = node;
  if (ts.isCallOrNewExpression(parent)) return parent.expression !== node;
  return (
    ts.isParenthesizedExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isReturnStatement(parent) ||
    ts.hasOnlyExpressionInitializer(parent)
  );
}

/** Whether an expression can be any operand, and have a member or a call after it. */
function bindsTightly(node: TS.Node): boolean {
  const isChain =
    ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node) || ts.isCallExpression(node);
  if (isChain) return !ts.isOptionalChain(node) && bindsTightly(node.expression);
  return (
    ts.isIdentifier(node) ||
    ts.isParenthesizedExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    node.kind === ts.SyntaxKind.ThisKeyword ||
    node.kind === ts.SyntaxKind.SuperKeyword
  );
}

/** Whether a node ends in a statement or a field that has been left without its semicolon. */
export function lacksSemicolon(node: TS.Node, source: string): boolean {
  const last = source[node.end - 1];
  if (last !== "}") return last !== ";" && (ts.isStatement(node) || ts.isPropertyDeclaration(node));
  const inner = ts.isStatement(node) && ts.forEachChild(node, (child) => child.end === node.end && child);
  if (inner && ts.isStatement(inner)) return lacksSemicolon(inner, source);
  return (
    ts.isExpressionStatement(node) ||
    ts.isVariableStatement(node) ||
    ts.isReturnStatement(node) ||
    ts.isThrowStatement(node) ||
    ts.isExportAssignment(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isPropertyDeclaration(node)
  );
}

/** For the whole of an edit. */
export function aroundEdit({ node, parts }: Edit): Enclosure {
  const outline = outlineOf(textOf(parts));
  if (ts.isStatement(node)) {
    const last = parts.at(-1)!;
    return (typeof last === "string" ? /[;}]$/.test(outline) : ts.isStatement(last)) ? NONE : ["", ";"];
  }
  if (/^([a-z_$][\w$]*|\(\))$/i.test(outline)) return NONE;
  const isChain = /^([a-z_$][\w$]*|#|\(\)|\[\])(\.[\w$]+|\(\)|\[\])*$/i.test(outline);
  return (isChain ? !isUnderNew(node) : standsAlone(node) && !outline.includes(",")) ? NONE : PARENTHESES;
}

/**
 * The statement to put in braces for an edit, if there is one. Outside a list, several statements would fall apart and
 * one could take the `else` of another. The braces go outside the labels, which `continue` needs on the loop itself.
 */
export function statementToBrace({ node }: Edit): TS.Node | undefined {
  if (!ts.isStatement(node) || ts.isBlock(node)) return undefined;
  let labelled: TS.Node = node;
  while (ts.isLabeledStatement(labelled.parent)) labelled = labelled.parent;
  return statementsIn(labelled.parent) === undefined ? labelled : undefined;
}

export function statementsIn(node: TS.Node): readonly TS.Statement[] | undefined {
  return (node as Partial<TS.Block>).statements;
}

/** What is copied with one of the user's nodes. */
export interface Surroundings {
  readonly leading: string;
  readonly trailing: string;
  /** Whether another edit has replaced the node, with text of any precedence. */
  readonly isEdited: boolean;
}

/** For the node at `index` of an edit's parts, with the white space and comments that go with it. */
export function aroundPart(edit: Edit, index: number, { leading, trailing, isEdited }: Surroundings): Enclosure {
  const node = edit.parts[index] as TS.Node;
  const [before, after] = [edit.parts.slice(0, index), edit.parts.slice(index + 1)].map(textOf);
  if (ts.isStatement(node)) return (ts.isBlock(node) && !isEdited) || /(^|[{};:#])\s*$/.test(before) ? NONE : BRACES;
  if (!ts.isExpression(node) || isBinding(node)) return NONE;
  if (LINE_BREAK.test(leading) && ENDS_AT_LINE_BREAK.test(before)) return PARENTHESES;
  if (LINE_BREAK.test(trailing) && /^\s*(\+\+|--)/.test(after)) return PARENTHESES;
  if (OPENS_OPERAND.test(before) && CLOSES_OPERAND.test(after)) {
    return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken ? PARENTHESES : NONE;
  }
  const isSafe = /\bnew\s*$/.test(before) ? ts.isIdentifier(node) : bindsTightly(node);
  return isSafe && !isEdited ? NONE : PARENTHESES;
}
