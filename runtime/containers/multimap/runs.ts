import { ENDLESS } from "../../core/iteration.js";
import type { BaseSettings } from "../../core/shape.js";
import { Store } from "../../core/store.js";
import type { PrimitiveKind } from "../../kinds/primitive-kind.js";
import type { Column } from "../../kinds/value-kind.js";
import { type Epoch, relocate } from "../../storage/table/epoch.js";
import { CHANGE, versionAfter } from "../../storage/table/version.js";
import { columnBytes, copyItems } from "../../storage/vector/columns.js";

/** The words of a row, and the places of its second and third. */
const ROW = 3;
const COUNT = 1;
const ROOM = 2;

/** The places of words and of values are int32s. */
const MOST_ROWS = 2 ** 29;
const MOST_POOLED = 2 ** 31 - 1;

/** Up to this length an array is a plain one, since a typed array of more than 64 bytes takes 600 ns to make. */
const LONGEST_PLAIN = 128;

/** From this length on, an array grows by half and not to double, since memory then counts most. */
const LARGE = 2 ** 16;

const FIRST_ROWS = 4;
const FIRST_POOL = 32;

/** The least room that a run moves to. */
const FIRST_ROOM = 4;

function createRows(count: number): Int32Array {
  return (count * ROW <= LONGEST_PLAIN ? new Array(count * ROW) : new Int32Array(count * ROW)) as Int32Array;
}

/** The length that an array grows to when it must hold `needed`. */
function lengthFor(needed: number, most: number): number {
  return Math.max(Math.min(needed < LARGE ? needed * 2 : Math.ceil(needed * 1.5), most), needed);
}

/** A key's slot, or for one that `Runs.follow` has found gone, the nearest before it, or -1. */
export function nearestSlot(slot: number): number {
  return slot < 0 ? -2 - slot : slot;
}

/**
 * The values of a multimap. Those of one key are a run: they lie one after another in the pool. Each slot of the index
 * has a row here, with its run's start, count and room. A hole's count is zero.
 *
 * A key's only value takes the place of the start if it fits a word, and its room is then zero. So a join reads the key
 * and the row at once, and never the pool.
 *
 * A full run moves to the end of the pool, with twice the room. Once a third of a full pool has been left behind, the
 * runs close up. No run has room for more than twice its values and two more.
 */
export class Runs extends Store {
  declare rows: Int32Array;
  declare rowCount: number;
  declare rowLimit: number;
  declare pool: Column;
  /** Where the next run goes. */
  declare end: number;
  declare capacity: number;
  /** The room of all runs together. */
  declare held: number;
  declare valueCount: number;
  declare version: number;
  /** The epoch of the index, by which an iteration finds its row again. */
  declare epoch: Epoch | undefined;

  /** @param {Settings} settings */
  constructor(settings: BaseSettings) {
    super();
    this.settings = settings;
    this.rows = createRows(FIRST_ROWS);
    this.rowCount = 0;
    this.rowLimit = FIRST_ROWS;
    this.pool = this.createPool(0);
    this.end = 0;
    this.capacity = 0;
    this.held = 0;
    this.valueCount = 0;
    this.version = 0;
    if (this.shape.removes) this.epoch = undefined;
  }

  /** @inline Whether a row can hold a value. */
  get fitsRow(): boolean {
    const V = this.shape.valueKind as PrimitiveKind;
    return typeof V.zero === "number" && V.isInteger && V.bits <= 32;
  }

  /** @inline */
  isPlain(capacity: number): boolean {
    return typeof this.shape.valueKind.zero === "number" && capacity <= LONGEST_PLAIN;
  }

  /** @hot */
  createPool(capacity: number): Column {
    const V = this.shape.valueKind;
    if (!this.isPlain(capacity)) return V.create(capacity);
    const pool = new Array(capacity);
    if (V.isBoxed && capacity > 0) pool[0] = V.placeholder();
    return pool;
  }

  countBytes(): number {
    const rows = Array.isArray(this.rows) ? this.rows.length * 8 : this.rows.byteLength;
    return rows + (this.isPlain(this.capacity) ? this.capacity * 8 : columnBytes(this.shape.valueKind, this.pool));
  }

  /** @inline Comes first in a change, so that a store that has been frozen throws while it is whole. */
  noteChange(): void {
    if (this.shape.isWatched) this.version = versionAfter(this.version, CHANGE);
  }

