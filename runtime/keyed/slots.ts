import { keepSpecimen } from "../core/specimens.js";
import { createSlots, type Epoch, epochAfter } from "../kernel/ordered/epoch.js";
import { EquivalenceIndex } from "../kernel/ordered/equivalence-index.js";
import { KeyIndexedTable } from "../kernel/ordered/key-indexed-table.js";
import { isWorthPacking, rowsFor } from "../kernel/ordered/packing.js";
import type { Settings } from "../kernel/table/settings.js";
import { LIKELY_NEW, LIKELY_THERE, NO_SLOT, type Table, type TableClass } from "../kernel/table/table.js";
import { CHANGE, versionAfter } from "../kernel/table/version.js";
import { NOT_SMALL, SmallForm } from "./small-form.js";
import { MOST_SCANNED } from "./small-index.js";

/** Where `get` last found a key, in whichever map. It is only a guess, which `set` checks before it probes again. */
export const lastFound = { slot: 0 };

/** The classes of table that have a specimen. */
const sampled = new Set<TableClass>();

/**
 * The primitives that every map and set operation is written over. An entry lives in a numbered slot: of the small
 * form, or once there is a table, of that.
 */
export abstract class Slots extends SmallForm {
  /** @internal */
  declare $settings: Settings;
  /** @internal */
  declare $table: Table | undefined;

  /** @internal @inline */
  $count(): number {
    return this.$table === undefined ? this.$smallSize() : this.$table.size;
  }

  /** @internal @inline */
  $capacity(): number {
    return this.$table === undefined ? this.$rows() : this.$table.limit;
  }

  /** @internal @inline */
  $currentVersion(): number {
    return this.$table === undefined ? this.$version : this.$table.version;
  }

  /** @internal @inline */
  $currentEpoch(): Epoch | undefined {
    return this.$table === undefined ? this.$epoch : this.$table.epoch;
  }

  /** @internal @hot @inline The key's slot. For an absent key, a negative hint for `$insert`. */
  $find(key: unknown): number {
    return this.$findIn(this.$table, key);
  }

  /**
   * @internal @inline `table` is the container's own. Reading that field once took a tenth off a hit in a large one.
   */
  $findIn(table: Table | undefined, key: unknown): number {
    return table === undefined ? this.$search(key) : table.find(key, LIKELY_THERE);
  }

  /** @internal @inline As `$find`, where the key is more likely to be new. */
  $findNew(key: unknown): number {
    return this.$table === undefined ? this.$search(key) : this.$table.find(key, LIKELY_NEW);
  }

  /** @internal @inline */
  $noteFound(slot: number): void {
    if (this.$isHashed()) lastFound.slot = slot;
  }

  /**
   * @internal @inline Whether a key is in this slot, which may be any. It may say no where it would be slow to tell.
   */
  $isAt(slot: number, key: unknown): boolean {
    return (
      this.$isHashed() && (this.$table === undefined ? this.$isSmallKeyAt(slot, key) : this.$table.isAt(slot, key))
    );
  }

  /** @internal @inline Stores a value that the kind accepts. */
  $setValue(slot: number, value: unknown): void {
    if (this.$table === undefined) this.$setSmallValue(slot, value);
    else this.$shape.valueKind.write(this.$table.values, slot, value);
  }

  /** @internal @hot @inline */
  $keyAt(slot: number): unknown {
    return this.$table === undefined ? this.$smallKey(slot) : this.$table.keyAt(slot);
  }

  /** @internal @hot @inline A set's keys stand in for its values. */
  $valueAt(slot: number): unknown {
    return this.$shape.valueKind.bits === 0 ? this.$keyAt(slot) : this.$valueIn(this.$table, slot);
  }

  /** @internal @inline */
  $valueIn(table: Table | undefined, slot: number): unknown {
    return table === undefined ? this.$smallValue(slot) : this.$shape.valueKind.read(table.values, slot);
  }

  /** @internal @hot @inline Adds a key that `$find` has just missed, or throws and changes nothing. */
  $insert(miss: number, key: unknown, operation: string): number {
    return this.$table === undefined
      ? this.$insertSmall(miss, key, operation)
      : this.$table.insert(miss, key, operation);
  }

  /** @internal @hot @inline Stores a value under the key for which `$find` returned `found`. Returns the slot. */
  $write(found: number, key: unknown, value: unknown, operation: string): number {
    this.$shape.checkValue(value, operation);
    const slot = found < 0 ? this.$insert(found, key, operation) : found;
    this.$setValue(slot, value);
    return slot;
  }

  /** @internal @hot @inline */
  $removeAt(slot: number): void {
    if (this.$table === undefined) this.$removeSmall(slot);
    else this.$table.removeAt(slot);
  }

  /** @internal @hot The first slot in use at or after `from`, or `NO_SLOT`. */
  $seek(from: number): number {
    const table = this.$table;
    if (table !== undefined) return table.seek(from);
    const slot = this.$skipHoles(Math.max(from, this.$firstSlot()));
    return slot < this.$smallEnd() ? slot : NO_SLOT;
  }

  /** @internal @hot @spread key */
  $insertSmall(miss: number, key: unknown, operation: string): number {
    const place = miss === NOT_SMALL || this.$smallEnd() < this.$rows() ? miss : this.$makeRow(key);
    return place === NOT_SMALL ? this.$outgrow(key, operation) : this.$append(place, key);
  }

