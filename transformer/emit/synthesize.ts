// Turns the text of a plan into nodes that the classic compiler prints as if a transformer had built them.
import { type TS, ts } from "../compiler.js";
import { brokenEdit } from "../diagnostics.js";
import type { Edit } from "../rewrite/rewrite.js";
import { descendants } from "../syntax.js";

const HOLE = /^hole(\d+)\$$/;

/** Nodes never change, so files share them. */
const parsed = new WeakMap<object, Map<string, readonly TS.Statement[]>>();

/** The texts of which the parser could give only its best guess. */
const malformed = new Set<string>();

let unshared = 0;

function detach(range: TS.TextRange): void {
  ts.setTextRange(range, { pos: -1, end: -1 });
}

export function statementsFrom(text: string): readonly TS.Statement[] {
  const known = parsed.get(ts) ?? new Map<string, readonly TS.Statement[]>();
  if (!known.has(text)) {
    const file = ts.createSourceFile("primmap.ts", text, ts.ScriptTarget.Latest);
    for (const node of descendants(file).slice(1)) {
      if (node.flags & ts.NodeFlags.ThisNodeHasError) malformed.add(text);
      // With its place, a node would take text and comments from the user's file; without the flag, be looked up in it.
      detach(node);
      ts.forEachChild(node, () => {}, detach);
      Object.assign(node, { flags: node.flags | ts.NodeFlags.Synthesized });
    }
    parsed.set(ts, known.set(text, file.statements));
  }
  return known.get(text)!;
}

/** As `statementsFrom`, for text that is added on behalf of `site`. It throws on a syntax error. */
export function statementsFor(site: TS.Node, text: string): readonly TS.Statement[] {
  const statements = statementsFrom(text);
  if (malformed.has(text)) throw brokenEdit(site.getSourceFile(), "added text has a syntax error", site.getStart());
  return statements;
}

/** The node for an edit, or its statements, with `fill`'s answer for each of the user's nodes in it. */
export function nodeFrom(
  { node, parts }: Edit,
  fill: (part: TS.Node) => TS.Node,
  context: TS.TransformationContext,
): TS.Node | TS.Node[] {
  const holed = parts.map((part, index) => (typeof part === "string" ? part : `hole${index}$`)).join("");
  // Text with no hole would give a node that other edits share.
  const text = parts.every((part) => typeof part === "string") ? `${holed}/*${++unshared}*/` : holed;
  const isStatement = ts.isStatement(node);
  const [statement, ...others] = statementsFor(node, isStatement ? text : `let value = ${text};`);
  const visit = (each: TS.Node): TS.Node => {
    const name = ts.isExpressionStatement(each) ? each.expression : each;
    const hole = ts.isIdentifier(name) ? HOLE.exec(name.text) : null;
    return hole ? fill(parts[Number(hole[1])] as TS.Node) : ts.visitEachChild(each, visit, context);
  };
  const root = isStatement
    ? statement
    : (statement as TS.VariableStatement).declarationList.declarations[0].initializer!;
  // The root is a node of its own, so it can take the place of the user's with its comments.
  const first = ts.setTextRange(visit(root), node);
  return others.length === 0 ? first : [first, ...others].flat();
}
