import { ConcurrentModificationError } from "../core/errors.js";
import type { Shape } from "../core/shape.js";
import { BaseSteps, ENTRIES, KEYS, PARTS, VALUES, type Yields } from "../core/steps.js";
import { type Epoch, relocate, serialAt } from "../kernel/ordered/epoch.js";
import { NO_SLOT, type Table } from "../kernel/table/table.js";
import { REMOVAL, versionAfter } from "../kernel/table/version.js";
import { lowestBit } from "../kinds/bits.js";
import type { TupleKind } from "../kinds/tuple.js";
import type { Indexed } from "../kinds/value-kind.js";
import type { Slots } from "./slots.js";

/** No container has this version. */
const FINISHED = -1;

export type PassClass = new (owner: Slots, yields: Yields) => Pass;

/** One pass over a map or set, under its iteration rules. Iterators, loops, cursors and bulk operations all use it. */
export abstract class Pass extends BaseSteps {
  declare owner: Slots;
  declare yields: Yields;
  /** The current entry's slot, as of `version` and `epoch`. */
  declare slot: number;
  /** The first slot that the pass has not looked at. */
  declare ahead: number;
  /** In a table, the entries still to come among the 32 slots before `ahead`. A step then takes 2 ns, for 4 to 16. */
  declare bits: number;
  declare version: number;
  declare epoch: Epoch | undefined;

  get shape(): Shape {
    return this.owner.$shape;
  }

  /** @inline */
  begin(owner: Slots, yields: Yields): void {
    this.owner = owner;
    this.yields = yields;
    this.slot = NO_SLOT;
    this.ahead = owner.$firstSlot();
    this.bits = 0;
    this.version = owner.$currentVersion();
    if (this.shape.ordered) this.epoch = owner.$currentEpoch();
  }

  /** @inline Called on reaching an entry of the small form. */
  meetSmall(_owner: Slots, _slot: number): void {}

  /** @inline Called on reaching an entry of a table. */
  meet(_table: Table, _slot: number): void {}

  /** @hot Moves to the next entry, and says whether there is one. */
  advance(): boolean {
    const owner = this.owner;
    const table = owner.$table;
    if (table === undefined) {
      if (owner.$version !== this.version && !this.resume()) return false;
      for (let slot = this.ahead; slot < owner.$smallEnd(); slot++) {
        if (owner.$isHole(slot)) continue;
        this.slot = slot;
        this.ahead = slot + 1;
        this.meetSmall(owner, slot);
        return true;
      }
    } else {
      if (table.version !== this.version && !this.resume()) return false;
      const bits = this.bits === 0 ? this.nextBits(table) : this.bits;
      if (bits !== 0) {
        const slot = (this.ahead - 32) | lowestBit(bits);
        this.slot = slot;
        this.bits = bits & ((bits - 1) | 0);
        this.meet(table, slot);
        return true;
      }
    }
    this.version = FINISHED;
    return false;
  }

  /** @hot Moves `ahead` past the next 32 slots that have entries, and gives their bits. */
  nextBits(table: Table): number {
    const ahead = this.ahead;
    const near = ahead >> 5 < table.leaves ? table.used[ahead >> 5] & (-1 << ahead) : 0;
    const first = near === 0 ? table.seek(ahead) : ahead;
    this.ahead = (first | 31) + 1;
    return first === NO_SLOT ? 0 : table.used[first >> 5] & (-1 << first);
  }

  /** @hot Catches up with a change, and says whether the pass goes on. */
  resume(): boolean {
    const owner = this.owner;
    if (this.version === FINISHED) return false;
    if (this.shape.ordered) {
      const epoch = owner.$currentEpoch();
      if (epoch !== this.epoch) this.slot = relocate(this.epoch, this.slot, epoch!);
      this.epoch = epoch;
      this.ahead = Math.max(this.slot + 1, owner.$firstSlot());
      this.bits = 0;
    } else {
      this.checkOwnRemoval(owner);
    }
    this.version = owner.$currentVersion();
    return true;
  }

  /** @inline Throws unless the one change since the last step was the removal of the current entry. */
  checkOwnRemoval(owner: Slots): void {
    const slot = this.slot;
    if (versionAfter(this.version, REMOVAL) !== owner.$currentVersion() || slot === NO_SLOT) this.refuse();
    if (owner.$table === undefined ? !owner.$isHole(slot) : owner.$table.removed !== slot) this.refuse();
  }

  refuse(): never {
    throw new ConcurrentModificationError(
      `${this.shape.label} changed during iteration; only setting values and deleting the current entry are allowed`,
    );
  }

