import { compositionOf, type Descriptor, describe } from "../../core/descriptor.js";
import type { Slots } from "../../features/keyed/slots.js";
import { catalog } from "../../kinds/catalog.js";
import type { float64 } from "../../kinds/names.js";
import { kindNamed, type TupleKind } from "../../kinds/tuple.js";
import type { ArrayInput, KeyInput, Marks } from "../../kinds/types.js";
import { PrimMap } from "../map/prim-map.js";
import { TupleColumn } from "./columns.js";
import { createHeap, heapFromArrays, heapFromJSON } from "./creators.js";
import { type ColumnOf, composeHeap } from "./descriptor.js";
import { HandleHeap } from "./handle-heap.js";
import { indexedHeapFromBytes, indexedHeapToBytes } from "./indexed-snapshot.js";
import { PriorityQueue } from "./priority-queue.js";
import type { PrimHeapOptions } from "./types.js";

/**
 * An index whose small form has so many holes moves to a table, where removing a key leaves none to close. By then the
 * heap has been used enough to pay for one.
 */
const MOST_HOLES = 64;

/** A priority queue in which each key is once, and its priority can be read and changed. The lowest comes first. */
export class IndexedPrimHeap<K, P = float64> extends PriorityQueue<K, P> {
  /** @internal */
  static override readonly $descriptor: Descriptor = describe(IndexedPrimHeap, {
    name: "IndexedPrimHeap",
    parameters: [
      { option: "element", role: "key" },
      { option: "priority", role: "ordered", fallback: "float64" },
    ],
    ordered: false,
    rewrites: ["forOf", "collect", "tupleKey", "record"],
    links: {},
    compose([key, priority]) {
      const kind = kindNamed(key)!;
      // A key of any length is kept by reference, beside its copy in the index.
      const fixed = kind.parts
        ? new TupleColumn(kind as TupleKind)
        : kind.isPooled
          ? catalog.get("reference")
          : undefined;
      const storeOf = (columnOf: ColumnOf) => ({
        keyKind: columnOf(catalog.get("int32")!),
        classes: { Store: HandleHeap },
        stores: { keys: { valueKind: fixed ?? columnOf(kind), classes: {} } },
      });
      return composeHeap("IndexedPrimHeap", kind, priority, storeOf, {
        index: compositionOf(PrimMap.$descriptor, [key, "int32"]),
      });
    },
  });

  declare readonly __primmap: Marks<"IndexedPrimHeap", K, P>;
  /** @internal The handle of each key. */
  declare $index: Slots;

  constructor(source: IndexedPrimHeap<K, P>, options?: PrimHeapOptions<K, P>);
  constructor(
    entries: Iterable<readonly [NoInfer<KeyInput<K>>, NoInfer<P>]> | null | undefined,
    options?: PrimHeapOptions<K, P>,
  );
  constructor(options?: PrimHeapOptions<K, P>);
  /** @property {index.Container} $index */
  constructor(source?: unknown, options?: unknown) {
    super(source, options);
  }

  /** A heap of each of `keys` with the priority at its index, made in linear time. Where a key repeats, the last wins. */
  static fromArrays<K, P = float64>(
    keys: ArrayInput<NoInfer<K>>,
    priorities: ArrayLike<NoInfer<P>>,
    options?: PrimHeapOptions<K, P>,
  ): IndexedPrimHeap<K, P> {
    return heapFromArrays(this, keys, priorities, options);
  }

  /** Reads what `toJSON` returned, or its JSON text. */
  static fromJSON<K, P = float64>(json: unknown, options?: PrimHeapOptions<K, P>): IndexedPrimHeap<K, P> {
    return heapFromJSON(this, json, options);
  }

  /** Reads what `toBytes` returned. */
  static fromBytes<K, P = float64>(bytes: Uint8Array, options?: PrimHeapOptions<K, P>): IndexedPrimHeap<K, P> {
    return indexedHeapFromBytes(createHeap(this, options, "fromBytes"), bytes);
  }

  /** @hot @spread @keyed @reads */
  has(key: KeyInput<K>): boolean {
    key = this.$shape.captureKey(key);
    return this.$index.$find(key) >= 0;
  }

  /** A key's priority, or `undefined` if it is absent. @hot @spread @keyed @reads */
  get(key: KeyInput<K>): P | undefined {
    key = this.$shape.captureKey(key);
    const slot = this.$index.$find(key);
    if (slot < 0) return undefined;
    const handle = this.$index.$valueAt(slot) as number;
    const large = this.$large as HandleHeap | undefined;
    const heap = this.$heapIn(large) as HandleHeap;
    return this.$mirrored(heap.priorities[heap.placeOf(handle)]) as P;
  }

