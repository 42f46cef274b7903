#!/usr/bin/env node
// The `primmap` command.
import { parseArgs } from "node:util";
import { Failure } from "../shared/failure.js";
import { build } from "./build.js";
import { explain } from "./explain.js";
import { init } from "./init.js";

const HELP = `Usage: primmap <command> [options]

Commands:
  build            Compile the project as tsc does, with containers specialized
  init             Add the plugin entry to the tsconfig, and print what is left to do
  explain [file]   List each construction's specialization, and each rewrite made or declined

Options:
  -p, --project <path>   A tsconfig, or a folder that has one (default: the nearest tsconfig.json)
  -w, --watch            build: compile again after each change
      --noEmit           build: report errors and write nothing
  -h, --help             Print this help
  -v, --version          Print primmap's version`;

const OPTIONS = {
  project: { type: "string", short: "p" },
  watch: { type: "boolean", short: "w" },
  noEmit: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

function usageError(cause: string): Failure {
  return new Failure(`error: ${cause}. Run "primmap --help" for the usage.`);
}

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    throw usageError((error as Error).message.split(/\.\s/)[0]);
  }
}

/** Returns the exit code. */
function run(args: string[]): number {
  const { values, positionals } = parse(args);
  const [command, ...operands] = positionals;
  if (values.help || values.version || command === undefined) {
    console.log(values.version ? require("primmap/package.json").version : HELP);
    return values.help || values.version ? 0 : 1;
  }
  if (!["build", "init", "explain"].includes(command)) throw usageError(`Unknown command '${command}'`);
  const extra = operands[command === "explain" ? 1 : 0];
  if (extra !== undefined) throw usageError(`Unexpected argument '${extra}'`);
  if (command === "build") return build(values);
  if (values.watch || values.noEmit) throw usageError(`--${values.watch ? "watch" : "noEmit"} is only for build`);
  return command === "init" ? init(values.project) : explain(values.project, operands[0]);
}

// Node 22 and later can keep the compiler's bytecode between runs, as they do for tsc.
require("node:module").enableCompileCache?.();

// A reader such as `head` may leave before the output ends.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

try {
  process.exitCode = run(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof Failure)) throw error;
  console.log(error.message);
  process.exitCode = 1;
}
