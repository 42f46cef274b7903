import { createHash } from "node:crypto";
import { type Analysis, usesLibrary } from "../../../analyze/analyze.js";
import type { Options } from "../../../options.js";
import { RELEASE } from "../installation/release.js";

/** A hash of all that the transform of a file depends on besides its text, or "" if it leaves the file alone. */
export function digestOf(analysis: Analysis, { inline }: Options): string {
  if (!usesLibrary(analysis)) return "";
  const summary = [...analysis.constructions, ...analysis.uses].map((found) => [
    found.site.pos,
    "specialization" in found
      ? found.specialization.shape.label
      : "diagnostic" in found && found.diagnostic.messageText,
  ]);
  return createHash("sha256")
    .update(JSON.stringify([RELEASE, inline, summary]))
    .digest("hex")
    .slice(0, 16);
}
