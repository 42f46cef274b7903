// A multimap against a `Map` of arrays, in both forms.
import assert from "node:assert/strict";
import { sampled, scaled } from "../support/matrix.mjs";
import { repeat } from "../support/random.mjs";
import { PRIMITIVES, sampleOf } from "../support/samples.mjs";
import { test } from "../support/test.mjs";
import { FORMS, Model, rewrittenLoop, subjectOf } from "./subjects.mjs";

const KEYS = [...PRIMITIVES, "int32 | null", "reference", "tuple<int32, int16>", "sequence<uint8>", "text"];
const VALUES = [...PRIMITIVES, "int32 | null", "float32 | null", "boolean | null", "uint64 | null", "int32"];

/** Each kind is a key once and a value once. */
const KINDS = KEYS.map((key, at) => [key, VALUES[(at + 12) % VALUES.length]]);

/** Counts of keys on both sides of where the rows, the pool and the index change their form. */
const SIZES = [3, 9, 17, 43, 70, 130, 270, 530];

/** What happens to both at once. Each step gives what the multimap and the model returned. */
function stepsOf({ Class, options }, [K, V], random, size) {
  const key = () =>
    K.edges && random(8) === 0 ? K.key(random.pick(...K.edges)) : K.near(random(random.pick(4, size)));
  const value = () => (random(4) === 0 ? random.pick(...V.edges) : V.near(random(6)));
  const values = () => Array.from({ length: random.pick(0, 1, 1, 2, 5, 40) }, value);
  const call = (name, ...args) => {
    return (each) => {
      const result = each[name](...args);
      return result === each ? undefined : result;
    };
  };
  const changes = [
    ...Array(4).fill(() => call("add", key(), value())),
    ...Array(3).fill(() => call("remove", key(), value())),
    () => call("set", key(), values()),
    () => call("delete", key()),
    () => (random(12) === 0 ? call("clear") : call("has", key())),
    () => (each) => void each.shrink?.(),
    (room = random(size * 2)) =>
      (each) =>
        Boolean(each.ensureCapacity?.(room) && each.ensureCapacity(room)),
    // Enough keys come and go for the index to close its holes.
    (keys = Array.from({ length: Math.min(size, 80) }, key), added = value()) =>
      (each) => {
        for (const one of keys) if (!each.delete(one)) each.add(one, added);
      },
  ];
  const both = (draw) => (multimap, model) => [multimap, model].map(draw());
  const copied = (copy) => (multimap, model) => [[...copy(multimap).add(K.near(0), V.near(0))], withOneMore(model)];
  const withOneMore = (model) => {
    const copy = new Model(model.identify, model.store);
    for (const pair of [...model, [K.near(0), V.near(0)]]) copy.add(...pair);
    return [...copy];
  };
  const pass = (ours, theirs) => (multimap, model) => {
    const [sought, every] = [key(), 1 + random(4)];
    const planned = Array.from({ length: 4 }, () => random.pick(...changes)());
    return [ours, theirs].map((go, side) => {
      const [each, seen] = [side === 0 ? multimap : model, []];
      go(each, sought, (item) => planned[seen.push(item) / every - 1]?.(each));
      return seen;
    });
  };
  const ofValues = (each, sought, visit) => Array.from(each.valuesOf(sought), visit);
  const ofKeys = (each, _, visit) => Array.from(each.keys(), visit);
  const ofPairs = (each, _, visit) => Array.from(each, visit);
  return [
    ...[...changes, ...changes].map(both),
    ...["get", "count"].map((name) => both(() => call(name, key()))),
    both(() => call("at", key(), random.pick(0, 1, -1, -3, 7, 0.5, Number.NaN, -Infinity))),
    copied((multimap) => multimap.clone()),
    copied((multimap) => new Class(multimap, options())),
    copied((multimap) => Class.fromJSON(multimap.toJSON(), options())),
    copied((multimap, pairs = [...multimap]) =>
      Class.fromArrays(...[0, 1].map((side) => pairs.map((pair) => pair[side])), options()),
    ),
    ...(K.holds?.({}) ? [] : [copied((multimap) => Class.fromBytes(multimap.toBytes(), options()))]),
    pass(ofValues, ofValues),
    pass(rewrittenLoop(), ofValues),
    pass(ofKeys, ofKeys),
    pass(ofPairs, ofPairs),
    pass((each, _, visit) => each.forEach((item, itsKey) => void visit([itsKey, item])), ofPairs),
  ];
}

for (const [shift, form] of FORMS.entries()) {
  for (const kinds of sampled(KINDS, 6, shift * 3)) {
    test(`${form} PrimMultimap<${kinds.join(", ")}> does what a Map of arrays does`, () => {
      const subject = subjectOf(form, ...kinds);
      const [K, V] = kinds.map(sampleOf);
      repeat(form + kinds, 4, (random, run) => {
        const size = SIZES[run * 2 + random(2)];
        const multimap = subject.make(undefined, random(3) === 0 ? { expectedSize: random(size * 2) } : undefined);
        const model = new Model(Array.isArray(K.near(0)) ? String : undefined, V.store);
        for (let n = 0; n < size * 1.5; n++) {
          for (const each of [multimap, model]) each.add(K.near(n < size ? n : n % 7), V.near(n % 6));
        }
        const steps = stepsOf(subject, [K, V], random, size);
        for (let step = scaled(size < 50 ? 200 : 50, 50); step > 0; step--) {
          assert.deepEqual(...random.pick(...steps)(multimap, model));
          assert.deepEqual([multimap.size, multimap.isEmpty], [model.size, model.size === 0]);
          if (step % 10 === 1) assert.deepEqual([multimap.valueCount, ...multimap], [model.valueCount, ...model]);
        }
      });
    });
  }

  const { make } = subjectOf(form, "int32", "int32");

  test(`${form}: a key goes with its last value, and comes back at the end`, () => {
    const multimap = make([1, 2, 3].map((key) => [key, 7]));
    assert.deepEqual([multimap.remove(1, 7), multimap.has(1), multimap.set(2, []).size], [true, false, 1]);
    assert.deepEqual([...multimap.add(1, 8).set(3, [9, 9]).keys()], [3, 1]);
    assert.equal(String(multimap), "PrimMultimap<int32, int32>(2) { 3 => [ 9, 9 ], 1 => [ 8 ] }");
  });

  test(`${form}: an iteration over a key's values follows it while the keys before it go, and ends when it goes itself`, () => {
    for (const count of [6, 700]) {
      const multimap = make(Array.from({ length: count }, (_, key) => [key, -1])).set(5, [0, 1, 2]);
      const values = multimap.valuesOf(5);
      assert.equal(values.next().value, 0);
      for (let key = 0; key < 5; key++) multimap.delete(key);
      for (let key = 1000; key < 4000; key++) multimap.add(key, -1).delete(key);
      assert.equal(values.next().value, 1);
      multimap.delete(5);
      multimap.set(5, [0, 1, 2]).shrink();
      assert.equal(values.next().done, true);
    }
  });
}
