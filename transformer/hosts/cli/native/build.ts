// `primmap build` on TypeScript 7. The project's own tsc checks and emits, while we compile the files that use a
// container; their output then takes the place of tsc's. So all else is tsc's own, to the byte.
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import type { TS } from "../../../compiler.js";
import type { Connection } from "../../../native/connection.js";
import { NativeProgram } from "../../../native/program.js";
import { isOutput, noteRead } from "../../shared/config/native-config.js";
import { type Config, isIncremental, parseConfig, withReferences } from "../../shared/config/tsconfig.js";
import { Failure } from "../../shared/errors/failure.js";
import { hasChanged, type Input, Inputs } from "../../shared/files/inputs.js";
import { normalize } from "../../shared/files/paths.js";
import { CHECK_ONLY, compiledIn, type Projects, projectsFor, refuseMereList } from "../projects.js";
import { reporterFor } from "../report.js";
import { compilerDiagnostics } from "./check.js";
import { lowerPriority, spareCores } from "./cores.js";
import { type NativeFlags, parseNativeFlags, refusalOfSolution } from "./flags.js";
import { LastOutput } from "./last-output.js";
import { beforeStopping } from "./signals.js";
import { removeList, Specialized } from "./specialized.js";
import { changeTo } from "./watch.js";

/** tsc's exit codes. */
const ERRORS_AND_NO_OUTPUT = 1;
const ERRORS = 2;

let scratch: string | undefined;

/** For the state of an incremental build that the user has not asked to keep. */
function scratchPath(name: string): string {
  if (scratch === undefined) {
    scratch = mkdtempSync(join(tmpdir(), "primmap-"));
    process.on("exit", () => rmSync(scratch!, { recursive: true, force: true }));
  }
  return normalize(scratch, name);
}

/** One run over the projects. */
class Build {
  /** The one that a signal would interrupt. */
  static latest: Build | undefined;

  private compiler: { readonly child: ChildProcess; readonly exit: Promise<unknown> } | undefined;
  /** Set while the output may be partly tsc's. */
  private lastOutput: LastOutput | undefined;
  private isAbandoned = false;
  private configs: Config[] = [];
  private readonly parsed = new Map<string, Config>();
  private readonly programs: NativeProgram[] = [];

  /** `inputs` is told of all that is read. */
  constructor(
    private readonly connection: Connection,
    private readonly flags: NativeFlags,
    private readonly inputs?: Inputs,
  ) {}

  /** Returns the exit code. */
  async run(): Promise<number> {
    Build.latest = this;
    try {
      return await this.compile();
    } catch (error) {
      await this.abandon();
      // If a signal has ended the API's compiler, its handler exits here, before the error is printed.
      await setImmediate();
      throw error;
    }
  }

  /** Ends tsc, and undoes what it has written. */
  async abandon(): Promise<void> {
    this.isAbandoned = true;
    this.compiler?.child.kill("SIGKILL");
    await this.compiler?.exit.catch(() => {});
    this.lastOutput?.restore();
    this.lastOutput = undefined;
  }

  private async compile(): Promise<number> {
    const { noEmit, clean, dry } = this.flags.options;
    const projects = this.projects();
    const { roots, configs, isSolution } = projects;
    this.configs = configs;
    if (clean && !dry) configs.forEach(removeList);
    if (clean || dry) return this.tsc("-b", ...roots);
    if (noEmit) return this.check(projects);

    const mode = isSolution ? "-b" : "-p";
    const args = isSolution ? roots : [roots[0], ...this.keepStateWhileWatching()];
    // If an error of ours is to stop the output, tsc has to wait for us.
    const stops = ({ options }: Config): boolean => Boolean(options.noEmitOnError || options.stopBuildOnErrors);
    this.lastOutput = new LastOutput(compiledIn(configs));
    const early = configs.some(stops) ? undefined : this.tsc(mode, ...args);
    const all = this.specialize(early !== undefined);
    if (all.some(({ config, diagnostics }) => stops(config) && diagnostics.length > 0)) {
      this.lastOutput = undefined;
      await this.check(projects, all);
      return ERRORS_AND_NO_OUTPUT;
    }
    for (const each of all) each.emit();
    const status = await (early ?? this.tsc(mode, ...args));
    if (this.isAbandoned) return status;
    for (const each of all) each.write(status !== 0 && stops(each.config));
    this.lastOutput = undefined;
    return this.report(
      status,
      all.flatMap(({ diagnostics }) => diagnostics),
    );
  }

  /** All that was read, apart from what the build itself changes. */
  inputsToWatch(): Input[] {
    const inputs = this.inputs!.all.filter(([, path]) => !this.configs.some(({ options }) => isOutput(path, options)));
    const listings = inputs.filter(([question]) => question === "listing");
    if (!listings.some(hasChanged)) return inputs;
    // Output has appeared beside the sources, unless a project now has other files.
    const now = new Inputs();
    const isSame = ({ path, fileNames }: Config): boolean =>
      parseConfig(path, this.flags.options, now).fileNames.join() === fileNames.join();
    if (!this.configs.every(isSame)) return inputs;
    return [...inputs.filter(([question]) => question !== "listing"), ...now.all];
  }

