// The packages `node`, `bun` and `deno` fetch or move these binaries in install scripts, which npm may not run.
import { dirname } from "node:path";
import { versionOf } from "./versions.mjs";

const { platform, arch } = process;
const NODE_PACKAGE = `node-${platform === "darwin" ? "bin-" : ""}${platform}-${arch}`;

export const BUN = `node_modules/@oven/bun-${platform}-${arch === "arm64" ? "aarch64" : arch}/bin/bun`;
export const DENO = `DENO_NO_UPDATE_CHECK=1 node_modules/@deno/${platform}-${arch}${platform === "linux" ? "-glibc" : ""}/deno`;

export function nodeAt(version) {
  return `node_modules/node-${version}/bin/node`;
}

/** A version of Node, as a dependency. */
export function nodePackage(version) {
  return `npm:${NODE_PACKAGE}@${versionOf(`node@${version}`)}`;
}

/** The folders to put on PATH for `bun`, and for one version of `node`. */
export function binaries(node) {
  return [BUN, ...(node === undefined ? [] : [nodeAt(node)])].map((path) => dirname(path));
}
