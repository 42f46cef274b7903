// Containers of records against arrays and a `Map` of plain objects, in both forms.
import assert from "node:assert/strict";
import { sampled, scaled } from "../support/matrix.mjs";
import { repeat } from "../support/random.mjs";
import { test } from "../support/test.mjs";
import { EDGE, FORMS, KEY_KINDS, recordsOf, subjectOf, TOTALS, VALUE_KINDS } from "./subjects.mjs";

/** The typed arrays that `toArray` gives, as records again. */
function fromColumns({ fields, zero }, arrays) {
  const at = (index, [name, sample]) => [name, sample.zero === false ? arrays[name][index] === 1 : arrays[name][index]];
  assert.ok(fields.every(([name]) => ArrayBuffer.isView(arrays[name])));
  return Array.from(arrays[fields[0][0]], (_, index) =>
    Object.assign(Array.isArray(zero) ? [] : {}, Object.fromEntries(fields.map((field) => at(index, field)))),
  );
}

/** The result of a model, once it has made a change. */
const after = (_change, result) => result;

/** The ways to make another container with the same contents. */
function copiesOf({ Class, options }) {
  return [
    (each) => each.clone(),
    (each) => new Class(each, options),
    (each) => Class.fromJSON(JSON.stringify(each), options),
    (each) => Class.fromBytes(each.toBytes(), options),
  ];
}

function someFields({ fields, draw }, random) {
  const whole = draw(random);
  return Object.fromEntries(fields.filter(() => random(2)).map(([name]) => [name, whole[name]]));
}

/** Runs random steps. Each gives what the container and its model returned, and `compare` sees them both afterwards. */
function walk(random, count, steps, compare) {
  for (let step = 0; step < count; step++) {
    assert.deepEqual(...random.pick(...steps)());
    if (step % 16 === 0 || step === count - 1) assert.deepEqual(...compare());
  }
}

function testSequence(container, kind, subject, random) {
  const records = recordsOf(kind);
  const { stored, identity } = records;
  const draw = () => records.draw(random);
  const [list, array] = [subject.make(), []];
  const some = () => Array.from({ length: random.pick(1, 1, 1, 0, 3, 9) }, draw);
  const adding = (name, items = some()) => [list[name](...items), array[name](...items.map(stored))];
  const atIndex = (step) => () => (array.length === 0 ? [list.isEmpty, true] : step(random(array.length)));
  const byIdentity = (a, b) => (identity(a) < identity(b) ? -1 : identity(a) > identity(b) ? 1 : 0);
  const steps = [
    () => adding("push"),
    () => adding("push"),
    () => [list.pop(), array.pop()],
    () => [list.at(-2), array.at(-2)],
    () => [list.shrink() && list.shrink(), false],
    () => [fromColumns(records, list.toArray()), array],
    () => [[...random.pick(...copiesOf(subject))(list)], array],
    atIndex((at, value = draw()) => [list.set(at, value).get(at), array.fill(stored(value), at, at + 1)[at]]),
  ];
  if (kind.startsWith("struct")) {
    const assign = (at, fields = someFields(records, random)) => [
      list.assign(at, fields).get(at),
      array.fill(stored({ ...array[at], ...fields }), at, at + 1)[at],
    ];
    steps.push(atIndex(assign));
  }
  if (container === "PrimDeque") {
    steps.push(
      () => adding("unshift"),
      () => [list.shift(), array.shift()],
    );
  } else {
    steps.push(
      atIndex((at, value = draw()) => [[...list.insert(at, value)], after(array.splice(at, 0, stored(value)), array)]),
      atIndex((at) => [list.removeAt(at), array.splice(at, 1)[0]]),
      atIndex((at) => [list.indexOf(array[at]), array.findIndex((each) => identity(each) === identity(array[at]))]),
      atIndex((at, value = draw()) => [[...list.fill(value, at, at + 5)], array.fill(stored(value), at, at + 5)]),
      atIndex((at) => [list.pushAll(list.slice(at, at + 3).toArray()), array.push(...array.slice(at, at + 3))]),
      () => [[...list.resize(array.length + 2)], after(array.push(records.zero, records.zero), array)],
      () => [[...list.reverse()], array.reverse()],
      () => [Array.from(list.sortedIndices(byIdentity), (at) => array[at]), array.toSorted(byIdentity)],
      () => [[...list.sort(byIdentity)], array.sort(byIdentity)],
      () => [[...list.clone().shuffle(() => random(99) / 99)].map(identity).sort(), array.map(identity).sort()],
      () => [
        [list.equals(array), list.equals([...array, 0].slice(1))],
        [true, array.length === 0],
      ],
    );
  }
  walk(random, 100, steps, () => [[...list], array]);
}

/** A kind of key or value that is not a record, in the terms of one. */
const NUMBERS = { draw: (random) => random(900), stored: (x) => x, asKey: (x) => x, identity: String, zero: 0 };

