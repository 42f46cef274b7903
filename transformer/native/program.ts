// A program of TypeScript 7, with the members of the classic one that resolve/ and the hosts use.
import { type TS, ts } from "../compiler.js";
import type * as Api from "./api.js";
import { adaptChecker } from "./checker.js";
import type { Connection } from "./connection.js";
import { fromNative } from "./diagnostics.js";
import { FileIndex } from "./file-index.js";

/** Frees the compiler's memory for a program that a host has dropped. */
const dropped = new FinalizationRegistry<readonly Api.Snapshot[]>(disposeAll);

function disposeAll(snapshots: readonly Api.Snapshot[]): void {
  for (const snapshot of snapshots) snapshot.dispose();
}

export class NativeProgram {
  readonly remote: Api.Program;
  private readonly snapshots: Api.Snapshot[];
  private readonly checker: TS.TypeChecker;
  private readonly index: FileIndex;
  private readonly fetched = new Map<string, TS.SourceFile | undefined>();

  private constructor(
    readonly connection: Connection,
    /** Of the files as they are on disk. */
    private readonly snapshot: Api.Snapshot,
    onDisk: Api.Program,
    private readonly options: TS.CompilerOptions,
  ) {
    this.index = new FileIndex(connection.session, onDisk);
    const recoded = Object.keys(this.index.recoded).length > 0 ? this.layer({}) : undefined;
    this.snapshots = recoded === undefined ? [snapshot] : [recoded, snapshot];
    dropped.register(this, this.snapshots, this);
    this.remote = recoded?.getProgram(onDisk.id) ?? onDisk;
    this.checker = adaptChecker(connection.session, this.remote.getProject().checker);
  }

  /** It reads the sources of referenced projects, so they need not have been built. */
  static create(
    connection: Connection,
    rootFiles: readonly string[],
    options: TS.CompilerOptions,
    projectReferences?: readonly TS.ProjectReference[],
  ): NativeProgram {
    const compilerOptions = { ...options, disableSourceOfProjectReferenceRedirect: false };
    const snapshot = connection.session.createSnapshot({
      createPrograms: [{ rootFiles, compilerOptions, options: { projectReferences } }],
    });
    return new NativeProgram(connection, snapshot, snapshot.operation.createdPrograms[0], options);
  }

  get asClassic(): TS.Program {
    return this as unknown as TS.Program;
  }

  /** The program after a change to the text of these files. The others keep their nodes. */
  updated(changed: readonly string[]): NativeProgram {
    const snapshot = this.snapshot.update({ fileNotifications: { changed }, ensurePrograms: true });
    return new NativeProgram(this.connection, snapshot, snapshot.getProgram(this.remote.id), this.options);
  }

  /** Calls `use` with the program as it would be if files had these texts. */
  withTexts<Result>(files: Record<string, string>, use: (program: Api.Program) => Result): Result {
    const snapshot = this.layer(files);
    try {
      return use(snapshot.getProgram(this.remote.id));
    } finally {
      snapshot.dispose();
    }
  }

  private layer(texts: Record<string, string>): Api.Snapshot {
    const files = { ...this.index.recoded, ...texts };
    return this.snapshot.update({ fileSystem: { kind: "layer", files }, ensurePrograms: true });
  }

  /** The files that were fetched can still be read, but nothing can be asked. */
  dispose(): void {
    dropped.unregister(this);
    disposeAll(this.snapshots);
  }

  getCompilerOptions(): TS.CompilerOptions {
    return this.options;
  }

  getTypeChecker(): TS.TypeChecker {
    return this.checker;
  }

  fileNames(): string[] {
    return [...this.index.files.keys()];
  }

  textOf(name: string): string {
    return this.index.textOf(name);
  }

  importersOf(name: string): string[] {
    return this.index.importersOf(name);
  }

  declarationTextOf(name: string): string {
    const outputs = [...this.remote.getDeclarationEmit([name]).outputFiles];
    return outputs.find(([path]) => !path.endsWith(".map"))?.[1].text ?? "";
  }

  getSourceFiles(): TS.SourceFile[] {
    return this.fileNames().map((name) => this.getSourceFile(name)!);
  }

  getSourceFile(path: string): TS.SourceFile | undefined {
    if (!this.fetched.has(path)) {
      const file = this.remote.getSourceFile(path);
      // No target of this compiler is below ES2015.
      this.fetched.set(path, file && Object.assign(file, { languageVersion: ts.ScriptTarget.Latest }));
    }
    return this.fetched.get(path);
  }

  isSourceFileFromExternalLibrary({ fileName }: TS.SourceFile): boolean {
    return this.index.files.get(fileName)?.isFromExternalLibrary === true;
  }

  getSyntacticDiagnostics({ fileName }: TS.SourceFile): TS.Diagnostic[] {
    return this.remote.getSyntacticDiagnostics(fileName).map(fromNative);
  }
}
