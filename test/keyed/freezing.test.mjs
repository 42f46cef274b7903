import assert from "node:assert/strict";
import { formsOf, itemsFor, MAPS, SETS, smallLimitOf } from "../support/forms.mjs";
import { hasTable } from "../support/internals.mjs";
import { sampleOf } from "../support/samples.mjs";
import { test } from "../support/test.mjs";

function freezeDeeply(value) {
  if (Object(value) !== value || ArrayBuffer.isView(value) || Object.isFrozen(value)) return value;
  Object.freeze(value);
  for (const name of Reflect.ownKeys(value)) freezeDeeply(value[name]);
  return value;
}

for (const form of [
  ...formsOf(
    MAPS,
    [
      ["int32", "float64"],
      ["reference", "reference"],
    ],
    2,
  ),
  ...formsOf(SETS, [["int64"], ["tuple<int32, int32>"]], 2),
]) {
  const [K, V] = form.kinds.map(sampleOf);
  const limit = smallLimitOf(form);
  const sizes = [0, 3, 4, 20, limit, limit + 50];
  const add = (container, n) => (V ? container.set(K.near(n), V.near(77)) : container.add(K.near(n)));
  const WRITES = {
    add: (container) => add(container, -1),
    overwrite: (container) => add(container, 1),
    delete: (container) => container.delete(K.near(1)),
    clear: (container) => container.clear(),
    removeIf: (container) => container.removeIf(() => true),
    addMany(container) {
      const items = itemsFor(form, 2, 9000);
      return V ? container.setAll([[K.near(1), V.near(77)], ...items]) : container.addAll(items);
    },
    ensureCapacity: (container) => container.ensureCapacity(20_000),
    shrink: (container) => container.shrink(),
  };

  /** Whether the write works. If so it must do what it does unfrozen, and else nothing. */
  function works(freeze, size, name) {
    const [frozen, expected] = [freeze(form.make(itemsFor(form, size))), form.make(itemsFor(form, size))];
    let isDone = true;
    try {
      WRITES[name](frozen);
    } catch (error) {
      assert.ok(error instanceof TypeError, error);
      isDone = false;
    }
    if (isDone) WRITES[name](expected);
    assert.ok(
      String([...frozen]) === String([...expected]) && frozen.equals(expected),
      `${name} at ${size}, after ${freeze.name}`,
    );
    return isDone;
  }

  test(`${form.name}: a write to a frozen one works, or throws and changes nothing`, () => {
    for (const freeze of [Object.freeze, freezeDeeply]) {
      for (const size of sizes) for (const name of Object.keys(WRITES)) works(freeze, size, name);
    }
  });

  test(`${form.name}: freezing stops the writes that the manual says`, () => {
    const outcomes = (freeze, size) => ["add", "delete", "overwrite"].map((name) => works(freeze, size, name));
    assert.deepEqual(outcomes(Object.freeze, 3), [false, false, true]);
    assert.deepEqual(outcomes(freezeDeeply, 3), [false, false, !V]);
    assert.deepEqual(outcomes(Object.freeze, limit + 50), [true, true, true]);
  });

  test(`${form.name}: freezing one with all that it holds affects no other`, () => {
    const earlier = form.make();
    for (const size of sizes) freezeDeeply(form.make(itemsFor(form, size)));
    const copy = freezeDeeply(form.make(itemsFor(form, 3))).clone();
    for (const other of [earlier, form.make(), copy]) {
      for (let n = 0; n <= limit; n++) add(other, n);
      assert.ok(other.size === limit + 1 && hasTable(other));
    }
  });
}
