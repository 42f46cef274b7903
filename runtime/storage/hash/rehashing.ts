import { allocateColumns, type Columns, copyColumns, type MemoryClass } from "../table/allocation.js";
import { summarize } from "../table/bit-tree.js";
import type { Rows } from "../table/rows.js";
import { budgetFor, isDirect, MOST_SEEDS, nextSeed, seedFor } from "../table/seeds.js";
import { coveringAllKeys, mostEntries, type Sizing, sizingFor } from "../table/sizing.js";
import { type Image, NO_SLOT, Table } from "../table/table.js";

/** Slots ahead of the home slots, for the two keys that cannot be hashed: zero, which marks a free slot, and null. */
export const SIDE_SLOTS = 2;

/** A table that was given its room before its keys looks at this many of them, to see whether they are dense. */
const SAMPLE = 64;

/** Probing never wraps around: a tail lies below the home slots, and its lowest slot is always free. */
export function firstHomeOf(sizing: Sizing): number {
  return SIDE_SLOTS + 1 + sizing.reach;
}

/** A table's arrays and the way that keys are placed in them. */
export interface Layout extends Columns {
  readonly sizing: Sizing;
  readonly seed: number;
}

export function reachOf(layout: Layout): number {
  return isDirect(layout.seed) ? 0 : layout.sizing.reach;
}

/**
 * When a hash table grows or takes a new seed, and into what. This runs rarely.
 *
 * A table turns direct only as it grows, or once for its sample, and turns back at the same size when two keys collide.
 * So no keys can make it change back and forth, or take more than twice the slots that hashing them would.
 */
export abstract class Rehashing extends Table {
  declare sizing: Sizing;
  declare seed: number;
  /** 32 minus the bits of the sizing. */
  declare shift: number;
  declare reach: number;
  declare firstHome: number;
  /** `insert` calls `makeRoom` from this size on. */
  declare slowPathAt: number;
  declare reseeds: number;

  /** Copies every entry into `to`, unless that takes more than `budget` probes or one key goes out of reach. */
  abstract copyInto(to: Layout, budget: number): boolean;

  adopt(layout: Layout): void {
    const sizing = layout.sizing;
    this.take(layout);
    this.sizing = sizing;
    this.seed = layout.seed;
    this.shift = 32 - sizing.bits;
    this.reach = reachOf(layout);
    this.firstHome = firstHomeOf(sizing);
    this.limit = sizing.limit;
    this.slowPathAt = this.size < SAMPLE && this.wantsSample() ? Math.min(SAMPLE, this.freeSize()) : this.freeSize();
  }

  /** Each new key must be checked against a domain, and a direct table is good until keys collide. */
  freeSize(): number {
    if (this.settings.isBounded) return 0;
    return isDirect(this.seed) && !this.settings.isSized ? mostEntries(this.settings) : this.limit;
  }

  /** A small table will look at its keys soon enough, as it grows. */
  wantsSample(): boolean {
    return this.limit >= SAMPLE * 8 && !isDirect(this.seed) && this.reseeds === 0;
  }

  /** The free slot for an absent key, after whatever `insert` could not do. */
  makeRoom(key: unknown, operation: string): number {
    this.settings.admit(key, operation);
    const count = this.size + 1;
    if (count > this.limit) this.makeRoomFor(count, operation);
    else if (this.size === SAMPLE && this.wantsSample()) this.sample(operation);
    // From `MOST_SEEDS` on, a rebuild leaves every free slot within reach, so this loop ends.
    for (let failed = 1; ; failed++) {
      const miss = this.find(key);
      if (miss !== NO_SLOT) return -2 - miss;
      this.rebuild(this.sizing, count, operation, failed);
    }
  }

  sample(operation: string): void {
    const homes = 2 ** this.sizing.bits;
    if (this.span(this, homes) <= homes) this.rebuild({ ...this.sizing, direct: true }, this.size, operation, 0);
    else this.slowPathAt = this.freeSize();
  }

  sizingOf(count: number, outgrown: number, rows: Rows = this): Sizing {
    const isEmpty = rows.$firstFrom(0) === NO_SLOT;
    const span = isEmpty ? Infinity : this.span(rows, Math.max(count, this.limit) * 16);
    return coveringAllKeys(this.settings, count, sizingFor(this.settings, count, span, outgrown));
  }

  /**
   * The first arrays. A table that takes over from a small form skips a size, since making it costs as much as filling
   * it. It does not if its slots are wide, or if it is direct, and so can be filled past its limit.
   */
  start(count: number, operation: string, coming: Rows | undefined): void {
    const { keyKind, valueKind } = this.shape;
    const snug = this.sizingOf(count, 0, coming);
    const skips = coming !== undefined && !snug.direct && keyKind.plain.bits + valueKind.plain.bits <= 96;
    this.rebuild(skips ? this.sizingOf(count * 2, 0, coming) : snug, count, operation, 0);
  }

  makeRoomFor(count: number, operation: string): void {
    this.rebuild(this.sizingOf(count, 32 - this.shift), count, operation, 0);
  }

  reserve(count: number, operation: string): void {
    this.rebuild(this.sizingOf(count, 0), count, operation, 0);
  }

  shrink(): void {
    const sizing = this.sizingOf(this.size, 0);
    if (sizing.bits < 32 - this.shift) this.rebuild(sizing, this.size, "shrink", 0);
  }

  image(Memory: MemoryClass): Image & Layout {
    const { shape, sizing, seed, size } = this;
    return { ...copyColumns(shape, shape.keyKind.plain, this, Memory), sizing, seed, size };
  }

  restore(image: Image & Layout): void {
    this.size = image.size;
    this.adopt(image);
  }

  /**
   * Moves every entry to new arrays, after so many seeds that this operation has already found wanting. Until the last
   * step nothing changes, so a failure leaves the table whole.
   */
  rebuild(wanted: Sizing, count: number, operation: string, failedBefore: number): void {
    const { shape } = this;
    let seed = failedBefore === 0 ? seedFor(wanted, this.seed) : this.seed;
    for (let failed = failedBefore; failed <= MOST_SEEDS; failed++) {
      if (failed > 0) seed = nextSeed(seed, ++this.reseeds, this.size);
      // Among `limit` keys, none can sit further from its home than that.
      const sizing = failed < MOST_SEEDS ? wanted : { ...wanted, reach: wanted.limit };
      const slots = firstHomeOf(sizing) + (1 << sizing.bits);
      const allocate = (): Columns => allocateColumns(shape, shape.keyKind.plain, slots, ArrayBuffer);
      const { keys, values, used, leaves } = this.tryAllocate(count, sizing.limit, operation, allocate);
      const layout = { keys, values, used, leaves, sizing, seed };
      if (this.size > 0 && !this.copyInto(layout, isDirect(seed) ? 0 : budgetFor(this.size, sizing.bits, failed)))
        continue;
      if (shape.canBeSparse) summarize(used, leaves);
      if (sizing.bits !== 32 - this.shift) this.reseeds = 0;
      this.adopt(layout);
      return;
    }
  }
}
