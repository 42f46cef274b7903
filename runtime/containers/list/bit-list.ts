import type { Descriptor } from "../../core/descriptor.js";
import { checkCount } from "../../core/errors.js";
import { indexedFromJSON } from "../../features/indexed/creators.js";
import { describeIndexed } from "../../features/indexed/descriptor.js";
import { indexedFromBytes } from "../../features/indexed/snapshot.js";
import { bitKind } from "../../kinds/packed.js";
import { show } from "../../kinds/show.js";
import type { Marks } from "../../kinds/types.js";
import {
  andNotWords,
  andWords,
  type Combine,
  countBits,
  nextBit,
  orWords,
  xorWords,
} from "../../storage/vector/bit-words.js";
import { Vector } from "../../storage/vector/vector.js";
import { ListAlgorithms } from "./list-algorithms.js";
import type { ListInput, ListOptions } from "./types.js";

function scan(vector: Vector, from: number, flip: number, operation: string): number {
  if (!Number.isInteger(from) || from < 0) checkCount(`${vector.shape.where(operation)} the start`, from);
  return nextBit(vector.items as Int32Array, from, vector.length, flip);
}

function combine(vector: Vector, other: BitList, words: Combine, operation: string): void {
  const source = other?.$bitWords;
  if (source === undefined) throw new TypeError(`${vector.shape.where(operation)} ${show(other)} is not a BitList`);
  if (other.length !== vector.length) {
    throw new RangeError(
      `${vector.shape.where(operation)} the lengths differ (${vector.length} and ${other.length}); resize one of the lists`,
    );
  }
  words(vector.items as Int32Array, source, (vector.length + 31) >>> 5);
}

/** A list of booleans at one bit each, which counts, scans and combines them 32 at a time. */
export class BitList extends ListAlgorithms<boolean, BitList, Uint8Array> {
  /** @internal */
  static override readonly $descriptor: Descriptor = describeIndexed(
    BitList,
    Vector,
    { name: "BitList", parameters: [] },
    () => bitKind,
  );

  declare readonly __primmap: Marks<"BitList", boolean>;

  constructor(items: ListInput<boolean> | null | undefined, options?: ListOptions);
  constructor(options?: ListOptions);
  constructor(source?: unknown, options?: unknown) {
    super(source, options);
  }

  /** Reads what `toJSON` returned, or its JSON text. */
  static fromJSON(json: unknown, options?: ListOptions): BitList {
    return indexedFromJSON(this, json, options);
  }

  /** Reads what `toBytes` returned. */
  static fromBytes(bytes: Uint8Array, options?: ListOptions): BitList {
    return indexedFromBytes(this, bytes, options);
  }

  /** How many items are true. @reads */
  count(): number {
    return countBits(this.$store.items as Int32Array, this.$store.length);
  }

  /** How many items before `index` are true. `index` may be `length`. @reads */
  rank(index: number): number {
    const vector = this.$store;
    if (index !== vector.length) vector.checkIndex(index, vector.length, "rank");
    return countBits(vector.items as Int32Array, index);
  }

  /** The first index at or after `from` that holds true, or -1. @reads */
  nextSet(from = 0): number {
    return scan(this.$store, from, 0, "nextSet");
  }

  /** The first index at or after `from` that holds false, or -1. @reads */
  nextClear(from = 0): number {
    return scan(this.$store, from, -1, "nextClear");
  }

  /** Clears each item that is false in `other`, a list of the same length. */
  and(other: BitList): this {
    combine(this.$store, other, andWords, "and");
    return this;
  }

  /** Sets each item that is true in `other`, a list of the same length. */
  or(other: BitList): this {
    combine(this.$store, other, orWords, "or");
    return this;
  }

  /** Flips each item that is true in `other`, a list of the same length. */
  xor(other: BitList): this {
    combine(this.$store, other, xorWords, "xor");
    return this;
  }

  /** Clears each item that is true in `other`, a list of the same length. */
  andNot(other: BitList): this {
    combine(this.$store, other, andNotWords, "andNot");
    return this;
  }
}
