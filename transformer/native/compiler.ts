// TypeScript 7 as a `ts`. Its own modules have the enums and most tests of syntax; this adds what they lack.
import { readFileSync, statSync } from "node:fs";
import { EOL } from "node:os";
import { join } from "node:path";
import { type TS, ts } from "../compiler.js";
import { Connection } from "./connection.js";
import { fromNative, toNative } from "./diagnostics.js";

type Test = (node: TS.Node) => boolean;

const connections = new WeakMap<object, Connection>();

/** The connection behind `ts`, if that is TypeScript 7. */
export function nativeConnection(): Connection | undefined {
  return connections.get(ts);
}

function syntaxOver(ast: typeof TS & { isClassLikeDeclaration: Test; isParameterDeclaration: Test }): object {
  const { VariableDeclaration, Parameter, BindingElement, PropertyDeclaration, PropertyAssignment, EnumMember } =
    ast.SyntaxKind;
  const initialized = [
    VariableDeclaration,
    Parameter,
    BindingElement,
    PropertyDeclaration,
    PropertyAssignment,
    EnumMember,
  ];
  return {
    forEachChild: (node: TS.Node, visit: (child: TS.Node) => unknown) => node.forEachChild(visit),
    getModifiers: ({ modifiers }: TS.HasModifiers) => modifiers?.filter((each) => !ast.isDecorator(each)),
    hasOnlyExpressionInitializer: ({ kind }: TS.Node) => initialized.includes(kind),
    isClassLike: ast.isClassLikeDeclaration,
    isParameter: ast.isParameterDeclaration,
    isStringLiteralLike: (node: TS.Node) => ast.isStringLiteral(node) || ast.isNoSubstitutionTemplateLiteral(node),
    // The hole of `[, value]` is a binding with no name.
    isOmittedExpression: (node: TS.Node) =>
      ast.isOmittedExpression(node) || (ast.isBindingElement(node) && node.name === undefined),
  };
}

function servicesOver(connection: Connection): object {
  const { formatDiagnostics, formatDiagnosticsWithColorAndContext } = connection.sync;
  return {
    formatDiagnostics: (diagnostics: readonly TS.Diagnostic[], host: TS.FormatDiagnosticsHost) =>
      formatDiagnostics(diagnostics.map(toNative), host),
    formatDiagnostic: (diagnostic: TS.Diagnostic, host: TS.FormatDiagnosticsHost) =>
      formatDiagnostics([toNative(diagnostic)], host),
    formatDiagnosticsWithColorAndContext: (diagnostics: readonly TS.Diagnostic[], host: TS.FormatDiagnosticsHost) =>
      formatDiagnosticsWithColorAndContext(diagnostics.map(toNative), host),

    createSourceFile(path: string, text: string, _target: unknown, _parents?: boolean, scriptKind?: TS.ScriptKind) {
      const lease = connection.session.createSourceFile(path, text, { scriptKind });
      lease.dispose();
      return lease.sourceFile;
    },

    parseJsonConfigFileContent(json: object, _host: unknown, _folder: string, _options: unknown, path: string) {
      const parsed = connection.session.parseJsonConfigFileContent(json, { configFileName: path });
      return { ...parsed, errors: parsed.errors.map(fromNative) };
    },

    getTsBuildInfoEmitOutputFilePath: (options: TS.CompilerOptions) =>
      connection.session.getTsBuildInfoEmitOutputFilePath(options),

    /** Those of the JavaScript alone. The file need not exist. */
    getOutputFileNames({ options }: TS.ParsedCommandLine, path: string): string[] {
      const snapshot = connection.session.createSnapshot({
        createPrograms: [{ rootFiles: [path], compilerOptions: options }],
        fileSystem: { kind: "layer", files: { [path]: "" } },
      });
      const names = [...snapshot.operation.createdPrograms[0].getJavaScriptEmit([path]).outputFiles.keys()];
      snapshot.dispose();
      return names.sort();
    },

    sys: {
      newLine: EOL,
      fileExists: (path: string) => statSync(path, { throwIfNoEntry: false })?.isFile() === true,
      readFile: (path: string) => readFileSync(path, "utf8"),
      readDirectory: (folder: string, _extensions: unknown, exclude: string[] | undefined, include: string[]) =>
        connection.session.parseJsonConfigFileContent(
          { include, exclude },
          { configFileName: join(folder, "tsconfig.json") },
        ).fileNames,
    },
  };
}

/** By the path of their package.json. */
const compilers = new Map<string, typeof TS>();

export function loadNativeCompiler(manifest: string): typeof TS {
  if (!compilers.has(manifest)) {
    const connection = new Connection(manifest);
    const ast = connection.load("ast") as Parameters<typeof syntaxOver>[0];
    const { version } = require(manifest);
    const compiler = { ...ast, ...connection.sync, ...syntaxOver(ast), ...servicesOver(connection), version };
    compilers.set(manifest, compiler as unknown as typeof TS);
    connections.set(compiler, connection);
  }
  return compilers.get(manifest)!;
}
