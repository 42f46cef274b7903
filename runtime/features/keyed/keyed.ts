import type { ContainerClass } from "../../core/descriptor.js";
import { type Equivalence, equalityOfKeys, hashOf, mix, same } from "../../core/equality.js";
import { checkCount, isOptions } from "../../core/errors.js";
import { isOriginal } from "../../core/guards.js";
import { ENTRIES, type IteratorOf, KEYS, VALUES, type Yields } from "../../core/iteration.js";
import { hasBit, setBit, withoutLowestBit } from "../../kinds/bits.js";
import { show } from "../../kinds/show.js";
import type { Fields } from "../../kinds/tuple.js";
import type { KeyInput } from "../../kinds/types.js";
import type { ValueKind } from "../../kinds/value-kind.js";
import type { PooledTable } from "../../storage/ordered/pooled-table.js";
import { Settings, settingsOf } from "../../storage/table/settings.js";
import { NO_SLOT } from "../../storage/table/table.js";
import { type Access, MUTABLE, permit } from "./access.js";
import type { EntryIterator } from "./iteration.js";
import type { KeyedLoop } from "./loop.js";
import { Slots } from "./slots.js";
import { NO_ENTRIES } from "./small-form.js";
import { MOST_SCANNED } from "./small-index.js";
import { keyedToBytes } from "./snapshot.js";
import type { ReadonlyKeyed, UpdatableKeyed } from "./types.js";

/** What the token methods return for no entry. */
export const NO_TOKEN = -1;

/** What maps and sets have in common. A set is a map with no values, whose keys stand in for them. */
export abstract class Keyed<K, V = K> extends Slots implements ReadonlyKeyed<K>, UpdatableKeyed {
  constructor(source?: unknown, options?: unknown) {
    super();
    this.$entries = NO_ENTRIES;
    this.$index = undefined;
    this.$table = undefined;
    this.$counts = 0;
    this.$version = 0;
    if (this.$descriptor.ordered) this.$epoch = undefined;
    if (options !== undefined || this.$settings === undefined || isOptions(source)) {
      this.$configure(new.target as unknown as ContainerClass, source, options);
    } else if (source !== undefined && source !== null) {
      this.$fill(source, "constructor");
    }
  }

  /** @internal The rest of a construction with options. The library's own creators pass settings in their place. */
  $configure(target: ContainerClass, source: unknown, options: unknown): void {
    const optionsFirst = options === undefined && isOptions(source);
    const given = optionsFirst ? source : options;
    const isOwn = given instanceof Settings;
    const settings = isOwn ? given : settingsOf(this.$shapeFor(target, given), given);
    if (this.$settings !== settings) this.$settings = settings;
    if (isOwn) return;
    this.$expect("constructor");
    if (!optionsFirst && source !== undefined && source !== null) this.$fill(source, "constructor");
  }

  /** @internal Makes room for the `expectedSize`. */
  $expect(operation: string): void {
    const { expectedSize } = this.$settings;
    if (expectedSize > 0) this.$reserve(expectedSize, operation);
  }

  /** @internal Adds a constructor's items through `set` or `add`, as the built-in collections do. */
  abstract $addEach(items: Iterable<unknown>): void;

  /** @internal Whether `$addEach` would call the library's own method. */
  abstract $addsPlainly(): boolean;

  /** @internal @hot */
  override $fill(source: unknown, operation: string): void {
    const items = this.$items(source, operation) as Iterable<unknown> & Partial<Slots>;
    const isAlike = this.$shape.takesOptions ? items.$settings === this.$settings : items instanceof Keyed;
    const iterate = isAlike ? items[Symbol.iterator] : undefined;
    // Room that `expectedSize` asked for is kept.
    if (isOriginal(iterate, this.$shape.iteratorGuard) && this.$addsPlainly() && this.$capacity() === 0) {
      this.$copy(items as Slots);
    } else {
      this.$addFrom(items);
    }
  }

  /** @internal @inline */
  $addFrom(items: Iterable<unknown>): void {
    if (Array.isArray(items)) {
      // Many of its items may be the same, so this goes only as far as is cheap to waste.
      const rows = Math.min(items.length, MOST_SCANNED, this.$settings.smallLimit);
      if (rows > this.$capacity()) this.$resize(rows);
    }
    this.$addEach(items);
  }

