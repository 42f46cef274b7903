import { checkNumber, show } from "../core/errors.js";
import type { Table } from "../kernel/table.js";
import { Keyed } from "../keyed/keyed.js";
import type { PrimSet } from "./prim-set.js";
import type { SetLike } from "./types.js";

/** Adds an element unless it is there. Returns whether it was new. */
export function include(table: Table, value: unknown, operation: string): boolean {
  const slot = table.find(value);
  if (slot < 0) table.insert(slot, value, operation);
  return slot < 0;
}

/** A set-like's iterator need not be iterable itself. */
function keysOf(other: SetLike<unknown>): Iterable<unknown> {
  return { [Symbol.iterator]: () => other.keys() };
}

/** Whether a set finds elements that SameValueZero would not. */
function isLoose(set: unknown): boolean {
  const table = set instanceof Keyed ? set.$store : undefined;
  return table?.settings.keyEquivalence !== undefined || table?.keyKind.plain.name === "float32";
}

/** The set methods of ES2025, on every engine. The receiver's equality decides which elements are the same. */
export abstract class SetAlgebra<T> extends Keyed<T> {
  union<U extends T>(other: SetLike<U>): PrimSet<T>;
  union<U>(other: SetLike<U>): Set<T | U>;
  union(other: SetLike<unknown>): unknown {
    this.$sizeOf(other, "union");
    const result = this.$clone();
    for (const value of keysOf(other)) include(result.$store, value, "union");
    return result;
  }

  intersection<U extends T>(other: SetLike<U>): PrimSet<T>;
  intersection<U>(other: SetLike<U>): Set<T & U>;
  intersection(other: SetLike<unknown>): unknown {
    const asksOther = this.$asksOther(other, "intersection");
    const result = this.$spawn(0, "intersection");
    for (const value of asksOther ? super.keys() : keysOf(other)) {
      if (asksOther ? other.has(value) : super.has(value as T)) include(result.$store, value, "intersection");
    }
    return result;
  }

  difference(other: SetLike<unknown>): PrimSet<T> {
    const asksOther = this.$asksOther(other, "difference");
    const result = this.$clone();
    if (asksOther) result.removeIf((value) => other.has(value));
    else for (const value of keysOf(other)) result.delete(value as T);
    return result as unknown as PrimSet<T>;
  }

  symmetricDifference<U extends T>(other: SetLike<U>): PrimSet<T>;
  symmetricDifference<U>(other: SetLike<U>): Set<T | U>;
  symmetricDifference(other: SetLike<unknown>): unknown {
    this.$sizeOf(other, "symmetricDifference");
    const result = this.$clone();
    for (const value of keysOf(other)) {
      if (super.has(value as T)) result.delete(value as T);
      else include(result.$store, value, "symmetricDifference");
    }
    return result;
  }

  isSubsetOf(other: SetLike<unknown>): boolean {
    if (this.$asksOther(other, "isSubsetOf")) return this.forEachWhile((value) => other.has(value));
    return this.size <= other.size && this.difference(other).size === 0;
  }

  isSupersetOf(other: SetLike<unknown>): boolean {
    const mayHoldAll = this.size >= this.$sizeOf(other, "isSupersetOf") || isLoose(this);
    return mayHoldAll && this.containsAll(keysOf(other) as Iterable<T>);
  }

  isDisjointFrom(other: SetLike<unknown>): boolean {
    if (this.$asksOther(other, "isDisjointFrom")) return this.forEachWhile((value) => !other.has(value));
    for (const value of keysOf(other)) if (super.has(value as T)) return false;
    return true;
  }

  containsAll(items: Iterable<T>): boolean {
    for (const value of this.$items(items, "containsAll")) if (this.$store.find(value) < 0) return false;
    return true;
  }

  equals(other: SetLike<unknown>): boolean {
    // Each side is asked for the other's elements, since they may round or compare them differently.
    if (other?.size !== this.size || typeof other.has !== "function" || "get" in other) return false;
    return this.isSupersetOf(other) && this.forEachWhile((value) => other.has(value));
  }

  /** @internal Whether to walk this set and ask the other: as in ES2025 when it is smaller, if both compare alike. */
  $asksOther(other: SetLike<unknown>, operation: string): boolean {
    return this.size <= this.$sizeOf(other, operation) && !isLoose(this) && !isLoose(other);
  }

  /** @internal The size of what must be a set-like. */
  $sizeOf(other: SetLike<unknown>, operation: string): number {
    const where = this.$store.where(operation);
    if (typeof other?.has !== "function" || typeof other.keys !== "function") {
      throw new TypeError(`${where} ${show(other)} is not set-like; it needs size, has and keys`);
    }
    return checkNumber(`${where} the other set's size`, other.size, "at least 0", (size) => size >= 0);
  }
}
