// The verdicts of `primmap profile`, on sites whose counts are given so that no large program need run.
import assert from "node:assert/strict";
import * as primmap from "../../dist/cjs/runtime/index.mjs";
import { newSite, noteKey, noteValue } from "../../dist/cjs/transformer/hosts/cli/profile/recorder/counts.js";
import { bandOf } from "../../dist/cjs/transformer/hosts/cli/profile/site.js";
import { verdictOn } from "../../dist/cjs/transformer/hosts/cli/profile/verdict.js";
import { test } from "../support/test.mjs";

function verdict(keys, { values = [1], className = "Map", calls = 1e7, ...rest } = {}) {
  const site = Object.assign(newSite(className), { containers: 1, peakSize: 1e6, ...rest });
  const { peakSize, containers } = site;
  Object.assign(site.bands[bandOf(peakSize)], { calls, entries: peakSize * containers });
  for (const key of keys) noteKey(site, key);
  for (const value of values) noteValue(site, value);
  return verdictOn(site);
}

const replacement = (keys, options) => verdict(keys, options).replacement;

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
    ["tuple<float64, float64>", ["[1.05,2]", "[1e-7,-0.5]", "[1.5e+21,0]"]],
    ["tuple<int53, int53>", ["1_4294967296"]],
    ["sequence<int32>", ["1,2,3,4,5,"]],
    ["sequence<int32>", ["", "1", "1 2", "1 2 3"]],
    ["sequence<int32>", ["[]", "[1]", "[1, -2]"]],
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
    ["1,2", "-,2"],
    ["a1,2", "b1,2"],
    ["1,2a", "1,2b"],
    ["[1,2]", "1"],
    ["[1,2]", "[]", ""],
    ["1,2 and more"],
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

test("numbers that were rounded into a string are kept, since as numbers they would be distinct keys", () => {
  for (const key of [`${(1.499).toFixed(2)},1.25`, `1,${(-0.2).toFixed(0)}`, `${(2).toPrecision(3)},1`]) {
    const { replacement, reason } = verdict(["1,2", key]);
    assert.equal(replacement, undefined, key);
    assert.match(reason, /rounded numbers/);
  }
});

test("among more keys than are read, one of an unusual length still widens the kind or rules it out", () => {
  const usual = Array.from({ length: 5000 }, (_, i) => `${i},${i % 8}`);
  assert.equal(replacement([...usual, "-5000000000,1"]), "PrimMap<tuple<int53, int53>, int32>");
  assert.equal(replacement([...usual, "no"]), undefined);
});

test("a subclass is kept, and is told what it would have to extend", () => {
  const { replacement, reason } = verdict([1], { isSubclass: true });
  assert.equal(replacement, undefined);
  assert.match(reason, /subclass.*extend PrimMap<int32, int32>/);
});

test("the explicit form makes a container of the advised kinds", () => {
  for (const [keys, options, expected] of [
    [[1, null], { values: [true] }, "PrimMap<int32 | null, boolean>"],
    [["1,2.5"], { values: [1n], isIterated: true }, "OrderedPrimMap<tuple<float64, float64>, int64>"],
    [["1", "1,2"], { className: "Set" }, "PrimSet<sequence<int32>>"],
    [["word"], { values: [{}], peakSize: 2 ** 24 }, "PrimMap<text, unknown>"],
  ]) {
    const { replacement, explicitForm } = verdict(keys, options);
    const made = new Function(...Object.keys(primmap), `return ${explicitForm}`)(...Object.values(primmap));
    assert.deepEqual([replacement, String(made).split("(")[0].replace("reference", "unknown")], [expected, expected]);
  }
});

test("the saving is that of the new entries and of the other calls", () => {
  assert.equal(verdict([0, 999_999], { calls: 3e6 }).savedMs, (1e6 * 150 + 2e6 * 100) / 1e6);
});

test("a busy map of arrays of numbers becomes a multimap, and a small one stays", () => {
  const many = (...arrays) => Array(200).fill(arrays).flat();
  for (const [type, values] of [
    ["PrimMultimap<int32, int32>", many([], [1, 2])],
    ["PrimMultimap<int32, float64>", many([1], [0.5])],
    ["PrimMap<int32, unknown>", many([])],
    ["PrimMap<int32, unknown>", many([1], ["a"])],
    ["PrimMap<int32, unknown>", many([[1]])],
    ["PrimMap<int32, unknown>", [...many([1]), {}]],
    ["PrimMap<int32, unknown>", [1, ...many([1])]],
  ]) {
    assert.equal(replacement([1], { values }), type);
  }
  const values = many([1]);
  assert.equal(
    verdict(["1,2"], { values }).explicitForm,
    "new PrimMultimap({ key: tuple(int32, int32), value: int32 })",
  );
  assert.equal(replacement([1], { values, peakSize: 100_000, calls: 4e6 }), "PrimMultimap<int32, int32>");
  assert.equal(replacement([1], { values, peakSize: 100 }), undefined);
});
