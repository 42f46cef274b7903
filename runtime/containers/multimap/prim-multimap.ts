import { printItems } from "../../core/container.js";
import {
  type ContainerClass,
  checkOptions,
  compositionOf,
  type Descriptor,
  describe,
  shapeOf,
} from "../../core/descriptor.js";
import { checkCount, isOptions } from "../../core/errors.js";
import { type IteratorOf, KEYS } from "../../core/iteration.js";
import { Shape } from "../../core/shape.js";
import type { Keyed } from "../../features/keyed/keyed.js";
import { valueKindNamed } from "../../kinds/catalog.js";
import type { ArrayInput, JsonOf, KeyInput, Kind, Marks } from "../../kinds/types.js";
import { NO_SLOT } from "../../storage/table/table.js";
import { OrderedPrimSet } from "../set/ordered-prim-set.js";
import { PairLoop, RunIterator } from "./iteration.js";
import { KeyedRuns } from "./keyed-runs.js";
import { loadArrays, loadBytes, loadJSON, multimapToBytes } from "./loading.js";
import { Runs } from "./runs.js";

/** The options of a `PrimMultimap`. They are checked at construction. */
export interface PrimMultimapOptions<K, V> {
  /** The kind of the keys, in the explicit form. */
  readonly key?: Kind<K> | undefined;
  /** The kind of the values, in the explicit form. */
  readonly value?: Kind<V> | undefined;
  /** Holds this many keys, with one value each, without growing. */
  readonly expectedSize?: number | undefined;
}

/**
 * An empty multimap for a static method of `target` to fill. It is the library's own class, never a user's subclass.
 * @returns {Container}
 */
function createEmpty<K, V>(target: unknown, options: unknown, operation: string): PrimMultimap<K, V> {
  const shape = shapeOf(target as ContainerClass, options);
  const expectedSize = checkOptions(shape, options);
  const multimap = new shape.classes.Container(shape) as PrimMultimap<K, V>;
  multimap.$reserve(expectedSize, operation);
  return multimap;
}

/** Stands in for a `Map` of arrays, with no object for each key. Keys keep insertion order, and so do a key's values. */
export class PrimMultimap<K, V> extends KeyedRuns {
  /** @internal */
  static override readonly $descriptor: Descriptor = describe(PrimMultimap, {
    name: "PrimMultimap",
    parameters: [
      { option: "key", role: "key" },
      { option: "value", role: "primitive" },
    ],
    ordered: true,
    rewrites: ["forOf", "forEach", "collect", "tupleKey", "record"],
    links: {},
    compose([key, value]) {
      const valueKind = valueKindNamed(value);
      if (valueKind === undefined || valueKind.isReference) {
        throw new TypeError(`PrimMultimap: a ${value} can only be a key; for such values, use a map of arrays`);
      }
      const index = { ...compositionOf(OrderedPrimSet.$descriptor, [key]), hasPositions: false };
      const classes = { Store: Runs, Iterator: RunIterator, Loop: PairLoop };
      return { keyKind: index.keyKind, valueKind, classes, stores: { index } };
    },
  });

  declare readonly __primmap: Marks<"PrimMultimap", K, V>;

  constructor(source: PrimMultimap<K, V>, options?: PrimMultimapOptions<K, V>);
  constructor(
    pairs: Iterable<readonly [KeyInput<NoInfer<K>>, NoInfer<V>]> | null | undefined,
    options?: PrimMultimapOptions<K, V>,
  );
  constructor(options?: PrimMultimapOptions<K, V>);
  constructor(source?: unknown, options?: unknown) {
    super();
    if (options !== undefined || this.$settings === undefined || isOptions(source)) {
      this.$configure(new.target as unknown as ContainerClass, source, options);
    } else {
      this.$createStores();
      if (source !== undefined) this.$filled(source);
    }
  }

  /** A multimap with the pairs of `keys[i]` and `values[i]`. It takes linear time, and leaves no spare room for values. */
  static fromArrays<K, V>(
    keys: ArrayInput<NoInfer<K>>,
    values: ArrayInput<NoInfer<V>>,
    options?: PrimMultimapOptions<K, V>,
  ): PrimMultimap<K, V> {
    const multimap = createEmpty<K, V>(this, options, "fromArrays");
    loadArrays(multimap, keys, values);
    return multimap;
  }