  /** @inline */
  startAt(slot: number): number {
    return this.rows[Math.imul(slot, ROW)];
  }

  /** @hot @inline */
  countAt(slot: number): number {
    return this.rows[(Math.imul(slot, ROW) + COUNT) | 0];
  }

  /** @inline */
  roomAt(slot: number): number {
    return this.rows[(Math.imul(slot, ROW) + ROOM) | 0];
  }

  /** @inline Whether a key's value is in its row. */
  isInRow(slot: number): boolean {
    return this.fitsRow && this.roomAt(slot) === 0;
  }

  /** @inline The value at an index of a run, given what `startAt` and `isInRow` say of it. */
  read(start: number, isInRow: boolean, index: number): unknown {
    const V = this.shape.valueKind;
    return this.fitsRow && isInRow ? V.normalize(start) : V.read(this.pool, (start + index) | 0);
  }

  /** @inline */
  valueAt(slot: number, index: number): unknown {
    return this.read(this.startAt(slot), this.isInRow(slot), index);
  }

  /** @inline Stores a value that the kind accepts. A plain array would not round it. */
  write(place: number, value: unknown): void {
    const V = this.shape.valueKind;
    V.write(this.pool, place, V.normalize(value));
  }

  /** @inline */
  setRow(slot: number, start: number, count: number, room: number): void {
    const rows = this.rows;
    const at = Math.imul(slot, ROW);
    rows[at] = start;
    rows[(at + COUNT) | 0] = count;
    rows[(at + ROOM) | 0] = room;
  }

  /** @inline Takes room from the end of the pool, which must have it, and gives its start. */
  claim(room: number): number {
    const start = this.end;
    this.end = (start + room) | 0;
    this.held = (this.held + room) | 0;
    return start;
  }

  /** @inline The room that a new run takes. */
  roomFor(count: number): number {
    return this.fitsRow && count === 1 ? 0 : count;
  }

  /** @inline Allocates whatever a new key with so many values needs. */
  prepareRow(count: number, operation: string): void {
    if (this.rowCount === this.rowLimit) this.growRows(this.rowCount + 1, operation);
    if (!this.fitsRow || count > 1) this.prepareRoom(count, operation);
  }

  /** @inline Makes sure that the end of the pool has so much room. */
  prepareRoom(room: number, operation: string): void {
    if (room > this.capacity - this.end) this.growPool(room, operation);
  }

  /** @inline Gives a row that has no room its only value. The pool must have been prepared. */
  begin(slot: number, value: unknown): void {
    this.valueCount++;
    if (this.fitsRow) {
      this.setRow(slot, (value as number) | 0, 1, 0);
    } else {
      const start = this.claim(1);
      this.setRow(slot, start, 1, 1);
      this.write(start, value);
    }
  }

  /** @inline Adds a value to a key that has some, or room for some. */
  append(slot: number, value: unknown, operation: string): void {
    const rows = this.rows;
    const at = Math.imul(slot, ROW);
    const count = rows[(at + COUNT) | 0];
    if (count >= rows[(at + ROOM) | 0]) this.widen(slot, operation);
    this.valueCount++;
    this.write((rows[at] + count) | 0, value);
    rows[(at + COUNT) | 0] = (count + 1) | 0;
  }

  /** @hot Gives a full run more room. The last one grows where it is, so values that come key by key never move. */
  widen(slot: number, operation: string): void {
    const rows = this.rows;
    const at = Math.imul(slot, ROW);
    const count = rows[(at + COUNT) | 0];
    const old = rows[(at + ROOM) | 0];
    const isInRow = this.fitsRow && old === 0;
    if (this.end === this.capacity) this.growPool(1, operation);
    if (!isInRow && rows[at] + old === this.end) {
      this.claim(1);
      rows[(at + ROOM) | 0] = (old + 1) | 0;
      return;
    }
    const room = Math.max(count * 2, FIRST_ROOM);
    this.prepareRoom(room, operation);
    const from = rows[at];
    const start = this.claim(room);
    if (isInRow) this.write(start, from);
    else for (let index = 0; index < count; index++) this.write((start + index) | 0, this.read(from, false, index));
    this.held -= old;
    rows[at] = start;
    rows[(at + ROOM) | 0] = room;
  }

