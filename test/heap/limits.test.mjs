// What the heaps refuse, what they cost, and what they let go of.
import "../support/work.mjs";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { bool, ConcurrentModificationError, float64, IndexedPrimHeap, int32, nullable, PrimHeap, text } from "primmap";
import { watchingAllocations, withFailingAllocation } from "../support/allocations.mjs";
import { scaled } from "../support/matrix.mjs";
import { scattered } from "../support/samples.mjs";
import { test } from "../support/test.mjs";
import { workOf } from "../support/work.mjs";
import { drain, formsOf } from "./subjects.mjs";

const entriesOf = (count) => scattered(count).map((key) => [key, key / 4]);
const both = (kinds) => ["PrimHeap", "IndexedPrimHeap"].flatMap((container) => formsOf(container, kinds));

for (const form of both(["int32", "float64"])) {
  const { add, make, name, options } = form;

  test(`${name}: bad input is refused by name, and changes nothing`, () => {
    const heap = make(entriesOf(16));
    const before = [...heap];
    const Class = form.Class();
    for (const [act, Refusal, message] of [
      [() => heap[add](1, Number.NaN), RangeError, /Heap<int32, float64>\.\w+: priority NaN has no place in the order/],
      [() => heap[add](before[0][0], "1"), TypeError, /priority "1" is not a float64/],
      [() => heap[add](0.5, 1), RangeError, /(item|key) 0\.5 is not an int32/],
      [() => heap.ensureCapacity(2 ** 30), RangeError, /cannot hold 1073741824 entries: the most is 536870912/],
      [() => make([1]), TypeError, /constructor: 1 is not an \[item, priority\] pair/],
      [() => make([], { descending: 1 }), TypeError, /descending must be true or false, not 1/],
      [
        () => make([], { compare() {} }),
        TypeError,
        /unknown option "compare"; the options are element, priority, expectedSize, descending/,
      ],
      [() => Class.fromArrays([1, 2], [1], options()), RangeError, /there are 2 items but 1 priorities/],
      [() => Class.fromJSON([[1, "NaN"]], options()), RangeError, /fromJSON: priority NaN/],
      [() => Class.fromJSON([[1]], options()), TypeError, /item 0 is not an \[item, priority\] pair/],
    ]) {
      assert.throws(act, (error) => error instanceof Refusal && message.test(error.message), String(message));
      assert.deepEqual([...heap], before);
    }
  });

  test(`${name}: any change makes the next step of an iteration throw, the last included`, () => {
    for (const change of [(heap) => heap[add](1, 5), (heap) => heap.pop(), (heap) => heap.clear()]) {
      const heap = make([[1, 1]]);
      const iterator = heap[Symbol.iterator]();
      assert.deepEqual(iterator.next().value, [1, 1]);
      change(heap);
      assert.throws(() => iterator.next(), ConcurrentModificationError);
    }
  });

  test(`${name}: a failed allocation loses nothing, whichever one it is`, () => {
    const { ArrayType } = float64;
    for (const size of [16, 64, 512]) {
      let failures = 0;
      for (let nth = 1; nth < 9; nth++) {
        const heap = make(entriesOf(size));
        const before = [...heap];
        try {
          withFailingAllocation(nth, () => {
            // The kernel as it stands has the class in the kind, and emitted code names the global.
            float64.ArrayType = Float64Array;
            heap[add](7, -Infinity);
          });
          assert.equal(heap.pop(), 7);
        } catch (error) {
          assert.match(error.message, /out of memory|allocation failed/);
          assert.deepEqual([...heap], before);
          failures++;
        } finally {
          float64.ArrayType = ArrayType;
        }
        assert.deepEqual(
          drain(heap),
          before.sort((a, b) => a[1] - b[1]),
        );
      }
      assert.ok(failures > 0);
    }
  });

  test(`${name}: no order of priorities takes more than logarithmic steps, and fromArrays takes linear ones`, () => {
    const Class = form.Class();
    const [few, many] = [512, scaled(32_768, 8192)];
    for (const priorityOf of [(n) => n, (n) => -n, () => 0, (n) => n * (n % 2 ? 1 : -1)]) {
      const costOf = (count, heap = make()) =>
        workOf(() => {
          for (let n = 0; n < count; n++) heap[add](n, priorityOf(n));
          for (let n = 0; n < count; n++) heap[add](heap.pop(), priorityOf(count + n));
          while (heap.size > 0) heap.ensureCapacity(heap.size + 1) || heap.pop();
        }) / count;
      assert.ok(costOf(many) < costOf(few) * 2, String(priorityOf));
    }
    const loadOf = (count, items = Int32Array.from({ length: count }, (_, n) => n)) =>
      workOf(() => Class.fromArrays(items, items.toReversed(), options())) / count;
    assert.ok(loadOf(many) < loadOf(few * 2) * 1.1);
  });

  test(`${name}: at a steady size it allocates nothing, however many entries pass through`, () => {
    const entries = entriesOf(12_000);
    const heap = make(entries.slice(0, 2000));
    const { byteLength } = heap;
    watchingAllocations(assert.fail, () => {
      for (const [key, priority] of entries.slice(2000)) [heap.pop(), heap[add](key, priority)];
    });
    assert.deepEqual([heap.size, heap.byteLength], [2000, byteLength]);
    while (heap.size > 100) heap.pop();
    assert.ok(heap.shrink() && heap.byteLength < byteLength / 8 && !heap.shrink());
  });

  test(`${name}: a damaged snapshot is refused by name before anything large is allocated`, () => {
    const [Class, bytes] = [form.Class(), make(entriesOf(20)).toBytes()];
    const changed = (at, value) => Object.assign(bytes.slice(), { [at]: value });
    const other = new PrimHeap({ element: int32, priority: int32 }).toBytes();
    for (const [damaged, message] of [
      [changed(11, 0x7f), /truncated: its header claims 2130706452 items/],
      [bytes.subarray(0, 100), /truncated/],
      [changed(90, bytes[90] ^ 1), /checksum/],
      [other, /other kinds: it is a PrimHeap<int32, int32>/],
    ]) {
      const isSmall = (length) => assert.ok(length < 1000);
      assert.throws(() => watchingAllocations(isSmall, () => Class.fromBytes(damaged, options())), message);
    }
  });
}

