// `primmap explain`: what the transform does with each construction and use.
import { existsSync } from "node:fs";
import { dirname, relative } from "node:path";
import { type Advice, adviceFor } from "../../analyze/advice.js";
import { analyze } from "../../analyze/analyze.js";
import type { Construction } from "../../analyze/constructions.js";
import type { Escape } from "../../analyze/escape.js";
import { JAVASCRIPT } from "../../analyze/reach.js";
import type { Use } from "../../analyze/uses.js";
import type { TS } from "../../compiler.js";
import { planFile } from "../../emit/plan.js";
import type { Standalone } from "../../emit/standalone.js";
import type { Options } from "../../options.js";
import type { Outcome } from "../../rewrite/rewrite.js";
import { descendants } from "../../syntax.js";
import { configPath } from "../shared/config/tsconfig-path.js";
import { declarationErrors } from "../shared/errors/checks.js";
import { Failure } from "../shared/errors/failure.js";
import { Workspace } from "../shared/workspace/workspace.js";

interface Line {
  readonly site: TS.Node;
  readonly text: string;
  readonly isError?: boolean;
}

function describeVerdict(verdict: Standalone | Escape | undefined, site: TS.Node): string {
  if (verdict === undefined) return "";
  if ("extent" in verdict) return `; it stands alone${verdict.extent === undefined ? ", with all its members" : ""}`;
  return `; it escapes${verdict.node === site ? "" : ` at ${placeOf(verdict.node)}`}: ${verdict.why}`;
}

function describeConstruction(found: Construction, verdict: Standalone | Escape | undefined): Line {
  const { site } = found;
  if ("specialization" in found) {
    return { site, text: `specialized as ${found.specialization.shape.label}${describeVerdict(verdict, site)}` };
  }
  if ("reason" in found) return { site, text: `not specialized: ${found.reason}` };
  return describeError(site, found.diagnostic);
}

function describeError(site: TS.Node, { code, messageText }: TS.Diagnostic): Line {
  return { site, text: `error TS${code}: ${messageText}`, isError: true };
}

function describeUse({ site, form, method, specialization }: Use, outcome: Outcome): Line {
  const subject = specialization.shape.label + (method === undefined ? "" : `.${method}`);
  const result = "made" in outcome ? `rewritten: ${outcome.made}` : `not rewritten: ${outcome.declined}`;
  return {
    site,
    text: `${form === "call" ? "" : `${form} ${form === "for…of" ? "over" : "of"} `}${subject} ${result}`,
  };
}

function describeAdvice({ hidden, firsts }: Advice): Line[] {
  const unordered = firsts.map(({ site, view, specialization, ordered }) => ({
    site,
    text: `${view}().next() on ${specialization.shape.label} gives any entry; for the oldest, use ${ordered}`,
  }));
  const untyped = hidden.map(({ use, typed, isGuess }) => {
    const isJavaScript = JAVASCRIPT.test(use.site.getSourceFile().fileName);
    const hint = isGuess
      ? "; if it is that container, as its name suggests, give it a JSDoc type"
      : "; give it a JSDoc type";
    return describeUse(use, { declined: `it is typed ${typed}${isJavaScript ? hint : ""}` });
  });
  return [...untyped, ...unordered];
}

function explainFile(program: TS.Program, file: TS.SourceFile, options: Options): Line[] {
  const analysis = analyze(program, file, options);
  const { outcomes, verdicts } = planFile(file, analysis, options);
  const lines = [
    ...analysis.constructions.map((found) => describeConstruction(found, verdicts.get(found))),
    ...[...outcomes].map((pair) => describeUse(...pair)),
    ...[
      ...(analysis.runtimeUses?.diagnostics ?? []),
      ...declarationErrors(program, file, options, program.getCompilerOptions()),
    ].map((error) => describeError(descendants(file).findLast((node) => node.getStart() === error.start)!, error)),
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
