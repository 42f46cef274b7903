import { show } from "../kinds/show.js";

/** Thrown at the next step of an iteration during which the container changed in a way that it cannot follow. */
export class ConcurrentModificationError extends Error {
  override name = "ConcurrentModificationError";

  /** @internal A class that stands alone has a copy of this one, whose errors must be instances too. */
  get [Symbol.for("primmap.ConcurrentModificationError")](): boolean {
    return true;
  }

  // A getter, because Babel and swc in loose mode turn a method into an assignment, which `Function.prototype` forbids.
  /** @internal */
  static override get [Symbol.hasInstance](): (value: unknown) => boolean {
    return (value) => {
      if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
      const isCopy = value instanceof Error && Symbol.for("primmap.ConcurrentModificationError") in value;
      return isCopy && this === ConcurrentModificationError;
    };
  }
}

/** Returns `value` if it is a number that passes `test`. `subject` and `expected` word the error. */
export function checkNumber(subject: string, value: unknown, expected: string, test: (x: number) => boolean): number {
  const isNumber = typeof value === "number";
  if (isNumber && test(value)) return value;
  throw new (isNumber ? RangeError : TypeError)(`${subject} must be ${expected}, not ${show(value)}`);
}

export function checkCount(subject: string, value: unknown): number {
  return checkNumber(subject, value, "a non-negative integer", (x) => Number.isInteger(x) && x >= 0);
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return value !== undefined && value !== null && typeof (value as Iterable<unknown>)[Symbol.iterator] === "function";
}

/** Tells the one argument of a constructor apart: items, or options. */
export function isOptions(source: unknown): boolean {
  return (
    typeof source === "object" &&
    source !== null &&
    typeof (source as Iterable<unknown>)[Symbol.iterator] !== "function"
  );
}
