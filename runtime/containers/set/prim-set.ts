import { printItems } from "../../core/container.js";
import type { Descriptor } from "../../core/descriptor.js";
import { isOriginal } from "../../core/guards.js";
import { type IteratorOf, KEYS } from "../../core/iteration.js";
import { jsonItems } from "../../core/json.js";
import {
  createAttached,
  createEmpty,
  createFactory,
  createImmutable,
  createUpdatable,
} from "../../features/keyed/creators.js";
import { Cursor } from "../../features/keyed/cursor.js";
import { describeKeyed } from "../../features/keyed/descriptor.js";
import { share } from "../../features/keyed/sharing.js";
import { keyedFromBytes } from "../../features/keyed/snapshot.js";
import { keyView } from "../../features/keyed/view.js";
import type { ArrayOf, JsonOf, KeyInput, Marks } from "../../kinds/types.js";
import { HashTable } from "../../storage/hash/hash-table.js";
import { SetAlgebra } from "./set-algebra.js";
import { setLinks } from "./set-like.js";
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
  static override readonly $descriptor: Descriptor = describeKeyed(PrimSet, HashTable, {
    name: "PrimSet",
    parameters: [{ option: "element", role: "key" }],
    ordered: false,
    rewrites: ["forOf", "forEach", "collect", "tupleKey", "record"],
    links: setLinks,
  });

  declare readonly __primmap: Marks<"PrimSet", T>;

  constructor(source: ReadonlyPrimSet<T>, options?: PrimSetOptions<T>);
  constructor(items: Iterable<NoInfer<KeyInput<T>>> | null | undefined, options?: PrimSetOptions<T>);
  constructor(options?: PrimSetOptions<T>);
  constructor(source?: unknown, options?: unknown) {
    super(source, options);
  }

  /** Reads what `toJSON` returned, or its JSON text. */
  static fromJSON<T>(json: unknown, options?: PrimSetOptions<T>): PrimSet<T> {
    const set = createEmpty(this, options, "fromJSON");
    for (const item of jsonItems(set.$shape.where("fromJSON"), json)) {
      set.$insertOnce(set.$shape.keyKind.fromJSON(item), undefined, "fromJSON");
    }
    return set as PrimSet<T>;
  }

  /** Reads what `toBytes` returned. */
  static fromBytes<T>(bytes: Uint8Array, options?: PrimSetOptions<T>): PrimSet<T> {
    return keyedFromBytes(createEmpty(this, options, "fromBytes"), bytes);
  }

  /** An immutable set on the memory of a handle from `share`, in constant time. */
  static attach<T>(handle: PrimSetHandle<T>, options?: PrimSetOptions<T>): ReadonlyPrimSet<T> {
    return createAttached(this, handle, options);
  }

  /** A set that refuses to remove single elements. */
  static updatable<T>(source: ReadonlyPrimSet<T>, options?: PrimSetOptions<T>): UpdatablePrimSet<T>;
  static updatable<T>(items?: Iterable<NoInfer<KeyInput<T>>> | null, options?: PrimSetOptions<T>): UpdatablePrimSet<T>;
  static updatable<T>(options: PrimSetOptions<T>): UpdatablePrimSet<T>;
  static updatable(source?: unknown, options?: unknown): unknown {
    return createUpdatable(this, source, options);
  }

  /** A set that refuses every change. */
  static immutable<T>(source: ReadonlyPrimSet<T>, options?: PrimSetOptions<T>): ReadonlyPrimSet<T>;
  static immutable<T>(items: Iterable<NoInfer<KeyInput<T>>>, options?: PrimSetOptions<T>): ReadonlyPrimSet<T>;
  static immutable(items: unknown, options?: unknown): unknown {
    return createImmutable(this, items, options);
  }

  /** An immutable, specialized recipe for sets, to hand to generic code. */
  static factory<T>(options?: PrimSetOptions<T>): PrimSetFactory<T> {
    return createFactory(this, options);
  }

  /** @hot @iterates keys */
  [Symbol.iterator](): IteratorOf<T> {
    return this.$iterate(KEYS) as never;
  }

  /** @hot @spread @keyed @writes @returnsThis @requires updatable */
  add(value: KeyInput<T>): this {
    value = this.$shape.captureKey(value);
    const table = this.$table;
    this.$includeIn(table, value, "add");
    return this;
  }

  /** @hot @spread @keyed @writes @requires updatable */
  tryAdd(value: KeyInput<T>): boolean {
    value = this.$shape.captureKey(value);
    const table = this.$table;
    return this.$includeIn(table, value, "tryAdd");
  }

  /** @requires updatable */
  addAll(items: Iterable<KeyInput<T>>): boolean {
    return this.$addAtomically("addAll", (staged) => {
      for (const value of this.$items(items, "addAll")) staged.$include(value, "addAll");
    });
  }

  /** Removes the items. Returns whether any was there. @requires mutable */
  removeAll(items: Iterable<KeyInput<T>>): boolean {
    return keyView(this).removeAll(items);
  }

  /** Removes every element that is not among the items. Returns whether any went. @requires mutable */
  retainAll(items: Iterable<KeyInput<T>>): boolean {
    return keyView(this).retainAll(items);
  }

  cursor(): SetCursor<T> {
    return new Cursor(this);
  }

  toArray(): ArrayOf<T> {
    return this.$column(this.$shape.keyKind, (slot) => this.$keyAt(slot)) as ArrayOf<T>;
  }

  toJSON(): JsonOf<T>[] {
    return Array.from(this.$contents(), (value) => this.$shape.keyKind.toJSON(value) as JsonOf<T>);
  }

  share(): PrimSetHandle<T> {
    return share(this) as never;
  }

  clone(): PrimSet<T> {
    return this.$clone();
  }

  /** @internal @hot */
  $addEach(items: Iterable<unknown>): void {
    for (const value of items) this.add(value as T);
  }

  /** @internal @inline */
  $addsPlainly(): boolean {
    return isOriginal(this.add, this.$shape.adderGuard);
  }

  /** @internal */
  $contents(): Iterable<T> {
    return super.keys();
  }

  /** @internal */
  $print(format: (value: unknown) => string): string {
    return `(${this.size}) {${printItems(this.$contents(), this.size, (key) => this.$printKey(key, format))}}`;
  }
}
