/** What an iterator yields. A list's keys are its indices, and a set's values are its keys. */
export const KEYS = 0;
export const VALUES = 1;
export const ENTRIES = 2;

export type Yields = typeof KEYS | typeof VALUES | typeof ENTRIES;

/** The iterator type of the built-in collections, under whichever `lib` the user compiles with. */
export type IteratorOf<T> = ReturnType<Set<T>["values"]>;

/** The base of iterators. It has the engine's iterator helpers, where there are any. */
export abstract class BaseIterator {
  /** @hot The engine's own does the same, but is a call that keeps the iterator from being optimized away. */
  [Symbol.iterator](): this {
    return this;
  }
}

/** An iterator that never ends and has no state, so any number of loops can go through it at once. */
export const ENDLESS = {
  done: false,
  value: undefined,
  next(): IteratorResult<undefined> {
    return this;
  },
  [Symbol.iterator](): Iterator<undefined> {
    return this;
  },
};

export function inheritIteratorHelpers(prototypes: readonly object[]): void {
  const helpers = Object.getPrototypeOf(Object.getPrototypeOf([].keys()));
  for (const prototype of prototypes) Object.setPrototypeOf(prototype, helpers);
}

inheritIteratorHelpers([BaseIterator.prototype]);
