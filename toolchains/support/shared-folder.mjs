// Folders that are made once for all the test files of a run, which scripts/test.mjs gives a place to keep them.
import { existsSync, renameSync } from "node:fs";
import { join } from "node:path";
import { Folder } from "../../test/support/folder.mjs";

const ROOT = process.env.PRIMMAP_SHARED ?? new Folder("shared").path;

/** The path of the folder called `name`, which `fill(folder)` makes if no test has yet. It must not be changed. */
export function sharedFolder(name, fill) {
  const path = join(ROOT, encodeURIComponent(name));
  if (existsSync(path)) return path;
  const folder = new Folder();
  fill(folder);
  try {
    renameSync(folder.path, path);
  } catch (error) {
    // Another test file made it in the meantime.
    if (!existsSync(path)) throw error;
  }
  return path;
}
