// What the transform does to one file, as edits and text. It builds no node, so any compiler can carry it out.
import type { PooledKind } from "../../runtime/kinds/pooled.js";
import type { Analysis } from "../analyze/analyze.js";
import type { Construction } from "../analyze/constructions.js";
import type { Outlet } from "../analyze/escape.js";
import { exportsFor, type KindSource } from "../analyze/kind-source.js";
import { loadsIn } from "../analyze/loads.js";
import { type TS, ts } from "../compiler.js";
import { type Specialization, shapeFor } from "../containers.js";
import { type Names, namesIn } from "../names.js";
import type { Options } from "../options.js";
import { type Rewrites, rewriteAll } from "../rewrite/all.js";
import { Helpers } from "../rewrite/helpers.js";
import { type Definition, definitionName, definitionText } from "../specialize/definition.js";
import { constructionEdit, importEdits, membersOf, type Standing, standingsOf } from "./standalone.js";

export interface PlanOptions extends Options {
  /**
   * Takes over from emitting definitions into the file: the host must bind `localName` to the definition's function.
   */
  onDefinition?(definition: Definition, localName: string): void;
  /** Whether a node is still as it was parsed. An earlier transformer may have changed it. */
  isIntact?(node: TS.Node): boolean;
}

export interface AddedImport {
  readonly text: string;
  readonly before: TS.Statement;
}

export interface Plan extends Rewrites {
  readonly imports: readonly AddedImport[];
  readonly standings: ReadonlyMap<Construction, Standing | Outlet>;
  readonly definitions: readonly Definition[];
}

/** Why nothing in a file is rewritten. */
function obstacleIn(file: TS.SourceFile, options: PlanOptions): string | undefined {
  if (options.inline === false) return `"inline" is false`;
  const isRequiring = (): boolean => /\.c?jsx?$/.test(file.fileName) && loadsIn(file, () => true).length > 0;
  if (!ts.isExternalModule(file) && !isRequiring())
    return "its file has no import or export, so the helpers would be globals";
  return file.languageVersion < ts.ScriptTarget.ES2015 ? "the target is ES5" : undefined;
}

export function planFile(file: TS.SourceFile, analysis: Analysis, options: PlanOptions): Plan {
  const obstacle = obstacleIn(file, options);
  const refusalAt = (...nodes: TS.Node[]): string | undefined =>
    obstacle ??
    (nodes.some((node) => options.isIntact?.(node) === false) ? "another transformer has changed it" : undefined);
  const rewrite = (alone: ReadonlyMap<TS.Node, Set<string>>): [Rewrites, Names] => {
    const names = namesIn(file);
    return [rewriteAll(analysis.uses, new Helpers(names, alone), (site) => refusalAt(site, site.parent)), names];
  };

  // A container stands alone only if all its loops are rewritten, and those are then written anew, with no proofs.
  const guarded = rewrite(new Map());
  const standings = standingsOf(analysis, guarded[0].outcomes, refusalAt(file));
  const alone = [...standings.values()].filter((each) => "sites" in each);
  const members = membersOf(alone, guarded[0].outcomes);
  const receivers = alone.flatMap(({ specialization, touches }) =>
    touches.map(({ receiver }) => [receiver, members.get(definitionName(specialization))!] as const),
  );
  const [rewrites, names] = alone.length === 0 ? guarded : rewrite(new Map(receivers));
  const edits = [...rewrites.edits, ...importEdits(file, alone)];
  const appendices = [...rewrites.appendices];

  const imports: AddedImport[] = [];
  const namespaces = new Map<string, string>();
  const moduleAt = ({ specifier, before }: KindSource): string => {
    if (before === undefined) return `require(${JSON.stringify(specifier)})`;
    if (!namespaces.has(specifier)) {
      namespaces.set(specifier, names.fresh("kinds"));
      imports.push({ text: `import * as ${namespaces.get(specifier)} from ${JSON.stringify(specifier)};`, before });
    }
    return namespaces.get(specifier)!;
  };
  const pooledKind = (specialization: Specialization, source: KindSource): string => {
    const [kind, item] = exportsFor(shapeFor(specialization).keyKind as PooledKind).map(
      (name) => `${moduleAt(source)}.${name}`,
    );
    return item === undefined ? kind : `${kind}(${item})`;
  };

  const definitions = new Map<string, Definition & { readonly localName: string }>();
  const define = (definition: Definition, site: TS.Node): string => {
    const name = definitionName(definition);
    if (!definitions.has(name)) {
      const localName = names.fresh(name);
      definitions.set(name, { ...definition, localName });
      if (options.onDefinition !== undefined) options.onDefinition(definition, localName);
      else appendices.push({ text: definitionText(definition, localName, names), site });
    }
    return definitions.get(name)!.localName;
  };
  for (const found of analysis.constructions) {
    if (!("specialization" in found)) continue;
    const { site, target, specialization, anew, kindSource } = found;
    const standing = standings.get(found);
    if (standing !== undefined && "sites" in standing) {
      const own = [...members.get(definitionName(specialization))!].sort();
      // A rewrite may have an edit around this one.
      edits.unshift(constructionEdit(standing, define({ ...specialization, members: own }, site)));
    } else {
      const kind = kindSource === undefined ? "" : `, ${pooledKind(specialization, kindSource)}`;
      const parts = [`${define(specialization, site)}(`, target, `${anew ? ".$family.Container" : ""}${kind})`];
      edits.push({ node: target, parts });
    }
  }
  return { edits, imports, appendices, outcomes: rewrites.outcomes, standings, definitions: [...definitions.values()] };
}
