// The constructions that a class which stands alone can take over: the library's own class, named as such, with
// arguments whose meaning is plain from the text.

import { kindOptions } from "../../runtime/core/descriptor.js";
import { structName } from "../../runtime/kinds/field-names.js";
import { type TS, ts } from "../compiler.js";
import { methodsOf, type Specialization } from "../containers.js";
import { plainOf } from "../evaluate/desugar.js";
import { STATIC } from "../evaluate/source.js";
import { bare } from "../syntax.js";
import { exportAt, libraryLoadsIn } from "./library.js";
import type { Load } from "./loads.js";
import { marksOf } from "./marks.js";
import type { Site } from "./sites.js";

export interface WrittenOut {
  readonly site: TS.NewExpression | TS.CallExpression;
  /** The static method that is called, unless it is a `new`. */
  readonly creator: string | undefined;
  /** One for each parameter ahead of the options. */
  readonly args: readonly (TS.Expression | undefined)[];
  /** All but those that give its kinds. */
  readonly options: ReadonlyMap<string, TS.Expression>;
  /** Whether it is made from nothing, an array or an iterator, and so not from a container. */
  readonly hasPlainSource: boolean;
  /** Where the file loads the library itself. */
  readonly loads: readonly Load[];
}

/** Why a construction is not one. */
export interface NotWrittenOut {
  readonly fault: "class" | "options" | "kinds";
  readonly why: string;
}

const HIDDEN_OPTIONS: NotWrittenOut = { fault: "options", why: "its options are not written out" };

/** The name of the kind that an expression spells with the library's own values. */
function kindIn(checker: TS.TypeChecker, node: TS.Expression): string | undefined {
  if (ts.isNumericLiteral(node)) return node.text;
  const name = exportAt(checker, ts.isCallExpression(node) ? node.expression : node);
  if (!ts.isCallExpression(node) || name === undefined) return name === "bool" ? "boolean" : name;
  const [fields] = node.arguments;
  if (name === "struct" && fields !== undefined && ts.isObjectLiteralExpression(fields)) {
    const fieldOf = (field: TS.ObjectLiteralElementLike): [string, string] =>
      ts.isPropertyAssignment(field) && !ts.isComputedPropertyName(field.name)
        ? [field.name.text, `${kindIn(checker, field.initializer)}`]
        : ["", ""];
    return structName(fields.properties.map(fieldOf));
  }
  const parts = node.arguments.map((argument) => kindIn(checker, argument));
  if (name === "reference" && parts.length === 0) return name;
  return name === "nullable" ? `${parts} | null` : `${name}<${parts.join(", ")}>`;
}

function isNothing(node: TS.Expression): boolean {
  return /^(undefined|null)$/.test(node.getText());
}

function apparentTypeOf(checker: TS.TypeChecker, node: TS.Expression): TS.Type {
  return checker.getApparentType(checker.getTypeAtLocation(node).getNonNullableType());
}

/** Whether a source is sure not to be a container, whose layout the constructor would copy, nor to be options. */
function isPlainSource(checker: TS.TypeChecker, source: TS.Expression | undefined): boolean {
  if (source === undefined || ts.isArrayLiteralExpression(source) || isNothing(source)) return true;
  const type = apparentTypeOf(checker, source);
  if (marksOf(checker, type) !== undefined) return false;
  return (type.getProperty("length") ?? type.getProperty("next")) !== undefined;
}

/** Whether the one argument of a call that takes items or options can be the options, as far as its type says. */
function mayBeOptions(checker: TS.TypeChecker, node: TS.Expression): boolean {
  if (ts.isArrayLiteralExpression(node) || isNothing(node)) return false;
  const literal = bare(node);
  if (ts.isObjectLiteralExpression(literal) && !/\bSymbol\.iterator\b/.test(literal.getText())) return true;
  const type = apparentTypeOf(checker, node);
  return (type.isUnion() ? type.types : [type]).some((part) => {
    const names = checker
      .getApparentType(part)
      .getProperties()
      .map(({ name }) => name);
    return names.length > 0 && !names.some((name) => name.includes("@iterator"));
  });
}

/** The values in an object literal by name, unless one of them is spread, computed or repeated. */
function optionsIn(node: TS.Expression | undefined): Map<string, TS.Expression> | undefined {
  const literal = node && bare(node);
  const values = new Map<string, TS.Expression>();
  if (literal === undefined || literal.getText() === "undefined") return values;
  if (!ts.isObjectLiteralExpression(literal)) return undefined;
  for (const option of literal.properties) {
    if (!ts.isPropertyAssignment(option) && !ts.isShorthandPropertyAssignment(option)) return undefined;
    if (ts.isComputedPropertyName(option.name) || values.has(option.name.text)) return undefined;
    values.set(option.name.text, ts.isPropertyAssignment(option) ? option.initializer : option.name);
  }
  return values;
}

export function writtenOutAt(
  checker: TS.TypeChecker,
  { form, node, target, creator, args }: Site,
  { descriptor, kinds }: Specialization,
): WrittenOut | NotWrittenOut {
  if ((form !== "new" && form !== "creator") || exportAt(checker, target) !== descriptor.name) {
    return {
      fault: "class",
      why: `it is not made by new ${descriptor.name}, straight from an import or require of primmap`,
    };
  }
  // Options come last, and can take the place of a `source`.
  const { parameters } = plainOf(
    methodsOf(descriptor).get(creator === undefined ? "constructor" : STATIC + creator)!.node,
  );
  const given: (TS.Expression | undefined)[] = [...args()];
  if (given.length > parameters.length || args().some(ts.isSpreadElement)) return HIDDEN_OPTIONS;
  if (parameters[0] === "source" && given.length === 1 && mayBeOptions(checker, given[0]!)) given.unshift(undefined);
  const options = optionsIn(given[parameters.length - 1]);
  if (options === undefined) return HIDDEN_OPTIONS;

  const spelled = kindOptions(descriptor).map((option) => options.get(option));
  const isOwnKind = (kind: TS.Expression | undefined, at: number): boolean =>
    (kind ? kindIn(checker, kind) : descriptor.parameters[at].fallback) === kinds[at];
  if (spelled.some(Boolean) && !spelled.every(isOwnKind)) {
    return { fault: "kinds", why: "its kinds are not written out with the library's own names" };
  }
  for (const option of kindOptions(descriptor)) options.delete(option);
  return {
    site: node as WrittenOut["site"],
    creator,
    args: parameters.slice(0, -1).map((_, at) => given[at]),
    options,
    hasPlainSource: creator === undefined && isPlainSource(checker, given[0]),
    loads: libraryLoadsIn(checker, node.getSourceFile()),
  };
}

/** The expressions of a construction that are still in the output once its class stands alone. */
export function keptOf({ args, options }: WrittenOut): TS.Expression[] {
  return [...args.flatMap((node) => node ?? []), ...options.values()];
}
