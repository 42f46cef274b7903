// The columns that only heaps have.
import type { TupleKind } from "../../kinds/tuple.js";
import { type Column, ValueKind } from "../../kinds/value-kind.js";
import { copyItems } from "../../storage/vector/columns.js";

/** A kind's values in a plain array, which takes a tenth as long to make as a typed one of more than 64 bytes. */
export class PlainColumn extends ValueKind {
  override readonly isReference = true;
  override readonly greatest: unknown;

  constructor(readonly kind: ValueKind) {
    super(kind.name, kind.zero, 64, Array);
    this.greatest = kind.greatest;
  }

  accepts(): boolean {
    return true;
  }

  override create(length: number): Column {
    const column = new Array(length);
    if (this.kind.placeholder() !== 0) column[0] = this.kind.placeholder();
    return column;
  }

  override read(column: unknown[], index: number): unknown {
    return this.kind.normalize(column[index]);
  }

  override write(column: unknown[], index: number, value: unknown): void {
    column[index] = this.kind.normalize(value);
  }
}

/** Keys that are tuples or structs, as their words, end to end. */
export class TupleColumn extends ValueKind {
  override readonly width: number;

  constructor(readonly kind: TupleKind) {
    super(kind.name, undefined, kind.bits, Array);
    this.width = kind.wordCount;
  }

  accepts(): boolean {
    return true;
  }

  override create(length: number): Column {
    return new Int32Array(length * this.width);
  }

  override read(column: Int32Array, index: number): unknown {
    return this.kind.readKey(column, index);
  }

  override write(column: Int32Array, index: number, key: readonly number[]): void {
    this.kind.writeWords(column, index, this.kind.wordsOf(key));
  }
}

/** Copies the first `count` values to a column that may hold them in another way. */
export function copyColumn(From: ValueKind, from: Column, To: ValueKind, to: Column, count: number): void {
  if (From === To) copyItems(From, from, 0, to, 0, From.isRecord ? count : count * From.width);
  else for (let index = 0; index < count; index++) To.write(to, index, From.read(from, index));
}
