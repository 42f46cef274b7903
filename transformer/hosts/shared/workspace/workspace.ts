// Finds the project that each file belongs to.
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { fileNamesOf, type TS, useCompiler } from "../../../compiler.js";
import { defaultConfig, readConfig, withReferences } from "../config/tsconfig.js";
import { configPath, nearestConfig } from "../config/tsconfig-path.js";
import type { Inputs } from "../files/inputs.js";
import { isSource, normalize, realPath, TYPESCRIPT } from "../files/paths.js";
import { findCompiler } from "../installation/find-compiler.js";
import { type Adapt, Project } from "./project.js";

interface WorkspaceSettings<Result> {
  /** The folder that the compiler, and a relative `tsconfig`, are found from. */
  readonly root: string;
  readonly tsconfig?: string;
  readonly isConfigOptional?: boolean;
  readonly isOneBuild?: boolean;
  readonly observer?: Inputs;
  readonly adapt: Adapt;
  /** Whether a file that can see no container may have no result, which saves fetching its tree. */
  readonly skipsOthers?: boolean;
  compute(file: TS.SourceFile, project: Project<Result>): Result;
}

export class Workspace<Result> {
  private readonly compiler: typeof TS;
  private readonly projects = new Map<string, Project<Result>>();
  /** The tsconfigs read since the last refresh. */
  private readonly current = new Set<string>();
  /** Every tsconfig asked for, including any that could not be read. */
  private readonly configPaths = new Set<string>();

  /** The project of the files that have no tsconfig. */
  private loose: Project<Result> | undefined;
  /** The project that last gave each file its result. */
  private readonly owners = new Map<string, Project<Result>>();

  constructor(private readonly settings: WorkspaceSettings<Result>) {
    this.compiler = findCompiler(settings.root);
  }

  /** Takes in every change on disk. A broken tsconfig is reported when a file next needs it. */
  refresh(): void {
    this.current.clear();
    this.loose?.refresh(this.loose.config);
  }

  /** Refreshes if that could change a file's result. */
  refreshFor(name: string): void {
    const path = normalize(name);
    useCompiler(this.compiler);
    const all = [...this.projects.values()];
    const owner = this.owners.get(path) ?? all.find((project) => project.lists(path) || project.imports(path));
    if (owner === undefined ? TYPESCRIPT.test(path) : owner.hasChangedFor(path)) this.refresh();
  }

  dependenciesOf(name: string): string[] {
    useCompiler(this.compiler);
    return this.owners.get(normalize(name))?.dependenciesOf(normalize(name)) ?? [...this.configPaths];
  }

  filesBeside(name: string): string[] {
    return this.owners.get(normalize(name))?.watchedFiles().filter(isSource) ?? [];
  }

  missingFiles(): string[] {
    return [...this.projects.values()].flatMap((project) => project.missingFiles());
  }

  watchedFiles(): Set<string> {
    return new Set([...this.configPaths, ...[...this.projects.values()].flatMap((project) => project.watchedFiles())]);
  }

  /** The result for a file, or nothing if it is not one that the compiler would compile. */
  resultFor(name: string): Result | undefined {
    const path = normalize(name);
    if (!isSource(path) || !existsSync(path)) return undefined;
    useCompiler(this.compiler);
    this.owners.delete(path);
    const owner = this.ownerOf(path);
    if (owner !== undefined) this.owners.set(path, owner);
    return owner?.resultFor(path, this.settings.compute, this.settings.skipsOthers);
  }

  /** The files that a tsconfig and its references list or import. */
  filesOf(tsconfig: string): string[] {
    useCompiler(this.compiler);
    const names = this.openAll(tsconfig).flatMap(({ program }) => fileNamesOf(program));
    return [...new Set(names)].filter(isSource).sort();
  }

  private openAll(tsconfig: string): Project<Result>[] {
    return withReferences(tsconfig, (path) => this.open(path).config).map(({ path }) => this.open(path));
  }

  private ownerOf(path: string): Project<Result> | undefined {
    const { root, tsconfig } = this.settings;
    const nearest = tsconfig === undefined ? this.nearestConfig(dirname(path)) : configPath(tsconfig, realPath(root));
    const candidates = nearest === undefined ? [] : this.openAll(nearest);
    const listing = candidates.find((project) => project.lists(path));
    if (listing !== undefined) return listing;
    if (!TYPESCRIPT.test(path)) {
      return candidates.find((project) => project.allowsJs && project.program.getSourceFile(path) !== undefined);
    }
    return (
      [...this.projects.keys()].map((each) => this.open(each)).find((project) => project.imports(path)) ??
      candidates.find(({ config }) => config.fileNames.length > 0) ??
      candidates[0] ??
      this.lastResort()
    );
  }

  private nearestConfig(folder: string): string | undefined {
    const { observer } = this.settings;
    return nearestConfig(folder, observer && ((path) => observer.note("type", path) !== ""));
  }

  private lastResort(): Project<Result> {
    const { root, isConfigOptional, adapt, observer } = this.settings;
    if (!isConfigOptional || this.nearestConfig(root) !== undefined) return this.open(configPath(undefined, root));
    this.loose ??= new Project(defaultConfig(root), adapt, observer);
    return this.loose;
  }

  private open(path: string): Project<Result> {
    if (!this.current.has(path)) {
      this.configPaths.add(path);
      const config = readConfig(path, undefined, this.settings.observer);
      this.current.add(path);
      if (this.projects.has(path)) this.projects.get(path)!.refresh(config);
      else
        this.projects.set(
          path,
          new Project(config, this.settings.adapt, this.settings.observer, this.settings.isOneBuild),
        );
    }
    return this.projects.get(path)!;
  }
}
