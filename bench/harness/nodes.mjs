import { execFileSync } from "node:child_process";
import { cpus, totalmem, type } from "node:os";
import { installed } from "./install.mjs";

/** The binary of a major version of Node, installed on first use. */
export function nodeBinary(major) {
  if (!/^\d+$/.test(major)) throw new Error(`--node takes a major version, such as 24, not "${major}"`);
  const name = `node-${process.platform === "darwin" && process.arch === "arm64" ? "bin-darwin" : process.platform}-${process.arch}`;
  return `${installed(`node-${major}`, name, major)}/bin/node`;
}

export function versionOf(binary) {
  return `Node ${execFileSync(binary, ["--version"], { encoding: "utf8" }).trim().slice(1)}`;
}

export function machine() {
  return `${cpus()[0].model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`;
}