  /**
   * @internal @exposed How it tells keys apart, for the set algebra of another container: by a `custom` equivalence,
   * once `rounded`, as arrays of the kind that is named, or else exactly, with `fractions` or with `integers` alone.
   */
  get $equality(): string {
    return this.$settings.keyEquivalence === undefined ? equalityOfKeys(this.$shape.keyKind) : "custom";
  }

  /** @internal */
  get $access(): Access {
    return MUTABLE;
  }

  /** @internal Runs in place of a method that the container has no access to. */
  $refuseAccess(operation: string): void {
    permit(this, operation, MUTABLE);
  }

  /** @internal @inline Compares by the `valueEquivalence`, or else as the kind does. */
  $isSameValue(a: unknown, b: unknown): boolean {
    const own = this.$settings.valueEquivalence;
    return own === undefined ? same(a, b, this.$shape.valueKind.equivalence) : same(a, b, own);
  }

  /** @internal @inline */
  $hashOfValue(value: unknown): number {
    const own = this.$settings.valueEquivalence;
    return own === undefined ? hashOf(value, this.$shape.valueKind.equivalence) : hashOf(value, own);
  }

  /** @hot @reads */
  get size(): number {
    return this.$count();
  }

  /** @reads */
  get isEmpty(): boolean {
    return this.$count() === 0;
  }

  get capacity(): number {
    return this.$capacity();
  }

  get byteLength(): number {
    return this.$byteLength();
  }

  get keyEquivalence(): Equivalence<NonNullable<K>> | undefined {
    return this.$settings.keyEquivalence;
  }

  /** @hot @spread @keyed @reads */
  has(key: KeyInput<K>): boolean {
    key = this.$shape.captureKey(key);
    return this.$findIn(this.$table, key) >= 0;
  }

  /** @hot @spread @keyed @removes @requires mutable */
  delete(key: KeyInput<K>): boolean {
    key = this.$shape.captureKey(key);
    const table = this.$table;
    const slot = this.$findIn(table, key);
    if (slot >= 0) this.$removeIn(table, slot);
    return slot >= 0;
  }

  /** @hot @callsBack @passesThis */
  forEach(callback: (value: V, key: K, container: this) => void, thisArg?: unknown): void {
    this.$shape.checkCallback(callback, "forEach");
    // V8 learns the target of a plain call, but not of `call`, and an iteration then takes half the time.
    const visit = thisArg === undefined ? callback : callback.bind(thisArg);
    for (const chunk = this.$loop(); !chunk.next().done; ) {
      for (let place = chunk.first; place !== 0; place = chunk.after(place)) {
        visit(chunk.item(place) as V, chunk.key(place) as K, this);
      }
    }
  }

  /** Calls `test` on entries until it returns false. Returns whether it reached the end. */
  forEachWhile(test: (value: V, key: K) => boolean): boolean {
    this.$shape.checkCallback(test, "forEachWhile");
    for (const iterator = this.$iterate(KEYS); iterator.advance(); ) {
      if (!test(this.$valueAt(iterator.slot) as V, this.$keyAt(iterator.slot) as K)) return false;
    }
    return true;
  }

  /** Removes the entries that pass `test`, which sees each entry once. Returns whether any went. @requires mutable */
  removeIf(test: (value: V, key: K) => boolean): boolean {
    this.$shape.checkCallback(test, "removeIf");
    return this.$removeWhere("removeIf", (slot) => test(this.$valueAt(slot) as V, this.$keyAt(slot) as K));
  }

  /** @hot @iterates keys */
  keys(): IteratorOf<K> {
    return this.$iterate(KEYS) as never;
  }

  /** @hot @iterates values */
  values(): IteratorOf<V> {
    return this.$iterate(VALUES) as never;
  }

  /** @hot @iterates entries */
  entries(): IteratorOf<[K, V]> {
    return this.$iterate(ENTRIES) as never;
  }

  /** @hot @removes @requires updatable */
  clear(): void {
    if (this.$count() === 0) return;
    if (this.$table === undefined) this.$clearSmall();
    else this.$table.clear();
  }

