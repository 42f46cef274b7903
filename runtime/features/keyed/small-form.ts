import { Container } from "../../core/container.js";
import { lowestBit } from "../../kinds/bits.js";
import { type Epoch, epochAfter } from "../../storage/table/epoch.js";
import { NO_SLOT } from "../../storage/table/table.js";
import { CHANGE, REMOVAL, versionAfter } from "../../storage/table/version.js";
import {
  createIndex,
  hasMarks,
  lengthFor,
  MOST_SCANNED,
  marksAt,
  SMALL_REACH,
  type SmallIndex,
  shiftIn,
} from "./small-index.js";

/** What an empty container has for entries. It has no room, so nothing is ever written to it. */
export const NO_ENTRIES: unknown[] = [];

/** `$counts` holds the size in its low 16 bits, and above them the slots filled so far. */
const ONE_SLOT = 0x10000;

/** The miss for a key that only a table can hold or refuse. */
export const NOT_SMALL = -2;

/** A longer array is doubled by the engine, which is slow to start and then five times as fast. */
const LONGEST_BY_LOOP = 64;

/**
 * How a map or set holds up to a few hundred entries: in the order of insertion, in one plain array, each key beside
 * its value, with a hole where one was deleted. The collector owns all of it.
 *
 * Each field here costs every container 8 bytes. With one more, an ordered map of four would outweigh a `Map`.
 *
 * A change writes a field before it writes an array, so a container that has been frozen throws while it is whole.
 */
export abstract class SmallForm extends Container {
  /** @internal */
  declare $entries: unknown[];
  /** @internal */
  declare $index: SmallIndex | undefined;
  /** @internal */
  declare $counts: number;
  /** @internal */
  declare $version: number;
  /** @internal Only an ordered container has the field. */
  declare $epoch: Epoch | undefined;

  /** @internal @inline */
  $smallSize(): number {
    return this.$counts & (ONE_SLOT - 1);
  }

  /** @internal @inline */
  $smallEnd(): number {
    return this.$counts >> 16;
  }

  /** @internal @inline */
  $hasHoles(): boolean {
    return this.$shape.removes && this.$smallSize() < this.$smallEnd();
  }

  /** @internal @inline */
  $noteChange(step: number): void {
    if (this.$shape.isWatched) this.$version = versionAfter(this.$version, step);
  }

  /** @internal @inline Where a slot's key is in the entries. */
  $at(slot: number): number {
    const stride = this.$shape.stride;
    return stride === 1 ? slot : slot * stride;
  }

  /** @internal @inline Where a slot's value is. */
  $valueItem(slot: number): number {
    const stride = this.$shape.stride;
    return slot * stride + this.$shape.keyKind.width;
  }

  /** @internal @inline */
  $rows(): number {
    const length = this.$entries.length;
    const stride = this.$shape.stride;
    return stride === 1 ? length : stride === 2 ? length >> 1 : (length / stride) | 0;
  }

  /** @internal @inline */
  $isHole(slot: number): boolean {
    return this.$shape.keyKind.isHole(this.$entries[this.$at(slot)]);
  }

  /** @internal @inline */
  $smallKey(slot: number): unknown {
    return this.$shape.keyKind.keyIn(this.$entries, this.$at(slot));
  }

  /** @internal @inline */
  $smallValue(slot: number): unknown {
    const V = this.$shape.valueKind;
    return V.bits === 0 ? undefined : V.itemsAt(this.$entries, this.$valueItem(slot));
  }

  /** @internal @inline */
  $setSmallValue(slot: number, value: unknown): void {
    const V = this.$shape.valueKind;
    if (V.bits !== 0) V.writeItems(this.$entries, this.$valueItem(slot), V.normalize(value));
  }

  /** @internal @inline Placeholders have the engine lay out every such array alike, so that code sees one layout. */
  $createEntries(length: number): unknown[] {
    const K = this.$shape.keyKind;
    const V = this.$shape.valueKind;
    const entries = new Array(length);
    if (K.width === 1 && K.placeholder() !== 0) entries[0] = K.placeholder();
    if (V.bits !== 0 && V.placeholder() !== 0) entries[K.width] = V.placeholder();
    return entries;
  }

  /** @internal @inline Whether the keys can have an index. */
  $isHashed(): boolean {
    return !this.$shape.keyKind.isReference && !this.$shape.keyKind.isPooled;
  }

