// Compiles one file to the module that a host loads in its place.
import { FINGERPRINT } from "../../../runtime/core/fingerprint.js";
import { type TS, ts } from "../../compiler.js";
import type { Specialization } from "../../containers.js";
import type { Options } from "../../options.js";
import { analyze, usesLibrary } from "../../resolve/analyze.js";
import { definitionModule, definitionName } from "../../specialize/definition.js";
import { kernelFor } from "../../specialize/kernel.js";
import { createTransformer } from "../../transform.js";
import { alignLines } from "./align-lines.js";
import { keepModuleForms } from "./common-js.js";
import { diagnosticsFailure, type Failure } from "./failure.js";
import { ALLOW_ANY_OUTPUT_PATH } from "./program-internals.js";

/** How a shared definition is imported. It looks like an absolute path so that rules for packages leave it alone. */
export const DEFINITION_PREFIX = "/@primmap/";

/** The text of each shared definition, by its import path. */
export const definitions = new Map<string, string>();

export interface Module {
  readonly code: string;
  readonly map: { version: number; sources: string[]; sourcesContent: string[]; names: string[]; mappings: string };
}

/** What a host needs of a module. By default it has the source's own module syntax, and holds its definitions. */
export interface Output {
  /** Whether definitions are imported from `DEFINITION_PREFIX`, which the host must then serve. */
  readonly shareDefinitions?: boolean;
  readonly commonJs?: boolean;
  /** JSX is compiled as the tsconfig says, unless it is to be kept. The others are for a tsconfig that compiles none. */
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
    ...(output.commonJs && { module: ts.ModuleKind.CommonJS, esModuleInterop: true }),
    ...(output.onlyStripTypes && { verbatimModuleSyntax: true, useDefineForClassFields: true }),
    // Files that the host compiles by itself import these as values.
    preserveConstEnums: true,
    rewriteRelativeImportExtensions: false,
    removeComments: output.alignLines === true,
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
function defaultTarget({ module = ts.ModuleKind.CommonJS }: TS.CompilerOptions): TS.ScriptTarget {
  const isNode = module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext;
  return isNode || !ts.version.startsWith("5.") ? ts.ScriptTarget.ES2022 : ts.ScriptTarget.ES2020;
}

function isCommonJs(file: TS.SourceFile): boolean {
  const assignsExports = (node: TS.Node): boolean => ts.isExportAssignment(node) && node.isExportEquals === true;
  return /\.c[jt]s$/.test(file.fileName) || !ts.isExternalModule(file) || file.statements.some(assignsExports);
}

function importDefinition(specialization: Specialization, localName: string): TS.Statement {
  const { factory } = ts;
  const name = definitionName(specialization);
  const path = `${DEFINITION_PREFIX}${FINGERPRINT}/${name}.js`;
  if (!definitions.has(path)) definitions.set(path, definitionModule(kernelFor(specialization)));
  const binding = factory.createImportSpecifier(
    false,
    factory.createIdentifier(name),
    factory.createIdentifier(localName),
  );
  const clause = factory.createImportClause(false, undefined, factory.createNamedImports([binding]));
  return factory.createImportDeclaration(undefined, clause, factory.createStringLiteral(path));
}

/** Puts `imports` ahead of the user's own, so that they are loaded before an import cycle can call into the file. */
function addImports(imports: readonly TS.Statement[]): TS.TransformerFactory<TS.SourceFile> {
  return () => (file) => {
    const isDirective = (node: TS.Node): boolean =>
      ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression);
    const statements = [...file.statements];
    statements.splice(
      statements.findIndex((node) => !isDirective(node)),
      0,
      ...imports,
    );
    return ts.factory.updateSourceFile(file, ts.setTextRange(ts.factory.createNodeArray(statements), file.statements));
  };
}

/** Returns nothing for a file that the host can compile as it stands. */
export function emitModule(
  program: TS.Program,
  file: TS.SourceFile,
  options: Options,
  output: Output,
): Module | Failure | undefined {
  const analysis = analyze(program, file);
  if (!usesLibrary(analysis)) return undefined;
  // The compiler would emit its best guess at broken syntax, which the host would then accept.
  const errors = [...program.getSyntacticDiagnostics(file), ...analysis.diagnostics];
  if (errors.length > 0) return diagnosticsFailure(errors);

  const imports: TS.Statement[] = [];
  const onDefinition = (specialization: Specialization, localName: string): void =>
    void imports.push(importDefinition(specialization, localName));
  const isShared = output.shareDefinitions && !isCommonJs(file);
  const specialize = createTransformer(program, isShared ? { ...options, onDefinition } : options);
  const transformers = {
    before: output.commonJs ? [specialize, keepModuleForms] : [specialize],
    after: [addImports(imports)],
  };
  const outputs = { code: "", map: "" };
  const write = (path: string, text: string): void => {
    outputs[path.endsWith(".map") ? "map" : "code"] = text;
  };
  program.emit(file, write, undefined, false, transformers);
  const { version, names, mappings } = JSON.parse(outputs.map);
  const code = outputs.code.replace(/\/\/# sourceMappingURL=\S*\s*$/, "");
  const map = { version, names, mappings, sources: [file.fileName], sourcesContent: [file.text] };
  return output.alignLines ? { code: alignLines(code, mappings), map: { ...map, mappings: "" } } : { code, map };
}
