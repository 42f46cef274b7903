import assert from "node:assert/strict";
import { stripVTControlCharacters } from "node:util";
import { expect } from "expect";
import { test } from "../support/test.mjs";
import { numberForms, testExpect } from "./equality-cases.mjs";

for (const form of numberForms.filter(({ kinds }) => kinds.length === 2)) {
  test(`Jest: a failing toEqual on an object that holds a ${form.name} shows the entry that differs`, () => {
    const holding = (price) => ({
      prices: form.make([
        [1, 0.5],
        [2, price],
      ]),
    });
    assert.throws(
      () => expect(holding(1.25)).toEqual(holding(7.75)),
      ({ message }) => /^- +7\.75,\n\+ +1\.25,$/m.test(stripVTControlCharacters(message)),
    );
  });
}

testExpect("Jest", expect);
