import { mix } from "../core/equality.js";
import { clearBit } from "../kinds/bits.js";
import { type Scratch, scratch } from "../kinds/scratch.js";
import type { Column } from "../kinds/value-kind.js";
import { settingsOf } from "./settings.js";
import { firstPlan, MIN_BITS, type Plan, planFor, slotsOf } from "./sizing.js";
import { type Columns, LARGEST_PLACE, PLACE, SLAB_SLOTS, type Slab } from "./slab.js";
import { NO_SLOT, Table } from "./table.js";

/** 2 ** 32 divided by the golden ratio: the multiplier that spreads consecutive keys best. */
export const FIRST_SEED = -1640531535;

/**
 * Reseeds at one size that still give the same order on every run. Ordinary keys need one, rarely two; more means
 * that they were chosen against the seeds, so later ones are random.
 */
const PREDICTABLE_RESEEDS = 4;

export type MemoryClass = new (bytes: number) => ArrayBufferLike;

/** A table's arrays and the way that keys are placed in them. */
export interface Layout {
  readonly columns: Columns;
  readonly start: number;
  readonly plan: Plan;
  readonly seed: number;
}

/** The part of the hash table that runs rarely and is never emitted: when to grow or reseed, and into what. */
export abstract class HashBase extends Table {
  declare keys: Column;
  declare seed: number;
  /** 32 minus the bits of the plan. */
  declare shift: number;
  declare reach: number;
  /** `insert` calls `makeRoom` from this size on: `limit`, or 0 when each new key must be checked against a domain. */
  declare freely: number;
  declare reseeds: number;
  declare scratch: Scratch;

  abstract allocate(slots: number, Memory: MemoryClass): Columns;
  /** Copies every entry into `to`, unless that takes more than `budget` probes or one key goes out of reach. */
  abstract copyInto(to: Layout, budget: number): boolean;
  abstract adopt(layout: Layout): void;
  abstract wipe(slot: number): void;

  get slots(): number {
    return this.end - this.start;
  }

  get plan(): Plan {
    return { bits: 32 - this.shift, limit: this.limit, reach: this.reach, direct: (this.seed & 1) === 0 };
  }

  /** The slab of this table's shape. */
  slab(): Slab {
    const defaults = settingsOf(this.settings.shape);
    if (defaults.slab === undefined) {
      const blank = this.allocate(PLACE, ArrayBuffer);
      defaults.slab = { blank, columns: blank, next: SLAB_SLOTS };
    }
    return defaults.slab;
  }

  /** The free slot for an absent key, after whatever `insert` could not do. */
  makeRoom(key: unknown, operation: string): number {
    this.admit(key, operation);
    const count = this.size + 1;
    if (count > this.limit) {
      const plan = this.limit === 0 ? firstPlan(this.settings) : planFor(this.settings, count, 32 - this.shift);
      this.rebuild(plan, count, operation);
    }
    for (;;) {
      const miss = this.find(key);
      if (miss !== NO_SLOT) return -2 - miss;
      this.rebuild(this.plan, count, operation, this.nextSeed(this.seed));
    }
  }

  reserve(count: number, operation: string): void {
    this.rebuild(planFor(this.settings, count), count, operation);
  }

  shrink(): boolean {
    if (this.limit === 0) return false;
    const plan =
      this.size === 0 ? { bits: MIN_BITS, limit: 0, reach: 1, direct: false } : planFor(this.settings, this.size);
    if (plan.limit === 0) {
      this.adopt({ columns: this.slab().blank, start: 0, plan, seed: FIRST_SEED });
      this.end = 0;
    } else if (plan.bits < 32 - this.shift) {
      this.rebuild(plan, this.size, "shrink");
    } else {
      return false;
    }
    return true;
  }

  clear(): void {
    if (this.size === 0) return;
    for (let slot = this.before(this.end); slot !== NO_SLOT; slot = this.before(slot)) {
      this.wipe(slot);
      clearBit(this.used, slot);
    }
    this.size = 0;
    this.touch(2);
  }

  /** Moves every entry to new arrays. Until the last step nothing changes, so a failure leaves the table whole. */
  rebuild(plan: Plan, count: number, operation: string, firstSeed?: number): void {
    // A direct table is one whose hash is the key's low bits. Its even seed is of no use to any other.
    let seed = plan.direct ? 1 << (32 - plan.bits) : (firstSeed ?? (this.seed & 1 ? this.seed : FIRST_SEED));
    const load = this.size / (1 << plan.bits);
    // Four times what random keys need. Evenly spaced keys can fall in step with a seed and need far more.
    let budget = plan.direct ? 0 : Math.ceil(32 + this.size * (0.25 + (2 * load) / (1 - load)));
    for (;;) {
      const layout = this.tryAllocate(count, plan.limit, operation, () => this.place(plan, seed));
      if (this.size === 0 || this.copyInto(layout, budget)) {
        if (plan.bits !== 32 - this.shift) this.reseeds = 0;
        this.adopt(layout);
        return;
      }
      seed = this.nextSeed(seed);
      budget *= 2;
    }
  }

  place(plan: Plan, seed: number): Layout {
    const slots = slotsOf(plan);
    // References stay out of slabs, where a dead table's would never be released.
    if (slots > LARGEST_PLACE || this.valueKind.isReference) {
      return { columns: this.allocate(slots, ArrayBuffer), start: 0, plan, seed };
    }
    // A table has whole words of `used` to itself, or if it is the smallest, half of one.
    const unit = slots > PLACE ? 32 : PLACE;
    const slab = this.slab();
    let start = (slab.next + unit - 1) & -unit;
    if (start + slots > SLAB_SLOTS) {
      slab.columns = this.allocate(SLAB_SLOTS, ArrayBuffer);
      start = 0;
    }
    slab.next = (start + slots + unit - 1) & -unit;
    return { columns: slab.columns, start, plan, seed };
  }

  nextSeed(seed: number): number {
    const salt = ++this.reseeds > PREDICTABLE_RESEEDS ? Math.random() * 2 ** 32 : this.size;
    return mix(seed ^ salt) | 1;
  }
}

HashBase.prototype.scratch = scratch;
