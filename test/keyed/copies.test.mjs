// The containers that are made from others: their class and their order.
import assert from "node:assert/strict";
import { evaluate } from "../support/compile.mjs";
import { formsOf, itemsFor, MAPS, SETS } from "../support/forms.mjs";
import { sampled } from "../support/matrix.mjs";
import { repeat } from "../support/random.mjs";
import { test } from "../support/test.mjs";

/** A container and a built-in with the same history of insertions and deletions, in no order of keys. */
function shuffled(form, count, options, random) {
  const isMap = form.kinds.length === 2;
  const items = itemsFor(form, count);
  const [subject, model] = [form.make(undefined, options), isMap ? new Map() : new Set()];
  const removals = random.pick(0, 1, 5, 30);
  for (let step = 0; step < count * 2; step++) {
    const item = items[random(count)];
    const isRemoval = step > count && random(removals + 1) > 0;
    for (const either of [subject, model]) {
      if (isRemoval) either.delete(isMap ? item[0] : item);
      else if (isMap) either.set(...item);
      else either.add(item);
    }
  }
  return [subject, [...model]];
}

for (const [classes, kindLists] of [
  [
    MAPS,
    [
      ["int32", "float64"],
      ["int64 | null", "boolean"],
      ["uint8", "int32 | null"],
      ["reference", "int32"],
    ],
  ],
  [SETS, [["float64"], ["uint16 | null"], ["reference"]]],
]) {
  const [unordered, ordered] = classes.map((name) => formsOf(name, kindLists));

  for (const [index, form] of sampled([...ordered.entries(), ...unordered.entries()], 3)) {
    const { Class, options, make } = form;
    const isStorable = !form.kinds.includes("reference");
    const eachHistory = (body) =>
      repeat(form.name, 13, (random, run) => {
        const count = run === 0 ? 6000 : random.pick(0, 3, 14, 60, 250);
        body(...shuffled(form, count, random.pick({}, {}, { maxLoad: 0.9 }), random));
      });

    if (form.keepsOrder) {
      test(`${form.name}: every copy has its class and the order of insertion`, () => {
        eachHistory((subject, expected) => {
          const factory = Class.factory(options());
          const copies = [
            subject,
            subject.clone(),
            make(subject),
            Class.immutable(subject, options()),
            Class.updatable(subject, options()),
            ...["create", "updatable", "immutable"].map((name) => factory[name](subject)),
            factory.with({ expectedSize: 5 }).create(subject),
            Class.fromJSON(JSON.stringify(subject), options()),
          ];
          if (subject.toArrays) copies.push(Class.fromArrays(...Object.values(subject.toArrays()), options()));
          else
            copies.push(
              subject.union(subject),
              subject.intersection(subject),
              subject.difference(new Set()),
              subject.symmetricDifference(new Set()),
            );
          if (isStorable) {
            const attached = Class.attach(structuredClone(subject.share()), options());
            copies.push(attached, attached.clone(), Class.fromBytes(subject.toBytes(), options()));
          }
          const text = String(expected);
          for (const [at, copy] of copies.entries()) {
            assert.equal(copy.constructor, Class, `copy ${at}`);
            assert.equal(String([...copy]), text, `copy ${at}`);
          }
        });
      });
    }

    if (isStorable) {
      const other = (form.isOrdered ? unordered : ordered)[index];
      test(`${other.name} reads the snapshots and JSON of ${Class.name}`, () => {
        eachHistory((subject) => {
          const [bytes, json] = [subject.toBytes(), JSON.stringify(subject)];
          for (const read of [
            other.Class.fromBytes(bytes, other.options()),
            other.Class.fromJSON(json, other.options()),
          ]) {
            assert.ok(read.constructor === other.Class && read.equals(subject));
            if (other.isOrdered) assert.equal(String([...read]), String([...subject]));
          }
        });
      });
    }
  }
}

for (const form of formsOf(MAPS, [
  ["int32", "reference"],
  ["float64", "reference"],
  ["reference", "reference"],
])) {
  const groupBy = (items, keyOf) => form.Class.groupBy(items, keyOf, form.options());

  test(`${form.name}: groupBy makes the groups of Map.groupBy`, () => {
    repeat(form.name, 6, (random, run) => {
      const items = Array.from({ length: run === 0 ? 9000 : random(40) }, () => random(20_000) - 3);
      const keyOf = (item, index) => (index % 3 === 0 ? -0 : item % (run === 0 ? 20_000 : 7));
      const expected = new Map();
      for (const [index, item] of items.entries()) {
        const key = keyOf(item, index);
        (expected.get(key) ?? expected.set(key, []).get(key)).push(item);
      }
      const groups = groupBy(items.values(), keyOf);
      assert.equal(groups.constructor, form.Class);
      assert.equal(groups.size, expected.size);
      for (const [key, group] of expected) assert.deepEqual(groups.get(key), group);
      if (form.keepsOrder) assert.deepEqual([...groups.keys()], [...expected.keys()]);
    });
  });

  test(`${form.name}: groupBy refuses what Map.groupBy does, and closes its source on an error`, () => {
    for (const items of [undefined, null, 5]) assert.throws(() => groupBy(items, Number), TypeError);
    assert.throws(() => groupBy([], "length"), TypeError);
    const source = (function* () {
      yield* [1, 2];
    })();
    assert.throws(() => groupBy(source, () => assert.fail("refused")), /refused/);
    assert.ok(source.next().done);
    assert.deepEqual(groupBy("abc", (_, index) => index % 2).get(0), ["a", "c"]);
  });
}

for (const form of formsOf(MAPS, [["reference", "int32"]])) {
  test(`${form.name}: a copy with string keys has each of them once after it outgrows the small form`, () => {
    const GROWTHS = [(map) => map.ensureCapacity(100), (map) => map.setAll(itemsFor(form, 12).reverse())];
    for (let size = 1; size <= 8; size++) {
      for (const grow of GROWTHS) {
        const items = itemsFor(form, size);
        const copy = form.make(items).clone();
        grow(copy);
        for (const [key, value] of items.toReversed()) assert.equal(copy.get(key), value);
        assert.equal(new Set(copy.keys()).size, copy.size);
      }
    }
  });
}

test("groupBy takes its kinds from the callback's type", () => {
  const { byLength, byInitial } = evaluate(`import { type int32, OrderedPrimMap, PrimMap } from "primmap";
const words = ["pear", "fig", "plum"];
export const byLength = OrderedPrimMap.groupBy(words, (word): int32 => word.length);
export const byInitial = PrimMap.groupBy(words, (word) => word[0]);`);
  assert.deepEqual(
    [...byLength],
    [
      [4, ["pear", "plum"]],
      [3, ["fig"]],
    ],
  );
  assert.match(String(byLength), /^OrderedPrimMap<int32, reference>/);
  assert.match(String(byInitial), /^PrimMap<reference, reference>\(2\)/);
});
