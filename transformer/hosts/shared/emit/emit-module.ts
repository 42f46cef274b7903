// Compiles one file to the module that a host loads in its place.

import { analyze, usesLibrary } from "../../../analyze/analyze.js";
import { type TS, ts } from "../../../compiler.js";
import { NativeProgram } from "../../../native/program.js";
import type { Options } from "../../../options.js";
import { diagnosticsFailure, type Failure } from "../errors/failure.js";
import { ALLOW_ANY_OUTPUT_PATH } from "../per-program/program-internals.js";
import { alignLines } from "./align-lines.js";
import { emitClassic } from "./emit-classic.js";
import { emitNative } from "./emit-native.js";

/** A file's JavaScript and its source map, as a compiler writes them. */
export interface Emitted {
  readonly code: string;
  readonly map: string;
}

export interface Module {
  readonly code: string;
  readonly map: { version: number; sources: string[]; sourcesContent: string[]; names: string[]; mappings: string };
  /** How each construction is spelled in the source, up to its arguments. */
  readonly constructions: readonly string[];
}

/** What a host needs of a module. By default it has the source's own module syntax, and holds its definitions. */
export interface Output {
  /** Whether definitions are imported from `DEFINITION_PREFIX`, which the host must then serve. */
  readonly shareDefinitions?: boolean;
  readonly commonJs?: boolean;
  /**
   * JSX is compiled as the tsconfig says, unless it is to be kept. The others are for a tsconfig that compiles none.
   */
  readonly jsx?: "keep" | "classic" | "automatic";
  /** Whether imports and class fields stay as written whatever the tsconfig says, as in Node's type stripping. */
  readonly onlyStripTypes?: boolean;
  /** Whether the code itself keeps the source's lines, in place of the map. */
  readonly alignLines?: boolean;
}

function jsxFor({ jsx = ts.JsxEmit.Preserve }: TS.CompilerOptions, output: Output): TS.JsxEmit {
  const { Preserve, React, ReactJSX, ReactNative } = ts.JsxEmit;
  if (output.jsx === "keep") return Preserve;
  if (output.jsx === undefined || (jsx !== Preserve && jsx !== ReactNative)) return jsx;
  return output.jsx === "classic" ? React : ReactJSX;
}

function hasNodeModules({ module = ts.ModuleKind.CommonJS }: TS.CompilerOptions): boolean {
  return module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
}

/** The conditions of the tsconfig. Node's module kinds imply "node", which a bundler's resolution would leave out. */
function conditionsOf(options: TS.CompilerOptions): string[] {
  return [...(hasNodeModules(options) ? ["node"] : []), ...(options.customConditions ?? [])];
}

/** The user's options for the language, and the host's for modules and output. */
export function optionsFor(options: TS.CompilerOptions, output: Output): TS.CompilerOptions {
  const isAutomaticJsx = options.jsx === ts.JsxEmit.ReactJSX || options.jsx === ts.JsxEmit.ReactJSXDev;
  return {
    ...options,
    target: Math.max(options.target ?? defaultTarget(options), ts.ScriptTarget.ES2020),
    jsx: jsxFor(options, output),
    // Preserved JSX must still get its types from the runtime that the tsconfig implies.
    jsxImportSource: options.jsxImportSource ?? (isAutomaticJsx ? "react" : undefined),
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    customConditions: conditionsOf(options),
    ...(output.commonJs && { module: ts.ModuleKind.CommonJS, esModuleInterop: true }),
    ...(output.onlyStripTypes && { verbatimModuleSyntax: true, useDefineForClassFields: true }),
    // Files that the host compiles by itself import these as values.
    preserveConstEnums: true,
    rewriteRelativeImportExtensions: false,
    removeComments: output.alignLines === true,
    emitBOM: false,
    noEmit: false,
    noEmitOnError: false,
    emitDeclarationOnly: false,
    declaration: false,
    declarationMap: false,
    sourceMap: true,
    inlineSourceMap: false,
    ...ALLOW_ANY_OUTPUT_PATH,
    outFile: undefined,
  };
}

/** The target decides what class fields mean, so an unset one keeps the side of ES2022 that the compiler takes. */
function defaultTarget(options: TS.CompilerOptions): TS.ScriptTarget {
  return hasNodeModules(options) || !ts.version.startsWith("5.") ? ts.ScriptTarget.ES2022 : ts.ScriptTarget.ES2020;
}

/** Returns nothing for a file that the host can compile as it stands. */
export function emitModule(
  program: TS.Program,
  file: TS.SourceFile,
  options: Options,
  output: Output,
): Module | Failure | undefined {
  const analysis = analyze(program, file, options);
  if (!usesLibrary(analysis)) return undefined;
  // The compiler would emit its best guess at broken syntax, which the host would then accept.
  const errors = [...program.getSyntacticDiagnostics(file), ...analysis.diagnostics];
  if (errors.length > 0) return diagnosticsFailure(errors);

  const emitted =
    program instanceof NativeProgram
      ? emitNative(program, file, options, output)
      : emitClassic(program, file, options, output);
  const { version, names, mappings } = JSON.parse(emitted.map);
  const code = emitted.code.replace(/\/\/# sourceMappingURL=\S*\s*$/, "");
  const map = { version, names, mappings, sources: [file.fileName], sourcesContent: [file.text] };
  const constructions = analysis.constructions.map(({ site }) => site.getText().split(/(?<=\()/)[0]);
  if (!output.alignLines) return { code, map, constructions };
  return { code: alignLines(code, mappings), map: { ...map, mappings: "" }, constructions };
}
