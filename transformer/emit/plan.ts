// What the transform does to one file, as edits and text. It builds no node, so any compiler can carry it out.
import type { Analysis } from "../analyze/analyze.js";
import type { Construction } from "../analyze/constructions.js";
import type { Escape } from "../analyze/escape.js";
import { exportsFor, type KindSource } from "../analyze/kind-source.js";
import { loadsIn } from "../analyze/loads.js";
import { type TS, ts } from "../compiler.js";
import type { Specialization } from "../containers.js";
import { type Definition, definitionName, definitionText } from "../link/definition.js";
import { type Names, namesIn } from "../names.js";
import type { Options } from "../options.js";
import { type Rewrites, rewriteAll } from "../rewrite/all.js";
import { Helpers, type StandaloneReceiver } from "../rewrite/helpers.js";
import type { Edit } from "../rewrite/rewrite.js";
import { constructionEdit, importEdits, libraryEdits, receiversOf, type Standalone, verdictsOn } from "./standalone.js";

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
  readonly verdicts: ReadonlyMap<Construction, Standalone | Escape>;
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
  const rewrite = (standalone: ReadonlyMap<TS.Node, StandaloneReceiver>): [Rewrites, Names] => {
    const names = namesIn(file);
    return [rewriteAll(analysis.uses, new Helpers(names, standalone), (site) => refusalAt(site, site.parent)), names];
  };

  // A container stands alone only if all its loops are rewritten, and those are then written anew, with no guards.
  const guarded = rewrite(new Map());
  const verdicts = verdictsOn(analysis, guarded[0].outcomes, refusalAt(file));
  const standalones = [...verdicts.values()].filter((each) => "extent" in each);
  const [receivers, members] = receiversOf(standalones, guarded[0].outcomes);
  const [rewrites, names] = standalones.length === 0 ? guarded : rewrite(receivers);
  const constructions: Edit[] = [];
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
  const handedOn = (specialization: Specialization, source: KindSource): string[] =>
    exportsFor(specialization).map((exported) => {
      const [kind, item] = exported.map((name) => `${moduleAt(source)}.${name}`);
      return item === undefined ? kind : `${kind}(${item})`;
    });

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
    const verdict = verdicts.get(found)!;
    if ("extent" in verdict) {
      const own = [...members.get(specialization)!].sort();
      constructions.push(constructionEdit(verdict, define({ specialization, members: own }, site)));
    } else {
      const kind = kindSource === undefined ? "" : `, ${handedOn(specialization, kindSource).join(", ")}`;
      const parts = [`${define({ specialization }, site)}(`, target, `${anew ? ".$descriptor.Container" : ""}${kind})`];
      constructions.push({ node: target, parts });
    }
  }
  // A rewrite may have an edit around a construction's.
  const { runtimeUses, diagnostics } = analysis;
  const dropped = runtimeUses && diagnostics.length === 0 ? libraryEdits(runtimeUses) : importEdits(file, standalones);
  const edits = [...dropped, ...constructions, ...rewrites.edits];
  return { edits, imports, appendices, outcomes: rewrites.outcomes, verdicts, definitions: [...definitions.values()] };
}
