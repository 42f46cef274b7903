// The snapshot format, as docs/snapshots.md describes it. Whatever a release has written must always open.
import { mix } from "../../core/equality.js";
import type { Shape } from "../../core/shape.js";
import { catalog, computedEnum } from "../../kinds/catalog.js";
import { IntKind } from "../../kinds/narrow.js";
import type { NullableColumn } from "../../kinds/nullable.js";
import { show } from "../../kinds/show.js";
import type { Column, ValueKind } from "../../kinds/value-kind.js";
import type { RecordStorage } from "../../storage/vector/columns.js";

/** "PRIM" as a little-endian word. */
const MAGIC = 0x4d495250;
const VERSION = 1;
/** Magic, version, the label's length and the count. */
const HEADER_BYTES = 12;
const CHECKSUM_BYTES = 4;

type Words = ArrayBufferView & { readonly BYTES_PER_ELEMENT: number };

/** The bytes of so many bits, padded to whole words. */
function padded(bits: number): number {
  return Math.ceil(bits / 32) * 4;
}

/** The bits for each item in each of a column's arrays. */
function widthsOf(kind: ValueKind): number[] {
  return kind.nullable ? [kind.plain.bits, 1] : (kind.parts ?? [kind]).map(({ bits }) => bits);
}

function startAfter(label: string): number {
  return HEADER_BYTES + padded(label.length * 8);
}

/** A column of this kind says how many items each entry has in the next column, where they lie end to end. */
export const lengthKind: ValueKind = /* @__PURE__ */ new IntKind("uint32", Uint32Array, 32, false);

/** How long each column is. `totalAfter` gives the sum of a column of lengths, from how long the columns before it are. */
function lengthsOf(kinds: readonly ValueKind[], count: number, totalAfter: (before: number[]) => number): number[] {
  const lengths: number[] = [];
  for (const at of kinds.keys()) lengths.push(kinds[at - 1] === lengthKind ? totalAfter(lengths.slice(0, -1)) : count);
  return lengths;
}

/** The sum of the lengths at `start`, as far as the bytes go. */
function totalAt(view: DataView, start: number, count: number): number {
  const end = Math.min(start + count * 4, view.byteLength - 3);
  let total = 0;
  for (let at = start; at < end; at += 4) total += view.getUint32(at, true);
  return total;
}

function sizeOf(label: string, lengths: readonly number[], kinds: readonly ValueKind[]): number {
  const arrays = lengths.flatMap((length, index) => widthsOf(kinds[index]).map((bits) => padded(length * bits)));
  return arrays.reduce((size, bytes) => size + bytes, startAfter(label) + CHECKSUM_BYTES);
}

/** MurmurHash3 (x86, 32 bits, seed 0) of the first `length` bytes, which are whole words. */
function checksum(view: DataView, length: number): number {
  let hash = 0;
  for (let at = 0; at < length; at += 4) {
    const word = Math.imul(view.getInt32(at, true), 0xcc9e2d51);
    hash ^= Math.imul((word << 15) | (word >>> 17), 0x1b873593);
    hash = (Math.imul((hash << 13) | (hash >>> 19), 5) + 0xe6546b64) | 0;
  }
  return mix(hash ^ length);
}

/** Copies each of the columns' arrays to its place in `bytes`, or from it. */
function transfer(bytes: Uint8Array, { label, lengths, kinds, columns }: Contents, saving: boolean): void {
  const isBigEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 0;
  let at = startAfter(label);
  for (const [index, kind] of kinds.entries()) {
    const count = lengths[index];
    const column = columns[index] as NullableColumn;
    const fields = kind.isRecord ? (kind as RecordStorage).toArrays(column, count) : undefined;
    const whole = kind.nullable ? [column.items, column.present] : [column];
    const arrays = (fields ? kind.names.map((name) => fields[name]) : whole) as Words[];
    for (const [part, bits] of widthsOf(kind).entries()) {
      const { buffer, byteLength, BYTES_PER_ELEMENT: width } = arrays[part];
      const own = new Uint8Array(buffer, 0, Math.min(byteLength, padded(count * bits)));
      const stored = bytes.subarray(at, at + own.length);
      const target = saving ? stored : own;
      target.set(saving ? own : stored);
      for (let item = 0; isBigEndian && item < target.length; item += width)
        target.subarray(item, item + width).reverse();
      at += padded(count * bits);
    }
    if (fields && !saving) (kind as RecordStorage).fill(column, count, fields);
  }
}

/** What a snapshot holds: `count` entries or items, in one column for each kind, as that kind's `create` makes it. */
interface Contents {
  readonly label: string;
  readonly count: number;
  readonly lengths: readonly number[];
  readonly kinds: readonly ValueKind[];
  readonly columns: readonly Column[];
}

type Reading = Pick<Contents, "label" | "kinds">;

/** The hashed, ordered and sorted classes store the same thing, so each reads the others' snapshots. */
function storedLabel({ label, descriptor }: Shape): string {
  return (descriptor.storedAs ?? descriptor.baseName) + label.slice(descriptor.name.length);
}

