import { Container } from "../../core/container.js";
import type { Keyed } from "../../features/keyed/keyed.js";
import type { OrderedTable } from "../../storage/ordered/ordered-table.js";
import type { Runs } from "./runs.js";

/**
 * An ordered set of keys, and a row of the runs for each of its slots. The set closes its holes when it sees fit, which
 * shows in its count of slots, and the rows then do the same.
 *
 * @property {index.Container} $index
 * @property {Store} $runs
 */
export abstract class KeyedRuns extends Container {
  /** @internal */
  declare $index: Keyed<unknown>;
  /** @internal */
  declare $runs: Runs;

  /** @internal @inline The slots that the index has filled, with its holes. */
  $slotCount(): number {
    const index = this.$index;
    return index.$table === undefined ? index.$smallEnd() : (index.$table as OrderedTable).end;
  }

  /** @internal @inline Comes after whatever can close the holes of the index, even if that throws. */
  $followIndex(added: number): void {
    if (!this.$shape.removes || this.$slotCount() === this.$runs.rowCount + added) return;
    this.$runs.packRows(this.$index.$currentEpoch());
  }

  /** @internal @hot Adds a key that has just been missed, and gives its slot. Its row is prepared, but not yet written. */
  $insertKey(miss: number, key: unknown, operation: string): number {
    const index = this.$index;
    try {
      index.$insertIn(index.$table, miss, key, undefined, operation);
    } catch (error) {
      this.$followIndex(0);
      throw error;
    }
    this.$followIndex(1);
    return this.$runs.rowCount++;
  }

  /** @internal @hot Adds a key that has just been missed, with an empty row and room in the pool for `count` values. */
  $insertEmpty(miss: number, key: unknown, count: number, operation: string): number {
    this.$runs.prepareRow(count, operation);
    const slot = this.$insertKey(miss, key, operation);
    this.$runs.setRow(slot, 0, 0, 0);
    return slot;
  }

  /** @internal @hot */
  $removeKey(slot: number): void {
    this.$runs.noteChange();
    this.$index.$removeAt(slot);
    this.$runs.release(slot);
  }

  /** @internal Runs a change of the index that adds no key. */
  $changeIndex(change: () => void): void {
    this.$runs.noteChange();
    try {
      change();
    } catch (error) {
      this.$followIndex(0);
      throw error;
    }
    this.$followIndex(0);
  }

  /** @internal Makes room for `count` keys with one value each. Returns whether anything grew. */
  $reserve(count: number, operation: string): boolean {
    const index = this.$index;
    const runs = this.$runs;
    const more = Math.max(count - index.$count(), 0);
    const isShort = count > index.$capacity();
    const needsRows = runs.rowCount + more > runs.rowLimit;
    const needsRoom = !runs.fitsRow && more > runs.capacity - runs.end;
    runs.noteChange();
    if (needsRows) runs.growRows(runs.rowCount + more, operation);
    if (needsRoom) runs.growPool(more, operation);
    if (isShort) this.$changeIndex(() => index.$reserve(count, operation));
    return isShort || needsRows || needsRoom;
  }
}
