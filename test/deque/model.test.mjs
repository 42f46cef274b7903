// A deque against an `Array`, in both forms.
import assert from "node:assert/strict";
import { PrimDeque } from "primmap";
import { sampled } from "../support/matrix.mjs";
import { repeat } from "../support/random.mjs";
import { PRIMITIVES, sampleOf } from "../support/samples.mjs";
import { kindValue, specializedClass } from "../support/specialized.mjs";
import { test } from "../support/test.mjs";

const KINDS = [...PRIMITIVES, "int32 | null", "float64 | null", "boolean | null", "uint64 | null", "reference"];

/** What happens to both at once. Each gives what the deque and the array returned. */
function stepsOf({ Class, options, sample, random }) {
  const item = () => (random(3) === 0 ? random.pick(...sample.edges) : sample.near(random(100)));
  const some = () => Array.from({ length: random.pick(1, 1, 1, 1, 0, 3, 20) }, item);
  const adding =
    (name) =>
    (deque, array, items = some()) => [deque[name](...items), array[name](...items.map(sample.store))];
  const both =
    (name, ...args) =>
    (deque, array) => [deque[name](...args), array[name](...args)];
  const copied = (copy) => (deque, array) => [[...copy(deque)], array];
  const passes = (walk) => (deque, array) => {
    const [change, at, added] = [random.pick("push", "unshift", "pop", "shift"), random(4), item()];
    return [deque, array].map((each) => {
      const seen = [];
      const visit = (value) =>
        seen.push(value) === at && each[change](...(/push|unshift/.test(change) ? [sample.store(added)] : []));
      if (each === deque) walk(deque, visit);
      else for (const value of array) visit(value);
      return seen;
    });
  };
  return [
    ...Array(4)
      .fill([adding("push"), adding("unshift"), both("pop"), both("shift"), both("shift")])
      .flat(),
    (deque, array) =>
      both("at", random.pick(random(array.length + 2), -random(array.length + 2), 0.5, Number.NaN))(deque, array),
    (deque, array, at = random(array.length), value = item()) => {
      if (array.length === 0) return [deque.isEmpty, true];
      array[at] = sample.store(value);
      return [deque.set(at, value).get(at), array[at]];
    },
    (deque, array) =>
      random(6) > 0 ? [deque.shrink() && deque.shrink(), false] : [deque.clear(), void array.splice(0)],
    (deque, _, room = random(70)) => [deque.ensureCapacity(room) && deque.ensureCapacity(room), false],
    (deque, array) => [[...deque.entries()], [...array.entries()]],
    (deque, array) => [Array.from(deque.toArray(), (x) => (sample.zero === false ? x === 1 : x)), array],
    copied((deque) => deque.clone()),
    copied((deque) => new Class(deque, options)),
    copied((deque) => Class.fromJSON(deque.toJSON(), options)),
    ...(sample.zero === undefined ? [] : [copied((deque) => Class.fromBytes(deque.toBytes(), options))]),
    passes((deque, visit) => deque.forEach((value) => void visit(value))),
    passes((deque, visit) => Array.from(deque, visit)),
  ];
}

for (const kind of sampled(KINDS, 3)) {
  for (const form of ["explicit", "specialized"]) {
    test(`${form} PrimDeque<${kind}> does what an array does`, () => {
      const Class = form === "explicit" ? PrimDeque : specializedClass("PrimDeque", [kind]);
      const options = form === "explicit" ? { element: kindValue(kind) } : undefined;
      repeat(kind, 6, (random, run) => {
        const steps = stepsOf({ Class, options, sample: sampleOf(kind), random });
        const [deque, array] = [new Class(undefined, run % 2 ? options : { ...options, expectedSize: run }), []];
        for (let step = 0; step < 150; step++) {
          assert.deepEqual(...random.pick(...steps)(deque, array));
          assert.deepEqual([deque.length, ...deque], [array.length, ...array]);
        }
      });
    });
  }
}
