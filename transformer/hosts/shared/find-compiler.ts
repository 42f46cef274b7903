// Finds a compiler that has the classic API, which TypeScript 7 lacks.
import { createRequire } from "node:module";
import { resolve } from "node:path";
import type { TS } from "../../compiler.js";
import { Code, type Problem } from "../../diagnostics.js";
import { failure } from "./failure.js";
import { installLine } from "./package-manager.js";

export const CLASSIC_PACKAGE = "@typescript/typescript6";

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

/** The compiler for the project in `folder`: its own `typescript` if that will do. */
export function findCompiler(folder: string): typeof TS {
  const version = installedVersion("typescript", folder);
  if (version !== undefined && !isNative(version)) {
    const problems = checkCompiler(version);
    if (problems.length > 0) throw failure(...problems);
    return require(locate("typescript", folder)!);
  }
  const classic = locate(CLASSIC_PACKAGE, folder);
  if (classic !== undefined) return require(classic);
  const cause = version === undefined ? "TypeScript is not installed" : `TypeScript ${version} cannot run transformers`;
  const message = `${cause}, so primmap needs ${CLASSIC_PACKAGE}. Install it with: ${installLine(folder, CLASSIC_PACKAGE)}`;
  throw failure({ code: Code.unsupportedCompiler, message });
}
