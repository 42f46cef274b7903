import { keepAnchor } from "../../core/anchors.js";
import { createBits, lowestBit, withoutLowestBit } from "../../kinds/bits.js";
import { EquivalenceTable } from "../../storage/ordered/equivalence-table.js";
import type { OrderedTable } from "../../storage/ordered/ordered-table.js";
import { isWorthPacking, rowsFor } from "../../storage/ordered/packing.js";
import type { PooledTable } from "../../storage/ordered/pooled-table.js";
import { bytesOfEpoch, type Epoch, epochAfter } from "../../storage/table/epoch.js";
import type { Rows } from "../../storage/table/rows.js";
import type { Settings } from "../../storage/table/settings.js";
import { NO_SLOT, type Table, type TableClass } from "../../storage/table/table.js";
import { CHANGE, versionAfter } from "../../storage/table/version.js";
import { NOT_SMALL, SmallForm } from "./small-form.js";
import { MOST_SCANNED } from "./small-index.js";

/** A container's table, or `undefined` for its small form. */
export type OptionalTable = Table | undefined;

/** The classes of table that have a hidden-class anchor. */
const anchored = new Set<TableClass>();

/**
 * The primitives that every map and set operation is written over. An entry lives in a numbered slot: of the small
 * form, or once there is a table, of that.
 *
 * Those that end in `In` are given the table. An operation reads it once, into a constant, and the evaluator emits the
 * rest of that operation twice: for the small form, and for a table. A `keyEquivalence` puts another class of table
 * there, so no method of the table is `@inline` if the container calls it.
 *
 * @property {Store | undefined} $table
 */
export abstract class Slots extends SmallForm {
  /** @internal */
  declare $settings: Settings;
  /** @internal */
  declare $table: OptionalTable;

  /** @internal @inline */
  $count(): number {
    return this.$table === undefined ? this.$smallSize() : this.$table.size;
  }

  /** @internal @hot */
  $capacity(): number {
    return this.$table === undefined ? this.$rows() : Math.max(this.$table.limit, this.$table.size);
  }

  /** @internal @inline */
  $currentVersion(): number {
    return this.$table === undefined ? this.$version : this.$table.$version;
  }

  /** @internal @inline */
  $currentEpoch(): Epoch | undefined {
    return this.$table === undefined ? this.$epoch : this.$table.epoch;
  }

  /** @internal @inline The key's slot. For an absent key, a negative hint for `$writeIn`. */
  $findIn(table: OptionalTable, key: unknown): number {
    return table === undefined ? this.$search(key) : table.find(key);
  }

  /** @internal @inline */
  $keyIn(table: OptionalTable, slot: number): unknown {
    return table === undefined ? this.$smallKey(slot) : table.$keyOf(slot);
  }

  /** @internal @inline A set's keys stand in for its values. */
  $valueIn(table: OptionalTable, slot: number): unknown {
    const V = this.$shape.valueKind;
    if (V.bits === 0) return this.$keyIn(table, slot);
    return table === undefined ? this.$smallValue(slot) : V.read(table.values, slot);
  }

  /** @internal @inline Stores a value that the kind accepts. */
  $replaceIn(table: OptionalTable, slot: number, value: unknown): void {
    if (table === undefined) this.$setSmallValue(slot, value);
    else this.$shape.valueKind.write(table.values, slot, value);
  }

  /**
   * @internal @inline Adds a key that has just been missed, with such a value, or throws and changes nothing. The form
   * may be another afterwards.
   */
  $insertIn(table: OptionalTable, miss: number, key: unknown, value: unknown, operation: string): void {
    if (table === undefined) {
      this.$addSmall(miss, key, value, operation);
    } else {
      const slot = table.insert(miss, key, operation);
      this.$replaceIn(table, slot, value);
    }
  }

  /** @internal @inline Checks a value, and stores it under the key for which `$findIn` gave `found`. */
  $writeIn(table: OptionalTable, found: number, key: unknown, value: unknown, operation: string): void {
    this.$shape.checkValue(value, operation);
    // Writing a record is much code, so it is done in one place, which keeps `set` small enough to be inlined.
    if (this.$shape.capturesValues && table !== undefined) {
      this.$replaceIn(table, found >= 0 ? found : table.insert(found, key, operation), value);
    } else if (found >= 0) this.$replaceIn(table, found, value);
    else this.$insertIn(table, found, key, value, operation);
  }

  /** @internal @inline */
  $removeIn(table: OptionalTable, slot: number): void {
    if (table === undefined) this.$removeSmall(slot);
    else table.removeAt(slot);
  }

