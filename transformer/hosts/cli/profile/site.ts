// What is known of one `new` in the program. It is plain data, which each thread saves as JSON.

/** Bits for the types of keys and values. `WIDE` is a bigint that `int64` cannot hold. */
export const [INTEGER, FRACTION, BIGINT, BOOLEAN, NULL, STRING, OBJECT, WIDE] = [1, 2, 4, 8, 16, 32, 64, 128];

/** The sizes at which each band starts. A call is counted in the band of its container's peak so far. */
export const BANDS: readonly number[] = [0, 1000, 20_000, 250_000];

export function bandOf(size: number): number {
  return size < BANDS[1] ? 0 : size < BANDS[2] ? 1 : size < BANDS[3] ? 2 : 3;
}

/** The types among some items, and the range of the integers. */
export interface Seen {
  types: number;
  min: number;
  max: number;
}

export interface Tally {
  calls: number;
  /** The calls that took a container to a new peak. */
  entries: number;
}

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** Whether it has been through a source map. */
  readonly isMapped?: boolean;
}

export class Site {
  containers = 0;
  peakSize = 0;
  readonly bands: readonly Tally[] = BANDS.map(() => ({ calls: 0, entries: 0 }));
  /** The sizes of the containers at each pass over one, summed. */
  steps = 0;
  isIterated = false;
  /** Whether some of its containers were, or may have been, left out of the sample. */
  isEstimate = false;
  readonly keys: Seen = nothing();
  readonly values: Seen = nothing();
  /** The numbers in string keys, how many a key has, and the text between them: `false` unless it is always alike. */
  readonly parts: Seen = nothing();
  readonly partCounts: Seen = nothing();
  joiner: string | false = "";
  stringKeys = 0;

  constructor(
    readonly className: "Map" | "Set",
    readonly place: Place,
    /** Whether `place` is a call of a container whose `new` was not sampled. */
    readonly isUse: boolean,
  ) {}
}

function nothing(): Seen {
  return { types: 0, min: Number.MAX_VALUE, max: -Number.MAX_VALUE };
}

export function see(seen: Seen, item: unknown): void {
  if (typeof item === "number") {
    if (!Number.isSafeInteger(item) || (item === 0 && 1 / item < 0)) seen.types |= FRACTION;
    else {
      seen.types |= INTEGER;
      if (item < seen.min) seen.min = item;
      if (item > seen.max) seen.max = item;
    }
  } else if (typeof item === "string") seen.types |= STRING;
  else if (typeof item === "boolean") seen.types |= BOOLEAN;
  else if (typeof item === "bigint") seen.types |= BigInt.asIntN(64, item) === item ? BIGINT : WIDE;
  else seen.types |= item === null ? NULL : OBJECT;
}

/** A minus that follows a digit is a separator, as in `3-4`. */
const NUMBER = /((?:(?<!\d)-)?\d+(?:\.\d+)?(?:e[-+]\d+)?)/;

/** Padded and overlong digits, as in dates and serial numbers, are text. So is an address such as `10.1.2.30`. */
const NOT_JOINED = /(?<![\d.])(0\d|\d{16})|\.\d+\.|[^\d-]{4}/;

function agreed(a: string | false, b: string | false): string | false {
  return a === "" ? b : b === "" || a === b ? a : false;
}

/** Notes whether a string key is numbers joined in the same way as the site's other keys. */
export function seeJoined(site: Site, key: string): void {
  const pieces = key.split(NUMBER);
  const between = pieces.filter((_, index) => index % 2 === 0);
  const inner = between.slice(1, -1);
  // With one separator the count may vary. With several, their order is part of the key.
  const pattern = inner.every((text) => text === inner[0]) ? [between[0], inner[0], between.at(-1)] : between;
  const isText = NOT_JOINED.test(key) || (inner.length === 0 && /[^,;:| [\]()]/.test(between.join("")));
  site.joiner = isText ? false : agreed(site.joiner, inner.length === 0 ? "" : pattern.join("0"));
  see(site.partCounts, between.length - 1);
  for (let index = 1; index < pieces.length; index += 2) see(site.parts, Number(pieces[index]));
}

/** Adds what another thread saw at the same place. */
export function absorb(site: Site, other: Site): void {
  site.containers += other.containers;
  site.peakSize = Math.max(site.peakSize, other.peakSize);
  site.steps += other.steps;
  site.isIterated ||= other.isIterated;
  site.isEstimate ||= other.isEstimate;
  site.joiner = agreed(site.joiner, other.joiner);
  for (const [band, { calls, entries }] of other.bands.entries()) {
    site.bands[band].calls += calls;
    site.bands[band].entries += entries;
  }
  for (const name of ["keys", "values", "parts", "partCounts"] as const) {
    site[name].types |= other[name].types;
    site[name].min = Math.min(site[name].min, other[name].min);
    site[name].max = Math.max(site[name].max, other[name].max);
  }
}
