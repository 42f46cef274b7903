// The places where a record needs no object: it is written as a literal, or taken apart where it is read.
import type { ValueKind } from "../../runtime/kinds/value-kind.js";
import { type TS, ts } from "../compiler.js";
import { methodsOf, type Specialization } from "../containers.js";
import { recordGivenBy } from "../link/scratch.js";
import { bare, isAssigned, isTransparent } from "../syntax.js";

export type FieldName = string | number;

/** A struct or a tuple that is written out, with its fields in the order that they are evaluated. */
export interface Literal {
  readonly isArray: boolean;
  readonly fields: readonly (readonly [FieldName, TS.Expression])[];
}

export interface RecordCall {
  /** For each argument. */
  readonly literals: readonly (Literal | undefined)[];
  /** Whether the fields of its result are read at once, and nothing else is done with it. */
  readonly isTakenApart: boolean;
}

function isLiteral(node: TS.Expression): boolean {
  return ts.isObjectLiteralExpression(bare(node)) || ts.isArrayLiteralExpression(bare(node));
}

function textOf(name: TS.Node | undefined): string | undefined {
  const isPlain = name && (ts.isIdentifier(name) || ts.isStringLiteral(name) || ts.isNumericLiteral(name));
  return isPlain ? name.text : undefined;
}

function fieldNamed({ names }: ValueKind, text: string | undefined): FieldName | undefined {
  return names.find((name) => `${name}` === text);
}

/** With `isPartial` it can leave fields out. It has no others, and no spread, getter or method. */
export function literalOf(argument: TS.Expression, kind: ValueKind, isPartial = false): Literal | undefined {
  const node = bare(argument);
  let fields: [FieldName | undefined, TS.Expression | undefined][] = [];
  if (kind.isArray && ts.isArrayLiteralExpression(node)) {
    fields = node.elements.map((each, at) => [
      at,
      ts.isSpreadElement(each) || ts.isOmittedExpression(each) ? undefined : each,
    ]);
  } else if (!kind.isArray && ts.isObjectLiteralExpression(node)) {
    fields = node.properties.map((each) => [
      fieldNamed(kind, textOf(each.name)),
      ts.isPropertyAssignment(each) ? each.initializer : ts.isShorthandPropertyAssignment(each) ? each.name : undefined,
    ]);
  }
  const count = new Set(fields.map(([name]) => name)).size;
  const isPlain = count === fields.length && fields.every(([name, value]) => name !== undefined && value !== undefined);
  const isWhole = isPartial ? count > 0 : count === kind.names.length;
  return isPlain && isWhole ? { isArray: kind.isArray, fields: fields as never } : undefined;
}

/**
 * The field that each element of a pattern reads, if it runs none of the user's code: it has names alone, with no default
 * and no rest. A gap in an array pattern reads one too.
 */
export function fieldsBoundBy(
  pattern: TS.BindingName | undefined,
  kind: ValueKind | undefined,
): FieldName[] | undefined {
  if (pattern === undefined || kind === undefined || ts.isIdentifier(pattern)) return undefined;
  if (ts.isArrayBindingPattern(pattern) !== kind.isArray) return undefined;
  const fields = [...pattern.elements].map((element, at) => {
    // TypeScript 7 has a gap as an element with no name.
    if (ts.isOmittedExpression(element) || element.name === undefined) return kind.names[at];
    if (!ts.isIdentifier(element.name) || (element.initializer ?? element.dotDotDotToken) !== undefined)
      return undefined;
    return kind.isArray ? kind.names[at] : fieldNamed(kind, textOf(element.propertyName ?? element.name));
  });
  return fields.length === 0 || fields.includes(undefined) ? undefined : (fields as FieldName[]);
}

/** The outermost expression that has the result of a call as its value, when there is one. */
function resultOf(node: TS.Node): TS.Node {
  const { parent } = node;
  const isFirstChoice =
    ts.isBinaryExpression(parent) &&
    parent.left === node &&
    parent.operatorToken.kind === ts.SyntaxKind.QuestionQuestionToken;
  return isTransparent(parent) || isFirstChoice ? resultOf(parent) : node;
}

/** The pattern that takes a call's result apart, or the access that reads one of its properties. */
function readerOf(call: TS.Node): TS.BindingName | TS.AccessExpression | undefined {
  const result = resultOf(call);
  const { parent } = result;
  if (ts.isVariableDeclaration(parent)) return ts.isIdentifier(parent.name) ? undefined : parent.name;
  const isAccess = ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent);
  if (!isAccess || parent.expression !== result || isAssigned(parent)) return undefined;
  const user = resultOf(parent).parent;
  const isCalled = ts.isCallExpression(user) && bare(user.expression) === parent;
  return isCalled || ts.isDeleteExpression(user) ? undefined : parent;
}

function isTakenApart(call: TS.Node, kind: ValueKind | undefined): boolean {
  const reader = kind && readerOf(call);
  if (kind === undefined || reader === undefined) return false;
  if (ts.isPropertyAccessExpression(reader)) return fieldNamed(kind, reader.name.text) !== undefined;
  if (!ts.isElementAccessExpression(reader)) return fieldsBoundBy(reader, kind) !== undefined;
  const key = reader.argumentExpression;
  return !ts.isIdentifier(key) && fieldNamed(kind, textOf(key)) !== undefined;
}

/** Whether the syntax of a call is such that it could be one. */
export function looksLikeRecordCall(call: TS.CallExpression): boolean {
  return call.arguments.some(isLiteral) || readerOf(call) !== undefined;
}

export function recordCallAt(
  call: TS.CallExpression,
  name: string,
  specialization: Specialization,
): RecordCall | undefined {
  const { descriptor, shape } = specialization;
  const method = methodsOf(descriptor).get(name);
  if (method === undefined || call.arguments.some(ts.isSpreadElement)) return undefined;
  const { tags } = method;
  const valueAt = Number(tags.word("value") ?? tags.word("fields"));
  const kinds = call.arguments.map((_, at) => {
    if (at === 0 && tags.has("keyed")) return shape.capturesKeys || shape.keyParts > 0 ? shape.keyKind : undefined;
    return at === valueAt && shape.capturesValues ? shape.valueKind : undefined;
  });
  const written = call.arguments.map(
    (each, at) => kinds[at] && literalOf(each, kinds[at], at > 0 && tags.has("fields")),
  );
  // The getters of another record could run before the scratch object has been read.
  const hasObject = kinds.some((kind, at) => kind?.isRecord && written[at] === undefined);
  const literals = hasObject ? [] : written;
  const found = { literals, isTakenApart: isTakenApart(call, recordGivenBy(shape, method)) };
  return found.isTakenApart || literals.some((each, at) => each && kinds[at]!.isRecord) ? found : undefined;
}
