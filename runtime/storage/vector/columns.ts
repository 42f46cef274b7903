// Bulk operations on a column: a typed array, packed words, either of them beside the bits that mark nulls, a plain
// array of references, or the arrays of records.
import type { NullableColumn } from "../../kinds/nullable.js";
import type { Column, Indexed, ValueKind } from "../../kinds/value-kind.js";

/** Any typed array. They differ only in the type of their items, which code that moves them never looks at. */
export type Typed = Float64Array;

/** What a kind of records does with its own columns. */
export interface RecordStorage extends ValueKind {
  countBytes(column: Column): number;
  copy(from: Column, start: number, to: Column, at: number, count: number): void;
  /** A typed array for each field, of the first `count` records. */
  toArrays(column: Column, count: number): Record<string, Indexed>;
  /** Undoes `toArrays`, and checks nothing. */
  fill(column: Column, count: number, arrays: Record<string, Indexed>): void;
}

/** Whether a kind's column is one typed array with an element for each item. */
export function isTypedKind(kind: ValueKind): boolean {
  return !kind.nullable && !kind.isPacked && !kind.isReference && !kind.isRecord;
}

export function columnBytes(kind: ValueKind, column: Column): number {
  if (kind.isRecord) return (kind as RecordStorage).countBytes(column);
  if (kind.isReference) return (column as unknown[]).length * 8;
  if (!kind.nullable) return (column as Typed).byteLength;
  const { items, present } = column as NullableColumn;
  return (items as Typed).byteLength + present.byteLength;
}

/** Copies `count` items. The two ranges may overlap. */
export function copyItems(kind: ValueKind, from: Column, start: number, to: Column, at: number, count: number): void {
  if (count === 0) return;
  if (kind.isRecord) {
    (kind as RecordStorage).copy(from, start, to, at, count);
  } else if (kind.nullable) {
    const source = from as NullableColumn;
    const target = to as NullableColumn;
    copyItems(kind.plain, source.items, start, target.items, at, count);
    copyBits(source.present, start, target.present, at, count);
  } else if (kind.isPacked) {
    copyBits(from as Int32Array, start * kind.bits, to as Int32Array, at * kind.bits, count * kind.bits);
  } else if (from === to) {
    (to as Typed).copyWithin(at, start, start + count);
  } else if (kind.isReference) {
    for (let index = 0; index < count; index++) (to as unknown[])[at + index] = (from as unknown[])[start + index];
  } else {
    // Taking a subarray moves a small array off the engine's heap, which costs more than the copy.
    const source = from as Typed;
    (to as Typed).set(count === source.length ? source : source.subarray(start, start + count), at);
  }
}

/** Copies whole words, then puts back the bits on either side of the range. Bit positions can pass 2 ** 32. */
function copyBits(from: Int32Array, start: number, to: Int32Array, at: number, count: number): void {
  const first = Math.floor(at / 32);
  const last = Math.floor((at + count - 1) / 32);
  const head = to[first];
  const tail = to[last];
  const skip = Math.floor((start - at) / 32);
  const shift = (start - at) & 31;
  // Going this way, an overlapping copy reads each word before it writes it.
  const step = start >= at ? 1 : -1;
  for (let word = step > 0 ? first : last; word >= first && word <= last; word += step) {
    const source = word + skip;
    const low = source >= 0 ? from[source] : 0;
    const high = source + 1 < from.length ? from[source + 1] : 0;
    to[word] = (low >>> shift) | ((high << 1) << ~shift);
  }
  to[first] ^= (to[first] ^ head) & ~(-1 << at);
  to[last] ^= (to[last] ^ tail) & (-2 << (at + count - 1));
}
