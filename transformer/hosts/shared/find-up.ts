import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** The path of the nearest file with one of `names`, in `folder` or above it. Within a folder, earlier names win. */
export function findUp(folder: string, ...names: string[]): string | undefined {
  const here = resolve(folder);
  const found = names.map((name) => join(here, name)).find((path) => existsSync(path));
  return found ?? (dirname(here) === here ? undefined : findUp(dirname(here), ...names));
}