  /** @hot Replaces a key's values with some that the kind accepts. If they need more room, the pool must have it. */
  assign(slot: number, values: readonly unknown[]): void {
    const count = values.length;
    const room = this.roomAt(slot);
    if (count > room || this.roomFor(count) === 0) this.release(slot);
    if (count === 1 && this.roomAt(slot) === 0) {
      this.begin(slot, values[0]);
      return;
    }
    const start = count > room ? this.claim(count) : this.startAt(slot);
    for (let index = 0; index < count; index++) this.write((start + index) | 0, values[index]);
    const kept = count > room ? count : Math.min(room, count * 2 + 2);
    if (count <= room) this.held -= room - kept;
    this.valueCount += count - this.countAt(slot);
    this.setRow(slot, start, count, kept);
  }

  /** @hot The first index at which a key has `value`, or -1. */
  search(slot: number, value: unknown): number {
    const V = this.shape.valueKind;
    if (!V.accepts(value)) return -1;
    const target = V.normalize(value);
    const wantsNaN = !(V.plain as PrimitiveKind).isInteger && Number.isNaN(target);
    for (let index = 0; index < this.countAt(slot); index++) {
      const item = this.valueAt(slot, index);
      if (V.isRecord ? V.equivalence!.equals(item, target) : item === target || (wantsNaN && Number.isNaN(item)))
        return index;
    }
    return -1;
  }

  /** @hot Removes one of several values. Those before it move up, which costs no more than finding it did. */
  removeAt(slot: number, index: number): void {
    const V = this.shape.valueKind;
    const pool = this.pool;
    const start = this.startAt(slot);
    const count = (this.countAt(slot) - 1) | 0;
    const room = Math.min(this.roomAt(slot) - 1, count * 2 + 2);
    this.valueCount--;
    this.held -= this.roomAt(slot) - room;
    for (let at = start + index; at > start; at--) V.write(pool, at, V.read(pool, at - 1));
    this.setRow(slot, (start + 1) | 0, count, room);
  }

  /** @hot Drops all of a key's values. */
  release(slot: number): void {
    this.valueCount -= this.countAt(slot);
    this.held -= this.roomAt(slot);
    this.setRow(slot, 0, 0, 0);
  }

  /** @hot Closes the holes among the rows, as the index has just done among its slots. */
  packRows(epoch: Epoch | undefined): void {
    this.epoch = epoch;
    let target = 0;
    for (let slot = 0; slot < this.rowCount; slot++) {
      if (this.countAt(slot) === 0) continue;
      this.setRow(target, this.startAt(slot), this.countAt(slot), this.roomAt(slot));
      target++;
    }
    this.rowCount = target;
  }

  /** @hot Makes room for `count` rows, which is more than there is. */
  growRows(count: number, operation: string): void {
    this.moveRows(Math.max(lengthFor(this.rowLimit, MOST_ROWS), count, FIRST_ROWS), operation);
  }

  /** @hot */
  moveRows(limit: number, operation: string): void {
    const old = this.rows;
    const rows = limit * ROW <= LONGEST_PLAIN ? createRows(limit) : this.allocateRows(limit, operation);
    const words = this.rowCount * ROW;
    if (words > LONGEST_PLAIN) rows.set(old.subarray(0, words));
    else for (let at = 0; at < words; at++) rows[at] = old[at];
    this.rows = rows;
    this.rowLimit = limit | 0;
  }

  allocateRows(limit: number, operation: string): Int32Array {
    return this.tryAllocate(limit, MOST_ROWS, operation, () => createRows(limit));
  }

  allocatePool(capacity: number, operation: string): Column {
    return this.tryAllocate(capacity, MOST_POOLED, operation, () => this.createPool(capacity));
  }

