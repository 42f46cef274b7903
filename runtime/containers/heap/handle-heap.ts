import type { Column } from "../../kinds/value-kind.js";
import { columnBytes } from "../../storage/vector/columns.js";
import { copyColumn } from "./columns.js";
import { Heap } from "./heap.js";

/**
 * A heap whose items are handles: numbers that keys keep while they are in it. So moving an entry looks up no key. The
 * handles that are free for use again follow those of the entries. The store `keys` has the kind of the keys' column.
 */
export class HandleHeap extends Heap {
  /** By handle, as `keys` is. */
  declare places: Column;
  declare keys: Column;
  /** How many handles have been given out. */
  declare issued: number;

  /** @inline */
  override begin(capacity: number): void {
    this.places = this.shape.keyKind.create(capacity);
    this.keys = this.shape.stores.keys.valueKind.create(capacity);
    this.issued = 0;
  }

  /** @inline */
  handleAt(place: number): number {
    return this.shape.keyKind.read(this.items, place) as number;
  }

  /** @inline */
  placeOf(handle: number): number {
    return this.shape.keyKind.read(this.places, handle) as number;
  }

  /** @inline The handle for the next key, in a heap of `size` entries. */
  nextHandle(size: number): number {
    return size < this.issued ? this.handleAt(size) : size;
  }

  /** @inline Gives a key the handle from `nextHandle`. */
  issue(handle: number, key: unknown): void {
    if (handle === this.issued) this.issued = (handle + 1) | 0;
    this.shape.stores.keys.valueKind.write(this.keys, handle, key);
  }

  /** @inline */
  override itemAt(place: number): unknown {
    return this.shape.stores.keys.valueKind.read(this.keys, this.handleAt(place));
  }

  /** @inline */
  override put(items: Column, place: number, handle: number): void {
    this.shape.keyKind.write(items, place, handle);
    this.shape.keyKind.write(this.places, handle, place);
  }

  /** @inline */
  override retire(end: number, handle: number): void {
    this.shape.keyKind.write(this.items, end, handle);
    this.shape.stores.keys.valueKind.release(this.keys, handle);
  }

  /** @hot */
  override clear(size: number): void {
    const K = this.shape.stores.keys.valueKind;
    if (K.isReference) for (let place = 0; place < size; place++) K.release(this.keys, this.handleAt(place));
    this.issued = 0;
    this.pad();
  }

  /** Gives the entries the lowest handles, and tells `moved` of each key that gets another. It allocates no column. */
  renumber(size: number, moved: (key: unknown, handle: number) => void): void {
    for (let place = 0, spare = size; place < size; place++) {
      const old = this.handleAt(place);
      if (old < size) continue;
      while (this.handleAt(spare) >= size) spare++;
      const handle = this.handleAt(spare++);
      const key = this.itemAt(place);
      this.issue(handle, key);
      this.put(this.items, place, handle);
      this.shape.stores.keys.valueKind.release(this.keys, old);
      moved(key, handle);
    }
    this.issued = size;
  }

  /** @inline There must be room for all the handles that were issued. */
  override copy(source: HandleHeap, size: number): void {
    const { keyKind, stores } = source.shape;
    const issued = source.issued;
    super.copy(source, size, issued);
    copyColumn(keyKind, source.places, this.shape.keyKind, this.places, issued);
    copyColumn(stores.keys.valueKind, source.keys, this.shape.stores.keys.valueKind, this.keys, issued);
    this.issued = issued;
  }

  override countBytes(): number {
    const { keyKind, stores } = this.shape;
    return super.countBytes() + columnBytes(keyKind, this.places) + columnBytes(stores.keys.valueKind, this.keys);
  }
}
