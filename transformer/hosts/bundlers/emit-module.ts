// Compiles one file to the module that a bundler loads in its place.
import { FINGERPRINT } from "../../../runtime/core/fingerprint.js";
import { type TS, ts } from "../../compiler.js";
import type { Specialization } from "../../containers.js";
import type { Options } from "../../options.js";
import { analyze, usesLibrary } from "../../resolve/analyze.js";
import { definitionModule, definitionName } from "../../specialize/definition.js";
import { kernelFor } from "../../specialize/kernel.js";
import { createTransformer } from "../../transform.js";
import { diagnosticsFailure, type Failure } from "../shared/failure.js";

/** How a shared definition is imported. It looks like an absolute path so that rules for packages leave it alone. */
export const DEFINITION_PREFIX = "/@primmap/";

/** The text of each shared definition, by its import path. */
export const definitions = new Map<string, string>();

export interface Module {
  readonly code: string;
  readonly map: { version: number; sources: string[]; sourcesContent: string[]; names: string[]; mappings: string };
}

/** The user's options for the language, and a bundler's for modules and output. */
export function bundlerOptions(options: TS.CompilerOptions, keepJsx: boolean): TS.CompilerOptions {
  const isAutomaticJsx = options.jsx === ts.JsxEmit.ReactJSX || options.jsx === ts.JsxEmit.ReactJSXDev;
  return {
    ...options,
    target: Math.max(options.target ?? defaultTarget(options), ts.ScriptTarget.ES2020),
    jsx: keepJsx || options.jsx === undefined ? ts.JsxEmit.Preserve : options.jsx,
    // Preserved JSX must still get its types from the runtime that the tsconfig implies.
    jsxImportSource: options.jsxImportSource ?? (isAutomaticJsx ? "react" : undefined),
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    // Files that the bundler compiles by itself import these as values.
    preserveConstEnums: true,
    rewriteRelativeImportExtensions: false,
    removeComments: false,
    noEmit: false,
    noEmitOnError: false,
    emitDeclarationOnly: false,
    declaration: false,
    declarationMap: false,
    sourceMap: true,
    inlineSourceMap: false,
    // Nothing is written, but the compiler refuses to emit a JavaScript file over itself.
    outDir: "/@primmap",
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

/** Returns nothing for a file that the bundler can compile as it stands. */
export function emitModule(program: TS.Program, file: TS.SourceFile, options: Options): Module | Failure | undefined {
  const analysis = analyze(program, file);
  if (!usesLibrary(analysis)) return undefined;
  // The compiler would emit its best guess at broken syntax, which the bundler would then accept.
  const errors = [...program.getSyntacticDiagnostics(file), ...analysis.diagnostics];
  if (errors.length > 0) return diagnosticsFailure(errors);

  const imports: TS.Statement[] = [];
  const onDefinition = (specialization: Specialization, localName: string): void =>
    void imports.push(importDefinition(specialization, localName));
  const transformers = {
    before: [createTransformer(program, isCommonJs(file) ? options : { ...options, onDefinition })],
    after: [addImports(imports)],
  };
  const outputs = { code: "", map: "" };
  const write = (path: string, text: string): void => {
    outputs[path.endsWith(".map") ? "map" : "code"] = text;
  };
  program.emit(file, write, undefined, false, transformers);
  const { version, names, mappings } = JSON.parse(outputs.map);
  return {
    code: outputs.code.replace(/\/\/# sourceMappingURL=\S*\s*$/, ""),
    map: { version, names, mappings, sources: [file.fileName], sourcesContent: [file.text] },
  };
}
