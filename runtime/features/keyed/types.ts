// The public types that maps and sets have in common.

import type { Equivalence } from "../../core/equality.js";
import type { KeyInput } from "../../kinds/types.js";

/** Options of maps and sets. They are checked at construction. */
export interface TableOptions<K> {
  /** Holds this many entries without growing. */
  readonly expectedSize?: number | undefined;
  /** Sizing stays above this load where it can. */
  readonly minLoad?: number | undefined;
  /** `expectedSize`, `ensureCapacity` and `shrink` aim at this load. */
  readonly targetLoad?: number | undefined;
  /** The table grows before it passes this load, which is at most 0.95. */
  readonly maxLoad?: number | undefined;
  /** How many times larger a full table becomes, to the nearest power of two. */
  readonly growthFactor?: number | undefined;
  /** The only keys allowed, inclusive. A small domain is indexed directly. */
  readonly keysDomain?: readonly [min: NonNullable<K>, max: NonNullable<K>] | undefined;
  /** Keys that are ruled out, inclusive. */
  readonly keysDomainComplement?: readonly [min: NonNullable<K>, max: NonNullable<K>] | undefined;
  /** Custom equality of keys. */
  readonly keyEquivalence?: Equivalence<NonNullable<K>> | undefined;
}

/** The reads that maps and sets share. */
export interface ReadonlyKeyed<K> {
  readonly size: number;
  readonly isEmpty: boolean;
  /** The entries that it holds before growing. */
  readonly capacity: number;
  /** The bytes of its arrays. A reference counts as 8, and the index of reference keys is left out. */
  readonly byteLength: number;
  /** The option of that name. */
  readonly keyEquivalence: Equivalence<NonNullable<K>> | undefined;
  has(key: KeyInput<K>): boolean;
  /** A 32-bit hash, the same for equal containers that have the same equivalences. */
  hashCode(): number;
  /** The token of the first entry, or `NO_TOKEN`. Tokens are valid until a key is added or removed. */
  firstToken(): number;
  /** The token of the next entry, or `NO_TOKEN`. */
  nextToken(token: number): number;
  /** The token of a key's entry, or `NO_TOKEN`. */
  tokenOf(key: KeyInput<K>): number;
  /** A snapshot of the entries, which `fromBytes` reads in this and every later release. Needs primitive kinds. */
  toBytes(): Uint8Array;
}

/** The writes that updatable maps and sets share. */
export interface UpdatableKeyed {
  /** Removes every entry and keeps the capacity. */
  clear(): void;
  /** Makes room for `count` entries in all. Returns whether it grew. */
  ensureCapacity(count: number): boolean;
  /** Gives back unused capacity. Returns whether there was any to give. */
  shrink(): boolean;
}

/** A live view of a map's keys, values or entries. */
export interface ReadonlyMapView<T> extends Iterable<T> {
  readonly size: number;
  has(item: T): boolean;
}

export interface UpdatableMapView<T> extends ReadonlyMapView<T> {
  /** Clears the map. */
  clear(): void;
}

/** A live view that removes from its map. Each method but `clear` returns whether any entry went. */
export interface MapView<T> extends UpdatableMapView<T> {
  /** Removes one entry that matches. */
  delete(item: T): boolean;
  removeIf(test: (item: T) => boolean): boolean;
  /** Removes every entry that matches one of `items`. */
  removeAll(items: Iterable<T>): boolean;
  /** Removes every entry that matches none of `items`. */
  retainAll(items: Iterable<T>): boolean;
}
