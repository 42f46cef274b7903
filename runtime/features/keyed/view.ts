import { ENTRIES, type IteratorOf, KEYS, type Yields } from "../../core/iteration.js";
import { hasBit, setBit } from "../../kinds/bits.js";
import { MUTABLE, permit } from "./access.js";
import type { Keyed } from "./keyed.js";
import type { MapView } from "./types.js";

/**
 * A live view whose items each match at most one entry.
 *
 * @property {Container} owner
 */
export class KeyedView<T> implements MapView<T> {
  constructor(
    protected readonly owner: Keyed<unknown>,
    private readonly yields: Yields,
    /** The slot of an entry that matches, or a negative number. */
    private readonly locate: (item: unknown) => number,
  ) {}

  get size(): number {
    return this.owner.$count();
  }

  [Symbol.iterator](): IteratorOf<T> {
    return this.owner.$iterate(this.yields) as never;
  }

  has(item: T): boolean {
    return this.slotOf(item) >= 0;
  }

  delete(item: T): boolean {
    permit(this.owner, "delete", MUTABLE);
    const slot = this.slotOf(item);
    if (slot >= 0) this.owner.$removeAt(slot);
    return slot >= 0;
  }

  removeIf(test: (item: T) => boolean): boolean {
    const { owner, yields } = this;
    return owner.$removeWhere("removeIf", (slot) => {
      if (yields === ENTRIES) return test([owner.$keyAt(slot), owner.$valueAt(slot)] as T);
      return test((yields === KEYS ? owner.$keyAt(slot) : owner.$valueAt(slot)) as T);
    });
  }

  removeAll(items: Iterable<T>): boolean {
    permit(this.owner, "removeAll", MUTABLE);
    let removed = false;
    for (const item of this.owner.$items(items, "removeAll")) removed = this.delete(item as T) || removed;
    return removed;
  }

  retainAll(items: Iterable<T>): boolean {
    const matches = this.matcher(Array.from(this.owner.$items(items, "retainAll")));
    return this.owner.$removeWhere("retainAll", (slot) => !matches(slot));
  }

  clear(): void {
    this.owner.clear();
  }

  /** @inline */
  private slotOf(item: unknown): number {
    const { locate } = this;
    return locate(item);
  }

  /** Tests a slot against the items. Marks on slots hold for a whole iteration, since only entries behind it move. */
  protected matcher(items: unknown[]): (slot: number) => boolean {
    const marks = this.owner.$createMarks();
    for (const item of items) {
      const slot = this.slotOf(item);
      if (slot >= 0) setBit(marks, slot);
    }
    return (slot) => hasBit(marks, slot);
  }
}

export function keyView<K>(owner: Keyed<unknown>): MapView<K> {
  return new KeyedView(owner, KEYS, (key) => owner.$find(owner.$shape.captureKey(key)));
}
