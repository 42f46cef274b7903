import type { ValueKind } from "../../kinds/value-kind.js";
import type { MemoryClass } from "../table/allocation.js";
import type { Settings } from "../table/settings.js";
import { NO_SLOT } from "../table/table.js";
import { type OrderedImage, OrderedTable } from "./ordered-table.js";

/** The most entries that the built-in `Map` holds in V8. */
const LARGEST_INDEX = 2 ** 24;

export interface IndexedImage extends OrderedImage {
  readonly index: Map<unknown, unknown>;
}

/** The ordered table for keys that cannot be hashed as words. The built-in `Map` is its index. */
export class KeyIndexedTable extends OrderedTable {
  declare keys: unknown[];
  declare index: Map<unknown, unknown>;

  /** @param {Settings} settings */
  constructor(settings: Settings, count: number, operation: string) {
    super();
    this.beginOrdered(settings);
    this.index = new Map();
    this.reserve(count, operation);
  }

  /** @inline */
  get keyStorage(): ValueKind {
    return this.shape.keyKind;
  }

  /** @inline */
  get mostRows(): number {
    return LARGEST_INDEX;
  }

  prepareIndex(): () => void {
    return () => {};
  }

  override clear(): void {
    super.clear();
    this.index.clear();
  }

  override image(Memory: MemoryClass): IndexedImage {
    return { ...super.image(Memory), index: new Map(this.index) };
  }

  override restore(image: IndexedImage): void {
    super.restore(image);
    this.index = image.index;
  }

  /** @hot */
  find(key: unknown): number {
    const slot = this.index.get(key) as number | undefined;
    return slot === undefined ? NO_SLOT : slot;
  }

  /** @hot */
  insert(miss: number, key: unknown, operation: string): number {
    const K = this.shape.keyKind;
    const stored = K.isReference ? K.canonical(key) : this.settings.admit(key, operation);
    if (this.end === this.limit) this.makeRoomFor(this.size + 1, operation);
    const slot = this.end;
    // The index can throw, and so can a frozen table. Each gets the chance before anything has changed.
    this.end = slot;
    this.list(stored, slot, miss);
    this.end = slot + 1;
    this.occupy(slot);
    this.keys[slot] = stored;
    return slot;
  }

  /** @hot */
  $keyOf(slot: number): unknown {
    return this.keys[slot];
  }

  /** @hot */
  removeAt(slot: number): void {
    this.countRemoval(slot);
    this.unlist(slot);
    this.leaveHole(slot);
  }

  /** @inline */
  override wipe(slot: number): void {
    this.keys[slot] = undefined;
    this.shape.valueKind.release(this.values, slot);
  }

  /** @inline */
  moveKey(keys: unknown[], from: number, to: number): void {
    keys[to] = this.keys[from];
    if (from !== to) this.relist(keys[to], from, to);
  }

  /** @inline Puts a new key in the index, given its miss. */
  list(key: unknown, slot: number, _miss: number): void {
    this.index.set(key, slot);
  }

  /** @inline */
  unlist(slot: number): void {
    this.index.delete(this.keys[slot]);
  }

  /** @inline */
  relist(key: unknown, _from: number, to: number): void {
    this.index.set(key, to);
  }
}
