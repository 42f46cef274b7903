// Whether a site is worth converting, and to what.
import { BIGINT, BOOLEAN, bandOf, FRACTION, INTEGER, NULL, type Seen, type Site, STRING } from "./site.js";

/**
 * Nanoseconds saved by converting, as [on a new entry, on any other call] in each band of size. Each is `Map`'s time
 * less `OrderedPrimMap`'s on a first run, on the worse of Node 20 and 24, rounded down. A joined key's later calls are
 * discounted further, since a program may build the string once for several of them.
 */
// biome-ignore format: a table
const SAVED = {
  //        under 1,000  to 20,000   to 250,000  larger
  ids:     [[-35,  -3], [ -85, 12], [ 60,  30], [200, 100]],
  numbers: [[-30, -14], [-120, 10], [  0,  10], [100,  15]],
  joined:  [[-30,  40], [-110, 45], [100, 100], [350, 200]],
} as const;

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

function keysOf({ keys, parts, partCounts, joiner, peakSize }: Site): Keys {
  const kind = primitiveKind(keys);
  if (kind !== undefined) {
    const isDense = keys.types === INTEGER && keys.max - keys.min < 2 * peakSize;
    if (isDense) return { description: "dense ids", kind, row: "ids" };
    return { description: kind.startsWith("boolean") ? "booleans" : "scattered numbers", kind, row: "numbers" };
  }
  if (keys.types !== STRING) return { description: "objects or of mixed types" };
  if (!joiner) return { description: "strings", kind: "text" };
  const part = primitiveKind(parts);
  const count = partCounts.min === partCounts.max ? partCounts.max : undefined;
  return {
    description: `strings that join ${count ?? "a varying count of"} ${part === "float64" ? "numbers" : "integers"}`,
    kind: count !== undefined && count <= 4 ? `tuple<${Array(count).fill(part).join(", ")}>` : `sequence<${part}>`,
    row: "joined",
  };
}

function replacementFor({ className, isIterated, values }: Site, key: string): string {
  const value = primitiveKind(values) ?? (values.types === STRING ? "string" : "unknown");
  return `${isIterated ? "Ordered" : ""}Prim${className}<${className === "Map" ? `${key}, ${value}` : key}>`;
}

function savedMs({ className, bands, steps, values }: Site, row: keyof typeof SAVED): number {
  // Published programs that look up objects by number gain nothing while the map fits in the processor's cache.
  const holdsObjects = row !== "joined" && className === "Map" && primitiveKind(values) === undefined;
  let saved = className === "Set" ? -steps * SET_STEP_NS : 0;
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
  if (saved >= WORTHWHILE_MS) {
    const why =
      row === "joined" ? "which need not be built" : `and it is ${bandOf(peakSize) < 3 ? "very busy" : "large"}`;
    return { replacement, reason: `${lead}, ${why}.`, promise: saved };
  }
  if (row !== "joined" && bandOf(peakSize) === 0) return keep(`${lead}, but it is small: there is nothing to gain.`);
  return keep(`${lead}, but it is not large or busy enough to repay a conversion.`);
}
