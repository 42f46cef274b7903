// `emitDecoratorMetadata` writes types into the output. The compiler infers those of edited text anew, and may find
// others, so they are taken from its output for the text as the user wrote it.
import type { TS } from "../compiler.js";
import { brokenEdit } from "../diagnostics.js";

const COMMENT = /\/\*[\s\S]*?\*\/|\/\/.*/g;

/** The compiler gives each call a line of its own, or more if the comments beside a type's name break it. */
const METADATA = new RegExp(
  String.raw`^( *(?:[\w$]+\.)?__metadata\w*\("design:\w+",)((?:${COMMENT.source}|[^/])+?)(\),?)$`,
  "gm",
);

/** The variables that it uses for a type that it cannot find, which the two outputs may number differently. */
const TEMPORARY = /(?<=\()_\w+(?= = )/g;

function onOneLine(type: string): string {
  return type.replace(COMMENT, "").replace(/\s+/g, " ").trim();
}

export function hasMetadata(code: string): boolean {
  return code.search(METADATA) >= 0;
}

/** `edited` with the metadata of `plain`. Its lines stay where they are, so its source map holds. */
export function withMetadataOf(plain: string, edited: string, file: TS.SourceFile): string {
  const types = Array.from(plain.matchAll(METADATA), ([, , type]) => onOneLine(type));
  if (types.length !== edited.match(METADATA)?.length) throw brokenEdit(file, "an edit copied or dropped a decorator");
  let next = 0;
  return edited.replace(METADATA, (line, head: string, own: string, tail: string) => {
    const type = types[next++];
    if (type === onOneLine(own)) return line;
    const temporaries = type.match(TEMPORARY);
    const value = temporaries === null ? type : `((${temporaries.join(", ")}) => ${type})()`;
    return `${head} ${value}${own.replace(/[^\r\n\u2028\u2029]/g, "")}${tail}`;
  });
}
