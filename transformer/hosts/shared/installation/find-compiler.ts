// Finds the compiler that a project is built with.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import type { TS } from "../../../compiler.js";
import { Code, type Problem } from "../../../diagnostics.js";
import { loadNativeCompiler } from "../../../native/compiler.js";
import { failure } from "../errors/failure.js";
import { findUp } from "../files/find-up.js";
import { installLine } from "./package-manager.js";

const CLASSIC_PACKAGE = "@typescript/typescript6";

/** The path of a module as code in `folder` would find it, or else as this package does. */
export function locate(id: string, folder: string): string | undefined {
  for (const from of [createRequire(resolve(folder, "package.json")), require]) {
    try {
      return from.resolve(id);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "MODULE_NOT_FOUND") throw error;
    }
  }
  return undefined;
}

export function installedVersion(name: string, folder: string): string | undefined {
  const manifest = locate(`${name}/package.json`, folder);
  return manifest && require(manifest).version;
}

export function isNative(version: string): boolean {
  return Number.parseInt(version, 10) >= 7;
}

export function checkCompiler(version: string): Problem[] {
  const [major, minor] = version.split(".").map(Number);
  if (major > 5 || (major === 5 && minor >= 4)) return [];
  const message = `primmap needs TypeScript 5.4 or later, but this is ${version}. Upgrade the typescript package.`;
  return [{ code: Code.unsupportedCompiler, message }];
}

/** Whether a package.json at or above `folder` names the classic compiler. Another package may have brought it. */
function asksForClassic(folder: string): boolean {
  const manifest = findUp(folder, ["package.json"]);
  if (manifest === undefined) return false;
  const above = dirname(dirname(manifest));
  const isNamed = new RegExp(`"${CLASSIC_PACKAGE}"\\s*:`).test(readFileSync(manifest, "utf8"));
  return isNamed || (above !== dirname(manifest) && asksForClassic(above));
}

/** Why the installed `typescript`, which is no classic one, cannot be used. */
function obstacleTo(version: string | undefined, folder: string): string | undefined {
  const install = installLine(folder, "typescript@latest");
  if (version === undefined) return `TypeScript is not installed. Install it with: ${install}`;
  if (version.startsWith("7.0.")) return `TypeScript ${version} has no API for primmap. Upgrade it with: ${install}`;
  const canLoad =
    process.versions.bun !== undefined || (process.features as { require_module?: boolean }).require_module;
  if (canLoad) return undefined;
  return `With TypeScript ${version}, primmap needs Node 20.19, 22.12 or later, and this is ${process.versions.node}. Upgrade Node.`;
}

/** A compiler with the classic API, for a host that hands us a program of its own. */
export function findClassicCompiler(folder: string): typeof TS {
  const version = installedVersion("typescript", folder);
  if (version !== undefined && !isNative(version)) {
    const problems = checkCompiler(version);
    if (problems.length > 0) throw failure(...problems);
    return require(locate("typescript", folder)!);
  }
  const classic = locate(CLASSIC_PACKAGE, folder);
  if (classic !== undefined) return require(classic);
  const cause = version === undefined ? "TypeScript is not installed" : `TypeScript ${version} cannot run transformers`;
  const message = `${cause}, so primmap/transformer needs ${CLASSIC_PACKAGE}. Install it with: ${installLine(folder, CLASSIC_PACKAGE)}`;
  throw failure({ code: Code.unsupportedCompiler, message });
}

/** The compiler for the project in `folder`: its own `typescript`, unless it asks for the classic one beside that. */
export function findCompiler(folder: string): typeof TS {
  const version = installedVersion("typescript", folder);
  if (version !== undefined && !isNative(version)) return findClassicCompiler(folder);
  const obstacle = obstacleTo(version, folder);
  const hasClassic = locate(CLASSIC_PACKAGE, folder) !== undefined;
  if (hasClassic && (obstacle !== undefined || asksForClassic(folder))) return findClassicCompiler(folder);
  if (obstacle !== undefined) throw failure({ code: Code.unsupportedCompiler, message: obstacle });
  return loadNativeCompiler(locate("typescript/package.json", folder)!);
}
