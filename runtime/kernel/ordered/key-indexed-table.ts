import { catalog } from "../../kinds/catalog.js";
import type { ValueKind } from "../../kinds/value-kind.js";
import type { Settings } from "../table/settings.js";
import { NO_SLOT } from "../table/table.js";
import { type OrderedImage, OrderedTable } from "./ordered-table.js";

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

/** The ordered table for keys that cannot be hashed as words. A `Map` or an equivalence is its index. */
export class KeyIndexedTable extends OrderedTable {
  declare keys: unknown[];
  declare index: KeyIndex;

  /** @hot */
  constructor(settings: Settings, count: number, operation: string, index?: KeyIndex) {
    super();
    this.beginOrdered(settings);
    this.index = index === undefined ? new Map() : index;
    this.reserve(count, operation);
  }

  get keyStorage(): ValueKind {
    return catalog.get("reference")!;
  }

  get mostRows(): number {
    return LARGEST_INDEX;
  }

  override isAt(): boolean {
    return false;
  }

  prepareIndex(): () => void {
    return () => {};
  }

  override clear(): void {
    super.clear();
    this.index.clear();
  }

  override restore(image: OrderedImage): void {
    super.restore(image);
    for (let slot = this.seek(0); slot !== NO_SLOT; slot = this.seek(slot + 1)) this.index.set(this.keys[slot], slot);
  }

  /** @hot */
  find(key: unknown): number {
    const K = this.shape.keyKind;
    if (!K.accepts(key)) return NO_SLOT;
    const slot = this.index.get(K.normalize(key));
    return slot === undefined ? NO_SLOT : slot;
  }

  /** @hot */
  insert(_miss: number, key: unknown, operation: string): number {
    const K = this.shape.keyKind;
    const stored = K.isReference ? K.canonical(key) : this.settings.admit(key, operation);
    if (this.end === this.limit) this.makeRoomFor(this.size + 1, operation);
    const slot = this.end;
    // The index can throw, and so can a frozen table. Each gets the chance before anything has changed.
    this.end = slot;
    this.index.set(stored, slot);
    this.end = slot + 1;
    this.occupy(slot);
    this.keys[slot] = stored;
    return slot;
  }

  /** @hot */
  keyAt(slot: number): unknown {
    return this.keys[slot];
  }

  /** @hot */
  removeAt(slot: number): void {
    this.countRemoval(slot);
    this.index.delete(this.keys[slot], slot);
    this.vacate(slot);
  }

  /** @inline */
  override wipe(slot: number): void {
    this.keys[slot] = undefined;
    this.shape.valueKind.release(this.values, slot);
  }

  /** @inline */
  moveKey(keys: unknown[], from: number, to: number): void {
    keys[to] = this.keys[from];
    if (from !== to) {
      if (this.index.move === undefined) this.index.set(keys[to], to);
      else this.index.move(from, to);
    }
  }
}
