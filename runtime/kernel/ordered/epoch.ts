// How a pass over ordered entries finds its place again once holes have been closed.
//
// Each entry has a serial number, counted in the order of insertion. Until the first packing it is the entry's slot,
// and nothing is stored. A pass keeps the epoch in which it last moved, and no epoch refers to another, so a pass that
// is never finished holds on to one epoch however many follow.

export type Slots = number[] | Float64Array;

/** The serials of the slots between two packings. It never changes. */
export interface Epoch {
  /** Those of the entries that the packing kept. */
  readonly kept: Slots;
  /** That of the first entry added since. */
  readonly next: number;
}

/** A plain array is quicker to make, up to a size. */
export function createSlots(count: number): Slots {
  return count <= 4096 ? new Array(count) : new Float64Array(count);
}

export function serialAt(epoch: Epoch | undefined, slot: number): number {
  if (epoch === undefined || slot < 0) return slot;
  return slot < epoch.kept.length ? epoch.kept[slot] : epoch.next + slot - epoch.kept.length;
}

/** The epoch after a packing that kept these slots, of the `end` that had been filled. It takes over their array. */
export function epochAfter(epoch: Epoch | undefined, kept: Slots, end: number): Epoch {
  for (let slot = 0; slot < kept.length; slot++) kept[slot] = serialAt(epoch, kept[slot]);
  return { kept, next: serialAt(epoch, end) };
}

/** Where the entry that had `slot` in an earlier epoch is now; if it is gone, the nearest before it, or -1. */
export function relocate(earlier: Epoch | undefined, slot: number, { kept }: Epoch): number {
  const serial = serialAt(earlier, slot);
  let low = 0;
  for (let high = kept.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (kept[middle] <= serial) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
