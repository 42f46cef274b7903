// Keys of two to four numbers. Each part is one word or two, which its own kind checks, rounds and compares.
import { catalog } from "./catalog.js";
import { PrimitiveKind } from "./primitive-kind.js";
import { FIRST_SEED, scramble } from "./scramble.js";
import { show } from "./show.js";
import type { Column, Indexed, ValueKind } from "./value-kind.js";
import type { WideNumberKind } from "./wide.js";

type Numbers = readonly number[];

/** Whether a kind can be a part of a tuple, or the items of a sequence. */
export function isPart(kind: ValueKind | undefined): kind is PrimitiveKind {
  return typeof kind?.zero === "number";
}

// Emitted code has no loops over the parts or the words, so a method here names them all, or calls itself for the next.
// Those past the count fold away. An array of more than four words is filled up to eight with zeros.
export class TupleKind extends PrimitiveKind {
  override readonly isArray = true;
  override readonly isInteger = false;
  override readonly isIndexable = false;
  override readonly wordCount: number;
  override readonly width: number;
  readonly count: number;
  /** For each word, the part that it belongs to. */
  readonly owners: Numbers;
  /** For each part, its first word. */
  readonly starts: Numbers;

  constructor(override readonly parts: readonly PrimitiveKind[]) {
    const owners = parts.flatMap(({ wordCount }, index) => (wordCount === 1 ? index : [index, index]));
    super(`tuple<${parts.map(({ name }) => name).join(", ")}>`, undefined, owners.length * 32, Array);
    this.wordCount = owners.length;
    this.width = owners.length;
    this.count = parts.length;
    this.owners = owners;
    this.starts = parts.map((_, index) => owners.indexOf(index));
  }

  accepts(key: unknown): boolean {
    if (!Array.isArray(key) || key.length !== this.count) return false;
    return this.fits(key, 0) && this.fits(key, 1) && this.fits(key, 2) && this.fits(key, 3);
  }

  fits(key: readonly unknown[], index: number): boolean {
    return index >= this.count || this.parts[index].accepts(key[index]);
  }

  /** An array of as many of these as there are parts. */
  arrayOf(a: number, b: number, c: number, d: number): Numbers {
    return this.count === 2 ? [a, b] : this.count === 3 ? [a, b, c] : [a, b, c, d];
  }

  override canonical(key: Numbers): Numbers {
    return this.arrayOf(this.partOf(key, 0), this.partOf(key, 1), this.partOf(key, 2), this.partOf(key, 3));
  }

  partOf(key: Numbers, index: number): number {
    return index < this.count ? (this.parts[index].canonical(key[index]) as number) : 0;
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
    if (this.wordCount === 4)
      return [this.wordOf(key, 0), this.wordOf(key, 1), this.wordOf(key, 2), this.wordOf(key, 3)];
    return [
      this.wordOf(key, 0),
      this.wordOf(key, 1),
      this.wordOf(key, 2),
      this.wordOf(key, 3),
      this.wordOf(key, 4),
      this.wordOf(key, 5),
      this.wordOf(key, 6),
      this.wordOf(key, 7),
    ];
  }

  /** A part's second word must be asked for right after its first. */
  wordOf(key: Numbers, index: number): number {
    if (index >= this.wordCount) return 0;
    const owner = this.owners[index];
    const kind = this.parts[owner];
    if (index > this.starts[owner]) return (kind as WideNumberKind).secondWordOf(key, owner);
    // A getter that ran between these two could use the scratch bytes.
    const part = key[owner];
    kind.split(part);
    return kind.firstWordOf(part);
  }

  override itemsOf(key: Numbers): Numbers {
    return this.wordsOf(key);
  }

  override itemsAt(array: Indexed, at: number): Numbers {
    if (this.wordCount === 2) return [this.wordAt(array, at, 0), this.wordAt(array, at, 1)];
    if (this.wordCount === 3) return [this.wordAt(array, at, 0), this.wordAt(array, at, 1), this.wordAt(array, at, 2)];
    if (this.wordCount === 4) {
      return [
        this.wordAt(array, at, 0),
        this.wordAt(array, at, 1),
        this.wordAt(array, at, 2),
        this.wordAt(array, at, 3),
      ];
    }
    return [
      this.wordAt(array, at, 0),
      this.wordAt(array, at, 1),
      this.wordAt(array, at, 2),
      this.wordAt(array, at, 3),
      this.wordAt(array, at, 4),
      this.wordAt(array, at, 5),
      this.wordAt(array, at, 6),
      this.wordAt(array, at, 7),
    ];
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
    this.writeFrom(array, at, words, 1);
  }

