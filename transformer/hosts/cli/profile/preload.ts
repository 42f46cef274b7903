// Node loads this ahead of the program, in each process and worker. It saves the thread's sites as it goes, since a
// handler for signals would keep a busy program from being interrupted, and none runs when a worker is terminated.
import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { threadId } from "node:worker_threads";
import { interceptAll } from "./intercept.js";
import { reviewBudget, sites, unsampled } from "./recorder.js";

/** Saving takes at most one part of the run in this many. */
const SAVING_SHARE = 20;
const IDLE_MS = 100;

function record(folder: string): void {
  // Taken now, because a test may replace the file system and the clock.
  const [write, rename, now] = [writeFileSync, renameSync, performance.now.bind(performance)];
  const path = join(folder, `${process.pid}-${threadId}-${process.hrtime.bigint()}`);
  let savingMs = 0;
  let saved = "";

  function save(): void {
    const start = now();
    const own = Object.values(sites).filter(({ place }) => !place.file.startsWith("node:"));
    // A container that was not sampled may belong to any site, so its pass counts against them all.
    for (const site of own) site.isIterated ||= unsampled[site.className].isIterated;
    try {
      const text = JSON.stringify(own);
      if (text !== saved) {
        write(path, text);
        rename(path, `${path}.json`);
      }
      saved = text;
    } catch {
      // A process may outlive the command, and the folder with it. That must not be its undoing.
    }
    savingMs += now() - start;
  }

  function checkpoint(): void {
    reviewBudget();
    if (savingMs * SAVING_SHARE < now()) save();
  }

  interceptAll(checkpoint);
  setInterval(checkpoint, IDLE_MS).unref();
  process.on("exit", save);
}

if (process.env.PRIMMAP_PROFILE !== undefined) record(process.env.PRIMMAP_PROFILE);