  /** @hot Gives the end of the pool so much room. Closing up reads every row, so it must free enough to pay for that. */
  growPool(room: number, operation: string): void {
    const V = this.shape.valueKind;
    const end = this.end;
    const unused = end - this.held;
    const closesUp = unused > 0 && unused * 3 >= end && unused * 8 >= this.rowCount;
    // Beside typed rows the pool is typed from the start, so that a large multimap never changes its sort of array.
    const least = this.rowLimit * ROW > LONGEST_PLAIN ? LONGEST_PLAIN + 1 : FIRST_POOL;
    const capacity = Math.max(lengthFor((closesUp ? this.held : end) + room, MOST_POOLED), this.capacity, least);
    const pool = this.isPlain(capacity) ? this.createPool(capacity) : this.allocatePool(capacity, operation);
    const old = this.pool;
    if (closesUp) this.closeUp(pool);
    else if (end > LONGEST_PLAIN) this.copyTo(pool);
    else for (let at = 0; at < end; at++) V.write(pool, at, V.normalize(V.read(old, at)));
    this.pool = pool;
    this.capacity = capacity | 0;
  }

  copyTo(pool: Column): void {
    copyItems(this.shape.valueKind, this.pool, 0, pool, 0, this.end);
  }

  /** @hot Copies the runs to the start of another pool, in the order of their keys. */
  closeUp(pool: Column): void {
    const V = this.shape.valueKind;
    const old = this.pool;
    let end = 0;
    for (let slot = 0; slot < this.rowCount; slot++) {
      const room = this.roomAt(slot);
      if (room === 0) continue;
      const from = this.startAt(slot);
      const count = this.countAt(slot);
      for (let index = 0; index < count; index++) V.write(pool, (end + index) | 0, V.read(old, (from + index) | 0));
      this.setRow(slot, end, count, room);
      end = (end + room) | 0;
    }
    this.end = end;
  }

  /** Moves the rows and the runs to new arrays that have no room to spare. */
  shrink(operation: string): void {
    this.moveRows(this.rowCount, operation);
    for (let slot = 0; slot < this.rowCount; slot++) {
      if (this.roomAt(slot) === 0) continue;
      const count = this.countAt(slot);
      this.held -= this.roomAt(slot) - count;
      this.setRow(slot, this.startAt(slot), count, count);
    }
    const pool = this.allocatePool(this.held, operation);
    this.closeUp(pool);
    this.pool = pool;
    this.capacity = this.held;
  }

  /** Takes a copy of the rows and the runs of a store of the same shape. */
  copy({ rows, rowCount, pool, held, valueCount }: Runs): void {
    Object.assign(this, { rows, rowCount, pool, held, valueCount });
    this.shrink("clone");
  }

  // A rewritten loop over one run keeps its place in variables, and calls these and `countAt`. A change ends a turn.

  get turns(): Iterable<unknown> {
    return ENDLESS;
  }

  /** @hot The column that has a key's values. */
  columnOf(slot: number): Column {
    return this.isInRow(slot) ? this.rows : this.pool;
  }

  /** @hot Where they start in it. */
  firstOf(slot: number): number {
    return this.isInRow(slot) ? Math.imul(slot, ROW) : this.startAt(slot);
  }

  /** @hot @gives value */
  item(column: Column, at: number): unknown {
    const V = this.shape.valueKind;
    return this.fitsRow ? V.normalize(V.read(column, at)) : V.read(column, at);
  }

  /** @hot */
  isUnchanged(version: number): boolean {
    return this.version === version;
  }

  /** @hot Where the key that had a slot in some epoch is now. If it is gone, -2 minus the nearest slot before it. */
  follow(slot: number, epoch: Epoch | undefined): number {
    if (!this.shape.removes || epoch === this.epoch) return slot;
    const before = nearestSlot(slot);
    const now = relocate(epoch, before, this.epoch);
    return slot < 0 || now === relocate(epoch, before - 1, this.epoch) ? -2 - now : now;
  }

  // A bulk load counts each key's values with `expect`, calls `layOut`, and then gives each value to `fill`.

  /** @hot */
  expect(slot: number, count: number): void {
    this.setRow(slot, 0, 0, this.roomAt(slot) + count);
  }

  /** @hot Makes a pool with just the room that is expected. */
  layOut(operation: string): void {
    let end = 0;
    for (let slot = 0; slot < this.rowCount; slot++) {
      const room = this.roomFor(this.roomAt(slot));
      this.setRow(slot, end, 0, room);
      end += room;
    }
    this.pool = this.allocatePool(end, operation);
    this.capacity = end | 0;
    this.claim(end);
  }

  /** @hot */
  fill(slot: number, value: unknown, operation: string): void {
    this.shape.checkValue(value, operation);
    if (this.isInRow(slot)) this.begin(slot, value);
    else this.append(slot, value, operation);
  }
}