  /** @internal @inline */
  $holds(entries: unknown[], slot: number, words: unknown): boolean {
    const K = this.$shape.keyKind;
    return K.isFirst(entries[this.$at(slot)], words) && K.hasRest(entries, this.$at(slot), words);
  }

  /**
   * @internal @hot @pieces .hasShortKeys
   * The key's slot, or a miss: `NOT_SMALL`, `NO_SLOT` after a scan, or else `-3 - cell`, for a free cell within reach.
   */
  $search(key: unknown): number {
    const K = this.$shape.keyKind;
    if (K.isPooled || !K.accepts(key) || K.isLikeHole(key)) return NOT_SMALL;
    if (this.$isHashed() && this.$index !== undefined) return this.$probe(key);
    const words = K.itemsOf(key);
    const entries = this.$entries;
    let slot = this.$smallEnd() - 1;
    while (slot >= 0 && !this.$holds(entries, slot, words)) slot--;
    return slot;
  }

  /** @internal @hot */
  $probe(key: unknown): number {
    const K = this.$shape.keyKind;
    if (!this.$isHashed()) return NO_SLOT;
    const words = K.itemsOf(key);
    const entries = this.$entries;
    const index = this.$index!;
    const shift = shiftIn(index);
    const home = (K.hashItems(words) >>> shift) | 0;
    for (let cell = home; ; cell = (cell + 1) & (-1 >>> shift)) {
      const slot = index[cell] - 1;
      if (slot < 0) return ((cell - home) & (-1 >>> shift)) > SMALL_REACH ? NOT_SMALL : -3 - cell;
      if (this.$holds(entries, slot, words)) return slot;
    }
  }

  /**
   * @internal @hot
   * The first cell that is free or a hole's, for a new key. Taking over the cell of a hole keeps a key that is deleted
   * and added again and again from filling a run.
   */
  $cellAmongHoles(key: unknown): number {
    const K = this.$shape.keyKind;
    const index = this.$index!;
    const shift = shiftIn(index);
    const words = K.itemsOf(key);
    let cell = (K.hashItems(words) >>> shift) | 0;
    while (index[cell] !== 0 && !this.$isHole(index[cell] - 1)) cell = (cell + 1) & (-1 >>> shift);
    return cell;
  }

  /** @internal @inline Adds an entry that `$search` has just missed. There must be a row for it. */
  $append(miss: number, key: unknown, value: unknown): void {
    const K = this.$shape.keyKind;
    const slot = this.$smallEnd();
    this.$noteChange(CHANGE);
    if (this.$isHashed() && miss !== NO_SLOT) {
      this.$index![this.$hasHoles() ? this.$cellAmongHoles(key) : -3 - miss] = slot + 1;
    }
    K.writeItems(this.$entries, this.$at(slot), K.itemsOf(key));
    this.$setSmallValue(slot, value);
    this.$counts += ONE_SLOT + 1;
  }

  /** @internal @inline */
  $blank(slot: number): void {
    this.$entries[this.$at(slot)] = this.$shape.keyKind.hole();
    if (this.$shape.valueKind.isReference) this.$setSmallValue(slot, undefined);
  }

  /** @internal @inline */
  $makeHole(index: SmallIndex | undefined, slot: number): void {
    this.$blank(slot);
    if (this.$isHashed() && hasMarks(index)) index[marksAt(index, slot)] |= 1 << (slot & 15);
  }

  /** @internal @hot */
  $removeSmall(slot: number): void {
    const index = this.$index;
    this.$noteChange(REMOVAL);
    this.$makeHole(index, slot);
    this.$counts--;
  }

  /** @internal @hot */
  $keyOf(slot: number): unknown {
    return this.$smallKey(slot);
  }

  /** @internal @hot */
  $itemOf(slot: number): unknown {
    return this.$shape.valueKind.bits === 0 ? this.$smallKey(slot) : this.$smallValue(slot);
  }

  /** @internal @hot */
  $firstFrom(from: number): number {
    const index = this.$index;
    const end = this.$smallEnd();
    if (!this.$shape.removes) return from < end ? from : NO_SLOT;
    const isMarked = this.$isHashed() && hasMarks(index);
    for (let slot = from; slot < end; slot = isMarked ? (slot | 15) + 1 : slot + 1) {
      const live = isMarked ? (index[marksAt(index, slot)] ^ 0xffff) >> (slot & 15) : this.$isHole(slot) ? 0 : 1;
      if (live !== 0) return slot + lowestBit(live) < end ? slot + lowestBit(live) : NO_SLOT;
    }
    return NO_SLOT;
  }