const recordsOrNumbers = (kind) => (kind === "int32" ? NUMBERS : recordsOf(kind));

function testMap(container, kinds, subject, random, run) {
  const [K, V] = kinds.map(recordsOrNumbers);
  const [map, model] = [subject.make(run % 2 ? { expectedSize: 600 } : undefined), new Map()];
  const entries = (each) =>
    container === "PrimMap" ? [...each].sort(([a], [b]) => K.identity(a).localeCompare(K.identity(b))) : [...each];
  const held = (key) => model.get(K.identity(key))?.[1];
  const put = (key, value) => model.set(K.identity(key), [K.asKey(key), V.stored(value)]) && held(key);
  const withEntry = (step) => () => {
    const present = model.size > 0 && random(2) ? [...model.values()][random(model.size)][0] : undefined;
    return step(present ?? K.draw(random), V.draw(random));
  };
  const steps = [
    ...[
      (key, value) => [map.set(key, value).get(key), put(key, value)],
      (key, value, old = held(key) ?? V.zero) => [map.put(key, value), after(put(key, value), old)],
      (key, value) => [map.getOrInsert(key, value), held(key) ?? put(key, value)],
      (key, value) => [map.getOrInsertComputed(key, () => value), held(key) ?? put(key, value)],
      (key, value) => [map.compute(key, () => value), put(key, value)],
      (key, value) => [map.merge(key, value, (old) => old), held(key) ?? put(key, value)],
      (key, value, old = held(key)) => [
        map.replace(key, old ?? value, value),
        old !== undefined && after(put(key, value), true),
      ],
      (key) => [
        [map.has(key), map.get(key), map.getOrDefault(key)],
        [held(key) !== undefined, held(key), held(key) ?? V.zero],
      ],
      (key) => [map.delete(key), model.delete(K.identity(key))],
      (_, value) => [
        map.containsValue(value),
        [...model.values()].some(([, each]) => V.identity(each) === V.identity(value)),
      ],
    ].map(withEntry),
    () => {
      const added = Array.from({ length: random.pick(2, 150) }, () => [K.draw(random), V.draw(random)]);
      for (const [key, value] of added) put(key, value);
      return [map.setAll(added).size, model.size];
    },
    () => {
      const { Class, options } = subject;
      const { keys, values } = map.toArrays();
      const others = [
        () => Class.fromArrays(keys, values, options),
        () => Class.attach(structuredClone(map.share()), options),
      ];
      const copy = random.pick(...copiesOf(subject), ...others)(map);
      return [
        [entries(copy), copy.equals(map), copy.hashCode()],
        [entries(model.values()), true, map.hashCode()],
      ];
    },
  ];
  if (kinds[1].startsWith("struct")) {
    const assign = (key, _, fields = someFields(V, random)) =>
      held(key) ? [map.assign(key, fields).get(key), put(key, { ...held(key), ...fields })] : [map.has(key), false];
    steps.push(withEntry(assign));
  }
  walk(random, 110, steps, () => [entries(map), entries(model.values())]);
}

function testSorted(kinds, subject, random) {
  const V = recordsOf(kinds[1]);
  const [map, model] = [subject.make(), new Map()];
  const entries = () => [...model].sort(([a], [b]) => a - b);
  const put = (key, value) => model.set(key, V.stored(value)).get(key);
  const steps = [
    (key, value) => [map.getOrInsert(key, value), model.get(key) ?? put(key, value)],
    (key) => [
      [map.get(key), map.getOrDefault(key)],
      [model.get(key), model.get(key) ?? V.zero],
    ],
    (key) => [map.delete(key), model.delete(key)],
    (key, value) => {
      for (let next = key; next < key + 30; next++) assert.deepEqual(map.set(next, value).get(next), put(next, value));
      return [
        [...map.range(key, key + 2)],
        [
          [key, model.get(key)],
          [key + 1, model.get(key)],
        ],
      ];
    },
    (key, _, fields = someFields(V, random)) =>
      model.has(key) && !Array.isArray(V.zero)
        ? [map.assign(key, fields).get(key), put(key, { ...model.get(key), ...fields })]
        : [map.has(key), model.has(key)],
    () => {
      const { keys, values } = map.toArrays();
      const fromArrays = () => subject.Class.fromArrays(keys, values, subject.options);
      return [[...random.pick(...copiesOf(subject), fromArrays)(map)], entries()];
    },
  ].map((step) => () => step(random(400), V.draw(random)));
  walk(random, 80, steps, () => [[...map], entries()]);
}

