import { Container } from "../core/container.js";
import { createSlots, type Epoch, epochAfter } from "../kernel/ordered/epoch.js";
import { NO_SLOT } from "../kernel/table/table.js";
import { CHANGE, REMOVAL, versionAfter } from "../kernel/table/version.js";
import { cellsFor, createIndex, homeCell, MOST_SCANNED, nextCell, type SmallIndex } from "./small-index.js";

/** What an empty container has for entries. It has no room, so nothing is ever written to it. */
export const NO_ENTRIES: unknown[] = [];

/** `$counts` holds the size in its low 16 bits, and above them the slots filled so far. */
const ONE_SLOT = 0x10000;

/** The miss for a key that only a table can hold or refuse. It stands for cell 0 of the index, which no key takes. */
export const NOT_SMALL = -2;

/** A longer array is doubled by the engine, which is slow to start and then five times as fast. */
const LONGEST_BY_LOOP = 64;

/**
 * How a map or set holds up to a few thousand entries: in the order of insertion, in one plain array, each key beside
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

  /** @internal @inline Where a slot's key is in the entries. */
  $at(slot: number): number {
    const stride = this.$shape.stride;
    return stride === 1 ? slot : slot * stride;
  }

  /** @internal @inline Where a slot's value is. */
  $valueItem(slot: number): number {
    const stride = this.$shape.stride;
    return slot * stride + (stride - 1);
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
    return V.bits === 0 ? undefined : V.normalize(this.$entries[this.$valueItem(slot)]);
  }

  /** @internal @inline */
  $setSmallValue(slot: number, value: unknown): void {
    const V = this.$shape.valueKind;
    if (V.bits !== 0) this.$entries[this.$valueItem(slot)] = V.normalize(value);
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
    return !this.$shape.keyKind.isReference;
  }

  /** @internal @inline May say no for a key that is not canonical. */
  $isSmallKeyAt(slot: number, key: unknown): boolean {
    const K = this.$shape.keyKind;
    if (K.width === 1) return slot < this.$smallEnd() && this.$entries[this.$at(slot)] === key && !this.$isHole(slot);
    if (slot >= this.$smallEnd() || !K.accepts(key)) return false;
    const words = K.itemsOf(key);
    return this.$holds(this.$entries, slot, words) && !this.$isHole(slot);
  }

  /** @internal @inline */
  $holds(entries: unknown[], slot: number, words: unknown): boolean {
    const K = this.$shape.keyKind;
    return K.isFirst(entries[this.$at(slot)], words) && K.hasRest(entries, this.$at(slot), words);
  }

  /**
   * @internal @hot @spread key
   * The key's slot, or a miss: `NOT_SMALL`, what `$probe` gives, or after a scan `NO_SLOT`.
   */
  $search(key: unknown): number {
    const K = this.$shape.keyKind;
    if (!K.accepts(key) || K.isLikeHole(key)) return NOT_SMALL;
    if (this.$isHashed() && this.$index !== undefined) return this.$probe(key);
    const words = K.itemsOf(key);
    const entries = this.$entries;
    let slot = this.$smallEnd() - 1;
    while (slot >= 0 && !this.$holds(entries, slot, words)) slot--;
    return slot;
  }

  /**
   * @internal @hot @spread key
   * A miss is `-2 - cell`, for the cell of the index that the key would take.
   */
  $probe(key: unknown): number {
    const K = this.$shape.keyKind;
    if (!this.$isHashed()) return NO_SLOT;
    const words = K.itemsOf(key);
    const index = this.$index!;
    const home = homeCell(index, K.scatterItems(words));
    for (let cell = home, spare = 0; ; cell = nextCell(index, cell)) {
      const slot = index[cell] - 1;
      if (slot < 0) return -2 - (spare === 0 ? cell : spare);
      const stored = this.$entries[this.$at(slot)];
      if (K.isFirst(stored, words) && K.hasRest(this.$entries, this.$at(slot), words)) return slot;
      // Taking over the cell of a hole keeps a key that is deleted and added again and again from filling a run.
      if (K.isHole(stored)) spare = cell;
    }
  }

  /** @internal @inline Adds a key that `$search` has just missed. There must be a row for it. */
  $append(miss: number, key: unknown): number {
    const K = this.$shape.keyKind;
    const slot = this.$smallEnd();
    this.$version = versionAfter(this.$version, CHANGE);
    K.writeItems(this.$entries, this.$at(slot), K.itemsOf(key));
    this.$counts += ONE_SLOT + 1;
    if (this.$isHashed() && miss !== NO_SLOT) this.$index![-2 - miss] = slot + 1;
    return slot;
  }

  /** @internal @inline */
  $makeHole(slot: number): void {
    this.$entries[this.$at(slot)] = this.$shape.keyKind.hole();
    if (this.$shape.valueKind.isReference) this.$setSmallValue(slot, undefined);
  }

  /** @internal @hot */
  $removeSmall(slot: number): void {
    this.$version = versionAfter(this.$version, REMOVAL);
    this.$makeHole(slot);
    this.$counts--;
    const index = this.$index;
    if (this.$isHashed() && index !== undefined && index[0] === slot) index[0] = this.$skipHoles(slot);
  }

  /** @internal @hot The first slot at or after `from` that is not a hole, or the end. */
  $skipHoles(from: number): number {
    const end = this.$smallEnd();
    let slot = from;
    while (slot < end && this.$isHole(slot)) slot++;
    return slot;
  }

  /** @internal @inline No entry comes before this slot. */
  $firstSlot(): number {
    return !this.$isHashed() || this.$index === undefined ? 0 : this.$index[0];
  }

  /**
   * @internal @hot A few entries become holes, and wait for the next packing, which costs as much as there are rows.
   */
  $clearSmall(): void {
    const end = this.$smallEnd();
    this.$version = versionAfter(this.$version, CHANGE);
    for (let slot = this.$firstSlot(); slot < end; slot++) this.$makeHole(slot);
    this.$counts = end * ONE_SLOT;
    if (end * 16 >= this.$rows()) this.$resize(this.$rows());
    else if (this.$index !== undefined) this.$index[0] = end;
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
    const cells = cellsFor(rows);
    const wasListed = this.$index !== undefined && this.$index.length === cells;
    const index = !this.$isHashed() || rows <= MOST_SCANNED ? undefined : wasListed ? this.$index : createIndex(cells);
    this.$version = versionAfter(this.$version, CHANGE);
    if (size < end) {
      const kept = this.$shape.ordered ? createSlots(size) : undefined;
      for (let slot = 0, target = 0; target < size; slot++) {
        if (K.isHole(old[this.$at(slot)])) continue;
        old[this.$at(target)] = old[this.$at(slot)];
        if (stride === 2) old[this.$at(target) + 1] = old[this.$at(slot) + 1];
        if (stride > 2) {
          for (let item = 1; item < stride; item++) old[this.$at(target) + item] = old[this.$at(slot) + item];
        }
        if (slot !== target && (K.isReference || V.isReference)) this.$makeHole(slot);
        if (this.$shape.ordered) kept![target] = slot;
        target++;
      }
      this.$counts = size * (ONE_SLOT + 1);
      if (this.$shape.ordered) this.$epoch = epochAfter(this.$epoch, kept!, end);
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
    for (let slot = 0; slot < size; slot++) {
      const words = K.itemsAt(old, this.$at(slot));
      let cell = homeCell(index, K.scatterItems(words));
      while (index[cell] !== 0) cell = nextCell(index, cell);
      index[cell] = slot + 1;
    }
  }
}
