// Whether a site is worth converting, and to what.
import { BIGINT, BOOLEAN, bandOf, FRACTION, INTEGER, NULL, type Seen, type Site, STRING } from "./site.js";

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
  readonly reason: string;
  /** Orders the report. */
  readonly promise: number;
}

interface Keys {
  readonly description: string;
  /** Absent where the built-in would be the index. */
  readonly kind?: string;
  readonly row?: keyof typeof SAVED;
}

/** Never narrower than 32 bits, since the next run has other data. */
function primitiveKind({ types, min, max }: Seen): string | undefined {
  if (types & NULL && types !== NULL) return primitiveKind({ types: types & ~NULL, min, max })?.concat(" | null");
  if (types === BOOLEAN) return "boolean";
  if (types === BIGINT) return "int64";
  if (types === INTEGER) return min >= -(2 ** 31) && max < 2 ** 31 ? "int32" : "int53";
  return (types & ~INTEGER) === FRACTION ? "float64" : undefined;
}

function keysOf({ keys, parts, partCounts, joiner, peakSize, isIterated }: Site): Keys {
  const kind = primitiveKind(keys);
  if (kind !== undefined) {
    const isDense = keys.types === INTEGER && keys.max - keys.min < 2 * peakSize;
    if (isDense) return { description: "dense ids", kind, row: "ids" };
    const description = kind.startsWith("boolean") ? "booleans" : "scattered numbers";
    return { description, kind, row: isIterated ? "numbers" : "unordered" };
  }
  if (keys.types !== STRING) return { description: "objects or of mixed types" };
  if (!joiner) return { description: "strings", kind: "text" };
  const part = primitiveKind(parts);
  const count = partCounts.min === partCounts.max ? partCounts.max : undefined;
  const sort = part === "float64" ? "numbers" : "integers";
  const description = `strings that join ${count ?? "a varying count of"} ${sort}`;
  if (count === undefined || count > 4) return { description, kind: `sequence<${part}>`, row: "pooled" };
  return { description, kind: `tuple<${Array(count).fill(part).join(", ")}>`, row: "joined" };
}

function replacementFor({ className, isIterated, values }: Site, key: string): string {
  const value = primitiveKind(values) ?? (values.types === STRING ? "string" : "unknown");
  return `${isIterated ? "Ordered" : ""}Prim${className}<${className === "Map" ? `${key}, ${value}` : key}>`;
}

function savedMs({ className, containers, bands, steps, keys, values }: Site, row: keyof typeof SAVED): number {
  // Published programs that look up objects by number gain nothing while the map fits in the processor's cache.
  const holdsObjects = keys.types !== STRING && className === "Map" && primitiveKind(values) === undefined;
  let saved = className === "Set" ? -steps * SET_STEP_NS : 0;
  if (row === "pooled") saved += Math.max(0, containers * FEWEST_POOLED - bands[0].entries) * SAVED.pooled[0][0];
  for (const [band, [onEntry, onCall]] of SAVED[row].entries()) {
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
  const replacement = replacementFor(site, kind);
  const saved = row === undefined ? 0 : savedMs(site, row);
  if (peakSize > NEAR_LIMIT) {
    const reason = `${lead}, and it is ${peakSize < 2 ** 24 ? "over halfway to" : "at"} ${className}'s limit of 2^24 entries.`;
    return { replacement, reason, promise: peakSize };
  }
  if (row === undefined) return keep(`${lead}, at which the built-in is about as fast.`);
  const isJoined = site.keys.types === STRING;
  if (saved >= WORTHWHILE_MS) {
    const why = isJoined ? "which need not be built" : `and it is ${bandOf(peakSize) < 3 ? "very busy" : "large"}`;
    return { replacement, reason: `${lead}, ${why}.`, promise: saved };
  }
  if (!isJoined && bandOf(peakSize) === 0) return keep(`${lead}, but it is small: there is nothing to gain.`);
  return keep(`${lead}, but it is not large or busy enough to repay a conversion.`);
}