  /** @internal @inline */
  $currentRows(): Rows {
    return this.$table === undefined ? this : this.$table;
  }

  /** @internal @hot */
  $find(key: unknown): number {
    return this.$findIn(this.$table, key);
  }

  /** @internal @hot */
  $keyAt(slot: number): unknown {
    return this.$keyIn(this.$table, slot);
  }

  /** @internal @hot */
  $valueAt(slot: number): unknown {
    return this.$valueIn(this.$table, slot);
  }

  /** @internal @hot */
  $write(found: number, key: unknown, value: unknown, operation: string): void {
    const table = this.$table;
    this.$writeIn(table, found, key, value, operation);
  }

  /** @internal @hot */
  $removeAt(slot: number): void {
    this.$removeIn(this.$table, slot);
  }

  /** @internal The first slot in use at or after `from`, or `NO_SLOT`. */
  $seek(from: number): number {
    return this.$currentRows().$firstFrom(from);
  }

  /** @internal @hot */
  $addSmall(miss: number, key: unknown, value: unknown, operation: string): void {
    const place = miss === NOT_SMALL || this.$smallEnd() < this.$rows() ? miss : this.$makeRow(key);
    if (this.$shape.keyKind.isPooled) this.$addFirstPooled(key, value, operation);
    else if (place === NOT_SMALL) this.$outgrow(key, value, operation);
    else this.$append(place, key, value);
  }

  /**
   * @internal @hot
   * Returns the new miss for an absent key, or `NOT_SMALL` if the small form is as large as it gets.
   */
  $makeRow(key: unknown): number {
    const rows = this.$rows();
    const most = this.$settings.smallLimit;
    if (rows === 0 && most > 0) {
      this.$entries = this.$createEntries(this.$at(this.$shape.stride === 1 ? 4 : 2));
      return NO_SLOT;
    }
    const wanted =
      this.$shape.removes && isWorthPacking(this.$smallSize(), rows)
        ? rows
        : rows < most
          ? Math.min(rows * 2, most)
          : 0;
    if (wanted === 0) return NOT_SMALL;
    this.$resize(wanted);
    return this.$isHashed() && this.$index !== undefined ? this.$probe(key) : NO_SLOT;
  }

  /** @internal Adds an entry that the small form cannot hold, by moving to a table. */
  $outgrow(given: unknown, value: unknown, operation: string): void {
    const key = this.$shape.keyKind.detach(given);
    this.$settings.admit(key, operation);
    // An ordered table makes of this exactly twice the rows, and powers of two make the most of its index.
    this.$migrateTo(this.$createTable((this.$rows() * 1.5 + 1) | 0, operation, this));
    this.$write(this.$find(key), key, value, operation);
  }

  /** @internal Adds the first key of any length. A new table reads it once, so it is never copied to the heap. */
  $addFirstPooled(key: unknown, value: unknown, operation: string): void {
    const copy = this.$copyInto(this.$createTable(1, operation), 0);
    const miss = copy.$find(key);
    if (this.$table === undefined) {
      copy.$write(miss, key, value, operation);
      this.$adopt(copy);
    } else {
      // A getter of the key has given this container a table. An empty table gives `NO_SLOT` only for a refused key.
      this.$write(miss === NO_SLOT ? miss : (this.$table as PooledTable).findAgain(), key, value, operation);
    }
  }

  /** @internal */
  $createTable(count: number, operation: string, coming?: Rows): Table {
    const settings = this.$settings;
    if (this.$shape.equivalenceKind !== undefined && settings.keyEquivalence !== undefined) {
      return new EquivalenceTable(settings, count, operation);
    }
    const Store = this.$shape.classes.Store as TableClass;
    if (!anchored.has(Store)) {
      const anchor = new Store(this.$shape.defaults as Settings, 1, operation);
      anchor.reserve(MOST_SCANNED, operation);
      keepAnchor(anchor);
      anchored.add(Store);
    }
    return new Store(settings, count, operation, coming);
  }

  /** @internal Makes room for `count` entries, which is more than the capacity. */
  $reserve(count: number, operation: string): void {
    const rows = rowsFor(count);
    if (this.$table !== undefined) this.$table.reserve(count, operation);
    else if (rows <= this.$settings.smallLimit) this.$resize(rows);
    else this.$migrateTo(this.$createTable(count, operation));
  }

  /** @internal Grows as adding keys one by one would, or further if `count` entries need it. */
  $growFor(count: number, operation: string): void {
    if (count <= this.$capacity()) return;
    if (this.$table === undefined) this.$reserve(Math.max(count, Math.ceil(this.$rows() * 1.5)), operation);
    else this.$table.makeRoomFor(count, operation);
  }

