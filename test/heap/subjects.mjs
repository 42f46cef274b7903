// Both heaps in both forms, behind one interface.
import * as primmap from "primmap";
import { kindValue, specializedClass } from "../support/specialized.mjs";

const CLASSES = { PrimHeap: primmap.PrimHeap, IndexedPrimHeap: primmap.IndexedPrimHeap };

/** `options(more)` adds the kinds where the form needs them, and `add` is `push` or `set`. */
export function formsOf(container, kinds) {
  return ["explicit", "specialized"].map((form) => {
    const given = form === "explicit" ? { element: kindValue(kinds[0]), priority: kindValue(kinds[1]) } : undefined;
    const Class = () => (given === undefined ? specializedClass(container, kinds) : CLASSES[container]);
    const options = (more) => (given === undefined ? more : { ...given, ...more });
    const isIndexed = container === "IndexedPrimHeap";
    return {
      name: `${form} ${container}<${kinds.join(", ")}>`,
      kinds,
      isIndexed,
      Class,
      options,
      make: (entries, more) => new (Class())(entries, options(more)),
      add: isIndexed ? "set" : "push",
    };
  });
}

/** The entries in the order that they come out, which empties the heap. */
export function drain(heap) {
  const entries = [];
  while (!heap.isEmpty) {
    const priority = heap.peekPriority();
    entries.push([heap.pop(), priority]);
  }
  return entries;
}
