// The ordered classes beside the built-in ones, in lockstep, under any change during any pass.
import assert from "node:assert/strict";
import { NO_TOKEN } from "primmap";
import { evaluate } from "../support/compile.mjs";
import { formsOf, smallLimitOf } from "../support/forms.mjs";
import { hasTable } from "../support/internals.mjs";
import { repeat } from "../support/random.mjs";
import { everyKindPair, sampleOf } from "../support/samples.mjs";
import { test } from "../support/test.mjs";

const rewritten = evaluate(`import type { int32, OrderedPrimMap, OrderedPrimSet } from "primmap";
type Visit = (key: number, value: number) => void;
export const ofMap = [
  (map: OrderedPrimMap<int32, int32>, visit: Visit) => { for (const [key, value] of map) visit(key, value); },
  (map: OrderedPrimMap<int32, int32>, visit: Visit) => { for (const key of map.keys()) visit(key, map.get(key)!); },
  (map: OrderedPrimMap<int32, int32>, visit: Visit) => map.forEach((value, key) => visit(key, value)),
];
export const ofSet = [
  (set: OrderedPrimSet<int32>, visit: Visit) => { for (const item of set) visit(item, item); },
  (set: OrderedPrimSet<int32>, visit: Visit) => set.forEach((value, key) => visit(key, value)),
];`);

const byValue = {
  hash: (key) => [...String(key)].reduce((sum, letter) => sum * 31 + letter.charCodeAt(0), 0),
  equals: Object.is,
};

function assertSame(actual, expected) {
  if (!Object.is(actual, expected)) assert.deepEqual(actual, expected);
}

/** A container and a built-in that are given the same calls, with iterations over both that stay open meanwhile. */
class Lockstep {
  open = [];
  /** Counts the moves between the small form and a table that an open pass saw. */
  moves = { toTable: 0, toSmall: 0 };

  constructor(form, options, span, random) {
    const [K, V] = form.kinds.map(sampleOf);
    Object.assign(this, { K, V, span, random, next: 0, fuel: 0 });
    this.subject = form.make(undefined, options);
    this.model = V ? new Map() : new Set();
  }

  anyKey() {
    const { K, random } = this;
    return random(8) === 0 ? random.pick(...K.edges) : K.near(random(this.span * 2));
  }

  add(key) {
    const { K, V, subject, model, random } = this;
    const value = V && (random(4) === 0 ? random.pick(...V.edges) : V.near(random(100)));
    if (V) subject.set(key, value) && model.set(K.key(key), V.store(value));
    else subject.add(key) && model.add(K.key(key));
  }

  delete(key) {
    assert.equal(this.subject.delete(key), this.model.delete(this.K.key(key)));
  }

  addRun(count) {
    for (let n = 0; n < count; n++) this.add(this.K.near(this.next++ % (this.span * 2)));
  }

  /** One change. `current` is a key that an iteration is on. */
  change(current = this.anyKey()) {
    const { subject, model, random, span } = this;
    const had = hasTable(subject);
    const deleteWhere = (test) => [...model.keys()].filter(test).map((key) => this.delete(key));
    random.pick(
      () => this.add(this.anyKey()),
      () => this.delete(this.anyKey()),
      () => this.delete(current),
      () => [this.delete(current), this.add(current)],
      () => this.addRun(random(span)),
      () => this.addRun(span),
      () => deleteWhere(() => random(2) === 0),
      () => deleteWhere((_, at) => at < model.size - 3),
      () => random(2) === 0 && [subject.clear(), model.clear(), this.addRun(random(4))],
      () => subject.shrink(),
      () => subject.ensureCapacity(random(span * 2)),
      () => this.openPass(),
      () => this.stepOpenPasses(),
    )();
    assert.equal(subject.size, model.size);
    if (this.open.length > 0 && had !== hasTable(subject)) this.moves[had ? "toSmall" : "toTable"]++;
  }

  /** Starts an iterator or a cursor, and keeps a function that takes one step on both sides. */
  openPass() {
    const { subject, model, random } = this;
    const method = random.pick("keys", "values", "entries", Symbol.iterator, "cursor");
    const [actual, expected] = [subject[method](), model[method === "cursor" ? "entries" : method]()];
    const stepIterator = () => {
      const [step, { value, done }] = [actual.next(), expected.next()];
      assert.equal(step.done, done);
      if (Array.isArray(value) && value.length === 2) for (const at of [0, 1]) assertSame(step.value[at], value[at]);
      else assertSame(step.value, value);
    };
    const stepCursor = () => {
      const { value: entry, done } = expected.next();
      assert.equal(actual.moveNext(), !done);
      if (!done) assertSame(actual.value(), entry[1]);
    };
    this.open[random(Math.min(this.open.length + 1, 5))] = method === "cursor" ? stepCursor : stepIterator;
  }

