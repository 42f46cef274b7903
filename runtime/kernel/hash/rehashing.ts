import { FIRST_SEED } from "../../kinds/scramble.js";
import { allocateColumns, type Columns, copyColumns, type MemoryClass } from "../table/allocation.js";
import { summarize } from "../table/bit-tree.js";
import { MOST_SEEDS, nextSeed } from "../table/seeds.js";
import { type Plan, planFor } from "../table/sizing.js";
import { type Image, LIKELY_NEW, NO_SLOT, Table } from "../table/table.js";

/** Slots ahead of the home slots, for the two keys that cannot be hashed: zero, which marks a free slot, and null. */
export const SIDE_SLOTS = 2;

/** Probing never wraps around: a tail lies below the home slots, and its lowest slot is always free. */
export function firstHomeOf(plan: Plan): number {
  return SIDE_SLOTS + 1 + plan.reach;
}

/** A table's arrays and the way that keys are placed in them. */
export interface Layout extends Columns {
  readonly plan: Plan;
  readonly seed: number;
}

/** When a hash table grows or takes a new seed, and into what. This runs rarely, and is never emitted. */
export abstract class Rehashing extends Table {
  declare seed: number;
  /** 32 minus the bits of the plan. */
  declare shift: number;
  declare reach: number;
  declare firstHome: number;
  /** `insert` calls `makeRoom` from this size on: `limit`, or 0 when each new key must be checked against a domain. */
  declare freely: number;
  declare reseeds: number;

  /** Copies every entry into `to`, unless that takes more than `budget` probes or one key goes out of reach. */
  abstract copyInto(to: Layout, budget: number): boolean;
  abstract adopt(layout: Layout): void;

  get plan(): Plan {
    return { bits: 32 - this.shift, limit: this.limit, reach: this.reach, direct: (this.seed & 1) === 0 };
  }

  /** The free slot for an absent key, after whatever `insert` could not do. */
  makeRoom(key: unknown, operation: string): number {
    this.settings.admit(key, operation);
    const count = this.size + 1;
    if (count > this.limit) this.makeRoomFor(count, operation);
    // From `MOST_SEEDS` on, a rebuild leaves every free slot within reach, so this loop ends.
    for (let tried = 1; ; tried++) {
      const miss = this.find(key, LIKELY_NEW);
      if (miss !== NO_SLOT) return -2 - miss;
      this.rebuild(this.plan, count, operation, tried);
    }
  }

  makeRoomFor(count: number, operation: string): void {
    this.rebuild(planFor(this.settings, count, 32 - this.shift), count, operation, 0);
  }

  reserve(count: number, operation: string): void {
    this.rebuild(planFor(this.settings, count), count, operation, 0);
  }

  shrink(): void {
    const plan = planFor(this.settings, this.size);
    if (plan.bits < 32 - this.shift) this.rebuild(plan, this.size, "shrink", 0);
  }

  image(Memory: MemoryClass): Image & Layout {
    const { shape, plan, seed, size } = this;
    return { ...copyColumns(shape.keyKind.plain, shape.valueKind, this, Memory), plan, seed, size };
  }

  restore(image: Image & Layout): void {
    this.adopt(image);
    this.size = image.size;
  }

  /**
   * Moves every entry to new arrays, after `failed` seeds that this operation has already found wanting. Until the
   * last step nothing changes, so a failure leaves the table whole.
   */
  rebuild(wanted: Plan, count: number, operation: string, failed: number): void {
    const { keyKind, valueKind } = this.shape;
    // A direct table is one whose hash is the key's low bits. Its even seed is of no use to any other.
    let seed = wanted.direct ? 1 << (32 - wanted.bits) : this.seed & 1 ? this.seed : FIRST_SEED;
    const load = this.size / (1 << wanted.bits);
    // Four times what random keys need. Evenly spaced keys can fall in step with a seed and need far more.
    const usual = Math.ceil(32 + this.size * (0.25 + (2 * load) / (1 - load)));
    for (let tried = failed; tried <= MOST_SEEDS; tried++) {
      if (tried > 0) seed = nextSeed(seed, ++this.reseeds, this.size);
      // Among `limit` keys, none can sit further from its home than that.
      const plan = tried < MOST_SEEDS ? wanted : { ...wanted, reach: wanted.limit };
      const slots = firstHomeOf(plan) + (1 << plan.bits);
      const allocate = (): Columns => allocateColumns(keyKind.plain, valueKind, slots, ArrayBuffer);
      const { keys, values, used, leaves } = this.tryAllocate(count, plan.limit, operation, allocate);
      const layout = { keys, values, used, leaves, plan, seed };
      const budget = plan.direct || tried === MOST_SEEDS ? Infinity : usual * 2 ** tried;
      if (this.size > 0 && !this.copyInto(layout, budget)) continue;
      summarize(used, leaves);
      if (plan.bits !== 32 - this.shift) this.reseeds = 0;
      this.adopt(layout);
      return;
    }
  }
}
