import { scratch } from "../kinds/scratch.js";
import type { Equivalence, ValueKind } from "../kinds/value-kind.js";

export type { Equivalence };

export type AnyEquivalence = Equivalence<unknown> | undefined;

function isMissing(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}

/** SameValueZero, unless an equivalence is given. */
export function same(a: unknown, b: unknown, equivalence?: AnyEquivalence): boolean {
  if (equivalence === undefined || isMissing(a) || isMissing(b)) return a === b || Object.is(a, b);
  return equivalence.equals(a, b);
}

/** The `$equality` of a container that has keys of a kind, and no equivalence. */
export function equalityOfKeys(kind: ValueKind): string {
  if (kind.isArray || kind.isRecord) return kind.name;
  return kind.plain.name === "float32" ? "rounded" : kind.plain.accepts(0.5) ? "fractions" : "integers";
}

/** A hash that agrees with `same`. It depends on the JS value alone, not on the kind that holds it. */
export function hashOf(value: unknown, equivalence?: AnyEquivalence): number {
  if (isMissing(value)) return 0;
  const source = equivalence === undefined ? value : equivalence.hash(value);
  if (typeof source === "number" && !Number.isNaN(source)) {
    scratch.view.setFloat64(0, source + 0, true);
    return mix(mix(scratch.words[0]) + scratch.words[1]);
  }
  // Objects have no hash in JavaScript, so they all get the same one.
  const text = Object(source) === source ? "" : String(source);
  let hash = 0;
  for (let index = 0; index < text.length; index++) hash = mix(hash + text.charCodeAt(index));
  return hash;
}

/** Spreads each bit of a word over all of them. It is the last step of MurmurHash3, so snapshots depend on it. */
export function mix(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