  /** @reserves @requires updatable */
  ensureCapacity(count: number): boolean {
    if (checkCount(`${this.$shape.where("ensureCapacity")} the count`, count) <= this.$capacity()) return false;
    this.$reserve(count, "ensureCapacity");
    return true;
  }

  /** @requires updatable */
  shrink(): boolean {
    const before = this.$byteLength();
    this.$shrink();
    return this.$byteLength() < before;
  }

  hashCode(): number {
    const { keyEquivalence } = this.$settings;
    const K = this.$shape.keyKind;
    const hasValues = this.$shape.valueKind.bits > 0;
    let sum = 0;
    for (const iterator = this.$iterate(KEYS); iterator.advance(); ) {
      const stored = this.$keyAt(iterator.slot);
      const key = mix(hashOf(K.isArray || K.isRecord ? String(Object.values(stored!)) : stored, keyEquivalence) + 1);
      sum = (sum + mix(key + (hasValues ? this.$hashOfValue(this.$valueAt(iterator.slot)) : 0))) | 0;
    }
    return sum;
  }

  firstToken(): number {
    return this.$seek(0);
  }

  nextToken(token: number): number {
    return this.$seek(this.$slot(token, "nextToken") + 1);
  }

  /** @keyed */
  tokenOf(key: KeyInput<K>): number {
    key = this.$shape.captureKey(key);
    return Math.max(this.$find(key), NO_TOKEN);
  }

  /** The value of a token's entry. */
  valueAt(token: number): V {
    return this.$valueAt(this.$slot(token, "valueAt")) as V;
  }

  toBytes(): Uint8Array {
    return keyedToBytes(this);
  }

  /** @internal @hot How many parts a key has, if it is a tuple. The container then keeps no array that it is given. */
  get $keyParts(): number {
    return this.$shape.keyParts;
  }

  /** @internal @hot @inline */
  $iterate(yields: Yields): EntryIterator {
    return new (this.$shape.classes.Iterator as typeof EntryIterator)(this, yields);
  }

  /** @internal @hot @callsBack @returns {Loop} */
  $loop(): KeyedLoop {
    return new (this.$shape.classes.Loop as typeof KeyedLoop)(this);
  }

  // For rewritten spreads. Each has a loop and an array of its own, so that the engine learns one layout for each.

  /** @internal @hot */
  $keyArray(): unknown[] {
    const size = this.$count();
    const isDense = this.$table === undefined && size === this.$smallEnd();
    if (this.$shape.stride === 1 && isDense) return this.$entries.slice(0, size);
    const array = new Array(size);
    if (isDense) for (let slot = 0; slot < size; slot++) array[slot] = this.$smallKey(slot);
    for (let index = 0, chunk = this.$loop(); !isDense && !chunk.next().done; ) {
      for (let place = chunk.first; place !== 0; place = withoutLowestBit(place)) array[index++] = chunk.key(place);
    }
    return array;
  }

  /** @internal @hot */
  $valueArray(): unknown[] {
    if (this.$shape.valueKind.bits === 0) return this.$keyArray();
    const size = this.$count();
    const isDense = this.$table === undefined && size === this.$smallEnd();
    const array = new Array(size);
    if (isDense) for (let slot = 0; slot < size; slot++) array[slot] = this.$smallValue(slot);
    for (let index = 0, chunk = this.$loop(); !isDense && !chunk.next().done; ) {
      for (let place = chunk.first; place !== 0; place = withoutLowestBit(place)) array[index++] = chunk.item(place);
    }
    return array;
  }

  /** @internal @hot */
  $entryArray(): unknown[] {
    const array = new Array(this.$count());
    for (let index = 0, chunk = this.$loop(); !chunk.next().done; ) {
      for (let place = chunk.first; place !== 0; place = withoutLowestBit(place))
        array[index++] = [chunk.key(place), chunk.item(place)];
    }
    return array;
  }

  /** @internal */
  $slot(token: number, operation: string): number {
    if (typeof token === "number" && (token & 0x7fffffff) === token && this.$seek(token) === token) return token;
    throw new RangeError(`${this.$shape.where(operation)} token ${show(token)} points at no entry`);
  }

