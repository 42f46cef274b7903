// Keys of two to four numbers. Each part is one word or two, which its own kind checks, rounds and compares.
import { catalog } from "./catalog.js";
import { PrimitiveKind } from "./primitive-kind.js";
import { FIRST_SEED, scramble } from "./scramble.js";
import { show } from "./show.js";
import type { Column, Indexed, ValueKind } from "./value-kind.js";
import type { WideNumberKind } from "./wide.js";

type Numbers = readonly number[];

/** A tuple or a struct. */
export type Fields = number[] & Record<string | number, number>;

/** Whether a kind can be a part of a tuple, or the items of a sequence. */
export function isPart(kind: ValueKind | undefined): kind is PrimitiveKind {
  return typeof kind?.zero === "number";
}

/**
 * A kind that is made of others. A struct is the same with names for its parts. The evaluator unrolls the loops over its
 * parts and its words, so emitted code has none.
 */
export class TupleKind extends PrimitiveKind {
  override readonly isArray: boolean;
  override readonly names: readonly (string | number)[];
  override readonly isInteger = false;
  override readonly isIndexable = false;
  override readonly wordCount: number;
  override readonly width: number;
  readonly count: number;
  /** For each word, the part that it belongs to. */
  readonly owners: Numbers;
  /** For each part, its first word. */
  readonly starts: Numbers;

  constructor(
    override readonly parts: readonly PrimitiveKind[],
    names?: readonly string[],
    name = `tuple<${parts.map((part) => part.name).join(", ")}>`,
  ) {
    const owners = parts.flatMap(({ wordCount }, index) => (wordCount === 1 ? index : [index, index]));
    super(name, undefined, owners.length * 32, Array);
    this.isArray = names === undefined;
    this.names = names ?? parts.map((_, index) => index);
    this.wordCount = owners.length;
    this.width = owners.length;
    this.count = parts.length;
    this.owners = owners;
    this.starts = parts.map((_, index) => owners.indexOf(index));
  }

  /** Whether a value has parts to look at. */
  hasShape(key: unknown): key is Fields {
    return this.isArray ? Array.isArray(key) && key.length === this.count : typeof key === "object" && key !== null;
  }

  /** @inline */
  accepts(key: unknown): boolean {
    if (!this.hasShape(key)) return false;
    for (let index = 0; index < this.count; index++)
      if (!this.parts[index].accepts(key[this.names[index]])) return false;
    return true;
  }

  /** @split */
  override canonical(key: Fields): Fields {
    const parts = (this.isArray ? new Array(this.count) : {}) as Fields;
    for (let index = 0; index < this.count; index++) {
      parts[this.names[index]] = this.parts[index].canonical(key[this.names[index]]) as number;
    }
    return parts;
  }

  override detach(key: unknown): unknown {
    return Array.isArray(key) ? key.slice() : key;
  }

  override viewKeys(buffer: ArrayBufferLike, offset: number, length: number): Column {
    return new Int32Array(buffer, offset, length * this.wordCount);
  }

  /** @split */
  override wordsOf(key: Numbers): Numbers {
    const words = new Array(this.wordCount);
    for (let index = 0; index < this.wordCount; index++) words[index] = this.wordOf(key, index);
    return words;
  }

  /** A part's second word must be asked for right after its first. */
  wordOf(key: Numbers, index: number): number {
    const owner = this.owners[index];
    const kind = this.parts[owner];
    if (index > this.starts[owner]) return (kind as WideNumberKind).secondWordOf(key, this.names[owner] as number);
    // A getter that ran between these two could use the scratch bytes.
    const part = key[this.names[owner] as number];
    kind.split(part);
    return kind.firstWordOf(part);
  }

  override itemsOf(key: Numbers): Numbers {
    return this.wordsOf(key);
  }

  /** @split */
  override itemsAt(array: Indexed, at: number): Numbers {
    const words = new Array(this.wordCount);
    for (let index = 0; index < this.wordCount; index++) words[index] = array[this.place(at, index)];
    return words;
  }

  /** Where a word is, of the key that starts at `at`. */
  place(at: number, index: number): number {
    return index === 0 ? at : at + index;
  }

  /** @inline */
  override writeItems(array: Indexed, at: number, words: Numbers): void {
    for (let index = 0; index < this.wordCount; index++) array[this.place(at, index)] = words[index];
  }

  /** @split */
  override keyIn(array: Indexed, at: number): Numbers {
    const parts = (this.isArray ? new Array(this.count) : {}) as Fields;
    for (let index = 0; index < this.count; index++) parts[this.names[index]] = this.partIn(array, at, index);
    return parts;
  }

  partIn(array: Indexed, at: number, index: number): number {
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
    return this.differenceFrom(array, at, words, 1) === 0;
  }

  /** @inline The bits in which the words differ, from the `first` on. */
  differenceFrom(array: Indexed, at: number, words: Numbers, first: number): number {
    let bits = (array[this.place(at, first)] as number) ^ words[first];
    for (let index = first + 1; index < this.wordCount; index++) bits |= (array[at + index] as number) ^ words[index];
    return bits;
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

  /** @inline */
  override erase(keys: Int32Array, slot: number): void {
    const at = this.startOf(slot);
    for (let index = 0; index < this.wordCount; index++) keys[this.place(at, index)] = 0;
  }

  override readKey(keys: Int32Array, slot: number): Numbers {
    return this.keyIn(keys, this.startOf(slot));
  }

  /** @inline */
  override isZero(words: Numbers): boolean {
    let bits = words[0];
    for (let index = 1; index < this.wordCount; index++) bits |= words[index];
    return bits === 0;
  }

  override lowWord(words: Numbers): number {
    return words[0];
  }

  override holds(keys: Int32Array, slot: number, words: Numbers): boolean {
    return this.differenceFrom(keys, this.startOf(slot), words, 0) === 0;
  }

  /** @inline As for a 64-bit key, all that has gone before is scrambled before the next word goes in. */
  override hash(words: Numbers, seed: number): number {
    let hash = scramble(words[0], seed);
    for (let index = 1; index < this.wordCount; index++) hash = scramble(words[index] ^ hash, seed);
    return hash;
  }

  override toJSON(key: Fields): unknown {
    const json: Record<string, unknown> = this.isArray ? ([] as never) : {};
    for (let at = 0; at < this.count; at++) json[this.names[at]] = this.parts[at].toJSON(key[this.names[at]]);
    return json;
  }

  override fromJSON(json: unknown): unknown {
    if (!this.hasShape(json)) return json;
    const key: Record<string, unknown> = this.isArray ? ([] as never) : {};
    for (let at = 0; at < this.count; at++) key[this.names[at]] = this.parts[at].fromJSON(json[this.names[at]]);
    return key;
  }

  override refusal(subject: string, key: unknown): Error {
    if (this.hasShape(key)) {
      for (let index = 0; index < this.count; index++) {
        const name = this.names[index];
        // A getter may have given another value, so the last part takes the blame if none other does.
        const isWrong = index === this.count - 1 || !this.parts[index].accepts(key[name]);
        if (isWrong)
          return this.parts[index].refusal(
            `${subject} ${this.isArray ? `part ${name}` : `field "${name}"`},`,
            key[name],
          );
      }
    }
    const given = Array.isArray(key) ? `of length ${key.length}` : show(key);
    const wanted = this.isArray ? `an array of ${this.count} numbers` : "an object with those fields";
    return new TypeError(`${subject} ${given} is not a ${this.name}; pass ${wanted}`);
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
