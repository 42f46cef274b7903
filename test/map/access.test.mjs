import assert from "node:assert/strict";
import { PrimMap, PrimSet } from "primmap";
import { formsOf } from "../support/forms.mjs";
import { test } from "../support/test.mjs";

const onEntry = (container) => {
  const cursor = container.cursor();
  cursor.moveNext();
  return cursor;
};
const VIEWS = ["keyView", "valueView", "entryView"];
const calls = (methods, ...args) => methods.split(" ").map((method) => (container) => container[method](...args));
const viewCalls = (methods, ...args) =>
  VIEWS.flatMap((view) => calls(methods, ...args).map((call) => (map) => call(map[view]())));

const PROFILES = {
  PrimMap: {
    kinds: ["int32", "int32"],
    items: [[1, 1]],
    updates: [
      ...calls("set put putIfAbsent replace addValue getOrInsert", 1, 2),
      ...calls("compute computeIfAbsent computeIfPresent getOrInsertComputed", 1, () => 2),
      ...calls("merge", 1, 2, () => 2),
      ...calls("setAll", []),
      ...calls("replaceAll", () => 2),
      ...calls("clear shrink ensureCapacity", 99),
      ...viewCalls("clear"),
      (map) => map.setValueAt(map.firstToken(), 2),
      (map) => onEntry(map).setValue(2),
    ],
    removals: [
      ...calls("delete remove", 1),
      ...calls("removeIf", () => true),
      ...calls("compute computeIfPresent", 1, () => undefined),
      ...calls("merge", 1, 2, () => undefined),
      ...viewCalls("delete", 1),
      ...viewCalls("removeAll retainAll", []),
      ...viewCalls("removeIf", () => false),
      (map) => onEntry(map).remove(),
    ],
  },
  PrimSet: {
    kinds: ["int32"],
    items: [1],
    updates: [...calls("add tryAdd clear shrink ensureCapacity", 2), ...calls("addAll", [2])],
    removals: [
      ...calls("delete", 1),
      ...calls("removeIf", () => true),
      ...calls("removeAll retainAll", []),
      (set) => onEntry(set).remove(),
    ],
  },
};

for (const [container, { kinds, items, updates, removals }] of Object.entries(PROFILES)) {
  for (const form of formsOf([container, `Ordered${container}`], [kinds])) {
    const factory = form.Class.factory(form.options());
    const refuses = (subject, writes, message) => {
      for (const write of writes) assert.throws(() => write(subject), { name: "TypeError", message });
      assert.deepEqual([...subject], items);
    };

    test(`${form.name}: an immutable one refuses every change, through views and cursors too`, () => {
      const shared = form.Class.attach(form.make(items).share(), form.options());
      for (const subject of [form.Class.immutable(items, form.options()), factory.immutable(items), shared]) {
        refuses(subject, [...updates, ...removals], /it is immutable/);
        assert.ok(subject instanceof { PrimMap, PrimSet }[container]);
        assert.ok(subject.clone().delete(1));
      }
    });

    test(`${form.name}: an updatable one refuses only removals`, () => {
      for (const make of [() => form.Class.updatable(items, form.options()), () => factory.updatable(items)]) {
        refuses(make(), removals, /it is updatable, so it cannot remove entries/);
        for (const update of updates) {
          const [updatable, mutable] = [make(), form.make(items)];
          for (const subject of [updatable, mutable]) update(subject);
          assert.ok(updatable.equals(mutable));
        }
      }
      assert.ok(form.Class.updatable(form.options({ expectedSize: 50 })).capacity >= 50);
    });

    test(`${form.name}: a factory is an immutable recipe`, () => {
      const keysDomain = [0, 9];
      const small = factory.with({ keysDomain });
      keysDomain[1] = 0;
      const roomy = small.with({ expectedSize: 9 });
      assert.deepEqual(roomy.options, form.options({ keysDomain: [0, 9], expectedSize: 9 }));
      assert.deepEqual(
        [small.create().capacity, roomy.create().capacity >= 9, "keysDomain" in factory.options],
        [0, true, false],
      );
      assert.ok([small, small.options, small.options.keysDomain].every(Object.isFrozen));
      assert.equal(roomy.create(items).constructor, form.Class);
      assert.throws(() => small.with({ maxLoad: 2 }), RangeError);
      assert.throws(() => small.with(2), /options must be an object/);
    });
  }
}
