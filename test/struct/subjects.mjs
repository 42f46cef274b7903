// Structs and tuples in every container, in both forms.
import * as exported from "primmap";
import { sampleOf } from "../support/samples.mjs";
import { fieldsOf, kindValue, specializedClass } from "../support/specialized.mjs";

const primmap = { ...exported };

export const EDGE = "struct<{ to: int32; weight: float64 }>";
export const TOTALS = "struct<{ count: float64; most: float64; sum: float64 }>";
export const CELL = "struct<{ x: int32; y: int32 }>";

const EVERY = "int8 uint8 int16 uint16 char int32 uint32 int53 int64 uint64 float32 float64 boolean int32 boolean int8";
/** Sixteen fields, with every kind among them. */
export const WIDEST = `struct<{ ${EVERY.split(" ")
  .map((kind, at) => `${"abcdefghijklmnop"[at]}: ${kind}`)
  .join("; ")} }>`;

export const VALUE_KINDS = [EDGE, TOTALS, WIDEST, "struct<{ on: boolean }>", "tuple<float32, uint32, int8>"];
export const KEY_KINDS = [
  CELL,
  "struct<{ id: int53 }>",
  "struct<{ a: float64; b: uint8; c: float32; d: uint32; e: int16 }>",
];

export const FORMS = ["explicit", "specialized"];

/** The class, and the options that give it its kinds. */
export function subjectOf(form, container, kinds) {
  const Class = form === "explicit" ? primmap[container] : specializedClass(container, kinds);
  const names = primmap[container].$descriptor.parameters.map(({ option }) => option);
  const given = Object.fromEntries(kinds.map((kind, at) => [names[at], kindValue(kind)]));
  const options = form === "explicit" ? given : undefined;
  return { Class, options, make: (more) => new Class(more ? { ...options, ...more } : options) };
}

/** What a record of a kind can hold, stated apart from the runtime. */
export function recordsOf(kind) {
  const fields = fieldsOf(kind).map(([name, part]) => [name, sampleOf(part)]);
  const build = (valueFor) =>
    Object.assign(
      kind.startsWith("tuple") ? [] : {},
      Object.fromEntries(fields.map(([name, sample]) => [name, valueFor(sample, name)])),
    );
  return {
    fields,
    zero: build((sample) => sample.zero),
    /** Mostly small numbers, so that records repeat. */
    draw: (random) => build((sample) => (random(4) === 0 ? random.pick(...sample.edges) : sample.near(random(9)))),
    stored: (record) => build((sample, name) => sample.store(record[name])),
    asKey: (record) => build((sample, name) => sample.key(record[name])),
    /** The same text for records that are equal by SameValueZero. */
    identity: (record) => fields.map(([name, sample]) => sample.key(record[name])).join(),
  };
}

/** A copy of a record whose fields are getters, which note each read in `reads`. */
export function watched(record, reads, onRead = () => {}) {
  const copy = Array.isArray(record) ? [...record] : {};
  for (const [name, value] of Object.entries(record)) {
    const get = () => {
      reads.push(name);
      onRead();
      return value;
    };
    Object.defineProperty(copy, name, { get, enumerable: true });
  }
  return copy;
}
