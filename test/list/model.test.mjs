import assert from "node:assert/strict";
import fc from "fast-check";
import { test } from "../support/test.mjs";
import { check, eachList, inOrder } from "./subjects.mjs";

const reversed = (a, b) => inOrder(b, a);
/** Has many ties, which shows whether a sort is stable. */
const coarse = (a, b) => (String(a).length % 3) - (String(b).length % 3);
const orders = [undefined, reversed, coarse];

/**
 * Each operation runs on the list and on an array, and gives both results. `x` is a value as given and `stored` as it
 * reads back; `i` and `j` are any naturals; `from` and `to` are positions that may be negative, outside or missing.
 */
const OPERATIONS = {
  push: ({ s, list, array, x, stored }) => [s.push(list, x), array.push(stored)],
  pushSeveral: ({ s, list, array, xs }) => [list.push(...xs), array.push(...xs.map(s.stored))],
  pushAll({ s, list, array, xs, i }) {
    const items = [xs, xs.values(), s.create(xs), s.create(xs).toArray()][i % 4];
    return [list.pushAll(items), array.push(...xs.map(s.stored))];
  },
  pushSelf: ({ list, array }) => (array.length > 200 ? [] : [list.pushAll(list), array.push(...array)]),
  pop: ({ list, array }) => [list.pop(), array.pop()],
  get: ({ s, list, array, i }) => (array.length ? [s.get(list, i % array.length), array[i % array.length]] : []),
  at: ({ list, array, from = 0 }) => [list.at(from), array.at(from)],
  set({ s, list, array, i, x, stored }) {
    if (array.length === 0) return [];
    array[i % array.length] = stored;
    return [s.set(list, i % array.length, x) === list, true];
  },
  insert({ list, array, i, x, stored }) {
    const index = i % (array.length + 1);
    array.splice(index, 0, stored);
    return [list.insert(index, x) === list, true];
  },
  removeAt: ({ list, array, i }) =>
    array.length ? [list.removeAt(i % array.length), array.splice(i % array.length, 1)[0]] : [],
  removeIf({ list, array, i, stored }) {
    const goes = (value, index) => Object.is(value, stored) || index % 7 === i % 14;
    const kept = array.filter((value, index) => !goes(value, index));
    return [list.removeIf(goes), array.splice(0, Infinity, ...kept).length > kept.length];
  },
  resize({ s, list, array, i }) {
    const before = array.length;
    array.length = i % 150;
    array.fill(s.zero, before);
    return [list.resize(i % 150) === list, true];
  },
  clear: ({ list, array }) => [list.clear(), void array.splice(0)],
  search({ list, array, i, x, stored, from }) {
    const [value, target] = array.length > 0 && i % 2 ? Array(2).fill(array[i % array.length]) : [x, stored];
    const hits = array.map((item) => [item].includes(target));
    return [
      [list.indexOf(value, from), list.lastIndexOf(value, from), list.includes(value, from)],
      [hits.indexOf(true, from), hits.lastIndexOf(true, from ?? Infinity), hits.includes(true, from)],
    ];
  },
  slice: ({ list, array, from, to }) => [[...list.slice(from, to)], array.slice(from, to)],
  fill: ({ list, array, x, stored, from, to }) => [[...list.fill(x, from, to)], array.fill(stored, from, to)],
  reverse: ({ list, array }) => [[...list.reverse()], array.reverse()],
  swap({ s, list, array, i, j }) {
    if (array.length === 0) return [];
    const [a, b] = [i % array.length, j % array.length];
    [array[a], array[b]] = [array[b], array[a]];
    return [s.swap(list, a, b) === list, true];
  },
  sort: ({ list, array, i }) => [[...list.sort(orders[i % 3])], array.sort(orders[i % 3] ?? inOrder)],
  sortedIndices({ list, array, i }) {
    const order = orders[i % 3] ?? inOrder;
    return [
      list.sortedIndices(orders[i % 3]),
      Uint32Array.from([...array.keys()].sort((a, b) => order(array[a], array[b]))),
    ];
  },
  binarySearch({ list, array, i, j, x, stored }) {
    const order = orders[i % 3] ?? inOrder;
    const [value, target] = array.length > 0 && j % 2 ? Array(2).fill(array[j % array.length]) : [x, stored];
    const place = array.filter((item) => order(item, target) < 0).length;
    const found = array.some((item) => order(item, target) === 0);
    return [
      list
        .clone()
        .sort(orders[i % 3])
        .binarySearch(value, orders[i % 3]),
      found ? place : -place - 1,
    ];
  },
  shuffle({ list, array, i }) {
    const generator = (state) => () => {
      state = (state * 48271) % 2147483647;
      return state / 2147483647;
    };
    for (let last = array.length - 1, random = generator(i + 1); last > 0; last--) {
      const other = Math.floor(random() * (last + 1));
      [array[last], array[other]] = [array[other], array[last]];
    }
    return [list.shuffle(generator(i + 1)) === list, true];
  },
  sum({ s, list, array }) {
    const present = array.filter((item) => item !== null);
    if (s.isFloat) return [list.sum(), present.reduce((sum, item) => sum + item, 0)];
    const exact = present.reduce((sum, item) => sum + BigInt(item), 0n);
    if (s.plainZero === 0n) return [list.sum(), exact];
    if (Number.isSafeInteger(Number(exact))) return [list.sum(), Number(exact)];
    assert.throws(() => list.sum(), { name: "RangeError", message: new RegExp(`the sum ${exact} is not a safe`) });
    return [];
  },
  extremes({ s, list, array }) {
    const present = array.filter((item) => item !== null).sort(inOrder);
    const usesMath = s.isFloat && present.length > 0;
    const expected = usesMath ? [Math.min(...present), Math.max(...present)] : [present[0], present.at(-1)];
    return [[list.min(), list.max()], expected];
  },
  iterate({ s, list, array }) {
    const seen = { forOf: [], entries: [], forEach: [] };
    for (const way of Object.keys(seen))
      s[way](list, (value, index = seen[way].length) => seen[way].push([index, value]));
    const entries = [...array.entries()];
    return [
      [seen, [...list.keys()], [...list.values()]],
      [{ forOf: entries, entries, forEach: entries }, [...array.keys()], array],
    ];
  },
  forEachWhile({ list, array, i }) {
    const seen = [];
    const ended = list.forEachWhile((value, index) => seen.push(value) && index !== i % 100);
    return [
      [ended, seen],
      [i % 100 >= array.length, array.slice(0, (i % 100) + 1)],
    ];
  },
  cursor({ list, array, i, x, stored }) {
    const before = array.splice(0);
    const seen = [];
    for (const cursor = list.cursor(); cursor.moveNext(); ) {
      assert.equal(cursor.index(), array.length);
      const action = (seen.push(cursor.value()) + i) % 5;
      if (action < 2) cursor.remove();
      else if (action === 2) cursor.setValue(x);
      if (action >= 2) array.push(action === 2 ? stored : before[seen.length - 1]);
    }
    return [seen, before];
  },
  ensureCapacity({ list, i }) {
    const grows = i % 300 > list.capacity;
    return [
      [list.ensureCapacity(i % 300), list.capacity >= i % 300],
      [grows, true],
    ];
  },
  shrink({ list, array }) {
    const spare = list.capacity > array.length;
    return [
      [list.shrink(), list.capacity],
      [spare, array.length],
    ];
  },
  clone({ s, list, array, x }) {
    const copy = list.clone();
    const equal = [copy.equals(list), list.equals(array), copy.constructor === list.constructor];
    s.push(copy.fill(x), x);
    return [
      [...equal, copy.equals(list)],
      [true, true, true, false],
    ];
  },
  toArray: ({ s, list, array }) => [list.toArray(), s.ArrayType.from(array)],
  json: ({ s, list, array }) => [[...s.fromJSON(JSON.stringify(list))], array],
};

