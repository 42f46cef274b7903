// Whether a site is worth converting, and to what.
import { compoundKind, joinsNumbers, type KindName, primitiveKind, TEXT, valueKind } from "./kinds.js";
import { ARRAY, BOOLEAN, bandOf, INTEGER, type Site, STRING } from "./site.js";

/**
 * Nanoseconds saved by converting, as [on a new entry, on any other call] in each band of size. None is more than
 * `npm run bench -- savings` gives on either Node. A joined key's later calls count for less, since a program may build
 * the string once for several of them. Only `unordered` is for `PrimMap`; the rest hold for `OrderedPrimMap` too.
 */
// biome-ignore format: a table
export const SAVED = {
  //          under 1,000   to 20,000  to 250,000  larger
  ids:       [[  -30, -15], [-70, 15], [ 25,  15], [150, 100]],
  numbers:   [[  -45, -10], [-95,  5], [-15, -10], [ 65,   0]],
  unordered: [[  -30, -10], [-55, 10], [ 30,  10], [ 35,  90]],
  joined:    [[  -35,  15], [-25, 30], [140,  60], [300, 300]],
  pooled:    [[-2100,  25], [  0, 40], [250,  80], [600, 500]],
} as const;

/** The same for a map from numbers to arrays that becomes a multimap, by `npm run bench -- multimap first`. */
// biome-ignore format: a row of that table
export const SAVED_ON_ARRAYS = [[-160, 0], [0, 20], [40, 60], [100, 120]] as const;

/** A container of sequences has no small form, so an emptier one costs as much to make as one of this many. */
const FEWEST_POOLED = 8;

/** What is lost on each element of a set that is spread or combined, which the engine copies as a block. */
const SET_STEP_NS = 5;

/** What a first run may spend on loading and compiling a container. */
const WORTHWHILE_MS = 40;

/** From here, one more doubling reaches the built-in's limit of 2^24 entries. */
const NEAR_LIMIT = 2 ** 23;

export interface Verdict {
  readonly replacement?: string;
  readonly explicitForm?: string;
  readonly reason: string;
  /** For a replacement. It is 0 if all that it gains is room. */
  readonly savedMs?: number;
  /** Orders the report. */
  readonly promise: number;
}

interface Keys {
  readonly description: string;
  /** Absent where the built-in would be the index. */
  readonly kind?: KindName;
  readonly row?: keyof typeof SAVED;
}

function keysOf({ keys, strings, peakSize, isIterated }: Site): Keys {
  const kind = primitiveKind(keys);
  if (kind !== undefined) {
    const isDense = keys.types === INTEGER && keys.max - keys.min < 2 * peakSize;
    if (isDense) return { description: "dense ids", kind, row: "ids" };
    const description = kind.type.startsWith("boolean") ? "booleans" : "scattered numbers";
    return { description, kind, row: isIterated ? "numbers" : "unordered" };
  }
  if (keys.types !== STRING) return { description: "objects or of mixed types" };
  if (!joinsNumbers(strings)) return { description: "strings", kind: TEXT };
  // Numbers that round alike share a key, which they would not as numbers.
  if (strings.isRounded) return { description: "strings of rounded numbers", kind: TEXT };
  const part = primitiveKind(strings.parts)!;
  const { min, max } = strings.partCounts;
  const sort = part.type === "float64" ? "numbers" : "integers";
  const description = `strings that join ${min === max ? max : "a varying count of"} ${sort}`;
  if (min !== max || max > 4) return { description, kind: compoundKind("sequence", [part]), row: "pooled" };
  return { description, kind: compoundKind("tuple", Array(max).fill(part)), row: "joined" };
}

/** The kind of the items, if the values are all arrays of numbers. */
function itemKindOf({ values, items }: Site): KindName | undefined {
  return values.types === ARRAY && !(items.types & BOOLEAN) ? primitiveKind(items) : undefined;
}

function replacementFor(site: Site, key: KindName): [type: string, explicitForm: string] {
  const { className, isIterated, values } = site;
  const item = itemKindOf(site);
  if (item !== undefined) {
    return [`PrimMultimap<${key.type}, ${item.type}>`, `new PrimMultimap({ key: ${key.value}, value: ${item.value} })`];
  }
  const name = `${isIterated ? "Ordered" : ""}Prim${className}`;
  if (className === "Set") return [`${name}<${key.type}>`, `new ${name}({ element: ${key.value} })`];
  const { type, value } = valueKind(values);
  return [`${name}<${key.type}, ${type}>`, `new ${name}({ key: ${key.value}, value: ${value} })`];
}

function savedMs(site: Site, row: keyof typeof SAVED): number {
  const { className, containers, bands, steps, keys, values } = site;
  const holdsArrays = keys.types !== STRING && itemKindOf(site) !== undefined;
  // Published programs that look up objects by number gain nothing while the map fits in the processor's cache.
  const holdsObjects =
    !holdsArrays && keys.types !== STRING && className === "Map" && primitiveKind(values) === undefined;
  let saved = className === "Set" ? -steps * SET_STEP_NS : 0;
  if (row === "pooled") saved += Math.max(0, containers * FEWEST_POOLED - bands[0].entries) * SAVED.pooled[0][0];
  for (const [band, [onEntry, onCall]] of (holdsArrays ? SAVED_ON_ARRAYS : SAVED[row]).entries()) {
    const { calls, entries } = bands[band];
    const gain = entries * onEntry + Math.max(0, calls - entries) * onCall;
    saved += holdsObjects && band < 3 ? Math.min(0, gain) : gain;
  }
  return saved / 1e6;
}

export function verdictOn(site: Site): Verdict {
  const { className, peakSize } = site;
  const { description, kind, row } = keysOf(site);
  const keep = (why: string): Verdict => ({ reason: why, promise: 0 });
  if (peakSize === 0) return keep("It stayed empty.");
  const lead = `Keys are ${description}`;
  if (kind === undefined) return keep(`${lead}, which only the built-in can index.`);
  const [replacement, explicitForm] = replacementFor(site, kind);
  const saved = row === undefined ? 0 : Math.max(0, Math.round(savedMs(site, row)));
  const convert = (why: string, promise: number): Verdict => {
    if (!site.isSubclass) return { replacement, explicitForm, reason: `${lead}, ${why}.`, savedMs: saved, promise };
    // It heads the sites to keep. Its class may serve other sites, and its overrides may rely on the built-in.
    const reason = `${lead}, but it is a subclass: it could gain only if its class can extend ${replacement}.`;
    return { reason, promise: 1 };
  };
  if (peakSize > NEAR_LIMIT) {
    const nearness = peakSize < 2 ** 24 ? "over halfway to" : "at";
    return convert(`and it is ${nearness} ${className}'s limit of 2^24 entries`, peakSize);
  }
  if (row === undefined) return keep(`${lead}, at which the built-in is about as fast.`);
  const isJoined = site.keys.types === STRING;
  if (saved >= WORTHWHILE_MS) {
    const why = isJoined ? "which need not be built" : `and it is ${bandOf(peakSize) < 3 ? "very busy" : "large"}`;
    return convert(why, saved);
  }
  if (!isJoined && bandOf(peakSize) === 0) return keep(`${lead}, but it is small: there is nothing to gain.`);
  return keep(`${lead}, but it is not large or busy enough to repay a conversion.`);
}
