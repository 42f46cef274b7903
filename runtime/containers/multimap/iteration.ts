import { BaseIterator } from "../../core/iteration.js";
import type { Shape } from "../../core/shape.js";
import type { Keyed } from "../../features/keyed/keyed.js";
import { type Epoch, relocate } from "../../storage/table/epoch.js";
import { NO_SLOT } from "../../storage/table/table.js";
import type { Runs } from "./runs.js";

/** So many loops, one inside another, are kept for the next to use. */
const MOST_SPARE = 64;

/**
 * A place among the values of one key, which it keeps through any change. It goes by index, against the count of the
 * moment, and is over once that key has been deleted.
 *
 * @property {Store} runs
 * @property {index.Container} index
 */
abstract class RunIteration extends BaseIterator {
  declare runs: Runs;
  /** Only an iteration that can go on to the next key has it. */
  declare index: Keyed<unknown>;
  /** The key's slot as of `epoch`. If the key is gone, -2 minus the nearest slot before it, which is negative. */
  declare slot: number;
  declare epoch: Epoch | undefined;
  /** How many of its values have been given, or in a loop the first place of the chunk. */
  declare first: number;
  declare done: boolean;

  /** @shape */
  get shape(): Shape {
    return this.runs.shape;
  }

  /** @inline */
  begin(runs: Runs, slot: number): void {
    this.runs = runs;
    this.slot = slot;
    if (this.shape.removes) this.epoch = runs.epoch;
    this.first = 0;
    this.done = false;
  }

  /** @inline The key's slot, or the nearest before it, or -1. */
  nearestSlot(): number {
    return this.slot < 0 ? -2 - this.slot : this.slot;
  }

  /** @inline Finds the key again if the holes have been closed. */
  follow(): void {
    if (this.shape.removes && this.epoch !== this.runs.epoch) this.findAgain();
  }

  /** @hot */
  findAgain(): void {
    const epoch = this.runs.epoch;
    const before = this.nearestSlot();
    const slot = relocate(this.epoch, before, epoch);
    this.slot = this.slot < 0 || slot === relocate(this.epoch, before - 1, epoch) ? -2 - slot : slot;
    this.epoch = epoch;
  }

  /** @inline How many values the key has now. */
  currentCount(): number {
    this.follow();
    return this.slot < 0 ? 0 : this.runs.countAt(this.slot);
  }

  /** @inline Moves to the next key if this one has no more values, and says whether there is a value to give. */
  seekValue(): boolean {
    if (this.first < this.currentCount()) return true;
    this.slot = this.index.$currentRows().$firstFrom(this.nearestSlot() + 1);
    this.first = 0;
    return this.slot !== NO_SLOT;
  }
}

/** The iterator of one key's values, or of all pairs. */
export class RunIterator extends RunIteration {
  declare yieldsPairs: boolean;

  /** @param {index.Container} index @param {Store} runs */
  constructor(index: Keyed<unknown>, runs: Runs, slot: number, yieldsPairs: boolean) {
    super();
    this.begin(runs, slot < 0 ? NO_SLOT : slot);
    this.index = index;
    this.yieldsPairs = yieldsPairs;
  }

  /** @hot The result is made in one place, so that an engine which inlines this can do without it. */
  next(): IteratorResult<unknown, undefined> {
    const done = this.done || !(this.yieldsPairs ? this.seekValue() : this.first < this.currentCount());
    this.done = done;
    let value: unknown;
    if (!done) {
      value = this.runs.valueAt(this.slot, this.first);
      this.first++;
      if (this.yieldsPairs) value = [this.index.$keyAt(this.slot), value];
    }
    return { value: value, done: done } as IteratorResult<unknown, undefined>;
  }
}

/**
 * What a rewritten `for…of` steps through. A run is one chunk, and a place is an index plus one. A change ends the
 * chunk, and `next` catches up with it.
 */
abstract class ChunkedRuns extends RunIteration {
  /** The version at which the rest were read. */
  declare version: number;
  declare start: number;
  declare count: number;
  declare isInRow: boolean;

  /** @inline */
  beginLoop(runs: Runs): void {
    this.begin(runs, NO_SLOT);
    this.version = 0;
    this.start = 0;
    this.count = 0;
    this.isInRow = false;
  }

  /** @inline */
  readRow(runs: Runs, slot: number): void {
    this.version = runs.version;
    if (slot < 0) {
      this.count = 0;
    } else {
      this.start = runs.startAt(slot);
      this.count = runs.countAt(slot);
      this.isInRow = runs.isInRow(slot);
    }
  }

  /** @hot */
  get value(): this {
    return this;
  }

  /** @hot */
  after(place: number): number {
    if (place < this.count && this.version === this.runs.version) return (place + 1) | 0;
    this.first = place;
    return 0;
  }

  /** @hot */
  item(place: number): unknown {
    return this.runs.read(this.start, this.isInRow, (place - 1) | 0);
  }
}

/**
 * The loop over one key's values. Such loops are short and many, and V8 allocates an object unless it inlines all that
 * touches it, which made a read take twice as long. So one that has ended is used again. A reference is stored only if
 * it differs, which spares a write barrier.
 */
export class RunLoop extends ChunkedRuns {
  /** The top of a stack of those that have ended. Each emitted class has its own. */
  declare static spare: RunLoop | undefined;

  declare below: RunLoop | undefined;
  declare height: number;

  /** @param {Store} runs */
  constructor(runs: Runs) {
    super();
    this.beginLoop(runs);
    this.below = undefined;
    this.height = 0;
  }

  /** @hot Any miss will do for an absent key, since the loop then ends at once. @param {Store} runs */
  open(runs: Runs, slot: number): this {
    this.runs = runs;
    this.slot = slot;
    if (this.shape.removes && this.epoch !== runs.epoch) this.epoch = runs.epoch;
    this.first = 0;
    this.readRow(runs, slot);
    return this;
  }

  /** @hot */
  next(): this {
    if (this.version !== this.runs.version) this.catchUp();
    const done = this.first >= this.count;
    this.done = done;
    if (done) return this.return();
    this.first = (this.first + 1) | 0;
    return this;
  }

  /** @hot */
  catchUp(): void {
    this.follow();
    this.readRow(this.runs, this.slot);
  }

  /** @hot Runs once, however the loop ends. A spare loop keeps no multimap alive. */
  return(): this {
    const Class = this.shape.classes.RunLoop as typeof RunLoop;
    const below = Class.spare;
    if (this.shape.removes && this.epoch !== undefined) this.epoch = undefined;
    this.runs = undefined as never;
    if (this.below !== below) this.below = below;
    this.height = below === undefined ? 0 : (below.height + 1) | 0;
    if (this.height < MOST_SPARE) Class.spare = this;
    return this;
  }
}

/** The loop over all pairs. */
export class PairLoop extends ChunkedRuns {
  /** @param {index.Container} index @param {Store} runs */
  constructor(index: Keyed<unknown>, runs: Runs) {
    super();
    this.beginLoop(runs);
    this.index = index;
  }

  /** @hot */
  next(): this {
    this.done = !this.seekValue();
    this.readRow(this.runs, this.slot);
    this.first = (this.first + 1) | 0;
    return this;
  }

  /** @hot */
  key(): unknown {
    return this.index.$keyAt(this.slot);
  }

  /** @hot For a loop that takes tuples apart. */
  part(_place: number, index: number): unknown {
    return (this.index.$keyAt(this.slot) as unknown[])[index];
  }
}
