import { staged } from "../../kinds/staged.js";
import { PooledTable } from "./pooled-table.js";

/** As many code units as are safe to pass to one call. */
export const UNITS_A_CALL = 4096;

/**
 * The table for strings. One whose code units are all below 255 is narrow: each takes a byte, from the low bits of a
 * word up, and has one added, so that zeros can fill the last word. Any other is wide, with two bytes to a unit. Ahead
 * of those it has a zero byte, which no narrow run starts with, and then a byte that is 1 if its length is odd.
 */
export class TextTable extends PooledTable {
  /** @hot */
  stage(key: unknown): number {
    if (typeof key !== "string") return -1;
    const length = key.length;
    const run = this.runFor((length >> 1) + 1);
    staged.run = run;
    staged.isBusy = false;
    let all = 0;
    let word = 0;
    for (let at = 0; at < length; at++) {
      const unit = key.charCodeAt(at) + 1;
      all |= unit;
      word |= unit << (at << 3);
      run[at >> 2] = word;
      if ((at & 3) === 3) word = 0;
    }
    return all < 256 ? (length + 3) >> 2 : this.stageWide(key, run);
  }

  /** @hot */
  stageWide(key: string, run: Int32Array): number {
    const length = key.length;
    run[0] = (length & 1) << 8;
    for (let at = 0; at < length; at++) {
      if ((at & 1) === 0) run[at >> 1] |= key.charCodeAt(at) << 16;
      else run[(at >> 1) + 1] = key.charCodeAt(at);
    }
    return (length >> 1) + 1;
  }

  /** @inline */
  lengthAt(slot: number): number {
    const pool = this.pool;
    const from = this.startOf(this.keys, slot);
    const count = this.keys[slot] - from;
    if (count === 0) return 0;
    if ((pool[from] & 255) === 0) return count * 2 - 2 + ((pool[from] >> 8) & 1);
    return count * 4 - (Math.clz32(pool[from + count - 1]) >> 3);
  }

  /** @hot */
  override $keyOf(slot: number): unknown {
    const pool = this.pool;
    const from = this.startOf(this.keys, slot);
    const length = this.lengthAt(slot);
    let key = "";
    for (let first = 0; first < length; first += UNITS_A_CALL) {
      const isWide = (pool[from] & 255) === 0;
      const units = new Array(Math.min(length - first, UNITS_A_CALL));
      for (let index = 0, at = first; index < units.length; index++) {
        if (isWide) units[index] = (pool[from + ((at + 1) >> 1)] >> ((at + 1) << 4)) & 0xffff;
        else units[index] = ((pool[from + (at >> 2)] >> (at << 3)) & 255) - 1;
        at++;
      }
      key += String.fromCharCode.apply(undefined, units);
    }
    return key;
  }
}
