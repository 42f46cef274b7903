import { readFileSync } from "node:fs";

const read = (name) => readFileSync(new URL(`../pinned/${name}`, import.meta.url), "utf8");

/**
 * Each project starts from this lock file. npm keeps the part that it needs, which pins the tools' own dependencies.
 */
export const LOCK_FILE = read("package-lock.json");

/** An older major version is listed under an alias, such as `vitest-4`, so that the lock file has its dependencies too. */
function asInstalled([name, version]) {
  const alias = /^npm:(.+@\d+)\./.exec(version);
  return alias ? [alias[1], version.slice(version.lastIndexOf("@") + 1)] : [name, version];
}

/** The version tested for each package, as an install line spells it. */
const VERSIONS = {
  ...Object.fromEntries(Object.entries(JSON.parse(read("package.json")).dependencies).map(asInstalled)),
  "node@20": "20.20.2",
  "node@22": "22.23.3",
  "node@22.11": "22.11.0",
  "node@22.12": "22.12.0",
  "node@22.18": "22.18.0",
  "node@24": "24.21.0",
  "node@26": "26.15.1",
  "ts-patch@3": "3.3.0",
  "ts-patch@4": "4.0.1",
  "typescript@5.3": "5.3.3",
  "typescript@5.4": "5.4.5",
  "typescript@5.9": "5.9.3",
  "typescript@6": "6.0.3",
};

export function versionOf(spec) {
  if (!Object.hasOwn(VERSIONS, spec)) throw new Error(`toolchains/pinned/package.json has no version for ${spec}`);
  return VERSIONS[spec];
}

/** A `dependencies` object. */
export function pinned(specs) {
  return Object.fromEntries(specs.map((spec) => [spec.replace(/(?!^)@.*/, ""), versionOf(spec)]));
}
