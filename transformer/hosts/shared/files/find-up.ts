import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

/** The path of the nearest file with one of `names`, in `folder` or above it. Within a folder, earlier names win. */
export function findUp(
  folder: string,
  names: readonly string[],
  exists: (path: string) => boolean = existsSync,
): string | undefined {
  const here = resolve(folder);
  const found = names.map((name) => join(here, name)).find((path) => exists(path));
  return found ?? (dirname(here) === here ? undefined : findUp(dirname(here), names, exists));
}