  /** @internal */
  $removeWhere(operation: string, test: (slot: number) => boolean): boolean {
    permit(this, operation, MUTABLE);
    let removed = false;
    for (const iterator = this.$iterate(KEYS); iterator.advance(); ) {
      const before = this.$count();
      const slot = test(iterator.slot) ? iterator.current() : NO_SLOT;
      if (slot !== NO_SLOT) this.$removeAt(slot);
      removed ||= slot !== NO_SLOT || this.$count() < before;
    }
    return removed;
  }

  /** @internal @hot @returns {Container} */
  $clone(): this {
    const copy = this.$spawn();
    copy.$copy(this);
    return copy;
  }

  /**
   * @internal Adds all that `gather` writes to a container, or nothing if it throws. Returns whether any key was new.
   */
  $addAtomically(operation: string, gather: (staged: this) => void): boolean {
    const staged = this.$spawn();
    gather(staged);
    const absent = staged.$createMarks();
    const before = this.$count();
    let count = before;
    const pooled = this.$shape.keyKind.isPooled ? (staged.$table as PooledTable | undefined) : undefined;
    const keyAt = (slot: number): unknown => (pooled === undefined ? staged.$keyAt(slot) : pooled.keyToCopy(slot));
    const each = (visit: (key: unknown, slot: number) => void): void => {
      for (const iterator = staged.$iterate(KEYS); iterator.advance(); ) visit(keyAt(iterator.slot), iterator.slot);
    };
    const hasValues = this.$shape.valueKind.bits > 0;
    const write = (key: unknown, slot: number): void =>
      this.$write(this.$find(key), key, hasValues ? staged.$valueAt(slot) : key, operation);
    each((key, slot) => {
      if (this.$find(key) >= 0) return;
      setBit(absent, slot);
      count++;
    });
    this.$growFor(count, operation);
    // New keys go first, since only they can fail, as when a table finds no memory to change its seed in.
    try {
      each((key, slot) => hasBit(absent, slot) && write(key, slot));
    } catch (error) {
      each((key, slot) => hasBit(absent, slot) && this.$count() > before && this.$removeAt(this.$find(key)));
      throw error;
    }
    if (hasValues) each((key, slot) => hasBit(absent, slot) || write(key, slot));
    return count > before;
  }

  /**
   * @internal Whether each entry passes `test`, which asks another container. That may be this one, or stand on it, and
   * move the entry to the end each time, so this stops once it has seen as many as there were.
   */
  $matchesAll(test: (value: V, key: K) => boolean): boolean {
    const iterator = this.$iterate(KEYS);
    for (let left = this.$count(); left > 0 && iterator.advance(); left--) {
      if (!test(this.$valueAt(iterator.slot) as V, this.$keyAt(iterator.slot) as K)) return false;
    }
    return true;
  }

  /** @internal Adds an entry of stored data, where a repeated key means that the data is damaged. */
  $insertOnce(key: unknown, value: unknown, operation: string): void {
    const found = this.$find(key);
    if (found >= 0) throw new RangeError(`${this.$shape.where(operation)} duplicate key ${this.$printKey(key, show)}`);
    this.$write(found, key, value, operation);
  }

  /** @internal @inline A copy of the keys or the values, in iteration order. */
  $column(kind: ValueKind, read: (slot: number) => unknown): unknown {
    return columnOf(this, kind, read);
  }
}

function columnOf(owner: Keyed<unknown>, kind: ValueKind, read: (slot: number) => unknown): unknown {
  if (kind.parts !== undefined) {
    const columns: Record<string, unknown> = kind.isArray ? ([] as never) : {};
    for (let at = 0; at < kind.parts.length; at++) {
      const name = kind.names[at];
      columns[name] = columnOf(owner, kind.parts[at], (slot) => (read(slot) as Fields)[name]);
    }
    return columns;
  }
  const array = new kind.ArrayType(owner.$count());
  let index = 0;
  for (const iterator = owner.$iterate(KEYS); iterator.advance(); ) array[index++] = read(iterator.slot);
  return array;
}