  /**
   * @internal @hot @spread key
   * Returns the new miss for an absent key, or `NOT_SMALL` if the small form is as large as it gets.
   */
  $makeRow(key: unknown): number {
    const rows = this.$rows();
    const most = this.$settings.smallLimit;
    if (rows === 0 && most > 0) {
      this.$entries = this.$createEntries(this.$at(this.$shape.stride === 1 ? 4 : 2));
      return NO_SLOT;
    }
    const wanted = isWorthPacking(this.$smallSize(), rows) ? rows : rows < most ? Math.min(rows * 2, most) : 0;
    if (wanted === 0) return NOT_SMALL;
    this.$resize(wanted);
    return this.$isHashed() && this.$index !== undefined ? this.$probe(key) : NO_SLOT;
  }

  /** @internal Adds a key that the small form cannot hold, by moving to a table. */
  $outgrow(key: unknown, operation: string): number {
    this.$settings.admit(key, operation);
    // A table leaves room for a third more than it is asked for, or rounds up.
    const table = this.$createTable(Math.max(this.$rows() * 1.5, 1) | 0, operation);
    this.$become(this.$recast(table, 0));
    return table.insert(table.find(key, LIKELY_NEW), key, operation);
  }

  /** @internal */
  $createTable(count: number, operation: string): Table {
    const settings = this.$settings;
    if (settings.keyEquivalence !== undefined) {
      return new KeyIndexedTable(settings, count, operation, new EquivalenceIndex(settings.keyEquivalence));
    }
    const Store = this.$shape.Store as TableClass;
    if (!sampled.has(Store)) {
      const specimen = new Store(this.$shape.defaults as Settings, 1, operation);
      specimen.reserve(MOST_SCANNED, operation);
      keepSpecimen(specimen);
      sampled.add(Store);
    }
    return new Store(settings, count, operation);
  }

  /** @internal Makes room for `count` entries, which is more than the capacity. */
  $reserve(count: number, operation: string): void {
    const { smallLimit } = this.$settings;
    // Rows that are scanned are packed cheaply, so they need none to spare.
    const rows = count <= MOST_SCANNED ? count : rowsFor(count);
    if (this.$table !== undefined) this.$table.reserve(count, operation);
    else if (rows <= smallLimit) this.$resize(rows);
    else this.$become(this.$recast(this.$createTable(count, operation), 0));
  }

  /** @internal Makes room for so many more entries, so that adding them allocates nothing. */
  $prepareFor(more: number, operation: string): void {
    if (more === 0) return;
    const count = this.$count() + more;
    if (this.$end() + more > this.$capacity()) {
      if (this.$table === undefined) this.$reserve(Math.max(count, Math.ceil(this.$rows() * 1.5)), operation);
      else this.$table.makeRoomFor(count, operation);
    }
    // A frozen container throws here, and not after some of its values have been overwritten.
    if (this.$table === undefined) this.$version = versionAfter(this.$version, CHANGE);
    else this.$table.version = versionAfter(this.$table.version, CHANGE);
  }

  /** @internal The entries, and the holes that take up room among them. */
  $end(): number {
    return this.$table === undefined ? this.$smallEnd() : this.$table.filled;
  }

  /** @internal @hot A new, empty, mutable container with the same options. It is never of a user's subclass. */
  $spawn(): this {
    const Class = this.$shape.Container;
    return (this.$settings === Class.prototype.$settings ? new Class() : new Class(this.$settings)) as this;
  }

  /** @internal @hot Writes every entry of `source`, which has the same kinds. */
  $writeAll(source: Slots, operation: string): void {
    for (let slot = source.$seek(0); slot !== NO_SLOT; slot = source.$seek(slot + 1)) {
      const key = source.$keyAt(slot);
      this.$write(this.$findNew(key), key, source.$valueAt(slot), operation);
    }
  }

  /** @internal @hot Gives this container, which has no room yet, the entries of one with the same settings. */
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

  /** @internal A copy in an empty `table`, or else in a small form of so many rows. */
  $recast(table: Table | undefined, rows: number): this {
    const copy = this.$spawn();
    copy.$table = table;
    if (rows > 0) copy.$resize(rows);
    copy.$writeAll(this, "move");
    return copy;
  }

  /** @internal Takes the form of a copy that `$recast` made. */
  $become({ $table: table, $entries, $index, $counts }: this): void {
    const version = versionAfter(this.$currentVersion(), CHANGE);
    const epoch = this.$shape.ordered ? this.$packedEpoch() : undefined;
    Object.assign(this, { $table: table, $entries, $index, $counts, $version: version });
    if (table !== undefined) table.version = version;
    if (!this.$shape.ordered) return;
    this.$epoch = table === undefined ? epoch : undefined;
    if (table !== undefined) table.epoch = epoch;
  }

  /** @internal The epoch that follows if the holes are closed. */
  $packedEpoch(): Epoch | undefined {
    const size = this.$count();
    const end = this.$end();
    if (size === end) return this.$currentEpoch();
    const kept = createSlots(size);
    for (let count = 0, slot = this.$seek(0); slot !== NO_SLOT; slot = this.$seek(slot + 1)) kept[count++] = slot;
    return epochAfter(this.$currentEpoch(), kept, end);
  }

  /** @internal */
  $byteLength(): number {
    return this.$table?.byteLength ?? this.$entries.length * 8 + (this.$index?.byteLength ?? 0);
  }

  /** @internal Takes whichever form is smallest. */
  $shrink(): void {
    const size = this.$count();
    this.$table?.shrink();
    const small = size <= this.$settings.smallLimit ? this.$recast(undefined, size) : this;
    if (small.$byteLength() < this.$byteLength()) this.$become(small);
  }
}
