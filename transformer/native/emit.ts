// Carries out plans on TypeScript 7: it emits each file's edited text, and the maps are then led back to the source.
import { decode, encode, type SourceMapMappings, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import { constantsThroughValues } from "../analyze/const-enums.js";
import { JAVASCRIPT } from "../analyze/reach.js";
import { type TS, ts } from "../compiler.js";
import type { Plan } from "../emit/plan.js";
import { lastAtMost, type Spliced, splice } from "../emit/splice.js";
import { MODULE_MARK } from "../emit/standalone.js";
import type { Appendix, Edit } from "../rewrite/rewrite.js";
import type * as Api from "./api.js";
import { hasMetadata, withMetadataOf } from "./metadata.js";
import type { NativeProgram } from "./program.js";
import { verifyOutput, verifyPlaces, verifySyntax } from "./verify.js";

export type Changes = Pick<Plan, "edits" | "imports" | "appendices">;

/** Texts by path: a file's JavaScript, and then its map if that is a file. */
export type Outputs = readonly (readonly [path: string, text: string])[];

const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/g;
const MAP_COMMENT = /\/\/# sourceMappingURL=(data:application\/json;base64,)?(.*)$/;

function lineStartsOf(text: string): number[] {
  return [0, ...Array.from(text.matchAll(LINE_BREAK), (found) => found.index + found[0].length)];
}

/** Added code is ES2020 and mentions nothing of the user's, so it needs the compiler only for an older target. */
function lowered({ connection }: NativeProgram, text: string, { target }: TS.CompilerOptions): string {
  if (target === undefined || target >= ts.ScriptTarget.ES2020) return text;
  const compilerOptions = { target, module: ts.ModuleKind.Preserve, newLine: ts.NewLineKind.LineFeed };
  return connection.session.transpileModule(text, { compilerOptions }).outputText.replace(/^"use strict";\n/, "");
}

/** As in transform.ts, only the names of the functions are mapped. */
function mappingsOf(file: TS.SourceFile, { text, site }: Appendix): SourceMapMappings {
  const { line, character } = file.getLineAndCharacterOfPosition(site.getStart());
  return text
    .split("\n")
    .slice(0, -1)
    .map((code) => {
      const [head, keyword] = /^(function\*? )[^(]+/.exec(code) ?? [];
      return head === undefined ? [] : [keyword.length, head.length].map((at) => [at, 0, line, character]);
    });
}

function composed(
  json: string,
  file: TS.SourceFile,
  spliced: Spliced,
  lines: number,
  added: SourceMapMappings,
): string {
  const map = JSON.parse(json);
  const [edited, original] = [spliced.text, file.text].map(lineStartsOf);
  const restore = (segment: SourceMapSegment): SourceMapSegment => {
    if (segment.length === 1) return segment;
    const offset = spliced.originOf(edited[segment[2]] + segment[3]);
    segment[2] = lastAtMost(original, offset);
    segment[3] = offset - original[segment[2]];
    return segment;
  };
  const own = decode(map.mappings);
  map.mappings = encode([...Array.from({ length: lines }, (_, line) => own[line]?.map(restore) ?? []), ...added]);
  if (map.sourcesContent !== undefined) map.sourcesContent = [file.text];
  return JSON.stringify(map);
}

/** Under `"module": "preserve"` the compiler drops an empty export, and a host could take what is left for a script. */
function losesMark({ fileName }: TS.SourceFile, { edits }: Changes, { module }: TS.CompilerOptions): boolean {
  const isKeptAsWritten = module === ts.ModuleKind.Preserve && !/\.c[jt]s$/.test(fileName);
  return isKeptAsWritten && edits.some(({ parts }) => parts.includes(MODULE_MARK));
}

function finish(
  program: NativeProgram,
  file: TS.SourceFile,
  spliced: Spliced,
  changes: Changes,
  given: Outputs,
): Outputs {
  const options = program.getCompilerOptions();
  const [[path, raw], mapFile] = given;
  const plain = (): string => outputsBySource(program.remote, [file.fileName]).get(file.fileName)![0][1];
  const emitted = options.emitDecoratorMetadata && hasMetadata(raw) ? withMetadataOf(plain(), raw, file) : raw;
  verifyOutput(file, emitted, plain);
  const comment = options.sourceMap || options.inlineSourceMap ? MAP_COMMENT.exec(emitted) : null;
  const own = emitted.slice(0, comment?.index);
  const appendices = changes.appendices.map(({ text, site }) => ({ text: lowered(program, text, options), site }));
  const newLine = own.endsWith("\r\n") ? "\r\n" : "\n";
  const texts = [...appendices.map(({ text }) => text), losesMark(file, changes, options) ? `${MODULE_MARK}\n` : ""];
  const code = own + texts.join("").replaceAll("\n", newLine);
  if (comment === null) return [[path, code]];

  const [whole, inlinePrefix, data] = comment;
  const added = appendices.flatMap((appendix) => mappingsOf(file, appendix));
  const json = inlinePrefix === undefined ? mapFile[1] : Buffer.from(data, "base64").toString();
  const map = composed(json, file, spliced, lineStartsOf(own).length - 1, added);
  if (inlinePrefix !== undefined)
    return [[path, code + whole.slice(0, -data.length) + Buffer.from(map).toString("base64")]];
  return [
    [path, code + whole],
    [mapFile[0], map],
  ];
}

function outputsBySource(program: Api.Program, paths: readonly string[]): Map<string, Outputs> {
  if (paths.length === 0) return new Map();
  // `chart.ts` and `chart.tsx` have one output path, so they cannot share an answer.
  const byStem = new Map(paths.map((path) => [path.replace(/\.\w+$/, "").toLowerCase(), path]));
  const chosen = new Set(byStem.values());
  const rest = paths.filter((path) => !chosen.has(path));
  const outputs = outputsBySource(program, rest);
  const emitted = [...program.getJavaScriptEmit([...chosen]).outputFiles].sort(([a], [b]) => a.length - b.length);
  for (const [path, { text, sourceFileName = "" }] of emitted) {
    outputs.set(sourceFileName, [...(outputs.get(sourceFileName) ?? []), [path, text]]);
  }
  return outputs;
}

/**
 * Declares the added functions, for the edits that call them. The checker would search every name in scope for one
 * like each, and would lose the type of a class that one wraps.
 */
function declarationsOf({ fileName }: TS.SourceFile, appendices: readonly Appendix[]): string {
  const heads = appendices.flatMap(({ text }) => text.match(/^function [^(]+/gm) ?? []);
  return JAVASCRIPT.test(fileName) ? "" : heads.map((head) => `\ndeclare ${head}<T>(first: T): T;`).join("");
}

/** Edits that give const enums their values whatever the types become. The access stays, and keeps its imports. */
function constantEdits(program: NativeProgram, files: readonly TS.SourceFile[]): Edit[] {
  return constantsThroughValues(program.asClassic, files).map(([node, value]) => ({
    node,
    parts: [`true ? ${JSON.stringify(value)} : `, node],
  }));
}

function emitEdited(program: NativeProgram, changes: ReadonlyMap<TS.SourceFile, Changes>): [TS.SourceFile, Outputs][] {
  if (changes.size === 0) return [];
  const constants = constantEdits(program, [...changes.keys()]);
  const spliced = new Map<TS.SourceFile, Spliced>();
  for (const [file, { edits, imports, appendices }] of changes) {
    const added = imports.map(({ text, before }) => ({ node: before, parts: [text, before] }));
    const all = [...constants.filter(({ node }) => node.getSourceFile() === file), ...edits, ...added];
    verifyPlaces(file, all);
    spliced.set(file, splice(file, all, declarationsOf(file, appendices)));
  }
  const texts = Object.fromEntries([...spliced].map(([file, { text }]) => [file.fileName, text]));
  const outputs = program.withTexts(texts, (edited) => {
    verifySyntax(program.remote, edited, spliced);
    return outputsBySource(edited, Object.keys(texts));
  });
  return [...spliced]
    .filter(([file]) => outputs.has(file.fileName))
    .map(([file, text]) => [file, finish(program, file, text, changes.get(file)!, outputs.get(file.fileName)!)]);
}

/**
 * What each file compiles to, if the compiler emits it. Any new text costs a new checker, so pass files together.
 * It throws a `Failure` rather than give broken output.
 */
export function emitChanged(
  program: NativeProgram,
  changes: ReadonlyMap<TS.SourceFile, Changes>,
): Map<TS.SourceFile, Outputs> {
  const edited = new Map([...changes].filter(([, { edits }]) => edits.length > 0));
  // The others must not see the types of edited text.
  const others = [...changes.keys()].filter((file) => !edited.has(file)).map(({ fileName }) => fileName);
  const plain = [...outputsBySource(program.remote, others)];
  return new Map([
    ...plain.map(([name, outputs]) => [program.getSourceFile(name)!, outputs] as const),
    ...emitEdited(program, edited),
  ]);
}