  writeFrom(array: Indexed, at: number, words: Numbers, index: number): void {
    array[at + index] = words[index];
    if (index + 1 < this.wordCount) this.writeFrom(array, at, words, index + 1);
  }

  override keyIn(array: Indexed, at: number): Numbers {
    const first = this.partIn(array, at, 0);
    const second = this.partIn(array, at, 1);
    const third = this.partIn(array, at, 2);
    return this.arrayOf(first, second, third, this.partIn(array, at, 3));
  }

  partIn(array: Indexed, at: number, index: number): number {
    if (index >= this.count) return 0;
    return this.parts[index].normalize(
      this.parts[index].readWords(array, this.place(at, this.starts[index])),
    ) as number;
  }

  override isLikeHole(key: Numbers): boolean {
    return this.isHole(this.wordOf(key, 0));
  }

  override isFirst(stored: unknown, words: Numbers): boolean {
    return stored === words[0];
  }

  override hasRest(array: Indexed, at: number, words: Numbers): boolean {
    return this.restOff(array, at, words, this.wordCount - 1) === 0;
  }

  /** The bits in which the words after the first differ, up to the `last`. */
  restOff(array: Indexed, at: number, words: Numbers, last: number): number {
    if (last === 1) return (array[at + 1] as number) ^ words[1];
    return this.restOff(array, at, words, last - 1) | ((array[at + last] as number) ^ words[last]);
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
    this.writeWords(keys, slot, [0, 0, 0, 0, 0, 0, 0, 0]);
  }

  override readKey(keys: Int32Array, slot: number): Numbers {
    return this.keyIn(keys, this.startOf(slot));
  }

  override isZero(words: Numbers): boolean {
    return this.bitsTo(words, this.wordCount - 1) === 0;
  }

  bitsTo(words: Numbers, last: number): number {
    return (last === 1 ? words[0] : this.bitsTo(words, last - 1)) | words[last];
  }

  override lowWord(words: Numbers): number {
    return words[0];
  }

  override holds(keys: Int32Array, slot: number, words: Numbers): boolean {
    const at = this.startOf(slot);
    return ((keys[at] ^ words[0]) | this.restOff(keys, at, words, this.wordCount - 1)) === 0;
  }

  override hash(words: Numbers, seed: number): number {
    return this.hashTo(words, seed, this.wordCount - 1);
  }

  /** As for a 64-bit key, all that has gone before is scrambled before the next word goes in. */
  hashTo(words: Numbers, seed: number, last: number): number {
    return scramble(words[last] ^ (last === 1 ? scramble(words[0], seed) : this.hashTo(words, seed, last - 1)), seed);
  }

  override toJSON(key: Numbers): unknown {
    return key.map((part, index) => this.parts[index].toJSON(part));
  }

  override fromJSON(json: unknown): unknown {
    return Array.isArray(json) ? json.map((part, index) => (this.parts[index] ?? this).fromJSON(part)) : json;
  }

  /** The error for the first part from `index` on that does not fit, or for the last. */
  partRefusal(subject: string, key: readonly unknown[], index: number): Error {
    if (index + 1 < this.count && this.fits(key, index)) return this.partRefusal(subject, key, index + 1);
    return this.parts[index].refusal(`${subject} part ${index},`, key[index]);
  }

  override refusal(subject: string, key: unknown): Error {
    const isArray = Array.isArray(key);
    if (isArray && key.length === this.count) return this.partRefusal(subject, key, 0);
    const given = isArray ? `of length ${key.length}` : show(key);
    return new TypeError(`${subject} ${given} is not a ${this.name}; pass an array of ${this.count} numbers`);
  }
}

/** The kinds that only keys have, once they have been made. */
export const keyKinds: Map<string, ValueKind> = new Map();

/** Any kind by its name. Each tuple exists once, as the others do. */
export function kindNamed(name: string): ValueKind | undefined {
  const parts = /^tuple<(.*)>$/.exec(name)?.[1].split(", ");
  if (parts === undefined) return catalog.get(name) ?? keyKinds.get(name);
  if (!keyKinds.has(name)) keyKinds.set(name, new TupleKind(parts.map((part) => catalog.get(part) as PrimitiveKind)));
  return keyKinds.get(name);
}
