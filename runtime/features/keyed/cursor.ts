import { KEYS } from "../../core/iteration.js";
import { NO_SLOT } from "../../storage/table/table.js";
import { MUTABLE, permit, UPDATABLE } from "./access.js";
import type { EntryIterator } from "./iteration.js";
import type { Keyed } from "./keyed.js";

/**
 * The cursor of maps and sets. A set's cursor types leave out `key` and `setValue`.
 *
 * @property {Container} owner
 */
export class Cursor<K, V> {
  private readonly iterator: EntryIterator;

  /** @param {Container} owner */
  constructor(private readonly owner: Keyed<unknown>) {
    this.iterator = owner.$iterate(KEYS);
  }

  moveNext(): boolean {
    return this.iterator.advance();
  }

  key(): K {
    return this.owner.$keyAt(this.slot("key")) as K;
  }

  value(): V {
    return this.owner.$valueAt(this.slot("value")) as V;
  }

  setValue(value: V): void {
    value = this.owner.$shape.captureValue(value);
    permit(this.owner, "setValue", UPDATABLE);
    this.owner.$write(this.slot("setValue"), undefined, value, "setValue");
  }

  remove(): void {
    permit(this.owner, "remove", MUTABLE);
    this.owner.$removeAt(this.slot("remove"));
  }

  forEachForward(callback: (value: V, key: K) => void): void {
    this.owner.$shape.checkCallback(callback, "forEachForward");
    while (this.moveNext()) callback(this.value(), this.key());
  }

  private slot(operation: string): number {
    const slot = this.iterator.current();
    if (slot !== NO_SLOT) return slot;
    throw new RangeError(`${this.owner.$shape.where(operation)} the cursor is not on an entry; call moveNext() first`);
  }
}
