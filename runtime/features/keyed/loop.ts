import { negate, withoutLowestBit } from "../../kinds/bits.js";
import type { TupleKind } from "../../kinds/tuple.js";
import type { Indexed } from "../../kinds/value-kind.js";
import { Iteration } from "./iteration.js";
import type { Slots } from "./slots.js";

/**
 * An iteration that goes a chunk of 32 slots at a time, for a rewritten `for…of`:
 *
 *     for (const chunk of loop) for (let place = chunk.first; place !== 0; place = chunk.after(place)) use(chunk.key(place));
 *
 * A place has a bit for each entry that is left in the chunk, of which the lowest is the current one. The iteration is its own
 * result and its own chunk.
 *
 * A change ends the chunk, and `next` catches up with it. The inner loop then has no branch that never runs, which would
 * keep V8 from hoisting its checks.
 */
export class KeyedLoop extends Iteration {
  /** The chunk's first place. Once the chunk has begun, the latest. */
  declare first: number;
  declare done: boolean;

  /** @param {Container} owner */
  constructor(owner: Slots) {
    super();
    this.begin(owner);
    this.first = 0;
    this.done = false;
  }

  /** @hot */
  get value(): this {
    return this;
  }

  /** @hot @pieces */
  next(): this {
    const canFollow = this.shape.ordered || this.shape.removes;
    if (!canFollow && !this.isCurrent()) this.refuse();
    this.first = !canFollow || this.isCurrent() ? 0 : this.catchUp(this.first);
    if (this.first === 0) this.first = this.nextChunk();
    this.done = this.first === 0;
    return this;
  }

  /** @hot */
  after(place: number): number {
    const rest = withoutLowestBit(place);
    this.first = place;
    return this.isCurrent() ? rest : 0;
  }

  /** @inline */
  isCurrent(): boolean {
    return this.rows.$version === this.version;
  }

  /** @hot */
  catchUp(place: number): number {
    this.slot = this.slotAt(place);
    return this.resume(withoutLowestBit(place));
  }

  /** @inline */
  slotAt(place: number): number {
    return (this.ahead - 1 - Math.clz32(place & negate(place))) | 0;
  }

  /** @hot */
  key(place: number): unknown {
    return this.rows.$keyOf(this.slotAt(place));
  }

  /** @hot @gives value */
  item(place: number): unknown {
    if (this.shape.capturesValues) return this.owner.$valueIn(this.owner.$table, this.slotAt(place));
    return this.rows.$itemOf(this.slotAt(place));
  }
}

/** For a loop that takes tuples or structs apart, with no object. */
export class TupleLoop extends KeyedLoop {
  /** @inline The array that has the keys' words. */
  get words(): Indexed {
    return this.owner.$table === undefined ? this.owner.$entries : (this.owner.$table.keys as Indexed);
  }

  /** @inline Where a key starts in it. */
  startAt(place: number): number {
    const slot = this.slotAt(place);
    return this.owner.$table === undefined ? this.owner.$at(slot) : (this.shape.keyKind as TupleKind).startOf(slot);
  }

  /** @hot @gives key */
  override key(place: number): unknown {
    return this.shape.capturesKeys ? this.shape.keyKind.keyIn(this.words as [], this.startAt(place)) : super.key(place);
  }

  /** @hot .keyParts */
  part(place: number, index: number): number {
    const K = this.shape.keyKind as TupleKind;
    const array = this.words;
    const at = this.startAt(place);
    for (let part = 0; part < K.count - 1; part++) if (index === part) return K.partIn(array, at, part);
    return K.partIn(array, at, K.count - 1);
  }
}
