// The rewrites of one file.

import type { Use, UseForm } from "../analyze/uses.js";
import { type TS, ts } from "../compiler.js";
import { bare } from "../syntax.js";
import { arrayFrom, builtIn, spread } from "./collect.js";
import { forEach } from "./for-each.js";
import { forOf } from "./for-of.js";
import type { Helpers } from "./helpers.js";
import { read } from "./read.js";
import { record } from "./record.js";
import type { Appendix, Edit, Outcome, Rewrite } from "./rewrite.js";
import { tupleKey } from "./tuple-key.js";
import { update } from "./update.js";

export interface Rewrites {
  /** Of two for one node, the first is the inner. */
  readonly edits: readonly Edit[];
  readonly appendices: readonly Appendix[];
  /** A use that another's rewrite took in has none. */
  readonly outcomes: ReadonlyMap<Use, Outcome>;
}

const methodCall: Rewrite = (use, helpers) => {
  if (use.method === "forEach") return forEach(use, helpers);
  const { keyParts } = use.specialization.shape;
  const idiom = use.update !== undefined ? update : use.boxes ? read : undefined;
  const outcome = idiom?.(use, helpers);
  if (use.record !== undefined) return outcome !== undefined && "edits" in outcome ? outcome : record(use, helpers);
  return outcome !== undefined && ("edits" in outcome || keyParts === 0) ? outcome : tupleKey(use, helpers);
};

const REWRITES: Readonly<Record<UseForm, Rewrite>> = {
  call: methodCall,
  "for…of": forOf,
  spread,
  "Array.from": arrayFrom,
  "new Map": builtIn,
  "new Set": builtIn,
};

function obstacleTo({ site, source, receiver }: Use): string | undefined {
  if (receiver.kind === ts.SyntaxKind.SuperKeyword) return "it is a call through super";
  const isOptional = ts.isOptionalChain(site) || (source !== receiver && ts.isOptionalChain(bare(source)));
  return isOptional ? "it is in an optional chain" : undefined;
}

/** `refusalAt` gives any reason that the host or the file has for leaving a site alone. */
export function rewriteAll(
  uses: readonly Use[],
  helpers: Helpers,
  refusalAt: (site: TS.Node) => string | undefined,
): Rewrites {
  const edits: Edit[] = [];
  const appendices: Appendix[] = [];
  const outcomes = new Map<Use, Outcome>();
  const absorbed = new Set<TS.Node | undefined>();
  for (const use of uses) {
    if (absorbed.has(use.site)) continue;
    const declined = refusalAt(use.site) ?? obstacleTo(use);
    const outcome = declined === undefined ? REWRITES[use.form](use, helpers) : { declined };
    outcomes.set(use, outcome);
    // Uses come outermost first.
    if ("edits" in outcome) {
      edits.push(...outcome.edits.toReversed());
      absorbed.add(outcome.absorbed);
    }
    for (const text of helpers.texts.splice(0)) appendices.push({ text: `${text}\n`, site: use.site });
  }
  return { edits: edits.reverse(), appendices, outcomes };
}
