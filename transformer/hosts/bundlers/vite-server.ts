// Keeps Vite's dev server, and Vitest, from serving a file whose kinds have changed in another.
import type { EventEmitter } from "node:events";
import { normalize, stepsTo, withoutQuery } from "../shared/files/paths.js";
import type { FileCompiler } from "../shared/per-file/file-compiler.js";

interface Watcher extends EventEmitter {
  add(paths: string[]): unknown;
}

const RELEVANT = /\.([cm]?[jt]sx?|json)$/;

/**
 * Vite takes a watched file for an import, so listing each file's type dependencies would turn every hot update into a
 * reload. Instead, the files whose output has really changed are announced as if they had been saved.
 */
export class DevServer {
  private readonly digests = new Map<string, string>();
  private readonly watched = new Set<string>();

  constructor(
    private readonly files: FileCompiler,
    readonly watcher: Watcher,
  ) {
    watcher.prependListener("all", (_event: string, path: string) => {
      if (RELEVANT.test(path)) this.announceChanges(normalize(path));
    });
  }

  served(id: string): void {
    const digest = this.files.digest(id);
    this.digests.set(id, digest);
    if (digest !== "") this.watchSources();
  }

  /** Vite watches its root and the modules that it has served, but types can come from elsewhere. */
  private watchSources(): void {
    const added = [...this.files.watchedFiles()].filter((path) => !this.watched.has(path) && this.watched.add(path));
    this.watcher.add(added.filter((path) => stepsTo(path, this.files.settings.root) === undefined));
  }

  private announceChanges(saved: string): void {
    this.files.refresh();
    for (const [id, digest] of this.digests) {
      const now = this.files.digest(id);
      this.digests.set(id, now);
      const path = withoutQuery(id);
      if (now !== digest && normalize(path) !== saved) this.watcher.emit("change", path);
    }
  }
}
