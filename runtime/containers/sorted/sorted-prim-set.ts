import { printItems } from "../../core/container.js";
import type { Descriptor } from "../../core/descriptor.js";
import { type IteratorOf, KEYS } from "../../core/iteration.js";
import { jsonItems } from "../../core/json.js";
import type { ArrayOf, JsonOf, Marks } from "../../kinds/types.js";
import { elementsOf, type Operand, operandOf, setLinks } from "../set/set-like.js";
import type { SetLike } from "../set/types.js";
import { describeSorted } from "./descriptor.js";
import { createSorted, putOnce, sortedFromBytes } from "./loading.js";
import { SortedKeyed } from "./sorted-keyed.js";
import type { KeyBound, SortedPrimSetOptions } from "./types.js";

/** A `Set` that keeps its elements in rising order, with floor, ranges and rank. It is a B+ tree over typed arrays. */
export class SortedPrimSet<K> extends SortedKeyed<K> {
  /** @internal */
  static override readonly $descriptor: Descriptor = describeSorted(SortedPrimSet, {
    name: "SortedPrimSet",
    storedAs: "PrimSet",
    parameters: [{ option: "element", role: "sortable" }],
    rewrites: ["forOf", "forEach", "collect", "tupleKey"],
    links: setLinks,
  });

  declare readonly __primmap: Marks<"SortedPrimSet", K>;

  constructor(source: SortedPrimSet<K>, options?: SortedPrimSetOptions<K>);
  constructor(items: Iterable<NoInfer<K>> | null | undefined, options?: SortedPrimSetOptions<K>);
  constructor(options?: SortedPrimSetOptions<K>);
  constructor(source?: unknown, options?: unknown) {
    super(source, options);
  }

  /** Reads what `toJSON` of this class or of `PrimSet` returned, or its JSON text. */
  static fromJSON<K>(json: unknown, options?: SortedPrimSetOptions<K>): SortedPrimSet<K> {
    const set = createSorted(this, options, "fromJSON");
    for (const item of jsonItems(set.$shape.where("fromJSON"), json)) {
      putOnce(set, set.$shape.keyKind.fromJSON(item), undefined, "fromJSON");
    }
    return set as SortedPrimSet<K>;
  }

  /** Reads what `toBytes` of this class or of `PrimSet` returned. */
  static fromBytes<K>(bytes: Uint8Array, options?: SortedPrimSetOptions<K>): SortedPrimSet<K> {
    return sortedFromBytes(this, bytes, options);
  }

  /** @hot @spread @keyed @writes @returnsThis */
  add(value: K): this {
    this.$store(value, undefined, "add");
    return this;
  }

  /** @hot @iterates keys */
  [Symbol.iterator](): IteratorOf<K> {
    return this.$iterate(KEYS);
  }

  /** The elements with `from <= x < to`, upwards. `undefined` is no bound. @hot @iterates keys @loop $rangeLoop */
  range(from?: KeyBound<K>, to?: KeyBound<K>): IteratorOf<K> {
    return this.$range(from, to, KEYS);
  }

  /** The elements with `from <= x < to`, downwards. `undefined` is no bound. @hot @iterates keys @loop $reverseLoop */
  reverseRange(from?: KeyBound<K>, to?: KeyBound<K>): IteratorOf<K> {
    return this.$reverseRange(from, to, KEYS);
  }

  /** The elements of either set. Throws if this set's kind cannot hold one of the other's. */
  union<U extends K>(other: SetLike<U>): SortedPrimSet<K>;
  union<U>(other: SetLike<U>): Set<K | U>;
  union(other: SetLike<unknown>): unknown {
    const elements = elementsOf(operandOf(this, other, "union"));
    const result = this.$clone();
    for (const element of elements) result.$put(element, undefined, "union");
    return result;
  }

