// The part of a project's build that tsc cannot do: primmap's diagnostics, and the output of files that use a
// container.
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { analyze, filesToAnalyze, usesLibrary } from "../../../analyze/analyze.js";
import type { TS } from "../../../compiler.js";
import { createDiagnostic } from "../../../diagnostics.js";
import { type Plan, planFile } from "../../../emit/plan.js";
import { emitChanged, type Outputs } from "../../../native/emit.js";
import type { NativeProgram } from "../../../native/program.js";
import { checkOptions } from "../../../options.js";
import { type Config, entryOf, isIncremental, stateOf } from "../../shared/config/tsconfig.js";
import { diagnosticsOf } from "../../shared/errors/checks.js";
import { normalize } from "../../shared/files/paths.js";

/**
 * An incremental tsc does not emit a file again when only a type in another has changed. So the files that we have
 * replaced are listed beside its state, to be put back when they no longer use a container.
 */
function listPathOf(config: Config): string {
  // The ending is the one that people tell git to ignore.
  return stateOf(config).replace(/(\.tsbuildinfo)?$/, ".primmap-files.tsbuildinfo");
}

/** Where a list may be. The second name is read and removed, and never written. */
function listPathsOf(config: Config): string[] {
  return [listPathOf(config), `${stateOf(config)}.primmap`];
}

function readList(config: Config): string[] {
  return listPathsOf(config).flatMap((path) => (existsSync(path) ? readFileSync(path, "utf8").split("\n") : []));
}

export function removeList(config: Config): void {
  for (const path of listPathsOf(config)) rmSync(path, { force: true });
}

function timeOf(path: string): number | undefined {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs;
}

export class Specialized {
  readonly diagnostics: readonly TS.Diagnostic[];
  private readonly users: ReadonlySet<TS.SourceFile>;
  private readonly listPath: string | undefined;
  private outputs = new Map<TS.SourceFile, Outputs>();
  private times = new Map<string, number | undefined>();

  /** `foreign` has the names of the files that belong to a referenced project. */
  constructor(
    readonly config: Config,
    readonly program: NativeProgram,
    foreign: ReadonlySet<string>,
  ) {
    const own = filesToAnalyze(program.asClassic).filter(({ fileName }) => !foreign.has(fileName));
    const options = entryOf(config.options);
    this.users = new Set(own.filter((file) => usesLibrary(analyze(program.asClassic, file, options))));
    const files = own.sort((a, b) => (a.fileName < b.fileName ? -1 : 1));
    const problems = checkOptions(options).map((problem) => createDiagnostic(problem));
    this.diagnostics = [...problems, ...files.flatMap((file) => diagnosticsOf(program.asClassic, file, options))];
    this.listPath = isIncremental(config) ? listPathOf(config) : undefined;
  }

  /** Makes the output, and writes none of it. */
  emit(): void {
    const { config, program, listPath } = this;
    if (config.options.noEmit || config.options.emitDeclarationOnly) return;
    const list = listPath === undefined ? [] : readList(config);
    const listed = list.flatMap((name) => program.getSourceFile(normalize(config.path, "..", name)) ?? []);
    const options = entryOf(config.options);
    const planOf = (file: TS.SourceFile): Plan => planFile(file, analyze(program.asClassic, file, options), options);
    const changed = [...new Set([...this.users, ...listed])];
    this.outputs = emitChanged(program, new Map(changed.map((file) => [file, planOf(file)])));
    this.times = new Map([...this.outputs.values()].map(([[path]]) => [path, timeOf(path)]));
  }

  /** Replaces what tsc wrote. If it may have refused to emit, that is only what it has written since `emit`. */
  write(mayHaveRefused: boolean): void {
    const replaced: TS.SourceFile[] = [];
    for (const [file, outputs] of this.outputs) {
      const [[script]] = outputs;
      const time = timeOf(script);
      const isKept =
        time === undefined || script === file.fileName || (mayHaveRefused && time === this.times.get(script));
      if (isKept || this.users.has(file)) replaced.push(file);
      for (const [path, text] of isKept ? [] : outputs) {
        if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
      }
    }
    if (this.listPath === undefined || this.outputs.size === 0) return;
    removeList(this.config);
    if (replaced.length > 0 && existsSync(dirname(this.listPath)))
      writeFileSync(this.listPath, replaced.map((file) => this.nameOf(file)).join("\n"));
  }

  private nameOf({ fileName }: TS.SourceFile): string {
    return relative(dirname(this.config.path), fileName).replaceAll("\\", "/");
  }
}
