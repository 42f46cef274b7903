// What an expression of the kernel evaluates to at build time.
import { type TS, ts } from "../compiler.js";
import type { Names } from "../names.js";
import { call } from "../syntax.js";

/** Known now: a number, a kind, a typed array's class. */
export interface Known {
  readonly known: unknown;
}

/** Known only at run time. `role` says whose methods can be inlined on it. */
export interface Code {
  readonly code: TS.Expression;
  readonly role?: "store" | "container";
  /** Whether the kernel may assign to it. */
  readonly mutable?: boolean;
}

/** A callback of the user's, to be placed where the kernel calls it. */
export interface Callback {
  /** For `callback(...)`. */
  expand?(args: TS.Expression[]): TS.Expression;
  /** For the statement `callback.call(thisArg, ...)`. */
  place?(args: TS.Expression[]): TS.Statement[];
}

export type Value = Known | Code | { readonly callback: Callback };

export function isKnown(value: Value): value is Known {
  return "known" in value;
}

/** A known value as code, if it has a spelling. A kind has none: it must never reach emitted code. */
export function spell(value: unknown, names: Names): TS.Expression | undefined {
  const { factory } = ts;
  if (value === undefined) return factory.createVoidZero();
  if (value === null) return factory.createNull();
  if (typeof value === "boolean") return value ? factory.createTrue() : factory.createFalse();
  if (typeof value === "string") return factory.createStringLiteral(value);
  if (typeof value === "number") {
    if (!Number.isFinite(value)) return call(names.global("Number"), [factory.createStringLiteral(String(value))]);
    const magnitude = factory.createNumericLiteral(Math.abs(value));
    return value < 0 ? factory.createPrefixUnaryExpression(ts.SyntaxKind.MinusToken, magnitude) : magnitude;
  }
  const isGlobal = typeof value === "function" && Reflect.get(globalThis, value.name) === value;
  return isGlobal ? names.global(value.name) : undefined;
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
};
