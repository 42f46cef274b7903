// Keys of any length. A table keeps their words end to end in one array, its pool.
import { PrimitiveKind, type Words } from "./primitive-kind.js";
import { show } from "./show.js";
import type { Column, ValueKind } from "./value-kind.js";

/** The longest sequence. All its bits are set, and a plain array of twice as many is more than V8 can make. */
export const MOST_ITEMS = 2 ** 26 - 1;

/** A longer sequence is copied to a typed array, which is slower to make but takes nothing from the engine's heap. */
export const LONGEST_PLAIN_COPY = 1024;

/** The code that only pooled keys need. Their kinds carry it, so that a bundle with no such kind leaves it out. */
export interface Pooling {
  readonly Store: new (...args: never[]) => object;
  /** How a snapshot holds the keys. */
  readonly columns: unknown;
}

/** To the index, such a key is one word, its hash. The column of keys says where each ends in the pool. */
export abstract class PooledKind extends PrimitiveKind {
  override readonly isPooled = true;
  override readonly isInteger = false;
  override readonly isIndexable = false;

  constructor(
    name: string,
    zero: unknown,
    readonly item: PrimitiveKind,
    readonly pooling: Pooling,
  ) {
    super(name, zero, 32, Array);
  }

  override viewKeys(buffer: ArrayBufferLike, offset: number, length: number): Column {
    return new Int32Array(buffer, offset, length);
  }

  override hash(words: Words): number {
    return words as number;
  }

  /** The small form never holds one. */
  override itemsOf(): number {
    return 0;
  }
}

export class TextKind extends PooledKind {
  constructor(char: ValueKind, pooling: Pooling) {
    super("text", "", char as PrimitiveKind, pooling);
  }

  accepts(key: unknown): boolean {
    return typeof key === "string";
  }
}

export class SequenceKind extends PooledKind {
  override readonly isArray = true;

  constructor(item: PrimitiveKind, pooling: Pooling) {
    super(`sequence<${item.name}>`, undefined, item, pooling);
  }

  isList(key: unknown): key is ArrayLike<unknown> {
    return Array.isArray(key) || ArrayBuffer.isView(key);
  }

  isLength(length: unknown): length is number {
    return typeof length === "number" && (length & MOST_ITEMS) === length;
  }

  accepts(key: unknown): boolean {
    return this.isList(key) && this.isLength(key.length) && this.firstRefused(key) < 0;
  }

  firstRefused(key: ArrayLike<unknown>): number {
    return Array.prototype.findIndex.call(key, (item) => !this.item.accepts(item));
  }

  override canonical(key: readonly number[]): unknown {
    return Array.from(key, (item) => this.item.canonical(item));
  }

  override detach(key: unknown): unknown {
    if (!this.isList(key) || !this.isLength(key.length)) return key;
    // The `slice` of a Node `Buffer` would share its memory.
    const isTyped = key.length > LONGEST_PLAIN_COPY && ArrayBuffer.isView(key);
    return isTyped ? Int32Array.prototype.slice.call(key) : Array.prototype.slice.call(key);
  }

  override toJSON(key: readonly number[]): unknown {
    return key.map((item) => this.item.toJSON(item));
  }

  override fromJSON(json: unknown): unknown {
    return Array.isArray(json) ? json.map((item) => this.item.fromJSON(item)) : json;
  }

  override refusal(subject: string, key: unknown): Error {
    const length = this.isList(key) ? key.length : 0;
    if (length > MOST_ITEMS) return new RangeError(`${subject} has ${length} items; the most is ${MOST_ITEMS}`);
    const wrong = length > 0 ? this.firstRefused(key as unknown[]) : -1;
    if (wrong >= 0) return this.item.refusal(`${subject} item ${wrong},`, (key as unknown[])[wrong]);
    return new TypeError(`${subject} ${show(key)} is not a ${this.name}; pass an array or a typed array of numbers`);
  }
}
