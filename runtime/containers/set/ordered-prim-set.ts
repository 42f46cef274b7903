import type { Descriptor } from "../../core/descriptor.js";
import { describeKeyed } from "../../features/keyed/descriptor.js";
import type { OptionalTable } from "../../features/keyed/slots.js";
import { bitsIn } from "../../kinds/bits.js";
import type { KeyInput, Marks } from "../../kinds/types.js";
import type { OrderedTable } from "../../storage/ordered/ordered-table.js";
import { WordIndexedTable } from "../../storage/ordered/word-indexed-table.js";
import { entriesBefore, GROUP_SLOTS, groupWith } from "../../storage/table/hole-counts.js";
import { PrimSet } from "./prim-set.js";
import type { PrimSetFactory, PrimSetHandle, PrimSetOptions, ReadonlyPrimSet, SetLike } from "./types.js";

/** A `PrimSet` whose order and iteration are exactly those of `Set`. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the interface only narrows inherited methods
export class OrderedPrimSet<T> extends PrimSet<T> {
  /** @internal */
  static override readonly $descriptor: Descriptor = describeKeyed(OrderedPrimSet, WordIndexedTable, {
    ...PrimSet.$descriptor,
    name: "OrderedPrimSet",
    ordered: true,
  });

  declare readonly __primmap: Marks<"PrimSet", T> & { readonly subclass: "OrderedPrimSet" };

  /** An immutable set on the memory of a handle from `share`, in constant time. */
  declare static attach: <T>(
    handle: PrimSetHandle<T>,
    options?: PrimSetOptions<T>,
  ) => ReadonlyPrimSet<T> & Pick<OrderedPrimSet<T>, "at" | "indexOf">;

  /** Reads what `toJSON` of either class returned, or its JSON text. */
  declare static fromJSON: <T>(json: unknown, options?: PrimSetOptions<T>) => OrderedPrimSet<T>;

  /** Reads what `toBytes` of either class returned. */
  declare static fromBytes: <T>(bytes: Uint8Array, options?: PrimSetOptions<T>) => OrderedPrimSet<T>;

  /** An immutable, specialized recipe for ordered sets, to hand to generic code. */
  declare static factory: <T>(options?: PrimSetOptions<T>) => PrimSetFactory<T, OrderedPrimSet<T>>;

  /**
   * Adds an element if it is absent, and returns its position in the order of iteration.
   * @hot @spread @keyed @writes @requires updatable
   */
  intern(value: KeyInput<T>): number {
    value = this.$shape.captureKey(value);
    const table = this.$table;
    const slot = this.$findIn(table, value);
    if (slot >= 0) return this.$hasHolesIn(table) ? this.$positionOf(slot) : slot;
    this.$insertIn(table, slot, value, undefined, "intern");
    return this.$count() - 1;
  }

  /**
   * The position of an element in the order of iteration, or -1.
   * @hot @spread @keyed @reads
   */
  indexOf(value: KeyInput<T>): number {
    value = this.$shape.captureKey(value);
    const table = this.$table;
    const slot = this.$findIn(table, value);
    return slot < 0 ? -1 : this.$hasHolesIn(table) ? this.$positionOf(slot) : slot;
  }

  /**
   * The element at a position, which counts from the end if it is negative.
   * @hot @reads
   */
  at(index: number): T | undefined {
    const whole = Math.trunc(index);
    const table = this.$table;
    const size = this.$count();
    if (whole >= size || whole < -size || size === 0) return undefined;
    const position = (whole < 0 ? whole + size : whole) | 0;
    return this.$keyIn(table, this.$hasHolesIn(table) ? this.$slotAt(position) : position) as T;
  }

  /** @internal @inline */
  $hasHolesIn(table: OptionalTable): boolean {
    return table === undefined ? this.$hasHoles() : this.$shape.removes && table.size < (table as OrderedTable).end;
  }

  /** @internal Whether the elements follow one another from the slot `first` on, as after `clear` or in a queue. */
  $isUnbrokenFrom(first: number): boolean {
    return this.$seek(first + this.$count()) < 0;
  }

  /** @internal How many elements come before the group of slots that starts at `first`. A small form is one group. */
  $countBefore(first: number): number {
    return this.$table === undefined ? 0 : entriesBefore(this.$table.used, first);
  }

  /** @internal */
  $positionOf(slot: number): number {
    const rows = this.$currentRows();
    let from = rows.$firstFrom(0);
    if (this.$isUnbrokenFrom(from)) return slot - from;
    from = slot & -GROUP_SLOTS;
    let position = this.$countBefore(from) - bitsIn(rows.$chunkFrom(slot));
    for (; from <= slot; from = (from | 31) + 1) position += bitsIn(rows.$chunkFrom(from));
    return position;
  }

  /** @internal */
  $slotAt(position: number): number {
    const rows = this.$currentRows();
    let from = rows.$firstFrom(0);
    if (this.$isUnbrokenFrom(from)) return from + position;
    from = this.$table === undefined ? 0 : groupWith(this.$table.used, position);
    let left = position - this.$countBefore(from);
    for (; bitsIn(rows.$chunkFrom(from)) <= left; from = (from | 31) + 1) left -= bitsIn(rows.$chunkFrom(from));
    for (from = rows.$firstFrom(from); left > 0; left--) from = rows.$firstFrom(from + 1);
    return from;
  }
}

export interface OrderedPrimSet<T> {
  clone(): OrderedPrimSet<T>;
  union<U extends T>(other: SetLike<U>): OrderedPrimSet<T>;
  union<U>(other: SetLike<U>): Set<T | U>;
  intersection<U extends T>(other: SetLike<U>): OrderedPrimSet<T>;
  intersection<U>(other: SetLike<U>): Set<T & U>;
  difference(other: SetLike<unknown>): OrderedPrimSet<T>;
  symmetricDifference<U extends T>(other: SetLike<U>): OrderedPrimSet<T>;
  symmetricDifference<U>(other: SetLike<U>): Set<T | U>;
}
