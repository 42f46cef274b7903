import { hashOf, mix } from "../../core/equality.js";
import type { RecordKind } from "../../kinds/record.js";
import type { Fields } from "../../kinds/tuple.js";
import { type ArrayClass, type Column, type Equivalence, type Indexed, ValueKind } from "../../kinds/value-kind.js";
import type { TableClass } from "../../storage/table/table.js";
import type { RecordStorage, Typed } from "../../storage/vector/columns.js";

/** The fields that one type of array holds. Those of one record lie side by side. */
interface Group {
  /** Its property in a column that has several groups. */
  readonly name: string;
  readonly ArrayType: ArrayClass;
  /** How many fields it has, and their bits together. */
  stride: number;
  bits: number;
}

interface Field {
  readonly name: string | number;
  readonly kind: ValueKind;
  readonly index: number;
  readonly group: Group;
  /** Its place among the fields of its group. */
  readonly offset: number;
}

/**
 * Structs or tuples as values. A column has one typed array for each type of array that the fields need, so a record has
 * no padding, and one whose fields are of one kind is read with one cache miss.
 */
export class RecordColumn extends ValueKind implements Equivalence<unknown>, RecordStorage {
  override readonly isRecord = true;
  override readonly isArray: boolean;
  override readonly parts: readonly ValueKind[];
  override readonly names: readonly (string | number)[];
  override readonly width: number;
  override readonly equivalence: Equivalence<unknown> = this;
  readonly groups: Group[] = [];
  readonly fields: readonly Field[];
  private readonly first: unknown;

  constructor(
    readonly record: RecordKind,
    /** What a map of such values has in place of a table with a value in every slot. */
    readonly Table?: TableClass,
  ) {
    const { parts, names, isArray } = record;
    const zero = Object.assign(isArray ? [] : {}, ...parts.map((part, index) => ({ [names[index]]: part.zero })));
    const bits = parts.reduce((sum, part) => sum + part.bits, 0);
    super(record.name, zero, bits, Array);
    this.isArray = isArray;
    this.parts = parts;
    this.names = names;
    this.width = parts.length;
    this.fields = parts.map((kind, index) => {
      const group = this.groupFor(kind);
      group.bits += kind.bits;
      return { name: names[index], kind, index, group, offset: group.stride++ };
    });
    const hasBigints = parts.some((part) => typeof part.zero === "bigint");
    this.first = hasBigints ? undefined : parts.some((part) => part.isBoxed) ? 0.5 : 0;
  }

  private groupFor({ ArrayType }: ValueKind): Group {
    const known = this.groups.find((group) => group.ArrayType === ArrayType);
    const name = ArrayType.name.replace("Array", "").toLowerCase();
    return known ?? this.groups[this.groups.push({ name, ArrayType, stride: 0, bits: 0 }) - 1];
  }

  accepts(value: unknown): boolean {
    return this.record.accepts(value);
  }

  override detach(given: unknown): unknown {
    return this.record.detach(given);
  }

  override refusal(subject: string, value: Fields): Error {
    return this.record.refusal(subject, value);
  }

  override toJSON(value: Fields): unknown {
    return this.record.toJSON(value);
  }

  override fromJSON(json: unknown): unknown {
    return this.record.fromJSON(json);
  }

  print(value: Fields, format: (value: unknown) => string): string {
    return this.record.print(value, format);
  }

  equals(a: unknown, b: unknown): boolean {
    return this.record.equals(a as Fields, b as Fields);
  }

  hash(value: unknown): number {
    let hash = 0;
    for (const name of this.names) hash = mix(hash + hashOf((value as Fields)[name]));
    return hash;
  }

  /** @split */
  override normalize(value: Fields): unknown {
    const record = (this.isArray ? new Array(this.width) : {}) as Fields;
    for (const { name, kind } of this.fields) record[name] = kind.normalize(value[name]) as number;
    return record;
  }

  override create(length: number): Column {
    if (this.groups.length === 1) return new this.groups[0].ArrayType(length * this.width);
    const column: Record<string, unknown> = {};
    for (const { name, ArrayType, stride } of this.groups) column[name] = new ArrayType(length * stride);
    return column;
  }

