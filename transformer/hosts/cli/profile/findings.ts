// The profile's findings: a verdict for each place in the source.
import { constructionFor, inSource, type SourcePlace, shownPath } from "./places.js";
import type { Seen, Site } from "./site.js";
import { verdictOn } from "./verdict.js";

/** An item of the file that `--json` names. docs/profile.md explains the fields. */
export interface Finding {
  readonly file: string;
  readonly line: number;
  readonly class: "Map" | "Set";
  readonly containers: number;
  readonly peakSize: number;
  readonly operations: number;
  readonly verdict: "convert" | "keep";
  readonly replacement?: string;
  readonly explicitForm?: string;
  readonly reason: string;
  readonly savedMs?: number;
  readonly runMs: number;
  readonly isLineExact: boolean;
  readonly isSampled: boolean;
}

interface PlacedSite {
  readonly site: Site;
  place: SourcePlace;
  /** Whether `place` is a call, since no `new` was found for it. */
  readonly isUse: boolean;
}

function widen(seen: Seen, other: Seen): void {
  seen.types |= other.types;
  seen.min = Math.min(seen.min, other.min);
  seen.max = Math.max(seen.max, other.max);
}

/** Adds what another thread, or another copy of the code, saw at the same place. */
function absorb(site: Site, other: Site): void {
  site.containers += other.containers;
  site.peakSize = Math.max(site.peakSize, other.peakSize);
  site.steps += other.steps;
  for (const name of ["isSubclass", "isIterated", "isSampled"] as const) site[name] ||= other[name];
  for (const [band, { calls, entries }] of other.bands.entries()) {
    site.bands[band].calls += calls;
    site.bands[band].entries += entries;
  }
  for (const name of ["keys", "values", "items"] as const) widen(site[name], other[name]);
  for (const name of ["isText", "isRounded"] as const) site.strings[name] ||= other.strings[name];
  for (const name of ["parts", "partCounts", "prefixes", "suffixes", "separators", "separatorLists"] as const) {
    widen(site.strings[name], other.strings[name]);
  }
}

function merged(sites: readonly Site[]): PlacedSite[] {
  const byPlace = new Map<string, PlacedSite>();
  for (const site of sites) {
    if (site.frame.file.startsWith("node:")) continue;
    const seenAt = inSource(site);
    const construction = site.isUse ? constructionFor(seenAt, site.className) : seenAt;
    const place = construction ?? seenAt;
    const id = [place.line, place.column, site.className, place.file, site.frame.scriptHash].join(":");
    const known = byPlace.get(id);
    if (known === undefined) byPlace.set(id, { site, place, isUse: construction === undefined });
    else {
      absorb(known.site, site);
      if (!place.isExact) known.place = place;
    }
  }
  return [...byPlace.values()];
}

/** The sites to convert come first, and the most promising first among them. */
export function findingsOf(sites: readonly Site[], runMs: number): Finding[] {
  const ranked = merged(sites).map(({ site, place, isUse }) => {
    const { replacement, explicitForm, reason, savedMs, promise } = verdictOn(site);
    const finding: Finding = {
      file: shownPath(place.file),
      line: place.line,
      class: site.className,
      containers: site.containers,
      peakSize: site.peakSize,
      operations: site.bands.reduce((sum, { calls }) => sum + calls, 0),
      verdict: replacement === undefined ? "keep" : "convert",
      replacement,
      explicitForm,
      reason: isUse ? reason.replace(/\.$/, " (this line uses it; its `new` was not sampled).") : reason,
      savedMs,
      runMs,
      isLineExact: place.isExact,
      isSampled: site.isSampled,
    };
    return { finding, promise };
  });
  ranked.sort((a, b) => b.promise - a.promise || b.finding.operations - a.finding.operations);
  return ranked.map(({ finding }) => finding);
}
