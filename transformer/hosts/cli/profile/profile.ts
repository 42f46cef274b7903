// `primmap profile`: runs a command, and reports on what its threads recorded.
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Failure } from "../../shared/errors/failure.js";
import { runRecorded } from "./command.js";
import { findingsOf } from "./findings.js";
import { textOf } from "./report.js";
import type { Recording } from "./site.js";

function writeJson(path: string, data: unknown): void {
  try {
    writeFileSync(path, `${JSON.stringify(data, undefined, 2)}\n`);
  } catch (error) {
    throw new Failure(`error: Cannot write the --json file: ${(error as Error).message}.`);
  }
}

function makeFolder(): string {
  try {
    return mkdtempSync(resolve(tmpdir(), "primmap-profile-"));
  } catch (error) {
    throw new Failure(`error: Cannot make a temporary folder for the profile: ${(error as Error).message}.`);
  }
}

/** The command may have emptied the temporary folder, or filled its disk. */
function recordingsIn(folder: string): Recording[] {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".json")) : [];
  return names.map((name): Recording => {
    try {
      return JSON.parse(readFileSync(join(folder, name), "utf8"));
    } catch {
      return { sites: [], isFinal: false, hasFailed: true };
    }
  });
}

export async function profile(command: readonly string[], json: string | undefined): Promise<number> {
  // A wrong path should not come to light after a long run.
  if (json !== undefined) writeJson(json, []);
  const folder = makeFolder();
  try {
    const start = process.uptime();
    const status = await runRecorded(command, folder);
    const runMs = Math.round((process.uptime() - start) * 1000);
    const recordings = recordingsIn(folder);
    const findings = findingsOf(
      recordings.flatMap(({ sites }) => sites),
      runMs,
    );
    console.error(`\n${textOf(findings, recordings)}`);
    if (json !== undefined) writeJson(json, findings);
    return status;
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
