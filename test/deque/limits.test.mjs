// What a deque refuses, what it costs, and what it lets go of.
import "../support/work.mjs";
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { float64, nullable, PrimDeque, PrimList, text } from "primmap";
import { watchingAllocations, withFailingAllocation } from "../support/allocations.mjs";
import { kindValue, specializedClass } from "../support/specialized.mjs";
import { test } from "../support/test.mjs";
import { workOf } from "../support/work.mjs";

for (const form of ["explicit", "specialized"]) {
  const make = (kind, items, more) =>
    form === "explicit"
      ? new PrimDeque(items, { element: kindValue(kind), ...more })
      : new (specializedClass("PrimDeque", [kind]))(items, more);

  /** A full deque whose items wrap around the end of its column. */
  const wrapped = () => {
    const deque = make("int32", [2, 3, 4], { expectedSize: 4 });
    deque.unshift(1);
    return deque;
  };

  test(`${form}: bad input is refused by name, and changes nothing`, () => {
    const deque = wrapped();
    for (const [act, Class, message] of [
      [() => deque.push(5, 2 ** 31), RangeError, /^PrimDeque<int32>\.push: value 2147483648 is not an int32/],
      [() => deque.unshift("0", 0), TypeError, /^PrimDeque<int32>\.unshift: value "0" is not an int32/],
      [() => deque.unshift(0.5), RangeError, /unshift: value 0\.5 is not an int32/],
      [() => deque.set(0, null), TypeError, /set: value null/],
      [() => deque.get(4), RangeError, /get: index 4 is outside the deque, whose length is 4/],
      [() => deque.set(-1, 0), RangeError, /set: index -1 is outside the deque/],
      [() => deque.at("1"), TypeError, /at: index "1" is not a number/],
      [() => deque.forEach(1), TypeError, /forEach: 1 is not a function/],
      [() => deque.ensureCapacity(2 ** 31), RangeError, /cannot hold 2147483648 items: the most is 2147483647/],
      [
        () => make("int32", [], { maxLoad: 1 }),
        TypeError,
        /unknown option "maxLoad"; the options are element, expectedSize/,
      ],
      [() => make("reference").ensureCapacity(2 ** 27), RangeError, /the most is 67108864/],
      [() => make("reference").toBytes(), TypeError, /it holds references/],
    ]) {
      assert.throws(act, (error) => error instanceof Class && message.test(error.message), String(message));
      assert.deepEqual([...deque], [1, 2, 3, 4]);
    }
  });

  test(`${form}: a failed allocation loses nothing`, () => {
    for (const grow of [(deque) => deque.push(5), (deque) => deque.unshift(0), (deque) => deque.unshift(-1, 0)]) {
      const deque = wrapped();
      const { valueKind } = deque.$shape;
      const { ArrayType } = valueKind;
      // The kernel as it stands has the class in the kind, and emitted code names the global.
      const failing = () => {
        valueKind.ArrayType = Int32Array;
        grow(deque);
      };
      try {
        assert.throws(() => withFailingAllocation(1, failing), /cannot hold 8 items: out of memory/);
      } finally {
        valueKind.ArrayType = ArrayType;
      }
      assert.deepEqual([...deque], [1, 2, 3, 4]);
    }
  });

  test(`${form}: each end takes a constant number of steps an item, and steady use allocates nothing`, () => {
    const costOf = (count, deque = make("float64")) =>
      workOf(() => {
        for (let n = 0; n < count; n++) deque[n % 2 ? "push" : "unshift"](n);
        for (let n = 0; n < count; n++) deque[n % 2 ? "pop" : "shift"]();
      }) / count;
    const [few, many] = [costOf(2000), costOf(32_000)];
    assert.ok(many < few * 1.2, `${many} steps against ${few}`);

    const queue = make("int32", Int32Array.from({ length: 1000 }));
    const { byteLength } = queue;
    watchingAllocations(assert.fail, () => {
      for (let n = 0; n < 20_000; n++) queue.push(queue.shift() + 1);
    });
    assert.deepEqual([queue.byteLength, queue.at(0), queue.at(-1)], [byteLength, 20, 20]);
  });

  test(`${form}: a reference that is removed is held no longer`, () => {
    const items = Array.from({ length: 6 }, (_, id) => ({ id }));
    const deque = make("reference", items.slice(2));
    const held = () => deque.$store.items.flatMap((item) => item?.id ?? []).sort();
    deque.unshift(items[0], items[1]);
    deque.shift();
    deque.pop();
    assert.deepEqual(held(), [1, 2, 3, 4]);
    deque.clear();
    assert.deepEqual(held(), []);
  });

  test(`${form}: a clone is independent, and equal deques give equal snapshots`, () => {
    const deque = wrapped();
    const copy = deque.clone();
    assert.deepEqual(copy.toBytes(), deque.toBytes());
    copy.shift();
    assert.deepEqual([String(deque), JSON.stringify(copy)], ["PrimDeque<int32>(4) [ 1, 2, 3, 4 ]", "[2,3,4]"]);
  });
}

test("a kind that only a key can have is refused", () => {
  assert.throws(() => new PrimDeque({ element: text }), /PrimDeque: a text can only be a key/);
});

test("a snapshot of format version 1 opens, and a list's is refused", () => {
  const options = { element: nullable(float64) };
  const stored = readFileSync(new URL("v1/float64-or-null.bin", import.meta.url));
  assert.deepEqual([...PrimDeque.fromBytes(stored, options)], [-0, null, 2.5, Number.NaN]);
  assert.throws(
    () => PrimDeque.fromBytes(new PrimList([1], options).toBytes(), options),
    /it is a PrimList<float64 \| null>/,
  );
});
