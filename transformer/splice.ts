// Carries out a plan's edits on the text of a file, for a compiler that takes no transformer.
import { type TS, ts } from "./compiler.js";
import type { Edit } from "./rewrites/rewrite.js";

/** A stretch of the new text. A copy goes on through the source from `origin`; all of any other is at `origin`. */
interface Piece {
  readonly text: string;
  readonly origin: number;
  readonly isCopy: boolean;
}

/** A node to write, with the first `edits` of its edits made. */
interface Task {
  readonly node: TS.Node;
  readonly edits: number;
}

export interface Spliced {
  readonly text: string;
  /** The offset in the source that an offset in `text` stands for. */
  originOf(offset: number): number;
}

const COMMENTS = /(?:\s*(?:\/\*[\s\S]*?\*\/|\/\/.*[\r\n\u2028\u2029]))*/y;
const ENDS_IN_WORD = /[\p{ID_Continue}$]$/u;
const STARTS_WITH_WORD = /^[\p{ID_Continue}$]/u;

/** An edit can end it with a parenthesis, which the next line could continue where the user's last token could not. */
function lacksSemicolon(node: TS.Node, source: string): boolean {
  const takesOne =
    ts.isExpressionStatement(node) ||
    ts.isVariableStatement(node) ||
    ts.isReturnStatement(node) ||
    ts.isThrowStatement(node) ||
    ts.isExportAssignment(node) ||
    ts.isPropertyDeclaration(node);
  return takesOne && source[node.end - 1] !== ";";
}

/** The index of the last of the ascending `values` that is at most `value`. */
export function lastAtMost(values: readonly number[], value: number): number {
  let low = 0;
  for (let high = values.length - 1; low < high; ) {
    const middle = (low + high + 1) >> 1;
    if (values[middle] <= value) low = middle;
    else high = middle - 1;
  }
  return low;
}

function piecesOf(file: TS.SourceFile, edits: readonly Edit[], postscript: string): Piece[] {
  const source = file.text;
  const editsOf = new Map<TS.Node, Edit[]>();
  /** For each node with an edit in or under it, its children that have one. */
  const paths = new Map<TS.Node, TS.Node[]>([[file, []]]);
  for (const edit of edits) {
    editsOf.set(edit.node, [...(editsOf.get(edit.node) ?? []), edit]);
    const added: TS.Node[] = [];
    for (let node = edit.node; !paths.has(node); node = node.parent) added.push(node);
    for (const node of added) paths.set(node, []);
    for (const node of added) paths.get(node.parent)!.push(node);
  }
  const startOf = (node: TS.Node): number => (node === file ? 0 : node.getStart(file));
  const copy = (origin: number, end: number): Piece => ({ text: source.slice(origin, end), origin, isCopy: true });
  const whole = (node: TS.Node): Task => ({ node, edits: editsOf.get(node)?.length ?? 0 });

  function unedited(node: TS.Node): (Piece | Task)[] {
    const steps: (Piece | Task)[] = [];
    let at = startOf(node);
    for (const child of paths.get(node)?.sort((a, b) => a.pos - b.pos) ?? []) {
      steps.push(copy(at, startOf(child)), whole(child));
      at = child.end;
    }
    if (node === file) {
      // Comments stay with the code that they follow, or with the end of the file.
      const last = file.endOfFileToken.pos;
      const cut = ts.getTrailingCommentRanges(source, last)?.at(-1)?.end ?? last;
      return [...steps, copy(at, cut), { text: postscript, origin: cut, isCopy: false }, copy(cut, source.length)];
    }
    steps.push(copy(at, node.end));
    if (at === node.end && lacksSemicolon(node, source)) steps.push({ text: ";", origin: at, isCopy: false });
    return steps;
  }

  function edited({ node, edits: count }: Task): (Piece | Task)[] {
    let at = startOf(node);
    return editsOf.get(node)![count - 1].parts.flatMap((part): (Piece | Task)[] => {
      if (typeof part === "string") return [{ text: part, origin: at, isCopy: false }];
      const before = copy(Math.max(at, part.pos), startOf(part));
      COMMENTS.lastIndex = part.end;
      at = Math.min(node.end, part.end + COMMENTS.exec(source)![0].length);
      return [before, part === node ? { node, edits: count - 1 } : whole(part), copy(part.end, at)];
    });
  }

  const pieces: Piece[] = [];
  // A stack, not recursion: generated code can nest thousands deep.
  const pending: (Piece | Task)[] = [whole(file)];
  for (let step = pending.pop(); step !== undefined; step = pending.pop()) {
    if ("node" in step)
      for (const next of (step.edits > 0 ? edited(step) : unedited(step.node)).reverse()) pending.push(next);
    else if (step.text !== "") pieces.push(step);
  }
  return pieces;
}

/** Of two edits for one node, the first is the inner. `postscript` goes after the last statement. */
export function splice(file: TS.SourceFile, edits: readonly Edit[], postscript: string): Spliced {
  const pieces = piecesOf(file, edits, postscript);
  const starts: number[] = [];
  let text = "";
  for (const [index, piece] of pieces.entries()) {
    // In `return(m).get(k)!`, a name takes the place of the parenthesis.
    if (index > 0 && ENDS_IN_WORD.test(pieces[index - 1].text.slice(-2)) && STARTS_WITH_WORD.test(piece.text))
      text += " ";
    starts.push(text.length);
    text += piece.text;
  }
  return {
    text,
    originOf(offset: number): number {
      const index = lastAtMost(starts, offset);
      const { origin, isCopy } = pieces[index];
      return isCopy ? origin + offset - starts[index] : origin;
    },
  };
}
