#!/usr/bin/env node
// The `primmap` command.
import { parseArgs } from "node:util";
import { Failure } from "../shared/errors/failure.js";
import { VERSION } from "../shared/installation/release.js";
import { build } from "./build.js";
import { explain } from "./explain.js";
import { init } from "./init.js";
import { profile } from "./profile/profile.js";
import { HELP, usageError } from "./usage.js";

const OPTIONS = {
  project: { type: "string", short: "p" },
  watch: { type: "boolean", short: "w" },
  noEmit: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

/** Nothing for a `build` with flags that only the compiler knows. */
function parse(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> | undefined {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    if (args[0] === "build") return args.some((arg) => /^(-h|--help)$/.test(arg)) ? parse(["--help"]) : undefined;
    throw usageError((error as Error).message.split(/\.\s/)[0]);
  }
}

/** All that follows `--` is the command's own. */
function runProfile(args: string[]): Promise<number> {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const own = args.slice(0, end).flatMap((arg) => (arg.startsWith("--json=") ? ["--json", arg.slice(7)] : [arg]));
  if (own[0] === "-h" || own[0] === "--help") return run(own.slice(0, 1));
  const [flag, json] = own[0] === "--json" ? own.splice(0, 2) : [];
  if (flag !== undefined && !json) throw usageError("--json needs the name of a file");
  if (own[0]?.startsWith("-")) throw usageError(`Unknown option '${own[0]}'`);
  if (own.length > 0 || !args[end + 1]) {
    throw usageError("profile needs a command after --, as in: primmap profile -- node main.js");
  }
  return profile(args.slice(end + 1), json);
}

/** Returns the exit code. */
async function run(args: string[]): Promise<number> {
  if (args[0] === "profile") return runProfile(args.slice(1));
  const parsed = parse(args);
  if (parsed === undefined) return build(args.slice(1));
  const { values, positionals } = parsed;
  const [command, ...operands] = positionals;
  if (values.help || values.version || command === undefined) {
    console.log(values.version ? VERSION : HELP);
    return values.help || values.version ? 0 : 1;
  }
  if (!["build", "init", "explain"].includes(command)) throw usageError(`Unknown command '${command}'`);
  const extra = operands[command === "explain" ? 1 : 0];
  if (extra !== undefined) throw usageError(`Unexpected argument '${extra}'`);
  if (command === "build")
    return build(Object.entries(values).flatMap(([name, value]) => [`--${name}`, String(value)]));
  if (values.watch || values.noEmit) throw usageError(`--${values.watch ? "watch" : "noEmit"} is only for build`);
  return command === "init" ? init(values.project) : explain(values.project, operands[0]);
}

// Node 22 and later can keep the compiler's bytecode between runs, as they do for tsc.
require("node:module").enableCompileCache?.();

// A reader such as `head` may leave before the output ends.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

run(process.argv.slice(2)).then(
  (code) => {
    process.exitCode = code;
  },
  (error: unknown) => {
    if (!(error instanceof Failure)) throw error;
    console.log(error.message);
    process.exitCode = 1;
  },
);
