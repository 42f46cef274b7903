// The part of TypeScript 7.1's API that is used here. Its nodes have the members that the classic ones do.
import type { TS } from "../compiler.js";

export type Request<Answer> = Generator<unknown, Answer, unknown>;

/** A call sends one message. `gen` makes a request to send with others. */
export interface Method<Args extends unknown[], Answer> {
  (...args: Args): Answer;
  gen(...args: Args): Request<Answer>;
}

export interface Handle {
  resolve(): TS.Declaration | undefined;
}

export interface Type {
  readonly flags: TS.TypeFlags;
  readonly value?: string | number | boolean | bigint;
  readonly getSymbol: Method<[], Symbol | undefined>;
  readonly getTypes: Method<[], readonly Type[]>;
  isTypeReference(): boolean;
}

export interface Symbol {
  readonly name: string;
  readonly flags: TS.SymbolFlags;
  readonly declarations: readonly Handle[];
  readonly valueDeclaration: Handle | undefined;
}

export interface Signature {
  readonly declaration: Handle | undefined;
  readonly getTypeParameters: Method<[], readonly Type[]>;
  readonly getParameters: Method<[], readonly Symbol[]>;
}

export interface Checker {
  readonly getAliasedSymbol: Method<[Symbol], Symbol>;
  readonly getAnyType: Method<[], Type>;
  readonly getApparentType: Method<[Type], Type>;
  readonly getBaseConstraintOfType: Method<[Type], Type | undefined>;
  readonly getConstantValue: Method<[TS.Node], string | number | undefined>;
  readonly getContextualType: Method<[TS.Node], Type | undefined>;
  readonly getNeverType: Method<[], Type>;
  readonly getNonNullableType: Method<[Type], Type>;
  readonly getPropertiesOfType: Method<[Type], readonly Symbol[]>;
  readonly getPropertyOfType: Method<[Type, string], Symbol | undefined>;
  readonly getResolvedSignature: Method<[TS.Node], Signature>;
  readonly getReturnTypeOfSignature: Method<[Signature], Type>;
  readonly getShorthandAssignmentValueSymbol: Method<[TS.Node], Symbol | undefined>;
  readonly getSignaturesOfType: Method<[Type, TS.SignatureKind], readonly Signature[]>;
  readonly getSymbolAtLocation: Method<[TS.Node], Symbol | undefined>;
  readonly getTypeArguments: Method<[Type], readonly Type[]>;
  readonly getTypeAtLocation: Method<[TS.Node], Type>;
  readonly getTypeOfSymbol: Method<[Symbol], Type>;
  readonly typeToString: Method<[Type], string>;
}

export interface Diagnostic {
  readonly fileName?: string;
  readonly pos: number;
  readonly end: number;
  readonly startPosition?: TS.LineAndCharacter;
  readonly endPosition?: TS.LineAndCharacter;
  readonly sourceLines?: readonly { readonly line: number; readonly text: string }[];
  readonly code: number;
  readonly category: TS.DiagnosticCategory;
  readonly text: string;
}

export interface CommandLine {
  readonly fileNames: string[];
  readonly options: TS.CompilerOptions;
  readonly projectReferences?: readonly TS.ProjectReference[];
  readonly raw?: Record<string, unknown>;
  readonly errors: readonly Diagnostic[];
}

export interface Output {
  readonly text: string;
  readonly sourceFileName?: string;
}

export interface Program {
  readonly id: string;
  readonly getSourceFileMetadata: Method<[string], { isDefaultLibrary: boolean; isFromExternalLibrary: boolean }>;
  readonly getResolvedModule: Method<[string, string, TS.ModuleKind], { resolvedFileName: string } | undefined>;
  getProject(): { readonly checker: Checker };
  getSourceFileNames(): readonly string[];
  getSourceFile(path: string): TS.SourceFile | undefined;
  getSyntacticDiagnostics(paths?: string | readonly string[]): readonly Diagnostic[];
  getProgramDiagnostics(): readonly Diagnostic[];
  getGlobalDiagnostics(): readonly Diagnostic[];
  getSemanticDiagnostics(): readonly Diagnostic[];
  getDeclarationDiagnostics(): readonly Diagnostic[];
  getDeclarationEmit(paths: readonly string[]): { readonly outputFiles: ReadonlyMap<string, Output> };
  getJavaScriptEmit(paths: readonly string[]): { readonly outputFiles: ReadonlyMap<string, Output> };
}

export interface Changes {
  readonly createPrograms?: readonly {
    readonly rootFiles: readonly string[];
    readonly compilerOptions: TS.CompilerOptions;
    readonly options?: { readonly projectReferences?: readonly TS.ProjectReference[] };
  }[];
  readonly fileNotifications?: { readonly changed: readonly string[] };
  readonly fileSystem?: { readonly kind: "layer"; readonly files: Record<string, string> };
  readonly ensurePrograms?: true;
}

export interface Snapshot {
  readonly operation: { readonly createdPrograms: readonly Program[] };
  getProgram(id: string): Program;
  update(changes: Changes): Snapshot;
  dispose(): void;
}

export interface Session {
  batch<Answer>(...requests: Request<Answer>[]): Answer[];
  createSnapshot(changes: Changes): Snapshot;
  createSourceFile(
    path: string,
    text: string,
    options: { scriptKind?: TS.ScriptKind },
  ): { readonly sourceFile: TS.SourceFile; dispose(): void };
  getTsBuildInfoEmitOutputFilePath(options: TS.CompilerOptions): string | undefined;
  parseCommandLine(args: readonly string[]): CommandLine;
  parseConfigFile(path: string): CommandLine;
  parseJsonConfigFileContent(json: object, where: { configFileName: string }): CommandLine;
  readConfigFile(path: string): { readonly config: unknown; readonly error?: Diagnostic };
  transpileModule(text: string, options: { compilerOptions: TS.CompilerOptions }): { readonly outputText: string };
}

type Format = (diagnostics: readonly Diagnostic[], host: TS.FormatDiagnosticsHost) => string;

/** The exports of `typescript/sync`, besides its enums. */
export interface SyncModule {
  readonly API: new (options: { cwd: string; fs?: object }) => Session;
  readonly formatDiagnostics: Format;
  readonly formatDiagnosticsWithColorAndContext: Format;
  sortAndDeduplicateDiagnostics(diagnostics: readonly Diagnostic[]): readonly Diagnostic[];
}
