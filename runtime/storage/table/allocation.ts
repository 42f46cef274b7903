import type { Shape } from "../../core/shape.js";
import type { Column, ValueKind } from "../../kinds/value-kind.js";
import { treeWords } from "./bit-tree.js";
import { holeCountWords } from "./hole-counts.js";

export type MemoryClass = new (bytes: number) => ArrayBufferLike;

export interface Columns {
  readonly keys: Column;
  readonly values: Column;
  /** A bit tree of the slots that hold an entry, and after it the counts of holes if entries have positions. */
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
  const bitWords = shape.canBeSparse ? treeWords(leaves) : leaves;
  const usedWords = shape.hasPositions && shape.removes ? bitWords + holeCountWords(leaves) : bitWords;
  const buffer = new Memory(usedAt + usedWords * 4);
  const used = new Int32Array(buffer, usedAt);
  return { keys: K.viewKeys(buffer, keysAt, length), values: V.view(buffer, 0, length), used, leaves };
}

/** Copies `chunk` bytes at a time, since on Node 20 a buffer can pass 4 GiB and a `Uint8Array` cannot. */
export function copyBuffer(from: ArrayBufferLike, to: ArrayBufferLike, chunk: number): void {
  for (let at = 0; at < from.byteLength; at += chunk) {
    const length = Math.min(from.byteLength - at, chunk);
    new Uint8Array(to, at, length).set(new Uint8Array(from, at, length));
  }
}

export function copyColumns(shape: Shape, K: ValueKind, from: Columns, Memory: MemoryClass): Columns {
  const V = shape.valueKind;
  const to = allocateColumns(shape, K, from.leaves * 32, Memory);
  copyBuffer(from.used.buffer, to.used.buffer, 2 ** 30);
  const keys = K.isReference ? (from.keys as unknown[]).slice() : to.keys;
  return { ...to, keys, values: V.isReference ? (from.values as unknown[]).slice() : to.values };
}
