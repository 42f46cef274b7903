// Finds the project that each file belongs to.
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { type TS, useCompiler } from "../../../compiler.js";
import { findCompiler } from "../find-compiler.js";
import { readConfig, withReferences } from "../tsconfig.js";
import { configPath, nearestConfig, normalize } from "../tsconfig-path.js";
import { type Adapt, Project } from "./project.js";

const TYPESCRIPT = /(?<!\.d)\.[cm]?tsx?$/;
const JAVASCRIPT = /\.[cm]?jsx?$/;

export interface WorkspaceSettings<Result> {
  /** The folder that the compiler, and a relative `tsconfig`, are found from. */
  readonly root: string;
  readonly tsconfig: string | undefined;
  readonly adapt: Adapt;
  compute(file: TS.SourceFile, project: Project<Result>): Result;
}

/** Whether a file may be the user's code. */
export function isSource(path: string): boolean {
  return (TYPESCRIPT.test(path) || JAVASCRIPT.test(path)) && !/[\\/]node_modules[\\/]/.test(path);
}

export class Workspace<Result> {
  private readonly compiler: typeof TS;
  private readonly projects = new Map<string, Project<Result>>();
  /** The tsconfigs read since the last refresh. */
  private readonly current = new Set<string>();
  /** Every tsconfig asked for, including any that could not be read. */
  private readonly configPaths = new Set<string>();

  constructor(private readonly settings: WorkspaceSettings<Result>) {
    this.compiler = findCompiler(settings.root);
  }

  /** Takes in every change on disk. A broken tsconfig is reported when a file next needs it. */
  refresh(): void {
    this.current.clear();
  }

  watchedFiles(): Set<string> {
    return new Set([...this.configPaths, ...[...this.projects.values()].flatMap((project) => project.watchedFiles())]);
  }

  /** The result for a file, or nothing if it is not one that the compiler would compile. */
  resultFor(name: string): Result | undefined {
    const path = normalize(name);
    if (!isSource(path) || !existsSync(path)) return undefined;
    useCompiler(this.compiler);
    return this.ownerOf(path)?.resultFor(path, this.settings.compute);
  }

  /** The files that a tsconfig and its references list or import. */
  filesOf(tsconfig: string): string[] {
    useCompiler(this.compiler);
    const files = this.openAll(tsconfig).flatMap(({ program }) => program.getSourceFiles());
    return [...new Set(files.map(({ fileName }) => fileName))].filter(isSource).sort();
  }

  private openAll(tsconfig: string): Project<Result>[] {
    return withReferences(tsconfig, (path) => this.open(path).config).map(({ path }) => this.open(path));
  }

  private ownerOf(path: string): Project<Result> | undefined {
    const { root, tsconfig } = this.settings;
    const nearest = tsconfig === undefined ? nearestConfig(dirname(path)) : configPath(tsconfig, root);
    const candidates = nearest === undefined ? [] : this.openAll(nearest);
    const listing = candidates.find((project) => project.lists(path));
    if (listing !== undefined || !TYPESCRIPT.test(path)) return listing;
    return (
      [...this.projects.keys()].map((each) => this.open(each)).find((project) => project.imports(path)) ??
      candidates.find(({ config }) => config.fileNames.length > 0) ??
      candidates[0] ??
      this.open(configPath(undefined, root))
    );
  }

  private open(path: string): Project<Result> {
    if (!this.current.has(path)) {
      this.configPaths.add(path);
      const config = readConfig(path);
      this.current.add(path);
      if (this.projects.has(path)) this.projects.get(path)!.refresh(config);
      else this.projects.set(path, new Project(config, this.settings.adapt));
    }
    return this.projects.get(path)!;
  }
}
