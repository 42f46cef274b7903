// Saves the thread's sites as it goes, since a handler for signals would keep a busy program from being interrupted,
// and none runs when a worker is terminated.
import fs from "node:fs";
import Module, { type SourceMapping } from "node:module";
import { join } from "node:path";
import { isMainThread, threadId } from "node:worker_threads";
import type { Recording } from "../site.js";
import { bare } from "./built-ins.js";
import { sites, unsampled } from "./counts.js";
import { hasFailed, interceptAll } from "./intercept.js";

// `writeFileSync` would look these up at each call, and find a test's mocks.
const { closeSync, openSync, renameSync, writeSync } = fs;
const { findSourceMap } = Module;
const { stringify } = JSON;

/** A busy thread saves when its calls have grown by this share, or by this many. */
const [UNSAVED_SHARE, UNSAVED_CALLS] = [0.25, 4_000_000];

/** A thread that waits saves every IDLE_MS, or less often if it has more than IDLE_SITES. */
const [IDLE_MS, IDLE_SITES] = [100, 200];

let mappedSites = 0;

/**
 * A runner such as tsx has source maps that are on no disk. Node's search for one changes `RegExp.$1`, so this is never
 * called from within the program's code.
 */
function mapNewSites(): void {
  while (mappedSites < sites.length) {
    const site = sites[mappedSites++];
    const { file, line, column } = site.frame;
    const entry: Partial<SourceMapping> | undefined = findSourceMap(file)?.findEntry(line - 1, column - 1);
    if (entry?.originalSource === undefined || entry.generatedLine !== line - 1) continue;
    site.source = bare({
      file: entry.originalSource,
      line: entry.originalLine! + 1,
      column: entry.originalColumn! + 1,
    });
  }
}

/** It changes when a container that is followed is made or used. */
function totalCount(): number {
  let total = 0;
  for (let index = 0; index < sites.length; index++) {
    const { containers, bands } = sites[index];
    total += containers + bands[0].calls + bands[1].calls + bands[2].calls + bands[3].calls;
  }
  return total;
}

export function recordTo(folder: string): void {
  const path = join(folder, `${process.pid}-${threadId}-${process.hrtime.bigint()}`);
  const program = isMainThread ? (process.argv[1] ?? "") : undefined;
  const thread = process;
  let [isSaving, isFinal] = [false, false];

  function write(): void {
    for (let index = 0; index < sites.length; index++) {
      // A container that was not sampled may belong to any site, so it counts against them all.
      const site = sites[index];
      site.isIterated ||= unsampled[site.className].isIterated;
      site.isSampled ||= unsampled[site.className].isSampled;
    }
    const text = stringify(bare<Recording>({ program, sites, isFinal, hasFailed: hasFailed() }));
    const file = openSync(path, "w");
    try {
      writeSync(file, text);
    } finally {
      closeSync(file);
    }
    renameSync(path, `${path}.json`);
  }

  function save(): void {
    // Under Yarn PnP the file system is JavaScript, and uses maps.
    if (isSaving) return;
    isSaving = true;
    try {
      write();
    } catch {
      // A process may outlive the command, and the folder with it. The report tells of one with no final recording.
    }
    isSaving = false;
  }

  function mapAndSave(): void {
    try {
      if (thread.sourceMapsEnabled !== false) mapNewSites();
    } catch {
      // The report marks a line that it cannot confirm.
    }
    save();
  }

  let [savedCalls, newCalls] = [0, 0];
  interceptAll((calls) => {
    newCalls += calls;
    if (newCalls < savedCalls * UNSAVED_SHARE && newCalls < UNSAVED_CALLS) return;
    savedCalls += newCalls;
    newCalls = 0;
    save();
  });

  let [savedTotal, turns] = [-1, 0];
  setInterval(() => {
    if (++turns * IDLE_SITES < sites.length) return;
    turns = 0;
    if (totalCount() === savedTotal) return;
    mapAndSave();
    savedTotal = totalCount();
  }, IDLE_MS).unref();

  process.on("exit", () => {
    isFinal = true;
    mapAndSave();
  });
}
