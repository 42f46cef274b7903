// What the static creators of sorted maps and sets share, and their snapshots. A creator makes the container itself,
// never a user's subclass of it, and adds each entry as a write does. So no data can give a tree that is out of order.
import { type ContainerClass, checkOptions, shapeOf } from "../../core/descriptor.js";
import { decodeEntries, encodeEntries } from "../../features/keyed/snapshot.js";
import { show } from "../../kinds/show.js";
import type { SortedEntries } from "./sorted-entries.js";

/** An empty container, for a static method of `target` to fill. @returns {Container} */
export function createSorted(target: unknown, options: unknown, operation: string): SortedEntries {
  const shape = shapeOf(target as ContainerClass, options);
  const container = shape.createContainer() as SortedEntries;
  container.$reserve(checkOptions(shape, options), operation);
  return container;
}

/** Adds an entry of stored data, where a repeated key means that the data is damaged. */
export function putOnce(container: SortedEntries, key: unknown, value: unknown, operation: string): void {
  const size = container.$count();
  container.$put(key, value, operation);
  if (container.$count() > size) return;
  throw new RangeError(`${container.$shape.where(operation)} duplicate key ${container.$printKey(key, show)}`);
}

export function sortedFromBytes(target: unknown, bytes: unknown, options: unknown): never {
  const container = createSorted(target, options, "fromBytes");
  const { count, keyAt, valueAt } = decodeEntries(container.$shape, bytes);
  container.$reserveFull(count, "fromBytes");
  for (let index = 0; index < count; index++) putOnce(container, keyAt(index), valueAt(index), "fromBytes");
  return container as never;
}

export function sortedToBytes(container: SortedEntries): Uint8Array {
  const chunk = container.$loop();
  const source = { $shape: container.$shape, $keyAt: () => chunk.key(), $valueAt: (at: number) => chunk.item(at) };
  return encodeEntries(source, container.$count(), (write) => {
    while (!chunk.next().done) for (let at = chunk.first; at !== 0; at = chunk.after(at)) write(at);
  });
}
