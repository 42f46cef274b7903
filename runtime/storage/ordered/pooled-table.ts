import { hasBit } from "../../kinds/bits.js";
import { scramble } from "../../kinds/scramble.js";
import { staged } from "../../kinds/staged.js";
import type { MemoryClass } from "../table/allocation.js";
import { NO_SLOT } from "../table/table.js";
import { isWorthPacking } from "./packing.js";
import { type WordIndexedImage, WordIndexedTable } from "./word-indexed-table.js";

/** The words of all keys together, 4 GiB. Their places are then small integers on every engine. */
const MOST_POOLED = 2 ** 30 - 1;

/** From this many words on, a pool grows by half and not to double, since memory then counts most. */
const LARGE_POOL = 2 ** 16;

/** So many take 8 rows. Those then double through the powers of two, which make the most of an index. */
const FEWEST_ENTRIES = 7;

/** A packing may move and hash so many words for each row of the table, beyond what deleted keys have paid for. */
const WORDS_A_ROW = 64;

/** The longest run that is kept from one lookup to the next. */
const LONGEST_KEPT = 2 ** 16;

type PooledImage = WordIndexedImage & Pick<PooledTable, "pool" | "held">;

/**
 * The ordered table for keys of any length. Each is a run of words, and the runs lie end to end in the pool, in the
 * order of their slots. Two keys are equal exactly when their runs are. A deleted key's run stays until the next packing.
 *
 * `find` reads a key once, into `staged`, and `insert` takes it from there. So none of the user's code may run between
 * the two.
 */
export abstract class PooledTable extends WordIndexedTable {
  /** Where each slot's run ends, which is where the next one starts. */
  declare keys: Int32Array;
  declare pool: Int32Array;
  /** The words of the keys that have not been deleted. */
  declare held: number;

  /** @inline */
  override beginKeys(): void {
    this.pool = new Int32Array(16);
    this.held = 0;
  }

  /** Reads a key into `staged`, and gives the count of its words, or -1 if its kind refuses it. */
  abstract stage(key: unknown): number;
  /** How many items or code units the key in a slot has. */
  abstract lengthAt(slot: number): number;

  /** A slot's key on its way to another table or a snapshot. The user never sees it, so it can be a typed array. */
  keyToCopy(slot: number): unknown {
    return this.$keyOf(slot);
  }

  override countBytes(): number {
    return super.countBytes() + this.pool.byteLength;
  }

  /** @inline */
  startOf(ends: Int32Array, slot: number): number {
    return slot === 0 ? 0 : ends[slot - 1];
  }

  /** @inline Memory to read a key of at most `count` words into. */
  runFor(count: number): Int32Array {
    const run = staged.run;
    return run.length < count || run.length > LONGEST_KEPT || staged.isBusy ? new Int32Array(count + 64) : run;
  }

  /**
   * @hot Each word is scrambled under the seed before it joins the rest, so that no family of keys cancels out under
   * every seed. Those scrambles do not wait for each other.
   */
  hashRun(run: Int32Array, from: number, to: number): number {
    const seed = this.seed;
    let hash = (seed + to - from) | 0;
    for (let at = from; at < to; at++) hash = Math.imul(((hash << 13) | (hash >>> 19)) ^ scramble(run[at], seed), seed);
    return scramble(hash, seed);
  }

  /** @inline */
  override wordsAt(keys: Int32Array, slot: number): number {
    return this.hashRun(this.pool, this.startOf(keys, slot), keys[slot]);
  }

  /** @hot Whether a slot has the staged key. */
  override holds(keys: Int32Array, slot: number): boolean {
    const pool = this.pool;
    const run = staged.run;
    const count = staged.count;
    const start = this.startOf(keys, slot);
    if (keys[slot] - start !== count) return false;
    // Where all keys have one length, this branch lets the processor fetch the run without waiting for its start.
    let from = Math.imul(slot, count);
    if (from !== start) from = start;
    for (let at = 0; at < count; at++) if (pool[from + at] !== run[at]) return false;
    return hasBit(this.used, slot);
  }

  /** @hot */
  override find(key: unknown): number {
    const count = this.stage(key);
    staged.count = count;
    return count < 0 ? NO_SLOT : this.findAgain();
  }

  /** @inline */
  override findAgain(): number {
    const hash = this.hashRun(staged.run, 0, staged.count);
    staged.hash = hash;
    return this.probe(hash);
  }

