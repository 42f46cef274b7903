// The operations that are tried in pairs. Each is given a `World`, and does the same to its subject and to its model.
import assert from "node:assert/strict";

const range = (count) => Array.from({ length: count }, (_, n) => n);

/** A container, the `Map` that it should agree with, and the containers that it has been copied from. */
export class World {
  /** By the text of a key, that key and its value. */
  model = new Map();
  /** Each with the entries that it must still have. */
  sources = [];
  made = 0;

  constructor(sort, form, random) {
    Object.assign(this, { sort, form, random, isMap: form.kinds.length === 2 });
    this.subject = form.make(undefined, sort.options);
  }

  /** An entry whose key is new, as far as the kind has so many. */
  fresh() {
    return [this.sort.keyOf(this.made++), this.random(1000)];
  }

  /** The latest entries, newest first. */
  latest(count) {
    return [...this.model.values()].reverse().slice(0, count);
  }

  note([key, value]) {
    this.model.set(String(key), [key, this.isMap ? value : key]);
  }

  write(entry) {
    if (this.isMap) this.subject.set(...entry);
    else this.subject.add(entry[0]);
    this.note(entry);
  }

  writeAll(entries) {
    if (this.isMap) this.subject.setAll(entries);
    else this.subject.addAll(entries.map(([key]) => key));
    for (const entry of entries) this.note(entry);
  }

  delete([key]) {
    assert.equal(this.subject.delete(key), this.model.delete(String(key)));
  }

  /** Goes on with a copy as the subject. */
  become(copy) {
    this.sources.push([this.subject, new Map(this.model)]);
    this.subject = copy;
  }

  /** Looks the newest key up first, which is the one that a stale note of a lookup would get wrong. */
  assertHolds(container, model) {
    const entries = [...model.values()];
    for (const [key, value] of entries.toReversed()) {
      assert.ok(container.has(key), `${key} is missing`);
      if (this.isMap) assert.equal(container.get(key), value);
    }
    const [actual, expected] = [[...container.entries()], entries].map((each) => each.map((entry) => entry.join()));
    if (!this.form.keepsOrder) for (const texts of [actual, expected]) texts.sort();
    assert.equal(actual.join(";"), expected.join(";"));
    assert.ok(container.size === model.size && container.capacity >= model.size);
    const absent = this.sort.keyOf(this.made);
    assert.equal(container.has(absent), model.has(String(absent)));
  }

  assertWhole() {
    this.assertHolds(this.subject, this.model);
    for (const [source, model] of this.sources) this.assertHolds(source, model);
  }
}

/** A step that goes on with a copy, or for a sort of key that cannot be stored, with a clone. */
const stored = (copy) => (w) =>
  w.become(w.sort.isStorable ? copy(w, w.form.options(w.sort.options)) : w.subject.clone());

export const STEPS = {
  add: (w) => w.write(w.fresh()),
  "add many": (w) => range(w.model.size + 2).map(() => w.write(w.fresh())),
  "add a far key": (w) => w.write([w.sort.keyOf(w.made + 2 ** 20), 1]),
  overwrite: (w) => w.latest(1).map(([key]) => w.write([key, 7])),
  "delete the first": (w) => [...w.model.values()].slice(0, 1).map((entry) => w.delete(entry)),
  "delete the last": (w) => w.latest(1).map((entry) => w.delete(entry)),
  "delete most": (w) => w.latest(Infinity).map((entry, at) => at % 7 === 3 || w.delete(entry)),
  "delete and add again": (w) => w.latest(3).map((entry) => [w.delete(entry), w.write(entry)]),
  churn: (w) => w.latest(Infinity).map((entry) => [w.delete(entry), w.write(w.fresh())]),
  "write a few in bulk": (w) => w.writeAll([...w.latest(1).map(([key]) => [key, 8]), w.fresh()]),
  "write many in bulk": (w) =>
    w.writeAll([...w.latest(2).map(([key]) => [key, 9]), ...range(w.model.size + 9).map(() => w.fresh())]),
  removeIf(w) {
    const doomed = new Set([...w.model.keys()].filter(() => w.random(2) === 0));
    w.subject.removeIf((_, key) => doomed.has(String(key)));
    for (const text of doomed) w.model.delete(text);
  },
  clear: (w) => [w.subject.clear(), w.model.clear()],
  "a little more room": (w) => w.subject.ensureCapacity(w.subject.capacity + 1),
  "much more room": (w) => w.subject.ensureCapacity(w.subject.capacity + 600),
  shrink: (w) => w.subject.shrink(),
  clone: (w) => w.become(w.subject.clone()),
  construct: (w) => w.become(w.form.make(w.subject, w.sort.options)),
  "clone an immutable copy": (w) => w.become(w.form.Class.immutable(w.subject, w.form.options(w.sort.options)).clone()),
  fromJSON: (w) => w.become(w.form.Class.fromJSON(JSON.stringify(w.subject), w.form.options(w.sort.options))),
  fromBytes: stored((w, options) => w.form.Class.fromBytes(w.subject.toBytes(), options)),
  attach: stored((w, options) => {
    w.become(w.form.Class.attach(structuredClone(w.subject.share()), options));
    return w.subject.clone();
  }),
};
