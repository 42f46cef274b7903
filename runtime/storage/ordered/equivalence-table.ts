import { hashOf, same } from "../../core/equality.js";
import type { ValueKind } from "../../kinds/value-kind.js";
import type { MemoryClass } from "../table/allocation.js";
import type { Settings } from "../table/settings.js";
import { NO_SLOT } from "../table/table.js";
import { type IndexedImage, KeyIndexedTable } from "./key-indexed-table.js";

/** Keeps a hash, and so a miss, a small integer. */
const HASH_BITS = 0x1fffffff;

/**
 * The table for a `keyEquivalence`. Its index gives the slots that have each hash.
 *
 * Only `find` calls the user's code, and a miss is `-2 - hash`, so none of it runs while the table is being changed.
 */
export class EquivalenceTable extends KeyIndexedTable {
  declare index: Map<number, readonly number[]>;
  /** By slot. */
  declare hashes: number[];

  /** @param {Settings} settings */
  constructor(settings: Settings, count: number, operation: string) {
    super(settings, count, operation);
    this.hashes = [];
  }

  /** @inline */
  override get keyStorage(): ValueKind {
    return this.shape.equivalenceKind!;
  }

  override image(Memory: MemoryClass): IndexedImage & Pick<EquivalenceTable, "hashes"> {
    return { ...super.image(Memory), hashes: this.hashes.slice() };
  }

  override restore(image: IndexedImage & Pick<EquivalenceTable, "hashes">): void {
    super.restore(image);
    this.hashes = image.hashes;
  }

  override find(given: unknown): number {
    const { shape, $version: version, settings } = this;
    if (!shape.keyKind.accepts(given)) return NO_SLOT;
    const key = shape.keyKind.normalize(given);
    const hash = hashOf(key, settings.keyEquivalence) & HASH_BITS;
    const isSought = (slot: number): boolean =>
      this.$version !== version || same(this.keys[slot], key, settings.keyEquivalence);
    const slot = this.index.get(hash)?.find(isSought);
    if (this.$version !== version) shape.refuseChange("keyEquivalence");
    return slot ?? -2 - hash;
  }

  override list(_key: unknown, slot: number, miss: number): void {
    const hash = -2 - miss;
    this.index.set(hash, [...(this.index.get(hash) ?? []), slot]);
    this.hashes[slot] = hash;
  }

  override unlist(slot: number): void {
    const hash = this.hashes[slot];
    const others = this.index.get(hash)!.filter((each) => each !== slot);
    if (others.length === 0) this.index.delete(hash);
    else this.index.set(hash, others);
  }

  override relist(key: unknown, from: number, to: number): void {
    this.unlist(from);
    this.list(key, to, -2 - this.hashes[from]);
  }
}