for (const { name, make, add } of both(["reference", "int32"])) {
  test(`${name}: a reference that is removed is held no longer`, () => {
    for (const count of [5, 40]) {
      const heap = make();
      for (let id = 0; id < count; id++) heap[add]({ id }, id);
      const held = ({ items, keys } = heap.$large ?? heap.$small) => (keys ?? items).flatMap((item) => item?.id ?? []);
      heap.pop();
      heap.delete?.([...heap].at(-1)[0]);
      assert.deepEqual(held().sort(), Array.from(heap, ([{ id }]) => id).sort());
      heap.clear();
      assert.deepEqual(held(), []);
      assert.throws(() => heap.toBytes(), /it holds references/);
    }
  });
}

for (const { name, make } of formsOf("IndexedPrimHeap", ["sequence<int32>", "float64"])) {
  test(`${name}: it keeps no array that it is given or gives`, () => {
    const key = [1, 2];
    const heap = make([[key, 1]]);
    key[0] = 9;
    heap.peek()[1] = 9;
    assert.deepEqual([heap.has([1, 2]), heap.pop(), heap.size], [true, [1, 2], 0]);
  });
}

for (const { name, make } of formsOf("IndexedPrimHeap", ["int32", "float64"])) {
  test(`${name}: after many removals it finds its keys through a table, and loses none if that cannot be had`, () => {
    for (const removed of [63, 64]) {
      const heap = make(entriesOf(100));
      for (let count = 0; count < removed; count++) heap.pop();
      const before = [...heap];
      const set = () => withFailingAllocation(1, () => heap.set(...before[0]));
      if (removed === 64) assert.throws(set, /set: cannot hold .*out of memory/);
      else set();
      assert.deepEqual([...heap.set(...before[0])], before);
      assert.equal(heap.$index.$table !== undefined, removed === 64);
      for (const [key, priority] of before) assert.equal(heap.get(key), priority);
    }
  });
}

test("the explicit form has float64 priorities unless it is told otherwise, and refuses kinds with no order", () => {
  assert.equal(String(new PrimHeap([[1, 0.5]], { element: int32 })), "PrimHeap<int32, float64>(1) { 1 => 0.5 }");
  for (const priority of [bool, nullable(int32), text]) {
    assert.throws(
      () => new IndexedPrimHeap({ element: int32, priority }),
      /priority must be a kind of numbers or bigints/,
    );
  }
  assert.throws(() => new PrimHeap({ element: text }), /can only be a key; use an IndexedPrimHeap/);
  assert.throws(
    () =>
      IndexedPrimHeap.fromJSON(
        [
          [1, 1],
          [1, 2],
        ],
        { element: int32 },
      ),
    /duplicate key 1/,
  );
});

test("snapshots of format version 1 open", () => {
  const read = (name) => readFileSync(new URL(`v1/${name}.bin`, import.meta.url));
  const heap = PrimHeap.fromBytes(read("PrimHeap"), { element: nullable(int32), descending: true });
  assert.deepEqual(drain(heap), [
    [7, Infinity],
    [null, 0.5],
    [7, -1],
  ]);
  const indexed = IndexedPrimHeap.fromBytes(read("IndexedPrimHeap"), { element: text, priority: int32 });
  assert.deepEqual(drain(indexed), [
    ["語", -3],
    ["b", 2],
  ]);
});