  /** Reads what `toJSON` returned, or its JSON text. */
  static fromJSON<K, V>(json: unknown, options?: PrimMultimapOptions<K, V>): PrimMultimap<K, V> {
    const multimap = createEmpty<K, V>(this, options, "fromJSON");
    loadJSON(multimap, json);
    return multimap;
  }

  /** Reads what `toBytes` returned. */
  static fromBytes<K, V>(bytes: Uint8Array, options?: PrimMultimapOptions<K, V>): PrimMultimap<K, V> {
    const multimap = createEmpty<K, V>(this, options, "fromBytes");
    loadBytes(multimap, bytes);
    return multimap;
  }

  /** The number of keys. @hot @reads */
  get size(): number {
    return this.$index.$count();
  }

  /** The number of values, of all keys together. @hot @reads */
  get valueCount(): number {
    return this.$runs.valueCount;
  }

  /** @reads */
  get isEmpty(): boolean {
    return this.$runs.valueCount === 0;
  }

  /** The bytes of its arrays. */
  get byteLength(): number {
    return this.$index.$byteLength() + this.$runs.countBytes();
  }

  /** Appends a value to those of a key. @hot @spread @keyed @writes @returnsThis @value 1 */
  add(key: KeyInput<K>, value: V): this {
    key = this.$shape.captureKey(key);
    value = this.$shape.captureValue(value);
    const K = this.$shape.keyKind;
    const index = this.$index;
    const runs = this.$runs;
    // An index with no table reads a pooled key only as it adds it, when no getter may run any more.
    const sought = K.isPooled && index.$table === undefined ? K.detach(key) : key;
    const slot = index.$findIn(index.$table, sought);
    this.$shape.checkValue(value, "add");
    runs.noteChange();
    if (slot >= 0) {
      runs.append(slot, value, "add");
    } else {
      runs.prepareRow(1, "add");
      runs.begin(this.$insertKey(slot, sought, "add"), value);
    }
    return this;
  }

  /** Replaces all the values of a key, which keeps its place. With none, the key goes. @hot @keyed @writes @removes @returnsThis */
  set(key: KeyInput<K>, values: Iterable<V>): this {
    const runs = this.$runs;
    const detached = this.$shape.keyKind.detach(key);
    this.$shape.checkKey(detached, "set");
    // Reading the values can run the user's code, which must not see the multimap half changed.
    const staged: unknown[] = [];
    for (const given of this.$items(values, "set")) {
      const value = this.$shape.captureValue(given);
      this.$shape.checkValue(value, "set");
      staged.push(value);
    }
    const count = staged.length;
    const slot = this.$index.$find(detached);
    runs.noteChange();
    if (count === 0) {
      if (slot >= 0) this.$removeKey(slot);
    } else if (slot < 0) {
      runs.assign(this.$insertEmpty(slot, detached, count, "set"), staged);
    } else {
      if (runs.roomFor(count) > runs.roomAt(slot)) runs.prepareRoom(count, "set");
      runs.assign(slot, staged);
    }
    return this;
  }

  /** A copy of a key's values, which is empty if the key is absent. @hot @spread @keyed @reads */
  get(key: KeyInput<K>): V[] {
    key = this.$shape.captureKey(key);
    const runs = this.$runs;
    const slot = this.$index.$find(key);
    if (slot < 0) return [];
    const values = new Array(runs.countAt(slot));
    for (let index = 0; index < values.length; index++) values[index] = runs.valueAt(slot, index);
    return values;
  }

  /**
   * An iterator over a key's values. It goes by index, as an array's does. In a `for…of` it allocates nothing.
   * @hot @iterates values @loop $runOf
   */
  valuesOf(key: KeyInput<K>): IteratorOf<V> {
    key = this.$shape.captureKey(key);
    const slot = this.$index.$find(key);
    return new (this.$shape.classes.Iterator as typeof RunIterator)(this.$index, this.$runs, slot, false) as never;
  }