  /** @internal A bit for each slot, all clear. */
  $createMarks(): Int32Array {
    return createBits(this.$table === undefined ? this.$smallEnd() : this.$table.leaves * 32);
  }

  /** @internal @hot @inline A new, empty, mutable container with the same options. It is never of a user's subclass. */
  $spawn(): this {
    const Class = this.$shape.classes.Container;
    return (this.$settings === Class.prototype.$settings ? new Class() : new Class(this.$settings)) as this;
  }

  /**
   * @internal @hot Adds every entry of one with the same settings to a container that is empty.
   * @param {Container} source
   */
  $writeAll(source: Slots, operation: string): void {
    const rows = source.$currentRows();
    for (let first = rows.$firstFrom(0); first !== NO_SLOT; first = rows.$firstFrom((first | 31) + 1)) {
      for (let bits = rows.$chunkFrom(first); bits !== 0; bits = withoutLowestBit(bits)) {
        const slot = (first & -32) | lowestBit(bits);
        const key = this.$shape.keyKind.isPooled ? (rows as PooledTable).keyToCopy(slot) : rows.$keyOf(slot);
        const value = this.$shape.valueKind.bits === 0 ? key : rows.$itemOf(slot);
        const table = this.$table;
        this.$insertIn(table, this.$findIn(table, key), key, value, operation);
      }
    }
  }

  /**
   * @internal @hot Gives this container, which has no room yet, the entries of one with the same settings.
   * @param {Container} source
   */
  $copy(source: Slots): void {
    const size = source.$count();
    if (size * 8 < source.$capacity()) {
      this.$writeAll(source, "clone");
    } else if (source.$table !== undefined) {
      this.$table = this.$copyTable(source.$table);
    } else if (size > 0) {
      this.$entries = source.$entries.slice();
      this.$index = source.$index === undefined ? undefined : source.$index.slice();
      this.$counts = source.$counts;
    }
  }

  /** @internal */
  $copyTable(source: Table): Table {
    const copy = this.$createTable(0, "clone");
    copy.restore(copy.tryAllocate(source.size, source.size, "clone", () => source.image(ArrayBuffer)));
    return copy;
  }

  /** @internal @inline A copy in an empty `table`, or else in a small form of so many rows. */
  $copyInto(table: Table | undefined, rows: number): this {
    const copy = this.$spawn();
    copy.$table = table;
    if (rows > 0) copy.$resize(rows);
    copy.$writeAll(this, "move");
    return copy;
  }

  /** @internal Moves the entries to an empty table. A failure changes nothing. */
  $migrateTo(table: Table): void {
    this.$adopt(this.$copyInto(table, 0));
  }

  /** @internal Takes the form of a copy that `$copyInto` made. */
  $adopt(copy: this): void {
    const before = this.$currentRows() as { $version: number };
    const keepsEpoch = this.$shape.ordered && this.$shape.removes;
    const epoch = keepsEpoch ? this.$packedEpoch() : undefined;
    this.$table = copy.$table;
    this.$entries = copy.$entries;
    this.$index = copy.$index;
    this.$counts = copy.$counts;
    if (this.$shape.isWatched) {
      // An iteration over the form that it had must see that this is no longer in use.
      before.$version = versionAfter(before.$version, CHANGE);
      this.$version = before.$version;
      if (this.$table !== undefined) this.$table.$version = before.$version;
    }
    if (!keepsEpoch) return;
    this.$epoch = this.$table === undefined ? epoch : undefined;
    if (this.$table !== undefined) this.$table.epoch = epoch;
  }

  /** @internal The epoch that follows if the holes are closed. */
  $packedEpoch(): Epoch | undefined {
    const table = this.$table as OrderedTable | undefined;
    if (table === undefined) return this.$smallEpoch();
    return table.size === table.end ? table.epoch : epochAfter(table.epoch, table.used, table.end);
  }

  /** @internal */
  $byteLength(): number {
    const arrays = this.$table?.countBytes() ?? this.$entries.length * 8 + (this.$index?.byteLength ?? 0);
    return arrays + bytesOfEpoch(this.$currentEpoch());
  }

  /** @internal Takes whichever form is smallest. */
  $shrink(): void {
    const size = this.$count();
    this.$table?.shrink();
    // A getter of a pooled key runs while its operation holds the table, so that must stay the container's.
    if (this.$shape.keyKind.isPooled) return;
    const small = size <= this.$settings.smallLimit ? this.$copyInto(undefined, size) : this;
    if (small.$byteLength() < this.$byteLength()) this.$adopt(small);
  }
}
