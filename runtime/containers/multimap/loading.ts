// A multimap from arrays, from JSON and from a snapshot, and its snapshot: the columns of the keys, as a set has them,
// then each key's count, then all the values.

import { pairReaders } from "../../core/arrays.js";
import { jsonItems } from "../../core/json.js";
import type { Shape } from "../../core/shape.js";
import { keyColumnsOf } from "../../features/keyed/snapshot.js";
import { decode, encode, lengthKind } from "../../features/snapshot/format.js";
import { show } from "../../kinds/show.js";
import type { Column, ValueKind } from "../../kinds/value-kind.js";
import { NO_SLOT } from "../../storage/table/table.js";
import type { KeyedRuns } from "./keyed-runs.js";

/** Fills an empty multimap with `count` pairs. It reads each key and each value once. */
function load(
  multimap: KeyedRuns,
  count: number,
  keyAt: (index: number) => unknown,
  valueAt: (index: number) => unknown,
  operation: string,
): void {
  const { $index: index, $runs: runs } = multimap;
  const slots = runs.tryAllocate(count, 2 ** 31 - 1, operation, () => new Int32Array(count));
  for (let at = 0; at < count; at++) {
    const key = keyAt(at);
    const found = index.$find(key);
    slots[at] = found >= 0 ? found : multimap.$insertEmpty(found, key, 0, operation);
    runs.expect(slots[at], 1);
  }
  runs.layOut(operation);
  for (let at = 0; at < count; at++) runs.fill(slots[at], valueAt(at), operation);
}

export function loadArrays(multimap: KeyedRuns, keys: unknown, values: unknown): void {
  const [key, value] = pairReaders(multimap.$shape, keys, values);
  load(multimap, key.count, key.at, value.at, "fromArrays");
}

export function loadJSON(multimap: KeyedRuns, json: unknown): void {
  const { keyKind, valueKind } = multimap.$shape;
  const where = multimap.$shape.where("fromJSON");
  const pairs = jsonItems(where, json) as unknown[][];
  const wrong = pairs.findIndex((pair) => !Array.isArray(pair) || pair.length !== 2);
  if (wrong >= 0) throw new TypeError(`${where} item ${wrong} is not a [key, value] pair`);
  const keyAt = (index: number): unknown => keyKind.fromJSON(pairs[index][0]);
  load(multimap, pairs.length, keyAt, (index) => valueKind.fromJSON(pairs[index][1]), "fromJSON");
}

function kindsOf(shape: Shape): ValueKind[] {
  return [...keyColumnsOf(shape).kindsOf(shape.keyKind), lengthKind, shape.valueKind];
}

export function multimapToBytes({ $shape: shape, $index: index, $runs: runs }: KeyedRuns): Uint8Array {
  const keys = keyColumnsOf(shape);
  const fill = (columns: Column[]): void => {
    const writeKey = keys.writer(index, columns);
    const [counts, values] = columns.slice(-2) as [Uint32Array, Column];
    for (let row = 0, end = 0, slot = index.$seek(0); slot !== NO_SLOT; row++, slot = index.$seek(slot + 1)) {
      writeKey(row, slot);
      counts[row] = runs.countAt(slot);
      for (let at = 0; at < counts[row]; at++) shape.valueKind.write(values, end++, runs.valueAt(slot, at));
    }
  };
  return encode(shape, kindsOf(shape), index.$count(), fill, [...keys.totalsOf(index), runs.valueCount]);
}

export function loadBytes(multimap: KeyedRuns, bytes: unknown): void {
  const { $shape: shape, $index: index, $runs: runs } = multimap;
  const where = shape.where("fromBytes");
  const { count, kinds, columns } = decode(shape, kindsOf(shape), bytes);
  const readKey = keyColumnsOf(shape).reader(shape.keyKind, kinds, columns);
  const [counts, values] = columns.slice(-2) as [Uint32Array, Column];
  const valueKind = kinds[kinds.length - 1];
  if (count > index.$capacity()) index.$reserve(count, "fromBytes");
  if (count > runs.rowLimit) runs.moveRows(count, "fromBytes");
  for (let slot = 0; slot < count; slot++) {
    const key = readKey(slot);
    const found = index.$find(key);
    if (found >= 0) throw new RangeError(`${where} duplicate key ${index.$printKey(key, show)}`);
    if (counts[slot] === 0) {
      throw new RangeError(`${where} the snapshot is corrupt: key ${index.$printKey(key, show)} has no values`);
    }
    runs.expect(multimap.$insertEmpty(found, key, 0, "fromBytes"), counts[slot]);
  }
  runs.layOut("fromBytes");
  for (let slot = 0, end = 0; slot < count; slot++) {
    for (let left = counts[slot]; left > 0; left--) runs.fill(slot, valueKind.read(values, end++), "fromBytes");
  }
}