  /** Whether it stopped before it had read every tsconfig. */
  get isIncomplete(): boolean {
    return this.configs.length === 0;
  }

  dispose(): void {
    for (const program of this.programs) program.dispose();
  }

  private readonly read = (path: string): Config => {
    const { options } = this.flags;
    const overrides = options.noEmit ? { ...options, ...CHECK_ONLY } : options;
    if (!this.parsed.has(path)) this.parsed.set(path, parseConfig(path, overrides, this.inputs));
    return this.parsed.get(path)!;
  };

  private projects(): Projects & { readonly isSolution: boolean } {
    const { connection, flags } = this;
    const { roots, configs } = projectsFor(flags, this.read);
    if (!flags.asSolution && configs.length === 1) return { roots, configs, isSolution: false };
    const refusal = refusalOfSolution(connection, flags.args);
    if (refusal !== undefined && flags.asSolution) throw new Failure(refusal.trimEnd());
    const isSolution = refusal === undefined || flags.options.noEmit === true;
    if (!isSolution) refuseMereList(configs[0]);
    return { roots, configs: isSolution ? configs : roots.map(this.read), isSolution };
  }

  /** Returns the flags that make tsc, as in its own watch mode, check and emit only what a change reaches. */
  private keepStateWhileWatching(): string[] {
    if (!this.flags.options.watch || isIncremental(this.configs[0])) return [];
    const tsBuildInfoFile = scratchPath("watch.tsbuildinfo");
    Object.assign(this.configs[0].options, { incremental: true, tsBuildInfoFile });
    return ["--incremental", "--tsBuildInfoFile", tsBuildInfoFile];
  }

  private specialize(isBesideTsc: boolean): Specialized[] {
    const { inputs } = this;
    const connection =
      inputs === undefined ? this.connection.unobserved(isBesideTsc ? spareCores() : {}) : this.connection;
    return compiledIn(this.configs).map((config) => {
      const program = connection.observing(inputs && ((read, path) => noteRead(inputs, read, path)), () =>
        NativeProgram.create(connection, config.fileNames, config.options, config.projectReferences),
      );
      this.programs.push(program);
      const [, ...referenced] = withReferences(config.path, this.read);
      return new Specialized(config, program, new Set(referenced.flatMap(({ fileNames }) => fileNames)));
    });
  }

  private async check(
    { roots, configs, isSolution }: ReturnType<Build["projects"]>,
    known?: Specialized[],
  ): Promise<number> {
    const state = (): string[] =>
      isIncremental(configs[0]) ? ["--tsBuildInfoFile", scratchPath("check.tsbuildinfo")] : [];
    const status = isSolution ? 0 : this.tsc("-p", roots[0], "--noEmit", "--emitDeclarationOnly", "false", ...state());
    const found = (known ?? this.specialize(!isSolution)).flatMap((each) => [
      ...(isSolution ? compilerDiagnostics(each) : []),
      ...each.diagnostics,
    ]);
    return this.report(await status, found);
  }

  /** The process starts at once, and runs while this one is busy. Later flags outrank earlier ones. */
  private async tsc(mode: "-b" | "-p", ...rest: string[]): Promise<number> {
    const { args } = this.flags;
    const line = mode === "-b" ? [mode, ...args, ...rest] : [...args, mode, ...rest];
    const child = spawn(...this.connection.tsc([...line, "--watch", "false"]), { stdio: "inherit" });
    lowerPriority(child.pid);
    const exit = once(child, "exit");
    this.compiler = { child, exit };
    const [code] = await exit;
    return code ?? ERRORS_AND_NO_OUTPUT;
  }

  private report(status: number, diagnostics: readonly TS.Diagnostic[]): number {
    const { error } = reporterFor(this.configs[0].options);
    for (const diagnostic of diagnostics) error(diagnostic);
    return status === 0 && diagnostics.length > 0 ? ERRORS : status;
  }
}

async function watch(connection: Connection, flags: NativeFlags): Promise<never> {
  const { announce } = reporterFor(flags.options);
  announce("Starting compilation in watch mode...");
  for (let watched: Input[] = []; ; ) {
    const build = new Build(connection, flags, new Inputs());
    const status = await build.run().catch((error: unknown) => {
      if (watched.length === 0 || !(error instanceof Failure)) throw error;
      console.log(error.message);
      return ERRORS;
    });
    build.dispose();
    // Editors and other tools wait for one of these two lines.
    announce(`${status === 0 ? "Found 0 errors" : "Compilation complete"}. Watching for file changes.`);
    // A tsconfig that has gone leaves nothing read, so what was watched before is watched again.
    const inputs = build.inputsToWatch();
    const again = new Inputs();
    if (build.isIncomplete) for (const [question, path] of watched) again.note(question, path);
    watched = [...inputs, ...again.all];
    await changeTo(watched);
    announce("File change detected. Starting incremental compilation...");
  }
}

export function buildWithNative(connection: Connection, args: readonly string[]): Promise<number> {
  beforeStopping(async () => Build.latest?.abandon());
  const flags = parseNativeFlags(connection, args);
  return flags.options.watch && !flags.options.clean ? watch(connection, flags) : new Build(connection, flags).run();
}
