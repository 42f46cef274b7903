import { type TS, ts } from "../../../compiler.js";
import { nativeConnection } from "../../../native/compiler.js";
import type { Connection } from "../../../native/connection.js";
import { NativeProgram } from "../../../native/program.js";
import { noteRead } from "../config/native-config.js";
import { observedSystem } from "../config/tsconfig.js";
import { hasChanged, Inputs } from "../files/inputs.js";

/** What a refresh found: nothing, new text in source files, or a change to what imports resolve to. */
type Change = "none" | "text" | "resolution";

/** The parsed files of one project, each kept until it changes on disk. */
export class Sources {
  private readonly parsed = new Map<string, TS.SourceFile | undefined>();
  private readonly texts: Inputs;
  /** What the compiler asked in order to resolve imports. */
  private lookups: Inputs;
  /** TypeScript 7 keeps the parsed files itself: those of its last program, of which these have changed since. */
  private native: { readonly program: NativeProgram; readonly roots: string; readonly changed: string[] } | undefined;

  /** Under `isUnobserved`, TypeScript 7 does not say what it reads for the first program. */
  constructor(
    private readonly observer: Inputs | undefined,
    private isUnobserved = false,
  ) {
    this.texts = new Inputs(observer);
    this.lookups = new Inputs(observer);
  }

  /** Without `oldProgram`, imports are resolved afresh. */
  createProgram(rootNames: string[], options: TS.CompilerOptions, oldProgram: TS.Program | undefined): TS.Program {
    const connection = nativeConnection();
    if (connection === undefined)
      return ts.createProgram({ rootNames, options, host: this.createHost(options), oldProgram });
    return this.createNativeProgram(connection, rootNames, options, oldProgram).asClassic;
  }

  private createNativeProgram(
    connection: Connection,
    rootNames: string[],
    options: TS.CompilerOptions,
    oldProgram: TS.Program | undefined,
  ): NativeProgram {
    const { native: last, texts, lookups } = this;
    const roots = rootNames.join("\n");
    const program = connection.observing(
      (read, path) => noteRead(read === "readFile" && !path.endsWith("/package.json") ? texts : lookups, read, path),
      () =>
        oldProgram !== undefined && last?.roots === roots
          ? last.program.updated(last.changed)
          : NativeProgram.create(this.isUnobserved ? connection.unobserved() : connection, rootNames, options),
    );
    last?.program.dispose();
    this.native = { program, roots, changed: [] };
    return program;
  }

  private createHost(options: TS.CompilerOptions): TS.CompilerHost {
    const { getSourceFile } = ts.createCompilerHost(options);
    const { readFile, fileExists, directoryExists, realpath, getDirectories } = observedSystem(this.lookups);
    return {
      ...ts.createCompilerHost(options),
      ...{ readFile, fileExists, directoryExists, realpath, getDirectories },
      jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors,
      getSourceFile: (path, ...rest) => {
        this.texts.note("text", path);
        if (!this.parsed.has(path)) this.parsed.set(path, getSourceFile(path, ...rest));
        return this.parsed.get(path);
      },
    };
  }

  /** Whether a file has changed since it was parsed, or has appeared since it was looked for. */
  hasChanged(path: string): boolean {
    const input = this.texts.find("text", path) ?? this.lookups.find("type", path);
    return input !== undefined && hasChanged(input);
  }

  /** The files that an import was looked for in, in vain. */
  missing(): string[] {
    return this.lookups.all.filter(([question, , answer]) => question === "type" && !answer).map(([, path]) => path);
  }

  /** Forgets what has changed. */
  refresh(): Change {
    if (this.isUnobserved && this.native !== undefined) {
      this.isUnobserved = false;
      return "resolution";
    }
    const lookups = this.lookups.all.filter(hasChanged);
    // A package.json decides how the files under it are parsed.
    const hasNewManifest = lookups.some(([, path]) => path.endsWith("/package.json"));
    const texts = this.texts.all.filter((input) => hasNewManifest || hasChanged(input));
    for (const input of texts) {
      this.texts.forget(input);
      this.parsed.delete(input[1]);
      this.native?.changed.push(input[1]);
    }
    if (lookups.length === 0) return texts.length > 0 ? "text" : "none";
    this.lookups = new Inputs(this.observer);
    return "resolution";
  }
}