  /** @internal @hot */
  $chunkFrom(from: number): number {
    const end = this.$smallEnd();
    if (from >= end) return 0;
    const bits = (from >> 5 === end >> 5 ? ~(-1 << end) : -1) & (-1 << from);
    return this.$hasHoles() ? bits & ~this.$holesAround(from) : bits;
  }

  /** @internal @hot A bit for each hole in the chunk of 32 slots that has this one, from there on at least. */
  $holesAround(from: number): number {
    const index = this.$index;
    if (this.$isHashed() && hasMarks(index)) {
      const at = marksAt(index, from & -32);
      return index[at] | (index[at + 1] << 16);
    }
    let holes = 0;
    for (let slot = this.$smallEnd() - 1; slot >= from; slot--) holes |= (this.$isHole(slot) ? 1 : 0) << slot;
    return holes;
  }

  /** @internal @hot The epoch that follows if the holes are closed. */
  $smallEpoch(): Epoch | undefined {
    const end = this.$smallEnd();
    if (!this.$shape.ordered || !this.$hasHoles()) return this.$epoch;
    const live = new Array((end + 31) >> 5);
    for (let chunk = 0; chunk < live.length; chunk++) live[chunk] = this.$chunkFrom(chunk << 5);
    return epochAfter(this.$epoch, live, end);
  }

  /**
   * @internal @hot There must be an entry. A few become holes, and wait for the next packing, which costs all the rows.
   */
  $clearSmall(): void {
    const end = this.$smallEnd();
    const index = this.$index;
    const first = this.$firstFrom(0);
    this.$noteChange(CHANGE);
    for (let slot = first; slot < end; slot++) this.$makeHole(index, slot);
    this.$counts = end * ONE_SLOT;
    if (end * 16 >= this.$rows()) this.$resize(this.$rows());
  }

  /**
   * @internal @hot Closes the holes, and lengthens the entries to so many rows. It is one function, too large for the
   * engine to inline: in parts, it was compiled again for each caller, and a first run took a third longer.
   */
  $resize(rows: number): void {
    const K = this.$shape.keyKind;
    const V = this.$shape.valueKind;
    const stride = this.$shape.stride;
    const size = this.$smallSize();
    const end = this.$smallEnd();
    const old = this.$entries;
    const length = this.$at(rows);
    const cells = lengthFor(rows);
    const wasListed = this.$index !== undefined && this.$index.length === cells;
    const index = !this.$isHashed() || rows <= MOST_SCANNED ? undefined : wasListed ? this.$index : createIndex(cells);
    this.$noteChange(CHANGE);
    if (this.$hasHoles()) {
      if (this.$shape.ordered) this.$epoch = this.$smallEpoch();
      for (let slot = 0, target = 0; target < size; slot++) {
        if (K.isHole(old[this.$at(slot)])) continue;
        old[this.$at(target)] = old[this.$at(slot)];
        for (let item = 1; item < stride; item++) old[this.$at(target) + item] = old[this.$at(slot) + item];
        if (slot !== target && (K.isReference || V.isReference)) this.$blank(slot);
        target++;
      }
      this.$counts = size * (ONE_SLOT + 1);
      if (this.$isHashed() && wasListed) index!.fill(0);
    }
    if (!K.isReference && !V.isReference && length === old.length * 2 && length > LONGEST_BY_LOOP) {
      this.$entries = old.concat(old);
    } else if (length > old.length) {
      const entries = this.$createEntries(length);
      for (let at = this.$at(size) - 1; at >= 0; at--) entries[at] = old[at];
      this.$entries = entries;
    }
    if (!this.$isHashed() || index === undefined || (wasListed && size === end)) return;
    this.$index = index;
    const shift = shiftIn(index);
    const last = (-1 >>> shift) | 0;
    for (let slot = 0; slot < size; slot++) {
      const words = K.itemsAt(old, this.$at(slot));
      let cell = (K.hashItems(words) >>> shift) | 0;
      while (index[cell] !== 0) cell = (cell + 1) & last;
      index[cell] = slot + 1;
    }
  }
}
