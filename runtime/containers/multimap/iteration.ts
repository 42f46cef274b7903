import { BaseIterator } from "../../core/iteration.js";
import type { Shape } from "../../core/shape.js";
import { type Epoch, relocate } from "../../storage/table/epoch.js";
import { NO_SLOT } from "../../storage/table/table.js";
import type { KeyedRuns } from "./keyed-runs.js";

/** So many loops, one inside another, are kept for the next to use. */
const MOST_SPARE = 64;

/**
 * A place among the values of one key, which it keeps through any change. It goes by index, against the count of the
 * moment, and is over once that key has been deleted.
 *
 * @property {Container} owner
 */
abstract class RunIteration extends BaseIterator {
  declare owner: KeyedRuns;
  /** The key's slot as of `epoch`. If the key is gone, the nearest slot before it, or a negative number. */
  declare slot: number;
  declare epoch: Epoch | undefined;
  declare isGone: boolean;
  /** How many of its values have been given, or in a loop the place of the latest. */
  declare first: number;
  declare done: boolean;

  /** @shape */
  get shape(): Shape {
    return this.owner.$shape;
  }

  /** @inline */
  begin(owner: KeyedRuns, slot: number): void {
    this.owner = owner;
    this.slot = slot;
    if (this.shape.removes) this.epoch = owner.$index.$currentEpoch();
    this.isGone = slot < 0;
    this.first = 0;
    this.done = false;
  }

  /** @inline Finds the key again if the index has closed its holes. */
  follow(): void {
    if (!this.shape.removes) return;
    const epoch = this.owner.$index.$currentEpoch();
    if (epoch === this.epoch) return;
    const slot = relocate(this.epoch, this.slot, epoch);
    this.isGone = this.isGone || slot === relocate(this.epoch, this.slot - 1, epoch);
    this.slot = slot;
    this.epoch = epoch;
  }

  /** @inline How many values the key has now. */
  currentCount(): number {
    this.follow();
    return this.isGone ? 0 : this.owner.$runs.countAt(this.slot);
  }

  /** @inline Moves to the next key if this one has no more values, and says whether there is a value to give. */
  seekValue(): boolean {
    if (this.first < this.currentCount()) return true;
    this.slot = this.owner.$index.$currentRows().$firstFrom(this.slot + 1);
    this.isGone = false;
    this.first = 0;
    return this.slot !== NO_SLOT;
  }
}

/** The iterator of one key's values, or of all pairs. */
export class RunIterator extends RunIteration {
  declare yieldsPairs: boolean;

  /** @param {Container} owner */
  constructor(owner: KeyedRuns, slot: number, yieldsPairs: boolean) {
    super();
    this.begin(owner, slot);
    this.yieldsPairs = yieldsPairs;
  }

  /** @hot The result is made in one place, so that an engine which inlines this can do without it. */
  next(): IteratorResult<unknown, undefined> {
    const done = this.done || !(this.yieldsPairs ? this.seekValue() : this.first < this.currentCount());
    this.done = done;
    let value: unknown;
    if (!done) {
      value = this.owner.$runs.valueAt(this.slot, this.first);
      this.first++;
      if (this.yieldsPairs) value = [this.owner.$index.$keyAt(this.slot), value];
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
  beginLoop(owner: KeyedRuns): void {
    this.begin(owner, NO_SLOT);
    this.version = 0;
    this.start = 0;
    this.count = 0;
    this.isInRow = false;
  }

  /** @inline */
  readRow(): void {
    const runs = this.owner.$runs;
    const slot = this.slot;
    this.version = runs.version;
    if (this.isGone) {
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
    this.first = place;
    return place < this.count && this.version === this.owner.$runs.version ? (place + 1) | 0 : 0;
  }

  /** @hot */
  item(place: number): unknown {
    return this.owner.$runs.read(this.start, this.isInRow, (place - 1) | 0);
  }
}

/**
 * The loop over one key's values. Such loops are short and many, and V8 allocates an object unless it inlines all that
 * touches it, which made a read take up to three times as long. So one that has ended is used again.
 */
export class RunLoop extends ChunkedRuns {
  /** The top of a stack of those that have ended. Each emitted class has its own. */
  declare static spare: RunLoop | undefined;

  declare below: RunLoop | undefined;
  declare height: number;

  /** @param {Container} owner */
  constructor(owner: KeyedRuns) {
    super();
    this.beginLoop(owner);
    this.below = undefined;
    this.height = 0;
  }

  /** @hot @param {Container} owner */
  open(owner: KeyedRuns, slot: number): this {
    this.begin(owner, slot);
    this.readRow();
    return this;
  }

  /** @hot */
  next(): this {
    if (this.version !== this.owner.$runs.version) this.catchUp();
    const done = this.first >= this.count;
    this.done = done;
    this.first = (this.first + 1) | 0;
    return done ? this.return() : this;
  }

  /** @hot */
  catchUp(): void {
    this.follow();
    this.readRow();
  }

  /** @hot Runs once, however the loop ends. A spare loop keeps no multimap alive. */
  return(): this {
    const Class = this.shape.classes.RunLoop as typeof RunLoop;
    const below = Class.spare;
    if (this.shape.removes) this.epoch = undefined;
    this.owner = undefined as never;
    this.below = below;
    this.height = below === undefined ? 0 : (below.height + 1) | 0;
    if (this.height < MOST_SPARE) Class.spare = this;
    return this;
  }
}

/** The loop over all pairs. */
export class PairLoop extends ChunkedRuns {
  /** @param {Container} owner */
  constructor(owner: KeyedRuns) {
    super();
    this.beginLoop(owner);
  }

  /** @hot */
  next(): this {
    const done = !this.seekValue();
    this.done = done;
    if (!done) this.readRow();
    this.first = (this.first + 1) | 0;
    return this;
  }

  /** @hot */
  key(): unknown {
    return this.owner.$index.$keyAt(this.slot);
  }

  /** @hot For a loop that takes tuples apart. */
  part(_place: number, index: number): unknown {
    return (this.owner.$index.$keyAt(this.slot) as unknown[])[index];
  }
}
