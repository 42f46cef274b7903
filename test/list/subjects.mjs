// Every kind of list, and the three ways that a program can be built to use it.
import fc from "fast-check";
import { BitList, BitsList, PrimList } from "primmap";
import { evaluate } from "../support/compile.mjs";
import { sampled } from "../support/matrix.mjs";
import { kindValue, specializedClass } from "../support/specialized.mjs";

const CLASSES = { BitList, BitsList, PrimList };

const edges = (min, max) => fc.oneof(fc.integer({ min, max }), fc.constantFrom(min, max, 0, 1));
const bigEdges = (min, max) => fc.oneof(fc.bigInt({ min, max }), fc.constantFrom(min, max, 0n, 1n));
const floats = fc.oneof(fc.double(), fc.constantFrom(0, -0, Number.NaN, Infinity, -Infinity, 0.1, 1));

const integer = (min, max) => ({ values: edges(min, max), zero: 0, outOfRange: [min - 1, max + 1, 0.5, Number.NaN] });
const big = (min, max) => ({ values: bigEdges(min, max), zero: 0n, outOfRange: [min - 1n, max + 1n] });

const KINDS = {
  int8: { ...integer(-128, 127), ArrayType: Int8Array },
  uint8: { ...integer(0, 255), ArrayType: Uint8Array },
  int16: { ...integer(-32768, 32767), ArrayType: Int16Array },
  uint16: { ...integer(0, 65535), ArrayType: Uint16Array },
  char: { ...integer(0, 65535), ArrayType: Uint16Array },
  int32: { ...integer(-(2 ** 31), 2 ** 31 - 1), ArrayType: Int32Array },
  uint32: { ...integer(0, 2 ** 32 - 1), ArrayType: Uint32Array },
  int53: { ...integer(1 - 2 ** 53, 2 ** 53 - 1), ArrayType: Float64Array },
  int64: { ...big(-(2n ** 63n), 2n ** 63n - 1n), ArrayType: BigInt64Array },
  uint64: { ...big(0n, 2n ** 64n - 1n), ArrayType: BigUint64Array },
  float32: { values: floats, zero: 0, outOfRange: [], ArrayType: Float32Array, round: Math.fround, isFloat: true },
  float64: { values: floats, zero: 0, outOfRange: [], ArrayType: Float64Array, isFloat: true },
  boolean: { values: fc.boolean(), zero: false, outOfRange: [], ArrayType: Uint8Array },
};

function primLists([name, kind]) {
  const { round = (x) => x } = kind;
  return [
    { ...kind, label: `PrimList<${name}>`, options: { element: kindValue(name) }, stored: round },
    {
      ...kind,
      label: `PrimList<${name} | null>`,
      options: { element: kindValue(`${name} | null`) },
      values: fc.option(kind.values, { freq: 4 }),
      stored: (x) => (x === null ? null : round(x)),
      zero: null,
      ArrayType: Array,
    },
  ].map((subject) => ({ ...subject, plainZero: kind.zero }));
}

function bitsList(bits) {
  const ArrayType = bits <= 8 ? Uint8Array : bits <= 16 ? Uint16Array : Uint32Array;
  return { ...integer(0, 2 ** bits - 1), label: `BitsList<${bits}>`, options: { bits }, ArrayType };
}

/** `values` draws what a list accepts, and `stored` gives what it then reads back. */
export const SUBJECTS = [
  ...Object.entries(KINDS).flatMap(primLists),
  { ...KINDS.boolean, label: "BitList", options: {} },
  ...Array.from({ length: 31 }, (_, index) => bitsList(index + 1)),
].map((subject) => ({ stored: (x) => x, plainZero: subject.zero, ...subject }));

