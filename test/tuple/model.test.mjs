// Tuple keys beside a built-in Map that is keyed by their text.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { float64, int8, int32, int53, int64, nullable, PrimMap, PrimSet, reference, tuple } from "primmap";
import { evaluate } from "../support/compile.mjs";
import { formsOf, MAPS, SETS } from "../support/forms.mjs";
import { hasTable } from "../support/internals.mjs";
import { repeat } from "../support/random.mjs";
import { sampleOf } from "../support/samples.mjs";
import { partsOf } from "../support/specialized.mjs";
import { test } from "../support/test.mjs";

const TUPLES = [
  "tuple<int32, int32>",
  "tuple<float32, float32>",
  "tuple<int8, uint32, char>",
  "tuple<int16, int32, uint8>",
  "tuple<int32, int8, uint16, char>",
  "tuple<uint8, int16, float32, uint16>",
  "tuple<int32, int53>",
  "tuple<float64, int8, int53>",
  "tuple<int53, float64, float64, float64>",
];

/** The small form, and a table. */
const LAYOUTS = [{}, { maxLoad: 0.9 }];

function keysOf(form) {
  const parts = partsOf(form.kinds[0]).map(sampleOf);
  const draw = (random) => parts.map((part) => (random(4) === 0 ? random.pick(...part.edges) : part.near(random(6))));
  const stored = (key) => key.map((value, at) => parts[at].key(value));
  return { parts, draw, stored, text: (key) => String(stored(key)) };
}

const inOrderOf = (form, items) => (form.isOrdered ? items : items.toSorted((a, b) => `${a}`.localeCompare(`${b}`)));

for (const form of formsOf(
  MAPS,
  TUPLES.map((key) => [key, "float64 | null"]),
  4,
)) {
  const { parts, draw, stored, text } = keysOf(form);

  test(`${form.name} does what a Map of strings does`, () => {
    repeat(form.name, 12, (random, run) => {
      const [map, model] = [form.make(undefined, LAYOUTS[run % 2]), new Map()];
      const write = (key, value) => model.set(text(key), [stored(key), value]);
      for (let step = 0; step < 400; step++) {
        const [key, value] = [draw(random), random.pick(null, 0.5, step)];
        const old = model.get(text(key))?.[1];
        assert.deepEqual([map.get(key), map.has(key)], [old, old !== undefined]);
        random.pick(
          () => map.set(key, value) && write(key, value),
          () => map.set(key, value) && write(key, value),
          () => write(key, map.addValue(key, 2)) && assert.equal(map.get(key), (old ?? 0) + 2),
          () =>
            map.compute(key, (_, given) => assert.deepEqual(given, stored(key)) ?? value) !== undefined &&
            write(key, value),
          () => assert.equal(map.delete(key), model.delete(text(key))),
          () => random(40) === 0 && [map.clear(), model.clear()],
          () => random(10) === 0 && map.shrink(),
        )();
      }
      const { keys, values } = map.toArrays();
      const { Class, options } = form;
      const copies = [
        map.clone(),
        form.make(map),
        Class.fromArrays(keys, values, options()),
        Class.fromArrays([...map.keys()], values, options()),
        Class.fromJSON(JSON.stringify(map), options()),
        Class.fromBytes(map.toBytes(), options()),
        Class.attach(structuredClone(map.share()), options()),
      ];
      for (const each of [map, ...copies]) {
        assert.deepEqual(inOrderOf(form, [...each]), inOrderOf(form, [...model.values()]));
        assert.ok(each.equals(map) && each.hashCode() === map.hashCode());
      }
    });
  });

  test(`${form.name} keeps its entries as it moves to a table and back`, () => {
    const keys = Array.from({ length: 7000 }, (_, n) => sampleOf(form.kinds[0]).near(n));
    const [map, model] = [form.make(), new Map()];
    const assertWhole = () => {
      assert.deepEqual(inOrderOf(form, [...map]), inOrderOf(form, [...model]));
      assert.ok(keys.every((key) => map.get(key) === model.get(key)));
    };
    for (const [n, key] of keys.entries()) {
      map.set(key, n) && model.set(key, n);
      if (n % 3 === 0) assert.equal(map.delete(keys[n >> 1]), model.delete(keys[n >> 1]));
      if (n !== 200) continue;
      assert.ok(!hasTable(map));
      assertWhole();
    }
    assert.ok(hasTable(map));
    assertWhole();
    for (const key of keys.slice(5)) map.delete(key) && model.delete(key);
    assert.ok(map.shrink() && !hasTable(map));
    assertWhole();
  });

  test(`${form.name} keeps no array, and hands out fresh ones`, () => {
    const key = parts.map(() => 1);
    const map = form.make([[key, 1]]);
    key[0] = 2;
    map.keys().next().value[0] = 3;
    // A callback that changes the array that was passed changes no key.
    map.getOrInsertComputed(key, () => ++key[0]);
    assert.deepEqual([...map.keys()].map(([first]) => first).sort(), [1, 2]);
    assert.notEqual(map.keys().next().value, map.keys().next().value);
  });

  test(`${form.name} refuses what is not such a tuple, and does not find it`, () => {
    const good = parts.map(() => 1);
    const map = form.make([[good, 1]]);
    const shapes = [good.slice(1), [...good, 1], Int8Array.from(good), String(good), 1, null, undefined];
    const wrong = parts.flatMap((part, at) =>
      part.refused.map((value) => [good.with(at, value), part.errorFor(value)]),
    );
    for (const [key, Class] of [...shapes.map((key) => [key, TypeError]), ...wrong]) {
      assert.throws(() => map.set(key, 1), Class);
      assert.deepEqual([map.has(key), map.get(key), map.delete(key)], [false, undefined, false]);
    }
    assert.deepEqual([...map], [[good, 1]]);
  });
}

