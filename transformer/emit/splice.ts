// Carries out a plan's edits on the text of a file, for a compiler that takes no transformer.
import { type TS, ts } from "../compiler.js";
import type { Edit } from "../rewrite/rewrite.js";
import { aroundEdit, aroundPart, lacksSemicolon, statementsIn, statementToBrace } from "./enclose.js";

/** A stretch of the new text. A copy goes on through the source from `origin`; all of any other is at `origin`. */
interface Piece {
  readonly text: string;
  readonly origin: number;
  readonly isCopy: boolean;
  /** A semicolon that the user left out. Several nodes can end in one place, and one semicolon serves them all. */
  readonly isTerminator?: true;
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
    const path: TS.Node[] = [];
    for (let node = edit.node; !paths.has(node); node = node.parent) path.push(node);
    for (const node of path) paths.set(node, []);
    for (const node of path) paths.get(node.parent)!.push(node);
  }
  const startOf = (node: TS.Node): number => (node === file ? 0 : node.getStart(file));
  const copy = (origin: number, end: number): Piece => ({ text: source.slice(origin, end), origin, isCopy: true });
  const added = (text: string, origin: number): Piece => ({ text, origin, isCopy: false });
  const terminator = (node: TS.Node | undefined): Piece[] =>
    node !== undefined && lacksSemicolon(node, source) ? [{ ...added(";", node.end), isTerminator: true }] : [];
  const whole = (node: TS.Node): Task => ({ node, edits: editsOf.get(node)?.length ?? 0 });
  const braced = new Set(edits.map(statementToBrace));
  const editStarts = new Set(edits.map(({ node }) => startOf(node)));

  function unedited(node: TS.Node): (Piece | Task)[] {
    const steps: (Piece | Task)[] = [];
    const children = paths.get(node)?.sort((a, b) => a.pos - b.pos) ?? [];
    const statementsByEnd = new Map(statementsIn(node)?.map((each) => [each.end, each]));
    let at = startOf(node);
    for (const child of children) {
      const start = startOf(child);
      // An edit's first token could continue the statement before, where the user's could not.
      const previous = editStarts.has(start) ? statementsByEnd.get(child.pos) : undefined;
      if (previous !== undefined) steps.push(copy(at, child.pos), ...terminator(previous));
      steps.push(copy(previous === undefined ? at : child.pos, start));
      steps.push(...(braced.has(child) ? [added("{", start), whole(child), added("}", child.end)] : [whole(child)]));
      at = child.end;
    }
    if (node === file) {
      // Comments stay with the code that they follow, or with the end of the file.
      const last = file.endOfFileToken.pos;
      const cut = ts.getTrailingCommentRanges(source, last)?.at(-1)?.end ?? last;
      return [...steps, copy(at, cut), added(postscript, cut), copy(cut, source.length)];
    }
    steps.push(copy(at, node.end));
    // Likewise the next line could continue an edit's last token.
    if (children.at(-1)?.end === node.end && !ts.isStatement(children.at(-1)!)) steps.push(...terminator(node));
    return steps;
  }

  function edited({ node, edits: count }: Task): (Piece | Task)[] {
    const edit = editsOf.get(node)![count - 1];
    let at = startOf(node);
    const steps = edit.parts.flatMap((part, index): (Piece | Task)[] => {
      if (typeof part === "string") return [added(part, at)];
      const leading = copy(Math.max(at, part.pos), startOf(part));
      COMMENTS.lastIndex = part.end;
      at = Math.min(node.end, part.end + COMMENTS.exec(source)![0].length);
      const trailing = copy(part.end, at);
      const task = part === node ? { node, edits: count - 1 } : whole(part);
      const isEdited = task.edits > 0;
      const [open, close] = aroundPart(edit, index, { leading: leading.text, trailing: trailing.text, isEdited });
      return [added(open, startOf(part)), leading, task, ...terminator(part), trailing, added(close, at)];
    });
    const [open, close] = aroundEdit(edit);
    return [added(open, startOf(node)), ...steps, added(close, at)];
  }

  const pieces: Piece[] = [];
  // A stack, not recursion: generated code can nest thousands deep.
  const pending: (Piece | Task)[] = [whole(file)];
  for (let step = pending.pop(); step !== undefined; step = pending.pop()) {
    if ("node" in step)
      for (const next of (step.edits > 0 ? edited(step) : unedited(step.node)).reverse()) pending.push(next);
    else if (step.text !== "" && !(step.isTerminator && pieces.at(-1)?.isTerminator)) pieces.push(step);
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
