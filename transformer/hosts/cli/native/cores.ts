// tsc keeps every core busy while we work, and the build ends when both have. This shares the cores out.
import { availableParallelism, constants, getPriority, setPriority } from "node:os";
import { setFlagsFromString } from "node:v8";

/** With more, tsc's four checkers leave some idle. */
const FEW_CORES = 4;

/** Our part is a chain of short messages, each of which would otherwise wait for its turn behind tsc's threads. */
export function lowerPriority(pid: number | undefined): void {
  try {
    if (pid !== undefined) setPriority(pid, Math.min(getPriority() + 10, constants.priority.PRIORITY_LOW));
  } catch {
    // It has ended, or the system does not allow it. The build is only slower.
  }
}

/**
 * Where cores are few, stops the threads that help us less than they hold tsc up: those of V8's optimizer, and all but
 * one of the compiler that answers our questions. Each halves its side's processor time. Returns that compiler's
 * environment, in which the user's own settings stand.
 */
export function spareCores(): Record<string, string> {
  if (availableParallelism() > FEW_CORES) return {};
  if (process.versions.bun === undefined) setFlagsFromString("--no-opt");
  return { GOMAXPROCS: "1", GOGC: "400" };
}
