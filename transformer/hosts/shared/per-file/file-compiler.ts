// From a path to compiled text, a source map and diagnostics. The hosts that load a file at a time are layers over it.
import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import type { BundlerOptions } from "../../../options.js";
import { emitModule, type Module, type Output, optionsFor } from "../emit/emit-module.js";
import { declarationErrors } from "../errors/checks.js";
import { checkComponent } from "../errors/components.js";
import { diagnosticsFailure, Failure } from "../errors/failure.js";
import type { Inputs } from "../files/inputs.js";
import { COMPONENT, INSTALLED, withoutQuery } from "../files/paths.js";
import { Workspace } from "../workspace/workspace.js";

/** The module to load in a file's place, the reason there can be none, or nothing if the file is to be left alone. */
export type Compiled = Module | Failure | undefined;

export interface Settings extends BundlerOptions {
  /** The folder that the compiler, and a relative `tsconfig`, are found from. */
  readonly root: string;
  readonly output: Output;
  /** Whether a file with no tsconfig gets default options, and not an error. */
  readonly isConfigOptional?: boolean;
  /** Whether no second build is expected. The first is then faster, and a second starts afresh. */
  readonly isOneBuild?: boolean;
  /** Told of all that the results depend on. */
  readonly observer?: Inputs;
}

/** Queries that ask for a file as an asset or a worker's address, not for its code. */
const NOT_CODE = /[?&](raw|url|worker|sharedworker)(&|$)/;

export class FileCompiler {
  private opened: Workspace<Compiled> | undefined;

  constructor(readonly settings: Settings) {}

  /** `id` is a path, with any query that a bundler has added. */
  compile(id: string): Compiled {
    const path = withoutQuery(id);
    if (NOT_CODE.test(id)) return undefined;
    try {
      if (!COMPONENT.test(path)) return this.workspace.resultFor(path);
      return INSTALLED.test(path) || !existsSync(path) ? undefined : checkComponent(path, this.settings.root);
    } catch (error) {
      if (error instanceof Failure) return error;
      throw error;
    }
  }

  /** Changes whenever the result of `compile` does. It is empty for a file that is left alone. */
  digest(id: string): string {
    const compiled = this.compile(id);
    if (compiled === undefined) return "";
    return createHash("sha256")
      .update(compiled instanceof Failure ? compiled.message : compiled.code)
      .digest("hex");
  }

  /** Takes in every change on disk. */
  refresh(): void {
    this.opened?.refresh();
  }

  /** Takes in the changes on disk if one could matter to this file, for a host that is not told when a build starts. */
  refreshFor(path: string): void {
    this.opened?.refreshFor(path);
  }

  /** The files that any result so far depends on, leaving out installed packages. */
  watchedFiles(): Iterable<string> {
    return this.opened?.watchedFiles() ?? [];
  }

  /** Those that one compiled file depends on. */
  dependenciesOf(path: string): string[] {
    return this.opened?.dependenciesOf(path) ?? [];
  }

  /** The paths at which a new file would change what an import means. */
  missingFiles(): string[] {
    return this.opened?.missingFiles() ?? [];
  }

  /** The user's files in the same program as a compiled file. */
  filesBeside(path: string): string[] {
    return this.opened?.filesBeside(path) ?? [];
  }

  private get workspace(): Workspace<Compiled> {
    const { output, inline, standalone } = this.settings;
    this.opened ??= new Workspace({
      ...this.settings,
      adapt: (options) => optionsFor(options, output),
      skipsOthers: true,
      compute(file, { program, options: entry, config }) {
        const options = { inline: inline ?? entry.inline, standalone: standalone ?? entry.standalone };
        const compiled = emitModule(program, file, options, output);
        const errors = compiled instanceof Failure ? [] : declarationErrors(program, file, options, config.options);
        return errors.length > 0 ? diagnosticsFailure(errors) : compiled;
      },
    });
    return this.opened;
  }
}
