// What an expression of the kernel evaluates to at build time.
import type { TopLevel } from "./source.js";
import { call, type ES, keyOf, member, name, node, sequence, stepsOf, stringOf } from "./tree.js";

/** Known now: a number, a kind, the shape, a typed array's class. An object that is known never changes. */
export interface Known {
  readonly known: unknown;
}

/** One of the runtime's classes, and the shape that its objects serve, if they serve one. */
export interface ObjectType {
  readonly Class: TopLevel;
  readonly shape: object | undefined;
}

/** Known only at run time. */
export interface Code {
  readonly code: ES.Expression;
  /** Set where the class of the object is certain, so that its methods can be inlined. */
  readonly type?: ObjectType;
  /** Whether it may be `undefined` in place of such an object. */
  readonly isOptional?: boolean;
  /** Set where it is a class: the type of its objects. */
  readonly constructs?: ObjectType;
}

/** An array or an object whose items are in variables. It is made only where code needs all of it. */
export interface Split {
  readonly items: readonly Value[];
  /** For an object: the name of each item. */
  readonly names?: readonly string[];
  /** Whether its items are still being assigned, so that it cannot be read yet. */
  readonly isOpen?: boolean;
}

export type Value = Known | Code | Split;

/** The locals that are in scope, and `this`, `super` and the like. `undefined` marks one that is declared further on. */
export type Scope = ReadonlyMap<string, Value | undefined>;

export const NOTHING: Known = { known: undefined };

export function isKnown(value: Value): value is Known {
  return "known" in value;
}

export function isObject(value: unknown): value is object {
  return Object(value) === value;
}

export function isKnownObject(value: Value): value is { readonly known: object } {
  return isKnown(value) && isObject(value.known);
}

export interface Unpacked {
  /** What runs before the items do. */
  readonly effects: ES.Expression[];
  readonly items: ES.Expression[];
  readonly names?: readonly string[];
}

/** The parts of an array or an object that can be split. */
export function unpack(value: Value): Unpacked | undefined {
  const steps = "code" in value ? stepsOf(value.code) : [];
  const literal = steps.at(-1) as ES.ArrayExpression | ES.ObjectExpression | undefined;
  if (!literal?.isSplit) return undefined;
  const effects = steps.slice(0, -1);
  if (literal.type === "ArrayExpression") return { effects, items: literal.elements as ES.Expression[] };
  const properties = literal.properties as ES.Property[];
  const names = properties.map(({ key }) => (key as ES.Identifier).name ?? (key as ES.Literal).value);
  return { effects, items: properties.map(({ value }) => value), names };
}

/** The literal of an array, or of an object with these names. */
export function pack(items: ES.Expression[], names: readonly string[] | undefined): ES.Expression {
  if (names === undefined) return node("ArrayExpression", { elements: items, isSplit: true });
  const fields = { kind: "init", method: false, shorthand: false, computed: false } as const;
  const properties = names.map(
    (text, at) => node("Property", { ...fields, key: keyOf(text), value: items[at] }) as ES.Property,
  );
  return node("ObjectExpression", { properties, isSplit: true });
}

/** An item of a split array or object, unless the key is one that it may inherit. */
export function itemOf({ items, names }: Split, key: unknown): Value | undefined {
  if (names !== undefined) return items[names.indexOf(String(key))];
  return key === "length" ? { known: items.length } : typeof key === "number" ? (items[key] ?? NOTHING) : undefined;
}

/** The items of such a value, as arguments that evaluate all that it would. */
export function argumentsFrom(value: Value): ES.Expression[] | undefined {
  const { effects = [], items } = unpack(value) ?? {};
  return items?.length ? [sequence(...effects, items[0]), ...items.slice(1)] : undefined;
}

/** A primitive, one of the engine's classes or an array of names, as code. */
export function spell(value: unknown): ES.Expression | undefined {
  if (value === undefined) return name("undefined");
  if (typeof value === "bigint") {
    return call(name("BigInt"), [spell(Number.isSafeInteger(Number(value)) ? Number(value) : String(value))!]);
  }
  if (typeof value === "number" && (value < 0 || Object.is(value, -0))) {
    return node("UnaryExpression", { operator: "-", prefix: true, argument: spell(-value)! });
  }
  if (value === Number.POSITIVE_INFINITY) return name("Infinity");
  if (Number.isNaN(value)) return member(name("Number"), "NaN");
  if (Array.isArray(value) && value.every((item) => typeof item === "string")) {
    return node("ArrayExpression", { elements: value.map((item) => spell(item)!) });
  }
  if (typeof value === "function") return Reflect.get(globalThis, value.name) === value ? name(value.name) : undefined;
  if (typeof value === "string") return stringOf(value);
  return isObject(value) || typeof value === "symbol" ? undefined : node("Literal", { value: value as string });
}

/** An array or a plain object of what can be spelled, such as a record, as a literal. */
export function literalOf(data: object): ES.Expression | undefined {
  if (!Array.isArray(data) && Object.getPrototypeOf(data) !== Object.prototype) return undefined;
  const items = Object.values(data).map((item) => spell(item) ?? (isObject(item) ? literalOf(item) : undefined));
  if (items.includes(undefined)) return undefined;
  return { ...pack(items as ES.Expression[], Array.isArray(data) ? undefined : Object.keys(data)), isSplit: false };
}

type Fold = (left: number, right: number) => unknown;

/** The operators that fold when both sides are known. */
export const FOLDS: Readonly<Partial<Record<ES.BinaryOperator, Fold>>> = {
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

export const PREFIX_FOLDS: Readonly<Partial<Record<ES.UnaryOperator, (operand: number) => unknown>>> = {
  "-": (operand) => -operand,
  "+": (operand) => +operand,
  "~": (operand) => ~operand,
  "!": (operand) => !operand,
  typeof: (operand) => typeof operand,
  void: () => undefined,
};
