// The profile's findings as text, with what they do and do not cover.
import { basename, isAbsolute } from "node:path";
import type { Finding } from "./findings.js";
import { shownPath } from "./places.js";
import type { Recording } from "./site.js";

/** How many of the sites to keep, and of the programs that were seen, are printed. */
const MOST_SHOWN = 5;

const PACKAGE_MANAGER = /^(npm|npx|pnpm|pnpx|yarn|yarnpkg|corepack)(?:-cli|-[\d.]+)?(?:\.[cm]?js)?$/;
const TYPESCRIPT_FILE = /\.[cm]?tsx?(\?.*)?$/;

const WHY_UNSEEN =
  "The profile cannot follow Bun, Deno, a process with restricted permissions, or one whose NODE_OPTIONS\n" +
  "is replaced, as node-options in .npmrc does.";

const NEVER_SEEN =
  "It does not see plain objects used as dictionaries, WeakMap, WeakSet, or other vm contexts, such as Jest's.\n" +
  'For dictionaries, queues, heaps, trees and arrays of objects, see "What replaces what" in primmap\'s README.';

/** Such as 217, 1.2k or 17M. `Intl` would take longer to load than the rest of the report takes. */
function brief(count: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, count / 0.9995)) / 3));
  const scaled = count / 1000 ** power;
  return `${Number(scaled.toFixed(scaled < 10 ? 1 : 0))}${["", "k", "M", "B", "T"][power]}`;
}

function duration(ms: number): string {
  return ms < 1000 ? `${ms} ms` : `${(ms / 1000).toFixed(1)} s`;
}

function placeOf({ file, line, isLineExact }: Finding): string {
  return `${file}:${line}${isLineExact ? "" : "?"}`;
}

function entryFor(found: Finding, width: number): string {
  const { verdict, containers, peakSize, operations, replacement, explicitForm, savedMs, runMs } = found;
  const counts = `${brief(containers)} made, peak ${brief(peakSize)}, ${brief(operations)} calls`;
  const lines = [`${verdict.padEnd(8)} ${placeOf(found).padEnd(width)}   ${found.class}   ${counts}`, found.reason];
  if (replacement !== undefined) lines.push(`Use ${TYPESCRIPT_FILE.test(found.file) ? replacement : explicitForm}`);
  if (savedMs) lines.push(`That should save about ${duration(savedMs)}. The profiled run took ${duration(runMs)}.`);
  return lines.join("\n         ");
}

function caveatsOn(shown: readonly Finding[]): string[] {
  const caveats: string[] = [];
  if (shown.some(({ isLineExact }) => !isLineExact)) {
    caveats.push(
      "A line marked ? may be wrong: its code was compiled with no source map in reach, or it was found by name.",
    );
  }
  if (shown.some(({ isSampled }) => isSampled)) {
    caveats.push(
      "Keys were sampled, so a rare one may not fit. Where containers were many, some counts are estimates.",
    );
  }
  if (shown.some(({ replacement }) => /tuple|sequence/.test(replacement ?? ""))) {
    caveats.push("Pass the numbers that the string held, with any rounding that went into it.");
  }
  if (shown.some(({ replacement }) => replacement?.startsWith("PrimMultimap"))) {
    caveats.push(
      "A PrimMultimap has no arrays: call add(key, value) and loop over valuesOf(key). The arrays' items were sampled.",
    );
  }
  return caveats;
}

function programsOf(recordings: readonly Recording[]): string[] {
  const names = recordings.flatMap(({ program }) => {
    if (program === undefined) return [];
    // With no script, as in `node -e`, the first argument is the program's own.
    return PACKAGE_MANAGER.exec(basename(program))?.[1] ?? (isAbsolute(program) ? shownPath(program) : "node");
  });
  return [...new Set(names)].sort();
}

function listOf(names: readonly string[]): string {
  const more = names.length > MOST_SHOWN ? ` and ${names.length - MOST_SHOWN} more` : "";
  return names.slice(0, MOST_SHOWN).join(", ") + more;
}

/** Speaks only of the programs that it names, since nothing tells of a process that the recorder was not in. */
function conclusion(findings: readonly Finding[], recordings: readonly Recording[]): string[] {
  const programs = programsOf(recordings);
  if (programs.length === 0) return ["primmap profile saw no program, so it has no verdict.", WHY_UNSEEN];
  if (programs.every((name) => PACKAGE_MANAGER.test(name))) {
    return [`primmap profile saw only ${listOf(programs)}, so it has no verdict on your program.`, WHY_UNSEEN];
  }
  const lines: string[] = [];
  const cutShort = programsOf(recordings.filter(({ isFinal }) => !isFinal));
  if (cutShort.length > 0)
    lines.push(`The last counts of ${listOf(cutShort)} may be missing: it was not seen to exit.`);
  if (recordings.some(({ hasFailed }) => hasFailed)) {
    lines.push("The recorder failed at times, as it does when the stack is full, so counts and keys may be missing.");
  }
  const seen = `primmap profile saw ${listOf(programs)}`;
  if (findings.length === 0) lines.push(`${seen}, and found no Map or Set there.`);
  else if (findings[0].verdict === "keep") lines.push(`${seen}, and found no Map or Set there to convert.`);
  else
    lines.push(
      "The kinds fit the keys and values that were seen. Widen them if other input could need it.",
      `${seen}.`,
    );
  return [...lines, NEVER_SEEN];
}

export function textOf(findings: readonly Finding[], recordings: readonly Recording[]): string {
  const converts = findings.filter(({ verdict }) => verdict === "convert").length;
  const shown = findings.slice(0, converts + MOST_SHOWN);
  const width = Math.max(...shown.map((found) => placeOf(found).length));
  const lines = shown.map((found) => entryFor(found, width));
  if (shown.length < findings.length) lines.push(`keep     ${findings.length - shown.length} more, which --json lists`);
  if (lines.length > 0) lines.push("");
  return [...lines, ...caveatsOn(shown), ...conclusion(findings, recordings)].join("\n");
}
