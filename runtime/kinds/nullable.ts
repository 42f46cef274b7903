import { clearBit, createBits, hasBit, setBit } from "./bits.js";
import { type Column, ValueKind } from "./value-kind.js";

export interface NullableColumn {
  readonly items: Column;
  /** A set bit marks an item that is not null, so a new column is all nulls. */
  readonly present: Int32Array;
}

export class NullableKind extends ValueKind {
  override readonly nullable = true;

  constructor(override readonly plain: ValueKind) {
    super(`${plain.name} | null`, null, plain.bits + 1, Array);
  }

  accepts(value: unknown): boolean {
    return value === null || this.plain.accepts(value);
  }

  override normalize(value: unknown): unknown {
    return value === null ? null : this.plain.normalize(value);
  }

  override canonical(key: unknown): unknown {
    return key === null ? null : this.plain.canonical(key);
  }

  override hashItems(key: unknown): number {
    return key === null ? 0 : this.plain.hashItems(key);
  }

  override create(length: number): NullableColumn {
    return { items: this.plain.create(length), present: createBits(length) };
  }

  override view(buffer: ArrayBufferLike, offset: number, length: number): NullableColumn {
    return {
      items: this.plain.view(buffer, offset, length),
      present: new Int32Array(buffer, offset + length * (this.plain.bits / 8), length / 32),
    };
  }

  override read(column: NullableColumn, index: number): unknown {
    return hasBit(column.present, index) ? this.plain.read(column.items, index) : null;
  }

  override write(column: NullableColumn, index: number, value: unknown): void {
    if (value === null) {
      clearBit(column.present, index);
    } else {
      this.plain.write(column.items, index, value);
      setBit(column.present, index);
    }
  }

  override canAdd(value: unknown, delta: unknown): boolean {
    return this.plain.canAdd(value, delta);
  }

  override add(value: unknown, delta: unknown): unknown {
    return value === null ? delta : this.plain.add(value, delta);
  }

  override toJSON(value: unknown): unknown {
    return value === null ? null : this.plain.toJSON(value);
  }

  override fromJSON(json: unknown): unknown {
    return this.plain.fromJSON(json);
  }
}
