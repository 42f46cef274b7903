// Keys of two to four numbers. Each part is one word, which its own kind checks, rounds and compares.
import { catalog } from "./catalog.js";
import { PrimitiveKind } from "./primitive-kind.js";
import { scramble } from "./scramble.js";
import { show } from "./show.js";
import type { Column, ValueKind } from "./value-kind.js";

type Numbers = readonly number[];

/** Whether a kind can be a part of a tuple. */
export function isPart(kind: ValueKind | undefined): kind is PrimitiveKind {
  return typeof kind?.zero === "number" && kind.bits <= 32;
}

// Emitted code has no loops over the parts, so each method here names all four. Those past the count fold away.
export class TupleKind extends PrimitiveKind {
  override readonly isInteger = false;
  override readonly wordCount: number;

  constructor(override readonly parts: readonly PrimitiveKind[]) {
    super(`tuple<${parts.map(({ name }) => name).join(", ")}>`, undefined, parts.length * 32, Array);
    this.wordCount = parts.length;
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

  /** The small form has one item for a key, so a tuple always goes in a table. */
  override isLikeHole(): boolean {
    return true;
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
    this.parts[index].split(key[index]);
    return this.parts[index].wordsOf(key[index]) as number;
  }

  /** Where a slot's word is among the keys. */
  at(slot: number, index: number): number {
    return index === 0 ? slot * this.wordCount : slot * this.wordCount + index;
  }

  override wordsAt(keys: Int32Array, slot: number): Numbers {
    return this.arrayOf(
      this.wordAt(keys, slot, 0),
      this.wordAt(keys, slot, 1),
      this.wordAt(keys, slot, 2),
      this.wordAt(keys, slot, 3),
    );
  }

  wordAt(keys: Int32Array, slot: number, index: number): number {
    return index < this.wordCount ? keys[this.at(slot, index)] : 0;
  }

  override writeWords(keys: Int32Array, slot: number, words: Numbers): void {
    keys[this.at(slot, 0)] = words[0];
    keys[this.at(slot, 1)] = words[1];
    if (this.wordCount > 2) keys[this.at(slot, 2)] = words[2];
    if (this.wordCount > 3) keys[this.at(slot, 3)] = words[3];
  }

  override erase(keys: Int32Array, slot: number): void {
    this.writeWords(keys, slot, this.arrayOf(0, 0, 0, 0));
  }

  override readKey(keys: Int32Array, slot: number): Numbers {
    const first = this.partAt(keys, slot, 0);
    const second = this.partAt(keys, slot, 1);
    const third = this.partAt(keys, slot, 2);
    return this.arrayOf(first, second, third, this.partAt(keys, slot, 3));
  }

  partAt(keys: Int32Array, slot: number, index: number): number {
    if (index >= this.wordCount) return 0;
    return this.parts[index].normalize(this.parts[index].readKey(keys, this.at(slot, index))) as number;
  }

  override isZero(words: Numbers): boolean {
    const two = words[0] | words[1];
    return (this.wordCount === 2 ? two : this.wordCount === 3 ? two | words[2] : two | words[2] | words[3]) === 0;
  }

  override holds(keys: Int32Array, slot: number, words: Numbers): boolean {
    const two = (keys[this.at(slot, 0)] ^ words[0]) | (keys[this.at(slot, 1)] ^ words[1]);
    if (this.wordCount === 2) return two === 0;
    const three = two | (keys[this.at(slot, 2)] ^ words[2]);
    return (this.wordCount === 3 ? three : three | (keys[this.at(slot, 3)] ^ words[3])) === 0;
  }

  /** As for a 64-bit key, all that has gone before is scrambled before the next word goes in. */
  override scatter(words: Numbers, seed: number): number {
    const two = scramble(words[1] ^ scramble(words[0], seed), seed);
    if (this.wordCount === 2) return two;
    const three = scramble(words[2] ^ two, seed);
    return this.wordCount === 3 ? three : scramble(words[3] ^ three, seed);
  }

  override hash(words: Numbers, seed: number): number {
    return this.scatter(words, seed);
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