  /** Adds a key, or moves it to another priority. @hot @spread @keyed @writes @returnsThis */
  set(key: KeyInput<K>, priority: P): this {
    key = this.$shape.captureKey(key);
    this.$checkPriority(priority, "set");
    const place = this.$placeFor(key, "set");
    const large = this.$large;
    const heap = this.$heapIn(large);
    heap.priorities[place] = this.$stored(priority);
    heap.settle(place, this.$size);
    return this;
  }

  /** Removes a key. Returns whether it was there. @hot @spread @keyed @removes */
  delete(key: KeyInput<K>): boolean {
    key = this.$shape.captureKey(key);
    const slot = this.$index.$find(key);
    if (slot < 0) return false;
    const handle = this.$index.$valueAt(slot) as number;
    const last = (this.$size - 1) | 0;
    this.$resize(last);
    this.$index.$removeAt(slot);
    const large = this.$large;
    const heap = this.$heapIn(large) as HandleHeap;
    const place = heap.placeOf(handle);
    heap.replace(place, last);
    if (place < last) heap.settle(place, last);
    return true;
  }

  /** Removes the key that comes first and returns it, or `undefined` if there is none. @hot @removes @gives key */
  pop(): K | undefined {
    if (this.$size === 0) return undefined;
    const last = (this.$size - 1) | 0;
    this.$resize(last);
    const large = this.$large;
    const heap = this.$heapIn(large);
    const key = heap.itemAt(0);
    heap.replace(0, last);
    if (last > 1) heap.lower(0, last);
    // By now the key has come from memory.
    this.$index.$removeAt(this.$index.$find(key));
    return key as K;
  }

  clone(): IndexedPrimHeap<K, P> {
    return this.$clone();
  }

  /** A snapshot of the entries, which `fromBytes` reads in this and every later release. */
  toBytes(): Uint8Array {
    return indexedHeapToBytes(this);
  }

  /** @internal @hot How many parts a key has, if it is a tuple. The heap then keeps no array that it is given. */
  get $keyParts(): number {
    return this.$shape.keyParts;
  }

  /** @internal @inline */
  override $begin(): void {
    this.$index = this.$shape.stores.index.createContainer() as Slots;
  }

  /** @internal @inline */
  override $forgetAll(): void {
    (this.$index as PrimMap<K, number>).clear();
  }

  /** @internal @hot The place of a key whose priority is about to be set. A new key is put after the last. */
  $placeFor(given: unknown, operation: string): number {
    const K = this.$shape.keyKind;
    const key = K.isPooled ? K.detach(given) : given;
    const size = this.$size;
    if (this.$shape.removes && this.$index.$smallEnd() - size >= MOST_HOLES) this.$leaveSmallIndex(operation);
    const found = this.$index.$find(key);
    if (found < 0 && size === this.$capacity) this.$grow(operation);
    const large = this.$large;
    const heap = this.$heapIn(large) as HandleHeap;
    if (found >= 0) {
      this.$resize(size);
      return heap.placeOf(this.$index.$valueAt(found) as number);
    }
    const handle = heap.nextHandle(size);
    this.$index.$write(found, key, handle, operation);
    this.$resize((size + 1) | 0);
    heap.issue(handle, K.parts === undefined ? K.canonical(key) : key);
    heap.append(size, handle, this.$shape.valueKind.zero as number);
    return size;
  }

  /** @internal */
  $leaveSmallIndex(operation: string): void {
    const index = this.$index;
    index.$migrateTo(index.$createTable(index.$rows(), operation, index));
  }

  /** @internal @hot */
  $load(key: unknown, priority: unknown, operation: string): void {
    key = this.$shape.captureKey(key);
    this.$checkPriority(priority, operation);
    const place = this.$placeFor(key, operation);
    const large = this.$large;
    this.$heapIn(large).priorities[place] = this.$stored(priority);
  }

  /** @internal */
  override $reserve(count: number, operation: string): void {
    super.$reserve(count, operation);
    if (count > this.$index.$capacity()) this.$index.$reserve(count, operation);
  }

  /** @internal */
  override $shrink(): void {
    const index = this.$index;
    const moved = (key: unknown, handle: number): void => index.$write(index.$find(key), key, handle, "shrink");
    (this.$large as HandleHeap | undefined)?.renumber(this.$size, moved);
    super.$shrink();
    index.$shrink();
  }

  /** @internal */
  override $countBytes(): number {
    return super.$countBytes() + this.$index.$byteLength();
  }
}
