import type { BaseSettings } from "../../core/shape.js";
import type { Column } from "../../kinds/value-kind.js";
import { copyItems } from "../../storage/vector/columns.js";
import { IndexedStore } from "../../storage/vector/indexed-store.js";

/** The bits of the largest typed array that V8 keeps on its heap, where it is quick to make. */
const FIRST_BITS = 512;

/** A ring buffer: the items start at `head`, and wrap around from the end of the column to its start. */
export class Ring extends IndexedStore {
  /** Below the capacity, or zero. */
  declare head: number;

  /** @param {Settings} settings */
  constructor(settings: BaseSettings) {
    super();
    this.settings = settings;
    const capacity = Math.min(Math.floor(FIRST_BITS / this.shape.valueKind.plain.bits), 16);
    this.items = this.shape.valueKind.create(capacity);
    this.length = 0;
    this.capacity = capacity;
    this.head = 0;
  }

  /** @inline */
  get noun(): string {
    return "deque";
  }

  /** @inline Where in the column an index is, which may be as high as the capacity. No sum here leaves the int32s. */
  placeOf(index: number): number {
    const place = (this.head - this.capacity + index) | 0;
    return place < 0 ? (place + this.capacity) | 0 : place;
  }

  /** @hot @inline */
  read(index: number): unknown {
    return this.shape.valueKind.read(this.items, this.placeOf(index));
  }

  /** @hot @inline */
  write(index: number, value: unknown): void {
    this.shape.valueKind.write(this.items, this.placeOf(index), value);
  }

  /** @hot @inline */
  append(value: unknown, operation: string): void {
    this.shape.checkValue(value, operation);
    const index = this.length;
    if (index === this.capacity) this.grow(index + 1, operation);
    this.length = (index + 1) | 0;
    this.write(index, value);
  }

  /** @inline Checks a value and adds it at the front. */
  prepend(value: unknown, operation: string): void {
    this.shape.checkValue(value, operation);
    if (this.length === this.capacity) this.grow(this.length + 1, operation);
    this.head = this.placeOf(this.capacity - 1);
    this.length++;
    this.shape.valueKind.write(this.items, this.head, value);
  }

  /** @inline Reads a place that has just been given up, and lets the collector have what it held. */
  take(place: number): unknown {
    const value = this.shape.valueKind.read(this.items, place);
    this.shape.valueKind.release(this.items, place);
    return value;
  }

  override column(): Column {
    if (this.head === 0) return this.items;
    const column = this.shape.valueKind.create(this.length);
    this.copyTo(column);
    return column;
  }

  override copyTo(column: Column): void {
    const first = Math.min(this.length, this.capacity - this.head);
    copyItems(this.shape.valueKind, this.items, this.head, column, 0, first);
    copyItems(this.shape.valueKind, this.items, 0, column, first, this.length - first);
  }

  override moveTo(items: Column, capacity: number): void {
    super.moveTo(items, capacity);
    this.head = 0;
  }
}
