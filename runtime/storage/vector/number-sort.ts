// Sorts a typed array in numeric order, with no comparisons where the items are integers of up to 32 bits.
import type { Typed } from "./columns.js";

const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;

/** Below this length, the engine's sort is done before the tables of a radix sort are set up. */
const SHORTEST_RADIX = 512;

/** Stable, with `NaN` last. */
export function sortNumbers(array: Typed): void {
  const items: unknown = array;
  if (items instanceof Float32Array || items instanceof Float64Array) {
    sortFloats(array);
  } else if (array.length < SHORTEST_RADIX || array.BYTES_PER_ELEMENT === 8) {
    array.sort();
  } else if (array.BYTES_PER_ELEMENT === 4) {
    radixSort(new Int32Array(array.buffer, array.byteOffset, array.length), items instanceof Int32Array ? 1 << 31 : 0);
  } else {
    const values = 256 ** array.BYTES_PER_ELEMENT;
    if (array.length < values / 16) array.sort();
    else countingSort(array, items instanceof Int8Array || items instanceof Int16Array ? -values / 2 : 0, values);
  }
}

/** The engine puts -0 before 0. They are equal, so a stable sort must keep them in the order that they came in. */
function sortFloats(array: Typed): void {
  const zeros = array.includes(0) ? array.filter((item) => item === 0) : undefined;
  array.sort();
  if (zeros !== undefined) array.set(zeros, array.indexOf(0));
}

function countingSort(array: Typed, least: number, values: number): void {
  const counts = new Int32Array(values);
  for (let index = 0; index < array.length; index++) counts[array[index] - least]++;
  for (let value = 0, start = 0; value < values; start += counts[value++]) {
    if (counts[value] > 0) array.fill(value + least, start, start + counts[value]);
  }
}

/** Three passes, lowest digit first. `flip` is the sign bit for signed items, which puts the negative ones first. */
function radixSort(words: Int32Array, flip: number): void {
  const counts = countDigits(words, flip);
  let from = words;
  let to: Int32Array = new Int32Array(words.length);
  for (let pass = 0; pass < 3; pass++) {
    const starts = counts.subarray(pass * DIGITS, (pass + 1) * DIGITS);
    // Small values all have the same high digit.
    if (starts.includes(words.length)) continue;
    distribute(from, to, starts, pass * DIGIT_BITS, flip);
    const sorted = to;
    to = from;
    from = sorted;
  }
  if (from !== words) words.set(from);
}

function countDigits(words: Int32Array, flip: number): Int32Array {
  const counts = new Int32Array(3 * DIGITS);
  for (let index = 0; index < words.length; index++) {
    const key = words[index] ^ flip;
    counts[key & (DIGITS - 1)]++;
    counts[DIGITS + ((key >>> DIGIT_BITS) & (DIGITS - 1))]++;
    counts[2 * DIGITS + (key >>> (2 * DIGIT_BITS))]++;
  }
  return counts;
}

/** `starts` comes as the count of each digit. */
function distribute(from: Int32Array, to: Int32Array, starts: Int32Array, shift: number, flip: number): void {
  for (let digit = 0, start = 0; digit < DIGITS; digit++) {
    const count = starts[digit];
    starts[digit] = start;
    start += count;
  }
  for (let index = 0; index < from.length; index++) {
    const word = from[index];
    to[starts[((word ^ flip) >>> shift) & (DIGITS - 1)]++] = word;
  }
}
