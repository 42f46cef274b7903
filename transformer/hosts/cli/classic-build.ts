// `primmap build` on TypeScript 5 and 6, which run the transform as they emit.
import { type TS, ts } from "../../compiler.js";
import { type Config, entryOf, isIncremental, readConfig } from "../shared/config/tsconfig.js";
import {
  createBuilder,
  emitAndReport,
  enhanceProgram,
  readReferencedSources,
} from "../shared/per-program/program-internals.js";
import { type BuildFlags, parseBuildFlags } from "./build-flags.js";
import { trustOwnOutputOnly } from "./own-output.js";
import { CHECK_ONLY, compiledIn, projectsFor, refuseMereList } from "./projects.js";
import { reporterFor } from "./report.js";

function prepare<Host extends { jsDocParsingMode?: TS.JSDocParsingMode }>(host: Host, noEmit = false): Host {
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  if (noEmit) readReferencedSources(Object.assign(host, { writeFile(): void {} }));
  return host;
}

function createProgram(config: Config, noEmit: boolean): TS.Program | TS.BuilderProgram {
  const { fileNames: rootNames, options, projectReferences, errors } = config;
  if (isIncremental(config)) {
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

export function buildWithClassic(args: readonly string[]): number {
  const flags = parseBuildFlags(args);
  const { noEmit, clean, watch } = flags.options;
  if (noEmit) Object.assign(flags.options, CHECK_ONLY);
  const { roots, configs } = projectsFor(flags, (path) => readConfig(path, flags.options));
  if (clean || (!noEmit && (flags.asSolution ?? configs.length > 1))) return buildSolution(roots, configs, flags);
  if (!noEmit && flags.asSolution === false) refuseMereList(configs[0]);
  return Math.max(0, ...compiledIn(configs).map((config) => (watch ? watchProject : compile)(config, flags)));
}