  /** How many values a key has. @hot @spread @keyed @reads */
  count(key: KeyInput<K>): number {
    key = this.$shape.captureKey(key);
    const slot = this.$index.$find(key);
    return slot < 0 ? 0 : this.$runs.countAt(slot);
  }

  /** A key's value at an index, counted from the end if negative, or `undefined` if there is none. @hot @spread @keyed @reads @gives value */
  at(key: KeyInput<K>, index: number): V | undefined {
    key = this.$shape.captureKey(key);
    if (typeof index !== "number") this.$shape.refuse("at", index, "a number");
    const slot = this.$index.$find(key);
    const count = slot < 0 ? 0 : this.$runs.countAt(slot);
    const whole = Math.trunc(index) || 0;
    const position = whole < 0 ? whole + count : whole;
    return position >= 0 && position < count ? (this.$runs.valueAt(slot, position) as V) : undefined;
  }

  /** Whether a key has any value. @hot @spread @keyed @reads */
  has(key: KeyInput<K>): boolean {
    key = this.$shape.captureKey(key);
    return this.$index.$find(key) >= 0;
  }

  /** Removes a key with all its values. Returns whether it was there. @hot @spread @keyed @removes */
  delete(key: KeyInput<K>): boolean {
    key = this.$shape.captureKey(key);
    const slot = this.$index.$find(key);
    if (slot >= 0) this.$removeKey(slot);
    return slot >= 0;
  }

  /** Removes the first of a key's values that is `value`. Returns whether there was one. @hot @spread @keyed @removes @value 1 */
  remove(key: KeyInput<K>, value: V): boolean {
    key = this.$shape.captureKey(key);
    value = this.$shape.captureValue(value);
    const runs = this.$runs;
    const slot = this.$index.$find(key);
    const index = slot < 0 ? -1 : runs.search(slot, value);
    if (index < 0) return false;
    runs.noteChange();
    if (runs.countAt(slot) === 1) this.$removeKey(slot);
    else runs.removeAt(slot, index);
    return true;
  }

  /** Removes every key and keeps the capacity. @hot @removes */
  clear(): void {
    const index = this.$index;
    const runs = this.$runs;
    const rows = index.$currentRows();
    runs.noteChange();
    for (let slot = rows.$firstFrom(0); slot !== NO_SLOT; slot = rows.$firstFrom(slot + 1)) runs.release(slot);
    runs.end = 0;
    index.clear();
    this.$followIndex(0);
  }

  /** @hot @iterates keys @loop $keyLoop */
  keys(): IteratorOf<K> {
    return this.$index.$iterate(KEYS) as never;
  }

  /** Gives `[key, value]` pairs, key by key. @hot @iterates entries */
  [Symbol.iterator](): IteratorOf<[K, V]> {
    return this.$contents();
  }

  /** Calls `callback` on each pair, key by key. @hot @callsBack @passesThis */
  forEach(callback: (value: V, key: K, multimap: this) => void, thisArg?: unknown): void {
    this.$shape.checkCallback(callback, "forEach");
    const visit = thisArg === undefined ? callback : callback.bind(thisArg);
    for (const chunk = this.$loop(); !chunk.next().done; ) {
      for (let place = chunk.first; place !== 0; place = chunk.after(place)) {
        visit(chunk.item(place) as V, chunk.key() as K, this);
      }
    }
  }

  /** Makes room for `count` keys in all, with one value for each new one. Returns whether it grew. @reserves */
  ensureCapacity(count: number): boolean {
    return this.$reserve(checkCount(`${this.$shape.where("ensureCapacity")} the count`, count), "ensureCapacity");
  }

  /** Gives back unused capacity. Returns whether there was any to give. */
  shrink(): boolean {
    const bytes = (): number => this.$index.$byteLength() + this.$runs.countBytes();
    const before = bytes();
    this.$changeIndex(() => this.$index.$shrink());
    this.$runs.shrink("shrink");
    return bytes() < before;
  }

