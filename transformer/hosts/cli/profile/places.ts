// From a place in the code that ran to its place in the source.
import { readFileSync } from "node:fs";
import { SourceMap, type SourceMapping } from "node:module";
import { isAbsolute } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Place } from "./site.js";

function pathOf(file: string): string {
  return file.startsWith("file:") ? fileURLToPath(file) : file;
}

export function through(map: SourceMap | undefined, place: Place): Place {
  const entry: Partial<SourceMapping> = map?.findEntry(place.line - 1, place.column - 1) ?? {};
  const { originalSource, originalLine, originalColumn } = entry;
  if (originalSource === undefined) return place;
  return { file: originalSource, line: originalLine! + 1, column: originalColumn! + 1, isMapped: true };
}

/** Nothing, where the file or its map is missing or damaged: the place in the code that ran is still of use. */
function readMap(path: string): SourceMap | undefined {
  try {
    const link = [...readFileSync(path, "utf8").matchAll(/^\/\/# sourceMappingURL=(\S+)/gm)].at(-1)![1];
    const inline = /^data:[^,]*;base64,(.*)/.exec(link)?.[1];
    const url = new URL(inline === undefined ? link : "", pathToFileURL(path));
    const map = JSON.parse(String(inline === undefined ? readFileSync(url) : Buffer.from(inline, "base64")));
    const root: string = map.sourceRoot ? map.sourceRoot.replace(/\/?$/, "/") : "";
    const sources = map.sources?.map((name: string) =>
      isAbsolute(root + name) ? root + name : `${new URL(root + name, url)}`,
    );
    return new SourceMap({ ...map, sources });
  } catch {
    return undefined;
  }
}

const maps = new Map<string, SourceMap | undefined>();

export function inSource(place: Place): Place {
  const path = pathOf(place.file);
  if (!place.isMapped && !maps.has(path)) maps.set(path, readMap(path));
  const found = place.isMapped ? place : through(maps.get(path), place);
  return { ...found, file: pathOf(found.file) };
}

/** For a call such as `this.edges.set(…)`, the nearest `edges = new Map` above it in its file, or else the first below. */
export function constructionFor({ file, line, column }: Place, className: string): Place | undefined {
  let lines: string[];
  try {
    lines = readFileSync(file, "utf8").split("\n");
  } catch {
    return undefined;
  }
  const name = /([\w$]+)!?\??\.$/.exec(lines[line - 1]?.slice(0, column - 1) ?? "")?.[1];
  if (name === undefined) return undefined;
  const assignment = new RegExp(
    `(?<![\\w$])${name.replaceAll("$", "\\$")}\\s*(:[^=]*)?[=:]\\s*(?=new ${className}\\b)`,
  );
  const found = lines.flatMap((text, index) => {
    const match = assignment.exec(text);
    return match === null ? [] : [{ file, line: index + 1, column: match.index + match[0].length + 1 }];
  });
  return found.findLast((place) => place.line <= line) ?? found[0];
}
