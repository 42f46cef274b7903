import { createBits, setBit } from "../kinds/bits.js";
import type { Column } from "../kinds/value-kind.js";
import { NO_SLOT, Table } from "./table.js";

/** The most entries that the built-in `Map` holds in V8. */
const LARGEST_INDEX = 2 ** 24;

/** The slot of each key. The built-in `Map` is one. */
export interface KeyIndex {
  get(key: unknown): number | undefined;
  set(key: unknown, slot: number): unknown;
  /** Given the key as it was stored, and its slot. */
  delete(key: unknown, slot: number): unknown;
  clear(): void;
  /** Gives an entry another slot. An index that lacks this is told with `set`. */
  move?(from: number, to: number): void;
}

/** The part of the indexed table that runs rarely and is never emitted. */
export abstract class IndexedBase extends Table {
  declare index: KeyIndex;
  /** The key in each slot below `end`. A free slot holds the next free slot instead. */
  declare keys: unknown[];
  /** The first free slot below `end`, or `NO_SLOT`. */
  declare free: number;

  abstract allocate(slots: number): Column;

  get slots(): number {
    return this.limit;
  }

  clear(): void {
    if (this.size === 0) return;
    for (let slot = 0; slot < this.end; slot++) this.valueKind.release(this.values, slot);
    this.index.clear();
    this.used.fill(0);
    this.keys = [];
    this.size = 0;
    this.end = 0;
    this.free = NO_SLOT;
    this.touch(2);
  }

  grow(operation: string): void {
    const factor = Math.max(this.settings.growthFactor ?? 2, 1.25);
    const roomy = Math.min(Math.max(4, Math.ceil(this.limit * factor)), LARGEST_INDEX);
    this.reserve(Math.max(roomy, this.limit + 1), operation);
  }

  reserve(count: number, operation: string): void {
    this.resize(count, operation, (slot) => slot);
  }

  shrink(): boolean {
    if (this.limit === this.size) return false;
    const { keys, index } = this;
    const kept: unknown[] = [];
    this.resize(this.size, "shrink", (slot) => {
      if (index.move === undefined) index.set(keys[slot], kept.length);
      else index.move(slot, kept.length);
      return kept.push(keys[slot]) - 1;
    });
    this.keys = kept;
    this.end = this.size;
    this.free = NO_SLOT;
    return true;
  }

  /** Moves each value to the slot that `slotFor` gives it in new arrays. */
  resize(count: number, operation: string, slotFor: (slot: number) => number): void {
    const { valueKind } = this;
    const [values, used] = this.tryAllocate(
      count,
      LARGEST_INDEX,
      operation,
      () => [this.allocate(count), createBits(count)] as const,
    );
    for (let slot = 0; slot < this.end; slot++) {
      if (!this.isUsed(slot)) continue;
      const target = slotFor(slot);
      valueKind.write(values, target, this.valueAt(slot));
      setBit(used, target);
    }
    this.values = values;
    this.used = used;
    this.limit = count;
    this.touch(2);
  }
}
