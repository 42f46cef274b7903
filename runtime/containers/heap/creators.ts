// What the static creators of the heaps share. They make the container itself, never a user's subclass of it.
import { pairReaders } from "../../core/arrays.js";
import { type ContainerClass, checkOptions, shapeOf } from "../../core/descriptor.js";
import { jsonItems } from "../../core/json.js";
import { show } from "../../kinds/show.js";
import { type PriorityQueue, settingsFor } from "./priority-queue.js";

export type AnyHeap = PriorityQueue<unknown, unknown>;

/** An empty heap, for a static method of `target` to fill. @returns {Container} */
export function createHeap(target: unknown, options: unknown, operation: string): AnyHeap {
  const shape = shapeOf(target as ContainerClass, options);
  const heap = new shape.classes.Container(undefined, settingsFor(shape, options)) as AnyHeap;
  heap.$reserve(checkOptions(shape, options, "descending"), operation);
  return heap;
}

/** Gives an empty heap `count` entries, which `load` adds by index. */
export function fill(heap: AnyHeap, count: number, operation: string, load: (index: number) => void): never {
  heap.$reserve(count, operation);
  for (let index = 0; index < count; index++) load(index);
  heap.$heapify();
  return heap as never;
}

export function heapFromArrays(target: unknown, items: unknown, priorities: unknown, options: unknown): never {
  const heap = createHeap(target, options, "fromArrays");
  const [item, priority] = pairReaders(heap.$shape, items, priorities, ["items", "priorities"]);
  return fill(heap, item.count, "fromArrays", (index) => heap.$load(item.at(index), priority.at(index), "fromArrays"));
}

export function heapFromJSON(target: unknown, json: unknown, options: unknown): never {
  const heap = createHeap(target, options, "fromJSON");
  const { keyKind, valueKind } = heap.$shape;
  const where = heap.$shape.where("fromJSON");
  const pairs = jsonItems(where, json);
  return fill(heap, pairs.length, "fromJSON", (index) => {
    const pair = pairs[index];
    if (!Array.isArray(pair) || pair.length !== 2)
      throw new TypeError(`${where} item ${index} is not an [item, priority] pair`);
    const item = keyKind.fromJSON(pair[0]);
    heap.$load(item, valueKind.fromJSON(pair[1]), "fromJSON");
    if (heap.$size === index) throw new RangeError(`${where} duplicate key ${heap.$printKey(item, show)}`);
  });
}