  /** The slot that the current entry has now, or `NO_SLOT`. Throws after a change that the pass cannot follow. */
  current(): number {
    const { owner, slot, epoch, version } = this;
    if (version === FINISHED) return NO_SLOT;
    if (version === owner.$currentVersion()) return slot;
    if (!this.shape.ordered) {
      this.checkOwnRemoval(owner);
      return NO_SLOT;
    }
    const now = owner.$currentEpoch();
    const moved = now === epoch ? slot : relocate(epoch, slot, now!);
    const isThere = moved !== NO_SLOT && serialAt(now, moved) === serialAt(epoch, slot) && owner.$seek(moved) === moved;
    return isThere ? moved : NO_SLOT;
  }
}

/** The iterator of maps and sets. */
export class KeyedSteps extends Pass {
  /** @hot */
  constructor(owner: Slots, yields: Yields) {
    super();
    this.begin(owner, yields);
  }

  /** @hot The result is made in one place, so that an engine which inlines this can do without it. */
  next(): IteratorResult<unknown, undefined> {
    const owner = this.owner;
    const done = !this.advance();
    let value: unknown;
    if (!done) {
      const slot = this.slot;
      if (this.yields === ENTRIES) value = [owner.$keyAt(slot), owner.$valueAt(slot)];
      else if (this.shape.valueKind.bits === 0 || this.yields === KEYS) value = owner.$keyAt(slot);
      else value = owner.$valueAt(slot);
    }
    return { value: value, done: done } as IteratorResult<unknown, undefined>;
  }
}

/**
 * What a rewritten `for…of` steps through. It is its own result and its own entry, which the loop takes apart at once,
 * so a step allocates nothing whether or not the engine inlines it.
 */
export class KeyedLoop extends Pass {
  declare done: boolean;
  declare key: unknown;
  declare item: unknown;
  /** Only for a tuple, which has as many of these as it has parts. */
  declare part0: unknown;
  declare part1: unknown;
  declare part2: unknown;
  declare part3: unknown;

  /** @hot */
  constructor(owner: Slots, yields: Yields) {
    super();
    this.begin(owner, yields);
    this.done = false;
    this.key = this.shape.keyKind.placeholder();
    this.item = (this.shape.valueKind.bits === 0 ? this.shape.keyKind : this.shape.valueKind).placeholder();
    const parts = this.shape.keyKind.parts;
    if (parts === undefined) return;
    this.part0 = parts[0].placeholder();
    this.part1 = parts[1].placeholder();
    if (parts.length > 2) this.part2 = parts[2].placeholder();
    if (parts.length > 3) this.part3 = parts[3].placeholder();
  }

  /** @hot */
  get value(): this {
    return this;
  }

  /** @inline */
  override meetSmall(owner: Slots, slot: number): void {
    if (this.wantsKey()) this.key = owner.$smallKey(slot);
    if (this.wantsItem()) this.item = owner.$smallValue(slot);
    if (this.shape.keyKind.width > 1) this.meetParts(owner.$entries, owner.$at(slot));
  }

  /** @inline */
  override meet(table: Table, slot: number): void {
    if (this.wantsKey()) this.key = table.keyAt(slot);
    if (this.wantsItem()) this.item = this.shape.valueKind.read(table.values, slot);
    const K = this.shape.keyKind as TupleKind;
    if (K.width > 1) this.meetParts(table.keys as Indexed, K.startOf(slot));
  }

  /** @inline */
  meetParts(array: Indexed, at: number): void {
    const K = this.shape.keyKind as TupleKind;
    this.part0 = K.partIn(array, at, 0);
    this.part1 = K.partIn(array, at, 1);
    if (K.width > 2) this.part2 = K.partIn(array, at, 2);
    if (K.width > 3) this.part3 = K.partIn(array, at, 3);
  }

  /** @inline A number is read whether or not it is wanted, which costs less than asking. */
  wantsKey(): boolean {
    const K = this.shape.keyKind;
    if (K.parts !== undefined && this.yields === PARTS) return false;
    return this.shape.valueKind.bits === 0 || K.placeholder() !== undefined || this.yields !== VALUES;
  }

  /** @inline */
  wantsItem(): boolean {
    const V = this.shape.valueKind;
    return V.bits !== 0 && (V.placeholder() !== undefined || this.yields !== KEYS);
  }

  /** @hot */
  next(): this {
    if (!this.advance()) this.done = true;
    else if (this.shape.valueKind.bits === 0 && this.yields !== KEYS) this.item = this.key;
    return this;
  }
}
