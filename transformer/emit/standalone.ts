// Which of a file's containers stand alone, and what that does to their constructions and to the file's imports.

import type { Analysis } from "../analyze/analyze.js";
import type { Construction } from "../analyze/constructions.js";
import { type Escape, EscapeAnalysis, type Extent, type Occurrence, OTHER_VALUE } from "../analyze/escape.js";
import type { Load } from "../analyze/loads.js";
import type { RuntimeUses } from "../analyze/runtime-uses.js";
import type { Use } from "../analyze/uses.js";
import { keptOf, type NotWrittenOut, type WrittenOut } from "../analyze/written-out.js";
import { type TS, ts } from "../compiler.js";
import type { Specialization } from "../containers.js";
import { runtimeSource, STATIC } from "../evaluate/source.js";
import { membersOfEscaping, SNAPSHOT_MEMBERS, TAKES_OPTIONS } from "../link/members.js";
import type { StandaloneReceiver } from "../rewrite/helpers.js";
import type { Edit, Outcome } from "../rewrite/rewrite.js";
import { descendants } from "../syntax.js";

/** A construction whose class stands alone. */
export interface Standalone extends WrittenOut {
  readonly specialization: Specialization;
  /** The same object for all the constructions that share a holder. Unset if the container escapes. */
  readonly extent: Extent | undefined;
}

/** Why escape analysis cannot start from a construction. */
function obstacleTo(written: WrittenOut | NotWrittenOut): string | undefined {
  if ("fault" in written) return written.why;
  if (written.creator !== undefined) return `it is made by ${written.creator}, and not by new`;
  return written.hasPlainSource ? undefined : "it is made from something other than an array or an iterator";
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

/**
 * For each specialized construction, how it stands alone or where it escapes. `outcomes` are the rewrites'. Under the
 * option `standalone`, one that escapes stands alone all the same.
 */
export function verdictsOn(
  { constructions, uses, runtimeUses }: Analysis,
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
    const why = obstacleTo(other.written!);
    return why === undefined ? undefined : { node, why };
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
  const extentOf = (site: TS.Node, specialization: Specialization, why: string | undefined): Extent | Escape => {
    if (why !== undefined) return { node: site, why };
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
    return escapes.get(extent) ?? extent;
  };
  const verdictOn = (
    site: TS.Node,
    specialization: Specialization,
    written: WrittenOut | NotWrittenOut,
  ): Standalone | Escape => {
    const extent = extentOf(site, specialization, obstacle ?? obstacleTo(written));
    if (!("why" in extent)) return { ...(written as WrittenOut), specialization, extent };
    const isRefused = "fault" in written || SNAPSHOT_MEMBERS.includes(written.creator ?? "");
    return runtimeUses === undefined || isRefused ? extent : { ...written, specialization, extent: undefined };
  };
  return new Map(
    constructions.flatMap((found) =>
      "specialization" in found ? [[found, verdictOn(found.site, found.specialization, found.written!)] as const] : [],
    ),
  );
}

/** Whether a construction needs more of its class than the members that take items and an `expectedSize`. */
function takesOptions({ creator, options }: WrittenOut): boolean {
  return creator !== undefined || [...options.keys()].some((name) => name !== "expectedSize");
}

/** The member that takes the arguments of any other construction, if it has any. */
function starterOf({ args: [items], options }: WrittenOut): string | undefined {
  const expectedSize = options.get("expectedSize");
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
    const starter = takesOptions(standalone) ? TAKES_OPTIONS : starterOf(standalone);
    if (starter !== undefined) members.add(starter);
    if (standalone.creator !== undefined) members.add(STATIC + standalone.creator);
    if (extent === undefined) {
      for (const member of membersOfEscaping(runtimeSource(), specialization.shape)) members.add(member);
      continue;
    }
    for (const { receiver, member } of extent.sites[0] === site ? extent.occurrences : []) {
      receivers.set(receiver, { members, canBeUnset: extent.canBeUnset });
      if (member !== undefined && !rewritten.has(receiver.parent)) members.add(member);
    }
  }
  return [receivers, classes];
}

export function constructionEdit(standalone: Standalone, localName: string): Edit {
  const { site, creator, args, options } = standalone;
  const listed = (items: readonly Edit["parts"][]): Edit["parts"] =>
    items.flatMap((parts) => [", ", ...parts]).slice(1);
  if (!takesOptions(standalone)) {
    const starter = starterOf(standalone);
    const started =
      starter === undefined ? [] : [`.${starter}(`, ...listed(keptOf(standalone).map((node) => [node])), ")"];
    return { node: site, parts: [`new (${localName}())()`, ...started] };
  }
  const fields = listed([...options].map(([name, value]) => [`${JSON.stringify(name)}: `, value]));
  const passed = [...args.map((node) => [node ?? "void 0"]), ...(options.size === 0 ? [] : [["{ ", ...fields, " }"]])];
  const callee = creator === undefined ? `new (${localName}())` : `${localName}().${creator}`;
  return { node: site, parts: [`${callee}(`, ...listed(passed), ")"] };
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

/** An ES module stays one. */
function dropping({ statement: node }: Load): Edit {
  return { node, parts: ts.isImportDeclaration(node) ? markInPlaceOf(node) : [";"] };
}

/** Under the option `standalone`, edits that take out what is left of the library in a file with no errors. */
export function libraryEdits({ loads, constants }: RuntimeUses): Edit[] {
  const inPlaceOf = ([node, value]: RuntimeUses["constants"][number]): Edit => ({ node, parts: [`${value}`] });
  return [...constants.map(inPlaceOf), ...loads.map(dropping)];
}

/** Edits that drop the loads of the library which only these containers needed. */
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
  const kept = new Set(standalones.flatMap(keptOf));
  const isNeeded = ({ names: bound }: Load): boolean =>
    names.some((name) => bound.includes(name.text) && !isErased(name, replaced, kept));
  return loads.filter((load) => !isNeeded(load)).map(dropping);
}
