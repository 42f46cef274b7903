import { ConcurrentModificationError, show } from "../core/errors.js";
import { Store } from "../core/store.js";
import { hasBit, highestBit } from "../kinds/bits.js";
import type { Column } from "../kinds/value-kind.js";
import type { Settings } from "./settings.js";

export const NO_SLOT = -1;

/** Keeps `version` a small integer on every engine. */
const VERSION_MASK = 0x3fffffff;

/**
 * The primitives that every map and set operation is written over. An entry lives in a numbered slot.
 *
 * Iteration runs from high slots to low. Removing an entry may move entries from higher slots down to its own but no
 * lower, so a pass that removes its current entry still meets every other entry once.
 */
export abstract class Table extends Store {
  declare settings: Settings;
  declare values: Column;
  /** One bit for each slot that holds an entry. */
  declare used: Int32Array;
  /** The bits of a word of `used` that are this table's: all, unless it shares a slab. */
  declare window: number;
  /** This table's slots are from `start` up to, not including, `end`. */
  declare start: number;
  declare end: number;
  declare size: number;
  /** The entries that it holds before growing. */
  declare limit: number;
  /** Steps by 1 for a removal, and by 2 for any other change to which slots are in use. */
  declare version: number;
  /** The slot of the latest removal. */
  declare removed: number;

  /** The slots that it has memory for. */
  abstract get slots(): number;
  /** The key's slot. For an absent key, a negative hint for `insert`: `NO_SLOT` if its kind cannot hold it. */
  abstract find(key: unknown): number;
  /** Adds a key that `find` has just missed, or throws and changes nothing. The caller then stores its value. */
  abstract insert(miss: number, key: unknown, operation: string): number;
  abstract removeAt(slot: number): void;
  abstract keyAt(slot: number): unknown;
  /** Drops every entry and keeps the capacity. */
  abstract clear(): void;
  /** Grows to hold `count` entries, which is more than `limit`. */
  abstract reserve(count: number, operation: string): void;
  abstract shrink(): boolean;

  /** @hot @inline */
  valueAt(slot: number): unknown {
    return this.valueKind.read(this.values, slot);
  }

  /** @hot @inline Stores a value under the key for which `find` returned `found`. Returns the slot. */
  write(found: number, key: unknown, value: unknown, operation: string): number {
    this.checkValue(value, operation);
    const slot = found < 0 ? this.insert(found, key, operation) : found;
    this.valueKind.write(this.values, slot, value);
    return slot;
  }

  /** @inline */
  touch(step: number): void {
    this.version = (this.version + step) & VERSION_MASK;
  }

  /** @inline One bit for each entry in the 32 slots from `block`, which is a multiple of 32. */
  entriesIn(block: number): number {
    return this.used[block >> 5] & this.window;
  }

  /** @hot The highest slot in use below `slot`, or `NO_SLOT`. */
  before(slot: number): number {
    if (slot <= this.start) return NO_SLOT;
    let block = (slot - 1) & -32;
    let entries = this.entriesIn(block) & (-1 >>> -slot);
    while (entries === 0) {
      if (block <= this.start) return NO_SLOT;
      block -= 32;
      entries = this.entriesIn(block);
    }
    return block | highestBit(entries);
  }

  isUsed(slot: number): boolean {
    return slot >= this.start && slot < this.end && hasBit(this.used, slot);
  }

  /** The version for a pass to go on with, if the one change since `version` was the removal of its own `slot`. */
  resume(version: number, slot: number): number {
    if (((version + 1) & VERSION_MASK) === this.version && this.removed === slot) return this.version;
    throw new ConcurrentModificationError(
      `${this.settings.shape.label} changed during iteration; only setting values and deleting the current entry are allowed`,
    );
  }

  /** The key as it would read back once stored. Throws unless this table may hold it. */
  admit(key: unknown, operation: string): unknown {
    const { keyKind } = this;
    if (!keyKind.accepts(key)) throw keyKind.refusal(`${this.where(operation)} key`, key);
    const { domain, complement } = this.settings;
    const stored = keyKind.normalize(key) as number;
    const outside = domain !== undefined && !(stored >= domain[0] && stored <= domain[1]);
    const ruledOut = complement !== undefined && stored >= complement[0] && stored <= complement[1];
    if (key !== null && (outside || ruledOut)) {
      const rule = outside ? `outside keysDomain [${domain}]` : `inside keysDomainComplement [${complement}]`;
      throw new RangeError(`${this.where(operation)} key ${show(key)} is ${rule}`);
    }
    return stored === 0 ? 0 : stored;
  }

  refuseSum(value: unknown, delta: unknown): never {
    const { name, plain } = this.valueKind;
    const isFraction = typeof delta === "number" && typeof plain.zero === "number";
    const message = `${this.where("addValue")} cannot add ${show(delta)} to the ${name} ${show(value)}`;
    throw isFraction ? new RangeError(message) : new TypeError(message);
  }

  /** Runs `allocate` for a table of `count` entries, and words the error if it cannot be had. */
  tryAllocate<T>(count: number, most: number, operation: string, allocate: () => T): T {
    let cause = `the most is ${most}`;
    try {
      if (count <= most) return allocate();
    } catch (error) {
      cause = `out of memory (${(error as Error).message})`;
    }
    throw new RangeError(`${this.where(operation)} cannot hold ${count} entries: ${cause}`);
  }
}
