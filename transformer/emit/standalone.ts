// Which of a file's containers stand alone, and what that does to their constructions and to the file's imports.

import type { Analysis } from "../analyze/analyze.js";
import type { Construction } from "../analyze/constructions.js";
import type { Confined, Outlet, Touch } from "../analyze/escape.js";
import type { PlainNew } from "../analyze/plain-new.js";
import type { Use } from "../analyze/uses.js";
import { type TS, ts } from "../compiler.js";
import { type Specialization, shapeFor } from "../containers.js";
import type { Edit, Outcome } from "../rewrite/rewrite.js";
import { definitionName } from "../specialize/definition.js";
import { descendants } from "../syntax.js";

export interface Standing extends PlainNew, Confined {
  readonly specialization: Specialization;
}

/** Why the parent of an expression that is not gone through has the container. */
function fateOf({ parent }: TS.Node): string {
  if (ts.isPropertyAccessExpression(parent)) return `its ${parent.name.text}() is not in a rewritten loop or spread`;
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) return "it is returned";
  return ts.isCallOrNewExpression(parent) ? "it is an argument" : "it is used as a value";
}

/** For each map or set that is specialized, how it stands alone or what lets it out. `outcomes` are the rewrites'. */
export function standingsOf(
  { constructions, uses }: Analysis,
  outcomes: ReadonlyMap<Use, Outcome>,
  obstacle: string | undefined,
): Map<Construction, Standing | Outlet> {
  const bySite = new Map(constructions.map((found) => [found.site, found]));
  const byReceiver = new Map(uses.map((use) => [use.receiver, use]));
  const standings = new Map<Construction, Standing | Outlet>();
  for (const found of constructions) {
    if (!("specialization" in found) || found.reach === undefined) continue;
    const { site, specialization, reach } = found;
    const { label, Container } = shapeFor(specialization);
    const isAlike = (other: Partial<Construction & Use> | undefined): boolean =>
      other?.specialization !== undefined && shapeFor(other.specialization).label === label;
    const besideIt = (node: TS.Node): Outlet | undefined => {
      const other = bySite.get(node);
      if (other === undefined || !isAlike(other)) return { node, why: "its holder is given another value" };
      return "reach" in other && other.reach !== undefined && "why" in other.reach ? other.reach : undefined;
    };
    const through = ({ receiver, member }: Touch): Outlet | undefined => {
      const use = byReceiver.get(receiver);
      if (use !== undefined && !isAlike(use))
        return { node: receiver, why: "it is taken for a container of other kinds" };
      if (member !== undefined)
        return member in Container.prototype ? undefined : { node: receiver, why: `it has no ${member}` };
      const outcome = use && outcomes.get(use);
      if (outcome === undefined) return { node: receiver, why: fateOf(receiver) };
      return "declined" in outcome ? { node: receiver, why: `this ${use!.form} is not rewritten` } : undefined;
    };
    if (obstacle !== undefined) standings.set(found, { node: site, why: obstacle });
    else if ("why" in reach) standings.set(found, reach);
    else
      standings.set(
        found,
        [...reach.sites.map(besideIt), ...reach.touches.map(through)].find(Boolean) ?? { ...reach, specialization },
      );
  }
  return standings;
}

/** The member that takes a construction's arguments, if it has any. */
function starterOf({ items, expectedSize }: PlainNew): string | undefined {
  return items && expectedSize ? "$filledExpecting" : items ? "$filled" : expectedSize && "$expecting";
}

/** By the name of a definition, the members that its containers need apart from what their rewrites call. */
export function membersOf(
  standings: readonly Standing[],
  outcomes: ReadonlyMap<Use, Outcome>,
): Map<string, Set<string>> {
  const rewritten = new Set<TS.Node | undefined>();
  for (const [{ receiver }, outcome] of outcomes) {
    if ("edits" in outcome) rewritten.add(receiver.parent).add(outcome.absorbed?.expression);
  }
  const members = new Map<string, Set<string>>();
  for (const standing of standings) {
    const name = definitionName(standing.specialization);
    const called = standing.touches.filter(({ receiver }) => !rewritten.has(receiver.parent));
    const own = [starterOf(standing), ...called.map(({ member }) => member)].flatMap((member) => member ?? []);
    members.set(name, new Set([...(members.get(name) ?? []), ...own]));
  }
  return members;
}

export function constructionEdit(standing: Standing, localName: string): Edit {
  const { site, items, expectedSize } = standing;
  const starter = starterOf(standing);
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

/** Edits that drop the loads of the library which only these containers needed. An ES module stays one. */
export function importEdits(file: TS.SourceFile, standings: readonly Standing[]): Edit[] {
  if (standings.length === 0) return [];
  const [{ loads }] = standings;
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
  const replaced = new Set(standings.map(({ site }) => site));
  const kept = new Set(standings.flatMap(({ items, expectedSize }) => [items, expectedSize]));
  return loads.flatMap(({ statement: node, names: bound }) => {
    const isNeeded = names.some((name) => bound.includes(name.text) && !isErased(name, replaced, kept));
    return isNeeded ? [] : [{ node, parts: [ts.isImportDeclaration(node) ? MODULE_MARK : ";"] }];
  });
}
