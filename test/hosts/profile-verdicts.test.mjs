// The verdicts of `primmap profile`, on sites whose counts are given so that no large program need run.
import assert from "node:assert/strict";
import { bandOf, Site, see, seeJoined } from "../../dist/cjs/transformer/hosts/cli/profile/site.js";
import { verdictOn } from "../../dist/cjs/transformer/hosts/cli/profile/verdict.js";
import { test } from "../support/test.mjs";

function replacement(keys, { values = [1], className = "Map", calls = 1e7, ...rest } = {}) {
  const site = Object.assign(new Site(className), { containers: 1, peakSize: 1e6, ...rest });
  const { peakSize, containers } = site;
  Object.assign(site.bands[bandOf(peakSize)], { calls, entries: peakSize * containers });
  for (const key of keys) {
    see(site.keys, key);
    if (typeof key === "string") seeJoined(site, key);
  }
  for (const value of values) see(site.values, value);
  return verdictOn(site).replacement;
}

test("kinds hold all that was seen, in no fewer than 32 bits", () => {
  for (const [kind, items] of [
    ["int32", [0, 1]],
    ["int32", [-(2 ** 31), 2 ** 31 - 1]],
    ["int53", [1, 2 ** 31]],
    ["float64", [1, 0.5]],
    ["float64", [1, 2 ** 53]],
    ["float64", [1, Number.NaN]],
    ["int32 | null", [1, null]],
    ["int64", [1n]],
  ]) {
    assert.equal(replacement(items, { values: items }), `PrimMap<${kind}, ${kind}>`);
  }
  for (const [kind, values] of [
    ["float64", [-0]],
    ["boolean", [true]],
    ["string", ["a"]],
    ["unknown", [1, undefined]],
    ["unknown", [1, "a"]],
    ["unknown", [2n ** 63n]],
    ["unknown", [null]],
  ]) {
    assert.equal(replacement([1], { values }), `PrimMap<int32, ${kind}>`);
  }
});

test("a site that was iterated gets the ordered class", () => {
  assert.equal(replacement([1], { className: "Set", isIterated: true }), "OrderedPrimSet<int32>");
});

test("joined numbers become a tuple, or a sequence if they are many or their count varies", () => {
  for (const [kind, keys] of [
    ["tuple<int32, int32>", ["1-2", "-3--4"]],
    ["tuple<int32, int32, int32>", ["1,2|3", "0,0|0"]],
    ["tuple<float64, float64>", ["[1.05,2]", "[1e-7,0.50]"]],
    ["tuple<int53, int53>", ["1_4294967296"]],
    ["sequence<int32>", ["1,2,3,4,5,"]],
    ["sequence<int32>", ["", "1", "1 2", "1 2 3"]],
  ]) {
    assert.equal(replacement(keys, { className: "Set", peakSize: 20 }), `PrimSet<${kind}>`, String(keys));
  }
});

test("strings that numbers could not stand for are kept, as are objects and mixed keys", () => {
  for (const keys of [
    ["word"],
    ["12"],
    ["1,2", "word"],
    ["1,2", "?"],
    ["1,2", "1;2"],
    ["1,2|3", "1|2,3"],
    ["2024-01-05"],
    ["10.1.2.30"],
    ["1,9007199254740993"],
    [{}],
    [1, "1"],
  ]) {
    assert.equal(replacement(keys), undefined, String(keys));
  }
});

test("a site that is small, quiet or filled and dropped is kept", () => {
  assert.equal(replacement([0, 8], { peakSize: 9, calls: 1e9 }), undefined);
  assert.equal(replacement(["1,2"], { peakSize: 1000, calls: 5000 }), undefined);
  assert.equal(replacement([0, 1e9], { peakSize: 200_000, calls: 400_000 }), undefined);
  assert.equal(replacement([0, 1e9], { peakSize: 1000, containers: 1e4, calls: 2e7 }), undefined);
  assert.equal(replacement([0, 1e9], { className: "Set", steps: 1e9 }), undefined);
});

test("many small maps are converted to tuples, and never to sequences, which have no small form", () => {
  for (const peakSize of [1, 8, 100]) {
    const many = { peakSize, containers: 1e6, calls: 8e6 * peakSize };
    assert.equal(replacement(["1,2"], many), "PrimMap<tuple<int32, int32>, int32>");
    assert.equal(replacement(["1,2,3,4,5"], many), undefined);
  }
});

test("a busy map of scattered keys is converted only if it can do without order", () => {
  assert.equal(replacement([0, 1e9], { peakSize: 100_000 }), "PrimMap<int32, int32>");
  assert.equal(replacement([0, 1e9], { peakSize: 100_000, isIterated: true }), undefined);
});

test("a busy map of middling size is converted if it holds numbers, and kept if it holds objects", () => {
  assert.equal(replacement([0, 25_000], { peakSize: 25_000 }), "PrimMap<int32, int32>");
  assert.equal(replacement([0, 25_000], { peakSize: 25_000, values: [{}] }), undefined);
});

test("strings are converted near the built-in's limit, and objects never are", () => {
  assert.equal(replacement(["word"], { peakSize: 2 ** 24 }), "PrimMap<text, int32>");
  assert.equal(replacement([{}], { peakSize: 2 ** 24 }), undefined);
});
