// Both heaps against a plain list of entries.
import assert from "node:assert/strict";
import { inspect, isDeepStrictEqual } from "node:util";
import { sampled } from "../support/matrix.mjs";
import { repeat } from "../support/random.mjs";
import { sampleOf } from "../support/samples.mjs";
import { test } from "../support/test.mjs";
import { drain, formsOf } from "./subjects.mjs";

const SUBJECTS = [
  ["PrimHeap", "int32", "float64"],
  ["IndexedPrimHeap", "int32", "float64"],
  ["IndexedPrimHeap", "tuple<int32, int32>", "int32"],
  ["PrimHeap", "reference", "int32"],
  ["PrimHeap", "float64 | null", "uint32"],
  ["IndexedPrimHeap", "text", "float32"],
  ["IndexedPrimHeap", "reference", "int64"],
  ["PrimHeap", "boolean", "uint64"],
  ["PrimHeap", "int64", "int8"],
  ["IndexedPrimHeap", "float32 | null", "int53"],
  ["IndexedPrimHeap", "sequence<int16>", "uint8"],
  ["PrimHeap", "float32", "char"],
  ["IndexedPrimHeap", "tuple<float64, int8>", "uint16"],
  ["IndexedPrimHeap", "uint64", "int16"],
];

/** On both sides of the small store, of the first large one, and of the index's small form. */
const SIZES = [3, 15, 17, 63, 66, 530];

const shown = (entries) => Array.from(entries, (entry) => inspect(entry)).sort();

for (const form of sampled(SUBJECTS, 3).flatMap(([container, ...kinds]) => formsOf(container, kinds))) {
  const [I, P] = form.kinds.map(sampleOf);
  const stored = (item) => (form.isIndexed ? (I.key?.(item) ?? item) : I.store(item));
  // Two objects can look alike and be two keys.
  const isSame = form.kinds[0] === "reference" ? Object.is : isDeepStrictEqual;
  const holdsReferences = form.kinds[0] === "reference";

  test(`${form.name} gives its entries in order, as a list that is searched does`, () => {
    repeat(form.name, SIZES.length * 2, (random, run) => {
      const [size, descending] = [SIZES[run >> 1], run % 2 === 1];
      const item = () => (I.edges && random(8) === 0 ? random.pick(...I.edges) : I.near(random(size * 3)));
      const priority = () =>
        random(6) === 0 ? random.pick(...P.edges.filter((x) => !Number.isNaN(x))) : P.near(random(size));
      const [heap, model] = [form.make(undefined, { descending }), []];
      const isBefore = (a, b) => (descending ? a > b : a < b);
      const placeOf = (key) => model.findIndex(([other]) => isSame(other, stored(key)));

      const add = (key = item(), value = priority()) => {
        const at = form.isIndexed ? placeOf(key) : -1;
        model[at < 0 ? model.length : at] = [stored(key), P.key(value)];
        assert.equal(heap[form.add](key, value), form.isIndexed ? heap : model.length);
      };
      const pop = () => {
        const [first, next] = [heap.peekPriority(), heap.peek()];
        assert.ok(isSame(heap.pop(), next));
        if (model.length === 0) return assert.deepEqual([first, next], [undefined, undefined]);
        assert.ok(!model.some(([, other]) => isBefore(other, first)));
        const at = model.findIndex(([key, other]) => isSame(key, next) && Object.is(other, first));
        assert.ok(at >= 0);
        model.splice(at, 1);
      };
      const present = () => (model.length > 0 && random(4) > 0 ? random.pick(...model)[0] : item());
      const byKey = [
        () => add(present()),
        (key = present(), at = placeOf(key)) =>
          assert.deepEqual([heap.has(key), heap.get(key)], [at >= 0, model[at]?.[1]]),
        (key = present(), at = placeOf(key)) => assert.equal(heap.delete(key), at >= 0 && !!model.splice(at, 1)),
      ];
      const check = (copy) => {
        const entries = drain(copy);
        assert.deepEqual(shown(entries), shown(model));
        assert.ok(entries.every(([, value], at) => at === 0 || !isBefore(value, entries[at - 1][1])));
      };
      const options = form.options({ descending });
      const Class = form.Class();
      const rare = [
        () => heap.shrink(),
        () => heap.ensureCapacity(random(size * 2)),
        () => check(heap.clone()),
        () => check(new Class(heap, options)),
        () => check(Class.fromJSON(heap.toJSON(), options)),
        () =>
          check(
            Class.fromArrays(
              model.map(([key]) => key),
              model.map(([, value]) => value),
              options,
            ),
          ),
        () => holdsReferences || check(Class.fromBytes(heap.toBytes(), options)),
        () => assert.deepEqual(shown(heap), shown(model)),
      ];

      for (let left = size; left > 0; left--) add();
      for (let step = 0; step < 160; step++) {
        if (step === 120 && run % 3 === 0) [heap.clear(), model.splice(0)];
        const choices = step % 20 === 0 ? rare : [add, add, pop, pop, ...(form.isIndexed ? byKey : [])];
        random.pick(...choices)();
        assert.equal(heap.size, model.length);
      }
      while (model.length > size / 2) pop();
      heap.shrink();
      add();
      check(heap);
    });
  });
}

for (const form of formsOf("IndexedPrimHeap", ["int32", "int32"])) {
  test(`${form.name}: a removal moves the last entry up where it is lower than its new parent`, () => {
    // The last entry is under the root's second child, and the one that goes is under its first.
    const priorities = [0, 50, 1, 90, 90, 51, 52, 53, 54, 2];
    const heap = form.make();
    for (const [key, priority] of priorities.entries()) heap.set(key, priority);
    heap.delete(5);
    assert.deepEqual([...heap][1], [9, 2]);
    assert.deepEqual(
      drain(heap).map(([, priority]) => priority),
      [0, 1, 2, 50, 52, 53, 54, 90, 90],
    );
  });
}
