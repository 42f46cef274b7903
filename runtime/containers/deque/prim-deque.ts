import type { Descriptor } from "../../core/descriptor.js";
import { indexedFromJSON } from "../../features/indexed/creators.js";
import { describeIndexed, itemKind } from "../../features/indexed/descriptor.js";
import { Indexed } from "../../features/indexed/indexed.js";
import { indexedFromBytes } from "../../features/indexed/snapshot.js";
import type { ArrayOf, Kind, Marks } from "../../kinds/types.js";
import { Ring } from "./ring.js";

/** The options of a `PrimDeque`. They are checked at construction. */
export interface PrimDequeOptions<T> {
  /** The kind of the items, in the explicit form. */
  readonly element?: Kind<T> | undefined;
  /** Holds this many items without growing. */
  readonly expectedSize?: number | undefined;
}

/** A queue or a stack over a typed array. Adding or removing an item at either end takes constant time. */
export class PrimDeque<T> extends Indexed<T, PrimDeque<T>, ArrayOf<T>> {
  /** @internal */
  static override readonly $descriptor: Descriptor = describeIndexed(
    PrimDeque,
    Ring,
    { name: "PrimDeque", parameters: [{ option: "element", role: "value" }] },
    (kind) => itemKind("PrimDeque", kind),
  );

  declare readonly __primmap: Marks<"PrimDeque", T>;
  /** @internal */
  declare readonly $store: Ring;

  constructor(source: PrimDeque<T>, options?: PrimDequeOptions<T>);
  constructor(
    items: Iterable<NoInfer<T>> | ([T] extends [boolean | null] ? Uint8Array : never) | null | undefined,
    options?: PrimDequeOptions<T>,
  );
  constructor(options?: PrimDequeOptions<T>);
  constructor(source?: unknown, options?: unknown) {
    super(source, options);
  }

  /** Reads what `toJSON` returned, or its JSON text. */
  static fromJSON<T>(json: unknown, options?: PrimDequeOptions<T>): PrimDeque<T> {
    return indexedFromJSON(this, json, options);
  }

  /** Reads what `toBytes` returned. */
  static fromBytes<T>(bytes: Uint8Array, options?: PrimDequeOptions<T>): PrimDeque<T> {
    return indexedFromBytes(this, bytes, options);
  }

  /** Adds items at the front, in the order given, or none if one is refused. Returns the new length. */
  unshift(...items: T[]): number;
  /** @hot @writes @value 0 */
  unshift(value?: T): number {
    const ring = this.$store;
    // biome-ignore lint/complexity/noArguments: the count folds at a call site, where a rest parameter would be an array
    if (arguments.length !== 1) return this.$unshiftEach(arguments);
    const item = ring.shape.captureValue(value);
    ring.prepend(item, "unshift");
    return ring.length;
  }

  /** Removes the first item and returns it, or `undefined` if there is none. @hot @removes @gives value */
  shift(): T | undefined {
    const ring = this.$store;
    if (ring.length === 0) return undefined;
    const place = ring.head;
    ring.head = place + 1 === ring.capacity ? 0 : (place + 1) | 0;
    ring.length = (ring.length - 1) | 0;
    return ring.take(place) as T;
  }

  /** Removes the last item and returns it, or `undefined` if there is none. @hot @removes @gives value */
  pop(): T | undefined {
    const ring = this.$store;
    if (ring.length === 0) return undefined;
    ring.length = (ring.length - 1) | 0;
    return ring.take(ring.placeOf(ring.length)) as T;
  }

  /** Removes every item and keeps the capacity. @hot @removes */
  clear(): void {
    const ring = this.$store;
    const length = ring.length;
    ring.length = 0;
    if (ring.shape.valueKind.isReference) for (let index = 0; index < length; index++) ring.write(index, undefined);
  }

  /**
   * Calls `callback` on each item from front to back, by index. It visits what is pushed meanwhile.
   * @hot @callsBack @passesThis
   */
  forEach(callback: (value: T, index: number, deque: this) => void, thisArg?: unknown): void {
    const ring = this.$store;
    ring.shape.checkCallback(callback, "forEach");
    for (let index = 0; index < ring.length; index++) callback.call(thisArg, ring.read(index) as T, index, this);
  }

  /** @internal */
  $unshiftEach(items: ArrayLike<unknown>): number {
    items = this.$shape.capturesValues ? this.$captureEach(items) : items;
    const ring = this.$store;
    for (let index = 0; index < items.length; index++) ring.shape.checkValue(items[index], "unshift");
    ring.grow(ring.length + items.length, "unshift");
    for (let index = items.length - 1; index >= 0; index--) ring.prepend(items[index], "unshift");
    return ring.length;
  }
}
