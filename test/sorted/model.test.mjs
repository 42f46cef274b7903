// Sorted maps and sets beside a sorted array, as they fill and empty.
import assert from "node:assert/strict";
import { sampled, scaled } from "../support/matrix.mjs";
import { repeat } from "../support/random.mjs";
import { sampleOf } from "../support/samples.mjs";
import { test } from "../support/test.mjs";
import { checkTree, compare, FORMS, keysOf, shuffled, subjectOf } from "./subjects.mjs";

const KINDS = [
  ["int32", "float64"],
  ["float64", "reference"],
  ["tuple<int32, int32>", "int32 | null"],
  ["int64", "boolean"],
  ["float32", "uint64"],
  ["int53"],
  ["uint32", "int8"],
  ["tuple<uint16, float32, int8>"],
  ["uint64"],
  ["int8", "float32 | null"],
  ["uint8"],
  ["int16", "int53"],
  ["uint16"],
  ["char", "char"],
  ["tuple<int53, uint32, int8, float64>", "float32"],
  ["tuple<int16, uint8>"],
];

class Model {
  entries = [];

  /** How many keys are below a bound, or with `isPast` at most it. */
  rank(bound, isPast = false) {
    let [low, high] = [0, this.entries.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compare(this.entries[middle][0], bound) < +isPast) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  find(key) {
    return this.entries.slice(this.rank(key), this.rank(key, true))[0];
  }

  set(key, value) {
    this.entries.splice(this.rank(key), this.find(key) ? 1 : 0, [key, value]);
  }

  delete(key) {
    return this.entries.splice(this.rank(key), this.find(key) ? 1 : 0).length > 0;
  }

  ends(from, to) {
    const start = from === undefined ? 0 : this.rank(from);
    return [start, Math.max(start, to === undefined ? this.entries.length : this.rank(to))];
  }
}

/** A container and its model, with an operation on both for each method. */
function pairOf(subject, random, span) {
  const [container, model] = [subject.make(), new Model()];
  const keys = keysOf(subject.key);
  const values = sampleOf(subject.value ?? "int32");
  const shown = (entries) => (subject.isMap ? entries : entries.map(([key]) => key));
  const key = () => (random(30) === 0 ? random.pick(...keys.edges) : keys.near(random(span)));
  const bound = () => (random(4) === 0 ? random.pick(...keys.bounds) : key());
  const keyAt = (rank) => model.entries[rank]?.[0];
  /** Bounds that are mostly about `width` keys apart. */
  const range = (width) => {
    const from = random(12) === 0 ? undefined : bound();
    return [from, random(12) === 0 ? bound() : keyAt(model.ends(from)[0] + random(width))];
  };
  const pair = {
    container,
    model,
    key,
    add(given) {
      const value = random(8) === 0 ? random.pick(...values.edges) : values.near(random(100));
      assert.equal(subject.isMap ? container.set(given, value) : container.add(given), container);
      model.set(keys.store(given), subject.isMap ? values.store(value) : keys.store(given));
    },
    delete: (given) => assert.equal(container.delete(given), model.delete(keys.store(given))),
    deleteRange(from, to) {
      const [start, end] = model.ends(from, to);
      assert.equal(container.deleteRange(from, to), model.entries.splice(start, end - start).length);
    },
    range,
    read() {
      const [x, given, index] = [bound(), key(), random(container.size * 2 + 3) - container.size - 1];
      const [below, atMost] = [model.rank(x), model.rank(x, true)];
      const found = model.find(keys.store(given));
      assert.deepEqual(
        ["floor", "ceiling", "lower", "higher", "rank"].map((method) => container[method](x)),
        [keyAt(atMost - 1), keyAt(below), keyAt(below - 1), keyAt(atMost), below],
      );
      assert.deepEqual(
        [container.first(), container.last(), container.at(index), container.has(given), container.get?.(given)],
        [...[0, -1, index].map((at) => model.entries.at(at)?.[0]), !!found, subject.isMap ? found?.[1] : undefined],
      );
    },
    readRange() {
      const [from, to] = range(150);
      const expected = shown(model.entries.slice(...model.ends(from, to)));
      assert.deepEqual([...container.range(from, to)], expected);
      assert.deepEqual([...container.reverseRange(from, to)].reverse(), expected);
    },
    check() {
      assert.equal(container.size, model.entries.length);
      assert.deepEqual([...container.entries()], model.entries);
      return checkTree(container).length;
    },
  };
  return pair;
}

const SUBJECTS = FORMS.flatMap((form, at) => sampled(KINDS, 8, at * 3).map((kinds) => subjectOf(form, ...kinds)));

for (const subject of SUBJECTS) {
  test(`${subject.name} agrees with a sorted array as it fills and empties`, () => {
    repeat(subject.name, 3, (random, run) => {
      const span = [50, 300, 9000][run];
      const pair = pairOf(subject, random, span);
      const { container } = pair;
      let most = 0;
      for (const adding of [9, 5, 1]) {
        for (let step = 0; step < span; step++) {
          if (random(10) < adding) pair.add(pair.key());
          else pair.delete(random(2) === 0 ? pair.key() : (container.at(random(container.size)) ?? pair.key()));
          if (adding < 9 && random(1500) === 0) pair.deleteRange(...pair.range(400));
          if (random(span >> 6) === 0) pair.read();
          if (random(span >> 3) === 0) pair.readRange();
          if (step % (span >> 1) === 0) most = Math.max(most, pair.check());
        }
      }
      assert.ok(run < 2 || most >= 3 || /^u?int8$/.test(subject.key), `the tree had ${most} levels`);
      pair.deleteRange();
      pair.read();
      assert.equal(pair.check(), run === 0 ? most : Math.min(most, 2));
    });
  });

  test(`${subject.name} holds each of its kind's extremes, whatever its size`, () => {
    repeat(subject.name, 2, (random, run) => {
      const pair = pairOf(subject, random, 200);
      for (let n = 0; n < run * 200; n++) pair.add(keysOf(subject.key).near(n));
      for (const change of ["add", "delete", "add"]) {
        for (const edge of keysOf(subject.key).edges) {
          pair[change](edge);
          assert.equal(pair.container.has(edge), change === "add");
          pair.read();
        }
        pair.check();
        pair.readRange();
      }
    });
  });

  test(`${subject.name} goes on from the last key that it gave, after any change, in both directions`, () => {
    repeat(subject.name, scaled(12, 6), (random, run) => {
      const span = [40, 130, 1500][run % 3];
      const pair = pairOf(subject, random, span);
      const { container, model } = pair;
      const isUpwards = run % 2 === 0;
      const [from, to] = random(2) === 0 ? [] : pair.range(span);
      const iterator = container[isUpwards ? "range" : "reverseRange"](from, to);
      for (let n = 0; n < span; n++) pair.add(pair.key());
      for (let last; ; ) {
        const [start, end] = model.ends(from, to);
        const next = isUpwards ? (last === undefined ? start : model.rank(last, true)) : -1;
        const rank = isUpwards ? next : (last === undefined ? end : model.rank(last)) - 1;
        const entry = rank >= start && rank < end ? model.entries[rank] : undefined;
        assert.deepEqual(iterator.next(), { value: subject.isMap ? entry : entry?.[0], done: entry === undefined });
        if (entry === undefined) break;
        [last] = entry;
        if (random(3) === 0) pair.delete(last);
        if (random(3) === 0) pair[random.pick("add", "add", "delete")](pair.key());
        if (random(200) === 0) pair.deleteRange(...pair.range(100));
        if (random(60) === 0) random(2) === 0 ? container.shrink() : container.ensureCapacity(container.size + 100);
      }
      for (const edge of keysOf(subject.key).edges) pair.add(edge);
      assert.ok(iterator.next().done);
    });
  });

  test(`${subject.name} has a clone that is independent of it`, () => {
    repeat(subject.name, 2, (random, run) => {
      const pair = pairOf(subject, random, [40, 2000][run]);
      for (let n = 0; n < [40, 2000][run]; n++) pair.add(pair.key());
      pair.deleteRange(...pair.range(300));
      const [copy, before] = [pair.container.clone(), [...pair.container]];
      assert.equal(copy.constructor, pair.container.constructor);
      pair.deleteRange(...pair.range(300));
      assert.deepEqual([...copy], before);
      for (const item of pair.container) subject.isMap ? copy.set(...item) : copy.add(item);
      for (const [key] of pair.model.entries) copy.delete(key);
      checkTree(copy);
      copy.clear();
      pair.check();
    });
  });
}

for (const form of sampled(FORMS, 2, 1)) {
  test(`${form}: a tree of four levels stays whole as it empties from either end, at random and by ranges`, () => {
    const count = 140_000;
    const { make } = subjectOf(form, "int32");
    const full = make(Array.from({ length: count }, (_, n) => n));
    assert.equal(checkTree(full).length, 4);
    repeat(form, 4, (random, run) => {
      const set = full.clone();
      const order = run === 2 ? shuffled(count, random) : [];
      for (let left = count, checked = count; left > 0; ) {
        const [rank, gone] = [random(left), run === 3 ? 1 + random(left >> 2) : 1];
        if (run === 3) assert.equal(set.deleteRange(set.at(rank), set.at(rank + gone)), Math.min(gone, left - rank));
        else assert.ok(set.delete([count - left, left - 1, order[left - 1]][run]));
        left -= run === 3 ? Math.min(gone, left - rank) : 1;
        if (left * 4 > checked) continue;
        checked = left;
        checkTree(set);
        assert.equal(set.rank(set.at(left >> 1) ?? 0), left >> 1);
      }
      assert.deepEqual([set.size, set.first(), checkTree(set).length], [0, undefined, 2]);
    });
  });
}