  override view(buffer: ArrayBufferLike, offset: number, length: number): Column {
    const column: Record<string, unknown> = {};
    let at = offset;
    for (const { name, ArrayType, stride, bits } of this.groups) {
      column[name] = new (ArrayType as Int32ArrayConstructor)(buffer, at, length * stride);
      at += length * (bits / 8);
    }
    return this.groups.length === 1 ? column[this.groups[0].name] : column;
  }

  arrayOf(column: Column, group: Group): Typed {
    return (this.groups.length === 1 ? column : (column as Record<string, unknown>)[group.name]) as Typed;
  }

  /** Where a record's field is in the array of its group. */
  placeOf(index: number, { group: { stride }, offset }: Field): number {
    const start = stride === 1 ? index : index * stride;
    return offset === 0 ? start : start + offset;
  }

  /** @split */
  override read(column: Column, index: number): unknown {
    const record = (this.isArray ? new Array(this.width) : {}) as Fields;
    for (const field of this.fields) {
      record[field.name] = field.kind.read(this.arrayOf(column, field.group), this.placeOf(index, field)) as number;
    }
    return record;
  }

  /** @inline */
  override write(column: Column, index: number, value: Fields): void {
    for (const field of this.fields) {
      field.kind.write(this.arrayOf(column, field.group), this.placeOf(index, field), value[field.name]);
    }
  }

  /** A plain array has a boolean as a number, so that the numbers beside it need no boxes. */
  override placeholder(): unknown {
    return this.first;
  }

  /** @split */
  override itemsAt(array: unknown[], at: number): unknown {
    const record = (this.isArray ? new Array(this.width) : {}) as Fields;
    for (const { name, kind, index } of this.fields)
      record[name] = kind.normalize(kind.read(array, at + index)) as number;
    return record;
  }

  /** @inline */
  override writeItems(array: unknown[], at: number, value: Fields): void {
    for (const { name, kind, index } of this.fields) kind.write(array, at + index, value[name]);
  }

  // For `assign`, which is given some of the fields.

  /** @inline A bit for each field that an object has. */
  maskOf(given: object): number {
    let mask = 0;
    for (const { name, index } of this.fields) mask |= name in given ? 1 << index : 0;
    return mask;
  }

  /** @split The fields in the mask from `given`, each read once, and the others from `rest`. */
  merge(rest: unknown, given: unknown, mask: number): unknown {
    const record: Record<string, unknown> = {};
    for (const { name, index } of this.fields)
      record[name] = (mask & (1 << index)) === 0 ? (rest as Fields)[name] : (given as Fields)[name];
    return record;
  }

  // Operations on a whole column.

  countBytes(column: Column): number {
    let bytes = 0;
    for (const group of this.groups) bytes += this.arrayOf(column, group).byteLength;
    return bytes;
  }

  copy(from: Column, start: number, to: Column, at: number, count: number): void {
    for (const group of this.groups) {
      const source = this.arrayOf(from, group);
      const target = this.arrayOf(to, group);
      const end = (start + count) * group.stride;
      if (from === to) target.copyWithin(at * group.stride, start * group.stride, end);
      else
        target.set(
          start === 0 && end === source.length ? source : source.subarray(start * group.stride, end),
          at * group.stride,
        );
    }
  }

  toArrays(column: Column, count: number): Record<string, Indexed> {
    const arrays: Record<string, Indexed> = this.isArray ? ([] as never) : {};
    for (const field of this.fields) {
      const source = this.arrayOf(column, field.group);
      const array = new field.kind.ArrayType(count);
      for (let index = 0; index < count; index++) array[index] = source[this.placeOf(index, field)];
      arrays[field.name] = array;
    }
    return arrays;
  }

  fill(column: Column, count: number, arrays: Record<string, Indexed>): void {
    for (const field of this.fields) {
      const target = this.arrayOf(column, field.group) as Indexed;
      const array = arrays[field.name];
      for (let index = 0; index < count; index++) target[this.placeOf(index, field)] = array[index];
    }
  }
}