  clone(): PrimMultimap<K, V> {
    const copy = new this.$shape.classes.Container(this.$shape) as PrimMultimap<K, V>;
    copy.$index.$copy(this.$index);
    copy.$runs.copy(this.$runs);
    copy.$followIndex(0);
    return copy;
  }

  /** The pairs, in a form that `JSON.stringify` keeps whole and `fromJSON` reads. */
  toJSON(): [JsonOf<K>, JsonOf<V>][] {
    const { keyKind, valueKind } = this.$shape;
    return Array.from(this.$contents(), ([key, value]) => [keyKind.toJSON(key), valueKind.toJSON(value)]) as never;
  }

  /** A snapshot of the pairs, which `fromBytes` reads in this and every later release. */
  toBytes(): Uint8Array {
    return multimapToBytes(this);
  }

  /** @internal @inline */
  $createStores(): void {
    this.$index = this.$shape.stores.index.createContainer() as Keyed<unknown>;
    this.$runs = new (this.$shape.classes.Store as typeof Runs)(this.$settings);
  }

  /** @internal The rest of a construction with options. The library's own creators pass a shape in their place. */
  $configure(target: ContainerClass, source: unknown, options: unknown): void {
    const optionsFirst = options === undefined && isOptions(source);
    const given = optionsFirst ? source : options;
    const isOwn = given instanceof Shape;
    const shape = isOwn ? given : this.$shapeFor(target, given);
    const expectedSize = isOwn ? 0 : checkOptions(shape, given);
    if (this.$settings !== shape.defaults) this.$settings = shape.defaults;
    this.$createStores();
    this.$filledExpecting(optionsFirst ? undefined : source, expectedSize);
  }

  /** @internal @hot Adds through `add`, as the built-in collections do. */
  $addFrom(pairs: Iterable<unknown>): void {
    for (const pair of pairs) {
      if (Object(pair) !== pair) this.$shape.refuse("constructor", pair, "a [key, value] pair");
      const key = (pair as [K, V])[0];
      const value = (pair as [K, V])[1];
      this.add(key, value);
    }
  }

  /** @internal @hot */
  get $keyParts(): number {
    return this.$index.$keyParts;
  }

  /** @internal @hot @callsBack @returns {Loop} */
  $loop(): PairLoop {
    return new (this.$shape.classes.Loop as typeof PairLoop)(this.$index, this.$runs);
  }

  /** @internal @hot @spread @keyed @callsBack @findsRun {Store} */
  $runOf(key: unknown): number {
    key = this.$shape.captureKey(key);
    return this.$index.$findIn(this.$index.$table, key);
  }

  /** @internal @hot @callsBack @returns {index.Loop} */
  $keyLoop(): object {
    return this.$index.$loop();
  }

  /** @internal @hot */
  $keyArray(): unknown[] {
    return this.$index.$keyArray();
  }

  /** @internal @hot */
  $entryArray(): unknown[] {
    const array = new Array(this.$runs.valueCount);
    for (let index = 0, chunk = this.$loop(); !chunk.next().done; ) {
      for (let place = chunk.first; place !== 0; place = chunk.after(place))
        array[index++] = [chunk.key(), chunk.item(place)];
    }
    return array;
  }

  /** @internal @inline */
  $contents(): IteratorOf<[K, V]> {
    return new (this.$shape.classes.Iterator as typeof RunIterator)(this.$index, this.$runs, NO_SLOT, true) as never;
  }

  /** @internal */
  override $iterations(): object[] {
    return [...super.$iterations(), ...this.$index.$iterations()];
  }

  /** @internal */
  $print(format: (value: unknown) => string): string {
    const { $index: index, $runs: runs } = this;
    const print = (key: unknown): string => {
      const slot = index.$find(key);
      const values = new RunIterator(index, runs, slot, false) as Iterable<unknown>;
      return `${index.$printKey(key, format)} => [${printItems(values, runs.countAt(slot), (value) => this.$printValue(value, format))}]`;
    };
    return `(${index.$count()}) {${printItems(index.$contents(), index.$count(), print)}}`;
  }
}
