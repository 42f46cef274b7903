// `tsc --watch` would emit before primmap could object, and does not say when it has. So each change starts a build.
import { existsSync, type FSWatcher, watch } from "node:fs";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { hasChanged, type Input } from "../../shared/files/inputs.js";

/** An editor saves in several steps, and a checkout changes many files. */
const QUIET_MILLISECONDS = 50;

/** For a folder that the system will not watch. */
const POLL_MILLISECONDS = 1000;

function existingFolderOf(path: string): string {
  return existsSync(path) || dirname(path) === path ? path : existingFolderOf(dirname(path));
}

/** Resolves once one of the inputs has changed, which may be so already. */
export async function changeTo(inputs: readonly Input[]): Promise<void> {
  const folders = new Set(inputs.map(([question, path]) => (question === "listing" ? path : dirname(path))));
  const watchers: FSWatcher[] = [];
  let wake = (): void => {};
  let poll: NodeJS.Timeout | undefined;
  const fallBack = (): void => {
    poll ??= setInterval(() => wake(), POLL_MILLISECONDS);
  };
  for (const folder of new Set([...folders].map(existingFolderOf))) {
    try {
      watchers.push(watch(folder, () => wake()).on("error", fallBack));
    } catch {
      fallBack();
    }
  }
  // A folder that appears, on the way to a missing file, has no watcher of its own.
  const missing = [...folders]
    .filter((folder) => !existsSync(folder))
    .map((folder) => [folder, existingFolderOf(folder)]);
  while (!inputs.some(hasChanged)) {
    if (missing.some(([folder, nearest]) => existingFolderOf(folder) !== nearest)) fallBack();
    await new Promise<void>((resolve) => {
      wake = resolve;
    });
    await sleep(QUIET_MILLISECONDS);
  }
  clearInterval(poll);
  for (const watcher of watchers) watcher.close();
}
