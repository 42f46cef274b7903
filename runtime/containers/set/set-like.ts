// The other operand of the set algebra.
import { same } from "../../core/equality.js";
import { Slots } from "../../features/keyed/slots.js";
import { show } from "../../kinds/show.js";
import type { SetLike } from "./types.js";

/** A set-like, with its members read once, as the language reads them. */
export interface Operand {
  readonly other: SetLike<unknown>;
  readonly size: number;
  readonly has: SetLike<unknown>["has"];
  readonly keys: SetLike<unknown>["keys"];
  /** Whether the receiver finds elements that SameValueZero would not. */
  readonly isLoose: boolean;
  /** Whether to go through the receiver and ask `has`: when it is no larger, and the answers go by its equality. */
  readonly isAsked: boolean;
}

function isRounded(set: unknown): boolean {
  return set instanceof Slots && set.$shape.keyKind.plain.name === "float32";
}

/** Only a set of the same tuples or sequences finds an array as the receiver would. */
function arrayKindOf(set: unknown): unknown {
  return set instanceof Slots && set.$shape.keyKind.isArray ? set.$shape.keyKind : undefined;
}

function hasEquivalence(set: unknown): boolean {
  return set instanceof Slots && set.$settings.keyEquivalence !== undefined;
}

/** Whether `has` alone settles which of a float32 set's elements some element of the other rounds to. */
function isSettledBy(receiver: Slots, other: SetLike<unknown>, has: Operand["has"]): boolean {
  const kind = other instanceof Slots ? other.$shape.keyKind.plain : undefined;
  const isIntegers = kind !== undefined && !kind.accepts(0.5);
  for (const element of receiver.$contents()) {
    const isAlone = isIntegers && Math.abs(element as number) < 2 ** 24;
    if (!isAlone && !has.call(other, element)) return false;
  }
  return true;
}

export function operandOf(receiver: Slots, other: SetLike<unknown>, operation: string): Operand {
  const refuse = (Class: ErrorConstructor, cause: string): never => {
    throw new Class(`${receiver.$shape.where(operation)} ${cause}`);
  };
  const unlike = (): never => refuse(TypeError, `${show(other)} is not set-like; it needs size, has and keys`);
  if (Object(other) !== other) unlike();
  const given = other.size;
  const size = Math.trunc(+given);
  if (given === undefined && typeof other.has !== "function") unlike();
  if (!(size >= 0)) {
    refuse(size < 0 ? RangeError : TypeError, `the other set's size must be at least 0, not ${show(given)}`);
  }
  const { has } = other;
  const keys = typeof has === "function" ? other.keys : undefined;
  if (typeof keys !== "function") return unlike();

  const [rounds, otherRounds] = [isRounded(receiver), isRounded(other)];
  const isAsked =
    receiver.$count() <= size &&
    !hasEquivalence(receiver) &&
    !hasEquivalence(other) &&
    arrayKindOf(receiver) === arrayKindOf(other) &&
    (!rounds || otherRounds || isSettledBy(receiver, other, has));
  const hasExactly = (element: unknown): boolean =>
    has.call(other, element) && (element === null || same(Math.fround(element as number), element));
  const isLoose = rounds || hasEquivalence(receiver) || arrayKindOf(receiver) !== undefined;
  return { other, size, has: otherRounds && !rounds ? hasExactly : has, keys, isLoose, isAsked };
}

/** Starts the operand's iterator, which need not be iterable itself. */
export function elementsOf({ other, keys }: Operand): Iterable<unknown> {
  const iterator = keys.call(other);
  return { [Symbol.iterator]: () => iterator };
}

export const setLinks = { elementsOf, operandOf };