/** The source of a driver whose calls are rewritten. Each call is in a loop, where the transformer inlines it. */
function driverSource({ label }) {
  const creator = (name) => label.replace(/^\w+/, `$&.${name}`);
  return `{
    create: (items?: Iterable<never>, more?: {}) => new ${label}(items, { ...more }),
    fromJSON: (json: unknown, more?: {}) => ${creator("fromJSON")}(json, { ...more }),
    fromBytes: (bytes: Uint8Array, more?: {}) => ${creator("fromBytes")}(bytes, { ...more }),
    get(list: ${label}, index: number) { for (;;) return list.get(index); },
    set(list: ${label}, index: number, value: never) { for (;;) return list.set(index, value); },
    push(list: ${label}, value: never) { for (;;) return list.push(value); },
    swap(list: ${label}, a: number, b: number) { for (;;) return list.swap(a, b); },
    forOf(list: ${label}, visit: Function) { for (const value of list) visit(value); },
    entries(list: ${label}, visit: Function) { for (const [index, value] of list.entries()) visit(value, index); },
    forEach(list: ${label}, visit: Function) { list.forEach((value, index) => { visit(value, index); }); },
  }`;
}

/** The same functions with ordinary calls. `given` has the kinds, if `Class` needs them. */
function driverOf(Class, given) {
  return {
    create: (items, more) => new Class(items, { ...given, ...more }),
    fromJSON: (json, more) => Class.fromJSON(json, { ...given, ...more }),
    fromBytes: (bytes, more) => Class.fromBytes(bytes, { ...given, ...more }),
    get: (list, index) => list.get(index),
    set: (list, index, value) => list.set(index, value),
    push: (list, value) => list.push(value),
    swap: (list, a, b) => list.swap(a, b),
    forOf(list, visit) {
      for (const value of list) visit(value);
    },
    entries(list, visit) {
      for (const [index, value] of list.entries()) visit(value, index);
    },
    forEach: (list, visit) => list.forEach((value, index) => void visit(value, index)),
  };
}

const NAMES = Object.keys(KINDS).filter((name) => name !== "boolean");

/** The class and then the kinds. */
const namesIn = (label) => label.match(/[^<>]+/g);

const rewritten = new Map();

/** For each form, the drivers of some subjects. */
const FORMS = {
  explicit: (subjects) => subjects.map(({ label, options }) => driverOf(CLASSES[namesIn(label)[0]], options)),
  specialized: (subjects) =>
    subjects.map(({ label }) => driverOf(specializedClass(namesIn(label)[0], namesIn(label).slice(1)))),
  rewritten(subjects) {
    const missing = subjects.filter(({ label }) => !rewritten.has(label));
    const { drivers } = evaluate(`import { ${Object.keys(CLASSES)}, ${NAMES} } from "primmap";
      export const drivers = [${missing.map(driverSource)}];`);
    for (const [at, { label }] of missing.entries()) rewritten.set(label, drivers[at]);
    return subjects.map(({ label }) => rewritten.get(label));
  },
};

/**
 * Calls `use` with each subject in each form, joined with the functions of its driver. A sample has each of a few
 * subjects in each form, and of many subjects a different fifth in each.
 */
export function eachList(use, subjects = SUBJECTS) {
  for (const [shift, [form, driversOf]] of Object.entries(FORMS).entries()) {
    const chosen = sampled(subjects, subjects.length < 10 ? 1 : 5, shift);
    for (const [at, driver] of driversOf(chosen).entries()) {
      use({ ...chosen[at], ...driver, form, name: `${chosen[at].label}, ${form}` });
    }
  }
}

export function only(...labels) {
  return SUBJECTS.filter(({ label }) => labels.includes(label));
}

/** The seed is fixed unless SEED gives another, and fast-check prints it on failure. */
export function check(property, numRuns) {
  fc.assert(property, { numRuns, seed: Number(process.env.SEED ?? 5) });
}

export function sample(values, count) {
  return fc.sample(values, { numRuns: count, seed: count });
}

/** The documented default order, written independently of the library's. */
export function inOrder(a, b) {
  const [late, later] = [a, b].map((x) => [Number.NaN, null].findIndex((last) => Object.is(last, x)));
  return late >= 0 || later >= 0 ? late - later : (a > b) - (a < b);
}