/** The ways in which a container may have been stored, today's first. */
function readingsOf(shape: Shape, kinds: readonly ValueKind[]): Reading[] {
  const readings: Reading[] = [{ label: storedLabel(shape), kinds }];
  for (const [at, kind] of kinds.entries()) {
    if (kind.plain !== computedEnum) continue;
    const former = catalog.get(kind.name.replace("float64", "int32"))!;
    const place = at === 0 ? /(<)float64/ : /(, )float64(?=[^,>]*>$)/;
    for (const { label, kinds: known } of [...readings]) {
      readings.push({ label: label.replace(place, "$1int32"), kinds: Object.assign([...known], { [at]: former }) });
    }
  }
  return readings;
}

/** Throws if the container holds references. */
export function requirePrimitives(shape: Shape, operation: string): void {
  if (shape.keyKind.isReference || shape.valueKind.isReference) {
    throw new TypeError(`${shape.where(operation)} it holds references, and this needs primitive kinds`);
  }
}

/** The snapshot of `count` items, which `fill` writes into new columns. `totals` has the sum of each `lengthKind` column. */
export function encode(
  shape: Shape,
  kinds: readonly ValueKind[],
  count: number,
  fill: (columns: Column[]) => void,
  totals: readonly number[] = [],
): Uint8Array {
  requirePrimitives(shape, "toBytes");
  const label = storedLabel(shape);
  const unused = [...totals];
  const lengths = lengthsOf(kinds, count, () => unused.shift()!);
  const size = sizeOf(label, lengths, kinds);
  let bytes: Uint8Array;
  let columns: Column[];
  try {
    bytes = new Uint8Array(size);
    columns = kinds.map((kind, index) => kind.create(lengths[index]));
  } catch (error) {
    throw new RangeError(
      `${shape.where("toBytes")} cannot make one Uint8Array of ${size} bytes (${(error as Error).message}); ` +
        "save it in parts",
    );
  }
  fill(columns);
  const view = new DataView(bytes.buffer);
  view.setUint32(0, MAGIC, true);
  view.setUint16(4, VERSION, true);
  view.setUint16(6, label.length, true);
  view.setUint32(8, count, true);
  bytes.set(
    Array.from(label, (letter) => letter.charCodeAt(0)),
    HEADER_BYTES,
  );
  transfer(bytes, { label, count, lengths, kinds, columns }, true);
  const end = bytes.length - CHECKSUM_BYTES;
  view.setInt32(end, checksum(view, end), true);
  return bytes;
}

/**
 * Checks a snapshot against the container's kinds and reads it. Nothing larger than the bytes is allocated. The caller
 * must still pass each item through its kind's `accepts`, and must not rely on bits past `count` being zero.
 */
export function decode(shape: Shape, own: readonly ValueKind[], source: unknown): Contents {
  requirePrimitives(shape, "fromBytes");
  const where = shape.where("fromBytes");
  if (!ArrayBuffer.isView(source)) throw new TypeError(`${where} expected a Uint8Array, not ${show(source)}`);
  const { buffer, byteOffset, byteLength: length } = source;
  const view = new DataView(buffer, byteOffset, length);
  const bytes = new Uint8Array(buffer, byteOffset, length);
  const refuse = (cause: string): never => {
    throw new RangeError(`${where} ${cause}`);
  };
  if (length >= 4 && view.getUint32(0, true) !== MAGIC) refuse("not a primmap snapshot");
  if (length < HEADER_BYTES + CHECKSUM_BYTES) refuse(`the snapshot is truncated at ${length} bytes`);
  const version = view.getUint16(4, true);
  if (version > VERSION) refuse(`the snapshot has the newer format version ${version}; upgrade primmap`);

  const count = view.getUint32(8, true);
  const letters = bytes.subarray(
    HEADER_BYTES,
    HEADER_BYTES + Math.min(view.getUint16(6, true), 99 + shape.label.length),
  );
  const stored = Array.from(letters, (code) => String.fromCharCode(code)).join("");
  const readings = readingsOf(shape, own);
  const { label, kinds } = readings.find((reading) => reading.label === stored) ?? readings[0];
  const lengths = lengthsOf(kinds, count, (before) =>
    totalAt(view, sizeOf(label, before, kinds) - CHECKSUM_BYTES, count),
  );
  const size = sizeOf(label, lengths, kinds);
  if (length < size && label.startsWith(stored)) {
    refuse(`the snapshot is truncated: its header claims ${count} items in ${size} bytes, but it has ${length}`);
  }
  const end = length - CHECKSUM_BYTES;
  if (length > size && label === stored) refuse(`the snapshot is corrupt: it has ${length - size} bytes too many`);
  if (length % 4 !== 0 || version === 0 || view.getInt32(end, true) !== checksum(view, end)) {
    refuse("the snapshot is corrupt: its checksum does not match");
  }
  if (stored !== label) throw new TypeError(`${where} the snapshot has other kinds: it is a ${stored}`);
  const contents = { label, count, lengths, kinds, columns: kinds.map((kind, index) => kind.create(lengths[index])) };
  transfer(bytes, contents, false);
  return contents;
}
