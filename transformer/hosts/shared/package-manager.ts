import { basename } from "node:path";
import { findUp } from "./find-up.js";

const BY_LOCK_FILE: Readonly<Record<string, string>> = {
  "pnpm-lock.yaml": "pnpm add -D",
  "yarn.lock": "yarn add -D",
  "bun.lock": "bun add -d",
  "package-lock.json": "npm install -D",
};

/** The command that adds a development dependency to the project in `folder`. */
export function installLine(folder: string, name: string): string {
  const lockFile = findUp(folder, ...Object.keys(BY_LOCK_FILE)) ?? "package-lock.json";
  return `${BY_LOCK_FILE[basename(lockFile)]} ${name}`;
}
