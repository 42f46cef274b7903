// The counts alone, at sizes that a whole table would take too long to reach.
import assert from "node:assert/strict";
import {
  countHole,
  entriesBefore,
  GROUP_SLOTS,
  groupWith,
  holeCountWords,
} from "../../dist/cjs/runtime/storage/table/hole-counts.js";
import { repeat } from "../support/random.mjs";
import { test } from "../support/test.mjs";

for (const groups of [1, 33, 128, 129, 16_384, 16_385, 2 ** 20]) {
  test(`the entries ahead of each of ${groups} groups are counted, and each position finds its group`, () => {
    repeat("holes", 1, (random) => {
      const leaves = groups * 32;
      const tree = new Int32Array(holeCountWords(leaves));
      const chosen = new Set([0, groups - 1, ...Array.from({ length: 60 }, () => random(groups))]);
      const holed = [...chosen].sort((a, b) => a - b).map((group) => [group * GROUP_SLOTS, random.pick(1, 500, 1024)]);
      for (const [first, holes] of holed) for (let at = 0; at < holes; at++) countHole(tree, leaves, first + at);
      let gone = 0;
      for (const [first, holes] of holed) {
        assert.equal(entriesBefore(tree, first), first - gone);
        for (const within of holes < GROUP_SLOTS ? [0, GROUP_SLOTS - holes - 1] : []) {
          assert.equal(groupWith(tree, first - gone + within), first);
        }
        gone += holes;
      }
    });
  });
}
