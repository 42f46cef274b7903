// What the transform does to one file, as edits and text. It builds no node, so any compiler can carry it out.
import type { PooledKind } from "../runtime/kinds/pooled.js";
import { type TS, ts } from "./compiler.js";
import { type Specialization, shapeFor } from "./containers.js";
import { namesIn } from "./names.js";
import type { Options } from "./options.js";
import type { Analysis } from "./resolve/analyze.js";
import { exportsFor, type KindSource } from "./resolve/kind-source.js";
import type { Form, Use } from "./resolve/uses.js";
import { arrayFrom, builtIn, spread } from "./rewrites/collect.js";
import { forEach } from "./rewrites/for-each.js";
import { forOf } from "./rewrites/for-of.js";
import { Helpers } from "./rewrites/helpers.js";
import { read } from "./rewrites/read.js";
import type { Edit, Outcome, Rewrite } from "./rewrites/rewrite.js";
import { tupleKey } from "./rewrites/tuple-key.js";
import { update } from "./rewrites/update.js";
import { definitionName, definitionText } from "./specialize/definition.js";
import { kernelFor } from "./specialize/kernel.js";
import { bare } from "./syntax.js";

export interface PlanOptions extends Options {
  /**
   * Takes over from emitting definitions into the file: the host must bind `localName` to the definition's function.
   */
  onDefinition?(specialization: Specialization, localName: string): void;
  /** Whether a node is still as it was parsed. An earlier transformer may have changed it. */
  isIntact?(node: TS.Node): boolean;
}

/** Hoisted declarations for the end of the file. */
export interface Appendix {
  readonly text: string;
  /** Where a stack frame inside it should point. */
  readonly site: TS.Node;
}

export interface AddedImport {
  readonly text: string;
  readonly before: TS.Statement;
}

export interface Plan {
  /** Of two for one node, the first is the inner. */
  readonly edits: readonly Edit[];
  readonly imports: readonly AddedImport[];
  readonly appendices: readonly Appendix[];
  readonly outcomes: ReadonlyMap<Use, Outcome>;
}

const methodCall: Rewrite = (use, helpers) => {
  if (use.method === "forEach") return forEach(use, helpers);
  const { keyKind, valueKind } = shapeFor(use.specialization);
  const idiom = use.update !== undefined ? update : valueKind.isBoxed && use.method === "get" ? read : undefined;
  const outcome = idiom?.(use, helpers);
  return outcome !== undefined && ("edits" in outcome || keyKind.parts === undefined)
    ? outcome
    : tupleKey(use, helpers);
};

const REWRITES: Readonly<Record<Form, Rewrite>> = {
  call: methodCall,
  "for…of": forOf,
  spread,
  "Array.from": arrayFrom,
  "new Map": builtIn,
  "new Set": builtIn,
};

function obstacleTo({ site, source, receiver }: Use, file: TS.SourceFile, options: PlanOptions): string | undefined {
  if (options.inline === false) return `"inline" is false`;
  if (!ts.isExternalModule(file)) return "its file has no import or export, so the helpers would be globals";
  if (file.languageVersion < ts.ScriptTarget.ES2015) return "the target is ES5";
  if (options.isIntact?.(site) === false || options.isIntact?.(site.parent) === false) {
    return "another transformer has changed it";
  }
  if (receiver.kind === ts.SyntaxKind.SuperKeyword) return "it is a call through super";
  const isOptional = ts.isOptionalChain(site) || (source !== receiver && ts.isOptionalChain(bare(source)));
  return isOptional ? "it is in an optional chain" : undefined;
}

export function planFile(file: TS.SourceFile, { constructions, uses }: Analysis, options: PlanOptions): Plan {
  const names = namesIn(file);
  const edits: Edit[] = [];
  const appendices: Appendix[] = [];

  const helpers = new Helpers(names);
  const outcomes = new Map<Use, Outcome>();
  const absorbed = new Set<TS.Node | undefined>();
  for (const use of uses) {
    if (absorbed.has(use.site)) continue;
    const declined = obstacleTo(use, file, options);
    const outcome = declined === undefined ? REWRITES[use.form](use, helpers) : { declined };
    outcomes.set(use, outcome);
    // Uses come outermost first.
    if ("edits" in outcome) {
      edits.unshift(...outcome.edits);
      absorbed.add(outcome.absorbed);
    }
    for (const text of helpers.texts.splice(0)) appendices.push({ text: `${text}\n`, site: use.site });
  }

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

  const localNames = new Map<string, string>();
  for (const found of constructions) {
    if (!("specialization" in found)) continue;
    const { site, target, specialization, anew, kindSource } = found;
    const name = definitionName(specialization);
    if (!localNames.has(name)) {
      const localName = names.fresh(name);
      localNames.set(name, localName);
      if (options.onDefinition !== undefined) options.onDefinition(specialization, localName);
      else appendices.push({ text: definitionText(kernelFor(specialization), localName, names), site });
    }
    const kind = kindSource === undefined ? "" : `, ${pooledKind(specialization, kindSource)}`;
    edits.push({
      node: target,
      parts: [`${localNames.get(name)}(`, target, `${anew ? ".$family.Container" : ""}${kind})`],
    });
  }
  return { edits, imports, appendices, outcomes };
}
