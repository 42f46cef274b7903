import { basename } from "node:path";
import { findUp } from "../files/find-up.js";

const BY_LOCK_FILE: Readonly<Record<string, string>> = {
  "pnpm-lock.yaml": "pnpm add -D",
  "yarn.lock": "yarn add -D",
  "bun.lock": "bun add -d",
  "package-lock.json": "npm install -D",
};

export function lockFileOf(folder: string): string | undefined {
  return findUp(folder, Object.keys(BY_LOCK_FILE));
}

/** The command that adds a development dependency to the project in `folder`. */
export function installLine(folder: string, name: string): string {
  const lockFile = lockFileOf(folder) ?? "package-lock.json";
  return `${BY_LOCK_FILE[basename(lockFile)]} ${name}`;
}
