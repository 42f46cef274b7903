import { KEYS } from "../../core/iteration.js";
import { Keyed } from "../../features/keyed/keyed.js";
import type { OptionalTable } from "../../features/keyed/slots.js";
import type { KeyInput } from "../../kinds/types.js";
import type { PrimSet } from "./prim-set.js";
import { elementsOf, type Operand, operandOf } from "./set-like.js";
import type { SetLike } from "./types.js";

/**
 * The set methods of ES2025, on every engine, in the order of steps that the language gives them. The receiver's
 * equality decides which elements are the same.
 */
export abstract class SetAlgebra<T> extends Keyed<T> {
  union<U extends T>(other: SetLike<U>): PrimSet<T>;
  union<U>(other: SetLike<U>): Set<T | U>;
  /** @hot */
  union(other: SetLike<unknown>): unknown {
    const elements = elementsOf(operandOf(this, other, "union"));
    const result = this.$clone();
    for (const element of elements) result.$include(element, "union");
    return result;
  }

  intersection<U extends T>(other: SetLike<U>): PrimSet<T>;
  intersection<U>(other: SetLike<U>): Set<T & U>;
  /** @hot */
  intersection(other: SetLike<unknown>): unknown {
    const operand = operandOf(this, other, "intersection");
    const isSmaller = this.$count() <= operand.size;
    const result = this.$spawn();
    if (operand.isAsked) {
      for (const iterator = this.$iterate(KEYS); iterator.advance(); ) {
        const element = this.$keyAt(iterator.slot);
        if (operand.has.call(other, element)) result.$include(element, "intersection");
      }
    } else {
      for (const given of elementsOf(operand)) {
        const element = this.$shape.captureKey(given);
        if (this.$find(element) >= 0) result.$include(element, "intersection");
      }
      if (isSmaller) return this.$inOwnOrder(result);
    }
    return result;
  }

  /** @hot */
  difference(other: SetLike<unknown>): PrimSet<T> {
    return this.$without(operandOf(this, other, "difference")) as unknown as PrimSet<T>;
  }

  symmetricDifference<U extends T>(other: SetLike<U>): PrimSet<T>;
  symmetricDifference<U>(other: SetLike<U>): Set<T | U>;
  /** @hot */
  symmetricDifference(other: SetLike<unknown>): unknown {
    const elements = elementsOf(operandOf(this, other, "symmetricDifference"));
    const result = this.$clone();
    for (const given of elements) {
      const element = this.$shape.captureKey(given);
      if (this.$find(element) >= 0) result.delete(element as T);
      else result.$include(element, "symmetricDifference");
    }
    return result;
  }

  /** @hot */
  isSubsetOf(other: SetLike<unknown>): boolean {
    const operand = operandOf(this, other, "isSubsetOf");
    if (operand.isAsked) return this.$answersAll(operand, true);
    return this.$count() <= operand.size && this.$without(operand).$count() === 0;
  }

  /** @hot */
  isSupersetOf(other: SetLike<unknown>): boolean {
    const operand = operandOf(this, other, "isSupersetOf");
    return (this.$count() >= operand.size || operand.isLoose) && this.$findsAll(elementsOf(operand), true);
  }

  /** @hot */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    const operand = operandOf(this, other, "isDisjointFrom");
    return operand.isAsked ? this.$answersAll(operand, false) : this.$findsAll(elementsOf(operand), false);
  }

  containsAll(items: Iterable<KeyInput<T>>): boolean {
    return this.$findsAll(this.$items(items, "containsAll"), true);
  }

  equals(other: SetLike<unknown>): boolean {
    if (other === this) return true;
    // Each side is asked for the other's elements, since they may round or compare them differently.
    if (other?.size !== this.size || typeof other.has !== "function" || "get" in other) return false;
    return this.isSupersetOf(other) && this.$matchesAll((value) => other.has(value));
  }

  /** @internal @inline Adds an element unless it is there. Returns whether it was new. */
  $includeIn(table: OptionalTable, element: unknown, operation: string): boolean {
    const slot = this.$findIn(table, element);
    if (slot < 0) this.$insertIn(table, slot, element, undefined, operation);
    return slot < 0;
  }

  /** @internal @hot */
  $include(element: unknown, operation: string): void {
    element = this.$shape.captureKey(element);
    const table = this.$table;
    this.$includeIn(table, element, operation);
  }

  /** @internal The elements of a subset, as the language orders them when the receiver is the smaller set. */
  $inOwnOrder(subset: this): this {
    const result = this.$spawn();
    for (const element of this.$contents()) if (subset.$find(element) >= 0) result.$include(element, "intersection");
    return result;
  }

  /** @internal @hot */
  $without(operand: Operand): this {
    const result = this.$clone();
    if (operand.isAsked) {
      for (const iterator = result.$iterate(KEYS); iterator.advance(); ) {
        if (operand.has.call(operand.other, result.$keyAt(iterator.slot))) result.$removeAt(iterator.slot);
      }
    } else {
      for (const element of elementsOf(operand)) result.delete(element as T);
    }
    return result;
  }

  /** @internal @hot Whether the operand gives this answer for each of the receiver's elements. */
  $answersAll(operand: Operand, answer: boolean): boolean {
    for (const iterator = this.$iterate(KEYS); iterator.advance(); ) {
      if (!operand.has.call(operand.other, this.$keyAt(iterator.slot)) === answer) return false;
    }
    return true;
  }

  /** @internal @hot Whether the receiver gives this answer for each of the elements. */
  $findsAll(elements: Iterable<unknown>, answer: boolean): boolean {
    for (const element of elements) if (this.$find(this.$shape.captureKey(element)) < 0 === answer) return false;
    return true;
  }
}
