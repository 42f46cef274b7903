// What a multimap refuses, and what it costs.
import "../support/work.mjs";
import assert from "node:assert/strict";
import { int32, PrimMultimap, reference, sequence } from "primmap";
import { watchingAllocations, withFailingAllocation } from "../support/allocations.mjs";
import { sampled, scaled } from "../support/matrix.mjs";
import { test } from "../support/test.mjs";
import { workOf } from "../support/work.mjs";
import { FORMS, subjectOf } from "./subjects.mjs";

function times(count, step) {
  for (let n = 0; n < count; n++) step(n);
}

/** Each takes `count` turns, on a multimap that it first fills. */
const ORDERS = {
  "adding to one key": (c, count) => times(count, (n) => c.add(0, n)),
  "adding to two keys by turns": (c, count) => times(count, (n) => c.add(n & 1, n)),
  "removing a key's values in their order": (c, count) => {
    times(count, (n) => c.add(0, n));
    times(count, (n) => c.remove(0, n));
  },
  "using two long keys as queues": (c, count) => {
    times(count, (n) => c.add(n & 1, n));
    times(count, (n) => c.add(n & 1, count + n).remove(n & 1, n));
  },
  "replacing one key's values among many keys": (c, count) => {
    times(count, (n) => c.add(n, n));
    times(count, (n) => c.set(0, n & 1 ? [1] : [1, 2, 3, 4, 5, 6]));
  },
  "clearing a few keys from what was large": (c, count) => {
    times(count, (n) => c.add(n, n));
    times(count, (n) => c.add(n, 1).add(n, 2).clear());
  },
  "asking for room for one more key": (c, count) => times(count, (n) => c.add(n, n).ensureCapacity(n + 2)),
  "changing other keys during an iteration over a long one": (c, count) => {
    times(count, (n) => c.add(-1, n).add(n, n));
    for (const n of c.valuesOf(-1)) c.add(count + n, n).delete(n);
  },
  "deleting each key during an iteration": (c, count) => {
    times(count, (n) => c.add(n >> 1, n));
    c.forEach((_, key) => void c.delete(key));
  },
};

/** Each is a turn that leaves the counts of keys and values about as they were. */
const STEADY = {
  "keys come and go": (c, n) =>
    c
      .add(n, 1)
      .add(n, 2)
      .delete(n - 50),
  "values come and go": (c, n) => c.add(n % 5, n).remove(n % 5, n - 200),
  "each key in turn is long for a while": (c, n) => c.set(n % 400, Array(30).fill(1)).set(n % 400, [1, 2]),
  "each key in turn is long, and then loses its values one by one": (c, n) => {
    times(20, () => c.add(n % 400, 1));
    while (c.count(n % 400) > 1) c.remove(n % 400, 1);
  },
};

