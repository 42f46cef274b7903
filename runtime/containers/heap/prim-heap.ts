import { type Descriptor, describe } from "../../core/descriptor.js";
import { decode, encode } from "../../features/snapshot/format.js";
import { valueKindNamed } from "../../kinds/catalog.js";
import type { float64 } from "../../kinds/names.js";
import type { ArrayInput, Marks } from "../../kinds/types.js";
import { createHeap, fill, heapFromArrays, heapFromJSON } from "./creators.js";
import { composeHeap } from "./descriptor.js";
import { Heap } from "./heap.js";
import { PriorityQueue } from "./priority-queue.js";
import type { PrimHeapOptions } from "./types.js";

/** A priority queue over typed arrays. The lowest priority comes first, and an item can be in it many times. */
export class PrimHeap<T, P = float64> extends PriorityQueue<T, P> {
  /** @internal */
  static override readonly $descriptor: Descriptor = describe(PrimHeap, {
    name: "PrimHeap",
    parameters: [
      { option: "element", role: "value" },
      { option: "priority", role: "ordered", fallback: "float64" },
    ],
    ordered: false,
    rewrites: ["forOf", "collect", "record"],
    links: {},
    compose([element, priority]) {
      const kind = valueKindNamed(element);
      if (kind === undefined) {
        throw new TypeError(`PrimHeap: a ${element} can only be a key; use an IndexedPrimHeap, or reference()`);
      }
      return composeHeap("PrimHeap", kind, priority, (columnOf) => ({
        keyKind: columnOf(kind),
        classes: { Store: Heap },
      }));
    },
  });

  declare readonly __primmap: Marks<"PrimHeap", T, P>;

  constructor(source: PrimHeap<T, P>, options?: PrimHeapOptions<T, P>);
  constructor(entries: Iterable<readonly [NoInfer<T>, NoInfer<P>]> | null | undefined, options?: PrimHeapOptions<T, P>);
  constructor(options?: PrimHeapOptions<T, P>);
  constructor(source?: unknown, options?: unknown) {
    super(source, options);
  }

  /** A heap of each of `items` with the priority at its index, made in linear time. */
  static fromArrays<T, P = float64>(
    items: ArrayInput<NoInfer<T>>,
    priorities: ArrayLike<NoInfer<P>>,
    options?: PrimHeapOptions<T, P>,
  ): PrimHeap<T, P> {
    return heapFromArrays(this, items, priorities, options);
  }

  /** Reads what `toJSON` returned, or its JSON text. */
  static fromJSON<T, P = float64>(json: unknown, options?: PrimHeapOptions<T, P>): PrimHeap<T, P> {
    return heapFromJSON(this, json, options);
  }

  /** Reads what `toBytes` returned. */
  static fromBytes<T, P = float64>(bytes: Uint8Array, options?: PrimHeapOptions<T, P>): PrimHeap<T, P> {
    const heap = createHeap(this, options, "fromBytes");
    const { $shape: shape } = heap;
    const { count, kinds, columns } = decode(shape, [shape.keyKind, shape.valueKind], bytes);
    const read = (column: number, index: number): unknown => kinds[column].read(columns[column], index);
    return fill(heap, count, "fromBytes", (index) => heap.$load(read(0, index), read(1, index), "fromBytes"));
  }

  /** Adds an item. Returns the new size. @hot @writes @keyed */
  push(item: T, priority: P): number {
    item = this.$shape.captureKey(item);
    const place = this.$admit(item, priority, "push");
    const large = this.$large;
    const heap = this.$heapIn(large);
    heap.append(place, item, this.$stored(priority));
    heap.raise(place);
    return (place + 1) | 0;
  }

  /** Removes the item that comes first and returns it, or `undefined` if there is none. @hot @removes @gives key */
  pop(): T | undefined {
    if (this.$size === 0) return undefined;
    const last = (this.$size - 1) | 0;
    this.$resize(last);
    const large = this.$large;
    const heap = this.$heapIn(large);
    const item = heap.itemAt(0);
    heap.replace(0, last);
    if (last > 1) heap.lower(0, last);
    return item as T;
  }

  clone(): PrimHeap<T, P> {
    return this.$clone();
  }

  /** A snapshot of the entries, which `fromBytes` reads in this and every later release. */
  toBytes(): Uint8Array {
    const { keyKind, valueKind } = this.$shape;
    return encode(this.$shape, [keyKind, valueKind], this.$size, ([items, priorities]) => {
      for (let place = 0; place < this.$size; place++) {
        keyKind.write(items, place, this.$itemAt(place));
        valueKind.write(priorities, place, this.$priorityAt(place));
      }
    });
  }

  /** @internal @inline Checks an entry, counts it, and gives the place for it after the last. */
  $admit(item: unknown, priority: unknown, operation: string): number {
    if (!this.$shape.keyKind.accepts(item)) this.$refuseItem(item, operation);
    this.$checkPriority(priority, operation);
    const place = this.$size;
    if (place === this.$capacity) this.$grow(operation);
    this.$resize((place + 1) | 0);
    return place;
  }

  /** @internal */
  $refuseItem(item: unknown, operation: string): never {
    throw this.$shape.keyKind.refusal(`${this.$shape.where(operation)} item`, item);
  }

  /** @internal @hot */
  $load(item: unknown, priority: unknown, operation: string): void {
    item = this.$shape.captureKey(item);
    const place = this.$admit(item, priority, operation);
    const large = this.$large;
    this.$heapIn(large).append(place, item, this.$stored(priority));
  }
}
