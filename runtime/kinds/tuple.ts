// Keys of two to four numbers. Each part is one word, which its own kind checks, rounds and compares.
import { catalog } from "./catalog.js";
import { PrimitiveKind } from "./primitive-kind.js";
import { FIRST_SEED, scramble } from "./scramble.js";
import { show } from "./show.js";
import type { Column, Indexed, ValueKind } from "./value-kind.js";

type Numbers = readonly number[];

/** Whether a kind can be a part of a tuple. */
export function isPart(kind: ValueKind | undefined): kind is PrimitiveKind {
  return typeof kind?.zero === "number" && kind.bits <= 32;
}

// Emitted code has no loops over the parts, so each method here names all four. Those past the count fold away.
export class TupleKind extends PrimitiveKind {
  override readonly isInteger = false;
  override readonly isIndexable = false;
  override readonly wordCount: number;
  override readonly width: number;

  constructor(override readonly parts: readonly PrimitiveKind[]) {
    super(`tuple<${parts.map(({ name }) => name).join(", ")}>`, undefined, parts.length * 32, Array);
    this.wordCount = parts.length;
    this.width = parts.length;
  }

  accepts(key: unknown): boolean {
    if (!Array.isArray(key) || key.length !== this.wordCount) return false;
    return this.fits(key, 0) && this.fits(key, 1) && this.fits(key, 2) && this.fits(key, 3);
  }

  fits(key: readonly unknown[], index: number): boolean {
    return index >= this.wordCount || this.parts[index].accepts(key[index]);
  }

  /** An array of as many of these as there are parts. */
  arrayOf(a: number, b: number, c: number, d: number): Numbers {
    return this.wordCount === 2 ? [a, b] : this.wordCount === 3 ? [a, b, c] : [a, b, c, d];
  }

  override canonical(key: Numbers): Numbers {
    return this.arrayOf(this.partOf(key, 0), this.partOf(key, 1), this.partOf(key, 2), this.partOf(key, 3));
  }

  partOf(key: Numbers, index: number): number {
    return index < this.wordCount ? (this.parts[index].canonical(key[index]) as number) : 0;
  }

  override detach(key: unknown): unknown {
    return Array.isArray(key) ? key.slice() : key;
  }

  override viewKeys(buffer: ArrayBufferLike, offset: number, length: number): Column {
    return new Int32Array(buffer, offset, length * this.wordCount);
  }

  override wordsOf(key: Numbers): Numbers {
    if (this.wordCount === 2) return [this.wordOf(key, 0), this.wordOf(key, 1)];
    if (this.wordCount === 3) return [this.wordOf(key, 0), this.wordOf(key, 1), this.wordOf(key, 2)];
    return [this.wordOf(key, 0), this.wordOf(key, 1), this.wordOf(key, 2), this.wordOf(key, 3)];
  }

  wordOf(key: Numbers, index: number): number {
    // A getter that ran between these two could use the scratch bytes.
    const part = key[index];
    this.parts[index].split(part);
    return this.parts[index].wordsOf(part) as number;
  }

  override itemsOf(key: Numbers): Numbers {
    return this.wordsOf(key);
  }

  override itemsAt(array: Indexed, at: number): Numbers {
    return this.arrayOf(
      this.wordAt(array, at, 0),
      this.wordAt(array, at, 1),
      this.wordAt(array, at, 2),
      this.wordAt(array, at, 3),
    );
  }

  /** Where a word is, of the key that starts at `at`. */
  place(at: number, index: number): number {
    return index === 0 ? at : at + index;
  }

  wordAt(array: Indexed, at: number, index: number): number {
    return index < this.wordCount ? (array[this.place(at, index)] as number) : 0;
  }

  override writeItems(array: Indexed, at: number, words: Numbers): void {
    array[at] = words[0];
    array[this.place(at, 1)] = words[1];
    if (this.wordCount > 2) array[this.place(at, 2)] = words[2];
    if (this.wordCount > 3) array[this.place(at, 3)] = words[3];
  }

