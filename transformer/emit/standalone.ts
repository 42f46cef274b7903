// Which of a file's containers stand alone, and what that does to their constructions and to the file's imports.

import type { Analysis } from "../analyze/analyze.js";
import type { Construction } from "../analyze/constructions.js";
import { type Escape, EscapeAnalysis, type Extent, type Occurrence, OTHER_VALUE } from "../analyze/escape.js";
import type { PlainNew } from "../analyze/plain-new.js";
import type { Use } from "../analyze/uses.js";
import { type TS, ts } from "../compiler.js";
import type { Specialization } from "../containers.js";
import type { StandaloneReceiver } from "../rewrite/helpers.js";
import type { Edit, Outcome } from "../rewrite/rewrite.js";
import { descendants } from "../syntax.js";

/** A construction whose container does not escape. */
export interface Standalone extends PlainNew {
  readonly specialization: Specialization;
  /** The same object for all the constructions that share a holder. */
  readonly extent: Extent;
}

/** Explains how the container escapes through this expression's parent. */
function escapeThrough(node: TS.Node): Escape {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent))
    return { node, why: `its ${parent.name.text}() is not in a rewritten loop or spread` };
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) return { node, why: "it is returned" };
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) {
    return { node: parent, why: "it is stored in an object literal" };
  }
  return { node, why: ts.isCallOrNewExpression(parent) ? "it is an argument" : "it is used as a value" };
}

/** For each specialized construction, how it stands alone or where it escapes. `outcomes` are the rewrites'. */
export function verdictsOn(
  { constructions, uses }: Analysis,
  outcomes: ReadonlyMap<Use, Outcome>,
  obstacle: string | undefined,
): Map<Construction, Standalone | Escape> {
  const bySite = new Map(constructions.map((found) => [found.site, found]));
  const byReceiver = new Map(uses.map((use) => [use.receiver, use]));
  const checkAssignment = (node: TS.Node, specialization: Specialization): Escape | undefined => {
    const other = bySite.get(node);
    if (other === undefined || !("specialization" in other) || other.specialization !== specialization) {
      return { node, why: OTHER_VALUE };
    }
    return typeof other.plain === "string" ? { node, why: other.plain } : undefined;
  };
  const checkUse = ({ receiver, member }: Occurrence, specialization: Specialization): Escape | undefined => {
    const use = byReceiver.get(receiver);
    if (use !== undefined && use.specialization !== specialization) {
      return { node: receiver, why: "it is taken for a container of other kinds" };
    }
    if (member !== undefined) return undefined;
    const outcome = use && outcomes.get(use);
    if (outcome === undefined) return escapeThrough(receiver);
    return "declined" in outcome ? { node: receiver, why: `this ${use!.form} is not rewritten` } : undefined;
  };

  let analysis: EscapeAnalysis | undefined;
  const escapes = new Map<Extent, Escape | undefined>();
  const verdictOn = (site: TS.Node, specialization: Specialization, plain: PlainNew | string): Standalone | Escape => {
    if (obstacle !== undefined || typeof plain === "string") return { node: site, why: obstacle ?? (plain as string) };
    analysis ??= new EscapeAnalysis(site.getSourceFile());
    const extent = analysis.extentOf(site, specialization.descriptor);
    if ("why" in extent) return extent;
    if (!escapes.has(extent)) {
      const assignments = extent.sites.map((node) => checkAssignment(node, specialization));
      escapes.set(
        extent,
        [...assignments, ...extent.occurrences.map((each) => checkUse(each, specialization))].find(Boolean),
      );
    }
    return escapes.get(extent) ?? { ...plain, specialization, extent };
  };
  return new Map(
    constructions.flatMap((found) =>
      "specialization" in found ? [[found, verdictOn(found.site, found.specialization, found.plain!)] as const] : [],
    ),
  );
}

/** The member that takes a construction's arguments, if it has any. */
function starterOf({ items, expectedSize }: PlainNew): string | undefined {
  return items && expectedSize ? "$filledExpecting" : items ? "$filled" : expectedSize && "$expecting";
}

