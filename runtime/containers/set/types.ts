import type { IteratorOf } from "../../core/iteration.js";
import type { ReadonlyKeyed, TableOptions, UpdatableKeyed } from "../../features/keyed/types.js";
import type { ArrayOf, JsonOf, KeyInput, Kind, Marks } from "../../kinds/types.js";
import type { PrimSet } from "./prim-set.js";

/** The options of a set. They are checked at construction. */
export interface PrimSetOptions<T> extends TableOptions<NoInfer<T>> {
  /** The kind of the elements, in the explicit form. */
  readonly element?: Kind<T> | undefined;
}

/** What the set algebra reads: a `Set`, a `Map`, a `PrimSet`, or anything with these members. */
export interface SetLike<T> {
  readonly size: number;
  has(value: T): boolean;
  keys(): Iterator<T>;
}

export interface ReadonlySetCursor<T> {
  /** Moves to the next element, or the first. Returns false after the last. */
  moveNext(): boolean;
  value(): T;
  /** Calls `callback` on each element after the current one. */
  forEachForward(callback: (value: T) => void): void;
}

export interface SetCursor<T> extends ReadonlySetCursor<T> {
  /** Removes the current element. The cursor is then on none until `moveNext`. */
  remove(): void;
}

/** The reads of a `PrimSet`. The set algebra returns a new, mutable set with this one's kind and options. */
export interface ReadonlyPrimSet<T> extends ReadonlyKeyed<T> {
  /** Exists only in types. */
  readonly __primmap: Marks<"PrimSet", T>;
  containsAll(items: Iterable<KeyInput<T>>): boolean;
  /** Whether another set of any class has the same elements. */
  equals(other: SetLike<unknown>): boolean;
  forEach(callback: (value: T, key: T, set: this) => void, thisArg?: unknown): void;
  /** Calls `test` on elements until it returns false. Returns whether it reached the end. */
  forEachWhile(test: (value: T) => boolean): boolean;
  keys(): IteratorOf<T>;
  values(): IteratorOf<T>;
  entries(): IteratorOf<[T, T]>;
  [Symbol.iterator](): IteratorOf<T>;
  /** The elements of either set. Throws if this set's kind cannot hold one of the other's. */
  union<U extends T>(other: SetLike<U>): PrimSet<T>;
  union<U>(other: SetLike<U>): Set<T | U>;
  /** The elements of both sets. */
  intersection<U extends T>(other: SetLike<U>): PrimSet<T>;
  intersection<U>(other: SetLike<U>): Set<T & U>;
  /** The elements of this set that the other lacks. */
  difference(other: SetLike<unknown>): PrimSet<T>;
  /** The elements of just one of the sets. Throws if this set's kind cannot hold one of the other's. */
  symmetricDifference<U extends T>(other: SetLike<U>): PrimSet<T>;
  symmetricDifference<U>(other: SetLike<U>): Set<T | U>;
  isSubsetOf(other: SetLike<unknown>): boolean;
  isSupersetOf(other: SetLike<unknown>): boolean;
  isDisjointFrom(other: SetLike<unknown>): boolean;
  /** A cursor that starts before the first element. */
  cursor(): ReadonlySetCursor<T>;
  /** The element that a token points at. */
  valueAt(token: number): T;
  /** A copy of the elements, in iteration order. */
  toArray(): ArrayOf<T>;
  /** The elements, in a form that `JSON.stringify` keeps whole and `PrimSet.fromJSON` reads. */
  toJSON(): JsonOf<T>[];
  /**
   * Copies the set into shared memory, and returns a handle for `postMessage` or `workerData`. Needs primitive kinds.
   */
  share(): PrimSetHandle<T>;
  /** A mutable copy with the same options. */
  clone(): PrimSet<T>;
}

/** A `PrimSet` that cannot remove single elements. */
export interface UpdatablePrimSet<T> extends ReadonlyPrimSet<T>, UpdatableKeyed {
  add(value: KeyInput<T>): this;
  /** Adds an element. Returns whether it was new. */
  tryAdd(value: KeyInput<T>): boolean;
  /** Adds every item, or none if one is refused. Returns whether any was new. */
  addAll(items: Iterable<KeyInput<T>>): boolean;
}

/** An immutable recipe for sets of a given kind and options, to hand to generic code. */
export interface PrimSetFactory<T, Made = PrimSet<T>> {
  /** Exists only in types. */
  readonly __primmap: Marks<"PrimSet", T>;
  readonly options: PrimSetOptions<T>;
  /** A factory with these options changed. */
  with(options: PrimSetOptions<T>): PrimSetFactory<T, Made>;
  create(items?: Iterable<KeyInput<T>>): Made;
  updatable(items?: Iterable<KeyInput<T>>): UpdatablePrimSet<T>;
  immutable(items: Iterable<KeyInput<T>>): ReadonlyPrimSet<T>;
}

/** What `share` returns and `PrimSet.attach` takes. It survives structured cloning, and is otherwise opaque. */
export interface PrimSetHandle<T> {
  /** Exists only in types. */
  readonly __primmap: Marks<"PrimSet", T>;
}
