// One tsconfig's program, kept up to date, for hosts that compile a file at a time.
import { type TS, ts } from "../../../compiler.js";
import { checkOptions, type Options } from "../../../options.js";
import { dependentsOf, isSeenEverywhere } from "../../../resolve/reach.js";
import { failure } from "../failure.js";
import { type Config, entryOf } from "../tsconfig.js";
import { Sources } from "./sources.js";

/** The compiler options for a program, from those of its tsconfig. */
export type Adapt = (options: TS.CompilerOptions) => TS.CompilerOptions;

export class Project<Result> {
  private sources = new Sources();
  private current: TS.Program | undefined;
  private previous: TS.Program | undefined;
  private listed: ReadonlySet<string>;
  /** Files that the tsconfig does not list, but that the host has asked for. */
  private readonly adopted = new Set<string>();
  private readonly results = new Map<TS.SourceFile, Result>();

  constructor(
    public config: Config,
    private readonly adapt: Adapt,
  ) {
    this.listed = new Set(config.fileNames);
  }

  /** Those of the tsconfig's plugin entry. */
  get options(): Options {
    const entry = entryOf(this.config.options);
    const problems = checkOptions(entry);
    if (problems.length > 0) throw failure(...problems);
    return entry;
  }

  get program(): TS.Program {
    this.current ??= this.createProgram();
    return this.current;
  }

  lists(path: string): boolean {
    return this.listed.has(path) || this.adopted.has(path);
  }

  /** Whether a program has been made, and holds this file. */
  imports(path: string): boolean {
    return (this.current ?? this.previous) !== undefined && this.program.getSourceFile(path) !== undefined;
  }

  /** The files that a change could come from, leaving out installed packages. */
  watchedFiles(): string[] {
    const sources = (this.current ?? this.previous)?.getSourceFiles().map(({ fileName }) => fileName) ?? [];
    return [...this.config.sources, ...sources].filter((path) => !path.includes("/node_modules/"));
  }

  /** Takes in the tsconfig as it is now, and any change to the files. */
  refresh(config: Config): void {
    const same = (part: "options" | "fileNames"): boolean =>
      JSON.stringify(config[part]) === JSON.stringify(this.config[part]);
    const gone = [...this.adopted].filter((path) => !ts.sys.fileExists(path));
    for (const path of gone) this.adopted.delete(path);
    if (this.sources.dropChanged() || !same("fileNames")) this.invalidate();
    if (!same("options")) {
      this.sources = new Sources();
      this.current = this.previous = undefined;
    }
    this.config = config;
    this.listed = new Set(config.fileNames);
  }

  /** What `compute` gives for a file. It runs again only after a change that the file's types can depend on. */
  resultFor(path: string, compute: (file: TS.SourceFile, project: this) => Result): Result {
    if (this.sources.hasChanged(path)) this.refresh(this.config);
    const known = this.program.getSourceFile(path);
    // The compiler emits nothing for a workspace package that it reached through node_modules, unless it is a root.
    if (known === undefined || this.program.isSourceFileFromExternalLibrary(known)) {
      this.adopted.add(path);
      this.invalidate();
    }
    const file = this.program.getSourceFile(path)!;
    if (!this.results.has(file)) this.results.set(file, compute(file, this));
    return this.results.get(file)!;
  }

  private invalidate(): void {
    this.previous = this.current ?? this.previous;
    this.current = undefined;
  }

  private createProgram(): TS.Program {
    // With no plugins, a patched compiler adds no transform of its own. With no references, their sources are read.
    const options = this.adapt({ ...this.config.options, plugins: undefined, composite: false, incremental: false });
    const rootNames = [...new Set([...this.listed, ...this.adopted])];
    const before = new Set(this.previous?.getSourceFiles());
    const host = this.sources.createHost(options);
    const program = ts.createProgram({ rootNames, options, host, oldProgram: this.previous });
    this.previous = undefined;

    const isReplaced = (old: TS.SourceFile): boolean => program.getSourceFile(old.fileName) !== old;
    // What depended on a file's old text cannot be found from its new text if the file is gone or was ambient.
    const isTraceable = (old: TS.SourceFile): boolean =>
      program.getSourceFile(old.fileName) !== undefined && !isSeenEverywhere(old);
    const replaced = [...before].filter(isReplaced);
    if (before.size === 0 || !replaced.every(isTraceable)) this.results.clear();
    else {
      const fresh = program.getSourceFiles().filter((file) => !before.has(file));
      for (const file of [...replaced, ...dependentsOf(program, fresh)]) this.results.delete(file);
    }
    return program;
  }
}
