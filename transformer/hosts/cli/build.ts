// `primmap build`: `tsc -p`, or `tsc -b` for a tsconfig with references, with the transform.
import { dirname } from "node:path";
import { type TS, ts, useCompiler } from "../../compiler.js";
import { findCompiler } from "../shared/find-compiler.js";
import { createBuilder, emitAndReport, enhanceProgram, readReferencedSources } from "../shared/program-internals.js";
import { type Config, entryOf, pluginsOf, readConfig, withReferences } from "../shared/tsconfig.js";
import { configPath, isOurEntry, nearestConfig } from "../shared/tsconfig-path.js";
import { type BuildFlags, parseBuildFlags, projectIn } from "./build-flags.js";
import { trustOwnOutputOnly } from "./own-output.js";
import { reporterFor } from "./report.js";

/** A check writes nothing, not even the state of an incremental build. */
const CHECK_ONLY: TS.CompilerOptions = { noEmit: true, emitDeclarationOnly: false };

function prepare<Host extends { jsDocParsingMode?: TS.JSDocParsingMode }>(host: Host, noEmit = false): Host {
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  if (noEmit) readReferencedSources(Object.assign(host, { writeFile(): void {} }));
  return host;
}

function createProgram(config: Config, noEmit: boolean): TS.Program | TS.BuilderProgram {
  const { fileNames: rootNames, options, projectReferences, errors } = config;
  if (options.incremental || options.composite) {
    const host = prepare(ts.createIncrementalCompilerHost(options), noEmit);
    return createBuilder(rootNames, options, host, ts.readBuilderProgram(options, host), errors, projectReferences);
  }
  const host = prepare(ts.createCompilerHost(options), noEmit);
  const settings = { rootNames, options, host, projectReferences, configFileParsingDiagnostics: errors };
  return enhanceProgram(ts.createProgram(settings), entryOf(options));
}

function compile(config: Config, { options }: BuildFlags): TS.ExitStatus {
  const { error, summary } = reporterFor(config.options);
  return emitAndReport(createProgram(config, options.noEmit === true), error, summary);
}

function watchProject(config: Config, { options, watchOptions }: BuildFlags): TS.ExitStatus {
  const { error, status } = reporterFor(config.options);
  const host = ts.createWatchCompilerHost(config.path, options, ts.sys, createBuilder, error, status, watchOptions);
  ts.createWatchProgram(prepare(host, options.noEmit));
  return ts.ExitStatus.Success;
}

function buildSolution(roots: string[], configs: Config[], { options, watchOptions }: BuildFlags): TS.ExitStatus {
  const { error, status, summary } = reporterFor(options);
  if (!options.watch) {
    const host = ts.createSolutionBuilderHost(ts.sys, createBuilder, error, status, summary);
    trustOwnOutputOnly(prepare(host), configs);
    const builder = ts.createSolutionBuilder(host, roots, options);
    return options.clean ? builder.clean() : builder.build();
  }
  const host = ts.createSolutionBuilderWithWatchHost(ts.sys, createBuilder, error, status, status);
  trustOwnOutputOnly(prepare(host), configs);
  ts.createSolutionBuilderWithWatch(host, roots, options, watchOptions).build();
  return ts.ExitStatus.Success;
}

function warnOfOtherTransformers(configs: readonly Config[]): void {
  const others = configs.flatMap(({ options }) => pluginsOf(options)).filter((entry) => !isOurEntry(entry));
  for (const name of new Set(others.flatMap((entry) => (entry as { transform?: string } | null)?.transform ?? []))) {
    console.error(`warning: primmap build does not run the transformer "${name}". Build with tspc to run both.`);
  }
}

/** `args` are tsc's. */
export function build(args: readonly string[]): number {
  const project = projectIn(args);
  useCompiler(findCompiler(dirname(project === undefined ? (nearestConfig(".") ?? ".") : configPath(project, "."))));
  const flags = parseBuildFlags(args);
  const { noEmit, clean, watch } = flags.options;
  if (noEmit) Object.assign(flags.options, CHECK_ONLY);
  const roots = flags.projects.map((each) => configPath(each, "."));
  const read = (path: string): Config => readConfig(path, flags.options);
  const all =
    flags.asSolution === false && !noEmit ? roots.map(read) : roots.flatMap((root) => withReferences(root, read));
  const configs = [...new Map(all.map((config) => [config.path, config])).values()];
  warnOfOtherTransformers(configs);
  if (clean || (!noEmit && (flags.asSolution ?? configs.length > 1))) return buildSolution(roots, configs, flags);
  const projects = configs.filter(({ fileNames, projectReferences }) => fileNames.length > 0 || !projectReferences);
  return Math.max(0, ...projects.map((config) => (watch ? watchProject : compile)(config, flags)));
}
