import { type Column, ValueKind } from "./value-kind.js";

/** Any JS value, in a plain array. */
export class ReferenceKind extends ValueKind {
  override readonly isReference = true;
  override readonly isBounded = false;
  override readonly hasOddKeys = true;

  accepts(): boolean {
    return true;
  }

  override view(_buffer: ArrayBufferLike, _offset: number, length: number): Column {
    return this.create(length);
  }

  override canonical(key: unknown): unknown {
    return key === 0 ? 0 : key;
  }

  override release(column: unknown[], index: number): void {
    column[index] = undefined;
  }

  /** Generic code can hold numbers in a reference column, and its types then allow `addValue`. */
  override canAdd(value: unknown, delta: unknown): boolean {
    return (typeof delta === "number" || typeof delta === "bigint") && typeof (value ?? delta) === typeof delta;
  }

  override add(value: unknown, delta: unknown): unknown {
    return value === undefined || value === null ? delta : (value as number) + (delta as number);
  }
}

/** The values of a set: nothing is stored, and nothing is emitted. */
export class NoKind extends ValueKind {
  accepts(): boolean {
    return true;
  }

  override create(): Column {
    return undefined;
  }

  override view(): Column {
    return undefined;
  }

  override read(): undefined {
    return undefined;
  }

  override write(): void {}
}
