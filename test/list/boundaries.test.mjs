import assert from "node:assert/strict";
import { BitList, BitsList, int32, nullable, PrimList } from "primmap";
import { test } from "../support/test.mjs";
import { eachList, SUBJECTS, sample } from "./subjects.mjs";

const packed = SUBJECTS.filter(({ label }) => /Bit|boolean|<int32/.test(label));

eachList((s) => {
  test(`${s.name}: inserting and removing at every index crosses words intact`, () => {
    for (const length of [31, 32, 33, 64, 97]) {
      const [extra, ...items] = sample(s.values, length + 1);
      for (let index = 0; index <= length; index++) {
        const list = s.create(items);
        assert.ok(list.insert(index, extra).equals(items.toSpliced(index, 0, extra)), `insert ${index} of ${length}`);
        assert.equal(list.removeAt(index), extra);
        assert.ok(list.equals(items), `removeAt ${index} of ${length}`);
      }
    }
  });

  test(`${s.name}: items that were dropped never come back`, () => {
    const item = sample(s.values, 40).find(Boolean);
    for (const drop of [(list) => list.clear(), (list) => list.resize(33), (list) => list.pop()]) {
      const list = s.create(Array(70).fill(item));
      drop(list);
      const { length, capacity } = list;
      assert.equal(list.indexOf(item, length), -1);
      assert.equal(list.at(length), undefined);
      for (const grown of [list.clone().resize(capacity + 1), list.resize(capacity)]) {
        assert.deepEqual([...grown.slice(length)], Array(grown.length - length).fill(s.zero));
      }
    }
  });
}, packed);

test("a write through a stale view is not seen when the list grows back", () => {
  const list = new PrimList([1, 2, 3], { element: int32 });
  const view = list.view();
  list.resize(1);
  view[2] = 9;
  assert.deepEqual([...list.resize(3)], [1, 0, 0]);
});

test("after shrink an item takes its own bits, plus a constant for the list", () => {
  const length = 100_001;
  const lists = [
    [new BitList(), 1],
    [new PrimList({ element: nullable(int32) }), 33],
    ...[1, 3, 8, 31].map((bits) => [new BitsList({ bits }), bits]),
  ];
  for (const [list, bits] of lists) {
    list.resize(length * 2).resize(length);
    list.shrink();
    const spare = list.byteLength - (length * bits) / 8;
    assert.ok(spare >= 0 && spare <= 8, `${bits} bits: ${spare} spare bytes`);
  }
});

test("packed items beyond bit 2 ** 32 are read, written and moved", () => {
  const length = 140_000_000;
  const list = new BitsList({ bits: 31, expectedSize: length + 1 });
  list.resize(length).set(length - 1, 2 ** 31 - 1);
  list.insert(length - 2, 5);
  assert.deepEqual([...list.slice(-4)], [0, 5, 0, 2 ** 31 - 1]);
  assert.equal(list.get(length - 1 - Math.floor(2 ** 32 / 31)), 0);
});

test("a list of the greatest length works to its last item, and refuses one more", () => {
  const most = 2 ** 31 - 1;
  const list = new BitList().resize(most).set(most - 1, true);
  const adders = {
    push: () => list.push(true),
    insert: () => list.insert(0, true),
    pushAll: () => list.pushAll([true]),
  };
  for (const [name, add] of Object.entries(adders)) {
    assert.throws(add, new RangeError(`BitList.${name}: cannot hold 2147483648 items: the most is ${most}`));
  }
  assert.deepEqual([list.length, list.count(), list.nextSet(), list.nextClear(most - 1)], [most, 1, most - 1, -1]);
  assert.equal(list.xor(list).count(), 0);
});
