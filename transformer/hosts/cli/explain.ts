// `primmap explain`: what the transform does with each construction and use.
import { existsSync } from "node:fs";
import { dirname, relative } from "node:path";
import { type Advice, adviceFor } from "../../analyze/advice.js";
import { analyze } from "../../analyze/analyze.js";
import type { Construction } from "../../analyze/constructions.js";
import type { Outlet } from "../../analyze/escape.js";
import type { Use } from "../../analyze/uses.js";
import type { TS } from "../../compiler.js";
import { shapeFor } from "../../containers.js";
import { planFile } from "../../emit/plan.js";
import type { Standing } from "../../emit/standalone.js";
import type { Options } from "../../options.js";
import type { Outcome } from "../../rewrite/rewrite.js";
import { configPath } from "../shared/config/tsconfig-path.js";
import { Failure } from "../shared/errors/failure.js";
import { Workspace } from "../shared/workspace/workspace.js";

interface Line {
  readonly site: TS.Node;
  readonly text: string;
  readonly isError?: boolean;
}

function describeStanding(standing: Standing | Outlet | undefined, site: TS.Node): string {
  if (standing === undefined) return "";
  if ("sites" in standing) return "; it stands alone";
  return `; it gets out${standing.node === site ? "" : ` at ${placeOf(standing.node)}`}: ${standing.why}`;
}

function describeConstruction(found: Construction, standing: Standing | Outlet | undefined): Line {
  const { site } = found;
  if ("specialization" in found) {
    return { site, text: `specialized as ${shapeFor(found.specialization).label}${describeStanding(standing, site)}` };
  }
  if ("reason" in found) return { site, text: `not specialized: ${found.reason}` };
  return { site, text: `error TS${found.diagnostic.code}: ${found.diagnostic.messageText}`, isError: true };
}

function describeUse({ site, form, method, specialization }: Use, outcome: Outcome): Line {
  const subject = shapeFor(specialization).label + (method === undefined ? "" : `.${method}`);
  const result = "made" in outcome ? `rewritten: ${outcome.made}` : `not rewritten: ${outcome.declined}`;
  return {
    site,
    text: `${form === "call" ? "" : `${form} ${form === "for…of" ? "over" : "of"} `}${subject} ${result}`,
  };
}

function describeAdvice({ hidden, firsts }: Advice): Line[] {
  const unordered = firsts.map(({ site, view, specialization }) => {
    const { label } = shapeFor(specialization);
    const { family } = specialization.registration;
    return { site, text: `${view}().next() on ${label} gives any entry; for the oldest, use Ordered${family.name}` };
  });
  return [...hidden.map(({ use, typed }) => describeUse(use, { declined: `it is typed ${typed}` })), ...unordered];
}

function explainFile(program: TS.Program, file: TS.SourceFile, options: Options): Line[] {
  const analysis = analyze(program, file);
  const { outcomes, standings } = planFile(file, analysis, options);
  const lines = [
    ...analysis.constructions.map((found) => describeConstruction(found, standings.get(found))),
    ...[...outcomes].map((pair) => describeUse(...pair)),
  ];
  return [...lines, ...describeAdvice(adviceFor(program, file))].sort((a, b) => a.site.getStart() - b.site.getStart());
}

function placeOf(site: TS.Node): string {
  const file = site.getSourceFile();
  const { line, character } = file.getLineAndCharacterOfPosition(site.getStart());
  return `${relative(".", file.fileName).replaceAll("\\", "/")}(${line + 1},${character + 1})`;
}

export function explain(project: string | undefined, file: string | undefined): number {
  if (file !== undefined && !existsSync(file)) throw new Failure(`error TS6053: File '${file}' not found.`);
  const tsconfig = configPath(project, project === undefined && file !== undefined ? dirname(file) : ".");
  const workspace = new Workspace<Line[]>({
    root: dirname(tsconfig),
    tsconfig,
    adapt: (options) => options,
    compute: (source, { program, options }) => explainFile(program, source, options),
  });
  const results = (file === undefined ? workspace.filesOf(tsconfig) : [file]).map((path) => workspace.resultFor(path));
  if (file !== undefined && results[0] === undefined) {
    throw new Failure(`error: '${file}' is not a source file that ${relative(".", tsconfig)} compiles.`);
  }
  const lines = results.flatMap((result) => result ?? []);
  for (const { site, text } of lines) console.log(`${placeOf(site)}: ${text}`);
  if (lines.length === 0) console.log(`No primmap containers in ${file ?? relative(".", tsconfig)}.`);
  return lines.some(({ isError }) => isError) ? 1 : 0;
}
