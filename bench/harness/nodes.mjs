import { execFileSync, execSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { cpus, totalmem, type } from "node:os";
import { resolve } from "node:path";

/** The binary of a major version of Node, installed on first use. */
export function nodeBinary(major) {
  if (!/^\d+$/.test(major)) throw new Error(`--node takes a major version, such as 24, not "${major}"`);
  const folder = resolve(`.build/node-${major}`);
  const name = `node-${process.platform === "darwin" && process.arch === "arm64" ? "bin-darwin" : process.platform}-${process.arch}`;
  const binary = `${folder}/node_modules/${name}/bin/node`;
  if (!existsSync(binary)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/package.json`, "{}\n");
    execSync(`npm install --loglevel=error ${name}@${major}`, { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
  }
  return binary;
}

export function versionOf(binary) {
  return `Node ${execFileSync(binary, ["--version"], { encoding: "utf8" }).trim().slice(1)}`;
}

export function machine() {
  return `${cpus()[0].model}, ${cpus().length} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, ${type()}`;
}