  /** @hot */
  override insert(miss: number, key: unknown, operation: string): number {
    const run = staged.run;
    const count = staged.count;
    const isFull = this.end === this.limit || this.startOf(this.keys, this.end) + count > this.pool.length;
    const place = miss === NO_SLOT || isFull ? this.makeRoom(key, operation) : miss;
    const slot = this.end++;
    const pool = this.pool;
    const from = this.startOf(this.keys, slot);
    this.occupy(slot);
    this.held += count;
    for (let at = 0; at < count; at++) pool[from + at] = run[at];
    this.keys[slot] = from + count;
    this.enter(place, slot, staged.hash);
    return slot;
  }

  override reserve(count: number, operation: string): void {
    super.reserve(Math.max(count, FEWEST_ENTRIES), operation);
  }

  /**
   * A packing moves and hashes every word of the pool. Where short keys come and go beside long ones, their holes do
   * not pay for that, so the table takes enough rows to make packings rare.
   */
  override makeRoomFor(count: number, operation: string): void {
    const { held, end, limit } = this;
    const unpaid = held - (this.startOf(this.keys, end) - held) * 4;
    if (unpaid > limit * WORDS_A_ROW && isWorthPacking(count - 1, limit)) {
      this.resize(Math.max(Math.ceil(unpaid / WORDS_A_ROW), limit * 2), count, operation);
    } else {
      super.makeRoomFor(count, operation);
    }
  }

  /** Everything is allocated before anything changes. */
  override makeRoom(key: unknown, operation: string): number {
    const { pool, held, size, limit } = this;
    const { count } = staged;
    if (count < 0) this.shape.refuseKey(operation, key);
    if (held + count > MOST_POOLED) {
      throw new RangeError(`${this.shape.where(operation)} cannot hold this key: all keys together have at most 4 GiB`);
    }
    const top = this.startOf(this.keys, this.end);
    // A packing costs as much as the pool and the rows are long, so it must free a good part of both.
    const isWorthIt = (top - held) * 4 >= Math.max(pool.length, limit) || top + count > MOST_POOLED;
    const packs = this.end === limit || (isWorthIt && top + count > pool.length);
    const needed = (packs ? held : top) + count;
    const grown = Math.min(Math.max(pool.length * (pool.length < LARGE_POOL ? 2 : 1.5), needed), MOST_POOLED);
    const next = needed > pool.length ? this.createPool(grown | 0, size + 1, operation) : pool;
    if (this.end === limit) this.makeRoomFor(size + 1, operation);
    else if (packs) this.resize(limit, size + 1, operation);
    this.movePool(next);
    return this.missFor(key);
  }

  createPool(length: number, count: number, operation: string): Int32Array {
    return this.tryAllocate(count, this.mostRows, operation, () => new Int32Array(length));
  }

  movePool(pool: Int32Array): void {
    if (pool === this.pool) return;
    pool.set(this.pool.subarray(0, this.startOf(this.keys, this.end)));
    this.pool = pool;
  }

  /** @hot */
  override removeAt(slot: number): void {
    this.countRemoval(slot);
    this.held -= this.keys[slot] - this.startOf(this.keys, slot);
    this.leaveHole(slot);
  }

  /** @inline A hole keeps its end, for the sake of the next slot. */
  override wipe(slot: number): void {
    this.shape.valueKind.release(this.values, slot);
  }

  /** @hot Runs move down within the pool. An end is overwritten before it is read only by the same number. */
  override moveKey(keys: Int32Array, from: number, to: number): void {
    const pool = this.pool;
    const source = this.startOf(this.keys, from);
    const count = this.keys[from] - source;
    const target = this.startOf(keys, to);
    if (target < source) for (let at = 0; at < count; at++) pool[target + at] = pool[source + at];
    keys[to] = target + count;
  }

  override clear(): void {
    this.held = 0;
    super.clear();
  }

  override shrink(): void {
    const { pool, held, size } = this;
    const next = held < pool.length ? this.createPool(held, size, "shrink") : pool;
    super.shrink();
    if (next !== pool && size < this.end) this.resize(this.limit, size, "shrink");
    this.movePool(next);
  }

  override image(Memory: MemoryClass): PooledImage {
    const pool = new Int32Array(new Memory(this.startOf(this.keys, this.end) * 4));
    pool.set(this.pool.subarray(0, pool.length));
    return { ...super.image(Memory), pool, held: this.held };
  }

  override restore(image: PooledImage): void {
    super.restore(image);
    this.pool = image.pool;
    this.held = image.held;
  }
}