for (const form of formsOf(
  SETS,
  TUPLES.map((key) => [key]),
  4,
)) {
  const { draw, stored, text } = keysOf(form);

  test(`${form.name}: set algebra goes by value, whatever the other set is`, () => {
    repeat(form.name, 30, (random) => {
      const [mine, theirs] = [0, 1].map(() => Array.from({ length: random(40) }, () => draw(random)));
      const [a, b] = [mine, theirs].map((keys) => new Set(keys.map(text)));
      const set = form.make(mine);
      const texts = (keys) => [...keys].map(String).sort();
      for (const other of [form.make(theirs), new Set(theirs.map(stored))]) {
        const common = [...a].filter((key) => b.has(key));
        assert.deepEqual(texts(set.union(other)), texts(new Set([...a, ...b])));
        assert.deepEqual(texts(set.intersection(other)), texts(common));
        assert.deepEqual(texts(set.difference(other)), texts([...a].filter((key) => !b.has(key))));
        assert.deepEqual(
          [set.isSubsetOf(other), set.isSupersetOf(other), set.isDisjointFrom(other)],
          [common.length === a.size, common.length === b.size, common.length === 0],
        );
      }
    });
  });
}

const CALLS = {
  Map: "get has delete tokenOf remove set,5 put,6 putIfAbsent,7 getOrInsert,8 getOrDefault,9 addValue,1 replace,2",
  Set: "has delete add tryAdd",
};

for (const form of [
  ...formsOf(
    MAPS,
    TUPLES.map((key) => [key, "int32"]),
    8,
  ),
  ...formsOf(
    SETS,
    TUPLES.map((key) => [key]),
    8,
  ),
]) {
  const names = partsOf(form.kinds[0]).map((_, at) => `key[${at}]`);
  test(`${form.name}: a key that is written out does what an array does`, () => {
    const calls = CALLS[form.Class.name.slice(-3)].split(" ").map((call) => call.split(","));
    const type = `p.${form.Class.name}<${form.kinds.join().replace(/\b(?=[a-z])/g, "p.")}>`;
    const arrows = calls.map(([method, ...rest]) => `(c: ${type}, key: any[]) => c.${method}([${names}], ${rest})`);
    const { written } = evaluate(`import * as p from "primmap";\nexport const written = [${arrows}];`);
    const { parts, draw } = keysOf(form);
    const outcome = (call) => {
      try {
        return String(call());
      } catch (error) {
        return error;
      }
    };
    repeat(form.name, 4, (random, run) => {
      const [mine, twin] = [0, 1].map(() => form.make(undefined, LAYOUTS[run % 2]));
      for (let step = 0; step < 300; step++) {
        const [at, wrong] = [random(calls.length), random(parts.length * 8)];
        const [method, ...rest] = calls[at];
        const key = draw(random).map((part, index) => (index === wrong ? random.pick(...parts[index].refused) : part));
        const expected = outcome(() => twin[method](key, ...rest.map(Number)));
        assert.deepEqual(
          outcome(() => written[at](mine, key)),
          expected,
        );
      }
      assert.deepEqual([...mine], [...twin]);
    });
  });
}

