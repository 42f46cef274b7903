import { BaseIterator } from "../../core/iteration.js";
import type { Shape } from "../../core/shape.js";
import type { Keyed } from "../../features/keyed/keyed.js";
import type { Epoch } from "../../storage/table/epoch.js";
import { NO_SLOT } from "../../storage/table/table.js";
import { nearestSlot, type Runs } from "./runs.js";

/**
 * A place among the values of one key, which it keeps through any change. It goes by index, against the count of the
 * moment, and is over once that key has been deleted.
 *
 * @property {Store} runs
 * @property {index.Container} index
 */
abstract class RunIteration extends BaseIterator {
  declare runs: Runs;
  declare index: Keyed<unknown>;
  /** The key's slot as of `epoch`, or what `Runs.follow` gives for a key that is gone. */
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
  begin(index: Keyed<unknown>, runs: Runs, slot: number): void {
    this.index = index;
    this.runs = runs;
    this.slot = slot;
    if (this.shape.removes) this.epoch = runs.epoch;
    this.first = 0;
    this.done = false;
  }

  /** @inline How many values the key has now. */
  currentCount(): number {
    if (this.shape.removes && this.epoch !== this.runs.epoch) {
      this.slot = this.runs.follow(this.slot, this.epoch);
      this.epoch = this.runs.epoch;
    }
    return this.slot < 0 ? 0 : this.runs.countAt(this.slot);
  }

  /** @inline Moves to the next key if this one has no more values, and says whether there is a value to give. */
  seekValue(): boolean {
    if (this.first < this.currentCount()) return true;
    this.slot = this.index.$currentRows().$firstFrom(nearestSlot(this.slot) + 1);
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
    this.begin(index, runs, slot < 0 ? NO_SLOT : slot);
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
 * What a rewritten `for…of` over all pairs steps through. A run is one chunk, and a place is an index plus one. A change
 * ends the chunk, and `next` catches up with it.
 */
export class PairLoop extends RunIteration {
  /** The version at which the rest were read. */
  declare version: number;
  declare start: number;
  declare count: number;
  declare isInRow: boolean;

  /** @param {index.Container} index @param {Store} runs */
  constructor(index: Keyed<unknown>, runs: Runs) {
    super();
    this.begin(index, runs, NO_SLOT);
    this.version = 0;
    this.start = 0;
    this.count = 0;
    this.isInRow = false;
  }

  /** @hot */
  get value(): this {
    return this;
  }

  /** @hot */
  next(): this {
    const runs = this.runs;
    this.done = !this.seekValue();
    if (this.done) return this;
    this.version = runs.version;
    this.start = runs.startAt(this.slot);
    this.count = runs.countAt(this.slot);
    this.isInRow = runs.isInRow(this.slot);
    this.first = (this.first + 1) | 0;
    return this;
  }

  /** @hot */
  after(place: number): number {
    if (place < this.count && this.version === this.runs.version) return (place + 1) | 0;
    this.first = place;
    return 0;
  }

  /** @hot @gives value */
  item(place: number): unknown {
    return this.runs.read(this.start, this.isInRow, (place - 1) | 0);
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
