import { ConcurrentModificationError } from "../../core/errors.js";
import { BaseIterator, ENTRIES, KEYS, type Yields } from "../../core/iteration.js";
import type { Shape } from "../../core/shape.js";
import { negate, withoutLowestBit } from "../../kinds/bits.js";
import { type Epoch, relocate, serialAt } from "../../storage/table/epoch.js";
import type { Rows } from "../../storage/table/rows.js";
import { NO_SLOT } from "../../storage/table/table.js";
import { REMOVAL, versionAfter } from "../../storage/table/version.js";
import type { Slots } from "./slots.js";

/** No container has this version. */
const FINISHED = -1;

/**
 * One iteration over a map or set, under its rules for changes. It takes 32 slots at a time, as a chunk of bits, and so does
 * not branch on free ones: a step takes 2 ns, for 4 to 16.
 *
 * @property {Container} owner
 */
export abstract class Iteration extends BaseIterator {
  declare owner: Slots;
  declare rows: Rows;
  /** The current entry's slot, as of `version` and `epoch`. */
  declare slot: number;
  /** The first slot that the iteration has not looked at. */
  declare ahead: number;
  declare version: number;
  declare epoch: Epoch | undefined;

  /** @shape */
  get shape(): Shape {
    return this.owner.$shape;
  }

  /** @inline */
  begin(owner: Slots): void {
    this.owner = owner;
    const rows = owner.$currentRows();
    this.rows = rows;
    this.slot = NO_SLOT;
    this.ahead = 0;
    this.version = rows.$version;
    if (this.shape.ordered) this.epoch = owner.$currentEpoch();
  }

  /** @inline Moves `ahead` past the next chunk that has entries, and gives their bits, or 0 at the end. */
  nextChunk(): number {
    const rows = this.rows;
    const near = rows.$chunkFrom(this.ahead);
    const first = near === 0 ? rows.$firstFrom(this.ahead) : this.ahead;
    this.ahead = (first | 31) + 1;
    return near !== 0 || first === NO_SLOT ? near : rows.$chunkFrom(first);
  }

  /** @hot Catches up with a change, or throws. Given the rest of the chunk as it was, it gives what still holds. */
  resume(rest: number): number {
    const owner = this.owner;
    if (!this.shape.ordered) this.checkOwnRemoval(owner);
    this.version = owner.$currentVersion();
    if (!this.shape.ordered) return rest;
    const epoch = owner.$currentEpoch();
    if (this.shape.removes && epoch !== this.epoch) this.slot = relocate(this.epoch, this.slot, epoch);
    this.epoch = epoch;
    this.rows = owner.$currentRows();
    this.ahead = this.slot + 1;
    return 0;
  }

  /** @inline Throws unless the one change since the last step was the removal of the current entry. */
  checkOwnRemoval(owner: Slots): void {
    const slot = this.slot;
    if (!this.shape.removes) this.refuse();
    else if (versionAfter(this.version, REMOVAL) !== owner.$currentVersion() || slot === NO_SLOT) this.refuse();
    else if (owner.$table === undefined ? !owner.$isHole(slot) : owner.$table.removed !== slot) this.refuse();
  }

  refuse(): never {
    throw new ConcurrentModificationError(
      `${this.shape.label} changed during iteration; only setting values and deleting the current entry are allowed`,
    );
  }
}

/** An iteration that goes an entry at a time: the iterator of maps and sets, which cursors and bulk operations use too. */
export class EntryIterator extends Iteration {
  declare yields: Yields;
  /** The entries still to come in the chunk before `ahead`. */
  declare bits: number;

  /** @param {Container} owner */
  constructor(owner: Slots, yields: Yields) {
    super();
    this.begin(owner);
    this.yields = yields;
    this.bits = 0;
  }

  /** @hot Moves to the next entry, and says whether there is one. */
  advance(): boolean {
    let bits = this.bits;
    if (this.rows.$version !== this.version) {
      if (this.version === FINISHED) return false;
      bits = this.resume(bits);
    }
    if (bits === 0) bits = this.nextChunk();
    if (bits === 0) {
      this.version = FINISHED;
      return false;
    }
    this.slot = (this.ahead - 1 - Math.clz32(bits & negate(bits))) | 0;
    this.bits = withoutLowestBit(bits);
    return true;
  }

  /** @hot The result is made in one place, so that an engine which inlines this can do without it. */
  next(): IteratorResult<unknown, undefined> {
    const done = !this.advance();
    let value: unknown;
    if (!done) {
      const rows = this.rows;
      const slot = this.slot;
      if (this.yields === ENTRIES) value = [rows.$keyOf(slot), rows.$itemOf(slot)];
      else if (this.shape.valueKind.bits === 0 || this.yields === KEYS) value = rows.$keyOf(slot);
      else value = rows.$itemOf(slot);
    }
    return { value: value, done: done } as IteratorResult<unknown, undefined>;
  }

  /** The slot that the current entry has now, or `NO_SLOT`. Throws after a change that the iteration cannot follow. */
  current(): number {
    const { owner, slot, epoch, version } = this;
    if (version === FINISHED) return NO_SLOT;
    if (version === owner.$currentVersion()) return slot;
    if (!this.shape.ordered) {
      this.checkOwnRemoval(owner);
      return NO_SLOT;
    }
    const now = owner.$currentEpoch();
    const moved = now === epoch ? slot : relocate(epoch, slot, now);
    const isSame = now === epoch || serialAt(now, moved) === serialAt(epoch, slot);
    return moved !== NO_SLOT && isSame && owner.$seek(moved) === moved ? moved : NO_SLOT;
  }
}
