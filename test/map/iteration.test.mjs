import assert from "node:assert/strict";
import fc from "fast-check";
import { ConcurrentModificationError } from "primmap";
import { formsOf, itemsFor, MAPS, smallLimitOf } from "../support/forms.mjs";
import { check, sampleOf, sizing } from "../support/samples.mjs";
import { test } from "../support/test.mjs";

/** Every way to iterate, each calling `visit(key)`. */
const PASSES = {
  "for…of": (map, visit) => {
    for (const [key] of map) visit(key);
  },
  keys: (map, visit) => {
    for (const key of map.keys()) visit(key);
  },
  keyView: (map, visit) => {
    for (const key of map.keyView()) visit(key);
  },
  forEach: (map, visit) => map.forEach((_, key) => void visit(key)),
  forEachWhile: (map, visit) => map.forEachWhile((_, key) => [visit(key)]),
  removeIf: (map, visit) => map.removeIf((_, key) => void visit(key)),
  replaceAll: (map, visit) => map.replaceAll((value, key) => [value, visit(key)][0]),
  cursor: (map, visit) => map.cursor().forEachForward((_, key) => visit(key)),
};

const KEYS = ["int32 | null", "uint8", "int64", "float64", "reference"];

for (const form of formsOf(
  MAPS,
  KEYS.map((key) => [key, "int32"]),
  2,
)) {
  const K = sampleOf(form.kinds[0]);
  const full = itemsFor(form, smallLimitOf(form));
  const drawn = fc.tuple(fc.array(K.valid, { maxLength: 90, size: "max" }), sizing).map(
    ([keys, options]) =>
      () =>
        form.make(
          [K.plainZero, K.near(1), ...keys].map((key) => [key, 1]),
          options,
        ),
  );
  // The next key moves a full small form into a table.
  const maps = fc.oneof(
    { arbitrary: drawn, weight: 30 },
    fc.constant(() => form.make(full)),
  );
  const passes = fc.constantFrom(...Object.keys(PASSES));
  const fresh = (map) => Array.from({ length: map.size + 1 }, (_, n) => K.near(n)).findLast((key) => !map.has(key));

  /** Runs `change` at one step of an iteration, which must throw before it visits anything else. */
  const refuses = (change) =>
    check(60, maps, passes, fc.nat(), (make, pass, position) => {
      const map = make();
      const at = position % map.size;
      let steps = 0;
      assert.throws(() => PASSES[pass](map, (key) => steps++ === at && change(map, key)), ConcurrentModificationError);
      assert.equal(steps, at + 1);
    });

  test(`${form.name}: deleting the current entry visits every other entry once`, () => {
    check(60, maps, passes, fc.infiniteStream(fc.boolean()), (make, pass, choices) => {
      const map = make();
      const keys = [...map.keys()];
      const [visited, kept] = [[], []];
      PASSES[pass](map, (key) => {
        visited.push(key);
        if (choices.next().value) assert.ok(map.delete(key));
        else kept.push(key);
      });
      assert.deepEqual(visited, keys);
      assert.ok(map.size === kept.length && kept.every((key) => map.has(key)));
    });
  });

  test(`${form.name}: a value overwritten ahead of an iteration is seen by it`, () => {
    const map = form.make([1, 2, 3].map((n) => [K.near(n), 0]));
    const seen = [];
    for (const [, value] of map) {
      seen.push(value);
      for (const key of map.keys()) map.addValue(key, 1);
    }
    assert.deepEqual(seen, [0, 1, 2]);
  });

  if (!form.isOrdered) {
    test(`${form.name}: adding a key throws at the next step, even after the last entry`, () => {
      refuses((map) => map.set(fresh(map), 1));
    });

    test(`${form.name}: deleting another entry throws at the next step`, () => {
      refuses((map, key) => map.delete([...map.keys()].find((other) => !Object.is(other, key))));
    });

    test(`${form.name}: changes that leave the size as it was are noticed too`, () => {
      refuses((map, key) => map.delete(key) && map.set(key, 1));
      refuses((map) => map.ensureCapacity(map.capacity + 1));
    });

    test(`${form.name}: clear, and deleting the current entry with another, throw at the next step`, () => {
      refuses((map) => map.clear());
      refuses((map, key) => map.delete(key) && map.delete(map.keys().next().value));
    });

    test(`${form.name}: a broken iterator keeps throwing, and a finished one stays finished`, () => {
      const map = form.make([[K.near(1), 1]]);
      const [broken, finished] = [map.keys(), map.keys()];
      assert.equal([...finished].length, 1);
      map.set(K.near(2), 1);
      for (let step = 0; step < 2; step++) assert.throws(() => broken.next(), ConcurrentModificationError);
      assert.deepEqual(finished.next(), { value: undefined, done: true });
    });
  }

  test(`${form.name}: forEach gives its callback the this and the arguments that Map does`, () => {
    const map = form.make([[K.near(1), 2]]);
    const callsOf = (subject, thisArg) => {
      const calls = [];
      subject.forEach(function (value, key, ...rest) {
        calls.push([this, value, key, rest.length, rest[0] === subject]);
      }, thisArg);
      return calls;
    };
    for (const thisArg of [undefined, null, 0, "a", { a: 1 }]) {
      assert.deepEqual(callsOf(map, thisArg), callsOf(new Map(map), thisArg));
    }
  });

  test(`${form.name}: a cursor that is on no entry says so`, () => {
    const map = form.make([1, 2].map((n) => [K.near(n), n]));
    const cursor = map.cursor();
    const isOffEntry = () => {
      for (const use of [() => cursor.key(), () => cursor.value(), () => cursor.setValue(1), () => cursor.remove()]) {
        assert.throws(use, /the cursor is not on an entry/);
      }
    };
    isOffEntry();
    cursor.moveNext();
    cursor.remove();
    isOffEntry();
    assert.deepEqual([cursor.moveNext(), cursor.moveNext(), cursor.moveNext()], [true, false, false]);
    isOffEntry();
    assert.equal(map.size, 1);
  });

  test(`${form.name}: a token that points at no entry throws`, () => {
    const [neighbour, map] = [1, 2].map((n) => form.make([[K.near(n), n]]));
    const token = map.firstToken();
    const others = Array.from({ length: 80 }, (_, n) => n - 40).filter((n) => n !== token);
    for (const bad of [...others, 0.5, Number.NaN, String(token), undefined, null]) {
      for (const method of ["keyAt", "valueAt", "setValueAt", "nextToken"])
        assert.throws(() => map[method](bad, 1), RangeError);
    }
    assert.deepEqual([map.valueAt(token), [...neighbour.values()]], [2, [1]]);
  });
}
