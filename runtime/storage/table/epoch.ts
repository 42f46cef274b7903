// How an iteration over ordered entries finds its place again once holes have been closed.
//
// Each entry has a serial number, counted in the order of insertion. Until the first packing it is the entry's slot,
// and nothing is stored. An iteration keeps the epoch in which it last moved, and no epoch refers to another, so an iteration that
// is never finished holds on to one epoch however many follow.
import { hasBit, lowestBit } from "../../kinds/bits.js";

/**
 * The serials of the slots between two packings, as pairs of counts: so many serials that have slots, then so many that
 * are gone. All later ones have slots. A count takes a byte for each seven bits, low ones first, so an epoch takes about
 * two bytes for each gap among the entries. It never changes.
 */
export type Epoch = number[] | Uint8Array;

const MORE = 128;

/** A plain array is quicker to make, up to this length. */
const LONGEST_PLAIN = 1024;

/** Goes through the pairs of an epoch. Past the last, `kept` is `Infinity`. */
class Pairs {
  at = 0;
  kept = 0;
  gone = 0;

  constructor(readonly epoch: Epoch = []) {}

  next(): void {
    const isPast = this.at === this.epoch.length;
    this.kept = isPast ? Number.POSITIVE_INFINITY : this.count();
    this.gone = isPast ? 0 : this.count();
  }

  count(): number {
    let count = 0;
    for (let unit = 1; ; unit *= MORE) {
      const byte = this.epoch[this.at++];
      count += (byte % MORE) * unit;
      if (byte < MORE) return count;
    }
  }
}

/** Writes a count at `at`, and returns where it ends. */
function writeCount(bytes: Epoch, at: number, count: number): number {
  let end = at;
  let rest = count;
  for (; rest >= MORE; rest = Math.floor(rest / MORE)) bytes[end++] = (rest % MORE) | MORE | 0;
  bytes[end] = rest | 0;
  return end + 1;
}

/** The epoch after a packing of `end` slots, of which those that have a bit in `live` are kept. */
export function epochAfter(epoch: Epoch | undefined, live: ArrayLike<number>, end: number): Epoch {
  const before = new Pairs(epoch);
  // No count takes more bytes than the slots and the older counts that it stands for, but for a first count of zero.
  const most = before.epoch.length + end + 1;
  const bytes: Epoch = most <= LONGEST_PLAIN ? new Array(most) : new Uint8Array(most);
  let length = 0;
  let kept = 0;
  let gone = 0;
  // The slot at `end` stands for all that are added later.
  for (let slot = 0, count = 0; slot <= end; slot += count) {
    for (; before.kept === 0; before.next()) gone += before.gone;
    const isKept = slot === end || hasBit(live, slot);
    const unlike = slot === end ? 1 : (isKept ? ~live[slot >> 5] : live[slot >> 5]) >> slot;
    count = Math.max(Math.min(unlike === 0 ? 32 - (slot & 31) : lowestBit(unlike), before.kept, end - slot), 1);
    before.kept -= count;
    if (isKept && gone > 0) {
      length = writeCount(bytes, writeCount(bytes, length, kept), gone);
      kept = 0;
      gone = 0;
    }
    if (isKept) kept += count;
    else gone += count;
  }
  return bytes.slice(0, length);
}

export function serialAt(epoch: Epoch | undefined, slot: number): number {
  let serial = slot;
  for (let pairs = new Pairs(epoch), rest = slot; rest >= pairs.kept; pairs.next()) {
    rest -= pairs.kept;
    serial += pairs.gone;
  }
  return serial;
}

/** Where the entry that had `slot` in an earlier epoch is now; if it is gone, the nearest before it, or -1. */
export function relocate(earlier: Epoch | undefined, slot: number, epoch: Epoch | undefined): number {
  let count = 0;
  for (let pairs = new Pairs(epoch), rest = serialAt(earlier, slot) + 1; rest > 0; pairs.next()) {
    count += Math.min(rest, pairs.kept);
    rest -= pairs.kept + pairs.gone;
  }
  return (count - 1) | 0;
}

/** What an epoch adds to `byteLength`. A few counts are left out, as the headers of arrays are. */
export function bytesOfEpoch(epoch: Epoch | undefined): number {
  return epoch === undefined || epoch.length <= 16 ? 0 : epoch.length * (Array.isArray(epoch) ? 8 : 1);
}
