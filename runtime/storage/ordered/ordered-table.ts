import { hasBit } from "../../kinds/bits.js";
import type { Column, ValueKind } from "../../kinds/value-kind.js";
import { allocateColumns, type Columns, copyColumns, type MemoryClass } from "../table/allocation.js";
import { summarize } from "../table/bit-tree.js";
import { epochAfter } from "../table/epoch.js";
import { countHole } from "../table/hole-counts.js";
import type { Settings } from "../table/settings.js";
import { type Image, Table } from "../table/table.js";
import { isWorthPacking, rowsFor } from "./packing.js";

/** From this many rows on, a table grows by turns to 1.5 and 2 times a power of two, since memory then counts most. */
const LARGE = 2 ** 18;

export interface OrderedImage extends Image {
  readonly limit: number;
  readonly end: number;
}

/** Entries in the order of insertion, one after another, with holes where some were deleted. A subclass finds them. */
export abstract class OrderedTable extends Table {
  /** The slot of the next entry. `limit` is the first that there is no room for. */
  declare end: number;

  /** How keys are stored. */
  abstract get keyStorage(): ValueKind;
  abstract get mostRows(): number;
  /** Copies a key to its slot in `keys`, which may be the table's own. */
  abstract moveKey(keys: Column, from: number, to: number): void;
  /** Allocates what the index needs for so many rows. The result brings it up to date, and cannot fail. */
  abstract prepareIndex(rows: number): () => void;

  /** @inline */
  beginOrdered(settings: Settings): void {
    this.begin(settings);
    this.end = 0;
    this.epoch = undefined;
  }

  makeRoomFor(count: number, operation: string): void {
    const { size, limit, mostRows, settings } = this;
    const isStepwise = limit >= LARGE && size === limit;
    const factor = settings.growthFactor ?? (!isStepwise ? 2 : limit % 3 === 0 ? 4 / 3 : 3 / 2);
    const grown = Math.min(
      Math.max(Math.round(limit * Math.min(Math.max(factor, 1.25), 1024)), limit + 4, count),
      mostRows,
    );
    this.resize(isWorthPacking(count - 1, limit) ? limit : grown, count, operation);
  }

  reserve(count: number, operation: string): void {
    this.resize(Math.min(rowsFor(count), this.mostRows), count, operation);
  }

  shrink(): void {
    if (this.leaves > Math.ceil(this.size / 32)) this.resize(this.size, this.size, "shrink");
  }

  /** A few entries become holes, and wait for the next packing, which costs as much as the table is large. */
  override clear(): void {
    const packs = this.end * 8 >= this.limit;
    if (this.shape.hasPositions && !packs) this.countAllAsHoles();
    this.wipeAll();
    if (packs) this.resize(this.limit, 0, "clear");
  }

  countAllAsHoles(): void {
    // A frozen table throws here, while it is whole.
    this.size = 0;
    for (let slot = this.seek(0); slot >= 0; slot = this.seek(slot + 1)) countHole(this.used, this.leaves, slot);
  }

  /** @inline Comes last in a removal. */
  leaveHole(slot: number): void {
    this.vacate(slot);
    if (this.shape.hasPositions) countHole(this.used, this.leaves, slot);
  }

  image(Memory: MemoryClass): OrderedImage {
    const { size, limit, end } = this;
    return { ...copyColumns(this.shape, this.keyStorage, this, Memory), size, limit, end };
  }

  restore(image: OrderedImage): void {
    this.take(image);
    this.size = image.size;
    this.limit = image.limit;
    this.end = image.end;
  }

  /** Closes the holes, in arrays of `rows` that must hold `count` entries. A failure changes nothing. */
  resize(rows: number, count: number, operation: string): void {
    const { size, end, shape } = this;
    const isInPlace = rows === this.limit && end > 0;
    const [columns, epoch, updateIndex] = this.tryAllocate(count, this.mostRows, operation, () => {
      const to: Columns = isInPlace ? this : allocateColumns(shape, this.keyStorage, rows, ArrayBuffer);
      const next = shape.ordered && shape.removes && size < end ? epochAfter(this.epoch, this.used, end) : this.epoch;
      return [to, next, this.prepareIndex(rows)] as const;
    });
    this.limit = rows | 0;
    if (size > 0) this.pack(columns);
    this.take(columns);
    this.end = size;
    this.epoch = epoch;
    this.used.fill(0).fill(-1, 0, size >> 5);
    if (size % 32 > 0) this.used[size >> 5] = ~(-1 << size);
    if (shape.canBeSparse) summarize(this.used, this.leaves);
    updateIndex();
  }

  /** @hot Moves the entries to the first slots of `to`. */
  pack(to: Columns): void {
    const V = this.shape.valueKind;
    const keys = to.keys;
    const values = to.values;
    let target = 0;
    for (let slot = 0; slot < this.end; slot++) {
      if (!hasBit(this.used, slot)) continue;
      this.moveKey(keys, slot, target);
      V.write(values, target, V.read(this.values, slot));
      if (slot !== target && to === this) this.wipe(slot);
      target++;
    }
  }
}
