// From a place in the code that ran to its place in the source.
import { existsSync, readFileSync, statSync } from "node:fs";
import { SourceMap, type SourceMapping } from "node:module";
import { dirname, isAbsolute, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Frame, Place, Site } from "./site.js";

export interface SourcePlace extends Place {
  /** Whether the line is known to be that of the file as it is on disk. */
  readonly isExact: boolean;
}

interface Script {
  readonly text: string;
  readonly lineStarts: readonly number[];
  readonly map: SourceMap | undefined;
}

/** A name that is not a valid file URL stays as it is. */
function pathOf(file: string): string {
  try {
    return file.startsWith("file:") ? fileURLToPath(file.replace(/%(?![\da-f]{2})/gi, "%25")) : file;
  } catch {
    return file;
  }
}

/** As the report spells a file. webpack ends a name with an empty query. */
export function shownPath(file: string): string {
  return isAbsolute(file) ? relative(".", file).replaceAll("\\", "/") : file.replace(/\?$/, "");
}

/** A name in a source map should be a URL, but most tools write a path, in which `%`, `#` and `?` are plain characters. */
function resolveName(name: string, from: string): string {
  const path = resolve(dirname(from), name);
  const base = pathToFileURL(from).href;
  return existsSync(path) || !URL.canParse(name, base) ? path : pathOf(new URL(name, base).href);
}

/** Nothing, where the map is missing or damaged: the place in the code that ran is still of use. */
function readMap(path: string, text: string): SourceMap | undefined {
  const link = [...text.matchAll(/^\/\/# sourceMappingURL=(.+)/gm)].at(-1)?.[1].trim();
  if (link === undefined) return undefined;
  try {
    const inline = /^data:[^,]*;base64,(.*)/.exec(link)?.[1];
    const from = inline === undefined ? resolveName(link, path) : path;
    const map = JSON.parse(String(inline === undefined ? readFileSync(from) : Buffer.from(inline, "base64")));
    const root: string = map.sourceRoot ? map.sourceRoot.replace(/\/?$/, "/") : "";
    return new SourceMap({ ...map, sources: map.sources?.map((name: string) => resolveName(root + name, from)) });
  } catch {
    return undefined;
  }
}

function readScript(path: string): Script | undefined {
  try {
    if (!statSync(path).isFile()) return undefined;
    const text = readFileSync(path, "utf8");
    const lineStarts = [0];
    for (const end = /\r\n|[\n\r\u2028\u2029]/g; end.test(text); ) lineStarts.push(end.lastIndex);
    return { text, lineStarts, map: readMap(path, text) };
  } catch {
    return undefined;
  }
}

const scripts = new Map<string, Script | undefined>();

function scriptAt(path: string): Script | undefined {
  if (!scripts.has(path)) scripts.set(path, readScript(path));
  return scripts.get(path);
}

/**
 * Runners such as ts-node and Vitest give compiled code the name of its source, and keep the source map to themselves.
 * The frame's offset then disagrees with its line and column in the file. On the first line they always agree.
 */
function ranAsWritten({ text, lineStarts }: Script, { line, column, offset }: Frame): boolean {
  const inFile = lineStarts[line - 1] + column - 1;
  if (line === 1) return text.startsWith("new", inFile);
  // An ES module loses its byte-order mark.
  return inFile === offset || (text.startsWith("\ufeff") && inFile === offset + 1);
}

export function inSource({ frame, source }: Site): SourcePlace {
  if (source !== undefined) return { ...source, file: pathOf(source.file), isExact: true };
  const { line, column } = frame;
  const file = pathOf(frame.file);
  const script = scriptAt(file);
  if (script === undefined || !ranAsWritten(script, frame)) return { file, line, column, isExact: false };
  const entry: Partial<SourceMapping> = script.map?.findEntry(line - 1, column - 1) ?? {};
  if (entry.originalSource === undefined || entry.generatedLine !== line - 1) {
    return { file, line, column, isExact: true };
  }
  return {
    file: entry.originalSource,
    line: entry.originalLine! + 1,
    column: entry.originalColumn! + 1,
    isExact: true,
  };
}

/** For a call such as `this.edges.set(…)`, the `edges = new Map` in its file, if there is just one. It is a guess. */
export function constructionFor(call: SourcePlace, className: string): SourcePlace | undefined {
  const script = call.isExact ? scriptAt(call.file) : undefined;
  if (script === undefined) return undefined;
  const { text, lineStarts } = script;
  const callOffset = lineStarts[call.line - 1] + call.column - 1;
  const name = /([\w$]+)!?\??\.$/.exec(text.slice(Math.max(0, callOffset - 200), callOffset))?.[1];
  if (name === undefined) return undefined;
  const assignment = `(?<![\\w$])${name.replaceAll("$", "\\$")}\\s*(:[^=\\n]*)?[=:]\\s*(?=new ${className}\\b)`;
  const found = [...text.matchAll(new RegExp(assignment, "g"))];
  if (found.length !== 1) return undefined;
  const offset = found[0].index + found[0][0].length;
  const index = lineStarts.findLastIndex((start) => start <= offset);
  return { file: call.file, line: index + 1, column: offset - lineStarts[index] + 1, isExact: false };
}
