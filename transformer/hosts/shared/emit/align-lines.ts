// For a host that ignores source maps: lays compiled code out on the lines that it came from.
import { decode } from "@jridgewell/sourcemap-codec";
import { type TS, ts } from "../../../compiler.js";
import { descendants } from "../../../syntax.js";

/** An offset in the code at which a line may start, and the place in the source of what follows it. */
interface Break {
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** For each offset, whether it is inside a string or a template, where white space counts. */
function literalOffsets(file: TS.SourceFile): Uint8Array {
  const inside = new Uint8Array(file.text.length);
  for (const node of descendants(file)) {
    if (ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) inside.fill(1, node.getStart(file) + 1, node.end);
  }
  return inside;
}

function breaksIn(file: TS.SourceFile, mappings: string, isLiteral: Uint8Array): Break[] {
  const starts = file.getLineStarts();
  const breaks: Break[] = [];
  for (const [index, segments] of decode(mappings).entries()) {
    for (const [order, [at, , line, column = 0]] of segments.entries()) {
      const offset = starts[index] + (order === 0 ? 0 : at);
      // After these tokens a new line cannot end a statement.
      const isSafe = order === 0 || /([,;({[]|=>) ?$/.test(file.text.slice(offset - 3, offset));
      if (line === undefined || line === breaks.at(-1)?.line || !isSafe || isLiteral[offset]) continue;
      breaks.push({ offset, line, column });
    }
  }
  return breaks;
}

/** The most breaks that can be kept with their lines ascending. Code that was moved or copied loses its own. */
function ascending(breaks: readonly Break[]): Break[] {
  const ends: Break[] = [];
  const previous = new Map<Break, Break | undefined>();
  for (const each of breaks) {
    const length = ends.findLastIndex(({ line }) => line < each.line) + 1;
    if (ends[length]?.line === each.line) continue;
    previous.set(each, ends[length - 1]);
    ends[length] = each;
  }
  const kept: Break[] = [];
  for (let each = ends.at(-1); each !== undefined; each = previous.get(each)) kept.push(each);
  return kept.reverse();
}

/** `code` must have no JSX and no line comment, and end each statement with a semicolon. */
export function alignLines(code: string, mappings: string): string {
  const text = code.replace(/^#!.*/, "");
  const file = ts.createSourceFile("aligned.js", text, ts.ScriptTarget.Latest);
  const isLiteral = literalOffsets(file);
  const breaks = [{ offset: 0, line: 0, column: 0 }, ...ascending(breaksIn(file, mappings, isLiteral))];
  let current = 0;
  const pieces = breaks.map(({ offset, line, column }, index) => {
    const piece = text
      .slice(offset, breaks[index + 1]?.offset)
      .replace(/\r?\n */g, (space, at: number) => (isLiteral[offset + at] ? space : " "));
    const placed = line > current ? "\n".repeat(line - current) + " ".repeat(column) + piece.trimStart() : piece;
    current += placed.split("\n").length - 1;
    return placed;
  });
  return `${pieces.join("")}\n`;
}