  override keyIn(array: Indexed, at: number): Numbers {
    const first = this.partIn(array, at, 0);
    const second = this.partIn(array, at, 1);
    const third = this.partIn(array, at, 2);
    return this.arrayOf(first, second, third, this.partIn(array, at, 3));
  }

  partIn(array: Indexed, at: number, index: number): number {
    if (index >= this.wordCount) return 0;
    return this.parts[index].normalize(this.parts[index].readKey(array, this.place(at, index))) as number;
  }

  override isLikeHole(key: Numbers): boolean {
    return this.isHole(this.wordOf(key, 0));
  }

  override isFirst(stored: unknown, words: Numbers): boolean {
    return stored === words[0];
  }

  override hasRest(array: Indexed, at: number, words: Numbers): boolean {
    return this.restOff(array, at, words) === 0;
  }

  /** The bits in which the words after the first differ. */
  restOff(array: Indexed, at: number, words: Numbers): number {
    const two = (array[this.place(at, 1)] as number) ^ words[1];
    if (this.wordCount === 2) return two;
    const three = two | ((array[this.place(at, 2)] as number) ^ words[2]);
    return this.wordCount === 3 ? three : three | ((array[this.place(at, 3)] as number) ^ words[3]);
  }

  override hashItems(words: Numbers): number {
    return this.hash(words, FIRST_SEED);
  }

  /** Where a table's slot starts among its keys. */
  startOf(slot: number): number {
    return slot * this.wordCount;
  }

  override wordsAt(keys: Int32Array, slot: number): Numbers {
    return this.itemsAt(keys, this.startOf(slot));
  }

  override writeWords(keys: Int32Array, slot: number, words: Numbers): void {
    this.writeItems(keys, this.startOf(slot), words);
  }

  override erase(keys: Int32Array, slot: number): void {
    this.writeWords(keys, slot, this.arrayOf(0, 0, 0, 0));
  }

  override readKey(keys: Int32Array, slot: number): Numbers {
    return this.keyIn(keys, this.startOf(slot));
  }

  override isZero(words: Numbers): boolean {
    const two = words[0] | words[1];
    return (this.wordCount === 2 ? two : this.wordCount === 3 ? two | words[2] : two | words[2] | words[3]) === 0;
  }

  override lowWord(words: Numbers): number {
    return words[0];
  }

  override holds(keys: Int32Array, slot: number, words: Numbers): boolean {
    const at = this.startOf(slot);
    return ((keys[at] ^ words[0]) | this.restOff(keys, at, words)) === 0;
  }

  /** As for a 64-bit key, all that has gone before is scrambled before the next word goes in. */
  override hash(words: Numbers, seed: number): number {
    const two = scramble(words[1] ^ scramble(words[0], seed), seed);
    if (this.wordCount === 2) return two;
    const three = scramble(words[2] ^ two, seed);
    return this.wordCount === 3 ? three : scramble(words[3] ^ three, seed);
  }

  override toJSON(key: Numbers): unknown {
    return key.map((part, index) => this.parts[index].toJSON(part));
  }

  override fromJSON(json: unknown): unknown {
    return Array.isArray(json) ? json.map((part, index) => (this.parts[index] ?? this).fromJSON(part)) : json;
  }

  override refusal(subject: string, key: unknown): Error {
    const isArray = Array.isArray(key);
    const wrong = isArray && key.length === this.wordCount ? this.parts.findIndex((_, at) => !this.fits(key, at)) : -1;
    if (wrong >= 0) return this.parts[wrong].refusal(`${subject} part ${wrong},`, (key as Numbers)[wrong]);
    const given = isArray ? `of length ${key.length}` : show(key);
    return new TypeError(`${subject} ${given} is not a ${this.name}; pass an array of ${this.wordCount} numbers`);
  }
}

const tuples = new Map<string, TupleKind>();

/** Any kind by its name. Each tuple exists once, as the others do. */
export function kindNamed(name: string): ValueKind | undefined {
  const parts = /^tuple<(.*)>$/.exec(name)?.[1].split(", ");
  if (parts === undefined) return catalog.get(name);
  if (!tuples.has(name)) tuples.set(name, new TupleKind(parts.map((part) => catalog.get(part) as PrimitiveKind)));
  return tuples.get(name);
}
