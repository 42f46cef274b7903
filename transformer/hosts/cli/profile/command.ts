// Runs the user's command with the recorder in each of its threads.
import { constants } from "node:os";
import { join } from "node:path";
import spawn from "cross-spawn";
import { Failure } from "../../shared/errors/failure.js";
import { withSignals } from "./signals.js";

/** Everything up to Yarn PnP's own preload, without which Node cannot read a package in a zip file. */
const THROUGH_PNP = /^(.*\.pnp\.c?js"?(?=\s|$))?/;

/** The recorder comes as early as it can, so that no other preload keeps the `Map` that it replaces. */
function nodeOptions(given: string): string {
  const preload = `--require ${JSON.stringify(join(__dirname, "preload.js"))}`;
  return given.replace(THROUGH_PNP, (before) => `${before} ${preload} `).trim();
}

/** Older versions of Node end a process at its start if its permissions do not let it read a preload. */
function restrictsReading(options: string): boolean {
  const isRestricted =
    /--experimental-permission\b/.test(options) || /^(?=.*--permission\b).*--allow-fs-read/s.test(options);
  return isRestricted && !/--allow-fs-read[= ]["']?(\*|\/\*?)["']?(\s|$)/.test(options);
}

/** Gives the command's status, as a shell would. The threads save their recordings in `folder`. */
export function runRecorded([command, ...args]: readonly string[], folder: string): Promise<number> {
  const given = process.env.NODE_OPTIONS ?? "";
  const env = restrictsReading([given, ...args].join(" "))
    ? process.env
    : { ...process.env, NODE_OPTIONS: nodeOptions(given), PRIMMAP_PROFILE: folder };
  return new Promise((resolve, reject) => {
    const child = withSignals(() => spawn(command, args, { stdio: "inherit", env }));
    child.on("exit", (code, signal) => resolve(code ?? 128 + constants.signals[signal!]));
    child.on("error", ({ code, message }: NodeJS.ErrnoException) => {
      reject(
        new Failure(`error: Cannot run '${command}': ${code === "ENOENT" ? "there is no such command" : message}.`),
      );
    });
  });
}
