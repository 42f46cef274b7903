// What an expression of the kernel evaluates to at build time.
import { Shape } from "../../runtime/core/shape.js";
import { Settings } from "../../runtime/storage/table/settings.js";
import { call, type ES, member, name, node } from "./tree.js";

/** Known now: a number, a kind, the shape, a typed array's class. */
interface Known {
  readonly known: unknown;
}

/** Known only at run time. */
export interface Code {
  readonly code: ES.Expression;
  /** Set on `this`: the class whose methods can be inlined on it. */
  readonly of?: { readonly name: string };
  /** Whether the kernel may assign to it. */
  readonly mutable?: boolean;
  /** Whether it is known not to be `undefined`. */
  readonly isDefined?: boolean;
}

/** The words of a key, each by itself. */
export interface Words {
  readonly words: readonly Value[];
}

/** A tuple that was passed as its parts. It becomes an array only where code needs all of it. */
export interface Parts {
  readonly parts: readonly Value[];
}

export type Value = Known | Code | Words | Parts;

/** What a local or parameter is called if an array in it is to become `Words`. */
export const WORDS = "words";

export function isKnown(value: Value): value is Known {
  return "known" in value;
}

/** The words in a value that is an array literal, or has been taken apart already. */
export function wordsIn(value: Value): readonly Value[] | undefined {
  if ("words" in value) return value.words;
  if (!("code" in value) || value.code.type !== "ArrayExpression") return undefined;
  return value.code.elements.map((code) => ({ code: code as ES.Expression }));
}

/** A known value as code, if it has a spelling. A kind has none: it must never reach emitted code. */
export function spell(value: unknown): ES.Expression | undefined {
  if (value === undefined) return name("undefined");
  // Whatever takes the settings as an argument knows them already.
  if (value instanceof Settings) return name("undefined");
  if (value instanceof Shape) return name("shape");
  if (typeof value === "bigint") return call(name("BigInt"), [spell(Number(value))!]);
  if (typeof value === "number" && (value < 0 || Object.is(value, -0))) {
    return node("UnaryExpression", { operator: "-", prefix: true, argument: spell(-value)! });
  }
  if (value === Number.POSITIVE_INFINITY) return name("Infinity");
  if (Number.isNaN(value)) return member(name("Number"), "NaN");
  if (typeof value === "function") return Reflect.get(globalThis, value.name) === value ? name(value.name) : undefined;
  return typeof value === "object" && value !== null ? undefined : node("Literal", { value: value as string });
}

type Fold = (left: number, right: number) => unknown;

/** The operators that fold when both sides are known. */
export const FOLDS: Readonly<Record<string, Fold>> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
  "%": (left, right) => left % right,
  "**": (left, right) => left ** right,
  "<<": (left, right) => left << right,
  ">>": (left, right) => left >> right,
  ">>>": (left, right) => left >>> right,
  "&": (left, right) => left & right,
  "|": (left, right) => left | right,
  "^": (left, right) => left ^ right,
  "===": (left, right) => left === right,
  "!==": (left, right) => left !== right,
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
};

export const PREFIX_FOLDS: Readonly<Record<string, (operand: number) => unknown>> = {
  "-": (operand) => -operand,
  "+": (operand) => +operand,
  "~": (operand) => ~operand,
  "!": (operand) => !operand,
  typeof: (operand) => typeof operand,
};
