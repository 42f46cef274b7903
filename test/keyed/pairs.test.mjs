import assert from "node:assert/strict";
import { sampled } from "../support/matrix.mjs";
import { test } from "../support/test.mjs";
import { SORTS, tryEveryPair } from "./pairs/pairs.mjs";

for (const sort of sampled(SORTS, 4)) {
  test(`${sort.name} stay as in a Map through every pair of operations, across each change of form`, () => {
    // Those that cannot be stored leave the small form early, so their runs are short.
    assert.ok(tryEveryPair(sort, sort.isStorable ? 1 : 6) > 400);
  });
}
