// An indexed heap is stored as the map from its keys to their priorities is, under its own label.
import { compositionOf } from "../../core/descriptor.js";
import { Shape } from "../../core/shape.js";
import type { Keyed } from "../../features/keyed/keyed.js";
import { keyedFromBytes, keyedToBytes } from "../../features/keyed/snapshot.js";
import { requirePrimitives } from "../../features/snapshot/format.js";
import { PrimMap } from "../map/prim-map.js";
import { type AnyHeap, fill } from "./creators.js";

const mapShapes = new WeakMap<Shape, Shape>();

function createMap({ $shape: shape }: AnyHeap): Keyed<unknown, unknown> {
  if (!mapShapes.has(shape)) {
    mapShapes.set(shape, new Shape(shape.label, shape.descriptor, compositionOf(PrimMap.$descriptor, shape.kinds)));
  }
  return mapShapes.get(shape)!.createContainer() as Keyed<unknown, unknown>;
}

export function indexedHeapToBytes(heap: AnyHeap): Uint8Array {
  requirePrimitives(heap.$shape, "toBytes");
  const map = createMap(heap);
  map.$growFor(heap.$size, "toBytes");
  for (const [key, priority] of heap.$contents()) map.$insertOnce(key, priority, "toBytes");
  return keyedToBytes(map);
}

/** Fills an empty heap. */
export function indexedHeapFromBytes(heap: AnyHeap, bytes: unknown): never {
  const map = createMap(heap);
  keyedFromBytes(map, bytes);
  const entries = map.entries();
  return fill(heap, map.size, "fromBytes", () => {
    const [key, priority] = entries.next().value!;
    heap.$load(key, priority, "fromBytes");
  });
}