/** For each expression that gives one of these containers, what the rewrites must know, and add their members to. */
export function receiversOf(
  standalones: readonly Standalone[],
  outcomes: ReadonlyMap<Use, Outcome>,
): [receivers: Map<TS.Node, StandaloneReceiver>, members: Map<Specialization, Set<string>>] {
  const rewritten = new Set<TS.Node | undefined>();
  for (const [{ receiver }, outcome] of outcomes) {
    if ("edits" in outcome) rewritten.add(receiver.parent).add(outcome.absorbed?.expression);
  }
  const receivers = new Map<TS.Node, StandaloneReceiver>();
  const classes = new Map(standalones.map(({ specialization }) => [specialization, new Set<string>()]));
  for (const standalone of standalones) {
    const { specialization, extent, site } = standalone;
    const members = classes.get(specialization)!;
    const starter = starterOf(standalone);
    if (starter !== undefined) members.add(starter);
    for (const { receiver, member } of extent.sites[0] === site ? extent.occurrences : []) {
      receivers.set(receiver, { members, canBeUnset: extent.canBeUnset });
      if (member !== undefined && !rewritten.has(receiver.parent)) members.add(member);
    }
  }
  return [receivers, classes];
}

export function constructionEdit(standalone: Standalone, localName: string): Edit {
  const { site, items, expectedSize } = standalone;
  const starter = starterOf(standalone);
  const [, ...args] = [items, expectedSize].flatMap((node) => (node === undefined ? [] : [", ", node]));
  return {
    node: site,
    parts: [`new (${localName}())()`, ...(starter === undefined ? [] : [`.${starter}(`, ...args, ")"])],
  };
}

/** Whether a name is gone from the output: it is in a type, or in the part of a construction that is replaced. */
function isErased(name: TS.Node, replaced: ReadonlySet<TS.Node>, kept: ReadonlySet<TS.Node | undefined>): boolean {
  for (let node = name; !ts.isSourceFile(node.parent); node = node.parent) {
    if (kept.has(node)) return false;
    if (replaced.has(node.parent)) return true;
    if (ts.isTypeNode(node.parent) && !ts.isExpressionWithTypeArguments(node.parent)) return true;
  }
  return false;
}

export const MODULE_MARK = "export {};";

/** A compiler can drop an empty export together with its comments, such as a licence. An empty statement keeps them. */
function markInPlaceOf(node: TS.Node): string[] {
  const { text } = node.getSourceFile();
  const hasTrailing = ts.getTrailingCommentRanges(text, node.end) !== undefined;
  const hasComments = hasTrailing || ts.getLeadingCommentRanges(text, node.pos) !== undefined;
  return [...(hasComments ? ["; "] : []), MODULE_MARK, ...(hasTrailing ? [" ;"] : [])];
}

/** Edits that drop the loads of the library which only these containers needed. An ES module stays one. */
export function importEdits(file: TS.SourceFile, standalones: readonly Standalone[]): Edit[] {
  if (standalones.length === 0) return [];
  const [{ loads }] = standalones;
  const isLoad = (node: TS.Node): boolean =>
    ts.isImportDeclaration(node) || loads.some(({ statement }) => statement === node);
  const nodes = descendants(file, isLoad);
  // The metadata of a decorator makes values of types.
  if (nodes.some(ts.isDecorator)) return [];
  const names = nodes
    .filter(ts.isIdentifier)
    .filter(
      (name) =>
        (name.parent as TS.NamedDeclaration).name !== name ||
        ts.isShorthandPropertyAssignment(name.parent) ||
        ts.isExportSpecifier(name.parent),
    );
  const replaced = new Set(standalones.map(({ site }) => site));
  const kept = new Set(standalones.flatMap(({ items, expectedSize }) => [items, expectedSize]));
  return loads.flatMap(({ statement: node, names: bound }) => {
    const isNeeded = names.some((name) => bound.includes(name.text) && !isErased(name, replaced, kept));
    return isNeeded ? [] : [{ node, parts: ts.isImportDeclaration(node) ? markInPlaceOf(node) : [";"] }];
  });
}