  /** The elements of both sets. */
  intersection<U extends K>(other: SetLike<U>): SortedPrimSet<K>;
  intersection<U>(other: SetLike<U>): Set<K & U>;
  intersection(other: SetLike<unknown>): unknown {
    const operand = operandOf(this, other, "intersection");
    const result = this.$spawn();
    for (const element of operand.isAsked ? this.$contents() : elementsOf(operand)) {
      const isShared = operand.isAsked ? operand.has.call(other, element) : this.$find(element) >= 0;
      if (isShared) result.$put(element, undefined, "intersection");
    }
    return result;
  }

  /** The elements of this set that the other lacks. */
  difference(other: SetLike<unknown>): SortedPrimSet<K> {
    return this.$without(operandOf(this, other, "difference"));
  }

  /** The elements of just one of the sets. Throws if this set's kind cannot hold one of the other's. */
  symmetricDifference<U extends K>(other: SetLike<U>): SortedPrimSet<K>;
  symmetricDifference<U>(other: SetLike<U>): Set<K | U>;
  symmetricDifference(other: SetLike<unknown>): unknown {
    const elements = elementsOf(operandOf(this, other, "symmetricDifference"));
    const result = this.$clone();
    for (const element of elements) {
      if (this.$find(element) >= 0) result.delete(element as K);
      else result.$put(element, undefined, "symmetricDifference");
    }
    return result;
  }

  isSubsetOf(other: SetLike<unknown>): boolean {
    const operand = operandOf(this, other, "isSubsetOf");
    if (operand.isAsked) return this.$answersAll(operand, true);
    return this.$count() <= operand.size && this.$without(operand).$count() === 0;
  }

  isSupersetOf(other: SetLike<unknown>): boolean {
    const operand = operandOf(this, other, "isSupersetOf");
    return (this.$count() >= operand.size || operand.isLoose) && this.$findsAll(operand, true);
  }

  isDisjointFrom(other: SetLike<unknown>): boolean {
    const operand = operandOf(this, other, "isDisjointFrom");
    return operand.isAsked ? this.$answersAll(operand, false) : this.$findsAll(operand, false);
  }

  /** A copy of the elements, in rising order. */
  toArray(): ArrayOf<K> {
    return this.$keyColumn() as ArrayOf<K>;
  }

  /** The elements, in a form that `JSON.stringify` keeps whole and `fromJSON` reads. */
  toJSON(): JsonOf<K>[] {
    return Array.from(this.$contents(), (element) => this.$shape.keyKind.toJSON(element) as JsonOf<K>);
  }

  clone(): SortedPrimSet<K> {
    return this.$clone();
  }

  /** @internal @returns {Container} */
  $without(operand: Operand): this {
    const result = this.$clone();
    for (const element of operand.isAsked ? result.$contents() : elementsOf(operand)) {
      if (!operand.isAsked || operand.has.call(operand.other, element)) result.delete(element as K);
    }
    return result;
  }

  /** @internal Whether the operand gives this answer for each of the receiver's elements. */
  $answersAll(operand: Operand, answer: boolean): boolean {
    for (const element of this.$contents()) if (!operand.has.call(operand.other, element) === answer) return false;
    return true;
  }

  /** @internal Whether the receiver gives this answer for each of the operand's elements. */
  $findsAll(operand: Operand, answer: boolean): boolean {
    for (const element of elementsOf(operand)) if (this.$find(element) < 0 === answer) return false;
    return true;
  }

  /** @internal @hot Adds through `add`, as the built-in collections do. */
  $addFrom(items: Iterable<unknown>): void {
    for (const item of items) this.add(item as K);
  }

  /** @internal @hot @inline */
  $contents(): Iterable<K> {
    return this.$iterate(KEYS);
  }

  /** @internal */
  $print(format: (value: unknown) => string): string {
    return `(${this.$count()}) {${printItems(this.$contents(), this.$count(), (key) => this.$printKey(key, format))}}`;
  }
}
