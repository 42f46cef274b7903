import assert from "node:assert/strict";
import fc from "fast-check";
import { NO_TOKEN } from "primmap";
import { formsOf, itemsFor, MAPS, smallLimitOf } from "../support/forms.mjs";
import { hasTable } from "../support/internals.mjs";
import { repeat } from "../support/random.mjs";
import { check, everyKindPair, sampleOf, sizing } from "../support/samples.mjs";
import { test } from "../support/test.mjs";
import { ReferenceMap } from "./reference-map.mjs";

class Thrown extends Error {}

/** A callback that notes its arguments, may change the map or throw, and may return `undefined`. */
function callback(map, { K, key, other, value, count, mode }, seen) {
  return (...args) => {
    seen.push(args);
    if (mode === 0) throw new Thrown();
    if (mode === 1) for (let n = 0; n < count; n++) map.set(K.near(n), value);
    if (mode === 2) map.delete(key);
    if (mode === 3) map.set(key, other);
    if (mode === 4) map.clear();
    return mode === 5 ? undefined : value;
  };
}

/** A choice that depends on the key alone, since the two maps iterate in different orders. */
const picks = (key, { count }) => (String(key).length + String(key).charCodeAt(0) + count) % 3 === 0;

const OPERATIONS = {
  get: (map, a) => [map.get(a.key), map.has(a.key), map.getOrDefault(a.key), map.getOrDefault(a.key, a.value)],
  containsValue: (map, a) => map.containsValue(a.value),
  set: (map, a) => map.set(a.key, a.value) === map,
  delete: (map, a) => map.delete(a.key),
  clear: (map, a) => a.mode === 0 && map.clear(),
  put: (map, a) => map.put(a.key, a.value),
  putIfAbsent: (map, a) => map.putIfAbsent(a.key, a.value),
  getOrInsert: (map, a) => map.getOrInsert(a.key, a.value),
  replace: (map, a) => map.replace(a.key, a.value),
  replaceMatch: (map, a) => map.replace(a.key, a.mode % 2 ? a.other : map.get(a.key), a.value),
  remove: (map, a) => map.remove(a.key),
  removeMatch: (map, a) => map.remove(a.key, a.mode % 2 ? a.other : map.get(a.key)),
  addValue: (map, a) => map.addValue(a.key, a.value, a.mode % 2 ? a.other : undefined),
  getOrInsertComputed: (map, a, seen) => map.getOrInsertComputed(a.key, callback(map, a, seen)),
  compute: (map, a, seen) => map.compute(a.key, callback(map, a, seen)),
  computeIfAbsent: (map, a, seen) => map.computeIfAbsent(a.key, callback(map, a, seen)),
  computeIfPresent: (map, a, seen) => map.computeIfPresent(a.key, callback(map, a, seen)),
  merge: (map, a, seen) => map.merge(a.key, a.other, callback(map, a, seen)),
  setAll: (map, a) => map.setAll([...a.keys.map((key) => [key, a.good]), [a.key, a.value]]) === map,
  setRun: (map, a) => map.setAll(Array.from({ length: a.count * 3 }, (_, n) => [a.K.near(n), a.good])) === map,
  replaceAll: (map, a) => map.replaceAll((value, key) => (picks(key, a) ? a.good : value)),
  removeIf: (map, a) => map.removeIf((_, key) => picks(key, a)),
  keyView: (map, a) => [map.keyView().has(a.key), map.keyView()[a.mode ? "removeAll" : "retainAll"](a.keys)],
  valueView: (map, a) => [
    map.valueView().has(a.value),
    map.valueView()[a.mode ? "removeAll" : "retainAll"]([a.value, a.other]),
  ],
  entryView: (map, a) => {
    const entries = a.keys.map((key, n) => [key, n % 2 ? a.other : map.get(key)]);
    return [map.entryView().has([a.key, a.value]), map.entryView()[a.mode ? "removeAll" : "retainAll"](entries)];
  },
};

/** Operations that the reference has no need to mirror call for call. */
const OWN_OPERATIONS = {
  cursorPass(map, model, a) {
    let visits = 0;
    const before = map.size;
    for (const cursor = map.cursor(); cursor.moveNext(); visits++) {
      const key = cursor.key();
      assert.deepEqual(cursor.value(), model.get(key));
      if (picks(key, a)) cursor.remove();
      else cursor.setValue(a.good);
    }
    assert.equal(visits, before);
    model.removeIf((_, key) => picks(key, a));
    model.replaceAll(() => a.good);
  },
  token(map, model, a) {
    const token = map.tokenOf(a.key);
    assert.equal(token !== NO_TOKEN, model.has(a.key));
    if (token === NO_TOKEN) return;
    assert.deepEqual([map.keyAt(token), map.valueAt(token)], [a.K.key(a.key), model.get(a.key)]);
    map.setValueAt(token, a.good);
    model.set(a.key, a.good);
  },
  ensureCapacity(map, _, a) {
    const before = map.capacity;
    assert.equal(map.ensureCapacity(a.count * 5), before < a.count * 5);
    assert.ok(map.capacity >= a.count * 5);
  },
  shrink(map) {
    const before = map.byteLength;
    assert.equal(map.shrink(), map.byteLength < before);
  },
};

function outcome(operation, map, args) {
  const seen = [];
  try {
    return { result: operation(map, args, seen), seen };
  } catch (error) {
    return { threw: error.constructor, seen };
  }
}

