// Keys for the tests of `text` and `sequence`.
import { sampleOf } from "../support/samples.mjs";

export const KINDS = [
  "text",
  ..."int8 uint8 int16 char int32 uint32 int53 float32 float64".split(" ").map((item) => `sequence<${item}>`),
];

/** Code units on both sides of each boundary of the table's two encodings, and halves of a surrogate pair. */
const UNITS = [0, 0, 1, 97, 97, 127, 128, 254, 255, 256, 0xd83d, 0xde00, 0xffff];

const range = (count) => Array.from({ length: count }, (_, n) => n);

/**
 * `draw(random)` gives a key that is often like others, `of(numbers)` the key of small numbers, `stored(key)` a key as
 * it reads back, and `id(key)` a string that is the same only for equal keys.
 */
export function keysOf({ kinds: [kind] }) {
  if (kind === "text") {
    const of = (units) => Array.from(units, (unit) => String.fromCharCode(unit)).join("");
    const draw = (random) => {
      const units = UNITS.slice(0, random.pick(2, 4, 8, UNITS.length));
      return of(range(random(random.pick(3, 10))).map(() => random.pick(...units)));
    };
    return { of, draw, stored: (key) => key, id: (key) => key };
  }
  const item = sampleOf(kind.slice(9, -1));
  const stored = (key) => Array.from(key, item.key);
  const draw = (random) => {
    const key = range(random(random.pick(3, 10))).map(() => (random(4) === 0 ? random.pick(...item.edges) : random(2)));
    return random(4) === 0 ? Float64Array.from(key) : key;
  };
  return { item, of: (numbers) => [...numbers], draw, stored, id: (key) => String(stored(key)) };
}