  stepOpenPasses() {
    const { random } = this;
    for (const step of this.open) for (let left = random.pick(0, 1, 2, random(this.span)); left > 0; left--) step();
  }

  /** A whole pass that calls back, with changes from inside the callback. */
  callbackPass() {
    const { V, subject, model, random } = this;
    const expected = model.entries();
    const gap = random.pick(1, 2, model.size >> 2);
    this.fuel = 5;
    /** Returns whether the entry is still the one that was visited: neither deleted, nor deleted and added again. */
    const visit = (key, value) => {
      const { value: entry, done } = expected.next();
      assert.equal(done, false);
      assertSame(key, entry[0]);
      assertSame(value, entry[1]);
      if (this.fuel === 0 || random(gap + 1) > 0) return true;
      this.fuel--;
      const [remove, clear] = [model.delete, model.clear];
      let isThere = true;
      model.delete = (gone) => {
        isThere &&= !Object.is(gone, key);
        return remove.call(model, gone);
      };
      model.clear = () => {
        isThere = false;
        clear.call(model);
      };
      for (let changes = 1 + random(3); changes > 0; changes--) this.change(key);
      Object.assign(model, { delete: remove, clear });
      return isThere;
    };
    const withCursor = (cursor) => {
      while (cursor.moveNext()) {
        const key = V ? cursor.key() : cursor.value();
        if (!visit(key, cursor.value())) assert.throws(() => cursor.remove(), /not on an entry/);
        else if (random(3) === 0) model.delete(key) && cursor.remove();
      }
    };
    const replace = (value, key) => {
      const next = V.near(random(100));
      if (visit(key, value)) model.set(key, V.store(next));
      return next;
    };
    random.pick(
      () => subject.forEach((value, key) => void visit(key, value)),
      () => subject.forEachWhile((value, key) => [visit(key, value)]),
      () => subject.removeIf((value, key) => (visit(key, value) ? random(3) === 0 && model.delete(key) : true)),
      () => withCursor(subject.cursor()),
      () => (V ? subject.replaceAll(replace) : rewritten.ofSet[0](subject, visit)),
      ...(V ? rewritten.ofMap : rewritten.ofSet).map((loop) => () => loop(subject, visit)),
    )();
    assert.ok(expected.next().done);
  }

  assertWhole() {
    const { subject, model } = this;
    let token = subject.firstToken();
    for (const [key, value] of model.entries()) {
      assert.equal(subject.tokenOf(key), token);
      assertSame(subject.valueAt(token), value);
      token = subject.nextToken(token);
    }
    assert.equal(token, NO_TOKEN);
  }

  run(steps) {
    this.openPass();
    for (let step = 0; step < steps; step++) {
      if (this.random(5) === 0) this.callbackPass();
      else this.change();
      if (this.random(3) === 0) this.stepOpenPasses();
    }
    this.assertWhole();
    for (const step of this.open) for (let left = this.model.size + 1; left > 0; left--) step();
    return this.moves;
  }
}

const pairs = everyKindPair();
const elements = [...new Set(pairs.map(([key]) => key))].map((kind) => [kind]);

for (const form of [...formsOf("OrderedPrimMap", pairs, 4), ...formsOf("OrderedPrimSet", elements, 4)]) {
  const builtIn = form.kinds.length === 2 ? "Map" : "Set";

  test(`${form.name} goes as ${builtIn} does, whatever changes during its passes`, () => {
    const layouts = [
      {},
      {},
      { maxLoad: 0.95 },
      { growthFactor: 1.1 },
      { expectedSize: 300 },
      { keyEquivalence: byValue },
    ];
    repeat(form.name, 12, (random, run) => {
      const options = layouts[run % layouts.length];
      // This equivalence would tell -0 from 0.
      if (options.keyEquivalence && /float|reference/.test(form.kinds[0])) return;
      new Lockstep(form, options, random.pick(3, 12, 40, 100), random).run(60);
    });
  });

  if (form.kinds[0].startsWith("boolean")) continue;

  test(`${form.name} keeps its passes in place as it moves to a table and back`, () => {
    const span = smallLimitOf(form);
    const moves = { toTable: 0, toSmall: 0 };
    repeat(form.name, 40, (random, run) => {
      if (moves.toTable > 0 && moves.toSmall > 0 && (span > 256 || run > 2)) return;
      const made = new Lockstep(form, {}, span, random).run(30);
      for (const way of Object.keys(moves)) moves[way] += made[way];
    });
    assert.ok(moves.toTable > 0 && moves.toSmall > 0);
  });
}
