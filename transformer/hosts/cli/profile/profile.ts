// `primmap profile`: runs a command with the recorder in each of its threads, and reports on what they saved.
import { spawn } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { constants, tmpdir } from "node:os";
import { join } from "node:path";
import { isatty } from "node:tty";
import { Failure } from "../../shared/errors/failure.js";
import { findingsOf, textOf } from "./report.js";
import type { Site } from "./site.js";

/** Gives the command's status, as a shell would. */
function run([command, ...args]: readonly string[], folder: string): Promise<number> {
  const preload = `--require ${JSON.stringify(join(__dirname, "preload.js"))}`;
  const NODE_OPTIONS = `${preload} ${process.env.NODE_OPTIONS ?? ""}`.trim();
  const env = { ...process.env, NODE_OPTIONS, PRIMMAP_PROFILE: folder };
  const child = spawn(command, args, { stdio: "inherit", env });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    // A terminal sends Ctrl-C to the command as well, and many programs take a second one as an order to quit at once.
    process.on(signal, () => (signal === "SIGINT" && [0, 1, 2].some(isatty)) || child.kill(signal));
  }
  return new Promise((resolve, reject) => {
    child.on("exit", (code, signal) => resolve(code ?? 128 + constants.signals[signal!]));
    child.on("error", ({ code, message }: NodeJS.ErrnoException) => {
      reject(
        new Failure(`error: Cannot run '${command}': ${code === "ENOENT" ? "there is no such command" : message}.`),
      );
    });
  });
}

function writeJson(path: string, data: unknown): void {
  try {
    writeFileSync(path, `${JSON.stringify(data, undefined, 2)}\n`);
  } catch (error) {
    throw new Failure(`error: Cannot write the --json file: ${(error as Error).message}.`);
  }
}

export async function profile(command: readonly string[], json: string | undefined): Promise<number> {
  // A wrong path should not come to light after a long run.
  if (json !== undefined) writeJson(json, []);
  const folder = mkdtempSync(join(tmpdir(), "primmap-profile-"));
  try {
    const status = await run(command, folder);
    const saved = readdirSync(folder).filter((name) => name.endsWith(".json"));
    const sites = saved.flatMap((name): Site[] => JSON.parse(readFileSync(join(folder, name), "utf8")));
    const isEstimate = sites.some((site) => site.isEstimate);
    const findings = findingsOf(sites);
    console.error(`\n${textOf(findings, isEstimate)}`);
    if (json !== undefined) writeJson(json, findings);
    return status;
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
