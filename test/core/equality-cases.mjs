// What every deep-equality library must say of containers, as docs/differences.md promises.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { PrimMap, PrimSet } from "primmap";
import { formsOf, itemsFor, MAPS, SETS } from "../support/forms.mjs";
import { sampled } from "../support/matrix.mjs";
import { specializedClass } from "../support/specialized.mjs";
import { test } from "../support/test.mjs";

const lists = [["PrimList", "float64"], ["PrimList", "int32 | null"], ["BitsList", "3"], ["BitList"]].map(
  ([container, ...kinds]) => specializedClass(container, kinds),
);

export const numberForms = [...formsOf(MAPS, [["int32", "float64"]]), ...formsOf(SETS, [["int64"], ["reference"]])];
export const objectForms = sampled(formsOf(MAPS, [["int32", "reference"]]), 3);

/** Scanned, indexed, and in a table. */
const SIZES = [1, 120, 600];

/** Registers the tests that hold for any library. `isEqual(a, b)` is its verdict. */
export function testEquality(library, isEqual) {
  for (const form of numberForms) {
    test(`${library}: two of ${form.name} made by the same calls are equal, whatever is read or made between`, () => {
      for (const size of [0, ...SIZES]) {
        const make = () => {
          const container = form.make(itemsFor(form, size + 1));
          container.delete(container.keys().next().value);
          return container;
        };
        const [first, other, second] = [make(), make(), make()];
        other.clear();
        assert.ok([...first].length === size && first.clone().equals(first) && !first.has(-1));
        assert.ok(isEqual(first, second) && isEqual({ held: [first] }, { held: [second] }), `${size}`);
      }
    });

    test(`${library}: two of ${form.name} that differ in one place are unequal`, () => {
      for (const size of SIZES) {
        const [items, [extra]] = [itemsFor(form, size), itemsFor(form, 1, size)];
        const others = [items.slice(0, -1), items.with(-1, extra)];
        if (Array.isArray(extra)) others.push(items.with(-1, [size - 1, 0.25]));
        for (const other of others) assert.ok(!isEqual(form.make(items), form.make(other)), `${size}`);
      }
    });
  }

  for (const form of objectForms) {
    test(`${library}: ${form.name} is compared by what its object values hold`, () => {
      const values = [
        () => ({ tags: ["a", { deep: 1 }] }),
        () => ({ tags: ["a", { deep: 2 }] }),
        () => ({ tags: ["a", { deep: "1" }] }),
        () => ({ tags: [{ deep: 1 }, "a"] }),
        () => ({ valueOf: 1, toString: "a" }),
        () => ({ valueOf: 1, toString: "b" }),
        () => new Date(1),
        () => new Date(2),
        () => /a/,
        () => /b/,
        () => Uint8Array.of(1),
        () => Uint8Array.of(2),
        () => new Map([[1, { a: 1 }]]),
        () => new Map([[1, { a: 2 }]]),
        () => form.make([[1, { a: 1 }]]),
        () => form.make([[1, { a: 2 }]]),
      ];
      for (const left of values) {
        for (const right of values) {
          assert.equal(
            isEqual(form.make([[1, left()]]), form.make([[1, right()]])),
            left === right,
            `${left} and ${right}`,
          );
        }
      }
    });
  }

  test(`${library}: lists are equal only if every item is, however far in`, () => {
    for (const List of lists) {
      const [off, on] = List.name === "BitList" ? [false, true] : [0, 1];
      const items = Array(300).fill(off);
      assert.ok(isEqual(new List(items), new List(items)));
      for (const at of [0, 100, 299]) assert.ok(!isEqual(new List(items), new List(items.with(at, on))));
      assert.ok(!isEqual(new List(items.with(150, on)), new List(items.with(151, on))));
      assert.ok(!isEqual(new List(items), new List(items.slice(1))));
    }
  });
}

/** Two containers with the same contents, added in opposite orders, of which one has held more. */
export function withOtherHistories(form, size) {
  const worn = form.make(itemsFor(form, size + 50).reverse());
  for (const item of itemsFor(form, 50, size)) worn.delete(Array.isArray(item) ? item[0] : item);
  return [form.make(itemsFor(form, size)), worn];
}

export function passes(assertion) {
  try {
    assertion();
    return true;
  } catch (error) {
    if (error instanceof TypeError || error instanceof RangeError) throw error;
    return false;
  }
}

/** Registers the tests of an `expect` like Jest's: first as it comes, then with the documented tester. */
export function testExpect(library, expect) {
  const isEqual = (a, b) => passes(() => expect(a).toEqual(b));
  testEquality(library, isEqual);

  test(`${library}: the documented tester ignores order and history, and nothing else`, () => {
    const [form] = numberForms;
    assert.ok(!isEqual(...withOtherHistories(form, 3)));
    const [, tester] = /^```text tester\n(.*)\n```$/m.exec(readFileSync("docs/differences.md", "utf8"));
    new Function("expect", "PrimMap", "PrimSet", tester)(expect, PrimMap, PrimSet);
    for (const each of numberForms) {
      for (const size of SIZES) {
        const [fresh, worn] = withOtherHistories(each, size);
        assert.ok(isEqual({ held: fresh }, { held: worn }));
        assert.ok(size > 200 || !isEqual(fresh, each.make(itemsFor(each, size, 1))));
      }
    }
    const holding = (a) => objectForms[0].make([[1, { a, inner: withOtherHistories(form, 3)[a % 2] }]]);
    const nested = withOtherHistories(form, 3).map((inner) => objectForms[0].make([[1, { inner }]]));
    assert.ok(isEqual(...nested) && !isEqual(holding(0), holding(2)));
    assert.ok(!isEqual(form.make(), numberForms.at(-1).make()));
  });
}
