import type { BaseSettings } from "../../core/shape.js";
import { Store } from "../../core/store.js";
import type { Column, Indexed } from "../../kinds/value-kind.js";
import { columnBytes } from "../../storage/vector/columns.js";
import { copyColumn } from "./columns.js";

/** The places after the last entry that can be read as its siblings. */
const PADDING = 3;

/**
 * The columns of a heap in which each entry has four children, and none has a lower priority than its parent. The shape's
 * key kind holds the items, and its value kind the priorities. The container keeps the size.
 *
 * The `PADDING` has the kind's greatest priority, so the least of four children is found with no branch and no test of
 * the size. A tie goes to the first of them, which is an entry. No number is passed to or from a method that is not
 * inlined, since that would box it.
 */
export class Heap extends Store {
  declare items: Column;
  declare priorities: Indexed<number>;

  /** @param {Settings} settings */
  constructor(settings: BaseSettings, capacity: number) {
    super();
    this.settings = settings;
    this.items = this.shape.keyKind.create(capacity);
    this.priorities = this.shape.valueKind.create(capacity + PADDING) as Indexed<number>;
    this.begin(capacity);
    this.pad();
  }

  /** @inline For a subclass that has more columns. */
  begin(_capacity: number): void {}

  /** @inline The padding of an empty heap. */
  pad(): void {
    for (let place = 0; place < PADDING; place++) this.priorities[place] = this.shape.valueKind.greatest as number;
  }

  /** @inline The item or the key at a place, as the user sees it. */
  itemAt(place: number): unknown {
    return this.shape.keyKind.read(this.items, place);
  }

  /** @inline */
  put(items: Column, place: number, item: unknown): void {
    this.shape.keyKind.write(items, place, item);
  }

  /** @inline Lets go of what an entry that has left held. The place after the last entry is `end`. */
  retire(end: number, _item: unknown): void {
    this.shape.keyKind.release(this.items, end);
  }

  /** @inline Adds an entry after the last, which may leave it out of order. */
  append(place: number, item: unknown, priority: number): void {
    const priorities = this.priorities;
    priorities[(place + PADDING) | 0] = priorities[place];
    priorities[place] = priority;
    this.put(this.items, place, item);
  }

  /** @inline Puts the entry at `last` in the place of another, which may leave it out of order. */
  replace(place: number, last: number): void {
    const { items, priorities } = this;
    const item = this.shape.keyKind.read(items, place);
    priorities[place] = priorities[last];
    priorities[last] = priorities[(last + 1) | 0];
    this.put(items, place, this.shape.keyKind.read(items, last));
    this.retire(last, item);
  }

  /** @hot Moves an entry towards the root, until its parent's priority is no higher. */
  raise(from: number): void {
    const { items, priorities } = this;
    const item = this.shape.keyKind.read(items, from);
    const priority = priorities[from];
    let place = from;
    for (let parent = (place - 1) >> 2; place > 0 && priority < priorities[parent]; parent = (place - 1) >> 2) {
      priorities[place] = priorities[parent];
      this.put(items, place, this.shape.keyKind.read(items, parent));
      place = parent;
    }
    priorities[place] = priority;
    this.put(items, place, item);
  }

  /** @hot Moves an entry away from the root, until no child's priority is lower. */
  lower(from: number, size: number): void {
    const { items, priorities } = this;
    const item = this.shape.keyKind.read(items, from);
    const priority = priorities[from];
    let place = from;
    for (let first = (place << 2) | 1; first < size; first = (place << 2) | 1) {
      const a = priorities[first];
      const b = priorities[(first + 1) | 0];
      const c = priorities[(first + 2) | 0];
      const d = priorities[(first + 3) | 0];
      // All six comparisons run at once. A tournament has three, but waits for a second round of loads.
      const isRight = (+(c < a) & +(c < b)) | (+(d < a) & +(d < b));
      const child = (first + (isRight << 1) + ((+(d < c) & isRight) | (+(b < a) & ~isRight))) | 0;
      if (priorities[child] >= priority) break;
      priorities[place] = priorities[child];
      this.put(items, place, this.shape.keyKind.read(items, child));
      place = child;
    }
    priorities[place] = priority;
    this.put(items, place, item);
  }

  /** @inline Moves an entry whichever way its priority needs. */
  settle(place: number, size: number): void {
    if (place > 0 && this.priorities[place] < this.priorities[(place - 1) >> 2]) this.raise(place);
    else this.lower(place, size);
  }

  /** @hot */
  clear(size: number): void {
    const I = this.shape.keyKind;
    if (I.isReference) for (let place = 0; place < size; place++) I.release(this.items, place);
    this.pad();
  }

  /** @inline Takes the entries of another heap, which may have other sorts of column. It has `count` items. */
  copy(source: Heap, size: number, count = size): void {
    const { keyKind, valueKind } = source.shape;
    copyColumn(keyKind, source.items, this.shape.keyKind, this.items, count);
    copyColumn(valueKind, source.priorities, this.shape.valueKind, this.priorities, size + PADDING);
  }

  countBytes(): number {
    return columnBytes(this.shape.keyKind, this.items) + columnBytes(this.shape.valueKind, this.priorities);
  }
}
