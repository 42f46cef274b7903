import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";

const BY_LOCK_FILE = [
  ["pnpm-lock.yaml", "pnpm add -D"],
  ["yarn.lock", "yarn add -D"],
  ["bun.lock", "bun add -d"],
  ["package-lock.json", "npm install -D"],
];

/** The command that adds a development dependency to the project in `folder`. */
export function installLine(folder: string, name: string): string {
  const here = resolve(folder);
  const command = BY_LOCK_FILE.find(([lockFile]) => existsSync(join(here, lockFile)))?.[1];
  if (command === undefined && dirname(here) !== here) return installLine(dirname(here), name);
  return `${command ?? "npm install -D"} ${name}`;
}
