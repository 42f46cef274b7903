import type { PrimitiveKind } from "../../kinds/primitive-kind.js";
import { WordIndexedTable } from "../../storage/ordered/word-indexed-table.js";
import { NO_SLOT } from "../../storage/table/table.js";

/**
 * The table of a map whose values are wide: rows with no gaps behind an index, since most of a hash table's slots can be
 * free. A record is changed by reading it and writing it back, so a lookup first tries the slot that the last one found.
 */
export class RowTable extends WordIndexedTable {
  /** It is only a guess, so all tables share it, and reading a table changes nothing in it. */
  declare static latest: number;

  /** @hot @pieces .hasShortKeys */
  override find(key: unknown): number {
    const K = this.shape.keyKind.plain as PrimitiveKind;
    const Class = this.shape.classes.Store as typeof RowTable;
    if (!K.accepts(key)) return this.shape.keyKind.nullable && key === null ? this.nullSlot : NO_SLOT;
    K.split(key);
    const words = K.wordsOf(key);
    const keys = this.keys;
    const latest = Class.latest;
    // Holes and the key null are stored as zero.
    if (latest < this.end && K.holds(keys, latest, words) && !K.isZero(words)) return latest;
    const slot = K.isIndexable && this.isInSequence ? this.findInSequence(words) : this.probe(words);
    if (slot >= 0) Class.latest = slot;
    return slot;
  }
}
