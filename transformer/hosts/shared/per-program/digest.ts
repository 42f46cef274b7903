import { createHash } from "node:crypto";
import { analyze, usesLibrary } from "../../../analyze/analyze.js";
import type { TS } from "../../../compiler.js";
import type { Options } from "../../../options.js";
import { RELEASE } from "../installation/release.js";

/** A hash of all that the transform of a file depends on besides its text, or "" if it leaves the file alone. */
export function digestOf(program: TS.Program, file: TS.SourceFile, options: Options): string {
  const analysis = analyze(program, file, options);
  const { constructions, diagnostics, runtimeUses } = analysis;
  if (!usesLibrary(analysis) && runtimeUses === undefined) return "";
  const { declaration, composite } = program.getCompilerOptions();
  const standalone = runtimeUses && [declaration || composite, diagnostics.map(({ start }) => start)];
  // Types decide what a construction's arguments are taken for.
  const written = constructions.map(({ written }) =>
    written === undefined || "fault" in written ? written?.fault : written.hasPlainSource,
  );
  const summary = [...constructions, ...analysis.uses].map((found) => [
    found.site.pos,
    "specialization" in found
      ? found.specialization.shape.label
      : "diagnostic" in found && found.diagnostic.messageText,
  ]);
  return createHash("sha256")
    .update(JSON.stringify([RELEASE, options.inline, standalone, written, summary]))
    .digest("hex")
    .slice(0, 16);
}
