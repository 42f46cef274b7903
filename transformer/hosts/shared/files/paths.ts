// Paths as the compiler spells them: absolute, with forward slashes. None of this needs a compiler.
import { realpathSync } from "node:fs";
import { resolve } from "node:path";

export const TYPESCRIPT = /(?<!\.d)\.[cm]?tsx?$/;
export const SCRIPT = /\.[cm]?[jt]sx?$/;
/** Files whose scripts are compiled by a framework, which gives them no types. */
export const COMPONENT = /\.(vue|svelte)$/;
export const INSTALLED = /[\\/]node_modules[\\/]/;

/** One spelling for a path. Tools on Windows disagree on the case of a drive, and on the prefix of a long path. */
export function normalize(...parts: string[]): string {
  return resolve(...parts.map((part) => part.replaceAll("\\", "/")))
    .replaceAll("\\", "/")
    .replace(/^\/\/\?\/UNC\//, "//")
    .replace(/^(?:\/\/\?\/)?([a-z]):/i, (_, drive: string) => `${drive.toUpperCase()}:`);
}

/** The path with no link in it, and in the case that the disk has. A missing file keeps its path. */
export function realPath(path: string): string {
  try {
    return normalize(realpathSync.native(path));
  } catch {
    return normalize(path);
  }
}

/** The steps from `folder` down to `path`, or nothing if it is elsewhere. */
export function stepsTo(path: string, folder: string): string[] | undefined {
  const [whole, start] = [normalize(path), normalize(folder).replace(/\/?$/, "/")];
  return whole.startsWith(start) ? whole.slice(start.length).split("/") : undefined;
}

/** Whether a file may be the user's code. */
export function isSource(path: string): boolean {
  return SCRIPT.test(path) && !/\.d\.[cm]?ts$/.test(path) && !INSTALLED.test(path);
}

/** A bundler's id without its query. The question mark of a long Windows path starts none. */
export function withoutQuery(id: string): string {
  return id.replace(/(?<!^[\\/]{2})\?.*$/, "");
}

/** Matches a normalized path in any spelling that the system gives it. */
export function pathPattern(path: string): RegExp {
  const escaped = path.replace(/[$()*+.?[\]^{|}]/g, "\\$&").replaceAll("/", "[\\\\/]");
  return new RegExp(`^${escaped}$`, path.startsWith("/") ? "" : "i");
}
