// What an object keeps alive, found by following its properties, so that no test has to ask the collector.
import { isSharedField } from "./internals.mjs";

/** Every object that can be reached from `root`, including itself. A buffer is reached through its views. */
export function reachableFrom(root) {
  const found = new Set([root]);
  for (const object of found) {
    for (const child of childrenOf(object)) if (typeof child === "object" && child !== null) found.add(child);
  }
  return found;
}

function childrenOf(object) {
  if (ArrayBuffer.isView(object)) return [object.buffer];
  if (Array.isArray(object)) return object;
  if (object instanceof Map) return [...object.keys(), ...object.values()];
  return Reflect.ownKeys(object).flatMap((name) => (isSharedField(name) ? [] : [object[name]]));
}

/** The size of one object in V8 with 64-bit pointers. A `Map` counts as the smallest table that holds its entries. */
function sizeOf(object) {
  if (object instanceof ArrayBuffer) return 96 + object.byteLength;
  if (ArrayBuffer.isView(object)) return 96;
  if (Array.isArray(object)) return 48 + object.length * 8;
  if (object instanceof Map) return 72 + 2 ** Math.ceil(Math.log2(Math.max(object.size, 4))) * 28;
  return 24 + Reflect.ownKeys(object).length * 8;
}

/** The bytes of the objects and buffers that `root` keeps alive. */
export function bytesKeptBy(root) {
  return [...reachableFrom(root)].reduce((sum, object) => sum + sizeOf(object), 0);
}
