import type { IteratorOf } from "../../core/iteration.js";
import type { ArrayOf, JsonOf, Kind, Marks } from "../../kinds/types.js";
import type { PrimList } from "./prim-list.js";

/** The options of every list. They are checked at construction. */
export interface ListOptions {
  /** Holds this many items without growing. */
  readonly expectedSize?: number | undefined;
}

/** The options of a `PrimList`. They are checked at construction. */
export interface PrimListOptions<T> extends ListOptions {
  /** The kind of the items, in the explicit form. */
  readonly element?: Kind<T> | undefined;
}

/** The options of a `BitsList`. They are checked at construction. */
export interface BitsListOptions<Width extends number> extends ListOptions {
  /** The bits of each item, from 1 to 31, in the explicit form. */
  readonly bits?: Width | undefined;
}

/** Negative if `a` goes before `b`, positive if after, and zero if they are equal. */
export type Compare<T> = (a: T, b: T) => number;

export type Sum<T> = T extends bigint ? bigint : T extends null ? never : number;

/** It is `any` for records and else `never`, which is also what the checker takes it for while `T` is generic. */
// biome-ignore lint/suspicious/noExplicitAny: the constraint of a conditional type leaves out a branch that is any
type IsRecord<T> = T extends object ? any : never;

/** The `this` of a member that needs an order or a sum of the items. */
export type NoRecords<T> = 0 extends 1 & T
  ? unknown
  : [IsRecord<Exclude<T, number | bigint>>] extends [never]
    ? unknown
    : "records have no order or sum";

/** What a list is made from: any iterable of the kind's values, or what `toArray` gives. */
export type ListInput<T> = Iterable<T> | ([T] extends [boolean | null] ? Uint8Array : never);

/** A list with no nulls or booleans, whose items are the elements of one typed array. */
export interface Viewable {
  get(index: number): number | bigint;
}

/** The narrowest unsigned array that holds a width. */
export type ArrayOfWidth<Width extends number> = number extends Width
  ? Uint8Array | Uint16Array | Uint32Array
  : Width extends 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8
    ? Uint8Array
    : Width extends 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16
      ? Uint16Array
      : Uint32Array;

export interface ReadonlyListCursor<T> {
  /** Moves to the next item, or the first. Returns false after the last. */
  moveNext(): boolean;
  index(): number;
  value(): T;
  /** Calls `callback` on each item after the current one. */
  forEachForward(callback: (value: T, index: number) => void): void;
}

export interface ListCursor<T> extends ReadonlyListCursor<T> {
  setValue(value: T): void;
  /** Removes the current item. The cursor is then on none until `moveNext`, which reaches the one that followed. */
  remove(): void;
}

/** The reads of a `PrimList`. */
export interface ReadonlyPrimList<T> {
  /** Exists only in types. */
  readonly __primmap: Marks<"PrimList", T>;
  readonly length: number;
  readonly isEmpty: boolean;
  /** The items that it holds before growing. */
  readonly capacity: number;
  /** The bytes of its arrays. */
  readonly byteLength: number;
  /** The item at an index. Throws a `RangeError` outside the list. */
  get(index: number): T;
  /** The item at an index, counted from the end if negative, or `undefined` outside the list. */
  at(index: number): T | undefined;
  /** The first index of a value, by SameValueZero, or -1. */
  indexOf(value: T, from?: number): number;
  /** The last index of a value, by SameValueZero, or -1. */
  lastIndexOf(value: T, from?: number): number;
  includes(value: T, from?: number): boolean;
  /** A new list of the items from `start` up to `end`, which are read as `Array` reads them. */
  slice(start?: number, end?: number): PrimList<T>;
  forEach(callback: (value: T, index: number, list: this) => void, thisArg?: unknown): void;
  /** Calls `test` on items until it returns false. Returns whether it reached the end. */
  forEachWhile(test: (value: T, index: number) => boolean): boolean;
  [Symbol.iterator](): IteratorOf<T>;
  values(): IteratorOf<T>;
  keys(): IteratorOf<number>;
  entries(): IteratorOf<[number, T]>;
  /** A cursor that starts before the first item. */
  cursor(): ReadonlyListCursor<T>;
  /** The indices of the items in the order that `sort` would put them. */
  sortedIndices(compare: Compare<T>): Uint32Array;
  sortedIndices(this: NoRecords<T>, compare?: Compare<T>): Uint32Array;
  /** In a list sorted by the same `compare`: the first index of `value`, else `-(insertion point) - 1`. */
  binarySearch(value: T, compare: Compare<T>): number;
  binarySearch(this: NoRecords<T>, value: T, compare?: Compare<T>): number;
  /** The sum of the items, with nulls skipped and `true` as 1. A sum of integers is exact, or throws a `RangeError`. */
  sum(this: NoRecords<T>): Sum<T>;
  /** The least item that is not null, `NaN` if any is, or `undefined` if there is none. */
  min(this: NoRecords<T>): NonNullable<T> | undefined;
  /** The greatest item that is not null, `NaN` if any is, or `undefined` if there is none. */
  max(this: NoRecords<T>): NonNullable<T> | undefined;
  /** A mutable copy. */
  clone(): PrimList<T>;
  /** Whether another list, an array or a typed array has the same items in the same order, by SameValueZero. */
  equals(other: Iterable<unknown> & { readonly length: number }): boolean;
  /** A copy of the items. */
  toArray(): ArrayOf<T>;
  /** The list's own memory, with no copy. It is valid until the list grows or shrinks. */
  view(this: Viewable): Readonly<ArrayOf<T>>;
  /** The items, in a form that `JSON.stringify` keeps whole and `PrimList.fromJSON` reads. */
  toJSON(): JsonOf<T>[];
  /** A snapshot of the items, which `fromBytes` reads in this and every later release. */
  toBytes(): Uint8Array;
}
