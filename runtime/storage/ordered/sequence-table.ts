import type { IntKind } from "../../kinds/narrow.js";
import { LONGEST_PLAIN_COPY, type SequenceKind } from "../../kinds/pooled.js";
import { staged } from "../../kinds/staged.js";
import type { Indexed } from "../../kinds/value-kind.js";
import { PooledTable } from "./pooled-table.js";

type Items = Indexed & { readonly length: number };

/**
 * The table for sequences. An item takes the words that it would as a key. Items of 8 or 16 bits share words, from the
 * low bits up, and are followed by a 1 that marks their end.
 */
export class SequenceTable extends PooledTable {
  /** @inline Which of a run's words has an item of 8 or 16 bits. */
  wordWith(index: number): number {
    return index >> ((this.shape.keyKind as SequenceKind).item.bits === 8 ? 2 : 1);
  }

  /** @hot */
  stage(key: unknown): number {
    const K = this.shape.keyKind as SequenceKind;
    const T = K.item;
    const length = K.isList(key) ? key.length : -1;
    if (!K.isLength(length)) return -1;
    const count = T.bits < 32 ? this.wordWith(length) + 1 : length * T.wordCount;
    const run = this.runFor(count);
    staged.isBusy = true;
    let word = 0;
    let at = 0;
    for (; at < length; at++) {
      const item = (key as number[])[at];
      if (!T.accepts(item)) break;
      if (T.bits < 32) {
        word |= (item & (2 ** T.bits - 1)) << (at * T.bits);
        run[this.wordWith(at)] = word;
        if (((at + 1) & (32 / T.bits - 1)) === 0) word = 0;
      } else {
        T.split(item);
        T.writeWords(run, at, T.wordsOf(item));
      }
    }
    if (T.bits < 32) run[count - 1] = word | (1 << (length * T.bits));
    staged.run = run;
    staged.isBusy = false;
    return at < length ? -1 : count;
  }

  /** @inline */
  lengthAt(slot: number): number {
    const T = (this.shape.keyKind as SequenceKind).item;
    const end = this.keys[slot];
    const count = end - this.startOf(this.keys, slot);
    if (T.bits >= 32) return count >> (T.wordCount - 1);
    return count * (32 / T.bits) - 1 - ((Math.clz32(this.pool[end - 1]) / T.bits) | 0);
  }

  /** @hot */
  override $keyOf(slot: number): unknown {
    const key = new Array(this.lengthAt(slot));
    this.readItems(slot, key);
    return key;
  }

  override keyToCopy(slot: number): unknown {
    const length = this.lengthAt(slot);
    if (length <= LONGEST_PLAIN_COPY) return this.$keyOf(slot);
    const key = (this.shape.keyKind as SequenceKind).item.create(length) as Items;
    this.readItems(slot, key);
    return key;
  }

  /** @hot */
  readItems(slot: number, key: Items): void {
    const T = (this.shape.keyKind as SequenceKind).item;
    const pool = this.pool;
    const from = this.startOf(this.keys, slot);
    for (let at = 0; at < key.length; at++) {
      if (T.bits < 32) key[at] = (T as IntKind).wrap(pool[from + this.wordWith(at)] >> (at * T.bits));
      else key[at] = T.normalize(T.readWords(pool, from + at * T.wordCount));
    }
  }
}
