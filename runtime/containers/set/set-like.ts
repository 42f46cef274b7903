// The other operand of the set algebra.
import { same } from "../../core/equality.js";
import type { Keyed } from "../../features/keyed/keyed.js";
import { show } from "../../kinds/show.js";
import type { SetLike } from "./types.js";

type Receiver = Pick<Keyed<unknown>, "$shape" | "$equality" | "$count" | "$contents">;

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

/** The `$equality` of one of the library's containers, which may be of a class that stands alone. */
function equalityOf(other: object): string {
  return "$equality" in other ? (other as Keyed<unknown>).$equality : "fractions";
}

/** Whether an equality finds only what SameValueZero would. */
function isExact(equality: string): boolean {
  return equality === "fractions" || equality === "integers";
}

/** Whether `has` alone settles which of a float32 set's elements some element of the other rounds to. */
function isSettledBy(receiver: Receiver, other: SetLike<unknown>, has: Operand["has"]): boolean {
  const isIntegers = equalityOf(other) === "integers";
  for (const element of receiver.$contents()) {
    const isAlone = isIntegers && Math.abs(element as number) < 2 ** 24;
    if (!isAlone && !has.call(other, element)) return false;
  }
  return true;
}

export function operandOf(receiver: Receiver, other: SetLike<unknown>, operation: string): Operand {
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

  const own = receiver.$equality;
  const theirs = equalityOf(other);
  const rounds = own === "rounded";
  const otherRounds = theirs === "rounded";
  // Only a set of the same tuples, structs or sequences finds an object as the receiver would.
  const isAsked =
    receiver.$count() <= size &&
    (own === theirs
      ? own !== "custom"
      : rounds
        ? isExact(theirs) && isSettledBy(receiver, other, has)
        : isExact(own) && (otherRounds || isExact(theirs)));
  const hasExactly = (element: unknown): boolean =>
    has.call(other, element) && (element === null || same(Math.fround(element as number), element));
  return { other, size, has: otherRounds && !rounds ? hasExactly : has, keys, isLoose: !isExact(own), isAsked };
}

/** Starts the operand's iterator, which need not be iterable itself. */
export function elementsOf({ other, keys }: Operand): Iterable<unknown> {
  const iterator = keys.call(other);
  return { [Symbol.iterator]: () => iterator };
}

export const setLinks = { elementsOf, operandOf };
