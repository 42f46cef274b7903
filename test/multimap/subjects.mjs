import { PrimMultimap } from "primmap";
import { compile, load } from "../support/compile.mjs";
import { kindValue, specializedClass } from "../support/specialized.mjs";

export const FORMS = ["explicit", "specialized"];

/** The class of a form, its options with any `more`, and `make(pairs?, more?)`. */
export function subjectOf(form, key, value) {
  const isExplicit = form === "explicit";
  const Class = isExplicit ? PrimMultimap : specializedClass("PrimMultimap", [key, value]);
  const options = (more) => (isExplicit ? { key: kindValue(key), value: kindValue(value), ...more } : more);
  return { Class, options, make: (pairs, more) => new Class(pairs, options(more)) };
}

const LOOP = `import type { int32, PrimMultimap } from "primmap";
export function loop(multimap: PrimMultimap<int32, int32>, key: int32, visit: (value: int32) => void) {
  for (const value of multimap.valuesOf(key)) visit(value);
}`;

let compiled;

/** A function that visits a key's values in a rewritten loop. Its guard takes a multimap of any kinds. */
export function rewrittenLoop() {
  compiled ??= load(compile({ "main.ts": LOOP }).outputs, "main.js");
  return compiled.loop;
}

/** What a multimap should do, over a `Map` of arrays. `identify` gives the key of the `Map`. */
export class Model {
  entries = new Map();

  constructor(identify = (key) => key, store = (value) => value) {
    Object.assign(this, { identify, store });
  }

  #values(key) {
    return this.entries.get(this.identify(key))?.values ?? [];
  }

  get size() {
    return this.entries.size;
  }

  get valueCount() {
    return [...this].length;
  }

  add(key, value) {
    if (!this.has(key)) this.entries.set(this.identify(key), { key, values: [] });
    this.#values(key).push(this.store(value));
  }

  set(key, values) {
    if (values.length === 0) this.delete(key);
    this.#values(key).length = 0;
    for (const value of values) this.add(key, value);
  }

  get(key) {
    return [...this.#values(key)];
  }

  valuesOf(key) {
    return this.#values(key).values();
  }

  count(key) {
    return this.#values(key).length;
  }

  at(key, index) {
    return this.#values(key).at(index);
  }

  has(key) {
    return this.entries.has(this.identify(key));
  }

  delete(key) {
    this.#values(key).length = 0;
    return this.entries.delete(this.identify(key));
  }

  remove(key, value) {
    const at = this.#values(key).findIndex((each) => [each].includes(this.store(value)));
    if (at >= 0) this.#values(key).splice(at, 1);
    if (this.count(key) === 0) this.delete(key);
    return at >= 0;
  }

  clear() {
    for (const { key } of this.entries.values()) this.delete(key);
  }

  *keys() {
    for (const { key } of this.entries.values()) yield key;
  }

  *[Symbol.iterator]() {
    for (const { key, values } of this.entries.values()) for (const value of values) yield [key, value];
  }

  forEach(callback) {
    for (const [key, value] of this) callback(value, key);
  }
}
