import assert from "node:assert/strict";
import fc from "fast-check";
import { NO_TOKEN } from "primmap";
import { formsOf, itemsFor, SETS, smallLimitOf } from "../support/forms.mjs";
import { hasTable } from "../support/internals.mjs";
import { repeat } from "../support/random.mjs";
import { check, everyKindPair, sampleOf, sizing } from "../support/samples.mjs";
import { test } from "../support/test.mjs";

function assertHolds(set, expected) {
  assert.equal(set.size, expected.size);
  assert.equal([...set].length, expected.size);
  for (const value of set) assert.ok(expected.has(value) && !Object.is(value, -0));
  for (const value of expected) assert.ok(set.has(value));
}

const where = (items, keep) => new Set([...items].filter(keep));

/** Each changes `model`, the built-in Set, and checks that `set` does the same. `value` and `items` are as stored. */
const OPERATIONS = {
  add(set, model, { given, value }) {
    assert.equal(set.add(given), set);
    model.add(value);
  },
  tryAdd(set, model, { given, value }) {
    assert.equal(set.tryAdd(given), !model.has(value));
    model.add(value);
  },
  delete: (set, model, { given, value }) => assert.equal(set.delete(given), model.delete(value)),
  addAll(set, model, { items }) {
    assert.equal(
      set.addAll(items),
      items.some((item) => !model.has(item)),
    );
    for (const item of items) model.add(item);
  },
  removeAll: (set, model, { items }) =>
    assert.equal(set.removeAll(items), items.filter((item) => model.delete(item)).length > 0),
  retainAll(set, model, { items, value }) {
    const kept = new Set([...items, ...[...model].slice(2), value]);
    assert.equal(set.retainAll(kept), where(model, (item) => !kept.has(item) && model.delete(item)).size > 0);
  },
  removeIf(set, model, { items }) {
    const seen = [];
    const before = model.size;
    assert.equal(
      set.removeIf((item) => seen.push(item) && items.includes(item)),
      items.filter((item) => model.delete(item)).length > 0,
    );
    assert.deepEqual([seen.length, new Set(seen).size], [before, before]);
  },
  cursor(set, model, { value }) {
    for (const cursor = set.cursor(); cursor.moveNext(); ) if (Object.is(cursor.value(), value)) cursor.remove();
    model.delete(value);
  },
  token(set, model, { given, value }) {
    const token = set.tokenOf(given);
    assert.deepEqual(token === NO_TOKEN ? [] : [set.valueAt(token)], model.has(value) ? [value] : []);
  },
  algebra(set, model, { items, few }) {
    const other = new Set([...items, ...[...model].slice(few ? 3 : 0, few ? 5 : undefined)]);
    const common = where(model, (item) => other.has(item));
    assertHolds(set.union(other), new Set([...model, ...other]));
    assertHolds(set.intersection(other), common);
    assertHolds(
      set.difference(other),
      where(model, (item) => !other.has(item)),
    );
    assertHolds(
      set.symmetricDifference(other),
      where([...model, ...other], (item) => !common.has(item)),
    );
    assert.equal(set.isSubsetOf(other), common.size === model.size);
    assert.equal(set.isSupersetOf(other), common.size === other.size);
    assert.equal(set.containsAll(other), common.size === other.size);
    assert.equal(set.isDisjointFrom(other), common.size === 0);
    assert.equal(set.equals(other), common.size === model.size && common.size === other.size);
  },
  refuse(set, _, { refused, errorFor, items }) {
    for (const value of refused) {
      for (const write of [() => set.add(value), () => set.tryAdd(value), () => set.addAll([...items, value])]) {
        assert.throws(write, errorFor(value));
      }
      assert.deepEqual([set.has(value), set.delete(value), set.tokenOf(value)], [false, false, NO_TOKEN]);
    }
  },
  resize(set, model, { few }) {
    if (few) set.shrink();
    else set.ensureCapacity(model.size * 3);
  },
  clear(set, model, { items }) {
    if (items.length === 0) for (const either of [set, model]) either.clear();
  },
};

const kinds = [...new Set(everyKindPair().map(([key]) => key))];

for (const form of formsOf(
  SETS,
  kinds.map((kind) => [kind]),
  4,
)) {
  const T = sampleOf(form.kinds[0]);
  const step = fc.record({
    name: fc.constantFrom(...Object.keys(OPERATIONS)),
    given: T.valid,
    items: fc.array(T.valid.map(T.key), { maxLength: 30, size: "max" }),
    few: fc.boolean(),
  });

  test(`${form.name} does what Set does`, () => {
    check(form.isOrdered ? 6 : 15, sizing, fc.array(step, { maxLength: 60, size: "max" }), (options, steps) => {
      const set = form.make(undefined, options);
      const model = new Set();
      for (const args of steps) {
        OPERATIONS[args.name](set, model, { ...T, ...args, value: T.key(args.given) });
        assertHolds(set, model);
      }
      const order = [...set];
      if (form.keepsOrder) assert.deepEqual(order, [...model]);
      const seen = [];
      set.forEach((...args) => void seen.push(args));
      assert.deepEqual(
        seen,
        order.map((value) => [value, value, set]),
      );
      assert.deepEqual(
        [...set.entries()],
        order.map((value) => [value, value]),
      );
      assert.deepEqual([[...set.keys()], [...set.values()]], [order, order]);
      assert.deepEqual([...set.toArray()], form.kinds[0] === "boolean" ? order.map(Number) : order);

      const copies = [set.clone(), form.make(set)];
      if (form.kinds[0] !== "reference") {
        copies.push(form.Class.fromJSON(JSON.stringify(set), form.options()));
        copies.push(form.Class.fromBytes(set.toBytes(), form.options()));
        copies.push(form.Class.attach(structuredClone(set.share()), form.options()));
      }
      for (const copy of copies) {
        assertHolds(copy, model);
        if (form.keepsOrder) assert.deepEqual([...copy], order);
        assert.ok(copy.equals(set) && copy.hashCode() === set.hashCode());
      }
    });
  });

  if (T.plainZero !== false) {
    test(`${form.name} does the same as it outgrows its small form`, () => {
      const full = itemsFor(form, smallLimitOf(form), 41);
      repeat(form.name, 1, (random) => {
        const [set, model] = [form.make(full), new Set(full)];
        const args = { given: T.near(1), value: T.near(1), items: itemsFor(form, 3) };
        OPERATIONS[random.pick("add", "tryAdd", "addAll")](set, model, args);
        assert.ok(hasTable(set));
        assertHolds(set, model);
        OPERATIONS.removeAll(set, model, { items: full.slice(1) });
        assert.ok(set.shrink() && !hasTable(set));
        assertHolds(set, model);
      });
    });
  }
}
