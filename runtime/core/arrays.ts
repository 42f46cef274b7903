// What `fromArrays` reads.
import type { ValueKind } from "../kinds/value-kind.js";
import { checkCount } from "./errors.js";
import type { Shape } from "./shape.js";

type Arrays = Record<string | number, ArrayLike<unknown>>;

export interface Reader {
  readonly count: number;
  at(index: number): unknown;
}

/** Whether tuples or structs come as `toArrays` gives them, in an array for each part. */
export function isInParts({ parts, isArray }: ValueKind, given: unknown): boolean {
  if (parts === undefined || typeof given !== "object" || given === null) return false;
  if (isArray) return Array.isArray(given) && ArrayBuffer.isView(given[0]);
  return typeof (given as unknown[]).length !== "number" && !(Symbol.iterator in given);
}

/** Reads an array of a kind's values, or their parts. `subject` names it in an error. */
export function readerOf(subject: string, kind: ValueKind, given: ArrayLike<unknown>): Reader {
  if (!isInParts(kind, given)) {
    const at = (index: number): unknown => (kind.isRecord ? kind.detach(given[index]) : kind.fromArray(given, index));
    return { count: checkCount(`${subject}.length`, given?.length), at };
  }
  const names = kind.isArray ? Array.from(given, (_, at) => at) : kind.names;
  const arrays = names.map((name) => (given as unknown as Arrays)[name]);
  const counts = names.map((name, at) => checkCount(`${subject}[${JSON.stringify(name)}].length`, arrays[at]?.length));
  if (counts.some((count) => count !== counts[0])) {
    throw new RangeError(`${subject} has arrays of different lengths: ${counts.join(", ")}`);
  }
  const at = (index: number): unknown => {
    // A tuple of another length is left for its kind to refuse.
    if (kind.isArray && arrays.length !== kind.parts!.length) return arrays.map((array) => array[index]);
    const record = (kind.isArray ? [] : {}) as Record<string | number, unknown>;
    for (let part = 0; part < kind.parts!.length; part++) {
      record[kind.names[part]] = kind.parts![part].fromArray(arrays[part], index);
    }
    return record;
  };
  return { count: counts[0], at };
}

/** Readers of keys and of values, which are as many. `nouns` name the two. */
export function pairReaders(
  shape: Shape,
  keys: unknown,
  values: unknown,
  nouns = ["keys", "values"],
): [keys: Reader, values: Reader] {
  const where = shape.where("fromArrays");
  const first = readerOf(`${where} ${nouns[0]}`, shape.keyKind, keys as ArrayLike<unknown>);
  const second = readerOf(`${where} ${nouns[1]}`, shape.valueKind, values as ArrayLike<unknown>);
  if (first.count !== second.count) {
    throw new RangeError(`${where} there are ${first.count} ${nouns[0]} but ${second.count} ${nouns[1]}`);
  }
  return [first, second];
}
