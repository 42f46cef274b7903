import type { Shape } from "../../core/shape.js";
import type { Column, ValueKind } from "../../kinds/value-kind.js";
import { treeWords } from "./bit-tree.js";

export type MemoryClass = new (bytes: number) => ArrayBufferLike;

export interface Columns {
  readonly keys: Column;
  readonly values: Column;
  /** A bit tree of the slots that hold an entry. */
  readonly used: Int32Array;
  /** The tree's leaves, each for 32 slots. */
  readonly leaves: number;
}

function bytesOf(kind: ValueKind, length: number): number {
  return kind.isReference ? 0 : length * (kind.bits / 8);
}

/** One buffer holds all the arrays: three small ones took twice as long to make. The widest items come first. */
export function allocateColumns(shape: Shape, K: ValueKind, slots: number, Memory: MemoryClass): Columns {
  const V = shape.valueKind;
  const leaves = Math.ceil(slots / 32) | 0;
  const length = leaves * 32;
  const keysAt = bytesOf(V, length);
  const usedAt = keysAt + bytesOf(K, length);
  const buffer = new Memory(usedAt + (shape.canBeSparse ? treeWords(leaves) : leaves) * 4);
  const used = new Int32Array(buffer, usedAt);
  return { keys: K.viewKeys(buffer, keysAt, length), values: V.view(buffer, 0, length), used, leaves };
}

export function copyColumns(shape: Shape, K: ValueKind, from: Columns, Memory: MemoryClass): Columns {
  const V = shape.valueKind;
  const to = allocateColumns(shape, K, from.leaves * 32, Memory);
  new Uint8Array(to.used.buffer).set(new Uint8Array(from.used.buffer));
  const keys = K.isReference ? (from.keys as unknown[]).slice() : to.keys;
  return { ...to, keys, values: V.isReference ? (from.values as unknown[]).slice() : to.values };
}