function assertHolds(form, map, model) {
  assert.equal(map.size, model.map.size);
  assert.equal(map.isEmpty, model.map.size === 0);
  assert.ok(map.capacity >= map.size);
  const entries = [...map];
  assert.equal(entries.length, model.map.size);
  if (form.keepsOrder) assert.ok([...model.map.keys()].every((key, at) => Object.is(key, entries[at][0])));
  for (const [key, value] of entries)
    assert.ok(model.map.has(key) && Object.is(model.map.get(key), value) && !Object.is(key, -0));
  for (const [key, value] of model.map) assert.ok(map.has(key) && Object.is(map.get(key), value));
}

function assertSameOrder(map) {
  const entries = [...map];
  const orders = [[...map.entries()], [...map.entryView()], [], [], [], []];
  map.forEach((value, key) => void orders[2].push([key, value]));
  map.forEachWhile((value, key) => orders[3].push([key, value]));
  map.cursor().forEachForward((value, key) => orders[4].push([key, value]));
  for (let token = map.firstToken(); token !== NO_TOKEN; token = map.nextToken(token)) {
    orders[5].push([map.keyAt(token), map.valueAt(token)]);
  }
  for (const order of orders) assert.deepEqual(order, entries);
  for (const keys of [map.keys(), map.keyView()])
    assert.deepEqual(
      [...keys],
      entries.map(([key]) => key),
    );
  for (const values of [map.values(), map.valueView()])
    assert.deepEqual(
      [...values],
      entries.map(([, value]) => value),
    );
}

function assertCopies(form, map, model, options) {
  const { keys, values } = map.toArrays();
  const copies = [map.clone(), form.make(map, options), form.Class.fromArrays(keys, values, form.options(options))];
  if (!form.kinds.includes("reference")) {
    copies.push(form.Class.fromJSON(JSON.stringify(map), form.options(options)));
    copies.push(form.Class.fromBytes(map.toBytes(), form.options(options)));
    copies.push(form.Class.attach(structuredClone(map.share()), form.options()));
  }
  for (const copy of copies) {
    assertHolds(form, copy, model);
    assert.ok(copy.equals(map) && map.equals(copy) && copy.equals(model.map));
    assert.equal(copy.hashCode(), map.hashCode());
  }
}

for (const form of formsOf(MAPS, everyKindPair(), 4)) {
  const [K, V] = form.kinds.map(sampleOf);
  const mostlyValid = (kind) =>
    fc.oneof({ arbitrary: kind.valid, weight: 9 }, fc.constantFrom(...kind.refused, kind.zero));
  const step = fc.record({
    name: fc.constantFrom(...Object.keys(OPERATIONS), ...Object.keys(OWN_OPERATIONS)),
    key: mostlyValid(K),
    keys: fc.array(K.valid, { maxLength: 12 }),
    value: mostlyValid(V),
    other: mostlyValid(V),
    good: V.valid,
    count: fc.nat(40),
    mode: fc.nat(8),
  });
  const isNumeric = ["number", "bigint"].includes(typeof K.plainZero);
  const domains = [{ keysDomain: [K.near(0), K.near(120)] }, { keysDomainComplement: [K.near(121), K.near(125)] }];
  const identity = { hash: (key) => String(key).length, equals: (a, b) => a === b || Object.is(a, b) };
  const layouts = fc.constantFrom({}, {}, {}, ...(isNumeric ? domains : []));
  const defaults = fc.record({ defaultValue: V.valid }, { requiredKeys: [] });

  const drive = (options, steps) => {
    const map = form.make(undefined, options);
    const model = new ReferenceMap(K, V, options);
    for (const args of steps.map((given) => ({ ...given, K }))) {
      if (args.name in OWN_OPERATIONS) OWN_OPERATIONS[args.name](map, model, args);
      else assert.deepEqual(outcome(OPERATIONS[args.name], map, args), outcome(OPERATIONS[args.name], model, args));
      assertHolds(form, map, model);
    }
    assertSameOrder(map);
    return { map, model };
  };
  const steps = fc.array(step, { maxLength: 80, size: "max" });

  test(`${form.name} does what the reference does`, () => {
    check(form.isOrdered ? 8 : 25, sizing, layouts, defaults, steps, (sizes, layout, defaultValue, sequence) => {
      const options = { ...sizes, ...layout, ...defaultValue };
      const { map, model } = drive(options, sequence);
      assertCopies(form, map, model, options);
    });
  });

  if (K.plainZero !== false) {
    test(`${form.name} does the same as it outgrows its small form`, () => {
      const full = itemsFor(form, smallLimitOf(form), 41);
      repeat(form.name, 1, (random) => {
        const [map, model] = [form.make(full), new ReferenceMap(K, V, {}).setAll(full)];
        const name = random.pick("set", "put", "getOrInsert", "compute", "computeIfAbsent", "merge", "setRun");
        const args = { K, key: K.near(1), value: V.near(1), other: V.near(2), good: V.near(3), count: 3, mode: 1 };
        assert.deepEqual(outcome(OPERATIONS[name], map, args), outcome(OPERATIONS[name], model, args));
        assert.ok(hasTable(map));
        assertHolds(form, map, model);
        for (const key of [...map.keys()].slice(2)) assert.ok(map.delete(key) && model.delete(key));
        assert.ok(map.shrink() && !hasTable(map));
        assertHolds(form, map, model);
      });
    });
  }

  test(`${form.name} does the same through a key equivalence`, () => {
    check(
      form.isOrdered ? 2 : 6,
      sizing,
      steps,
      (sizes, sequence) => void drive({ ...sizes, keyEquivalence: identity }, sequence),
    );
  });
}
