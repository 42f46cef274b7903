import { printItems } from "../core/container.js";
import { jsonItems } from "../core/json.js";
import type { ContainerClass, Family } from "../core/shape.js";
import type { IteratorOf } from "../core/steps.js";
import { insertOnce, planTable } from "../kernel/tables.js";
import { createAttached, createEmpty, createFactory, createImmutable, createUpdatable } from "../keyed/build.js";
import { Cursor } from "../keyed/cursor.js";
import { keyView } from "../keyed/view.js";
import { catalog, none } from "../kinds/catalog.js";
import type { ArrayOf, JsonOf, Marks } from "../kinds/types.js";
import { shareTable } from "../snapshot/sharing.js";
import { tableFromBytes } from "../snapshot/table.js";
import { include, SetAlgebra } from "./set-algebra.js";
import type {
  PrimSetFactory,
  PrimSetHandle,
  PrimSetOptions,
  ReadonlyPrimSet,
  SetCursor,
  UpdatablePrimSet,
} from "./types.js";

/** A hash set over a typed array, with the behaviour of `Set` except for order and for changes during iteration. */
export class PrimSet<T> extends SetAlgebra<T> implements UpdatablePrimSet<T> {
  /** @internal */
  static override readonly $family: Family = {
    name: "PrimSet",
    Container: PrimSet as unknown as ContainerClass,
    roles: ["element"],
    plan: ([element]) => planTable(catalog.get(element)!, none),
  };

  declare readonly __primmap: Marks<"PrimSet", T>;

  constructor(source: ReadonlyPrimSet<T>, options?: PrimSetOptions<T>);
  constructor(items: Iterable<NoInfer<T>> | null | undefined, options?: PrimSetOptions<T>);
  constructor(options?: PrimSetOptions<T>);
  constructor(source?: unknown, options?: unknown) {
    super(source, options);
  }

  /** Reads what `toJSON` returned, or its JSON text. */
  static fromJSON<T>(json: unknown, options?: PrimSetOptions<T>): PrimSet<T> {
    const set = createEmpty(this, options, "fromJSON");
    const table = set.$store;
    for (const item of jsonItems(table.where("fromJSON"), json)) {
      insertOnce(table, table.keyKind.fromJSON(item), undefined, "fromJSON");
    }
    return set as PrimSet<T>;
  }

  /** Reads what `toBytes` returned. */
  static fromBytes<T>(bytes: Uint8Array, options?: PrimSetOptions<T>): PrimSet<T> {
    const set = createEmpty(this, options, "fromBytes");
    tableFromBytes(set.$store, bytes);
    return set as PrimSet<T>;
  }

  /** An immutable set on the memory of a handle from `share`, in constant time. */
  static attach<T>(handle: PrimSetHandle<T>, options?: PrimSetOptions<T>): ReadonlyPrimSet<T> {
    return createAttached(this, handle, options);
  }

  /** A set that refuses to remove single elements. */
  static updatable<T>(source: ReadonlyPrimSet<T>, options?: PrimSetOptions<T>): UpdatablePrimSet<T>;
  static updatable<T>(items?: Iterable<NoInfer<T>> | null, options?: PrimSetOptions<T>): UpdatablePrimSet<T>;
  static updatable<T>(options: PrimSetOptions<T>): UpdatablePrimSet<T>;
  static updatable(source?: unknown, options?: unknown): unknown {
    return createUpdatable(this, source, options);
  }

  /** A set that refuses every change. */
  static immutable<T>(source: ReadonlyPrimSet<T>, options?: PrimSetOptions<T>): ReadonlyPrimSet<T>;
  static immutable<T>(items: Iterable<NoInfer<T>>, options?: PrimSetOptions<T>): ReadonlyPrimSet<T>;
  static immutable(items: unknown, options?: unknown): unknown {
    return createImmutable(this, items, options);
  }

  /** An immutable, specialized recipe for sets, to hand to generic code. */
  static factory<T>(options?: PrimSetOptions<T>): PrimSetFactory<T> {
    return createFactory(this, options);
  }

  [Symbol.iterator](): IteratorOf<T> {
    return super.keys();
  }

  /** @hot */
  add(value: T): this {
    include(this.$store, value, "add");
    return this;
  }

  /** @hot */
  tryAdd(value: T): boolean {
    return include(this.$store, value, "tryAdd");
  }

  addAll(items: Iterable<T>): boolean {
    return this.$addAtomically("addAll", (table) => {
      for (const value of this.$items(items, "addAll")) include(table, value, "addAll");
    });
  }

  /** Removes the items. Returns whether any was there. */
  removeAll(items: Iterable<T>): boolean {
    return keyView(this).removeAll(items);
  }

  /** Removes every element that is not among the items. Returns whether any went. */
  retainAll(items: Iterable<T>): boolean {
    return keyView(this).retainAll(items);
  }

  cursor(): SetCursor<T> {
    return new Cursor(this);
  }

  toArray(): ArrayOf<T> {
    const table = this.$store;
    return this.$column(table.keyKind, (slot) => table.keyAt(slot)) as ArrayOf<T>;
  }

  toJSON(): JsonOf<T>[] {
    return Array.from(super.keys(), (value) => this.$store.keyKind.toJSON(value) as JsonOf<T>);
  }

  share(): PrimSetHandle<T> {
    return shareTable(this.$store) as never;
  }

  clone(): PrimSet<T> {
    return this.$clone();
  }

  /** @internal */
  $fill(items: Iterable<unknown>): void {
    for (const value of items) this.add(value as T);
  }

  /** @internal */
  $print(format: (value: unknown) => string): string {
    return `(${this.size}) {${printItems(super.keys(), this.size, format)}}`;
  }
}