for (const [shift, form] of FORMS.entries()) {
  const { Class, options, make } = subjectOf(form, "int32", "int32");
  const some = () => make([1, 1, 2].map((key, value) => [key, value]));

  test(`${form}: bad input is refused by name, and changes nothing`, () => {
    const c = some();
    for (const [act, Refusal, message] of [
      [() => c.add(1, 2 ** 31), RangeError, /^PrimMultimap<int32, int32>\.add: value 2147483648 is not an int32/],
      [() => c.add(3, "1"), TypeError, /add: value "1" is not an int32/],
      [() => c.add(0.5, 1), RangeError, /^PrimMultimap<int32, int32>\.add: key 0\.5 is not an int32/],
      [() => c.set(1, [5, null]), TypeError, /set: value null/],
      [() => c.set("1", []), TypeError, /set: key "1"/],
      [() => c.set(1, 5), TypeError, /set: 5 is not iterable/],
      [() => c.at(1, "0"), TypeError, /at: "0" is not a number/],
      [() => c.forEach(1), TypeError, /forEach: 1 is not a function/],
      [() => c.ensureCapacity(-1), RangeError, /ensureCapacity: the count must be a non-negative integer/],
      [() => c.ensureCapacity(2 ** 29 + 1), RangeError, /cannot hold 536870913 entries: the most is 536870912/],
      [() => make([1]), TypeError, /constructor: 1 is not a \[key, value\] pair/],
      [() => make([], { maxLoad: 1 }), TypeError, /unknown option "maxLoad"; the options are key, value, expectedSize/],
      [() => Class.fromArrays([1], [], options()), RangeError, /fromArrays: there are 1 keys but 0 values/],
      [() => Class.fromArrays([1], [0.5], options()), RangeError, /fromArrays: value 0\.5/],
      [() => Class.fromJSON("[[1, 2], [1]]", options()), TypeError, /item 1 is not a \[key, value\] pair/],
      [() => subjectOf(form, "reference", "int32").make().toBytes(), TypeError, /it holds references/],
    ]) {
      assert.throws(act, (error) => error instanceof Refusal && message.test(error.message), String(message));
      assert.deepEqual([c.size, c.valueCount, ...c], [2, 3, ...some()]);
    }
    assert.deepEqual([c.get("1"), [...c.valuesOf(0.5)], c.count(null), c.remove(1, "0")], [[], [], 0, false]);
  });

  test(`${form}: set reads all its values before it changes anything`, () => {
    const c = some();
    function* doubled() {
      for (const value of c.valuesOf(1)) yield* [value, c.add(3, 3).count(3)];
    }
    assert.deepEqual([c.set(1, doubled()).get(1), c.valueCount], [[0, 1, 1, 2], 7]);
  });

  test(`${form}: a key's getter can add to a multimap that has no key yet`, () => {
    const c = subjectOf(form, "sequence<uint8>", "float64").make();
    const get = () => times(32, (n) => c.has([n]) || c.add([n], n)) ?? 99;
    c.add(Object.defineProperty([], 0, { get }), 0.5);
    assert.deepEqual([c.size, c.get([31]), c.get([99])], [33, [31], [0.5]]);
  });

  test(`${form}: a failed allocation loses nothing`, () => {
    const c = make();
    const twin = make();
    const { valueKind } = c.$shape;
    const { ArrayType } = valueKind;
    let failures = 0;
    const attempt = (change) => {
      // What was allocated before a failure may be kept, so each place in the order fails twice.
      for (let tries = 2; ; tries++) {
        try {
          // The kernel as it stands has the class in the kind, and emitted code names the global.
          withFailingAllocation(tries >> 1, () => {
            valueKind.ArrayType = Int32Array;
            change(c);
          });
          break;
        } catch (error) {
          assert.match(String(error), /^RangeError: .*allocation failed/);
        } finally {
          valueKind.ArrayType = ArrayType;
        }
        failures++;
        assert.deepEqual([c.size, c.valueCount, ...c], [twin.size, twin.valueCount, ...twin]);
      }
      change(twin);
    };
    times(900, (n) => {
      attempt((each) => each.add(n * 7919, n));
      attempt((each) => (n % 3 === 0 ? each.set(n * 7919, [1, 2, 3]) : each.add((n >> 1) * 7919, n)));
      if (n % 4 === 0) attempt((each) => each.delete((n - 9) * 7919));
      if (n % 300 === 299) for (const name of ["clone", "shrink"]) attempt((each) => each[name]());
    });
    attempt((each) => each.ensureCapacity(5000));
    assert.deepEqual([...c], [...twin]);
    assert.ok(failures > 20, `${failures} failures`);
  });

  for (const value of ["int32", "float64"]) {
    const subject = subjectOf(form, "int32", value);
    const at = shift * 2 + Number(value === "int32");

    for (const [name, run] of sampled(Object.entries(ORDERS), 9, at * 2)) {
      test(`${form}: ${name} takes a constant number of steps a turn, with ${value} values`, () => {
        const [few, many] = [1000, 8000].map((count) => workOf(() => run(subject.make(), count)) / count);
        assert.ok(many < few * 1.5, `${many} steps against ${few}`);
      });
    }

    for (const [name, turn] of sampled(Object.entries(STEADY), 4, at)) {
      test(`${form}: memory is steady while ${name}, with ${value} values`, () => {
        const c = subject.make();
        times(scaled(2400, 1600), (n) => turn(c, n));
        assert.ok(c.byteLength < 4096 + c.size * 80 + c.valueCount * 48, `${c.byteLength} bytes`);
      });
    }
  }

  test(`${form}: fromArrays takes linear time, and leaves no spare room among the values`, () => {
    const load = (count, keyOf) => {
      const keys = Int32Array.from({ length: count }, (_, n) => keyOf(n));
      return Class.fromArrays(keys, keys, options());
    };
    const [few, many] = [1000, 8000].map((count) => workOf(() => load(count, (n) => n % (count / 8))) / count);
    assert.ok(many < few * 1.5, `${many} steps against ${few}`);
    assert.equal(load(3000, (n) => n % 3).byteLength - load(1000, (n) => n % 3).byteLength, 2000 * 4);
  });

  test(`${form}: the expected keys fit with no allocation, and shrink gives back what is spare`, () => {
    const c = subjectOf(form, "int32", "float64").make([], { expectedSize: 2000 });
    watchingAllocations(assert.fail, () => times(2000, (n) => c.add(n * 7919, n)));
    const { byteLength } = c;
    times(1990, (n) => c.delete(n * 7919));
    assert.deepEqual([c.shrink(), c.shrink(), c.get(1999 * 7919)], [true, false, [1999]]);
    assert.ok(c.byteLength * 50 < byteLength);
  });
}

test("a value that is a reference or a sequence is refused", () => {
  for (const value of [reference(), sequence(int32)]) {
    assert.throws(() => new PrimMultimap({ key: int32, value }), /PrimMultimap: a .* can only be a key/);
  }
});
