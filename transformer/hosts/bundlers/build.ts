// What one instance of a bundler plugin knows, whichever bundler it serves.
import { createHash } from "node:crypto";
import type { BundlerOptions } from "../../options.js";
import { Failure } from "../shared/failure.js";
import { Workspace } from "../shared/workspace/workspace.js";
import { bundlerOptions, emitModule, type Module } from "./emit-module.js";

/** Queries that ask for a file as an asset or a worker's address, not for its code. */
const NOT_CODE = /[?&](raw|url|worker|sharedworker)(&|$)/;

export function withoutQuery(id: string): string {
  return id.replace(/\?.*$/, "");
}

export class Build {
  /** The bundler's root folder. It must be set before the first file is loaded. */
  root = process.cwd();
  private workspace: Workspace<Module | Failure | undefined> | undefined;

  /** `keepJsx`: whether the bundler compiles the JSX in what a plugin loads. */
  constructor(
    private readonly options: BundlerOptions,
    private readonly keepJsx: boolean,
  ) {}

  refresh(): void {
    this.workspace?.refresh();
  }

  watchedFiles(): Iterable<string> {
    return this.workspace?.watchedFiles() ?? [];
  }

  /** The module for a bundler's id, the reason there can be none, or nothing if the file is to be left alone. */
  load(id: string): Module | Failure | undefined {
    if (NOT_CODE.test(id)) return undefined;
    try {
      this.workspace ??= new Workspace({
        root: this.root,
        tsconfig: this.options.tsconfig,
        adapt: (options) => bundlerOptions(options, this.keepJsx),
        compute: (file, { program, options }) =>
          emitModule(program, file, { inline: this.options.inline ?? options.inline }),
      });
      return this.workspace.resultFor(withoutQuery(id));
    } catch (error) {
      if (error instanceof Failure) return error;
      throw error;
    }
  }

  /** Changes whenever the result of `load` does. It is empty for a file that is left alone. */
  digest(id: string): string {
    const loaded = this.load(id);
    if (loaded === undefined) return "";
    return createHash("sha256")
      .update(loaded instanceof Failure ? loaded.message : loaded.code)
      .digest("hex");
  }
}