// The small form marks a deleted entry with this word.
const HOLE = -0x3a7f19c5;
const LIKE_HOLES = {
  int32: HOLE,
  int53: HOLE + 2 ** 40,
  float64: HOLE,
  uint32: HOLE >>> 0,
  float32: new Float32Array(Int32Array.of(HOLE).buffer)[0],
};

for (const [part, first] of Object.entries(LIKE_HOLES)) {
  for (const form of formsOf(MAPS, [[`tuple<${part}, int32>`, "int32"]])) {
    test(`${form.name}: a key that starts as a hole does is a key like any other`, () => {
      const map = form.make([1, 2].map((n) => [[n, n], n]));
      map.get([1, 1]);
      map.delete([1, 1]);
      assert.equal(map.has([first, 1]), false);
      map.set([first, 1], 3);
      assert.deepEqual([map.size, map.get([first, 1]), map.get([2, 2]), [...map].length], [2, 3, 2, 2]);
    });
  }
}

const PAIR = { key: tuple(int32, int8), value: float64 };

test("toArrays gives a typed array for each part, and JSON and text show arrays", () => {
  const map = new PrimMap([[[1, -2], 0.5]], PAIR);
  assert.deepEqual(map.toArrays().keys, [Int32Array.of(1), Int8Array.of(-2)]);
  assert.equal(JSON.stringify(map), "[[[1,-2],0.5]]");
  assert.equal(String(map), "PrimMap<tuple<int32, int8>, float64>(1) { [1, -2] => 0.5 }");
});

test("the wider kind that a range error advises for a part holds that part", () => {
  for (const [part, kind] of [
    [2 ** 32, int53],
    [-(2 ** 53 - 1), int53],
    [0.5, float64],
  ]) {
    const setOf = (second) => new PrimSet([[1, part]], { element: tuple(int32, second) });
    assert.throws(() => setOf(int32), new RegExp(`part 1, .*; use ${kind.name} for`));
    assert.deepEqual([...setOf(kind)], [[1, part]]);
  }
});

// Never regenerate this file: it is what users have stored.
test("a stored snapshot of tuples opens, and one of other parts is refused", () => {
  const bytes = readFileSync(new URL("v1/pairs.bin", import.meta.url));
  const expected = new PrimMap(
    [
      [[0, 0], 1.5],
      [[-7, 127], -0],
      [[2 ** 31 - 1, -128], 3],
    ],
    PAIR,
  );
  assert.ok(PrimMap.fromBytes(bytes, PAIR).equals(expected));
  assert.throws(() => PrimMap.fromBytes(bytes, { ...PAIR, key: tuple(int8, int8) }), /other kinds/);
});

test("what makes no sense for tuples is refused by name", () => {
  const element = tuple(int32, int32);
  const refusals = [
    [() => tuple(int32), /2 to 4 parts, not 1/],
    [() => tuple(int32, int64), /int64 is not a kind of plain numbers/],
    [() => tuple(int32, nullable(int32)), /int32 \| null is not a kind of plain numbers/],
    [() => tuple(int32, reference()), /reference is not a kind of plain numbers/],
    [() => nullable(element), /cannot be null/],
    [
      () =>
        new PrimSet({
          element,
          keysDomain: [
            [0, 0],
            [1, 1],
          ],
        }),
      /keysDomain needs numeric keys/,
    ],
    [() => new PrimSet({ element, keysDomainComplement: [0, 1] }), /keysDomainComplement needs numeric keys/],
    [
      () => new PrimSet({ element, keyEquivalence: { hash: Number, equals: Object.is } }),
      /keyEquivalence does not apply/,
    ],
    [() => new PrimSet([[1, 0.5]], { element }), /key part 1, 0.5 is not an int32/],
    [() => PrimSet.fromJSON("[[1,2],[1,2]]", { element }), /duplicate key \[1, 2\]/],
  ];
  for (const [run, message] of refusals) assert.throws(run, message);
});
