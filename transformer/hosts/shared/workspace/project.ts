// One tsconfig's program, kept up to date, for hosts that compile a file at a time.
import { dirname } from "node:path";
import { seesNoContainer } from "../../../analyze/analyze.js";
import { dependenciesOf, dependentsOf, isSeenEverywhere } from "../../../analyze/reach.js";
import { fileNamesOf, type TS, ts } from "../../../compiler.js";
import { checkOptions, type Options } from "../../../options.js";
import { type Config, entryOf } from "../config/tsconfig.js";
import { Failure, failure } from "../errors/failure.js";
import { hasChanged, type Inputs } from "../files/inputs.js";
import { INSTALLED, realPath } from "../files/paths.js";
import { Sources } from "./sources.js";
import { companionsOf } from "./strays.js";

/** The compiler options for a program, from those of its tsconfig. */
export type Adapt = (options: TS.CompilerOptions) => TS.CompilerOptions;

export class Project<Result> {
  private sources: Sources;
  private current: TS.Program | undefined;
  private previous: TS.Program | undefined;
  private listed: ReadonlySet<string>;
  /** The listed files by their real paths, which are what most hosts ask for. */
  private listedByRealPath: ReadonlyMap<string, string> | undefined;
  /** Files that the tsconfig does not list, but that the host has asked for. */
  private readonly adopted = new Set<string>();
  private readonly results = new Map<TS.SourceFile, Result>();

  constructor(
    public config: Config,
    private readonly adapt: Adapt,
    private readonly observer: Inputs | undefined,
    isOneBuild = false,
  ) {
    this.sources = new Sources(observer, isOneBuild);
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
    return this.listed.has(this.nameOf(path)) || this.adopted.has(path);
  }

  /** Whether a program has been made, and holds this file. */
  imports(path: string): boolean {
    return (this.current ?? this.previous) !== undefined && this.program.getSourceFile(path) !== undefined;
  }

  /** Whether the compiler takes JavaScript that is imported, listed or not. */
  get allowsJs(): boolean {
    const { allowJs, checkJs } = this.config.options;
    return allowJs ?? checkJs ?? false;
  }

  /** The files that a change could come from, leaving out installed packages. */
  watchedFiles(): string[] {
    const program = this.current ?? this.previous;
    return this.withConfig(program === undefined ? [] : fileNamesOf(program));
  }

  /** Those that one file's result can depend on. */
  dependenciesOf(path: string): string[] {
    const file = this.program.getSourceFile(this.nameOf(path));
    return this.withConfig(
      file === undefined ? [] : [...dependenciesOf(this.program, file)].map(({ fileName }) => fileName),
    );
  }

  missingFiles(): string[] {
    return this.sources.missing().filter((path) => !INSTALLED.test(`${path}/`));
  }

  /** Whether the tsconfig, or a file that this one's result can depend on, has changed since it was read. */
  hasChangedFor(path: string): boolean {
    const isNew = (each: string): boolean => this.sources.hasChanged(each);
    const hasFailed = [...this.results.values()].some((result) => result instanceof Failure);
    const paths = [...this.dependenciesOf(path), ...(hasFailed ? this.missingFiles() : [])];
    return this.config.sources.some(hasChanged) || paths.some(isNew);
  }

  /** Takes in the tsconfig as it is now, and any change to the files. */
  refresh(config: Config): void {
    const same = (part: "options" | "fileNames"): boolean =>
      JSON.stringify(config[part]) === JSON.stringify(this.config[part]);
    const gone = [...this.adopted].filter((path) => !ts.sys.fileExists(path));
    for (const path of gone) this.adopted.delete(path);
    const change = this.sources.refresh();
    if (change !== "none" || !same("fileNames")) this.invalidate();
    if (!same("options")) this.sources = new Sources(this.observer);
    // A program made from an old one keeps what its imports resolved to.
    if (!same("options") || change === "resolution") this.current = this.previous = undefined;
    this.listedByRealPath = undefined;
    this.config = config;
    this.listed = new Set(config.fileNames);
  }

  /** What `compute` gives for a file. It runs again only after a change that the file's types can depend on. */
  resultFor(
    given: string,
    compute: (file: TS.SourceFile, project: this) => Result,
    skipsOthers = false,
  ): Result | undefined {
    const path = this.nameOf(given);
    if (this.sources.hasChanged(path)) this.refresh(this.config);
    if (skipsOthers && this.lists(path) && seesNoContainer(this.program, path)) return undefined;
    const known = this.lists(path) || this.imports(path) ? this.program.getSourceFile(path) : undefined;
    // The compiler emits nothing for a workspace package that it reached through node_modules, unless it is a root.
    if (known === undefined || this.program.isSourceFileFromExternalLibrary(known)) this.adopt(path);
    const file = this.program.getSourceFile(path)!;
    if (!this.results.has(file)) this.results.set(file, compute(file, this));
    return this.results.get(file)!;
  }

  /** The program's name for a file, which may go through a link, or differ in case. */
  private nameOf(path: string): string {
    if (this.listed.has(path) || this.adopted.has(path)) return path;
    this.listedByRealPath ??= new Map(this.config.fileNames.map((name) => [realPath(name), name]));
    return this.listedByRealPath.get(realPath(path)) ?? path;
  }

  private withConfig(names: readonly string[]): string[] {
    const paths = [...this.config.sources.map(([, path]) => path), ...names];
    return paths.filter((path) => !INSTALLED.test(path));
  }

  private adopt(path: string): void {
    // With no tsconfig, nothing says that the files of a folder belong together.
    const isProject = this.config.sources.length > 0;
    const companions = isProject ? companionsOf(path, dirname(this.config.path), (each) => this.lists(each)) : [];
    for (const each of [path, ...companions]) this.adopted.add(each);
    this.refresh(this.config);
    this.invalidate();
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
    const program = this.sources.createProgram(rootNames, options, this.previous);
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
