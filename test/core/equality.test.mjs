import assert from "node:assert/strict";
import { isDeepStrictEqual } from "node:util";
import fastDeepEqual from "fast-deep-equal";
import { test } from "../support/test.mjs";
import { numberForms, objectForms, testEquality, withOtherHistories } from "./equality-cases.mjs";

// This is the comparison of `assert.deepStrictEqual`, without the cost of a diff.
testEquality("node:assert", isDeepStrictEqual);
testEquality("fast-deep-equal", fastDeepEqual);

for (const form of numberForms) {
  test(`fast-deep-equal: ${form.name} is compared without its history${form.isOrdered ? ", in order" : " or order"}`, () => {
    for (const size of [3, 4200]) {
      const [fresh, worn] = withOtherHistories(form, size);
      assert.equal(fastDeepEqual(fresh, worn), !form.isOrdered);
      assert.ok(fastDeepEqual(form.make([...worn]), worn));
    }
  });
}

test("fast-deep-equal: a map that holds itself is compared, and functions and symbols by identity", () => {
  const [form] = objectForms;
  const holding = (value) => {
    const map = form.make([[1, value]]);
    return map.set(2, { map });
  };
  for (const make of [() => () => 1, () => Symbol("a")]) {
    const value = make();
    assert.ok(fastDeepEqual(holding(value), holding(value)) && !fastDeepEqual(holding(value), holding(make())));
  }
});

test("a container converts to its text, and never to its digest", () => {
  const map = objectForms[0].make([[1, "a"]]);
  // biome-ignore lint/style/useTemplate: this conversion would try `valueOf` first
  assert.equal(map + "", 'PrimMap<int32, reference>(1) { 1 => "a" }');
});
