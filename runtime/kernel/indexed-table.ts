import { clearBit, createBits, setBit } from "../kinds/bits.js";
import type { Column } from "../kinds/value-kind.js";
import { IndexedBase, type KeyIndex } from "./indexed-base.js";
import type { Settings } from "./settings.js";
import { NO_SLOT } from "./table.js";

/** The table for keys that cannot be hashed as words: an index finds each key's slot, and entries stay in theirs. */
export class IndexedTable extends IndexedBase {
  /** @hot */
  constructor(settings: Settings, index?: KeyIndex) {
    super();
    this.settings = settings;
    this.index = index ?? new Map();
    this.keys = [];
    this.values = this.allocate(0);
    this.used = createBits(0);
    this.window = -1;
    this.start = 0;
    this.end = 0;
    this.free = NO_SLOT;
    this.size = 0;
    this.limit = 0;
    this.version = 0;
    this.removed = NO_SLOT;
  }

  /** @hot */
  allocate(slots: number): Column {
    return this.valueKind.create(slots);
  }

  /** @hot @site */
  find(key: unknown): number {
    if (!this.keyKind.accepts(key)) return NO_SLOT;
    return this.index.get(this.keyKind.normalize(key)) ?? NO_SLOT;
  }

  /** @hot */
  insert(_miss: number, key: unknown, operation: string): number {
    const stored = this.keyKind.isReference && key !== 0 ? key : this.admit(key, operation);
    if (this.size === this.limit) this.grow(operation);
    const slot = this.free === NO_SLOT ? this.end : this.free;
    // This comes first because it can throw.
    this.index.set(stored, slot);
    if (slot === this.end) this.end++;
    else this.free = this.keys[slot] as number;
    this.keys[slot] = stored;
    setBit(this.used, slot);
    this.size++;
    this.touch(2);
    return slot;
  }

  /** @hot @site */
  keyAt(slot: number): unknown {
    return this.keys[slot];
  }

  /** @hot */
  removeAt(slot: number): void {
    this.index.delete(this.keys[slot], slot);
    this.keys[slot] = this.free;
    this.free = slot;
    this.valueKind.release(this.values, slot);
    clearBit(this.used, slot);
    this.size--;
    this.removed = slot;
    this.touch(1);
  }
}
