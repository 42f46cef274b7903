// Every pair of operations, on containers that are about to change their form or have just done so.
import { formsOf, MAPS, SETS } from "../../support/forms.mjs";
import { randomFrom, SEED } from "../../support/random.mjs";
import { STEPS, World } from "./steps.mjs";

const scatter = (n) => Math.imul(n ^ (n << 13), 0x2c1b3c6d);
const keyEquivalence = { hash: (key) => Number.parseInt(key.slice(1), 10), equals: (a, b) => a === b };

export const SORTS = [
  { name: "ids", kind: "int32", keyOf: (n) => n },
  { name: "scattered integers", kind: "int32", keyOf: scatter },
  { name: "bytes", kind: "uint8", keyOf: (n) => (n * 7) % 256 },
  { name: "numbers", kind: "float64", keyOf: (n) => (n < 700 ? n - 20 : n / 4) },
  { name: "bigints and null", kind: "int64 | null", keyOf: (n) => (n === 3 ? null : BigInt(n) + 2n ** 40n) },
  { name: "tuples", kind: "tuple<int32, int32>", keyOf: (n) => [n % 30, Math.floor(n / 30)] },
  { name: "wide tuples", kind: "tuple<int53, float64, int32>", keyOf: (n) => [(n % 30) * 2 ** 32, n / 4, -1] },
  {
    name: "sequences",
    kind: "sequence<int53>",
    keyOf: (n) => Array.from(n.toString(3).slice(1), (digit) => digit * 2 ** 32).concat(n),
    most: 140,
  },
  { name: "texts", kind: "text", keyOf: (n) => (n === 2 ? "" : "aé語".slice(0, n % 4).repeat(n % 9) + n), most: 140 },
  { name: "strings", kind: "reference", keyOf: (n) => `k${n}` },
  { name: "equivalent strings", kind: "reference", keyOf: (n) => `k${n}`, options: { keyEquivalence } },
  { name: "ids at a given load", kind: "int32", keyOf: (n) => n, options: { maxLoad: 0.9 } },
].map((sort) => ({ ...sort, isStorable: sort.kind !== "reference" }));

/** The sizes on both sides of each growth, up to the first that a table makes. */
function sizesOf(sort, form) {
  const world = new World(sort, form, () => 0);
  const sizes = new Set([0]);
  const { most = sort.isStorable && sort.options === undefined ? 1100 : 40 } = sort;
  for (let count = 0; count < most; count++) {
    const { capacity } = world.subject;
    world.write(world.fresh());
    if (world.subject.capacity !== capacity) sizes.add(count).add(count + 1);
  }
  return [...sizes];
}

/** Tries each pair on `count` of the forms and sizes of a sort of key, drawn at random. Returns how many ran. */
export function tryEveryPair(sort, count) {
  const random = randomFrom(SEED);
  const forms = [...formsOf(MAPS, [[sort.kind, "int32"]]), ...formsOf(SETS, [[sort.kind]])];
  const starts = forms.flatMap((form) => sizesOf(sort, form).map((size) => [form, size]));
  let ran = 0;
  for (const first of Object.keys(STEPS)) {
    for (const second of Object.keys(STEPS)) {
      for (let drawn = 0; drawn < count; drawn++, ran++) {
        const [form, size] = starts[random(starts.length)];
        const world = new World(sort, form, random);
        try {
          for (let n = 0; n < size; n++) world.write(world.fresh());
          // Nothing is looked up between the two, which could mend what the first left behind.
          for (const step of [first, second]) STEPS[step](world);
          world.assertWhole();
          STEPS.add(world);
          world.assertHolds(world.subject, world.model);
        } catch (error) {
          error.message = `PRIMMAP_SEED=${SEED}: ${form.name} of ${size}, then ${first}, then ${second}: ${error.message}`;
          throw error;
        }
      }
    }
  }
  return ran;
}