function testSet(kind, subject, random) {
  const K = recordsOf(kind);
  const [set, model] = [subject.make(), new Map()];
  const withKey = (step) => () => step(K.draw(random));
  const sorted = (keys) => [...keys].map(K.identity).sort();
  const steps = [
    withKey((key) => [set.tryAdd(key), model.size < model.set(K.identity(key), K.asKey(key)).size]),
    withKey((key) => [set.add(key).has(key), model.set(K.identity(key), K.asKey(key)).size > 0]),
    withKey((key) => [set.delete(key), model.delete(K.identity(key))]),
    () => [sorted(fromColumns(K, set.toArray())), sorted(model.values())],
    () => [sorted(set.intersection(new Set(model.values()))), sorted(model.values())],
    () => [set.equals(random.pick(...copiesOf(subject))(set)), true],
  ];
  walk(random, 120, steps, () => [new Set(set), new Set(model.values())]);
}

function testMultimap(kinds, subject, random) {
  const [K, V] = kinds.map(recordsOrNumbers);
  const [multimap, model] = [subject.make(), new Map()];
  const keys = Array.from({ length: 6 }, () => K.draw(random));
  const held = (key) => model.get(K.identity(key))?.[1] ?? [];
  const put = (key, values) => {
    if (values.length === 0) model.delete(K.identity(key));
    else model.set(K.identity(key), [K.asKey(key), values.map(V.stored)]);
    return held(key);
  };
  const pairs = () => [...model.values()].flatMap(([key, values]) => values.map((value) => [key, value]));
  const add = (key, value) => [multimap.add(key, value).get(key), put(key, [...held(key), value])];
  const steps = [
    ...[add, add, add],
    (key, value) => [[...multimap.set(key, [value, value]).valuesOf(key)], put(key, [value, value])],
    (key) => [
      [multimap.at(key, -1), multimap.count(key)],
      [held(key).at(-1), held(key).length],
    ],
    (key, other, value = held(key).at(-1) ?? other) => {
      const at = held(key).findIndex((each) => V.identity(each) === V.identity(value));
      return [
        [multimap.remove(key, value), multimap.get(key)],
        [
          at >= 0,
          put(
            key,
            held(key).filter((_, index) => index !== at),
          ),
        ],
      ];
    },
    () => [[...random.pick(...copiesOf(subject))(multimap)], pairs()],
    () => [
      [...subject.Class.fromArrays(...[0, 1].map((side) => pairs().map((pair) => pair[side])), subject.options)],
      pairs(),
    ],
  ].map((step) => () => step(random.pick(...keys), V.draw(random)));
  walk(random, 200, steps, () => [[...multimap], pairs()]);
}

function testHeap(container, kind, subject, random) {
  const K = recordsOf(kind);
  const isIndexed = container === "IndexedPrimHeap";
  const heap = subject.make();
  let entries = [];
  let serial = 0;
  const sorted = (each) => [...each].sort(([, a], [, b]) => a - b);
  const add = (item = K.draw(random), priority = random(50) + ++serial / 1024) => {
    const others = entries.filter(([each]) => !isIndexed || K.identity(each) !== K.identity(item));
    entries = sorted([...others, [(isIndexed ? K.asKey : K.stored)(item), priority]]);
    return [isIndexed ? heap.set(item, priority).size : heap.push(item, priority), entries.length];
  };
  const steps = [
    ...[add, add, add],
    () => [
      [heap.peek(), heap.pop()],
      [entries[0]?.[0], entries.shift()?.[0]],
    ],
    () => [sorted(random.pick(...copiesOf(subject))(heap)), entries],
  ];
  walk(random, 120, steps, () => [sorted(heap), entries]);
}

const PAIRS = [
  ...VALUE_KINDS.map((kind) => ["int32", kind]),
  ...KEY_KINDS.map((kind, at) => [kind, [EDGE, "int32", TOTALS][at]]),
];

const CASES = {
  PrimList: [VALUE_KINDS, (...args) => testSequence("PrimList", ...args)],
  PrimDeque: [VALUE_KINDS, (...args) => testSequence("PrimDeque", ...args)],
  PrimMap: [PAIRS, (...args) => testMap("PrimMap", ...args)],
  OrderedPrimMap: [PAIRS, (...args) => testMap("OrderedPrimMap", ...args)],
  SortedPrimMap: [PAIRS.filter(([key]) => key === "int32"), testSorted],
  PrimSet: [KEY_KINDS, testSet],
  OrderedPrimSet: [KEY_KINDS, testSet],
  PrimMultimap: [PAIRS, testMultimap],
  PrimHeap: [VALUE_KINDS, (...args) => testHeap("PrimHeap", ...args)],
  IndexedPrimHeap: [KEY_KINDS, (...args) => testHeap("IndexedPrimHeap", ...args)],
};

for (const [index, [container, [choices, check]]] of Object.entries(CASES).entries()) {
  for (const [shift, form] of FORMS.entries()) {
    for (const kinds of sampled(choices, 5, index + shift * 2)) {
      const all = container.endsWith("Heap") ? [kinds, "float64"] : [kinds].flat();
      test(`${form} ${container}<${all.join(", ")}> does what its model does`, () =>
        repeat(container, scaled(2, 1), (random, run) => check(kinds, subjectOf(form, container, all), random, run)));
    }
  }
}
