import { Failure } from "../shared/errors/failure.js";

export const HELP = `Usage: primmap <command> [options]

Commands:
  build            Compile the project as tsc does, with containers specialized
  init             Add the plugin entry to the tsconfig, and print what is left to do
  explain [file]   List each construction's specialization, and each rewrite made or declined
  profile -- <cmd> Run a Node command, and report which of its Maps and Sets are worth converting

Options:
  -p, --project <path>   A tsconfig, or a folder that has one (default: the nearest tsconfig.json)
  -w, --watch            build: compile again after each change
      --noEmit           build: report errors and write nothing
      --json <file>      profile: also write every finding to this file
  -h, --help             Print this help
  -v, --version          Print primmap's version

build also takes tsc's other flags, such as --outDir, --sourceMap, -b, --force and --clean.`;

export function usageError(cause: string): Failure {
  return new Failure(`error: ${cause}. Run "primmap --help" for the usage.`);
}
