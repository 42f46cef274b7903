// Counts what one thread's containers do, by site. It holds no container.
import { ARRAY, bandOf, type Seen, type Site, type Tally } from "../site.js";
import { bare } from "./built-ins.js";
import { type Callee, callerOf, frameOf, idOf } from "./frames.js";
import { isPlainArray, noStrings, nothingSeen, see, seeLastItem, seeString } from "./items.js";

/** One container's record. Its `weight` is how many containers it stands for: none, if it was not sampled. */
export interface Watch {
  site: Site;
  weight: number;
  tally: Tally;
  /** The calls left in this BATCH, and the batches before it while its weight was not 1. */
  countdown: number;
  batches: number;
  peak: number;
  /** Its size after the last write, or -1 if something may have been removed since. */
  size: number;
  readonly isSubclass: boolean;
}

/**
 * Finding a `new` takes a stack trace, which costs as much as fifty small maps. A thread starts with credit for
 * MOST_TRACES, earns one for each CALLS_PER_TRACE calls, and never has more than at its start. Without credit it
 * traces one container in SAMPLE. No clock is involved, so a run is sampled alike however long it idles.
 */
const [MOST_TRACES, CALLS_PER_TRACE, SAMPLE] = [4096, 1024, 512];

/** A site's first string keys are all read, and then one in KEY_SAMPLE, and any that is the longest or shortest yet. */
const [FIRST_KEYS, KEY_SAMPLE] = [1000, 32];

/** The last item is read of one in this many of the arrays that a map is given or gives. */
const ITEM_SAMPLE = 16;

/** After this many calls a container is counted for itself, sampled or not, so no busy one is missed. */
export const BUSY = 1000;

/** A container adds its calls to the thread's this many at a time, which saves a counter on each. It divides BUSY. */
export const BATCH = 100;

export function newSite(className: "Map" | "Set", call: NodeJS.CallSite | undefined, isUse: boolean): Site {
  const tally = (): Tally => bare({ calls: 0, entries: 0 });
  return bare({
    className,
    frame: frameOf(call),
    source: undefined,
    isUse,
    isSubclass: false,
    isIterated: false,
    isSampled: false,
    containers: 0,
    peakSize: 0,
    bands: bare([tally(), tally(), tally(), tally()]),
    steps: 0,
    keys: nothingSeen(),
    values: nothingSeen(),
    items: nothingSeen(),
    strings: noStrings(),
  });
}

export const sites: Site[] = bare([]);
const sitesById: Record<string, Site> = Object.create(null);

/** What the containers that were not sampled did. */
export const unsampled = { Map: newSite("Map", undefined, false), Set: newSite("Set", undefined, false) };

let credit = MOST_TRACES;
let state = 0x2545f491;

/** By xorshift, since a draw from `Math.random` would change the program's own. `n` is a power of two. */
function oneIn(n: number): boolean {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  return (state & (n - 1)) === 0;
}

export function earnTraces(calls: number): void {
  credit += (calls / CALLS_PER_TRACE) | 0;
  if (credit > MOST_TRACES) credit = MOST_TRACES;
}

function siteAt(call: NodeJS.CallSite | undefined, className: "Map" | "Set", isUse: boolean): Site {
  const id = `${className}:${call === undefined ? "" : idOf(call)}`;
  let site = sitesById[id];
  if (site === undefined) {
    site = newSite(className, call, isUse);
    sites[sites.length] = sitesById[id] = site;
  }
  return site;
}

/** For a container that `target`, which may be a subclass of `base`, is constructing. */
export function watchNew(className: "Map" | "Set", size: number, target: Callee, base: Callee): Watch {
  const isSubclass = target !== base;
  let weight = credit > 0 || size >= BUSY ? 1 : oneIn(SAMPLE) ? SAMPLE : 0;
  let site = className === "Map" ? unsampled.Map : unsampled.Set;
  if (weight !== 1) site.isSampled = true;
  if (weight > 0) {
    credit--;
    const call = callerOf(target) ?? (isSubclass ? callerOf(base) : undefined);
    if (call === undefined && size < BUSY) {
      weight = 0;
      site.isSampled = true;
    } else {
      site = siteAt(call, className, false);
      site.containers += weight;
      site.isSubclass ||= isSubclass;
    }
  }
  return {
    site,
    weight,
    tally: site.bands[0],
    countdown: BATCH - (size % BATCH),
    batches: (size / BATCH) | 0,
    peak: 0,
    size,
    isSubclass,
  };
}

/** Makes a container that has become BUSY stand for itself alone. One that had no site takes that of this call. */
export function singleOut(watch: Watch, method: Callee): void {
  const change = 1 - watch.weight;
  if (watch.weight === 0) watch.site = siteAt(callerOf(method), watch.site.className, true);
  watch.site.isSubclass ||= watch.isSubclass;
  watch.site.containers += change;
  watch.tally = watch.site.bands[0];
  watch.tally.calls += change * BUSY;
  watch.tally.entries += change * watch.peak;
  watch.weight = 1;
}

/** Notes a size that a container has not had before. */
export function notePeak(watch: Watch, size: number): void {
  const { site } = watch;
  watch.tally = site.bands[bandOf(size)];
  watch.tally.entries += watch.weight * (size - watch.peak);
  watch.peak = size;
  if (size > site.peakSize) site.peakSize = size;
}

/** Most items are integers in the range that is known, and this is small enough for the engine to inline. */
function isKnown(seen: Seen, item: unknown): boolean {
  return typeof item === "number" && (item | 0) === item && item !== 0 && item >= seen.min && item <= seen.max;
}

export function noteValue(site: Site, value: unknown): void {
  const { values } = site;
  if (isKnown(values, value)) return;
  if ((values.types | ARRAY) === ARRAY && isPlainArray(value)) {
    values.types = ARRAY;
    noteItems(site, value);
  } else see(values, value);
}

/** An array is often empty when a map is given it, so this is also told of what a map of arrays gives back. */
export function noteItems(site: Site, value: unknown): void {
  if (oneIn(ITEM_SAMPLE) && isPlainArray(value)) seeLastItem(site.items, value);
}

export function noteKey(site: Site, key: unknown): void {
  if (typeof key === "string") noteString(site, key);
  else if (!isKnown(site.keys, key)) see(site.keys, key);
}

function noteString(site: Site, key: string): void {
  const { strings } = site;
  if (strings.isText) return;
  const { min, max } = strings.lengths;
  if (strings.keysRead < FIRST_KEYS || key.length < min || key.length > max || oneIn(KEY_SAMPLE)) {
    see(site.keys, key);
    seeString(strings, key);
  } else site.isSampled = true;
}
