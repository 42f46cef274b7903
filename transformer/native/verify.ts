// Edits to text can go wrong in ways that edits to a tree cannot, and the compiler emits its best guess at anything.
import { parse } from "acorn";
import { type TS, ts } from "../compiler.js";
import { brokenEdit } from "../diagnostics.js";
import type { Spliced } from "../emit/splice.js";
import type { Edit } from "../rewrite/rewrite.js";
import { descendants } from "../syntax.js";
import type * as Api from "./api.js";

/** Checks that the text is as long as the tree, and has each name of the edited nodes where the tree has it. */
export function verifyPlaces(file: TS.SourceFile, edits: readonly Edit[]): void {
  if (file.end !== file.text.length) throw brokenEdit(file, "the compiler's positions do not match its text");
  for (const { node, parts } of edits) {
    for (const name of descendants(node, (each) => parts.includes(each)).filter(ts.isIdentifier)) {
      const written = file.text.slice(name.getStart(file), name.end);
      // A name can be spelled with escapes.
      if (written === name.text || written.includes("\\u")) continue;
      throw brokenEdit(file, `an edit expected '${name.text}' and found '${written}'`, node.getStart(file));
    }
  }
}

/** Checks that a file has no syntax error in `edited`, unless it has one in `original`, which is reported as such. */
export function verifySyntax(
  original: Api.Program,
  edited: Api.Program,
  texts: ReadonlyMap<TS.SourceFile, Spliced>,
): void {
  const errors = edited.getSyntacticDiagnostics([...texts.keys()].map(({ fileName }) => fileName));
  for (const [file, spliced] of texts) {
    const error = errors.find(({ fileName }) => fileName === file.fileName);
    if (error === undefined || original.getSyntacticDiagnostics(file.fileName).length > 0) continue;
    throw brokenEdit(file, `the edited text has a syntax error: ${error.text}`, spliced.originOf(error.pos));
  }
}

function errorIn(code: string): string | undefined {
  try {
    parse(code, { ecmaVersion: "latest", sourceType: "module" });
    return undefined;
  } catch (error) {
    const { message } = error as Error;
    // An engine can go deeper than this parser.
    return message.includes("stack") ? undefined : message.replace(/ \(\d+:\d+\)$/, "");
  }
}

/**
 * The compiler's parser accepts much that an engine refuses, such as a name that is declared twice. `plain` gives the
 * output with no edits, which fails too if it has JSX or syntax that is too new to check.
 */
export function verifyOutput(file: TS.SourceFile, code: string, plain: () => string): void {
  const error = errorIn(code);
  if (error === undefined || errorIn(plain()) !== undefined) return;
  throw brokenEdit(file, `the output has a syntax error: ${error}`);
}
