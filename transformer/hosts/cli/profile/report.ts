// The profile's findings, as data and as text.
import { isAbsolute, relative } from "node:path";
import { constructionFor, inSource } from "./places.js";
import { absorb, type Site } from "./site.js";
import { verdictOn } from "./verdict.js";

/** An item of the file that `--json` names. */
export interface Finding {
  readonly file: string;
  readonly line: number;
  readonly class: "Map" | "Set";
  readonly containers: number;
  readonly peakSize: number;
  readonly operations: number;
  readonly verdict: "convert" | "keep";
  readonly replacement?: string;
  readonly reason: string;
}

/** How many of the sites to keep are printed. */
const KEPT_SHOWN = 5;

/** One site for each place in the source, whichever threads and copies of the code ran it. */
function merged(sites: readonly Site[]): Site[] {
  const byPlace = new Map<string, Site>();
  for (const site of sites) {
    const seenAt = inSource(site.place);
    const construction = site.isUse ? constructionFor(seenAt, site.className) : seenAt;
    const place = construction ?? seenAt;
    const name = `${place.line}:${place.column}:${site.className}:${place.file}`;
    const known = byPlace.get(name);
    if (known === undefined) byPlace.set(name, { ...site, place, isUse: construction === undefined });
    else absorb(known, site);
  }
  return [...byPlace.values()];
}

export function findingsOf(sites: readonly Site[]): Finding[] {
  const ranked = merged(sites).map((site) => {
    const { file, line } = site.place;
    const { replacement, reason, promise } = verdictOn(site);
    const finding: Finding = {
      file: isAbsolute(file) ? relative(".", file).replaceAll("\\", "/") : file,
      line,
      class: site.className,
      containers: site.containers,
      peakSize: site.peakSize,
      operations: site.bands.reduce((sum, { calls }) => sum + calls, 0),
      verdict: replacement === undefined ? "keep" : "convert",
      replacement,
      reason: site.isUse ? reason.replace(/\.$/, " (this line uses it; its `new` was not sampled).") : reason,
    };
    return { finding, promise };
  });
  ranked.sort((a, b) => b.promise - a.promise || b.finding.operations - a.finding.operations);
  return ranked.map(({ finding }) => finding);
}

function brief(count: number): string {
  return count.toLocaleString("en-US", { notation: "compact" }).replace("K", "k");
}

export function textOf(findings: readonly Finding[], isEstimate: boolean): string {
  if (findings.length === 0) return "primmap profile saw no Map or Set. It sees only those that Node programs make.";
  const converts = findings.filter(({ verdict }) => verdict === "convert").length;
  const shown = findings.slice(0, converts + KEPT_SHOWN);
  const width = Math.max(...shown.map(({ file, line }) => `${file}:${line}`.length));
  const lines = shown.flatMap((found) => [
    `${found.verdict.padEnd(8)} ${`${found.file}:${found.line}`.padEnd(width)}   ${found.class}   ` +
      `${brief(found.containers)} made, peak ${brief(found.peakSize)}, ${brief(found.operations)} calls`,
    `         ${found.reason}`,
    ...(found.replacement === undefined ? [] : [`         Use ${found.replacement}`]),
  ]);
  if (shown.length < findings.length) lines.push(`keep     ${findings.length - shown.length} more, which --json lists`);
  lines.push("");
  if (isEstimate) lines.push("Containers were made too fast to follow each one, so some counts are estimates.");
  if (converts === 0) lines.push("Nothing in this run is worth converting.");
  else lines.push("The kinds fit what was seen in this run. Widen them if other input could need it.");
  return lines.join("\n");
}
