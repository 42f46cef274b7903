// Counts what one thread's containers do, by site. It runs inside the program, and holds no container.
import { findSourceMap } from "node:module";
import { runInNewContext } from "node:vm";
import { through } from "./places.js";
import { bandOf, type Place, type Seen, Site, see, seeJoined, type Tally } from "./site.js";

export type Callee = (...args: never[]) => unknown;

/** One container's record. Its `weight` is how many containers it stands for: none, if it was not sampled. */
export interface Watch {
  site: Site;
  weight: number;
  tally: Tally;
  peak: number;
  /** The calls left until it has had another BUSY. */
  countdown: number;
}

/**
 * Finding a `new` takes a stack trace, which costs as much as fifty small maps. Each one is traced while that has taken
 * no more than GRACE_MS and a SHARE of the run; past that, one in SAMPLE is.
 */
const [GRACE_MS, SHARE, SAMPLE] = [30, 0.1, 512];

/** After this many calls a container is counted for itself, sampled or not, so no busy one is missed. */
export const BUSY = 1000;

/** A site's first string keys are all parsed, and then one in this many. */
const [FIRST_KEYS, KEY_SAMPLE] = [500, 64];

/** Another realm's, so that the program's own stack traces keep their settings. */
const { Error: Tracer, Object: Holder }: typeof globalThis = runInNewContext("({ Error, Object })");
Tracer.stackTraceLimit = 1;
Tracer.prepareStackTrace = (_, frames) => frames[0];

const now: () => number = performance.now.bind(performance);

export const sites: Record<string, Site> = Object.create(null);

/** What the containers that were not sampled did. */
const NOWHERE: Place = { file: "", line: 0, column: 0 };
export const unsampled = { Map: new Site("Map", NOWHERE, false), Set: new Site("Set", NOWHERE, false) };

let tracingMs = 0;
let isSampling = false;
let state = 0x2545f491;

/** By xorshift, since a draw from `Math.random` would change the program's own. `n` is a power of two. */
function oneIn(n: number): boolean {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  return (state & (n - 1)) === 0;
}

export function reviewBudget(): void {
  isSampling = tracingMs > GRACE_MS + SHARE * now();
}

function callerOf(callee: Callee): NodeJS.CallSite | undefined {
  const holder: { stack?: NodeJS.CallSite | string } = new Holder() as object;
  Tracer.captureStackTrace(holder, callee);
  // While the engine is formatting one stack trace, it gives any other as text.
  return typeof holder.stack === "string" ? undefined : holder.stack;
}

function siteAt(frame: NodeJS.CallSite | undefined, className: "Map" | "Set", isUse: boolean): Site {
  const file = frame?.getFileName() ?? "<anonymous>";
  const place = { file, line: frame?.getLineNumber() ?? 0, column: frame?.getColumnNumber() ?? 0 };
  const name = `${place.line}:${place.column}:${className}:${file}`;
  // A runner such as tsx has source maps that are on no disk.
  sites[name] ??= new Site(className, through(findSourceMap(file), place), isUse);
  return sites[name];
}

/** For a container that `target`, which may be a subclass of `base`, is constructing. */
export function watchNew(className: "Map" | "Set", size: number, target: Callee, base: Callee): Watch {
  const weight = !isSampling || size >= BUSY ? 1 : oneIn(SAMPLE) ? SAMPLE : 0;
  let site = className === "Map" ? unsampled.Map : unsampled.Set;
  if (weight > 0) {
    const start = now();
    site = siteAt(callerOf(target) ?? callerOf(base), className, false);
    site.containers += weight;
    tracingMs += now() - start;
    reviewBudget();
  }
  if (weight !== 1) site.isEstimate = true;
  return { site, weight, tally: site.bands[0], peak: 0, countdown: BUSY };
}

/** Makes a container that has become BUSY stand for itself alone. One that had no site takes that of this call. */
export function singleOut(watch: Watch, method: Callee): void {
  const change = 1 - watch.weight;
  if (watch.weight === 0) watch.site = siteAt(callerOf(method), watch.site.className, true);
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

export function noteEntry(site: Site, key: unknown, value: unknown): void {
  if (!isKnown(site.values, value)) see(site.values, value);
  noteKey(site, key);
}

export function noteKey(site: Site, key: unknown): void {
  if (!isKnown(site.keys, key)) noteNewKey(site, key);
}

function noteNewKey(site: Site, key: unknown): void {
  see(site.keys, key);
  if (typeof key !== "string" || site.joiner === false) return;
  if (site.stringKeys++ < FIRST_KEYS || oneIn(KEY_SAMPLE)) seeJoined(site, key);
}
