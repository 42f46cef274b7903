// What `text` and `sequence` cost, counted in cells read, blocks run and bytes held.
import "../support/work.mjs";
import assert from "node:assert/strict";
import { formsOf } from "../support/forms.mjs";
import { cellsProbed } from "../support/internals.mjs";
import { test } from "../support/test.mjs";
import { workOf } from "../support/work.mjs";
import { keysOf } from "./keys.mjs";

const range = (count) => Array.from({ length: count }, (_, n) => n);
const digits = (n) => [n & 15, (n >> 4) & 15, n >> 8];
const SAME = Array(60).fill(7);

/** Each gives the items of a key for a number below 1,000. */
const FAMILIES = {
  "a long prefix": (n) => [...SAME, ...digits(n)],
  "a long suffix": (n) => [...digits(n), ...SAME],
  "only length": (n) => Array(n).fill(0),
  "trailing zeros": (n) => [n % 20, ...Array(Math.floor(n / 20)).fill(0), 0].with(0, 1 + (n % 20)),
  "only order": (n) =>
    range(7).reduce(
      (items, at) => items.toSpliced(Math.floor(n / [1, 1, 2, 6, 24, 120, 720][at]) % (at + 1), 0, at),
      [],
    ),
  "one item among zeros": (n) =>
    Array(250)
      .fill(0)
      .with(n >> 2, 1 << (n & 3)),
  "top bits alone": (n, top) => range(10).map((bit) => ((n >> bit) & 1) * top),
};

const TOPS = { text: 0x8000, "sequence<uint8>": 128, "sequence<int32>": -(2 ** 31), "sequence<float64>": -0.5 };

for (const form of formsOf(
  "OrderedPrimSet",
  Object.keys(TOPS).map((kind) => [kind]),
  2,
)) {
  const { of } = keysOf(form);

  test(`${form.name}: keys that are alike probe as little as random ones, under the first seed`, () => {
    for (const [name, itemsOf] of Object.entries(FAMILIES)) {
      const keys = range(1000).map((n) => of(itemsOf(n, TOPS[form.kinds[0]])));
      const set = form.make(keys, { maxLoad: 0.5 });
      const cells = cellsProbed(set, keys).flat().length / keys.length;
      // Random keys read 1.5 cells at this load.
      assert.ok(
        set.size === 1000 && set.$table.seed === form.make([keys[0]]).$table.seed && cells < 1.8,
        `${name}: ${cells}`,
      );
    }
  });

  test(`${form.name}: keys that come and go keep a set at one size, for a steady amount of work each`, () => {
    const keyOf = (n) => of([...digits(n % 4096), ...SAME.slice(n % 60)]);
    for (const options of [{}, { expectedSize: 20_000 }]) {
      const set = form.make(range(50).map(keyOf), options);
      const churn = (from, to) => {
        for (let n = from; n < to; n++) set.add(keyOf(n + 50)).delete(keyOf(n));
      };
      const first = set.byteLength;
      churn(0, 1500);
      const settled = set.byteLength;
      assert.ok(workOf(() => churn(1500, 4000)) < 2500 * 3000);
      assert.ok(set.byteLength <= settled + 2000 && settled < first * 4, `${first}, ${settled}, ${set.byteLength}`);
      assert.deepEqual(
        [...set],
        range(50).map((n) => keyOf(4000 + n)),
      );
    }
  });

  test(`${form.name}: short keys that come and go cost about the same beside long ones`, () => {
    const [usual, ...others] = [[1], [40_000], Array(40).fill(1000)].map((lengths) => {
      const long = lengths.map((length, n) => of(Array(length).fill(n)));
      const set = form.make(long);
      const work = workOf(() => {
        for (let n = 0; n < 4000; n++) set.add(of(digits(n))).delete(of(digits(n)));
      });
      assert.ok(set.byteLength < form.make(long).byteLength * 2.5 + 20_000 && long.every((key) => set.has(key)));
      return work;
    });
    for (const work of others) assert.ok(work < usual * 6, `${work} against ${usual}`);
  });

  test(`${form.name}: shrink gives back the room of deleted keys`, () => {
    const long = of(Array(10_000).fill(1));
    const set = form.make([of([1]), long, of([2])]);
    assert.ok(set.delete(long) && set.shrink() && set.byteLength < 500);
    assert.deepEqual([...set], [of([1]), of([2])]);
  });
}

/** How many items `body` puts in plain arrays that it makes with the constructor, `Array.from` or `slice`. */
function plainItemsOf(body) {
  const [Real, { slice }] = [Array, Array.prototype];
  let items = 0;
  const counted = (array) => {
    items += array.length;
    return array;
  };
  globalThis.Array = new Proxy(Real, {
    construct: (_, args) => counted(new Real(...args)),
    get: (_, name) => (name === "from" ? (...args) => counted(Real.from(...args)) : Real[name]),
  });
  Real.prototype.slice = function (...args) {
    return counted(slice.apply(this, args));
  };
  try {
    body();
  } finally {
    globalThis.Array = Real;
    Real.prototype.slice = slice;
  }
  return items;
}

for (const form of formsOf(["PrimMap", "OrderedPrimMap"], [["sequence<uint8>", "int32"]])) {
  const key = Uint8Array.from({ length: 5000 }, (_, n) => n);
  const WAYS_IN = {
    constructor: () => form.make([[key, 1]]),
    set: () => form.make().set(key, 1),
    setAll: () => form.make().setAll([[key, 1]]),
    fromArrays: () => form.Class.fromArrays([key], [1], form.options()),
    fromBytes: () => form.Class.fromBytes(form.make([[key, 1]]).toBytes(), form.options()),
    "clone of a sparse map": () => form.make([[key, 1]], { expectedSize: 100 }).clone(),
    merge() {
      const map = form.make();
      map.merge(key, 1, Math.max);
      return map;
    },
  };

  test(`${form.name}: a long typed array reaches the pool without being copied to a plain array`, () => {
    for (const [name, make] of Object.entries(WAYS_IN)) {
      let map;
      const items = plainItemsOf(() => {
        map = make();
      });
      assert.ok(items < 100, `${name} copied ${items} items`);
      assert.deepEqual([...map], [[[...key], 1]], name);
    }
  });

  test(`${form.name}: a callback that changes a long Buffer does not change the key that is stored`, () => {
    const [map, buffer] = [form.make(), Buffer.from(key)];
    map.getOrInsertComputed(buffer, () => ++buffer[0]);
    assert.deepEqual([...map], [[[...key], 1]]);
  });
}
