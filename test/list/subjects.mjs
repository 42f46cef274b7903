// Every kind of list, and the three ways that a program can be built to use it.
import fc from "fast-check";
import { evaluate } from "../support/compile.mjs";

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
  const value = name === "boolean" ? "bool" : name;
  const { round = (x) => x } = kind;
  return [
    { ...kind, label: `PrimList<${name}>`, options: `{ element: ${value} }`, stored: round },
    {
      ...kind,
      label: `PrimList<${name} | null>`,
      options: `{ element: nullable(${value}) }`,
      values: fc.option(kind.values, { freq: 4 }),
      stored: (x) => (x === null ? null : round(x)),
      zero: null,
      ArrayType: Array,
    },
  ].map((subject) => ({ ...subject, plainZero: kind.zero }));
}

function bitsList(bits) {
  const ArrayType = bits <= 8 ? Uint8Array : bits <= 16 ? Uint16Array : Uint32Array;
  return { ...integer(0, 2 ** bits - 1), label: `BitsList<${bits}>`, options: `{ bits: ${bits} }`, ArrayType };
}

/** `values` draws what a list accepts, and `stored` gives what it then reads back. */
export const SUBJECTS = [
  ...Object.entries(KINDS).flatMap(primLists),
  { ...KINDS.boolean, label: "BitList", options: "{}" },
  ...Array.from({ length: 31 }, (_, index) => bitsList(index + 1)),
].map((subject) => ({ stored: (x) => x, plainZero: subject.zero, ...subject }));

/** Each call is in a loop, where the transformer inlines it. */
function driver({ label, options }, explicit) {
  const Class = label.replace(/<.*/, "");
  const creator = (name) => (explicit ? `${Class}.${name}` : label.replace(Class, `${Class}.${name}`));
  const given = `{ ...${explicit ? options : "{}"}, ...more }`;
  return `${JSON.stringify(label)}: {
    create: (items?: Iterable<never>, more?: {}) => new ${explicit ? Class : label}(items, ${given}),
    fromJSON: (json: unknown, more?: {}) => ${creator("fromJSON")}(json, ${given}),
    fromBytes: (bytes: Uint8Array, more?: {}) => ${creator("fromBytes")}(bytes, ${given}),
    get(list: ${label}, index: number) { for (;;) return list.get(index); },
    set(list: ${label}, index: number, value: never) { for (;;) return list.set(index, value); },
    push(list: ${label}, value: never) { for (;;) return list.push(value); },
    swap(list: ${label}, a: number, b: number) { for (;;) return list.swap(a, b); },
    forOf(list: ${label}, visit: Function) { for (const value of list) visit(value); },
    entries(list: ${label}, visit: Function) { for (const [index, value] of list.entries()) visit(value, index); },
    forEach(list: ${label}, visit: Function) { list.forEach((value, index) => { visit(value, index); }); },
  }`;
}

const FORMS = { explicit: null, specialized: { inline: false }, rewritten: {} };
const NAMES = Object.keys(KINDS).filter((name) => name !== "boolean");

/** Calls `use` with each subject in each form, joined with the functions of its compiled driver. */
export function eachList(use, subjects = SUBJECTS) {
  for (const [form, options] of Object.entries(FORMS)) {
    const source = `import { BitList, BitsList, PrimList, bool, nullable, ${NAMES} } from "primmap";
      export const drivers = { ${subjects.map((subject) => driver(subject, options === null))} };`;
    const { drivers } = evaluate(source, { options });
    for (const subject of subjects) {
      use({ ...subject, ...drivers[subject.label], form, name: `${subject.label}, ${form}` });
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
