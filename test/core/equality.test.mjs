import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import fastDeepEqual from "fast-deep-equal";
import { itemsFor } from "../support/forms.mjs";
import { test } from "../support/test.mjs";
import { numberForms, objectForms, testEquality } from "./equality-cases.mjs";

// This is the comparison of `assert.deepStrictEqual`, without the cost of a diff.
testEquality("node:assert", isDeepStrictEqual);

for (const form of numberForms) {
  test(`fast-deep-equal: ${form.name} is equal only to itself, even where two print alike`, () => {
    const items = itemsFor(form, 120);
    const [first, second] = [items, items.with(-1, itemsFor(form, 1, 120)[0])].map((each) => form.make(each));
    assert.equal(String(first), String(second));
    assert.ok(fastDeepEqual(first, first) && !fastDeepEqual(first, second) && !fastDeepEqual(first, first.clone()));
  });

  test(`${form.name} is its own valueOf`, () => {
    const container = form.make(itemsFor(form, 3));
    assert.equal(container.valueOf(), container);
  });
}

test("a container converts to its text", () => {
  const map = objectForms[0].make([[1, "a"]]);
  // biome-ignore lint/style/useTemplate: this conversion would try `valueOf` first
  assert.equal(map + "", 'PrimMap<int32, reference>(1) { 1 => "a" }');
});
