// Carries out a file's plan as a transformer of the classic compiler.

import { analyze, usesLibrary } from "../analyze/analyze.js";
import { type TS, ts } from "../compiler.js";
import type { Appendix, Edit } from "../rewrite/rewrite.js";
import { descendants } from "../syntax.js";
import { type AddedImport, type PlanOptions, planFile } from "./plan.js";
import { nodeFrom, statementsFor } from "./synthesize.js";

/** `file` with the edits made. It goes from the leaves up in a loop, since generated code can nest thousands deep. */
function applyEdits(file: TS.SourceFile, edits: readonly Edit[], context: TS.TransformationContext): TS.SourceFile {
  const byNode = new Map<TS.Node, Edit[]>();
  const paths = new Set<TS.Node>();
  for (const edit of edits) {
    byNode.set(edit.node, [...(byNode.get(edit.node) ?? []), edit]);
    for (let node = edit.node; node !== undefined && !paths.has(node); node = node.parent) paths.add(node);
  }
  // An earlier transformer's nodes are on no path, but may hold the user's.
  const isAside = (node: TS.Node): boolean => ts.getOriginalNode(node).pos >= 0 && !paths.has(ts.getOriginalNode(node));
  const results = new Map<TS.Node, TS.Node>();
  const resultOf = (node: TS.Node): TS.Node => results.get(node) ?? node;
  for (const node of descendants(file, isAside).reverse()) {
    if (isAside(node)) continue;
    const original = ts.getOriginalNode(node);
    let result = ts.visitEachChild(node, resultOf, context);
    for (const edit of byNode.get(original) ?? []) {
      const inner = result;
      // Only an import or a declaration becomes several statements, and the list that it is in takes them all.
      result = nodeFrom(edit, (part) => (part === original ? inner : resultOf(part)), context) as TS.Node;
    }
    results.set(node, result);
  }
  return resultOf(file) as TS.SourceFile;
}

/**
 * Of the added code, only the names of its functions are mapped, to the user's line. Stack traces, which take the
 * nearest mapping before a frame, then land there, while coverage, which needs both ends of a range, leaves it out.
 */
function statementsOf({ text, site }: Appendix): TS.Statement[] {
  const { factory } = ts;
  const place = { pos: site.getStart(), end: site.getStart() };
  return statementsFor(site, text).map((statement) => {
    if (!ts.isFunctionDeclaration(statement)) return statement;
    const { asteriskToken, name, parameters, body } = statement;
    const mapped = ts.setSourceMapRange(factory.createIdentifier(name!.text), place);
    return factory.createFunctionDeclaration(undefined, asteriskToken, mapped, undefined, parameters, undefined, body);
  });
}

/** An earlier transformer may have replaced statements, so each import finds its place by position. */
function withImports(own: readonly TS.Statement[], imports: readonly AddedImport[]): TS.Statement[] {
  const statements = [...own];
  for (const { text, before } of imports) {
    const at = statements.findIndex((node) => Math.max(node.end, ts.getOriginalNode(node).end) >= before.end);
    statements.splice(Math.max(at, 0), 0, ...statementsFor(before, text));
  }
  return statements;
}

/** A `before` transformer. It leaves the reporting of `analyze`'s diagnostics to the host. */
export function createTransformer(program: TS.Program, options: PlanOptions): TS.TransformerFactory<TS.SourceFile> {
  return (context) => (file) => {
    const original = ts.getOriginalNode(file, ts.isSourceFile);
    const analysis = analyze(program, original, options);
    if (!usesLibrary(analysis)) return file;
    const intact = file === original ? undefined : new Set(descendants(file));
    const { edits, imports, appendices } = planFile(original, analysis, {
      ...options,
      isIntact: (node) => intact?.has(node) ?? true,
    });
    const edited = applyEdits(file, edits, context);
    if (appendices.length + imports.length === 0) return edited;
    const statements = ts.factory.createNodeArray([
      ...withImports(edited.statements, imports),
      ...appendices.flatMap(statementsOf),
    ]);
    return ts.factory.updateSourceFile(edited, ts.setTextRange(statements, edited.statements));
  };
}