const position = fc.option(fc.oneof(fc.integer({ min: -140, max: 140 }), fc.constantFrom(1.5, -0.5, NaN, Infinity)), {
  nil: undefined,
});
const NAMES = Object.keys(OPERATIONS);

eachList((s) => {
  const step = fc.record({
    x: s.values,
    xs: fc.array(s.values, { maxLength: 40, size: "max" }),
    i: fc.nat(),
    j: fc.nat(),
    from: position,
    to: position,
  });
  // Every run has each operation once, in any order.
  const names = fc.shuffledSubarray(NAMES, { minLength: NAMES.length });
  const steps = fc.array(step, { minLength: NAMES.length, maxLength: NAMES.length });

  test(`${s.name}: every operation does what it does to an array`, () => {
    const property = fc.property(
      fc.array(s.values, { maxLength: 130, size: "max" }),
      names,
      steps,
      (items, order, all) => {
        const list = s.create(items);
        const array = items.map(s.stored);
        for (const [index, name] of order.entries()) {
          const [actual, expected] = OPERATIONS[name]({
            s,
            list,
            array,
            ...all[index],
            stored: s.stored(all[index].x),
          });
          assert.deepEqual({ [name]: actual }, { [name]: expected });
          assert.deepEqual([name, list.length, list.isEmpty, ...list], [name, array.length, !array.length, ...array]);
        }
      },
    );
    check(property, 12);
  });
});
